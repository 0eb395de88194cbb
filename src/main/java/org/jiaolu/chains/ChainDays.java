package org.jiaolu.chains;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;

/**
 * The days on which the legs of a written chain run, and the weekdays that must be written to say so.
 *
 * <p>A chain without weekdays is begun on every day, and its unit stands where a train does not run. A chain with a
 * weekday is one way through the week, on which each leg without one is taken at its first run.
 */
final class ChainDays {
    private final Scenario scenario;
    private final PlanPeriod period;

    ChainDays(Scenario scenario) {
        this.scenario = scenario;
        period = scenario.period();
    }

    /** The closed chains that a line stands for. It may end by naming its first train again. */
    List<Chain> chains(List<WrittenLeg> line) {
        int size = line.size();
        WrittenLeg last = line.get(size - 1);
        Leg first = line.get(0).leg();
        boolean ring = first.from().equals(first.to());
        // Only the units of a coupled ring train can follow one another on the same run.
        boolean closes = size > 1
                && last.meant().equals(line.get(0).meant())
                && !(ring && first.train() != null && scenario.formations().mostUnits(first.train()) > 1);
        if (line.stream().allMatch(leg -> leg.weekday() == null)) {
            return everyDay(closes ? line.subList(0, size - 1) : line);
        }
        if (closes && last.weekday() == null) {
            return List.of(once(line.subList(0, size - 1)));
        }
        Chain chain = once(line);
        return List.of(
                closes && chain.leg(0).equals(chain.leg(size - 1))
                        ? new Chain(period, chain.legs().subList(0, size - 1))
                        : chain);
    }

    private List<Chain> everyDay(List<WrittenLeg> line) {
        Chain daily =
                new Chain(PlanPeriod.DAY, line.stream().map(WrittenLeg::leg).toList());
        int circuits = daily.days() % period.days() == 0 ? period.days() : 1;
        List<Chain> chains = new ArrayList<>();
        for (int firstDay = 0; firstDay < circuits; firstDay++) {
            List<Optional<Leg>> legs = new ArrayList<>();
            int day = firstDay;
            for (int i = 0; i < line.size() * period.days() / circuits; i++) {
                legs.add(line.get(i % line.size()).on(scenario, day));
                day += daily.daysAfter(i);
            }
            List<Leg> worked = IntStream.range(0, legs.size())
                    .filter(i -> legs.get(i).isPresent() && runsFor(legs, i, 1) && runsFor(legs, i, -1))
                    .mapToObj(i -> legs.get(i).orElseThrow())
                    .toList();
            if (!worked.isEmpty()) {
                chains.add(new Chain(period, worked));
            }
        }
        return chains;
    }

    /** Whether the nearest train from a position on, in one direction, runs. An empty run is made only between two that do. */
    private static boolean runsFor(List<Optional<Leg>> legs, int position, int step) {
        int at = position;
        while (legs.get(at).filter(Leg::isEmptyRun).isPresent()) {
            at = Math.floorMod(at + step, legs.size());
        }
        return legs.get(at).isPresent();
    }

    private Chain once(List<WrittenLeg> line) {
        int anchor = IntStream.range(0, line.size())
                .filter(i -> line.get(i).weekday() != null)
                .findFirst()
                .orElseThrow();
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            WrittenLeg written = line.get((anchor + i) % line.size());
            DayOfWeek weekday = written.weekday();
            legs.add(
                    weekday == null
                            ? firstAfter(legs.get(i - 1), written)
                            : written.on(scenario, weekday.ordinal()).orElseThrow());
        }
        Collections.rotate(legs, anchor);
        return new Chain(period, legs);
    }

    private Leg firstAfter(Leg before, WrittenLeg written) {
        return period.eachDay()
                .mapToObj(day -> written.on(scenario, day))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(leg -> Math.floorMod(leg.start() - before.end(), period.seconds())))
                .orElseThrow();
    }

    /** Lines that {@link #chains} reads as these chains, with no weekday that it can do without. */
    List<List<WrittenLeg>> lines(List<Chain> chains) {
        if (!period.isWeek()) {
            return chains.stream().map(chain -> undated(chain.legs())).toList();
        }
        Map<Map<List<Leg>, Long>, Integer> unwritten = new HashMap<>();
        chains.forEach(chain -> unwritten.merge(connections(chain), 1, Integer::sum));
        List<List<WrittenLeg>> lines = new ArrayList<>();
        for (Chain chain : chains) {
            while (unwritten.getOrDefault(connections(chain), 0) > 0) {
                List<WrittenLeg> daily = undated(repeatedPart(chain));
                List<Map<List<Leg>, Long>> covered =
                        chains(daily).stream().map(ChainDays::connections).toList();
                boolean isDaily = covered.contains(connections(chain))
                        && covered.stream()
                                .allMatch(each ->
                                        unwritten.getOrDefault(each, 0) >= Collections.frequency(covered, each));
                lines.add(isDaily ? daily : dated(chain));
                (isDaily ? covered : List.of(connections(chain)))
                        .forEach(each -> unwritten.merge(each, -1, Integer::sum));
            }
        }
        return lines;
    }

    /** The same for a chain wherever it is begun. */
    private static Map<List<Leg>, Long> connections(Chain chain) {
        return IntStream.range(0, chain.size())
                .mapToObj(i -> List.of(chain.leg(i), chain.leg(i + 1)))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    }

    /** The shortest beginning of the chain that the rest repeats, on whatever days. */
    private static List<Leg> repeatedPart(Chain chain) {
        List<Leg> legs = chain.legs().stream().map(leg -> leg.onDay(1)).toList();
        int length = 1;
        while (legs.size() % length != 0
                || !legs.subList(length, legs.size()).equals(legs.subList(0, legs.size() - length))) {
            length++;
        }
        return legs.subList(0, length);
    }

    static List<WrittenLeg> undated(List<Leg> legs) {
        return legs.stream().map(ChainDays::undated).toList();
    }

    private static WrittenLeg undated(Leg leg) {
        return new WrittenLeg(List.of(leg.onDay(1)), null);
    }

    private List<WrittenLeg> dated(Chain chain) {
        List<WrittenLeg> line = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            WrittenLeg plain = undated(chain.leg(i));
            boolean needsDay = i == 0
                    || !firstAfter(chain.leg(i - 1), plain).equals(chain.leg(i))
                    || (i == chain.size() - 1 && plain.equals(undated(chain.leg(0))));
            line.add(needsDay ? new WrittenLeg(plain.meant(), PlanPeriod.weekday(chain.day(i))) : plain);
        }
        return line;
    }
}
