package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.calendar.work.Level1Usage;
import org.jspecify.annotations.Nullable;

/**
 * Strikes out the level-1 inspections that a unit can do without: after a one-day rotation where the limits allow, and
 * just before a level 2. For each unit it keeps the fewest, by a shortest path through its inspections, and of equally
 * few those in the quietest nights. A unit's last one stays, so that the next period is free to give it any duty.
 */
final class Level1Skips {

    private static final double PER_UNIT_THAT_NIGHT = 1e-4;
    private static final double REPLANNED = 10;

    private record Night(DepotBookings depot, int night) {}

    private final RosterNetwork network;
    private final OldCalendar oldCalendar;
    private final DutyChanges changes;
    private final Map<Night, Integer> load = new HashMap<>();

    Level1Skips(RosterNetwork network, OldCalendar oldCalendar) {
        this.network = network;
        this.oldCalendar = oldCalendar;
        changes = new DutyChanges(network);
    }

    /** The unit's steps within the calendar's dates, without those struck out. */
    List<Booking> stepsOf(UnitPath unitPath) {
        List<Booking> steps = unitPath.steps.stream()
                .filter(step -> step.day() < network.days)
                .toList();
        int end = steps.size();
        // best[i + 1] is the least cost up to an inspection kept at i; best[0] stands for the start.
        double[] best = new double[end + 2];
        int[] previous = new int[end + 2];
        Arrays.fill(best, 1, end + 2, Double.POSITIVE_INFINITY);
        for (int from = -1; from < end; from++) {
            if (from < 0 || !(steps.get(from) instanceof Booking.Work)) {
                relaxFrom(unitPath, steps, from, best, previous);
            }
        }
        boolean[] kept = new boolean[end];
        for (int at = previous[end + 1]; at >= 0; at = previous[at + 1]) {
            kept[at] = true;
        }
        List<Booking> left = new ArrayList<>();
        for (int i = 0; i < end; i++) {
            if (kept[i] || steps.get(i) instanceof Booking.Work) {
                left.add(steps.get(i));
            }
            if (kept[i] && steps.get(i) instanceof Booking.Level1 level1) {
                load.merge(new Night(level1.depot(), level1.night()), 1, Integer::sum);
            }
        }
        return left;
    }

    private void relaxFrom(UnitPath unitPath, List<Booking> steps, int from, double[] best, int[] previous) {
        Level1Usage usage = from < 0 ? unitPath.firstUsage : Level1Usage.NONE;
        boolean skipped = false;
        for (int at = from + 1; at <= steps.size(); at++) {
            Booking step = at < steps.size() ? steps.get(at) : null;
            if (step instanceof Booking.Work work) {
                // Not counting on a level 2 within the rotation leaves replanning free to move that.
                if (skipped && !work.task().leavesEnough(usage, work.day())) {
                    return;
                }
                usage = work.task().after(usage, work.day());
                continue;
            }
            double cost = best[from + 1]
                    + (step instanceof Booking.Level1 level1
                            ? costOfKeeping(unitPath, at == 0 ? null : steps.get(at - 1), level1)
                            : 0);
            if (cost < best[at + 1] && !(step == null && skipped)) {
                best[at + 1] = cost;
                previous[at + 1] = from;
            }
            if (!(step instanceof Booking.Level1 level1 && maySkip(unitPath, steps, at, level1))) {
                return;
            }
            skipped = true;
        }
    }

    private double costOfKeeping(UnitPath unitPath, @Nullable Booking before, Booking.Level1 step) {
        if (oldCalendar.covers(step.day())) {
            Task after = before instanceof Booking.Work work && work.day() == step.day() ? work.task() : null;
            return oldCalendar.inspects(unitPath.name(), step.day(), after, inspection -> !inspection.isLevel2())
                    ? -REPLANNED
                    : REPLANNED;
        }
        return 1 + PER_UNIT_THAT_NIGHT * load.getOrDefault(new Night(step.depot(), step.night()), 0);
    }

    private boolean maySkip(UnitPath unitPath, List<Booking> steps, int at, Booking.Level1 level1) {
        if (at == 0 || at + 1 == steps.size() || !(steps.get(at - 1) instanceof Booking.Work before)) {
            return false;
        }
        Task done = before.task();
        Booking following = steps.get(at + 1);
        if (following instanceof Booking.Work after) {
            int layover = (after.day() - before.day()) * DAY + after.task().departure() - done.arrival();
            // Without the inspection, the wait between two segments of one date would count as utilisation.
            return isBoundForDepot(done)
                    && (after.day() > before.day() || !done.limits().limitsUtilisation())
                    && !done.before().hasRun()
                    && after.day() <= before.day() + 1
                    && layover >= changes.turnaroundSeconds(done, after.task());
        }
        // The level 2 would take this one's place among the depot's level-1 inspections, in another night.
        return isBoundForDepot(done)
                && !level1.depot().limitsLevel1()
                && unitPath.firstDayAway(before.day(), following.day()) < 0;
    }

    /** Otherwise a unit that is not inspected would stand at the station. */
    private static boolean isBoundForDepot(Task task) {
        return task.endDepot() != null
                && task.endDepot().name().equals(task.duty().endDepot());
    }
}
