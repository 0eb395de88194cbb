package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.Window;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Where, how and when one inspection of a unit is done. What cannot be so is reported. */
record InspectionRules(Scenario scenario, Unit unit, Inspection inspection, Reporter breach) {

    /** Takes a broken rule of this unit and date. */
    interface Reporter {
        void add(Kind kind, String subject, Text message);
    }

    /** Counted from 00:00 of the first date, and the night in days from it. */
    record Timing(int start, int end, int night) {}

    /** Null where the unit can get to no depot. */
    @Nullable
    Depot depot(Whereabouts at) {
        Optional<Depot> meant = inspection.depot() != null
                ? scenario.depot(inspection.depot())
                : Optional.ofNullable(at.depot())
                        .or(() -> scenario.depot(unit.depot()).filter(at::reaches))
                        .or(() -> scenario.depots().stream()
                                .filter(depot -> at.reaches(depot) && depot.maintains(unit.type()))
                                .findFirst());
        Text level = inspection.level().label();
        if (meant.isEmpty() || !at.reaches(meant.get())) {
            Text message = Text.of(
                    "stands at {0} and cannot get to {1} for {2}.",
                    "位于 {0}，无法进入{1}进行{2}。",
                    Objects.requireNonNullElse(at.place(), "?"),
                    inspection.depot() == null ? Text.of("a depot", "动车所") : inspection.depot(),
                    level);
            breach.add(Kind.DEPOT, "", message);
            return null;
        }
        Depot depot = meant.get();
        if (!depot.maintains(unit.type())) {
            Text message = Text.of(
                    "has {0} at {1}, which does not maintain its type.", "在 {1} 进行{0}，但该所不检修此车型。", level, depot.name());
            breach.add(Kind.DEPOT, depot.name(), message);
        } else if (scenario.rules().homeDepot()
                && unit.depot() != null
                && !depot.name().equals(unit.depot())) {
            Text message = Text.of(
                    "has {0} at {1}, not at its own depot {2}.",
                    "在 {1} 进行{0}，而不是在配属的 {2}。", level, depot.name(), unit.depot());
            breach.add(Kind.DEPOT, depot.name(), message);
        }
        return depot;
    }

    /** Those of the unit's packages that are done. */
    List<Level2Package> packages(List<Level2Package> own) {
        List<String> named = inspection.packages();
        for (String name : named) {
            if (own.stream().noneMatch(job -> job.name().equals(name))) {
                Text message = Text.of("is to have {0}, which is no package of its type.", "安排了 {0}，但其车型没有此修程包。", name);
                breach.add(Kind.TYPE, name, message);
            }
        }
        return own.stream().filter(inspection::includes).toList();
    }

    /**
     * @param inside when the unit can be in the depot
     * @param followsDuty whether it is listed after a duty of its own date
     */
    Timing timing(Depot depot, List<Level2Package> done, int inside, int day, boolean followsDuty, boolean works) {
        Window window = window(depot, done);
        int work = Math.max(
                scenario.limits(unit.type()).level1WorkSeconds(),
                done.stream().mapToInt(Level2Package::workSeconds).sum());
        int opens = window.anyTime() && works ? 0 : window.opensOnNight(0);
        int earliest = followsDuty ? inside : Math.max(inside, day * DAY + opens);
        int start = window.earliestStart(earliest, work);
        if (start == Window.NEVER) {
            Text message = Text.of(
                    "needs {0} min for {1}, which is longer than the window {2}.",
                    "{1}需要 {0} 分钟，超过检修时段 {2} 的长度。",
                    Times.minutes(work),
                    inspection.level().label(),
                    window);
            breach.add(Kind.INSPECTION_TIME, depot.name(), message);
            start = earliest;
        }
        return new Timing(start, start + work, window.anyTime() ? day : Math.floorDiv(start - opens, DAY));
    }

    /** A visit is free of the window if one of its packages is. */
    private Window window(Depot depot, List<Level2Package> done) {
        List<Window> windows = done.stream()
                .map(job -> job.windowOr(scenario.window()))
                .distinct()
                .toList();
        if (windows.stream().anyMatch(Window::anyTime)) {
            return Window.ANY_TIME;
        }
        if (windows.size() > 1) {
            Text message = Text.of(
                    "has packages of different windows in one visit: {0}.",
                    "一次检修中包含检修时段不同的修程包：{0}。",
                    done.stream().map(Level2Package::name).toList());
            breach.add(Kind.INSPECTION_TIME, depot.name(), message);
        }
        return windows.isEmpty() ? scenario.window() : windows.get(0);
    }
}
