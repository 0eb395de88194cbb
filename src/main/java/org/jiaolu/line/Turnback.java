package org.jiaolu.line;

import java.util.List;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code turnbacks} table. Null means not given.
 *
 * @param routes those that use these tracks; empty for all that have no row of their own
 * @param tracks null for no limit
 * @param seconds the least time from a unit's arrival to its departure
 * @param dwellSeconds to let passengers off, and again to let them on
 * @param clearSeconds from a departure to the next arrival at the same platform
 */
public record Turnback(
        String station,
        List<String> routes,
        Layout layout,
        @Nullable Integer tracks,
        @Nullable Integer seconds,
        @Nullable Integer dwellSeconds,
        @Nullable Integer clearSeconds) {

    public Turnback {
        routes = List.copyOf(routes);
    }

    /** Where a unit reverses. */
    public enum Layout {
        /** At the platform, over a crossover in front of it. */
        BEFORE("before", "站前"),
        /** On a tail track, between the arrival and the departure platform. */
        BEHIND("behind", "站后");

        private final Text label;

        Layout(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }
}
