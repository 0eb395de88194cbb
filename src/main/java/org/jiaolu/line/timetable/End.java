package org.jiaolu.line.timetable;

import org.jiaolu.line.Course;
import org.jiaolu.line.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * Where a course starts or ends, and how a unit gets between there and a depot.
 *
 * @param depotRun null where the station itself has a depot
 * @param depotStaySeconds the least time for which such a unit stands at the terminal
 */
record End(Terminal terminal, @Nullable Course depotRun, int depotStaySeconds) {
    /** How much longer than it must a unit may stand, to wait for a path to or from the depot. */
    static final int LONGEST_WAIT_FOR_PATH = 1800;
}
