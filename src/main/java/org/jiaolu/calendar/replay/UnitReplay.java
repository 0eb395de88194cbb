package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.Unit;
import org.jiaolu.model.Window;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Follows one unit through a calendar. After a broken rule it carries on as if the entry had been done. */
final class UnitReplay {

    private static final int NOON = 12 * HOUR;

    private final FleetCalendar calendar;
    private final Scenario scenario;
    private final UnitSchedule schedule;
    private final Unit unit;
    private final Limits limits;
    private final BreachLog breachLog;
    private final StationStays stays;
    private final List<Visit> visits;
    private final MaintenanceCounters counters;

    private Whereabouts at;
    private @Nullable Duty lastDuty;
    private int lastDutyDay;
    private @Nullable Inspection inspectedSinceDuty;
    private boolean cameEmpty;
    private @Nullable Integer standingSince;
    private double km;
    private int level1Count;
    private int level2Count;
    private int changesOfDuty;

    UnitReplay(
            FleetCalendar calendar,
            UnitSchedule schedule,
            BreachLog breachLog,
            StationStays stays,
            List<Visit> visits) {
        this.calendar = calendar;
        this.schedule = schedule;
        this.breachLog = breachLog;
        this.stays = stays;
        this.visits = visits;
        scenario = calendar.scenario();
        unit = schedule.unit();
        limits = scenario.limits(unit.type());
        counters = new MaintenanceCounters(calendar, unit, limits);
        at = Whereabouts.before(scenario, unit);
        if (at.station() != null && counters.hasRun()) {
            standingSince = Math.max(0, at.since() - scenario.turnTimes().leastSeconds(at.station()));
        }
    }

    UnitAccount run() {
        if (scenario.plansMaintenance() && (unit.kmSinceLevel2() == null || unit.lastLevel2() == null)) {
            breachLog.withoutState(unit.name());
        }
        List<Boolean> away = awayByDay();
        List<Double> kmSinceLevel2 = new ArrayList<>();
        int daysWorked = 0;
        for (int day = 0; day < calendar.days(); day++) {
            List<Entry> entries = schedule.days().get(day);
            boolean works = entries.stream().anyMatch(Duty.class::isInstance);
            if (away.get(day)) {
                beAway(day, entries);
            }
            if (!works && scenario.plansMaintenance() && counters.daysSinceLevel2(day) > limits.level2Days()) {
                breachLog.standingOverdue(unit.name());
            }
            double peak = counters.kmSinceLevel2();
            for (Entry entry : entries) {
                if (entry instanceof Duty duty) {
                    work(duty, day);
                    peak = Math.max(peak, counters.kmSinceLevel2());
                } else if (entry instanceof Inspection inspection) {
                    inspect(inspection, day, works);
                } else if (entry instanceof PositioningRun transfer) {
                    runEmpty(transfer, day);
                    peak = Math.max(peak, counters.kmSinceLevel2());
                }
            }
            kmSinceLevel2.add(peak);
            daysWorked += works ? 1 : 0;
        }
        stopStanding(calendar.days() * DAY);
        return new UnitAccount(
                endState(),
                km,
                daysWorked,
                level1Count,
                level2Count,
                changesOfDuty,
                counters.peaks(),
                limits,
                List.copyOf(kmSinceLevel2),
                away);
    }

    private List<Boolean> awayByDay() {
        List<Absence> own = scenario.absences().stream()
                .filter(absence -> absence.unit().equals(unit.name()))
                .toList();
        return IntStream.range(0, calendar.days())
                .mapToObj(calendar::date)
                .map(date -> own.stream().anyMatch(away -> !date.isBefore(away.from()) && !date.isAfter(away.to())))
                .toList();
    }

    private void beAway(int day, List<Entry> entries) {
        if (!entries.isEmpty()) {
            breach(Kind.UNAVAILABLE, day, "", Text.of("is unavailable, but has work on this date.", "当日停用，却安排了任务。"));
            return;
        }
        stopStanding(day * DAY);

        Optional<Depot> home = scenario.depot(unit.depot());
        if (at.depot() == null && at.station() != null && home.isPresent()) {
            if (!at.reaches(home.get())) {
                breachLog.broughtHome(unit.name());
            }
            at = Whereabouts.in(home.get(), at.since());
        }
    }

    private void work(Duty duty, int day) {
        String type = duty.rotation().type();
        if (type != null && !type.equals(unit.type())) {
            Text message = Text.of("is not of type {0}, which {1} needs.", "不是 {1} 所需的 {0} 车型。", type, duty.name());
            breach(Kind.TYPE, day, duty.name(), message);
        }
        int departure = day * DAY + duty.segment().first().departure();
        if (isReady(duty.name(), duty.name(), duty.segment().first().train(), duty.from(), day, departure)) {
            checkTurn(duty, day);
        }
        stays.work(duty, day);
        stopStanding(departure);
        if (lastDuty != null && !followsInRoster(lastDuty, duty, day - lastDutyDay)) {
            changesOfDuty++;
        }
        double run = 0;
        for (Leg leg : duty.segment().legs()) {
            run += scenario.km(leg);
        }
        km += run;
        counters.run(duty, day, run);
        if (scenario.plansMaintenance()) {
            counters.check(
                    duty.name(),
                    day,
                    day * DAY + duty.segment().last().arrival(),
                    (kind, message) -> breach(kind, day, duty.name(), message));
        }
        at = Whereabouts.after(scenario, duty, day);
        standingSince = at.depot() == null ? Integer.valueOf(at.since()) : null;
        lastDuty = duty;
        lastDutyDay = day;
        inspectedSinceDuty = null;
        cameEmpty = false;
    }

    private void runEmpty(PositioningRun transfer, int day) {
        Text name = Text.of("the empty run from {0} to {1}", "{0} 至 {1} 的回送", transfer.from(), transfer.to());
        Optional<EmptyRun> allowed = scenario.emptyRuns().between(transfer.from(), transfer.to());
        if (allowed.isEmpty()) {
            breach(Kind.EMPTY_RUN, day, "", Text.of("makes {0}, which is not allowed.", "安排了 {0}，但不允许这样回送。", name));
        }
        int departure = day * DAY + transfer.departure();
        int arrival = departure + allowed.map(EmptyRun::seconds).orElse(0);
        int turnaround = scenario.turnTimes().seconds(null, null, transfer.to(), unit.type(), false);
        double run = allowed.map(EmptyRun::km).orElse(0.0);
        if (isReady(name, "", null, transfer.from(), day, departure)) {
            breachLog.ranEmpty(day, unit.name(), transfer);
        }
        stopStanding(departure);
        km += run;
        counters.runEmpty(day, departure, arrival, turnaround, run);
        if (scenario.plansMaintenance()) {
            counters.check(name, day, arrival, (kind, message) -> breach(kind, day, "", message));
        }
        at = Whereabouts.afterEmptyRun(scenario, transfer.to(), unit.type(), arrival);
        standingSince = arrival;
        inspectedSinceDuty = null;
        cameEmpty = true;
    }

    /** Whether the unit can leave this station then; if not, the rule is reported. */
    private boolean isReady(Object run, String subject, @Nullable Train train, String from, int day, int departure) {
        Optional<Integer> earliest = at.earliestDeparture(scenario, train, from);
        if (earliest.isEmpty()) {
            Text message = Text.of(
                    "stands at {0}, but {1} starts at {2}.",
                    "位于 {0}，但 {1} 由 {2} 始发。", String.valueOf(at.place()), run, from);
            breach(Kind.PLACE, day, subject, message);
        } else if (earliest.get() > departure) {
            Text message = Text.of(
                    "is ready{0} {1} min too late for {2}, which leaves at {3}.",
                    "{0}赶不上 {3} 始发的 {2}，晚 {1} 分钟。",
                    inspectedSinceDuty == null
                            ? Text.EMPTY
                            : Text.of(
                                    " from {0}",
                                    "完成{0}后", inspectedSinceDuty.level().label()),
                    Times.minutes(earliest.get() - departure),
                    run,
                    Times.clock(departure - day * DAY));
            breach(inspectedSinceDuty == null ? Kind.TIME : Kind.INSPECTION_TIME, day, subject, message);
        }
        return earliest.filter(time -> time <= departure).isPresent();
    }

    private void checkTurn(Duty duty, int day) {
        if (cameEmpty) {
            stays.turnFromEmpty(unit.name(), at.since(), duty, day);
        } else if (lastDuty != null && duty.from().equals(at.station())) {
            stays.turn(unit.name(), lastDuty, at.since(), duty, day);
        }
    }

    private boolean followsInRoster(Duty before, Duty after, int daysLater) {
        Rotation rotation = before.rotation();
        int gap = after.segment().day() - before.segment().day();
        return before.endsRotation()
                ? after.startsRotation()
                        && after.rotation().id().equals(rotation.next())
                        && daysLater == gap + rotation.days()
                : after.index() == before.index() + 1 && daysLater == gap;
    }

    private void stopStanding(int until) {
        if (standingSince != null && at.station() != null) {
            stays.stand(at.station(), standingSince, until);
        }
        standingSince = null;
    }

    private void inspect(Inspection inspection, int day, boolean worksThatDay) {
        Depot depot = depotFor(inspection, day);
        boolean level2 = inspection.level() == Inspection.Level.LEVEL2;
        if (depot != null) {
            visit(inspection, depot, day, worksThatDay);
        }
        counters.resetLevel1();
        if (level2) {
            counters.resetLevel2(day);
            level2Count++;
        } else {
            level1Count++;
        }
    }

    /** Null, with the rule reported, where the unit can get to no depot. */
    private @Nullable Depot depotFor(Inspection inspection, int day) {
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
            breach(Kind.DEPOT, day, "", message);
            return null;
        }
        Depot depot = meant.get();
        if (!depot.maintains(unit.type())) {
            Text message = Text.of(
                    "has {0} at {1}, which does not maintain its type.", "在 {1} 进行{0}，但该所不检修此车型。", level, depot.name());
            breach(Kind.DEPOT, day, depot.name(), message);
        } else if (scenario.rules().homeDepot()
                && unit.depot() != null
                && !depot.name().equals(unit.depot())) {
            Text message = Text.of(
                    "has {0} at {1}, not at its own depot {2}.",
                    "在 {1} 进行{0}，而不是在配属的 {2}。", level, depot.name(), unit.depot());
            breach(Kind.DEPOT, day, depot.name(), message);
        }
        return depot;
    }

    private void visit(Inspection inspection, Depot depot, int day, boolean worksThatDay) {
        Window window = scenario.window();
        int work = inspection.level() == Inspection.Level.LEVEL2
                ? Math.max(limits.level1WorkSeconds(), limits.level2WorkSeconds())
                : limits.level1WorkSeconds();
        // A window that is over by noon is the night of the date before.
        int opens = window.anyTime() || window.opens() + window.length() > NOON ? window.opens() : window.opens() + DAY;
        int earliest = at.inside(depot);
        if (lastDuty == null || lastDutyDay < day) {
            int idleStart = worksThatDay ? 0 : NOON;
            earliest = Math.max(earliest, day * DAY + (window.anyTime() ? idleStart : opens));
        }
        int start = window.earliestStart(earliest, work);
        if (start == Window.NEVER) {
            Text message = Text.of(
                    "needs {0} min for {1}, which is longer than the window {2}.",
                    "{1}需要 {0} 分钟，超过检修时段 {2} 的长度。",
                    Times.minutes(work),
                    inspection.level().label(),
                    window);
            breach(Kind.INSPECTION_TIME, day, depot.name(), message);
            start = earliest;
        }
        int night = window.anyTime() ? day : Math.floorDiv(start - opens, DAY);
        visits.add(new Visit(
                unit.name(),
                inspection.level(),
                depot.name(),
                calendar.date(day),
                calendar.date(night),
                start - night * DAY,
                start + work - night * DAY,
                lastDuty,
                counters.hasRun() || inspection.level() == Inspection.Level.LEVEL1,
                counters.kmSinceLevel1(),
                counters.kmSinceLevel2(),
                counters.daysSinceLevel2(day),
                limits));
        // Only a unit that is inspected straight after its duty is off the station's tracks for the whole stay.
        if (night > lastDutyDay + 1) {
            stopStanding(start);
        }
        standingSince = null;
        at = Whereabouts.in(depot, start + work);
        inspectedSinceDuty = inspection;
        cameEmpty = false;
    }

    private Unit endState() {
        int days = calendar.days();
        boolean maintained = scenario.plansMaintenance();
        LocalDate lastLevel2 = calendar.date(days - counters.daysSinceLevel2(days));
        int ready = at.ready() - days * DAY;
        return new Unit(
                unit.name(),
                unit.type(),
                unit.depot(),
                maintained ? Double.valueOf(withoutNoise(counters.kmSinceLevel2())) : null,
                maintained ? lastLevel2 : null,
                at.place(),
                maintained ? Double.valueOf(withoutNoise(counters.kmSinceLevel1())) : null,
                maintained ? counters.hoursSinceLevel1(days) : null,
                ready > 0 ? Integer.valueOf(ready) : null,
                maintained ? counters.utilisationHours() : null,
                unit.trains());
    }

    /** Sums of km pick up stray digits, which a table should not show. */
    private static double withoutNoise(double km) {
        return Math.rint(km * 1e7) / 1e7;
    }

    private void breach(Kind kind, int day, String subject, Text message) {
        breachLog.add(kind, day, unit.name(), subject, message);
    }
}
