package org.jiaolu.line.judge;

import java.util.List;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.Terminal;

/**
 * A timetable as the judge sees it.
 *
 * @param conflicts in order of time
 * @param z1Seconds Σ |headway − mean headway| where trains enter the shared sections
 * @param zSquareMinutes Σ (headway − route's mean headway)² at the origin of each route and direction
 * @param workings one for each depot exit, by unit and then by time
 */
public record LineAssessment(
        Line line,
        LineTimetable timetable,
        List<Conflict> conflicts,
        double z1Seconds,
        double zSquareMinutes,
        List<UnitWorking> workings,
        List<TerminalUse> terminals) {

    /**
     * How a terminal is worked.
     *
     * @param shortestSeconds of its connections; zero where it has none
     * @param tracks the most that are held at once
     */
    public record TerminalUse(
            Terminal terminal, int connections, int shortestSeconds, int longestSeconds, int tracks) {}

    public boolean compliant() {
        return conflicts.isEmpty();
    }

    /** Z2: trains − connections. */
    public int depotExits() {
        return workings.size();
    }

    /** The true count: a unit that has gone to the depot may come out again. */
    public int units() {
        return workings.stream().mapToInt(UnitWorking::unit).max().orElse(0);
    }

    /** Z or Z1, whichever the line's rules ask to keep small. */
    public double unevenness() {
        return line.rules().evenByRoute() ? zSquareMinutes : z1Seconds;
    }
}
