package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;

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
        List<TrainPair> alteredTrains) {

    public static PlanChanges between(Plan earlier, Plan later) {
        List<Succession> before = Succession.of(earlier);
        List<Succession> after = Succession.of(later);
        List<Train> earlierTrains = Succession.trains(before);
        List<Train> laterTrains = Succession.trains(after);
        Map<Train, Train> same = TrainPair.match(earlierTrains, laterTrains);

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
                        .map(train -> new TrainPair(train, same.getOrDefault(train, train)))
                        .filter(pair -> !pair.earlier().equals(pair.later()))
                        .toList());
    }

    /** Whether every unit follows each train with the same train as before. */
    public boolean sameConnections() {
        return dropped.isEmpty() && made.isEmpty();
    }

    private static boolean take(Map<List<Train>, Integer> counts, List<Train> connection) {
        return counts.merge(connection, -1, Integer::sum) >= 0;
    }
}
