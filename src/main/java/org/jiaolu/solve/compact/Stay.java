package org.jiaolu.solve.compact;

import org.jiaolu.model.Depot;
import org.jspecify.annotations.Nullable;

/**
 * How a unit passes from one leg to the next.
 *
 * @param days the next leg's day less this one's
 * @param depot where it is inspected, if it is
 * @param broken the rules that the stay itself breaks
 * @param room the depot or siding that it takes room in, where that is limited
 * @param places how much room it takes
 */
record Stay(
        int seconds,
        int days,
        boolean endsRotation,
        @Nullable Depot depot,
        int broken,
        @Nullable Room room,
        int places) {

    static final Stay UNSET = new Stay(0, 0, false, null, 0, null, 0);

    /** A depot's inspections a night, or a station's units overnight. */
    static final class Room {
        private int free;

        Room(int places) {
            free = places;
        }

        int excess() {
            return Math.max(0, -free);
        }

        /** Takes places, or gives them back; returns by how much the excess grew. */
        int take(int places) {
            int before = excess();
            free -= places;
            return excess() - before;
        }
    }
}
