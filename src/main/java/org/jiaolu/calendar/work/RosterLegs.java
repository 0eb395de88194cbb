package org.jiaolu.calendar.work;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** A roster as legs that know their neighbours, from which it is laid out on dates. */
final class RosterLegs {

    private final Scenario scenario;
    private final RosterInForce roster;
    private final Nights nights;
    private final Map<TrainRun, Integer> formations = new HashMap<>();
    private final Map<Duty, List<PlannedLeg>> legs = new HashMap<>();
    private final Map<Duty, Integer> positions = new HashMap<>();
    private final Map<String, Double> kmPerDay = new HashMap<>();

    RosterLegs(RosterInForce roster) {
        this.roster = roster;
        scenario = roster.scenario();
        nights = new Nights(scenario.window());
        Plan plan = roster.plan();
        for (Rotation rotation : plan.rotations()) {
            refuseGoingBack(plan, rotation);
            rotation.legs().stream()
                    .map(leg -> rotation.run(scenario.period(), leg))
                    .filter(Objects::nonNull)
                    .forEach(run -> formations.merge(run, 1, Integer::sum));
        }
        Map<String, List<PlannedLeg>> byRotation = new HashMap<>();
        Map<String, Limits> limits = new HashMap<>();
        for (Duty duty : roster.duties()) {
            Rotation rotation = Objects.requireNonNull(duty.rotation());
            Limits allowed = limits.computeIfAbsent(rotation.id(), unused -> allowed(rotation));
            List<PlannedLeg> own = duty.legs().stream()
                    .map(leg -> new PlannedLeg(
                            leg,
                            formations.getOrDefault(rotation.run(scenario.period(), leg), 1),
                            scenario.km(leg),
                            allowed,
                            duty))
                    .toList();
            legs.put(duty, own);
            positions.put(duty, positions.size());
            byRotation
                    .computeIfAbsent(rotation.id(), unused -> new ArrayList<>())
                    .addAll(own);
        }
        for (Rotation rotation : plan.rotations()) {
            join(
                    rotation,
                    Objects.requireNonNull(byRotation.get(rotation.id())),
                    Objects.requireNonNull(byRotation.get(rotation.next())).get(0));
        }
    }

    private void refuseGoingBack(Plan plan, Rotation rotation) {
        int day = rotation.first().day();
        boolean forward = true;
        for (Leg leg : rotation.legs()) {
            forward &= leg.day() >= day;
            day = leg.day();
        }
        Rotation later = rotation;
        while (later.days() == 0 && !later.next().equals(rotation.id())) {
            later = plan.next(later);
        }
        if (!forward || plan.legAfter(rotation).day() < day || later.days() == 0) {
            throw new BadInputException(
                    Place.NOWHERE,
                    rotation.id(),
                    Text.of(
                            "This rotation's days do not run forward, so its segments cannot be put on dates.",
                            "该交路的日序没有向后推进，无法把交路段排到日期上。"),
                    Text.of(
                            "Correct its days, or write all trains after midnight one way: as 00:40 or as 24:40.",
                            "请改正日序，或把零点后的车次统一写成 00:40 或 24:40 中的一种形式。"));
        }
        PlanPeriod period = scenario.period();
        if (rotation.periodDay(period, rotation.days() + 1)
                != plan.next(rotation).periodDay(period, 1)) {
            throw new BadInputException(
                    Place.NOWHERE,
                    rotation.id(),
                    Text.of(
                            "This rotation does not lead to the weekday of the next, so it cannot be put on dates.",
                            "该交路结束后的星期与后续交路不衔接，无法排到日期上。"),
                    Text.of("Correct its days or its next rotation.", "请改正其天数或后续交路。"));
        }
    }

    private Limits allowed(Rotation rotation) {
        Limits limits = scenario.limits(rotation.type());
        RotationFigures figures = RotationFigures.of(scenario, rotation);
        return new Limits(
                Math.max(limits.level1Km(), figures.km()),
                Math.max(limits.level1SpanSeconds(), figures.spanSeconds()),
                limits.level1WorkSeconds(),
                Math.max(limits.maxUtilisationSeconds(), figures.utilisationSeconds()),
                limits.level2Km(),
                limits.level2Days(),
                limits.level2WorkSeconds());
    }

    private void join(Rotation rotation, List<PlannedLeg> own, PlannedLeg following) {
        Level1Usage used = Level1Usage.NONE;
        LegOnDay before = null;
        for (int i = 0; i < own.size(); i++) {
            PlannedLeg leg = own.get(i);
            boolean last = i + 1 == own.size();
            int day = rotation.legs().get(i).day();
            PlannedLeg next = last ? following : own.get(i + 1);
            leg.next = next;
            leg.daysToNext =
                    (last ? roster.plan().legAfter(rotation) : rotation.legs().get(i + 1)).day() - day;
            next.daysFromPrevious = leg.daysToNext;
            LegOnDay dated = new LegOnDay(leg, day);
            used = dated.addTo(used, before);
            leg.used = used.onDay(-day);
            before = dated;
        }
        for (int i = own.size() - 2; i >= 0; i--) {
            PlannedLeg leg = own.get(i);
            leg.ahead = leg.need().then(own.get(i + 1).ahead, leg.daysToNext, leg.daysToNext == 0);
        }
        PlannedLeg last = own.get(own.size() - 1);
        last.end = end(rotation, last, following);
    }

    /** In a week, the roster chooses the night. In a day, each night is like any other. */
    private DutyEnd end(Rotation rotation, PlannedLeg last, PlannedLeg following) {
        Depot depot = scenario.depot(rotation.toDepot())
                .filter(found -> found.serves(last.leg.to()))
                .orElse(null);
        if (depot == null) {
            return new DutyEnd(true, null, 0, 0);
        }
        StayInDepot stay = stay(depot, new LegOnDay(last, 0), new LegOnDay(following, last.daysToNext));
        int work = last.limits.level1WorkSeconds();
        int earliest = nights.of(0, stay.enters(), work);
        int chosen = DepotStay.after(scenario, roster.plan(), rotation).night()
                - rotation.last().day();
        StayInDepot.Slot slot = scenario.period().isWeek() && chosen != earliest
                ? stay.firstSlot(chosen, work, nights, night -> night == chosen)
                : null;
        return slot == null ? new DutyEnd(true, depot, 0, earliest) : DutyEnd.inspected(depot, stay, slot, false);
    }

    static StayInDepot stay(Depot depot, LegOnDay in, LegOnDay out) {
        return new StayInDepot(
                in.day(),
                true,
                in.arrival() + depot.access(in.leg().to()),
                out.departure() - depot.access(out.leg().from()),
                out.day());
    }

    List<PlannedLeg> legs(Duty duty) {
        return Objects.requireNonNull(legs.get(duty));
    }

    /** Its place among the roster's segments; after them all for a changed one. */
    int position(Duty duty) {
        return positions.getOrDefault(duty, positions.size());
    }

    /** Whether the roster works this train on this date's day of the period. */
    boolean works(Train train, LocalDate date) {
        return formations.containsKey(new TrainRun(train, scenario.period().dayFor(date)));
    }

    /** One chain for each of the roster's units, to the end of its first rotation that reaches {@code endDay}. */
    List<DutyChain> unrolled(int endDay) {
        List<DutyChain> chains = new ArrayList<>();
        PlanPeriod period = scenario.period();
        for (Duty duty : roster.duties()) {
            List<PlannedLeg> own = legs(duty);
            PlannedLeg last = own.get(own.size() - 1);
            int periodDay = Objects.requireNonNull(duty.rotation())
                    .periodDay(period, duty.segment().day());
            for (int day = -last.daysToNext; day < 0; day++) {
                if (period.dayFor(roster.from().plusDays(day)) == periodDay) {
                    chains.add(chainAfter(new LegOnDay(last, day), endDay));
                }
            }
        }
        return chains;
    }

    private DutyChain chainAfter(LegOnDay before, int endDay) {
        DutyChain chain = new DutyChain(DutyChain.Origin.ROSTER, stateAfter(before), before);
        for (LegOnDay last = before; last.day() < endDay || !last.planned().end.endsRotation(); ) {
            LegOnDay next = Objects.requireNonNull(last.nextInRoster());
            Duty duty = Objects.requireNonNull(next.planned().duty);
            List<PlannedLeg> own = legs(duty);
            last = new LegOnDay(own.get(own.size() - 1), next.day());
            chain.ahead.add(new DatedDuty(duty, next.day(), own, last.planned().end));
        }
        return chain;
    }

    /** Where a unit that had kept to the roster would be at 00:00 of the first date. */
    private StartState stateAfter(LegOnDay last) {
        LegOnDay next = Objects.requireNonNull(last.nextInRoster());
        DutyEnd end = last.planned().end;
        Depot depot = end.depot();
        String station = last.leg().to();
        if (depot == null) {
            Level1Usage used = last.planned().used.onDay(last.day());
            Level1Usage usage = end.endsRotation() || !scenario.plansMaintenance()
                    ? Level1Usage.NONE
                    : new Level1Usage(true, used.km(), Math.min(-1, used.began()), used.utilisationSeconds());
            int ready = last.arrival() + scenario.turnTimes().leastSeconds(station);
            return new StartState(station, null, readyOrAllAlong(ready), usage, next.departure());
        }
        StayInDepot stay = stay(depot, last, next);
        long inspected = nights.end(stay.enters(), last.planned().limits.level1WorkSeconds());
        return new StartState(
                null, depot, readyOrAllAlong((int) Math.min(inspected, stay.leaves())), Level1Usage.NONE, 0);
    }

    private static int readyOrAllAlong(int ready) {
        return ready > 0 ? ready : StartState.ALL_ALONG;
    }

    /** What a unit runs a day on average as it goes round this rotation's circuit. */
    double kmPerDay(Rotation first) {
        if (!kmPerDay.containsKey(first.id())) {
            List<Rotation> circuit = new ArrayList<>(List.of(first));
            for (Rotation next = roster.plan().next(first);
                    !next.id().equals(first.id());
                    next = roster.plan().next(next)) {
                circuit.add(next);
            }
            double km = circuit.stream()
                    .flatMap(rotation -> rotation.legs().stream())
                    .mapToDouble(scenario::km)
                    .sum();
            int days = circuit.stream().mapToInt(Rotation::days).sum();
            circuit.forEach(rotation -> kmPerDay.put(rotation.id(), km / days));
        }
        return Objects.requireNonNull(kmPerDay.get(first.id()));
    }
}
