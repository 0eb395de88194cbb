package org.jiaolu.bench.cpsat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.bench.cpsat.Arc.Trek;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.Window;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Lists the model's arcs: each on the first day that it is possible, and none that two trains alone rule out. Every arc
 * without an empty run is kept. Those with one grow with the square of the timetable, so on a large one each train keeps
 * only its cheapest, with and without an inspection.
 */
final class Arcs {
    private static final int EMPTY_ARCS_IN_ALL = 30_000;
    private static final int LEAST_EMPTY_ARCS_A_TRAIN = 10;
    private static final int NEAREST_DEPOT_STATIONS = 3;

    /** A way between a train and one station of a depot. */
    private record Access(Train train, Depot depot, String station, Trek trek) {}

    private final Scenario scenario;
    private final List<@Nullable String> types;
    private final Treks treks;
    private final Map<String, List<Train>> leaving;
    private final Map<String, List<Access>> exitsByDepot = new HashMap<>();
    private final Map<Train, List<Integer>> allowed = new HashMap<>();

    Arcs(Scenario scenario) {
        this.scenario = scenario;
        types = types(scenario);
        treks = new Treks(scenario);
        leaving = scenario.trains().stream().collect(Collectors.groupingBy(Train::from));
        for (Train train : scenario.trains()) {
            allowed.put(
                    train,
                    IntStream.range(0, types.size())
                            .filter(type -> train.allows(types.get(type)))
                            .boxed()
                            .toList());
            accesses(train, station -> treks.before(station, train))
                    .forEach(exit -> exitsByDepot
                            .computeIfAbsent(exit.depot().name(), unused -> new ArrayList<>())
                            .add(exit));
        }
    }

    static List<@Nullable String> types(Scenario scenario) {
        return scenario.typeNames().isEmpty() ? Collections.singletonList(null) : new ArrayList<>(scenario.typeNames());
    }

    List<Integer> allowed(Train train) {
        return allowed.getOrDefault(train, List.of());
    }

    List<Arc> from(Train train) {
        List<Arc> plain = new ArrayList<>();
        for (String station : scenario.timetable().stations()) {
            treks.after(train, station)
                    .ifPresent(trek -> leaving.getOrDefault(station, List.of())
                            .forEach(next -> connect(train, trek, next, plain)));
        }
        List<Arc> inspections = new ArrayList<>();
        for (Access entry : accesses(train, station -> treks.after(train, station))) {
            exitsByDepot
                    .getOrDefault(entry.depot().name(), List.of())
                    .forEach(exit -> inspect(entry, exit, inspections));
        }
        List<Arc> kept = new ArrayList<>();
        int emptyArcs = Math.max(
                LEAST_EMPTY_ARCS_A_TRAIN, EMPTY_ARCS_IN_ALL / scenario.trains().size());
        double kmASecond = scenario.rules().unitWorthKm() / Times.DAY;
        for (List<Arc> arcs : List.of(plain, inspections)) {
            arcs.stream().filter(arc -> !arc.runsEmpty()).forEach(kept::add);
            arcs.stream()
                    .filter(Arc::runsEmpty)
                    .sorted(Comparator.comparingDouble(arc -> arc.emptyKm()
                            + kmASecond * (arc.days() * Times.DAY + arc.to().departure())))
                    .limit(emptyArcs)
                    .forEach(kept::add);
        }
        return kept;
    }

    private List<Access> accesses(Train train, Function<String, Optional<Trek>> way) {
        List<Access> all = new ArrayList<>();
        for (Depot depot : scenario.depots()) {
            if (allowed(train).stream().anyMatch(type -> depot.maintains(types.get(type)))) {
                depot.accessSeconds()
                        .keySet()
                        .forEach(station ->
                                way.apply(station).ifPresent(trek -> all.add(new Access(train, depot, station, trek))));
            }
        }
        all.sort(Comparator.comparingDouble(access -> access.trek().km()));
        long direct =
                all.stream().filter(access -> access.trek().legs().isEmpty()).count();
        return all.stream().limit(Math.max(direct, NEAREST_DEPOT_STATIONS)).toList();
    }

    private void connect(Train train, Trek trek, Train next, List<Arc> arcs) {
        boolean direct = trek.legs().isEmpty();
        int spare = next.departure() - train.arrival() - trek.seconds();
        int days = days(treks.staySeconds(next.from(), next.units() > 1 || (direct && train.units() > 1)) - spare);
        addIfWithinLimits(train, trek, next, days, false, arcs);
        int daysTogether = days(treks.staySeconds(next.from(), false) - spare);
        if (direct && train.units() > 1 && next.units() > 1 && daysTogether < days) {
            addIfWithinLimits(train, trek, next, daysTogether, true, arcs);
        }
    }

    private void addIfWithinLimits(Train train, Trek trek, Train next, int days, boolean asPair, List<Arc> arcs) {
        List<Integer> common = new ArrayList<>();
        for (int type : allowed(train)) {
            Limits limits = scenario.limits(types.get(type));
            if (allowed(next).contains(type)
                    && (!scenario.plansMaintenance()
                            || (days * Times.DAY + next.arrival() - train.departure() <= limits.level1SpanSeconds()
                                    && scenario.km(Leg.of(1, train)) + trek.km() + scenario.km(Leg.of(1, next))
                                            <= limits.level1Km() + Limits.KM_SLACK))) {
                common.add(type);
            }
        }
        if (!common.isEmpty()) {
            arcs.add(new Arc(train, next, days, common, null, trek, Trek.NONE, asPair));
        }
    }

    /** Types whose inspections take different times may need different days, and so different arcs. */
    private void inspect(Access entry, Access exit, List<Arc> arcs) {
        Depot depot = entry.depot();
        Map<Integer, List<Integer>> typesByDays = new HashMap<>();
        for (int type : allowed(entry.train())) {
            if (allowed(exit.train()).contains(type) && depot.maintains(types.get(type))) {
                int work = scenario.limits(types.get(type)).level1WorkSeconds();
                int starts = scenario.window()
                        .earliestStart(
                                entry.train().arrival() + entry.trek().seconds() + depot.access(entry.station()), work);
                if (starts != Window.NEVER) {
                    int ready = starts
                            + work
                            + depot.access(exit.station())
                            + exit.trek().seconds();
                    typesByDays
                            .computeIfAbsent(days(ready - exit.train().departure()), unused -> new ArrayList<>())
                            .add(type);
                }
            }
        }
        typesByDays.forEach((days, common) ->
                arcs.add(new Arc(entry.train(), exit.train(), days, common, depot, entry.trek(), exit.trek(), false)));
    }

    private static int days(int secondsShort) {
        return Math.max(0, Times.daysUp(secondsShort));
    }
}
