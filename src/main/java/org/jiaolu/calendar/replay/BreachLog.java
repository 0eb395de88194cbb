package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Collects what a replay finds, and heads each message with its date and unit. */
final class BreachLog {

    private static final int UNITS_NAMED = 5;

    private final FleetCalendar calendar;
    private final List<Breach> breaches = new ArrayList<>();
    private final Set<String> withoutState = new LinkedHashSet<>();
    private final Set<String> standingOverdue = new LinkedHashSet<>();
    private final Set<String> broughtHome = new LinkedHashSet<>();
    private final List<LocalDate> withoutTrains = new ArrayList<>();
    private final List<Text> emptyRuns = new ArrayList<>();

    BreachLog(FleetCalendar calendar) {
        this.calendar = calendar;
    }

    void add(Breach.Kind kind, int day, @Nullable String unit, String subject, Text what) {
        LocalDate date = calendar.date(day);
        Text message;
        if (kind == Breach.Kind.ROSTER) {
            message = Text.of("Roster: {0}", "交路：{0}", what);
        } else if (unit == null) {
            message = Text.of("{0}: {1}", "{0}：{1}", date, what);
        } else {
            message = Text.of("{0}: {1} {2}", "{0}：{1} {2}", date, unit, what);
        }
        breaches.add(new Breach(kind, date, unit, subject, message));
    }

    void withoutState(String unit) {
        withoutState.add(unit);
    }

    void standingOverdue(String unit) {
        standingOverdue.add(unit);
    }

    void broughtHome(String unit) {
        broughtHome.add(unit);
    }

    void noTrains(int day) {
        withoutTrains.add(calendar.date(day));
    }

    void ranEmpty(int day, String unit, PositioningRun run) {
        emptyRuns.add(Text.of(
                "{0}: {1} runs empty from {2} to {3} at {4}. This run is not in the roster, and needs a path.",
                "{0}：{1} 于 {4} 由 {2} 回送至 {3}。该回送不在交路内，需另行安排运行线。",
                calendar.date(day),
                unit,
                run.from(),
                run.to(),
                Times.clock(run.departure())));
    }

    List<Breach> breaches() {
        return breaches.stream().sorted(Comparator.comparing(Breach::date)).toList();
    }

    List<Text> remarks() {
        List<Text> remarks = new ArrayList<>(emptyRuns);
        if (!withoutTrains.isEmpty()) {
            remarks.add(Text.of(
                    "The timetable has no train on these dates, so none is worked: {0}.",
                    "时刻表在以下日期没有车次，因此未安排担当：{0}。", Text.some(withoutTrains)));
        }
        List<String> unread = calendar.scenario().calendarTables().readings().stream()
                .filter(reading -> calendar.day(reading.date()) < 0)
                .map(OdometerReading::unit)
                .distinct()
                .toList();
        if (!unread.isEmpty()) {
            remarks.add(Text.of(
                    "Readings from before the first date are not used, since the starting states hold: {0}.",
                    "首日之前的里程读数未予采用，以初始状态为准：{0}。", Text.some(unread)));
        }
        if (!withoutState.isEmpty()) {
            remarks.add(Text.of(
                    "The km since level 2 or its date is missing for {0}: it counts as done on the eve of the first date.",
                    "{0} 缺少二级修后里程或上次二级修日期：按首日前一天刚完成二级修计。", some(withoutState)));
        }
        if (!standingOverdue.isEmpty()) {
            remarks.add(Text.of(
                    "Level 2 falls due while standing or away for {0}, which may not run again until it is done.",
                    "{0} 在备用或停用期间二级修到期，完成二级修之前不得上线。", some(standingOverdue)));
        }
        if (!broughtHome.isEmpty()) {
            remarks.add(Text.of(
                    "{0} goes out of service at a station and comes back at its own depot; that move is not planned.",
                    "{0} 在车站退出运用，恢复运用时按已在配属动车所计；其回送未作安排。", some(broughtHome)));
        }
        return remarks;
    }

    private static Text some(Set<String> units) {
        List<String> named = units.stream().limit(UNITS_NAMED).toList();
        return units.size() > UNITS_NAMED
                ? Text.of("{0} and {1} more", "{0} 及另外 {1} 组", named, units.size() - UNITS_NAMED)
                : Text.of("{0}", "{0}", named);
    }
}
