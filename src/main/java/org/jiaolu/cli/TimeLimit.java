package org.jiaolu.cli;

import java.time.Duration;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** The value of {@code --time-limit}, in every command that searches. */
final class TimeLimit {
    private static final double LONGEST_SECONDS = 1e7;

    private TimeLimit() {}

    /** Null where none was given. */
    static @Nullable Duration of(@Nullable Double seconds) {
        if (seconds == null) {
            return null;
        }
        if (!(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw new BadInputException(
                    Place.of("--time-limit"),
                    Double.isFinite(seconds) ? Numbers.exact(seconds) : seconds.toString(),
                    Text.of("This value cannot be used.", "无法使用此值。"),
                    Text.of("Give seconds above 0 and up to 10000000, such as 60.", "请给出大于 0 且不超过 10000000 的秒数，如 60。"));
        }
        return Duration.ofMillis((long) Math.ceil(seconds * 1000));
    }
}
