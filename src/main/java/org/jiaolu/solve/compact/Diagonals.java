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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.EmptyFlow;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Steps 1 to 3 for the trains of one type: at each station, the shifted diagonal gives every arrival its departure.
 * Through and required links are made first, and the day's last arrivals at a station with units to spare run on empty.
 */
final class Diagonals {
    private final Scenario scenario;
    private final EmptyRunGraph routes;
    private final @Nullable String type;
    private final List<UnitLeg> unitLegs = new ArrayList<>();
    private final Set<UnitLeg> led = new HashSet<>();
    private final List<ConnectionMatrix> matrices = new ArrayList<>();
    private int unitsMoved;

    Diagonals(Scenario scenario, EmptyRunGraph routes, @Nullable String type, List<Train> trains) {
        this.scenario = scenario;
        this.routes = routes;
        this.type = type;
        for (Train train : trains) {
            for (int unit = 0; unit < train.units(); unit++) {
                unitLegs.add(new UnitLeg(scenario, Leg.of(1, train), train, type));
            }
        }
        makeLinks();
        addEmptyRuns();
        assign();
    }

    List<UnitLeg> unitLegs() {
        return unitLegs;
    }

    List<ConnectionMatrix> matrices() {
        return matrices;
    }

    /** How many units run empty to balance the stations. */
    int unitsMoved() {
        return unitsMoved;
    }

    private void makeLinks() {
        Map<Train, List<UnitLeg>> arriving = new HashMap<>();
        Map<Train, List<UnitLeg>> leaving = new HashMap<>();
        for (UnitLeg unitLeg : unitLegs) {
            arriving.computeIfAbsent(unitLeg.lastTrain, unused -> new ArrayList<>())
                    .add(unitLeg);
            leaving.computeIfAbsent(unitLeg.lastTrain, unused -> new ArrayList<>())
                    .add(unitLeg);
        }
        List<Link> links = scenario.links().stream()
                .filter(Link::binds)
                .sorted(Comparator.comparing(link -> link.kind() != Link.Kind.THROUGH))
                .toList();
        Set<List<Train>> made = new HashSet<>();
        for (Link link : links) {
            List<UnitLeg> in = arriving.getOrDefault(link.train(), List.of());
            List<UnitLeg> out = leaving.getOrDefault(link.next(), List.of());
            int units = made.add(List.of(link.train(), link.next())) ? link.units() : 0;
            for (int unit = 0; unit < units && !in.isEmpty() && !out.isEmpty(); unit++) {
                List<EmptyRun> route =
                        routes.shortest(link.train().to(), link.next().from());
                fix(runOn(in.remove(0), route), out.remove(0));
            }
        }
    }

    /** Sends the unit along a route as soon as it can leave, and returns its last leg. */
    private UnitLeg runOn(UnitLeg train, List<EmptyRun> route) {
        UnitLeg last = train;
        for (Leg run : routes.after(train.leg, route, type, train.leg.units() > 1)) {
            UnitLeg empty = train.emptyRunAfter(scenario, run);
            unitLegs.add(empty);
            fix(last, empty);
            last = empty;
        }
        return last;
    }

    private void fix(UnitLeg unitLeg, UnitLeg next) {
        unitLeg.link(next);
        unitLeg.fixed = true;
        led.add(next);
    }

    private Map<String, List<UnitLeg>> arrivals() {
        return byStation(unitLegs.stream().filter(unitLeg -> !unitLeg.fixed).toList(), Leg::to);
    }

    private Map<String, List<UnitLeg>> departures() {
        return byStation(
                unitLegs.stream().filter(unitLeg -> !led.contains(unitLeg)).toList(), Leg::from);
    }

    private static Map<String, List<UnitLeg>> byStation(List<UnitLeg> open, Function<Leg, String> station) {
        return open.stream()
                .collect(Collectors.groupingBy(
                        unitLeg -> station.apply(unitLeg.leg),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
    }

    private void addEmptyRuns() {
        Map<String, List<UnitLeg>> arrivals = arrivals();
        Map<String, Integer> surplus = new LinkedHashMap<>();
        arrivals.forEach((station, open) -> {
            surplus.put(station, open.size());
            open.sort(Comparator.comparingInt(
                    unitLeg -> Math.floorMod(unitLeg.leg.arrival() - Connection.NIGHT_COUNT, Times.DAY)));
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
            for (StationLegs stationLegs : matrices(station, rows, columns)) {
                matrices.add(stationLegs.matrix());
                follow(stationLegs, stranded);
            }
            columns.stream().filter(unitLeg -> !led.contains(unitLeg)).forEach(unserved::add);
        }
        closeGaps(stranded, unserved);
    }

    /** A matrix, and the legs of its rows and columns. */
    private record StationLegs(ConnectionMatrix matrix, List<UnitLeg> rows, List<UnitLeg> columns) {}

    /** Coupled trains of each size get a matrix of their own where they balance and the time to split them would cost a unit. */
    private List<StationLegs> matrices(String station, List<UnitLeg> rows, List<UnitLeg> columns) {
        if (rows.isEmpty() && columns.isEmpty()) {
            return List.of();
        }
        StationLegs all = stationLegs(station, rows, columns, unitLeg -> true);
        List<StationLegs> bySize = IntStream.rangeClosed(1, Train.MOST_UNITS)
                .filter(size -> size == 1
                        || Stream.concat(rows.stream(), columns.stream())
                                .anyMatch(unitLeg -> unitLeg.leg.units() == size))
                .mapToObj(size -> stationLegs(station, rows, columns, unitLeg -> unitLeg.leg.units() == size))
                .toList();
        boolean saves = bySize.stream().mapToInt(each -> each.matrix().shift()).sum()
                < all.matrix().shift();
        return saves && bySize.stream().skip(1).allMatch(each -> each.matrix().balanced()) ? bySize : List.of(all);
    }

    private StationLegs stationLegs(
            String station, List<UnitLeg> arriving, List<UnitLeg> leaving, Predicate<UnitLeg> belongs) {
        List<UnitLeg> rows = arriving.stream().filter(belongs).toList();
        List<UnitLeg> columns = leaving.stream().filter(belongs).toList();
        return new StationLegs(new ConnectionMatrix(scenario, station, type, legs(rows), legs(columns)), rows, columns);
    }

    private void follow(StationLegs stationLegs, List<UnitLeg> stranded) {
        for (int row = 0; row < stationLegs.rows().size(); row++) {
            int column = stationLegs.matrix().diagonal(row);
            if (column == ConnectionMatrix.NONE) {
                stranded.add(stationLegs.rows().get(row));
            } else {
                UnitLeg next =
                        stationLegs.columns().get(column % stationLegs.columns().size());
                stationLegs.rows().get(row).link(next);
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
                        .sorted(Comparator.comparing(unitLeg -> unitLeg.leg, order))
                        .toList();
    }

    private static List<Leg> legs(List<UnitLeg> open) {
        return open.stream().map(unitLeg -> unitLeg.leg).toList();
    }
}
