package org.jiaolu.line.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.line.demand.Option.Served;
import org.jiaolu.text.Text;

/** Compares all-stop, zonal, skip-stop and express patterns on the longest route, in the peak hour. */
final class StoppingOptions {
    /** In a skip-stop pattern, so many stations alternate between two at which every train stops. */
    private static final int ALTERNATING_STATIONS = 4;

    private static final int MOST_STEPS = 60;

    private final Demand demand;
    private final Railway railway;
    private final Sizing peak;
    private final Route main;
    private final List<Route> others;
    private final Period allStop;
    private final List<Option> options = new ArrayList<>();
    private final List<Overtaking> overtakings = new ArrayList<>();

    StoppingOptions(Demand demand, Loads loads, Sizing peak, RouteOptions routes) {
        this.demand = demand;
        this.peak = peak;
        railway = demand.railway();
        Route longest = routes.fullLength().stream()
                .max(Comparator.comparingInt(route -> route.stations().size()))
                .orElseThrow();
        main = new Route(longest.name(), longest.stations());
        others = routes.fullLength().stream()
                .filter(route -> !route.stations().equals(main.stations()))
                .toList();
        allStop = peak.service(with(main));
        options.add(
                Option.measure(Text.of("All-stop", "站站停车"), railway, with(main), List.of(new Served(peak, allStop))));

        routes.shortTurns().stream()
                .filter(route -> route.liesWithin(main) && !onTheWay(route).isEmpty())
                .findFirst()
                .ifPresent(this::addZonal);
        addSkipStop();
        addExpress(loads);
    }

    List<Option> options() {
        return options;
    }

    List<Overtaking> overtakings() {
        return overtakings;
    }

    private List<Route> with(Route... own) {
        return Stream.concat(Stream.of(own), others.stream()).toList();
    }

    private List<String> onTheWay(Route route) {
        return route.stations().subList(1, route.stations().size() - 1);
    }

    private Route passing(String mark, List<String> stations) {
        return new Route(main.name() + " " + mark, main.stations(), stations);
    }

    private void addZonal(Route shortTurn) {
        List<String> inside = onTheWay(shortTurn);
        Text name = Text.of("Zonal: long trains pass {0}", "区段停车：大交路通过 {0}", inside);
        add(name, new Route(shortTurn.name(), shortTurn.stations()), passing("*", inside), 1);
    }

    private void addSkipStop() {
        List<String> onlyA = new ArrayList<>();
        List<String> onlyB = new ArrayList<>();
        List<String> stations = onTheWay(main);
        for (int i = 0; i < stations.size(); i++) {
            int place = i % (ALTERNATING_STATIONS + 1);
            if (place < ALTERNATING_STATIONS) {
                (place % 2 == 0 ? onlyA : onlyB).add(stations.get(i));
            }
        }
        if (!onlyB.isEmpty()) {
            Text name = Text.of("Skip-stop: one train passes {0}, the next {1}", "跨站停车：交替通过 {0} 和 {1}", onlyB, onlyA);
            add(name, passing("A", onlyB), passing("B", onlyA), 1);
        }
    }

    private void addExpress(Loads loads) {
        double mean =
                main.stations().stream().mapToDouble(loads::using).average().orElse(0);
        List<String> passed = onTheWay(main).stream()
                .filter(station -> demand.majorStations().isEmpty()
                        ? loads.using(station) <= mean
                        : !demand.majorStations().contains(station))
                .toList();
        if (!passed.isEmpty()) {
            int locals = railway.rules().whole(LineRule.LOCALS_PER_EXPRESS);
            Text name = Text.of("Express: 1 train in {0} passes {1}", "快慢车：每 {0} 列中 1 列通过 {1}", locals + 1, passed);
            add(name, main, passing("*", passed), locals);
        }
    }

    /** Runs the two in the ratio {@code slowPerFast}:1, at least as often together as all-stop trains would. */
    private void add(Text name, Route slow, Route fast, int slowPerFast) {
        List<Route> routes = with(slow, fast);
        int least = Math.max(1, (allStop.pairs(main.name()) + slowPerFast) / (slowPerFast + 1));
        List<Period> candidates = IntStream.range(least, least + MOST_STEPS)
                .mapToObj(fastPairs -> {
                    Map<String, Integer> pairs = new LinkedHashMap<>();
                    pairs.put(slow.name(), fastPairs * slowPerFast);
                    pairs.put(fast.name(), fastPairs);
                    others.forEach(route -> pairs.put(route.name(), allStop.pairs(route.name())));
                    return new Period(allStop.start(), allStop.end(), pairs);
                })
                .toList();
        Optional<Period> carrying = peak.firstThatCarries(routes, candidates.stream());
        Period period = carrying.orElse(candidates.get(0));
        options.add(Option.measure(name, railway, routes, List.of(new Served(peak, period))));
        double interval = period.seconds() / (double) (period.pairs(slow.name()) + period.pairs(fast.name()));
        overtakings.add(Overtaking.test(name, railway, slow, fast, interval, slowPerFast));
    }
}
