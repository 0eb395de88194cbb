package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/** A unit in the planner: what is settled for it, its state after that, and the path that it is to follow from there. */
final class UnitPath {

    final FleetUnit fleetUnit;
    final StartState startState;
    final String type;
    final Limits limits;
    final @Nullable DepotBookings home;

    /** Its settled tasks and inspections, in order. */
    final List<Booking> steps = new ArrayList<>();

    /** Its last settled task, or else its start. */
    PathNode head;

    Level1Usage usage;
    double kmSinceLevel2;
    int level2Day;
    double kmRun;

    /** Its level-2 state before the first date. */
    double startKmSinceLevel2;

    int startLevel2Day;

    /** By how much a made-up starting state may still be made fresher. */
    double kmSlack;

    int daysSlack;

    Forecast forecast = Forecast.NONE;

    /** The assignment's count of exchanges when this unit last took part in one. */
    long changedAt;

    /** The empty runs that take it from its start to its first task. */
    List<SparePositioning.Run> positioningRuns = List.of();
    /** Its usage before its first step. */
    Level1Usage firstUsage;

    private final BitSet away;

    UnitPath(
            RosterNetwork network,
            FleetUnit fleetUnit,
            StartState startState,
            @Nullable DepotBookings home,
            int firstDay) {
        this.fleetUnit = fleetUnit;
        this.startState = startState;
        this.home = home;
        type = fleetUnit.type();
        limits = network.scenario.limits(type);
        away = fleetUnit.away();
        usage = startState.usage();
        firstUsage = usage;
        head = new PathNode(network, type, startState, home, firstDay);
        head.owner = this;
    }

    /** Moves its start to where these runs end. */
    void runEmpty(List<SparePositioning.Run> runs, PathNode arrived) {
        positioningRuns = runs;
        head = arrived;
        head.owner = this;
        usage = arrived.usage;
        firstUsage = usage;
        kmSinceLevel2 += usage.km();
        kmRun += usage.km();
    }

    String name() {
        return fleetUnit.name();
    }

    /** Whether it stands for a unit that the fleet lacks. */
    boolean isMissing() {
        return fleetUnit.missing();
    }

    boolean isEverAway() {
        return !away.isEmpty();
    }

    boolean isAway(int day) {
        return day >= 0 && away.get(day);
    }

    /** Negative where it is away on none of the days from {@code first} to before {@code end}. */
    int firstDayAway(int first, int end) {
        int day = away.nextSetBit(first);
        return day < end ? day : -1;
    }

    int firstDayBack(int dayAway) {
        return away.nextClearBit(dayAway);
    }

    boolean hasWorked() {
        return head.task != null;
    }
}
