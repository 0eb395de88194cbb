package org.jiaolu.bench;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.testing.network.Network;
import org.jiaolu.testing.network.NetworkKind;
import org.jspecify.annotations.Nullable;

/** Turns the name of a case into its railway. */
final class Cases {
    private static final Pattern MADE_UP = Pattern.compile(
            "(fixed|unbalanced|choice|formations|nightly|home|national):([1-9]\\d{0,5})(?::(\\d{1,9}))?");

    private Cases() {}

    static Network named(String name, @Nullable LocalDate date) {
        return madeUp(name).orElseGet(() -> {
            Path path = Path.of(name);
            Scenario scenario = ScenarioReader.read(List.of(path), ReadOptions.DEFAULTS.withDate(date))
                    .scenario();
            return new Network(String.valueOf(path.toAbsolutePath().normalize().getFileName()), scenario, null, false);
        });
    }

    static Optional<Network> madeUp(String name) {
        Matcher parts = MADE_UP.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        NetworkKind kind = NetworkKind.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
        long seed = parts.group(3) == null ? 1 : Long.parseLong(parts.group(3));
        return Optional.of(kind.generate(Integer.parseInt(parts.group(2)), seed));
    }
}
