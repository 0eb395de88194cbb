package org.jiaolu.solve.compact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;

/**
 * Gives each train one type, since the published method knows only one. {@link TypeSearch} makes a first choice. Then
 * paths of trains move between two types for as long as that brings arrivals and departures closer to balance.
 */
final class TypeChoice {
    private record TypeAtStation(String type, String station) {}

    /** A train that a path takes from one station, in its own direction or against it. */
    private record Hop(Train train, String from, String to) {}

    private final Map<Train, List<String>> allowed = new LinkedHashMap<>();
    private final Map<Train, String> chosen = new HashMap<>();
    private final Map<TypeAtStation, Integer> surplus = new HashMap<>();

    private TypeChoice() {}

    /** Empty where the scenario has no types. */
    static Map<Train, String> of(Scenario scenario) {
        if (scenario.typeNames().isEmpty()) {
            return Map.of();
        }
        TypeChoice choice = new TypeChoice();
        choice.narrow(scenario);
        TypeSearch.choose(scenario, choice.allowed).forEach(choice::assign);
        choice.balance();
        return choice.chosen;
    }

    /** Leaves out types that no depot maintains, that none are owned of or that cannot seat a train, and gives linked trains one type. */
    private void narrow(Scenario scenario) {
        List<String> usable = scenario.typeNames().stream()
                .filter(type -> scenario.fleet(type).orElse(1) > 0)
                .filter(type -> !scenario.plansMaintenance()
                        || scenario.depots().stream().anyMatch(depot -> depot.maintains(type)))
                .toList();
        for (Train train : scenario.trains()) {
            allowed.put(train, common(train.types().isEmpty() ? scenario.typeNames() : train.types(), usable));
        }
        List<Link> required = scenario.links().stream().filter(Link::binds).toList();
        narrowAlong(required);
        for (Train train : scenario.trains()) {
            List<String> seating = allowed(train).stream()
                    .filter(type -> LeastFormation.units(scenario.formations(), train, type)
                            .isPresent())
                    .toList();
            if (!seating.isEmpty() && !seating.equals(allowed.put(train, seating))) {
                narrowAlong(required);
            }
        }
        for (Link link : required) {
            allowed.put(link.train(), allowed(link.train()).subList(0, 1));
            narrow(link.next(), link.train());
        }
    }

    private void narrowAlong(List<Link> links) {
        for (boolean narrowed = true; narrowed; ) {
            narrowed = false;
            for (Link link : links) {
                narrowed |= narrow(link.train(), link.next()) || narrow(link.next(), link.train());
            }
        }
    }

    private boolean narrow(Train train, Train linked) {
        List<String> both = common(allowed(train), allowed(linked));
        return !both.equals(allowed.put(train, both));
    }

    private List<String> allowed(Train train) {
        return allowed.getOrDefault(train, List.of());
    }

    /** Those of the types that are also wanted; all of them where none is. */
    private static List<String> common(List<String> types, List<String> wanted) {
        List<String> both = types.stream().filter(wanted::contains).sorted().toList();
        return both.isEmpty() ? types : both;
    }

    private void assign(Train train, String type) {
        String old = chosen.put(train, type);
        if (old != null) {
            count(train, old, -train.units());
        }
        count(train, type, train.units());
    }

    private void count(Train train, String type, int units) {
        surplus.merge(new TypeAtStation(type, train.to()), units, Integer::sum);
        surplus.merge(new TypeAtStation(type, train.from()), -units, Integer::sum);
    }

    /** Trains of one size that may move between two types. */
    private record TypePair(String one, String other, int units) {}

    private void balance() {
        Map<TypePair, Map<String, List<Train>>> pairs = new LinkedHashMap<>();
        List<String> inUse = chosen.values().stream().distinct().sorted().toList();
        allowed.forEach((train, types) -> {
            List<String> open = common(types, inUse);
            for (String one : open) {
                for (String other : open) {
                    if (!one.equals(other)) {
                        Map<String, List<Train>> atStation = pairs.computeIfAbsent(
                                new TypePair(one, other, train.units()), unused -> new LinkedHashMap<>());
                        atStation
                                .computeIfAbsent(train.from(), unused -> new ArrayList<>())
                                .add(train);
                        atStation
                                .computeIfAbsent(train.to(), unused -> new ArrayList<>())
                                .add(train);
                    }
                }
            }
        });
        for (boolean moved = true; moved; ) {
            moved = false;
            for (var pair : pairs.entrySet()) {
                for (String station : pair.getValue().keySet()) {
                    while (movePath(pair.getKey(), pair.getValue(), station)) {
                        moved = true;
                    }
                }
            }
        }
    }

    /** By how much a station comes closer to balance with {@code units} more of one type and as many fewer of the other. */
    private int gain(TypePair pair, String station, int units) {
        int one = surplus.getOrDefault(new TypeAtStation(pair.one(), station), 0);
        int other = surplus.getOrDefault(new TypeAtStation(pair.other(), station), 0);
        return Math.abs(one) + Math.abs(other) - Math.abs(one + units) - Math.abs(other - units);
    }

    /** A breadth-first search along the first type's trains and against the other's; all on the path change type. */
    private boolean movePath(TypePair pair, Map<String, List<Train>> atStation, String start) {
        int startGain = gain(pair, start, pair.units());
        Map<String, Hop> reachedBy = new HashMap<>();
        Deque<String> queue = new ArrayDeque<>(List.of(start));
        while (startGain > 0 && !queue.isEmpty()) {
            String station = queue.remove();
            if (!station.equals(start) && startGain + gain(pair, station, -pair.units()) > 0) {
                for (Hop hop = reachedBy.get(station); hop != null; hop = reachedBy.get(hop.from())) {
                    assign(hop.train(), pair.one().equals(chosen.get(hop.train())) ? pair.other() : pair.one());
                }
                return true;
            }
            for (Train train : atStation.getOrDefault(station, List.of())) {
                boolean along = train.from().equals(station);
                Hop hop = new Hop(train, station, along ? train.to() : train.from());
                if (Objects.equals(chosen.get(train), along ? pair.one() : pair.other())
                        && !hop.to().equals(start)
                        && reachedBy.putIfAbsent(hop.to(), hop) == null) {
                    queue.add(hop.to());
                }
            }
        }
        return false;
    }
}
