package org.jiaolu.edit;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jiaolu.chains.TrainFaults;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.text.Weekdays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the units that two train names on a command line mean.
 *
 * @param weekday of the first train; null for every day on which both run
 */
record SwapNames(
        Scenario scenario,
        String firstName,
        String secondName,
        @Nullable DayOfWeek weekday) {
    private static final Pattern ONE_UNIT = Pattern.compile("(.+)#([1-" + Train.MOST_UNITS + "])");

    /** @param unit counted from 1; zero for any */
    private record Named(Train train, int unit) {
        List<LegRef> on(RunUnits units, int day) {
            List<LegRef> all = units.of(train, day);
            return unit == 0 ? all : all.stream().skip(unit - 1L).limit(1).toList();
        }
    }

    /** Every swap that they may mean, the likeliest first. */
    List<Swap> resolve(RunUnits units) {
        PlanPeriod period = scenario.period();
        if (weekday != null && !period.isWeek()) {
            throw Refusals.of(
                    Text.of("This roster is for one day, so it has no weekdays.", "此交路按一天编制，不分星期。"),
                    Text.of("Leave the weekday out.", "请不要指定星期。"));
        }
        List<Fault> faults = new ArrayList<>();
        Named first = named(units, firstName, faults);
        Named second = named(units, secondName, faults);
        if (first == null || second == null) {
            throw new BadInputException(faults);
        }
        Swap.requireOneStation(Leg.of(1, first.train()), Leg.of(1, second.train()));
        int apart = daysApart(units, first, second);
        int day = sharedDays(units, first, second, apart).findFirst().orElseThrow();
        List<LegRef> ones = first.on(units, day);
        List<LegRef> others = second.on(units, day + apart);
        boolean bothUnits = sharedDays(units, first, second, apart)
                .anyMatch(each -> first.on(units, each).size() > 1
                        && second.on(units, each + apart).size() > 1);
        // Without depots, one unit works both trains after a swap has joined two rotations.
        boolean withinFirst = bothUnits && !scenario.plansMaintenance();
        boolean everyDay = period.isWeek() && weekday == null;
        return ones.stream()
                .flatMap(one -> others.stream().map(other -> new Swap(one, other, bothUnits, false, everyDay)))
                .sorted(Comparator.comparing(
                        swap -> swap.first().rotation().equals(swap.second().rotation()) != withinFirst))
                .toList();
    }

    /** The days asked for on which the first train runs, and the second so many days later. */
    private IntStream sharedDays(RunUnits units, Named first, Named second, int apart) {
        return askedDays()
                .filter(day -> !first.on(units, day).isEmpty()
                        && !second.on(units, day + apart).isEmpty());
    }

    private IntStream askedDays() {
        return weekday == null ? scenario.period().eachDay() : IntStream.of(weekday.ordinal());
    }

    /**
     * The second train's day less the first's. That is none, unless their units stand at the station together only
     * across a night: as when one arrives at 23:00, and the other at 06:00.
     */
    private int daysApart(RunUnits units, Named first, Named second) {
        int later = second.train().arrival() - first.train().arrival();
        int nearest = Math.floorDiv(Times.DAY / 2 - later, Times.DAY);
        int usual = Math.abs(later) < Times.DAY ? 0 : nearest;
        int justAfter = Times.daysUp(-later);
        int best = 0;
        long fewestMissed = Long.MAX_VALUE;
        for (int apart : scenario.period().isWeek() ? List.of(usual, justAfter, justAfter - 1) : List.of(0)) {
            long shared = sharedDays(units, first, second, apart).count();
            long met = sharedDays(units, first, second, apart)
                    .filter(day -> first.on(units, day).stream()
                            .anyMatch(one -> second.on(units, day + apart).stream()
                                    .anyMatch(other -> one.meets(other, scenario.period(), units.plan()))))
                    .count();
            boolean possible = (apart == usual || !scenario.period().isWeek()) ? shared > 0 : met > 0;
            long missed = met == 0 ? PlanPeriod.WEEK_DAYS : shared - met;
            if (possible && missed < fewestMissed) {
                best = apart;
                fewestMissed = missed;
            }
        }
        if (fewestMissed == Long.MAX_VALUE) {
            throw Refusals.of(
                    weekday == null
                            ? Text.of(
                                    "{0} and {1} never run on the same day.",
                                    "{0} 与 {1} 从不在同一天开行。", firstName, secondName)
                            : Text.of(
                                    "{0} and {1} do not both run on {2}.",
                                    "{0} 与 {1} 并非都在{2}开行。", firstName, secondName, Weekdays.name(weekday)),
                    Text.of(
                            "{0} runs on {1}, and {2} on {3}.",
                            "{0} 在{1}开行，{2} 在{3}开行。",
                            firstName,
                            daysOf(units, first),
                            secondName,
                            daysOf(units, second)));
        }
        return best;
    }

    private Text daysOf(RunUnits units, Named named) {
        return Weekdays.names(scenario.period()
                .eachDay()
                .filter(day -> !named.on(units, day).isEmpty())
                .mapToObj(PlanPeriod::weekday)
                .toList());
    }

    private @Nullable Named named(RunUnits units, String given, List<Fault> faults) {
        Timetable timetable = scenario.timetable();
        Matcher numbered = ONE_UNIT.matcher(given);
        boolean oneUnit = timetable.find(given).isEmpty() && numbered.matches();
        String name = oneUnit ? numbered.group(1) : given;
        List<Train> namesakes = timetable.find(name);
        List<Train> running = namesakes.stream()
                .filter(train -> askedDays().anyMatch(day -> scenario.service().runs(train, day)))
                .toList();
        List<Train> trains = running.isEmpty() ? namesakes : running;
        if (trains.size() != 1) {
            faults.add(
                    trains.isEmpty()
                            ? TrainFaults.unknown(timetable, name, Place.NOWHERE, true)
                            : TrainFaults.ambiguous(timetable, name, trains, Place.NOWHERE));
            return null;
        }
        Named named = new Named(trains.get(0), oneUnit ? Integer.parseInt(numbered.group(2)) : 0);
        int most = scenario.period()
                .eachDay()
                .map(day -> units.of(named.train(), day).size())
                .max()
                .orElseThrow();
        if (most < Math.max(1, named.unit())) {
            Text problem = Text.of("{0} unit(s) of the plan work this train.", "方案中有 {0} 组动车组担当该车次。", most);
            faults.add(new Fault(Place.NOWHERE, given, problem, Text.EMPTY));
            return null;
        }
        return named;
    }
}
