package org.jiaolu.solve.compact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Steps 1 to 3 for the trains of one type: at each station, the shifted diagonal gives every arrival its departure.
 * Required links are made first, and the day's last arrivals at a station with units to spare run on empty.
 */
final class Diagonals {
    private final Scenario scenario;
    private final EmptyRunGraph routes;
    private final @Nullable String type;
    private final List<UnitLeg> duties = new ArrayList<>();
    private final Set<UnitLeg> led = new HashSet<>();
    private final List<ConnectionMatrix> matrices = new ArrayList<>();
    private int unitsMoved;

    Diagonals(Scenario scenario, EmptyRunGraph routes, @Nullable String type, List<Train> trains) {
        this.scenario = scenario;
        this.routes = routes;
        this.type = type;
        for (Train train : trains) {
            for (int unit = 0; unit < train.units(); unit++) {
                duties.add(new UnitLeg(scenario, Leg.of(1, train), train, type));
            }
        }
        makeRequiredLinks();
        addEmptyRuns();
        assign();
    }

    List<UnitLeg> duties() {
        return duties;
    }

    List<ConnectionMatrix> matrices() {
        return matrices;
    }

    /** How many units run empty to balance the stations. */
    int unitsMoved() {
        return unitsMoved;
    }

    private void makeRequiredLinks() {
        Map<Train, List<UnitLeg>> arriving = new HashMap<>();
        Map<Train, List<UnitLeg>> leaving = new HashMap<>();
        for (UnitLeg duty : duties) {
            arriving.computeIfAbsent(duty.lastTrain, unused -> new ArrayList<>())
                    .add(duty);
            leaving.computeIfAbsent(duty.lastTrain, unused -> new ArrayList<>()).add(duty);
        }
        for (Link link : scenario.links().stream().distinct().toList()) {
            List<UnitLeg> in = arriving.getOrDefault(link.train(), List.of());
            List<UnitLeg> out = leaving.getOrDefault(link.next(), List.of());
            int units = link.kind() == Link.Kind.REQUIRED ? link.units() : 0;
            for (int unit = 0; unit < units && !in.isEmpty() && !out.isEmpty(); unit++) {
                List<EmptyRun> route =
                        routes.shortest(link.train().to(), link.next().from());
                fix(runOn(in.remove(0), route), out.remove(0));
            }
        }
    }

    /** Sends the unit along a route as soon as it can leave, and returns its last duty. */
    private UnitLeg runOn(UnitLeg train, List<EmptyRun> route) {
        UnitLeg last = train;
        for (Leg run : routes.after(train.leg, route)) {
            UnitLeg empty = train.emptyRunAfter(scenario, run);
            duties.add(empty);
            fix(last, empty);
            last = empty;
        }
        return last;
    }

    private void fix(UnitLeg duty, UnitLeg next) {
        duty.link(next);
        duty.fixed = true;
        led.add(next);
    }

    private Map<String, List<UnitLeg>> arrivals() {
        return byStation(duties.stream().filter(duty -> !duty.fixed).toList(), Leg::to);
    }

    private Map<String, List<UnitLeg>> departures() {
        return byStation(duties.stream().filter(duty -> !led.contains(duty)).toList(), Leg::from);
    }

    private static Map<String, List<UnitLeg>> byStation(List<UnitLeg> open, Function<Leg, String> station) {
        return open.stream()
                .collect(Collectors.groupingBy(
                        duty -> station.apply(duty.leg), LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    private void addEmptyRuns() {
        Map<String, List<UnitLeg>> arrivals = arrivals();
        Map<String, Integer> surplus = new LinkedHashMap<>();
        arrivals.forEach((station, open) -> {
            surplus.put(station, open.size());
            open.sort(Comparator.comparingInt(
                    duty -> Math.floorMod(duty.leg.arrival() - Connection.NIGHT_COUNT, Times.DAY)));
        });
        departures().forEach((station, open) -> surplus.merge(station, -open.size(), Integer::sum));
        for (List<EmptyRun> route : EmptyFlow.routes(scenario, surplus)) {
            List<UnitLeg> spare =
                    Objects.requireNonNull(arrivals.get(route.get(0).from()));
            runOn(spare.remove(spare.size() - 1), route);
            unitsMoved++;
        }
    }

    private void assign() {
        Map<String, List<UnitLeg>> arrivals = arrivals();
        Map<String, List<UnitLeg>> departures = departures();
        List<UnitLeg> stranded = new ArrayList<>();
        List<UnitLeg> unserved = new ArrayList<>();
        for (String station : scenario.timetable().stations()) {
            List<UnitLeg> rows = sorted(arrivals.get(station), ConnectionMatrix.BY_ARRIVAL);
            List<UnitLeg> columns = sorted(departures.get(station), ConnectionMatrix.BY_DEPARTURE);
            for (Pool pool : pools(station, rows, columns)) {
                matrices.add(pool.matrix());
                follow(pool, stranded);
            }
            columns.stream().filter(duty -> !led.contains(duty)).forEach(unserved::add);
        }
        closeGaps(stranded, unserved);
    }

    /** A matrix, and the duties of its rows and columns. */
    private record Pool(ConnectionMatrix matrix, List<UnitLeg> rows, List<UnitLeg> columns) {}

    /** Coupled trains get a matrix of their own where they balance and the time to split them would cost a unit. */
    private List<Pool> pools(String station, List<UnitLeg> rows, List<UnitLeg> columns) {
        if (rows.isEmpty() && columns.isEmpty()) {
            return List.of();
        }
        Pool all = pool(station, rows, columns, duty -> true);
        Pool singles = pool(station, rows, columns, duty -> duty.leg.units() == 1);
        Pool pairs = pool(station, rows, columns, duty -> duty.leg.units() > 1);
        boolean saves =
                singles.matrix().shift() + pairs.matrix().shift() < all.matrix().shift();
        return pairs.matrix().balanced() && saves ? List.of(singles, pairs) : List.of(all);
    }

    private Pool pool(String station, List<UnitLeg> arriving, List<UnitLeg> leaving, Predicate<UnitLeg> belongs) {
        List<UnitLeg> rows = arriving.stream().filter(belongs).toList();
        List<UnitLeg> columns = leaving.stream().filter(belongs).toList();
        return new Pool(new ConnectionMatrix(scenario, station, type, legs(rows), legs(columns)), rows, columns);
    }

    private void follow(Pool pool, List<UnitLeg> stranded) {
        for (int row = 0; row < pool.rows().size(); row++) {
            int column = pool.matrix().diagonal(row);
            if (column == ConnectionMatrix.NONE) {
                stranded.add(pool.rows().get(row));
            } else {
                UnitLeg next = pool.columns().get(column % pool.columns().size());
                pool.rows().get(row).link(next);
                led.add(next);
            }
        }
    }

    /** What no empty run could balance is joined all the same, through a depot where one serves both stations. */
    private void closeGaps(List<UnitLeg> stranded, List<UnitLeg> unserved) {
        List<UnitLeg> rest = new ArrayList<>();
        for (UnitLeg in : stranded) {
            unserved.stream()
                    .filter(out -> scenario.depots().stream()
                            .anyMatch(depot -> depot.serves(in.leg.to()) && depot.serves(out.leg.from())))
                    .findFirst()
                    .ifPresentOrElse(
                            out -> {
                                in.link(out);
                                unserved.remove(out);
                            },
                            () -> rest.add(in));
        }
        for (int i = 0; i < rest.size(); i++) {
            rest.get(i).link(unserved.get(i));
        }
    }

    private static List<UnitLeg> sorted(@Nullable List<UnitLeg> open, Comparator<Leg> order) {
        return open == null
                ? List.of()
                : open.stream()
                        .sorted(Comparator.comparing(duty -> duty.leg, order))
                        .toList();
    }

    private static List<Leg> legs(List<UnitLeg> open) {
        return open.stream().map(duty -> duty.leg).toList();
    }
}
