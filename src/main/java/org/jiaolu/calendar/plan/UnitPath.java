package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.StartState;
import org.jiaolu.model.Level2Package;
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
    double kmRun;

    /** In the order of the {@code packages} table. */
    final List<PackageProgress> packages = new ArrayList<>();

    /** Each package alone, as its position among them, in two orders. */
    List<BitSet> mostFrequentFirst = List.of();

    List<BitSet> longestFirst = List.of();

    Forecast forecast = Forecast.NONE;

    /** The assignment's count of exchanges when this unit last took part in one. */
    long changedAt;

    /** The empty runs that take it from its start to its first task. */
    List<SparePositioning.Run> positioningRuns = List.of();
    /** Its usage before its first step. */
    Level1Usage firstUsage;

    private final BitSet away;
    private final Map<Duty, Boolean> mayWork = new HashMap<>();

    UnitPath(
            RosterNetwork network,
            FleetUnit fleetUnit,
            StartState startState,
            @Nullable DepotBookings home,
            PathNode head) {
        this.fleetUnit = fleetUnit;
        this.startState = startState;
        this.home = home;
        this.head = head;
        type = fleetUnit.type();
        limits = network.scenario.limits(type);
        away = fleetUnit.away();
        usage = startState.usage();
        firstUsage = usage;
        head.owner = this;
        if (head.coupled != null) {
            head.coupled.add(head);
        }
    }

    /** @param kmPerDay what it is expected to run */
    void setPackages(List<PackageProgress> progress, double kmPerDay) {
        packages.addAll(progress);
        mostFrequentFirst = inOrder(job -> -job.share(kmPerDay, 1));
        longestFirst = inOrder(job -> -job.workSeconds());
    }

    private List<BitSet> inOrder(ToDoubleFunction<Level2Package> key) {
        return IntStream.range(0, packages.size())
                .boxed()
                .sorted(Comparator.comparingDouble(at -> key.applyAsDouble(packages.get(at).job)))
                .map(at -> {
                    BitSet alone = new BitSet();
                    alone.set(at);
                    return alone;
                })
                .toList();
    }

    /** Counts km that are settled. */
    void run(double km) {
        kmRun += km;
        packages.forEach(progress -> progress.km += km);
    }

    boolean mayWork(Task task) {
        return !fleetUnit.isRestricted() || mayWork.computeIfAbsent(task.duty(), fleetUnit::mayWork);
    }

    /** Moves its start to where these runs end. */
    void runEmpty(List<SparePositioning.Run> runs, PathNode arrived) {
        positioningRuns = runs;
        head = arrived;
        head.owner = this;
        usage = arrived.usage;
        firstUsage = usage;
        run(usage.km());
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
