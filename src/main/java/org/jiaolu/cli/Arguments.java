package org.jiaolu.cli;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import picocli.CommandLine;

/** How the words of a command line become values. */
final class Arguments {
    private static final String LANG = "--lang";
    private static final char UNDECODED = '\uFFFD';

    private Arguments() {}

    /** Found before parsing, so that a fault in the arguments is told in the language asked for. */
    static Language language(List<String> arguments, Language otherwise) {
        Language chosen = otherwise;
        for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
            String word = arguments.get(i);
            if (word.equals(LANG) && i + 1 < arguments.size()) {
                chosen = language(arguments.get(i + 1)).orElse(chosen);
            } else if (word.startsWith(LANG + "=")) {
                chosen = language(word.substring(LANG.length() + 1)).orElse(chosen);
            }
        }
        return chosen;
    }

    private static Optional<Language> language(String name) {
        return switch (name.toLowerCase(Locale.ROOT).split("[-_]", -1)[0]) {
            case "en" -> Optional.of(Language.EN);
            case "zh", "中文" -> Optional.of(Language.ZH);
            default -> Optional.empty();
        };
    }

    /** Under {@code LANG=C}, Java drops the Chinese in arguments before the program sees them. */
    static void requireLegible(List<String> arguments) {
        for (String word : arguments) {
            if (word.indexOf(UNDECODED) >= 0) {
                throw new BadInputException(
                        Place.NOWHERE,
                        word,
                        Text.of("The system's locale could not decode this argument.", "当前系统区域设置无法解读这个参数。"),
                        Text.of(
                                "Use the jiaolu launcher, or set LC_ALL=C.UTF-8.",
                                "请使用 jiaolu 启动脚本，或设置 LC_ALL=C.UTF-8。"));
            }
        }
    }

    static void registerConverters(CommandLine root, Path folder) {
        root.registerConverter(Language.class, name -> language(name).orElseThrow())
                .registerConverter(LocalDate.class, Arguments::date)
                .registerConverter(Path.class, name -> {
                    if (name.isBlank()) {
                        throw new IllegalArgumentException("An empty file name");
                    }
                    return folder.resolve(name);
                });
    }

    /** {@code 2024-07-01}, {@code 2024/7/1}, {@code 2024年7月1日} or {@code 20240701}. */
    static LocalDate date(String typed) {
        String dashed = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .strip()
                .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3")
                .replaceAll("[/.年月]", "-")
                .replaceFirst("日$", "");
        return LocalDate.parse(
                dashed, DateTimeFormatter.ofPattern("uuuu-M-d", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT));
    }
}
