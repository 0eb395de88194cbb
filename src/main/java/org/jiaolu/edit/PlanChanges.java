package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.text.Times;

/**
 * What differs between two plans, which may be of two timetables. A connection here is a train and the next train that
 * its unit works, once for each unit.
 *
 * @param kept as the later plan has them
 * @param dropped as the earlier plan had them; those of cancelled trains included
 * @param made as the later plan has them; those of new trains included
 * @param cancelledTrains worked by the earlier plan only
 * @param newTrains worked by the later plan only
 * @param alteredTrains worked by both, with other times, stations, km, types or units
 */
public record PlanChanges(
        List<Succession> kept,
        List<Succession> dropped,
        List<Succession> made,
        List<Train> cancelledTrains,
        List<Train> newTrains,
        List<Match> alteredTrains) {

    /** One train in two timetables. */
    public record Match(Train earlier, Train later) {
        private int secondsApart() {
            int apart = Math.floorMod(earlier.departure() - later.departure(), Times.DAY);
            return Math.min(apart, Times.DAY - apart);
        }
    }

    public static PlanChanges between(Plan earlier, Plan later) {
        List<Succession> before = Succession.of(earlier);
        List<Succession> after = Succession.of(later);
        List<Train> earlierTrains = trains(before);
        List<Train> laterTrains = trains(after);
        Map<Train, Train> same = match(earlierTrains, laterTrains);

        Map<List<Train>, Integer> unmatched = new HashMap<>();
        after.forEach(now -> unmatched.merge(List.of(now.train(), now.next()), 1, Integer::sum));
        Map<List<Train>, Integer> stillThere = new HashMap<>();
        List<Succession> dropped = new ArrayList<>();
        for (Succession was : before) {
            Train train = same.get(was.train());
            Train next = same.get(was.next());
            if (train != null && next != null && take(unmatched, List.of(train, next))) {
                stillThere.merge(List.of(train, next), 1, Integer::sum);
            } else {
                dropped.add(was);
            }
        }
        List<Succession> kept = new ArrayList<>();
        List<Succession> made = new ArrayList<>();
        after.forEach(now -> (take(stillThere, List.of(now.train(), now.next())) ? kept : made).add(now));

        Set<Train> known = new HashSet<>(same.values());
        return new PlanChanges(
                List.copyOf(kept),
                List.copyOf(dropped),
                List.copyOf(made),
                earlierTrains.stream().filter(train -> !same.containsKey(train)).toList(),
                laterTrains.stream().filter(train -> !known.contains(train)).toList(),
                earlierTrains.stream()
                        .map(train -> new Match(train, same.getOrDefault(train, train)))
                        .filter(pair -> !pair.earlier().equals(pair.later()))
                        .toList());
    }

    /** Whether every unit follows each train with the same train as before. */
    public boolean sameConnections() {
        return dropped.isEmpty() && made.isEmpty();
    }

    /**
     * For each earlier train that still runs, the later one that it has become. Trains match by number; among
     * namesakes, those of one origin pair off first, and the nearest in time before the others.
     */
    public static Map<Train, Train> match(List<Train> earlier, List<Train> later) {
        Function<Train, String> number = train -> TrainNumbers.key(train.number());
        Map<String, List<Train>> laterByNumber = later.stream().collect(Collectors.groupingBy(number));
        Set<Train> free = new HashSet<>(later);
        Map<Train, Train> same = new HashMap<>();
        earlier.stream().filter(free::remove).forEach(train -> same.put(train, train));
        List<Match> candidates = new ArrayList<>();
        for (Train train : earlier) {
            if (!same.containsKey(train)) {
                laterByNumber
                        .getOrDefault(number.apply(train), List.of())
                        .forEach(namesake -> candidates.add(new Match(train, namesake)));
            }
        }
        candidates.sort(Comparator.<Match, Boolean>comparing(
                        pair -> !pair.earlier().from().equals(pair.later().from()))
                .thenComparingInt(Match::secondsApart));
        for (Match pair : candidates) {
            if (!same.containsKey(pair.earlier()) && free.remove(pair.later())) {
                same.put(pair.earlier(), pair.later());
            }
        }
        return same;
    }

    private static List<Train> trains(List<Succession> successions) {
        return successions.stream().map(Succession::train).distinct().toList();
    }

    private static boolean take(Map<List<Train>, Integer> counts, List<Train> connection) {
        return counts.merge(connection, -1, Integer::sum) >= 0;
    }
}
