package org.jiaolu.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jspecify.annotations.Nullable;

/**
 * Carries a plan over to changed input, and changes no more than that forces. A retimed train keeps its place, a
 * cancelled one leaves a gap, and a new one has no unit. The judge then says what broke.
 */
public final class CarriedPlan {
    private final Scenario scenario;
    private final Map<Train, Train> same;

    private CarriedPlan(Scenario earlier, Scenario scenario) {
        this.scenario = scenario;
        same = TrainPair.match(earlier.trains(), scenario.trains());
        TrainPair.match(earlier.allTrains().trains(), scenario.allTrains().trains())
                .forEach(same::putIfAbsent);
    }

    /** Nothing where none of its trains runs any longer. Rotations keep their names unless the period changes. */
    public static Optional<Plan> of(Plan plan, Scenario earlier, Scenario scenario) {
        CarriedPlan carried = new CarriedPlan(earlier, scenario);
        Plan inPeriod = plan;
        if (scenario.period().isWeek() != earlier.period().isWeek()) {
            inPeriod = scenario.period().isWeek()
                    ? everyDay(plan)
                    : oneDay(plan, scenario.period().start());
        }
        List<Rotation> rotations = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Rotation first : inPeriod.rotations()) {
            List<Rotation> round = new ArrayList<>();
            for (Rotation rotation = first; seen.add(rotation.id()); rotation = inPeriod.next(rotation)) {
                round.add(rotation);
            }
            rotations.addAll(carried.round(round));
        }
        Map<String, Rotation> byId = rotations.stream().collect(Collectors.toMap(Rotation::id, Function.identity()));
        return rotations.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plan(inPeriod.rotations().stream()
                        .map(rotation -> byId.get(rotation.id()))
                        .filter(Objects::nonNull)
                        .toList()));
    }

    /** A daily plan as a week: each circuit is gone round until its unit is back on the same weekday. */
    private static Plan everyDay(Plan daily) {
        List<Circuit> circuits = new ArrayList<>();
        for (Circuit circuit : Circuit.of(daily)) {
            int days =
                    circuit.steps().stream().mapToInt(Circuit.Step::daysToNext).sum();
            int rounds = days % PlanPeriod.WEEK_DAYS == 0 ? 1 : PlanPeriod.WEEK_DAYS;
            List<Circuit.Step> steps = Collections.nCopies(rounds, circuit.steps()).stream()
                    .flatMap(List::stream)
                    .toList();
            for (int day = 0; day < PlanPeriod.WEEK_DAYS / rounds; day++) {
                circuits.add(new Circuit(circuit.type(), day, steps));
            }
        }
        return Circuit.plan(PlanPeriod.WEEK, circuits);
    }

    /**
     * The rotations of a week that start on the weekday of a date, or on Monday. Each leads to the one that begins as its
     * next did; where the week was not alike on all days, some find none and take what is left.
     */
    private static Plan oneDay(Plan weekly, @Nullable LocalDate date) {
        int wanted = date == null ? 0 : PlanPeriod.WEEK.dayFor(date);
        List<Rotation> starting = weekly.rotations().stream()
                .filter(rotation -> rotation.firstDay() == wanted)
                .toList();
        List<Rotation> free = new ArrayList<>(starting);
        Map<String, Rotation> next = new HashMap<>();
        for (Rotation rotation : starting) {
            free.stream()
                    .filter(other -> other.first().equals(weekly.next(rotation).first()))
                    .findFirst()
                    .filter(free::remove)
                    .ifPresent(other -> next.put(rotation.id(), other));
        }
        List<Rotation> daily = new ArrayList<>();
        for (Rotation rotation : starting) {
            Rotation following = next.computeIfAbsent(rotation.id(), unused -> free.remove(0));
            daily.add(new Rotation(
                    rotation.id(),
                    following.id(),
                    rotation.days(),
                    rotation.type(),
                    rotation.fromDepot(),
                    rotation.toDepot(),
                    rotation.legs()));
        }
        return new Plan(daily);
    }

    /** A rotation that still has trains, and the day of its round on which the first of its legs now falls. */
    private record Remaining(Rotation was, List<Leg> legs, int daysLost, int start) {}

    /** The rotations that one unit goes round. It stands idle through any that has lost all its trains. */
    private List<Rotation> round(List<Rotation> round) {
        List<Remaining> remaining = new ArrayList<>();
        int length = 0;
        for (Rotation rotation : round) {
            List<Leg> legs = rotation.legs().stream()
                    .flatMap(leg -> carried(rotation, leg).stream())
                    .toList();
            if (legs.size() == rotation.legs().size() || !legs.stream().allMatch(Leg::isEmptyRun)) {
                int lost = legs.get(0).day() - rotation.first().day();
                List<Leg> shifted =
                        legs.stream().map(leg -> leg.onDay(leg.day() - lost)).toList();
                remaining.add(new Remaining(rotation, shifted, lost, length + lost));
            }
            length += rotation.days();
        }
        List<Rotation> rotations = new ArrayList<>();
        for (int i = 0; i < remaining.size(); i++) {
            Remaining one = remaining.get(i);
            Remaining next = remaining.get((i + 1) % remaining.size());
            Rotation was = one.was();
            Remaining previous = remaining.get(Math.floorMod(i - 1, remaining.size()));
            boolean keepsDepot = previous.was().next().equals(was.id())
                    && scenario.depot(was.fromDepot()).isPresent();
            Integer night = was.inspectionNight();
            rotations.add(new Rotation(
                    was.id(),
                    next.was().id(),
                    next.start() - one.start() + (i == remaining.size() - 1 ? length : 0),
                    type(was.type(), remaining),
                    keepsDepot ? was.fromDepot() : depotAfter(previous),
                    depotAfter(one),
                    one.legs(),
                    scenario.period().wrap(was.firstDay() + one.daysLost()),
                    night == null || !scenario.plansMaintenance() ? null : Integer.valueOf(night - one.daysLost())));
        }
        return rotations;
    }

    private Optional<Leg> carried(Rotation rotation, Leg leg) {
        if (leg.train() == null) {
            return Optional.of(leg);
        }
        int day = rotation.periodDay(scenario.period(), leg.day());
        return Optional.ofNullable(same.get(leg.train()))
                .filter(train -> scenario.timetable().indexOf(train) >= 0
                        && scenario.service().runs(train, day))
                .map(train -> Leg.of(leg.day(), train));
    }

    /** Where the input no longer has the type, or has types for the first time, the first that suits the trains. */
    private @Nullable String type(@Nullable String was, List<Remaining> round) {
        List<String> types = scenario.typeNames();
        if (was != null && types.contains(was)) {
            return was;
        }
        return types.stream()
                .filter(type -> round.stream()
                        .flatMap(rotation -> rotation.legs().stream())
                        .allMatch(leg -> leg.train() == null || leg.train().allows(type)))
                .findFirst()
                .orElse(types.isEmpty() ? null : types.get(0));
    }

    /** Where the input no longer has the depot, or has depots for the first time, one at the rotation's last station. */
    private @Nullable String depotAfter(Remaining rotation) {
        String station = rotation.legs().get(rotation.legs().size() - 1).to();
        return scenario.depot(rotation.was().toDepot())
                .or(() -> scenario.depots().stream()
                        .filter(depot -> depot.serves(station))
                        .findFirst())
                .map(Depot::name)
                .orElse(null);
    }
}
