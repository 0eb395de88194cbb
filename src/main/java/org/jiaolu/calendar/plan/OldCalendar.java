package org.jiaolu.calendar.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.UnitSchedule;
import org.jspecify.annotations.Nullable;

/** In replanning, what the old calendar held for the dates that are planned again, and the cost of departing from it. */
final class OldCalendar {

    static final OldCalendar NONE = new OldCalendar();

    private record DatedDuty(Duty duty, int day) {}

    private final Map<String, List<List<Entry>>> daysByUnit = new HashMap<>();
    private final @Nullable String[][] workers;
    private final Map<String, DatedDuty> lastKept = new HashMap<>();

    private OldCalendar() {
        workers = new String[0][];
    }

    /** @param firstDay the old calendar's day that is the planner's day 0 */
    OldCalendar(FleetCalendar old, int firstDay, int days) {
        int kept = Math.min(days, old.days() - firstDay);
        workers = new String[kept][Duty.allOf(old.plan()).size()];
        for (UnitSchedule unit : old.units()) {
            List<List<Entry>> own = unit.days().subList(firstDay, firstDay + kept);
            daysByUnit.put(unit.name(), own);
            for (int day = 0; day < firstDay; day++) {
                for (Entry entry : unit.days().get(day)) {
                    if (entry instanceof Duty duty) {
                        lastKept.put(unit.name(), new DatedDuty(duty, day - firstDay));
                    } else {
                        lastKept.remove(unit.name());
                    }
                }
            }
            for (int day = 0; day < kept; day++) {
                for (Entry entry : own.get(day)) {
                    if (entry instanceof Duty duty) {
                        workers[day][duty.index()] = unit.name();
                    }
                }
            }
        }
    }

    boolean exists() {
        return workers.length > 0;
    }

    boolean covers(int day) {
        return day < workers.length;
    }

    @Nullable
    String worker(Task task, int day) {
        return covers(day) ? workers[day][task.index()] : null;
    }

    /** The unit's last task before the dates that are planned again, if it has done nothing since. */
    Optional<PathNode> lastKept(String unit, RosterNetwork network) {
        return Optional.ofNullable(lastKept.get(unit))
                .map(last -> new PathNode(network.tasks.get(last.duty().index()), last.day()));
    }

    boolean works(String unit) {
        return entries(unit).anyMatch(Duty.class::isInstance);
    }

    boolean beginsWithInspection(String unit) {
        return entries(unit).findFirst().filter(Inspection.class::isInstance).isPresent();
    }

    /** The unit's first task, if it began by running empty. */
    Optional<Booking.Work> reachedEmpty(String unit, RosterNetwork network) {
        boolean ranEmpty = entries(unit)
                .findFirst()
                .filter(PositioningRun.class::isInstance)
                .isPresent();
        List<List<Entry>> own = daysByUnit.getOrDefault(unit, List.of());
        for (int day = 0; ranEmpty && day < own.size(); day++) {
            for (Entry entry : own.get(day)) {
                if (entry instanceof Duty duty) {
                    return Optional.of(new Booking.Work(network.tasks.get(duty.index()), day));
                }
            }
        }
        return Optional.empty();
    }

    private Stream<Entry> entries(String unit) {
        return daysByUnit.getOrDefault(unit, List.of()).stream().flatMap(List::stream);
    }

    /** @param after the task that it follows on the same date; null for one that follows none */
    boolean inspects(String unit, int day, @Nullable Task after, Inspection.Level level) {
        List<List<Entry>> own = daysByUnit.get(unit);
        int wanted = after == null ? -1 : after.index();
        int last = -1;
        for (Entry entry : own != null && covers(day) ? own.get(day) : List.<Entry>of()) {
            if (entry instanceof Duty duty) {
                last = duty.index();
            } else if (last == wanted && entry instanceof Inspection inspection && inspection.level() == level) {
                return true;
            }
        }
        return false;
    }

    double costOfWork(UnitPath unitPath, Task task, int day) {
        String before = worker(task, day);
        return before == null || before.equals(unitPath.name()) ? 0 : Costs.REPLANNED_DUTY;
    }

    /** Keeping one that was planned earns what dropping it would cost. */
    double costOfLevel2(UnitPath unitPath, Booking.Level2 step) {
        if (!covers(step.day())) {
            return 0;
        }
        Task after = step.after().day == step.day() ? step.after().task : null;
        return inspects(unitPath.name(), step.day(), after, Inspection.Level.LEVEL2)
                ? -Costs.REPLANNED_LEVEL2
                : Costs.REPLANNED_LEVEL2;
    }
}
