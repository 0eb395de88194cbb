package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** In replanning, what the old calendar held for the dates that are planned again, and the cost of departing from it. */
final class OldCalendar {

    static final OldCalendar NONE = new OldCalendar();

    private final Map<String, List<List<Entry>>> daysByUnit = new HashMap<>();
    private final List<Map<Duty, String>> workers = new ArrayList<>();
    private final Set<List<TrainRun>> connections = new HashSet<>();

    private OldCalendar() {}

    /** @param firstDay the old calendar's day that is the planner's day 0 */
    OldCalendar(FleetCalendar old, int firstDay, int days) {
        int kept = Math.max(0, Math.min(days, old.days() - firstDay));
        for (int day = 0; day < kept; day++) {
            workers.add(new HashMap<>());
        }
        for (UnitSchedule unit : kept == 0 ? List.<UnitSchedule>of() : old.units()) {
            List<List<Entry>> own = unit.days().subList(firstDay, firstDay + kept);
            daysByUnit.put(unit.name(), own);
            TrainRun last = null;
            for (int day = 0; day < kept; day++) {
                for (Entry entry : own.get(day)) {
                    if (entry instanceof Duty duty) {
                        workers.get(day).put(duty, unit.name());
                        last = old.changedDates().isEmpty() ? null : noteConnections(last, duty, day);
                    }
                }
            }
        }
    }

    private @Nullable TrainRun noteConnections(@Nullable TrainRun before, Duty duty, int day) {
        TrainRun last = before;
        for (Train train : duty.trains()) {
            TrainRun run = new TrainRun(train, day);
            if (last != null) {
                connections.add(List.of(last, run));
            }
            last = run;
        }
        return last;
    }

    /** Each run with its unit's next; none where the old calendar had the roster's segments throughout. */
    Set<List<TrainRun>> connections() {
        return connections;
    }

    boolean exists() {
        return !workers.isEmpty();
    }

    boolean covers(int day) {
        return day < workers.size();
    }

    @Nullable
    String worker(Task task, int day) {
        return covers(day) ? workers.get(day).get(task.duty()) : null;
    }

    boolean works(String unit) {
        return entries(unit).anyMatch(Duty.class::isInstance);
    }

    boolean beginsWithInspection(String unit) {
        return entries(unit).findFirst().filter(Inspection.class::isInstance).isPresent();
    }

    /** The unit's first task, if it began by running empty. */
    Optional<Booking.Work> reachedEmpty(String unit, RosterPaths paths) {
        boolean ranEmpty = entries(unit)
                .findFirst()
                .filter(PositioningRun.class::isInstance)
                .isPresent();
        List<List<Entry>> own = daysByUnit.getOrDefault(unit, List.of());
        for (int day = 0; ranEmpty && day < own.size(); day++) {
            for (Entry entry : own.get(day)) {
                if (entry instanceof Duty duty) {
                    return paths.on(day).stream()
                            .filter(node -> node.task().duty().equals(duty))
                            .findFirst()
                            .map(node -> new Booking.Work(node.task(), node.day));
                }
            }
        }
        return Optional.empty();
    }

    private Stream<Entry> entries(String unit) {
        return daysByUnit.getOrDefault(unit, List.of()).stream().flatMap(List::stream);
    }

    /** @param after the task that it follows on the same date; null for one that follows none */
    boolean inspects(String unit, int day, @Nullable Task after, Predicate<Inspection> wanted) {
        List<List<Entry>> own = daysByUnit.get(unit);
        Duty last = null;
        for (Entry entry : own != null && covers(day) ? own.get(day) : List.<Entry>of()) {
            if (entry instanceof Duty duty) {
                last = duty;
            } else if (entry instanceof Inspection inspection
                    && wanted.test(inspection)
                    && Objects.equals(last, after == null ? null : after.duty())) {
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
    double costOfLevel2(UnitPath unitPath, Booking.Level2 step, Level2Package job) {
        if (!covers(step.day())) {
            return 0;
        }
        Task after = step.after().day == step.day() ? step.after().task : null;
        return inspects(unitPath.name(), step.day(), after, inspection -> inspection.includes(job))
                ? -Costs.REPLANNED_LEVEL2
                : Costs.REPLANNED_LEVEL2;
    }
}
