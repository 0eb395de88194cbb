package org.jiaolu.model;

import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** A row of the {@code turn_times} table. A null column fits every turn. */
public record TurnTime(
        @Nullable String station,
        @Nullable String type,
        @Nullable Movement movement,
        int seconds) {

    boolean fits(String at, @Nullable String unitType, Movement made) {
        return (station == null || station.equals(at))
                && (type == null || type.equals(unitType))
                && (movement == null || movement == made);
    }

    int filledColumns() {
        return (station == null ? 0 : 1) + (type == null ? 0 : 1) + (movement == null ? 0 : 1);
    }

    /** Whether a unit leaves a station by the end at which it came in, or by the other. */
    public enum Movement {
        REVERSE(new Text("reverse", "折返")),
        RUN_ON(new Text("run_on", "顺向"));

        private final Text label;

        Movement(Text label) {
            this.label = label;
        }

        /** As the table spells it. */
        public Text label() {
            return label;
        }

        /** A unit reverses unless both sides are known and differ. Null stands for an empty run. */
        public static Movement between(@Nullable Train arriving, @Nullable Train leaving) {
            String in = arriving == null ? null : arriving.ends().toSide();
            String out = leaving == null ? null : leaving.ends().fromSide();
            return in != null && out != null && !in.equals(out) ? RUN_ON : REVERSE;
        }
    }
}
