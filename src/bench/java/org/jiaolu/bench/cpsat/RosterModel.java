package org.jiaolu.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/**
 * The connection model. Each unit of each train takes exactly one {@link Arc} out and one in. A train has a type, and
 * each of its units a home depot and the km, time and utilisation since its inspection, which a chosen arc carries on
 * or resets. Fleets, depots, stations and links are sums over arcs. The objective is cost, then inspections; balance is
 * left out, which only makes the model's task easier.
 */
final class RosterModel {
    private static final int COST_STEPS_A_KM = 10;
    private static final int METRES_A_KM = 1000;
    private static final int MOST_DAYS = 100;

    /** One unit's place on one train. */
    private final class Seat {
        final Train train;
        final List<Move> out = new ArrayList<>();
        final List<Literal> in = new ArrayList<>();
        final List<IntVar> readings = new ArrayList<>();
        final IntVar home = model.newIntVar(0, homeMatters ? scenario.depots().size() - 1 : 0, "");

        Seat(Train train) {
            this.train = train;
            for (Meter meter : meters) {
                long own = meter.along().applyAsLong(List.of(Leg.of(1, train)));
                long most = typesOf(train).keySet().stream()
                        .mapToLong(type -> meter.most(type))
                        .max()
                        .orElse(0);
                IntVar reading = model.newIntVar(own, Math.max(own, most), "");
                model.addLessOrEqual(reading, limit(meter, train));
                readings.add(reading);
            }
        }
    }

    private record Move(Arc arc, Seat to, BoolVar chosen) {}

    /** Something that runs up between inspections: what some legs in a row add to it, and each type's limit. */
    private record Meter(ToLongFunction<List<Leg>> along, List<Long> limits) {
        long most(int type) {
            return limits.get(type);
        }
    }

    final CpModel model = new CpModel();
    private final Scenario scenario;
    private final List<@Nullable String> types;
    private final boolean homeMatters;
    private final List<Meter> meters = new ArrayList<>();
    private final List<Map<Integer, BoolVar>> typeFlags = new ArrayList<>();
    private final List<IntVar> typeNumbers = new ArrayList<>();
    private final List<List<Seat>> seats = new ArrayList<>();
    private final long costWeight;

    RosterModel(Scenario scenario, Arcs listing, List<Arc> arcs) {
        this.scenario = scenario;
        types = Arcs.types(scenario);
        homeMatters = scenario.rules().homeDepot() && scenario.depots().size() > 1;
        costWeight = scenario.plansMaintenance()
                ? 1L + scenario.trains().stream().mapToInt(Train::units).sum()
                : 1;
        if (scenario.plansMaintenance()) {
            addMeters();
        }
        for (Train train : scenario.trains()) {
            addType(listing.allowed(train));
            List<Seat> own = new ArrayList<>();
            while (own.size() < train.units()) {
                own.add(new Seat(train));
            }
            seats.add(own);
        }
        arcs.forEach(this::addArc);
        for (Seat seat : allSeats()) {
            model.addExactlyOne(seat.out.stream().<Literal>map(Move::chosen).toList());
            model.addExactlyOne(seat.in);
        }
        addRoom();
        addFleets();
        scenario.links().forEach(this::addLink);
        addObjective();
    }

    private void addMeters() {
        addMeter(
                legs -> (long) Math.ceil(
                        METRES_A_KM * legs.stream().mapToDouble(scenario::km).sum() - Limits.KM_SLACK),
                limits -> (long) (METRES_A_KM * (limits.level1Km() + Limits.KM_SLACK)));
        addMeter(legs -> legs.get(legs.size() - 1).end() - legs.get(0).start(), Limits::level1SpanSeconds);
        if (types.stream().anyMatch(type -> scenario.limits(type).limitsUtilisation())) {
            addMeter(
                    RosterModel::utilisationSeconds,
                    limits -> Math.min(limits.maxUtilisationSeconds(), limits.level1SpanSeconds()));
        }
    }

    private void addMeter(ToLongFunction<List<Leg>> along, ToLongFunction<Limits> limit) {
        meters.add(new Meter(
                along,
                types.stream()
                        .map(type -> limit.applyAsLong(scenario.limits(type)))
                        .toList()));
    }

    private static long utilisationSeconds(List<Leg> legs) {
        long seconds = 0;
        for (int i = 0; i < legs.size(); i++) {
            boolean sameSegment = i > 0 && legs.get(i - 1).day() == legs.get(i).day();
            seconds += legs.get(i).end()
                    - (sameSegment ? legs.get(i - 1).end() : legs.get(i).start());
        }
        return seconds;
    }

    private void addType(List<Integer> allowed) {
        Map<Integer, BoolVar> flags = new LinkedHashMap<>();
        LinearExprBuilder number = LinearExpr.newBuilder();
        for (int type : allowed) {
            flags.put(type, model.newBoolVar(""));
            number.addTerm(flags.get(type), type);
        }
        model.addExactlyOne(new ArrayList<Literal>(flags.values()));
        IntVar variable = model.newIntVar(0, types.size() - 1, "");
        model.addEquality(variable, number);
        typeFlags.add(flags);
        typeNumbers.add(variable);
    }

    private int index(Train train) {
        return scenario.timetable().indexOf(train);
    }

    private Map<Integer, BoolVar> typesOf(Train train) {
        return typeFlags.get(index(train));
    }

    private LinearExpr limit(Meter meter, Train train) {
        LinearExprBuilder limit = LinearExpr.newBuilder();
        typesOf(train).forEach((type, flag) -> limit.addTerm(flag, meter.most(type)));
        return limit.build();
    }

    private List<Seat> allSeats() {
        return seats.stream().flatMap(List::stream).toList();
    }

    private void addArc(Arc arc) {
        List<Seat> from = seats.get(index(arc.from()));
        List<Seat> to = seats.get(index(arc.to()));
        if (arc.asPair()) {
            BoolVar chosen = choice(arc);
            addMove(from.get(0), new Move(arc, to.get(0), chosen));
            addMove(from.get(1), new Move(arc, to.get(1), chosen));
        } else {
            from.forEach(seat -> to.forEach(next -> addMove(seat, new Move(arc, next, choice(arc)))));
        }
    }

    private BoolVar choice(Arc arc) {
        BoolVar chosen = model.newBoolVar("");
        Map<Integer, BoolVar> flags = typesOf(arc.from());
        if (flags.size() > 1 || typesOf(arc.to()).size() > 1) {
            model.addEquality(typeNumbers.get(index(arc.from())), typeNumbers.get(index(arc.to())))
                    .onlyEnforceIf(chosen);
        }
        if (arc.types().size() < flags.size()) {
            model.addBoolOr(arc.types().stream().<Literal>map(flags::get).toList())
                    .onlyEnforceIf(chosen);
        }
        return chosen;
    }

    private void addMove(Seat seat, Move move) {
        seat.out.add(move);
        move.to().in.add(move.chosen());
        Arc arc = move.arc();
        List<Leg> legs = arc.legs();
        int cut = arc.early().legs().size() + 1;
        for (int i = 0; i < meters.size(); i++) {
            ToLongFunction<List<Leg>> along = meters.get(i).along();
            long own = along.applyAsLong(legs.subList(0, 1));
            IntVar before = seat.readings.get(i);
            IntVar after = move.to().readings.get(i);
            if (arc.depot() == null) {
                model.addGreaterOrEqual(after, LinearExpr.affine(before, 1, along.applyAsLong(legs) - own))
                        .onlyEnforceIf(move.chosen());
            } else if (arc.runsEmpty()) {
                LinearExpr atDepot = LinearExpr.affine(before, 1, along.applyAsLong(legs.subList(0, cut)) - own);
                model.addLessOrEqual(atDepot, limit(meters.get(i), seat.train)).onlyEnforceIf(move.chosen());
                model.addGreaterOrEqual(after, along.applyAsLong(legs.subList(cut, legs.size())))
                        .onlyEnforceIf(move.chosen());
            }
        }
        if (homeMatters) {
            model.addEquality(seat.home, move.to().home).onlyEnforceIf(move.chosen());
            if (arc.depot() != null) {
                model.addEquality(seat.home, scenario.depots().indexOf(arc.depot()))
                        .onlyEnforceIf(move.chosen());
            }
        }
    }

    private void addRoom() {
        Map<Depot, LinearExprBuilder> inspections = new HashMap<>();
        Map<String, LinearExprBuilder> nights = new HashMap<>();
        for (Seat seat : allSeats()) {
            for (Move move : seat.out) {
                Depot depot = move.arc().depot();
                if (depot != null) {
                    inspections
                            .computeIfAbsent(depot, unused -> LinearExpr.newBuilder())
                            .add(move.chosen());
                }
                List<Leg> legs = move.arc().legs();
                for (int i = 0; i + 1 < legs.size(); i++) {
                    if (depot == null || i != move.arc().early().legs().size()) {
                        nights.computeIfAbsent(legs.get(i).to(), unused -> LinearExpr.newBuilder())
                                .addTerm(
                                        move.chosen(),
                                        Connection.nightsBetween(
                                                legs.get(i).end(),
                                                legs.get(i + 1).start()));
                    }
                }
            }
        }
        for (Depot depot : scenario.depots()) {
            atMost(inspections.get(depot), depot.level1PerNight());
        }
        for (Station station : scenario.stations()) {
            atMost(nights.get(station.name()), station.overnightUnits());
        }
    }

    private void atMost(@Nullable LinearExprBuilder sum, @Nullable Integer most) {
        if (sum != null && most != null) {
            model.addLessOrEqual(sum, most);
        }
    }

    private void addFleets() {
        for (int type = 0; type < types.size(); type++) {
            Integer fleet = scenario.fleet(types.get(type)).orElse(null);
            LinearExprBuilder units = LinearExpr.newBuilder();
            for (Seat seat : fleet == null ? List.<Seat>of() : allSeats()) {
                BoolVar ofType = typesOf(seat.train).get(type);
                if (ofType != null) {
                    LinearExprBuilder days = LinearExpr.newBuilder();
                    seat.out.forEach(
                            move -> days.addTerm(move.chosen(), move.arc().days()));
                    IntVar counted = model.newIntVar(0, MOST_DAYS, "");
                    model.addGreaterOrEqual(counted, days).onlyEnforceIf(ofType);
                    units.add(counted);
                }
            }
            atMost(units, fleet);
        }
    }

    private void addLink(Link link) {
        LinearExprBuilder made = LinearExpr.newBuilder();
        seats.get(index(link.train())).stream()
                .flatMap(seat -> seat.out.stream())
                .filter(move -> move.arc().to().equals(link.next()))
                .forEach(move -> made.add(move.chosen()));
        model.addEquality(made, link.kind() == Link.Kind.REQUIRED ? link.units() : 0);
    }

    private void addObjective() {
        double unitWorthKm = scenario.rules().unitWorthKm();
        LinearExprBuilder objective = LinearExpr.newBuilder();
        for (Seat seat : allSeats()) {
            for (Move move : seat.out) {
                Arc arc = move.arc();
                long cost = Math.round(COST_STEPS_A_KM * (arc.days() * unitWorthKm + arc.emptyKm()));
                objective.addTerm(move.chosen(), cost * costWeight + (arc.depot() == null ? 0 : 1));
            }
        }
        model.minimize(objective);
    }

    /** The cost in a value of the objective. */
    double cost(double objective) {
        return Math.floor(objective / costWeight) / COST_STEPS_A_KM;
    }

    Plan plan(Predicate<BoolVar> isTrue) {
        Map<Seat, Move> taken = new LinkedHashMap<>();
        allSeats()
                .forEach(seat -> taken.put(
                        seat,
                        seat.out.stream()
                                .filter(move -> isTrue.test(move.chosen()))
                                .findFirst()
                                .orElseThrow()));
        List<Circuit> circuits = new ArrayList<>();
        while (!taken.isEmpty()) {
            Seat first = taken.keySet().iterator().next();
            int type = typesOf(first.train).entrySet().stream()
                    .filter(flag -> isTrue.test(flag.getValue()))
                    .findFirst()
                    .orElseThrow()
                    .getKey();
            List<Circuit.Step> steps = new ArrayList<>();
            for (Move move = taken.remove(first); move != null; move = taken.remove(move.to())) {
                addSteps(move.arc(), steps);
            }
            circuits.add(new Circuit(types.get(type), steps));
        }
        return Circuit.plan(PlanPeriod.DAY, circuits);
    }

    private void addSteps(Arc arc, List<Circuit.Step> steps) {
        List<Leg> legs = arc.legs();
        for (int i = 0; i + 1 < legs.size(); i++) {
            Depot depot = i == arc.early().legs().size() ? arc.depot() : null;
            int days = legs.get(i + 1).day() - legs.get(i).day();
            steps.add(new Circuit.Step(
                    legs.get(i),
                    days,
                    scenario.plansMaintenance() ? depot != null : days > 0,
                    depot == null ? null : depot.name()));
        }
    }
}
