package org.jiaolu.calendar.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jiaolu.model.TrainRun;
import org.jiaolu.solve.bound.NetworkSimplex;
import org.jspecify.annotations.Nullable;

/**
 * Joins the open legs of one pool into units' work, with the fewest units and then the fewest changed connections.
 *
 * <p>This is a least-cost flow of one unit from each arrival and into each departure, in which the roster's connections
 * cost nothing. One further node, the reserve, takes the arrivals that are left and gives further units. The flow knows
 * nothing of level-1 limits or of room, so {@link TurnChecks} goes through its
 * result and it is solved again with what that finds, until nothing is found. Where the first result holds, it is the
 * least over the pairs offered: every pair in a small pool, and in a large one those near in time.
 */
final class Reconnection {

    private static final int MOST_ROUNDS = 60;
    private static final int NEXT_AT_A_STATION = 12;

    /** For all arrivals and departures together that have lost their partner. */
    private static final int PAIRS_FOR_LOOSE_ENDS = 150_000;

    private static final int LEAST_FOR_A_LOOSE_END = 40;

    /** @param units each unit's connections, in order */
    record Result(List<List<ChosenTurn>> units, long cost, NightRoom room) {}

    private final WorkSetting setting;
    private final OpenLegs legs;
    private final OnwardWays ways;
    private final ConnectionCosts costs;
    private final List<Departure> byTime;
    private final List<Arrival> byArrival;

    /** For each arrival, the price of each departure that is offered to it. */
    private final List<Map<Departure, @Nullable Long>> offers = new ArrayList<>();

    private Reconnection(WorkSetting setting, OpenLegs legs, OnwardWays ways) {
        this.setting = setting;
        this.legs = legs;
        this.ways = ways;
        costs = new ConnectionCosts(setting, ways, legs);
        byTime = legs.departures.stream()
                .filter(departure -> !departure.isLocked())
                .sorted(Comparator.comparingInt(departure -> departure.leg.departure()))
                .toList();
        byArrival = legs.arrivals.stream()
                .filter(arrival -> !arrival.locked)
                .sorted(Comparator.comparingInt(arrival -> arrival.notBefore))
                .toList();
    }

    static Result of(WorkSetting setting, UnitPool pool, DateSpan span, OpenLegs legs) {
        return new Reconnection(setting, legs, new OnwardWays(setting, pool, span.first(), span.end())).solve();
    }

    private Result solve() {
        offerUsualPairs();
        List<Arrival> loose =
                byArrival.stream().filter(arrival -> arrival.kept == null).toList();
        List<Departure> wanting =
                byTime.stream().filter(departure -> departure.kept == null).toList();
        offerWidely(loose, wanting);
        for (int round = 1; ; round++) {
            setting.stopIfCancelled();
            Result result = assign();
            List<ChosenTurn> faulty = new TurnChecks(setting, ways, costs, result).run();
            if (faulty.isEmpty() || round == MOST_ROUNDS) {
                return result;
            }
            offerWidely(
                    faulty.stream()
                            .map(turn -> turn.from)
                            .filter(this::isListed)
                            .toList(),
                    faulty.stream()
                            .map(turn -> turn.to)
                            .filter(Objects::nonNull)
                            .toList());
            costs.nextRound();
        }
    }

    /** A further unit is not among the arrivals. */
    private boolean isListed(Arrival arrival) {
        return arrival.chain != null || arrival.turnsFrom != null;
    }

    private void offerUsualPairs() {
        Map<String, List<Departure>> byStation = byTime.stream()
                .collect(Collectors.groupingBy(departure -> departure.leg.leg().from()));
        for (Arrival arrival : legs.arrivals) {
            offers.add(new LinkedHashMap<>());
            if (arrival.kept != null) {
                offer(arrival, arrival.kept);
            }
            if (arrival.bound != null && arrival.lastRun != null) {
                int day = arrival.lastRun.day() + arrival.bound.daysToFirstDeparture();
                for (int later = day; later <= day + 1; later++) {
                    legs.of(new TrainRun(arrival.bound.next(), later)).forEach(next -> offer(arrival, next));
                }
            } else if (!arrival.locked) {
                Set<String> stations = arrival.depot != null
                        ? arrival.depot.accessSeconds().keySet()
                        : Set.of(Objects.requireNonNull(arrival.station));
                stations.forEach(
                        station -> offerNext(arrival, byStation.getOrDefault(station, List.of()), NEXT_AT_A_STATION));
            }
        }
    }

    /** Offers these to the others nearest in time, and to each other, wherever they are. */
    private void offerWidely(List<Arrival> loose, List<Departure> wanting) {
        int count =
                Math.max(LEAST_FOR_A_LOOSE_END, PAIRS_FOR_LOOSE_ENDS / 2 / Math.max(1, loose.size() + wanting.size()));
        List<Departure> wantingByTime = wanting.stream()
                .sorted(Comparator.comparingInt(departure -> departure.leg.departure()))
                .toList();
        List<Arrival> looseByTime = loose.stream()
                .sorted(Comparator.comparingInt(arrival -> arrival.notBefore))
                .toList();
        List<Arrival> starts = byArrival.stream()
                .filter(arrival -> arrival.chain != null && arrival.kept == null)
                .toList();
        for (Arrival arrival : loose) {
            offerNext(arrival, byTime, count);
            offerNext(arrival, wantingByTime, count);
        }
        for (Departure departure : wanting) {
            offerLast(byArrival, departure, count);
            offerLast(looseByTime, departure, count);
            starts.forEach(start -> offer(start, departure));
        }
    }

    private void offerNext(Arrival arrival, List<Departure> inOrder, int count) {
        int first = countBefore(inOrder, departure -> departure.leg.departure(), arrival.notBefore);
        inOrder.subList(first, Math.min(inOrder.size(), first + count)).forEach(next -> offer(arrival, next));
    }

    private void offerLast(List<Arrival> inOrder, Departure departure, int count) {
        int end = countBefore(inOrder, arrival -> arrival.notBefore, departure.leg.departure() + 1);
        inOrder.subList(Math.max(0, end - count), end).forEach(last -> offer(last, departure));
    }

    private static <T> int countBefore(List<T> inOrder, ToIntFunction<T> time, int moment) {
        int low = 0;
        for (int high = inOrder.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (time.applyAsInt(inOrder.get(middle)) < moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void offer(Arrival from, Departure to) {
        offers.get(from.index).putIfAbsent(to, null);
    }

    private Result assign() {
        int arrivals = legs.arrivals.size();
        int departures = legs.departures.size();
        int reserve = arrivals + departures;
        int[] supply = new int[reserve + 1];
        Arrays.fill(supply, 0, arrivals, 1);
        Arrays.fill(supply, arrivals, reserve, -1);
        supply[reserve] = departures - arrivals;
        NetworkSimplex flow = new NetworkSimplex(supply);
        for (Arrival from : legs.arrivals) {
            for (Map.Entry<Departure, @Nullable Long> offer :
                    offers.get(from.index).entrySet()) {
                Departure to = offer.getKey();
                Long cost = offer.getValue();
                if (cost == null || costs.hasChanged(from, to)) {
                    ConnectionCosts.Priced priced = costs.of(from, to);
                    cost = priced == null ? ConnectionCosts.NONE : priced.cost();
                    offer.setValue(cost);
                }
                if (cost != ConnectionCosts.NONE) {
                    flow.addArc(from.index, arrivals + to.index, cost);
                }
            }
            flow.addArc(from.index, reserve, costs.end(from).cost());
        }
        for (Departure to : legs.departures) {
            flow.addArc(reserve, arrivals + to.index, costs.startCost(to));
            if (to.arrival != null && to.isOptional() && !to.isLocked()) {
                flow.addArc(to.arrival.index, arrivals + to.index, 0);
            }
        }
        flow.solve(() -> false);
        Map<Arrival, Departure> next = new HashMap<>();
        List<Departure> fromReserve = new ArrayList<>();
        flow.forEachFlow((from, to, cost, units) -> {
            if (from == reserve) {
                fromReserve.add(legs.departures.get(to - arrivals));
            } else if (to != reserve) {
                next.put(legs.arrivals.get(from), legs.departures.get(to - arrivals));
            }
        });
        return follow(next, fromReserve);
    }

    private Result follow(Map<Arrival, Departure> next, List<Departure> fromReserve) {
        List<List<ChosenTurn>> units = new ArrayList<>();
        long cost = 0;
        for (Arrival from : legs.arrivals) {
            if (from.chain != null) {
                units.add(new ArrayList<>());
                cost += follow(next, from, units.get(units.size() - 1));
            }
        }
        for (Departure to : fromReserve) {
            units.add(new ArrayList<>(List.of(costs.start(to))));
            cost += costs.startCost(to) + follow(next, to.arrival, units.get(units.size() - 1));
        }
        return new Result(units, cost, legs.room.trial());
    }

    /** Adds a unit's connections from this arrival on, and gives their cost. */
    private long follow(Map<Arrival, Departure> next, @Nullable Arrival first, List<ChosenTurn> turns) {
        long cost = 0;
        for (Arrival from = first; from != null; ) {
            Departure to = next.get(from);
            ConnectionCosts.Priced priced = to == null ? costs.end(from) : Objects.requireNonNull(costs.of(from, to));
            turns.add(new ChosenTurn(from, to, priced.way()));
            cost += priced.cost();
            from = to == null ? null : to.arrival;
        }
        return cost;
    }
}
