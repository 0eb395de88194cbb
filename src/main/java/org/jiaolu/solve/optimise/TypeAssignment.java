package org.jiaolu.solve.optimise;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jiaolu.assess.Connection;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.Composition;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Links;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.Transfer;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * Chooses one type for each train that has a choice, so that every type balances at every station with few units.
 *
 * <p>It is a CP-SAT model of the types alone: a flow of each type along each station's period, in which no stock falls
 * below zero. Which unit takes which train does not appear, nor does maintenance. The plan's empty runs take part as
 * trains of any type. It first asks for no more units than if all types were one, which leaves so little freedom that
 * propagation all but settles it. Failing that, it minimises the further units and the units left in the wrong place,
 * and where types differ in worth it does that at once, with their worth too.
 */
final class TypeAssignment {
    /** At one station. It only gives the variables a range. */
    private static final int MOST_EXTRA_UNITS = 20;

    // What the model with slack counts against each unit. One over a fleet breaks a rule, so it is worst.
    private static final int MISPLACED_UNIT = 50;
    private static final int FURTHER_UNIT = 2 * MISPLACED_UNIT;
    private static final int UNIT_OVER_FLEET = 2 * FURTHER_UNIT;

    /** A train, or a unit's empty runs between two trains. {@code lead} is {@code NO_RUN} for those. */
    record Trip(int lead, int units, Map<Composition, BoolVar> choice) {
        LinearExpr unitsOf(IndexedType type) {
            LinearExprBuilder sum = LinearExpr.newBuilder();
            choice.forEach((composition, taken) -> sum.addTerm(taken, composition.count(type)));
            return sum.build();
        }
    }

    /** Times count from the moment of the night's count. */
    private record Event(Trip trip, int sign, int time) {}

    private final WorkingPlan plan;
    private final IndexedScenario network;
    private final Cluster cluster;
    private final boolean slack;
    private final CpModel model = new CpModel();
    private final List<Trip> trips = new ArrayList<>();
    private final Map<Integer, List<Event>> eventsAt = new TreeMap<>();
    private final Map<IndexedType, LinearExprBuilder> fleets = new LinkedHashMap<>();
    private final LinearExprBuilder waste = LinearExpr.newBuilder();

    private TypeAssignment(WorkingPlan plan, Cluster cluster, int[] present, boolean slack) {
        this.plan = plan;
        this.cluster = cluster;
        this.slack = slack;
        network = plan.network();
        cluster.types().forEach(type -> fleets.put(type, LinearExpr.newBuilder()));
        cluster.runs().forEach(run -> addTrips(run, plan.transfer(run.id()), present));
        eventsAt.values().forEach(this::addStation);
        addLinks();
        fleets.forEach((type, units) -> {
            waste.addTerm(units.build(), Math.round(FURTHER_UNIT * (type.worthKm() / cluster.leastWorthKm() - 1)));
            if (type.fleet() != IndexedScenario.UNLIMITED) {
                model.addLessOrEqual(
                        units.addTerm(slackVariable(network.runCount(), UNIT_OVER_FLEET), -1), type.fleet());
            }
        });
        if (slack) {
            model.minimize(waste);
        }
    }

    /** Improves {@code present}, which has a type id for each run. OR-Tools must be loaded. */
    static void improve(WorkingPlan plan, Cluster cluster, int[] present, BooleanSupplier stop) {
        if (!cluster.worthDiffers() && new TypeAssignment(plan, cluster, present, false).solve(present, stop)) {
            return;
        }
        if (!stop.getAsBoolean()) {
            new TypeAssignment(plan, cluster, present, true).solve(present, stop);
        }
    }

    private IntVar slackVariable(int most, int weight) {
        IntVar variable = model.newIntVar(0, slack ? most : 0, "");
        waste.addTerm(variable, weight);
        return variable;
    }

    private void addTrips(Run run, Transfer transfer, int[] present) {
        int free = run.arrival() + network.turns().leastAfter(run);
        if (run.id() == run.lead()) {
            Trip train = new Trip(
                    run.id(),
                    run.units(),
                    choice(network.compositions(run), Arrays.copyOfRange(present, run.id(), run.endOfFormation())));
            add(train, run.from(), run.departure(), run.to(), free);
        }
        int to = transfer.next().from();
        if (run.to() != to) {
            int spare = transfer.stay().inspects()
                    ? 0
                    : transfer.staySeconds() - network.turns().betweenEmptyRuns(to, present[run.id()]);
            int ready = Math.max(free + 1, run.arrival() + transfer.seconds() - spare);
            List<Composition> anyType = cluster.types().stream()
                    .map(type -> new Composition(List.of(type)))
                    .toList();
            add(new Trip(IndexedScenario.NO_RUN, 1, choice(anyType, present[run.id()])), run.to(), free, to, ready);
        }
    }

    /** A type that no depot maintains is no choice, unless there is no other. */
    private Map<Composition, BoolVar> choice(List<Composition> listed, int... present) {
        List<Composition> maintained = listed.stream()
                .filter(composition -> composition.units().stream()
                        .allMatch(type -> network.depots().stream().anyMatch(depot -> depot.maintains(type.id()))))
                .toList();
        List<Integer> hinted = Arrays.stream(present).sorted().boxed().toList();
        Map<Composition, BoolVar> choice = new LinkedHashMap<>();
        for (Composition composition : maintained.isEmpty() ? listed : maintained) {
            BoolVar taken = model.newBoolVar("");
            model.addHint(
                    taken,
                    composition.units().stream()
                                    .map(IndexedType::id)
                                    .sorted()
                                    .toList()
                                    .equals(hinted)
                            ? 1
                            : 0);
            choice.put(composition, taken);
        }
        model.addExactlyOne(choice.values().toArray(BoolVar[]::new));
        return choice;
    }

    private void add(Trip trip, int from, int departure, int to, int ready) {
        int leaves = departure - Connection.NIGHT_COUNT;
        int comes = ready - Connection.NIGHT_COUNT;
        int period = network.period().seconds();
        trips.add(trip);
        eventsAt.computeIfAbsent(from, s -> new ArrayList<>()).add(new Event(trip, -1, Math.floorMod(leaves, period)));
        eventsAt.computeIfAbsent(to, s -> new ArrayList<>()).add(new Event(trip, 1, Math.floorMod(comes, period)));
        int nights = Math.floorDiv(comes, period) - Math.floorDiv(leaves, period);
        fleets.forEach((type, units) -> units.addTerm(trip.unitsOf(type), nights));
    }

    /** Linked trains have as many units of one type as the link passes on. */
    private void addLinks() {
        Map<Integer, Trip> byLead = new LinkedHashMap<>();
        trips.stream()
                .filter(trip -> trip.lead() != IndexedScenario.NO_RUN)
                .forEach(trip -> byLead.put(trip.lead(), trip));
        byLead.forEach((lead, trip) -> {
            for (Links.Binding binding : network.links().bindings(network.run(lead))) {
                Trip next = byLead.get(binding.next().id());
                if (next != null) {
                    Trip fewer = trip.units() <= next.units() ? trip : next;
                    Trip more = trip.units() <= next.units() ? next : trip;
                    cluster.types().forEach(type -> model.addLessOrEqual(fewer.unitsOf(type), more.unitsOf(type)));
                }
            }
        });
    }

    /** The plan's empty runs leave the stock at once, so the trains before them are not held in it. */
    private ShortTurns shortTurns(List<Event> events) {
        List<Event> ofTrains = events.stream()
                .filter(event -> event.trip().lead() != IndexedScenario.NO_RUN)
                .toList();
        return new ShortTurns(
                network,
                cluster,
                model,
                ofTrains.stream()
                        .filter(event -> event.sign() > 0)
                        .map(Event::trip)
                        .filter(this::staysAtStation)
                        .toList(),
                ofTrains.stream()
                        .filter(event -> event.sign() < 0)
                        .map(Event::trip)
                        .toList());
    }

    private boolean staysAtStation(Trip trip) {
        return IntStream.range(trip.lead(), trip.lead() + trip.units())
                .allMatch(run ->
                        plan.transfer(run).next().from() == network.run(run).to());
    }

    private void addStation(List<Event> events) {
        events.sort(Comparator.comparingInt(Event::time).thenComparingInt(event -> -event.sign()));
        int pooled = 0;
        int lowest = 0;
        for (Event event : events) {
            pooled += event.sign() * event.trip().units();
            lowest = Math.min(lowest, pooled);
        }
        IntVar extra = slackVariable(MOST_EXTRA_UNITS, FURTHER_UNIT);
        List<IntVar> morning = stocks(-lowest, extra);
        List<IntVar> stocks = morning;
        int standing = -lowest;
        int from = 0;
        Map<Integer, Map<IndexedType, LinearExprBuilder>> held =
                shortTurns(events).held();
        for (int i = 0; i < events.size(); i++) {
            standing += events.get(i).sign() * events.get(i).trip().units();
            int time = events.get(i).time();
            boolean last = i == events.size() - 1;
            Map<IndexedType, LinearExprBuilder> staying = last
                            || events.get(i + 1).time() > time
                    ? held.getOrDefault(
                            (time + Connection.NIGHT_COUNT) % network.period().seconds(), Map.of())
                    : Map.of();
            // A stock can be at its lowest only where departures give way to arrivals.
            if (last
                    || !staying.isEmpty()
                    || events.get(i).sign() < events.get(i + 1).sign()) {
                List<IntVar> after = stocks(standing, extra);
                carry(stocks, events.subList(from, i + 1), after);
                staying.forEach((type, units) ->
                        model.addLessOrEqual(units, after.get(cluster.types().indexOf(type))));
                stocks = after;
                from = i + 1;
            }
        }
        int misplaced = cluster.worthDiffers() ? UNIT_OVER_FLEET : MISPLACED_UNIT;
        for (int type = 0; type < stocks.size(); type++) {
            LinearExprBuilder overnight = LinearExpr.newBuilder().add(stocks.get(type));
            overnight.add(slackVariable(events.size(), misplaced)).addTerm(slackVariable(events.size(), misplaced), -1);
            model.addEquality(overnight, morning.get(type));
            fleets.getOrDefault(cluster.types().get(type), waste).add(morning.get(type));
        }
    }

    /** A stock for each type, which together are the pooled stock and the station's further units. */
    private List<IntVar> stocks(int pooled, IntVar extra) {
        List<IntVar> stocks = cluster.types().stream()
                .map(type -> model.newIntVar(0, pooled + (slack ? MOST_EXTRA_UNITS : 0L), ""))
                .toList();
        model.addEquality(
                LinearExpr.newBuilder().addSum(stocks.toArray(IntVar[]::new)).addTerm(extra, -1), pooled);
        return stocks;
    }

    private void carry(List<IntVar> before, List<Event> events, List<IntVar> after) {
        for (int type = 0; type < before.size(); type++) {
            LinearExprBuilder sum = LinearExpr.newBuilder().add(before.get(type));
            for (Event event : events) {
                sum.addTerm(event.trip().unitsOf(cluster.types().get(type)), event.sign());
            }
            model.addEquality(sum, after.get(type));
        }
    }

    private boolean solve(int[] present, BooleanSupplier stop) {
        CpSolver solver = OrTools.repeatableSolver(
                1 + Tuning.TYPE_WORK_A_RUN * cluster.runs().size());
        solver.getParameters().setLinearizationLevel(slack ? 1 : 0);
        if (!OrTools.solves(solver, model, stop)) {
            return false;
        }
        for (Trip trip : trips) {
            trip.choice().forEach((composition, taken) -> {
                if (trip.lead() != IndexedScenario.NO_RUN && solver.booleanValue(taken)) {
                    IntStream.range(0, trip.units())
                            .forEach(unit -> present[trip.lead() + unit] =
                                    composition.units().get(unit).id());
                }
            });
        }
        return true;
    }
}
