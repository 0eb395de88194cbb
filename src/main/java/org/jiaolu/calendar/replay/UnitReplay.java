package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jiaolu.assess.Legs;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.calendar.replay.StationStays.DatedLeg;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Carryover;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.Unit;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Follows one unit through a calendar. After a broken rule it carries on as if the entry had been done. */
final class UnitReplay {

    private final FleetCalendar calendar;
    private final UnitSchedule schedule;
    private final Unit unit;
    private final BreachLog breachLog;
    private final StationStays stays;
    private final LinkReplay links;
    private final List<Visit> visits;
    private final Level1Counters level1;
    private final PackageCounters level2;

    /** That of the day in hand. */
    private Scenario scenario;

    private Whereabouts at;
    private @Nullable TrainRun lastRun;
    private @Nullable Duty lastDuty;
    private int lastDutyDay;
    private @Nullable Inspection inspectedSinceDuty;
    private @Nullable Integer standingSince;

    /** The day after the last night in which its level 2 takes room. */
    private int level2RoomEnd;

    private UnitAccount.Margins margins;
    private double km;
    private int level1Count;
    private int level2Count;
    private int changesOfDuty;

    UnitReplay(
            FleetCalendar calendar,
            UnitSchedule schedule,
            BreachLog breachLog,
            StationStays stays,
            LinkReplay links,
            List<Visit> visits) {
        this.calendar = calendar;
        this.schedule = schedule;
        this.breachLog = breachLog;
        this.stays = stays;
        this.links = links;
        this.visits = visits;
        unit = schedule.unit();
        scenario = calendar.roster(0).scenario();
        level1 = new Level1Counters(unit);
        level2 = new PackageCounters(calendar, unit);
        level2.use(scenario.level2Packages(unit.type()));
        level2RoomEnd = Objects.requireNonNullElse(unit.carryover().level2Nights(), 0);
        lastRun =
                unit.carryover().lastRun(scenario.allTrains(), calendar.from()).orElse(null);
        at = Whereabouts.before(
                scenario, unit, unit.turnsFrom(scenario, calendar.from()).orElse(null));
        Optional.ofNullable(at.arrivedOn()).ifPresent(stays::work);
        if (at.station() != null && at.depot() == null && level1.hasRun()) {
            int turn = at.arrivedOn() == null ? scenario.turnTimes().leastSeconds(at.station()) : 0;
            standingSince = Math.max(0, at.since() - turn);
        }
        Limits limits = scenario.limits(unit.type());
        margins = new UnitAccount.Margins(
                limits.level1Km(),
                limits.level1SpanSeconds(),
                level2.leading().kmLimit(),
                level2.packages().stream()
                        .filter(job -> job.days() != null)
                        .mapToInt(Level2Package::dayLimit)
                        .min()
                        .orElse(Integer.MAX_VALUE));
    }

    UnitAccount run() {
        List<Boolean> away = awayByDay();
        Map<Integer, Double> readings = new HashMap<>();
        calendar.scenario().calendarTables().readings().stream()
                .filter(reading -> reading.unit().equals(unit.name()))
                .forEach(reading -> readings.put(calendar.day(reading.date()), reading.kmSinceLevel2()));
        List<PackageUse> atStart = level2.uses(0);
        List<Double> kmSinceLevel2 = new ArrayList<>();
        int daysWorked = 0;
        for (int day = 0; day < calendar.days(); day++) {
            if (day > 0 && calendar.roster(day).from().equals(calendar.date(day))) {
                changeTo(calendar.roster(day).scenario());
            }
            Optional.ofNullable(readings.get(day)).ifPresent(level2::correct);
            List<Entry> entries = schedule.days().get(day);
            if (away.get(day)) {
                beAway(day, entries);
            }
            boolean works = entries.stream().anyMatch(Duty.class::isInstance);
            kmSinceLevel2.add(follow(entries, day, works));
            daysWorked += works ? 1 : 0;
        }
        stopStanding(calendar.days() * DAY);
        if (lastRun != null) {
            links.end(unit.name(), lastRun);
        }
        if (scenario.plansMaintenance() && level2.stateMissing()) {
            breachLog.withoutState(unit.name());
        }
        return new UnitAccount(
                endState(),
                km,
                daysWorked,
                level1Count,
                level2Count,
                changesOfDuty,
                margins,
                atStart,
                scenario.plansMaintenance() ? level2.uses(calendar.days() - 1) : List.of(),
                level2.leading(),
                List.copyOf(kmSinceLevel2),
                away);
    }

    /** @return the most km since its leading package on this day */
    private double follow(List<Entry> entries, int day, boolean works) {
        if (!works && scenario.plansMaintenance() && level2.leastDaysLeft(day) < 0) {
            breachLog.standingOverdue(unit.name());
        }
        Level2Package leading = level2.leading();
        double peak = level2.use(leading, day).km();
        for (Entry entry : entries) {
            if (entry instanceof Duty duty) {
                work(duty, day);
            } else if (entry instanceof Inspection inspection) {
                inspect(inspection, day, works);
            } else if (entry instanceof PositioningRun run) {
                runEmpty(run, day);
            }
            peak = Math.max(peak, level2.use(leading, day).km());
        }
        return peak;
    }

    private void changeTo(Scenario later) {
        if (lastRun != null) {
            Carryover named =
                    new Carryover(scenario.allTrains().label(lastRun.train()), calendar.date(lastRun.day()), null);
            lastRun = named.lastRun(later.allTrains(), calendar.from()).orElse(null);
        }
        scenario = later;
        at = at.under(scenario);
        level2.use(scenario.level2Packages(unit.type()));
    }

    private List<Boolean> awayByDay() {
        List<Absence> own = calendar.scenario().absences().stream()
                .filter(absence -> absence.unit().equals(unit.name()))
                .toList();
        return IntStream.range(0, calendar.days())
                .mapToObj(calendar::date)
                .map(date -> own.stream().anyMatch(away -> !date.isBefore(away.from()) && !date.isAfter(away.to())))
                .toList();
    }

    private void beAway(int day, List<Entry> entries) {
        lastRun = null;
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
        if (duty.type() != null && !duty.type().equals(unit.type())) {
            Text message =
                    Text.of("is not of type {0}, which {1} needs.", "不是 {1} 所需的 {0} 车型。", duty.type(), duty.name());
            breach(Kind.TYPE, day, duty.name(), message);
        }
        DatedLeg first = new DatedLeg(duty.segment().first(), day);
        leave(first, duty.name(), duty.name());
        stopStanding(first.departure());
        inspectedSinceDuty = null;
        Depot boundFor = scenario.depot(duty.endDepot())
                .filter(depot -> depot.serves(duty.to()))
                .orElse(null);
        for (int i = 0; i < duty.legs().size(); i++) {
            DatedLeg leg = new DatedLeg(duty.legs().get(i), day);
            if (i > 0) {
                turnWithin(duty, leg);
            }
            workLeg(duty, leg);
            at = Whereabouts.after(leg, i + 1 == duty.legs().size() ? boundFor : null);
        }
        standingSince = boundFor == null ? Integer.valueOf(at.since()) : null;
        changesOfDuty += lastDuty != null && leavesRoster(lastDuty, duty, day) ? 1 : 0;
        lastDuty = duty;
        lastDutyDay = day;
        double run = duty.km(scenario);
        level1.run(duty, day, run);
        count(run, duty.name(), duty.name(), day);
    }

    /** The judge of rosters has seen to the turns within their segments, but not to the formations of other dates. */
    private void turnWithin(Duty duty, DatedLeg leg) {
        DatedLeg before = Objects.requireNonNull(at.arrivedOn());
        if (duty.isChanged() && !before.leg().to().equals(leg.leg().from())) {
            misplaced(Legs.name(leg.leg()), duty.name(), leg);
        } else if (duty.isChanged()) {
            leave(leg, Legs.name(leg.leg()), duty.name());
        } else if (!calendar.changes(leg.day()).equals(ChangedDate.NONE)) {
            stays.turn(unit, before, leg, duty.name(), Legs.name(leg.leg()));
        }
        stays.stand(before.leg().to(), before.arrival(), leg.departure());
    }

    private void workLeg(Duty duty, DatedLeg leg) {
        stays.work(leg);
        TrainRun run = leg.run();
        if (run == null) {
            if (duty.isChanged()) {
                checkAllowed(leg, duty.name());
            }
            return;
        }
        if (lastRun != null) {
            links.follow(unit.name(), lastRun, run, duty);
        }
        lastRun = run;
        if (!unit.trains().includes(run.train())) {
            Text message = Text.of(
                    "works {0}, but may only work {1}.",
                    "担当了 {0}，但该车限定担当 {1}。", run.train().number(), unit.trains().names());
            breach(Kind.UNIT_TRAINS, leg.day(), duty.name(), message);
        }
    }

    private void checkAllowed(DatedLeg run, String subject) {
        Leg leg = run.leg();
        Optional<EmptyRun> allowed = scenario.emptyRuns().between(leg.from(), leg.to());
        if (allowed.isEmpty()) {
            Text message = Text.of("makes {0}, which is not allowed.", "安排了 {0}，但不允许这样回送。", emptyRunName(leg));
            breach(Kind.EMPTY_RUN, run.day(), subject, message);
        } else if (leg.arrival() - leg.departure() < allowed.get().seconds()) {
            Text message = Text.of(
                    "has {1} min for {0}, which takes {2}.",
                    "{0}只有 {1} 分钟，需要 {2} 分钟。",
                    emptyRunName(leg),
                    Times.minutes(leg.arrival() - leg.departure()),
                    Times.minutes(allowed.get().seconds()));
            breach(Kind.EMPTY_RUN, run.day(), subject, message);
        }
    }

    private static Text emptyRunName(Leg leg) {
        return Text.of("the empty run from {0} to {1}", "{0} 至 {1} 的回送", leg.from(), leg.to());
    }

    private void runEmpty(PositioningRun run, int day) {
        DatedLeg leg = new DatedLeg(run.leg(scenario), day);
        Text name = emptyRunName(leg.leg());
        checkAllowed(leg, "");
        if (leave(leg, name, "")) {
            breachLog.ranEmpty(day, unit.name(), run);
        }
        stopStanding(leg.departure());
        at = Whereabouts.after(leg, null);
        standingSince = leg.arrival();
        inspectedSinceDuty = null;
        double runKm = scenario.km(leg.leg());
        level1.runEmpty(leg.departure(), leg.arrival(), at.turnSeconds(scenario, unit.type(), null), runKm);
        count(runKm, name, "", day);
    }

    /** Counts the run just made towards level 2, and holds it to the limits of both levels. */
    private void count(double run, Object name, String subject, int day) {
        km += run;
        level2.run(run);
        Limits limits = scenario.limits(unit.type());
        margins = new UnitAccount.Margins(
                Math.min(margins.level1Km(), limits.level1Km() - level1.km()),
                Math.min(margins.level1SpanSeconds(), limits.level1SpanSeconds() - level1.spanSeconds(at.since())),
                Math.min(margins.level2Km(), level2.leastKmLeft()),
                Math.min(margins.level2Days(), level2.leastDaysLeft(day)));
        if (scenario.plansMaintenance()) {
            level1.check(limits, name, at.since(), (kind, message) -> breach(kind, day, subject, message));
            level2.check(name, day, (kind, message) -> breach(kind, day, subject, message));
        }
    }

    /** Whether the unit can leave on this leg, which has this name; if not, the rule is reported. */
    private boolean leave(DatedLeg leg, Object name, String subject) {
        Optional<Integer> earliest = at.earliestDeparture(scenario, unit.type(), leg.leg());
        if (earliest.isEmpty()) {
            misplaced(name, subject, leg);
            return false;
        }
        if (earliest.get() > leg.departure()) {
            Text message = Text.of(
                    "is ready{0} {1} min too late for {2}, which leaves at {3}.",
                    "{0}赶不上 {3} 始发的 {2}，晚 {1} 分钟。",
                    inspectedSinceDuty == null
                            ? Text.EMPTY
                            : Text.of(
                                    " from {0}",
                                    "完成{0}后", inspectedSinceDuty.level().label()),
                    Times.minutes(earliest.get() - leg.departure()),
                    name,
                    Times.clock(leg.leg().departure()));
            breach(inspectedSinceDuty == null ? Kind.TIME : Kind.INSPECTION_TIME, leg.day(), subject, message);
            return false;
        }
        DatedLeg before = at.arrivedOn();
        if (before != null && before.leg().to().equals(leg.leg().from())) {
            stays.turn(unit, before, leg, subject, name);
        }
        return true;
    }

    private void misplaced(Object name, String subject, DatedLeg leg) {
        Text message = Text.of(
                "stands at {0}, but {1} starts at {2}.",
                "位于 {0}，但 {1} 由 {2} 始发。",
                String.valueOf(at.place()),
                name,
                leg.leg().from());
        breach(Kind.PLACE, leg.day(), subject, message);
    }

    /** A changed segment, or the first of another roster, is no change of duty. */
    private boolean leavesRoster(Duty before, Duty after, int day) {
        Rotation rotation = before.rotation();
        Rotation next = after.rotation();
        if (rotation == null
                || next == null
                || !calendar.roster(lastDutyDay)
                        .plan()
                        .equals(calendar.roster(day).plan())) {
            return false;
        }
        int gap = after.segment().day() - before.segment().day();
        if (before.endsRotation()) {
            return !(after.startsRotation()
                    && next.id().equals(rotation.next())
                    && day - lastDutyDay == gap + rotation.days());
        }
        boolean skips = rotation.legs().stream()
                .anyMatch(leg -> leg.day() > before.segment().day()
                        && leg.day() < after.segment().day());
        return !(next.id().equals(rotation.id()) && gap > 0 && day - lastDutyDay == gap && !skips);
    }

    private void stopStanding(int until) {
        if (standingSince != null && at.station() != null) {
            stays.stand(at.station(), standingSince, until);
        }
        standingSince = null;
    }

    private void inspect(Inspection inspection, int day, boolean works) {
        InspectionRules rules = new InspectionRules(
                scenario, unit, inspection, (kind, subject, message) -> breach(kind, day, subject, message));
        List<Level2Package> done = rules.packages(level2.packages());
        Depot depot = rules.depot(at);
        if (depot != null) {
            boolean followsDuty = lastDuty != null && lastDutyDay == day;
            record(inspection, depot, done, day, rules.timing(depot, done, at.inside(depot), day, followsDuty, works));
        }
        level1.reset();
        if (inspection.isLevel2()) {
            level2.reset(done, day);
            level2Count++;
        } else {
            level1Count++;
        }
    }

    private void record(
            Inspection inspection, Depot depot, List<Level2Package> done, int day, InspectionRules.Timing timing) {
        int night = timing.night();
        Visit visit = new Visit(
                unit.name(),
                inspection.level(),
                depot.name(),
                calendar.date(day),
                calendar.date(night),
                timing.start() - night * DAY,
                timing.end() - night * DAY,
                lastDuty,
                level1.hasRun() || !inspection.isLevel2(),
                level1.km(),
                level2.kmSinceLevel2(),
                level2.daysSinceLevel2(day),
                done.stream().map(job -> level2.use(job, day)).toList());
        visits.add(visit);
        level2RoomEnd = visit.isLevel2() ? night + visit.level2Nights().size() : level2RoomEnd;
        // Only a unit that is inspected straight after its duty is off the station's tracks for the whole stay.
        if (night > lastDutyDay + 1) {
            stopStanding(timing.start());
        }
        standingSince = null;
        at = Whereabouts.in(depot, timing.end());
        inspectedSinceDuty = inspection;
    }

    private Unit endState() {
        int days = calendar.days();
        boolean maintained = scenario.plansMaintenance();
        boolean turnOpen = turnDependsOnNextTrain(days * DAY);
        TrainRun open =
                lastRun != null && (turnOpen || !links.open(lastRun, days).isEmpty()) ? lastRun : null;
        int turn = open != null && turnOpen
                ? scenario.turnTimes().leastSeconds(open.train().to())
                : at.turnSeconds(scenario, unit.type(), null);
        int ready = at.ready(turn) - days * DAY;
        return new Unit(
                unit.name(),
                unit.type(),
                unit.depot(),
                maintained ? Double.valueOf(PackageCounters.withoutNoise(level2.kmSinceLevel2())) : null,
                maintained ? calendar.date(days - level2.daysSinceLevel2(days)) : null,
                at.place(),
                maintained ? Double.valueOf(PackageCounters.withoutNoise(level1.km())) : null,
                maintained ? level1.hours(days) : null,
                ready > 0 ? Integer.valueOf(ready) : null,
                maintained ? level1.utilisationHours() : null,
                unit.trains(),
                new Carryover(
                        open == null ? null : scenario.allTrains().label(open.train()),
                        open == null ? null : calendar.date(open.day()),
                        level2RoomEnd > days ? Integer.valueOf(level2RoomEnd - days) : null));
    }

    /** Whether its turn may not be over by this moment, and is longer for one next train than for another. */
    private boolean turnDependsOnNextTrain(int moment) {
        DatedLeg last = at.arrivedOn();
        if (last == null || last.leg().train() == null) {
            return false;
        }
        int plain = at.turnSeconds(scenario, unit.type(), null);
        int longest =
                scenario.listedTurnTimes().stream().mapToInt(TurnTime::seconds).reduce(plain, Math::max);
        longest = Math.max(longest, scenario.rules().couplingSeconds());
        return last.arrival() + longest > moment
                && longest > scenario.turnTimes().leastSeconds(last.leg().to());
    }

    private void breach(Kind kind, int day, String subject, Text message) {
        breachLog.add(kind, day, unit.name(), subject, message);
    }
}
