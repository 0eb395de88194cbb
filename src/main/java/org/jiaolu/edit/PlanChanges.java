package org.jiaolu.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.model.TrainRun;

/**
 * What differs between two plans, which may be of two timetables. A connection here is a train and the next train that
 * its unit works, once for each unit and each day of the period.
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

    /** One connection on a day of the later plan's period. */
    private record Key(Train train, Train next, int day) {}

    /** @param period that of the later plan; the earlier may be for a day where this is a week, or the other way round */
    public static PlanChanges between(Plan earlier, Plan later, PlanPeriod period) {
        boolean wasWeek = earlier.rotations().stream().anyMatch(rotation -> rotation.firstDay() != 0)
                || (period.isWeek()
                        && earlier.rotations().stream().allMatch(rotation -> rotation.days() % period.days() == 0));
        List<Succession> worked =
                wasWeek && !period.isWeek() ? oneDay(Succession.of(earlier), period) : Succession.of(earlier);
        List<Succession> after = Succession.of(later);
        List<Train> earlierTrains = Succession.trains(worked);
        List<Train> laterTrains = Succession.trains(after);
        Map<Train, Train> same = TrainPair.match(earlierTrains, laterTrains);
        List<Succession> before = !wasWeek && period.isWeek() ? everyDay(worked, same, after) : worked;
        Function<Succession, Key> key = made -> new Key(made.train(), made.next(), period.wrap(made.day()));

        Map<Key, Integer> unmatched = new HashMap<>();
        after.forEach(now -> unmatched.merge(key.apply(now), 1, Integer::sum));
        Map<Key, Integer> stillThere = new HashMap<>();
        List<Succession> dropped = new ArrayList<>();
        for (Succession was : before) {
            Train train = same.get(was.train());
            Train next = same.get(was.next());
            Key asNow = train == null || next == null ? null : new Key(train, next, period.wrap(was.day()));
            if (asNow != null && take(unmatched, asNow)) {
                stillThere.merge(asNow, 1, Integer::sum);
            } else {
                dropped.add(was);
            }
        }
        List<Succession> kept = new ArrayList<>();
        List<Succession> made = new ArrayList<>();
        after.forEach(now -> (take(stillThere, key.apply(now)) ? kept : made).add(now));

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

    /** Of a week's connections, those of the day's weekday; where it has no date, those of each train's first weekday. */
    private static List<Succession> oneDay(List<Succession> week, PlanPeriod day) {
        Map<Train, Integer> firstDays = new HashMap<>();
        week.forEach(made -> firstDays.merge(made.train(), PlanPeriod.WEEK.wrap(made.day()), Math::min));
        LocalDate date = day.start();
        return week.stream()
                .filter(made -> PlanPeriod.WEEK.wrap(made.day())
                        == (date == null ? firstDays.getOrDefault(made.train(), 0) : PlanPeriod.WEEK.dayFor(date)))
                .toList();
    }

    /** A day's connections on each weekday on which their first train runs now, or else on which it ran. */
    private static List<Succession> everyDay(List<Succession> day, Map<Train, Train> same, List<Succession> week) {
        Set<TrainRun> runs =
                week.stream().map(made -> made.run(PlanPeriod.WEEK)).collect(Collectors.toSet());
        List<Succession> repeated = new ArrayList<>();
        for (Succession was : day) {
            Train now = same.get(was.train());
            PlanPeriod.WEEK
                    .eachDay()
                    .filter(each -> now == null
                            ? was.train().days().weekdays().contains(PlanPeriod.weekday(each))
                            : runs.contains(new TrainRun(now, each)))
                    .forEach(each -> repeated.add(
                            new Succession(was.rotation(), was.train(), was.next(), each, was.daysToNext())));
        }
        return repeated;
    }

    private static boolean take(Map<Key, Integer> counts, Key connection) {
        return counts.merge(connection, -1, Integer::sum) >= 0;
    }
}
