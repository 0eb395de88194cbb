package org.jiaolu.solve.compact;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime;

/**
 * Chooses among the types that each train allows, so that the diagonals need few units. The shift of a station and type
 * is the deepest shortage in its day of arrivals and departures. Annealing with a fixed seed changes one train's type at
 * a time, against the sum of those shortages and a price for each unit out of balance.
 */
final class TypeSearch {
    private static final int TRIES_PER_TRAIN = 600;
    private static final long MOST_EVENTS_READ = 1_500_000_000L;
    private static final double FIRST_TEMPERATURE = 0.4;
    private static final double LAST_TEMPERATURE = 0.1;
    private static final double IMBALANCE_PRICE = 0.1;

    /** The day of one type at one station: the units that each event brings or takes, in order of time. */
    private static final class Profile {
        private final List<Event> events = new ArrayList<>();
        private int[] units = new int[0];
        private double cost;

        void sort() {
            events.sort(Comparator.<Event>comparingInt(event -> event.time).thenComparingInt(event -> -event.units));
            units = new int[events.size()];
            for (int i = 0; i < units.length; i++) {
                events.get(i).index = i;
            }
        }

        /** The mean of the units needed at dawn and left at dusk, so that a surplus and a shortage cost alike. */
        double evaluate() {
            int standing = 0;
            int lowest = 0;
            for (int change : units) {
                standing += change;
                lowest = Math.min(lowest, standing);
            }
            return standing / 2.0 - lowest + IMBALANCE_PRICE * Math.abs(standing);
        }
    }

    private static final class Event {
        private final Profile profile;
        private final int time;
        private final int units;
        private int index;

        Event(Profile profile, int time, int units) {
            this.profile = profile;
            this.time = time % DAY;
            this.units = units;
        }
    }

    /** A train worked by one type. */
    private record Option(String type, Event departure, Event arrival) {
        /** Puts it into its profiles or takes it out, and returns the change in their cost. */
        double set(boolean chosen) {
            departure.profile.units[departure.index] = chosen ? departure.units : 0;
            arrival.profile.units[arrival.index] = chosen ? arrival.units : 0;
            return reevaluate(departure.profile) + reevaluate(arrival.profile);
        }

        private static double reevaluate(Profile profile) {
            double before = profile.cost;
            profile.cost = profile.evaluate();
            return profile.cost - before;
        }

        int events() {
            return departure.profile.units.length + arrival.profile.units.length;
        }
    }

    /** Where coupling takes time, pairs are counted on their own, since they seldom stand in for single units. */
    private record ProfileKey(String type, String station, boolean pairs) {}

    private final Map<ProfileKey, Profile> profiles = new HashMap<>();
    private final boolean pairsApart;

    private TypeSearch(Scenario scenario) {
        pairsApart = scenario.rules().couplingSeconds() > scenario.rules().minTurnaroundSeconds();
    }

    static Map<Train, String> choose(Scenario scenario, Map<Train, List<String>> allowed) {
        Map<Train, String> chosen = new LinkedHashMap<>();
        allowed.forEach((train, types) -> chosen.put(train, types.get(0)));
        if (allowed.values().stream().anyMatch(types -> types.size() > 1)) {
            new TypeSearch(scenario).improve(scenario, allowed, chosen);
        }
        return chosen;
    }

    private void improve(Scenario scenario, Map<Train, List<String>> allowed, Map<Train, String> chosen) {
        List<Train> trains = new ArrayList<>();
        List<List<Option>> options = new ArrayList<>();
        List<Option> first = new ArrayList<>();
        allowed.forEach((train, types) -> {
            List<Option> own = types.stream()
                    .map(type -> new Option(
                            type,
                            event(type, train.from(), train.departure(), -train.units()),
                            event(
                                    type,
                                    train.to(),
                                    train.arrival()
                                            + scenario.turnTimes()
                                                    .seconds(train, TurnTime.Movement.REVERSE, type, false),
                                    train.units())))
                    .toList();
            first.add(own.get(0));
            if (own.size() > 1) {
                trains.add(train);
                options.add(own);
            }
        });
        profiles.values().forEach(Profile::sort);
        first.forEach(option -> option.set(true));
        int[] best = anneal(options);
        for (int i = 0; i < best.length; i++) {
            chosen.put(trains.get(i), options.get(i).get(best[i]).type());
        }
    }

    private Event event(String type, String station, int time, int units) {
        Profile profile = profiles.computeIfAbsent(
                new ProfileKey(type, station, pairsApart && Math.abs(units) > 1), unused -> new Profile());
        Event event = new Event(profile, time, units);
        profile.events.add(event);
        return event;
    }

    /** The first options stand unless the search ends with something better. */
    private static int[] anneal(List<List<Option>> options) {
        long eventsInRound =
                4L * options.stream().mapToLong(own -> own.get(0).events()).sum();
        int rounds = (int) Math.max(1, Math.min(TRIES_PER_TRAIN, MOST_EVENTS_READ / eventsInRound));
        SplittableRandom random = new SplittableRandom(1);
        int[] current = new int[options.size()];
        int[] best = current.clone();
        double cost = 0;
        double leastCost = 0;
        for (int round = 1; round <= rounds; round++) {
            double temperature =
                    FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, (double) round / rounds);
            for (int train = 0; train < current.length; train++) {
                List<Option> own = options.get(train);
                int other = (current[train] + 1 + random.nextInt(own.size() - 1)) % own.size();
                double change =
                        own.get(current[train]).set(false) + own.get(other).set(true);
                if (change <= 0 || random.nextDouble() < Math.exp(-change / temperature)) {
                    current[train] = other;
                    cost += change;
                } else {
                    own.get(other).set(false);
                    own.get(current[train]).set(true);
                }
            }
            if (cost < leastCost) {
                leastCost = cost;
                best = current.clone();
            }
        }
        return best;
    }
}
