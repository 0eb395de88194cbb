package org.jiaolu.oracle;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.Window;
import org.jiaolu.oracle.Passage.Runs;
import org.jiaolu.text.Times;

/** Lists the ways from each train to each other that {@link ExhaustiveSearch} describes. */
final class Passages {
    private static final int MOST_RUNS = 3;

    private final Scenario scenario;
    private final Room room;
    private final boolean pruned;
    private final List<TrainRun> runs;
    private final int periodDays;
    private final List<List<EmptyRun>> walks = new ArrayList<>();
    private final Map<List<Object>, List<Runs>> depotWays = new HashMap<>();

    Passages(Scenario scenario, Room room, boolean pruned) {
        this.scenario = scenario;
        this.room = room;
        this.pruned = pruned;
        runs = scenario.runs();
        periodDays = scenario.period().days();
        walks.add(List.of());
        for (int i = 0; i < walks.size() && walks.get(i).size() < MOST_RUNS; i++) {
            List<EmptyRun> walk = walks.get(i);
            for (EmptyRun run : scenario.emptyRuns().all()) {
                if (walk.isEmpty() || walk.get(walk.size() - 1).to().equals(run.from())) {
                    walks.add(joined(walk, List.of(run)));
                }
            }
        }
    }

    List<Passage> after(TrainRun run, String type) {
        List<Passage> all = new ArrayList<>();
        for (TrainRun next : runs) {
            if (run.train().allows(type) && next.train().allows(type) && linksAllow(run, next)) {
                all.addAll(worthTrying(withoutInspection(run, next, type), type));
                for (Depot depot : scenario.depots()) {
                    if (depot.maintains(type)) {
                        all.addAll(worthTrying(through(depot, run, next, type), type));
                    }
                }
            }
        }
        return all;
    }

    /** A link takes every unit of whichever of its trains has fewer. In a week, its next train may run on other days too. */
    private boolean linksAllow(TrainRun run, TrainRun next) {
        for (Link link : scenario.links()) {
            boolean leaves = link.train().equals(run.train());
            boolean enters = link.next().equals(next.train());
            boolean broken = link.binds()
                    ? (leaves
                                    && !enters
                                    && run.train().units() == link.units()
                                    && scenario.service().holds(link, run.day()))
                            || (enters && !leaves && next.train().units() == link.units() && periodDays == 1)
                    : leaves && enters;
            if (broken) {
                return false;
            }
        }
        return true;
    }

    /** The fewest days, of at least so many, that lead from the one run's day of the period to the other's. */
    private int daysTo(TrainRun run, TrainRun next, int seconds) {
        int least = Math.max(0, Times.daysUp(seconds));
        return least + Math.floorMod(next.day() - run.day() - least, periodDays);
    }

    private List<Passage> withoutInspection(TrainRun run, TrainRun next, String type) {
        List<Passage> found = new ArrayList<>();
        for (List<EmptyRun> walk : walks(run.train().to(), next.train().from())) {
            for (int split = 0; split <= walk.size(); split++) {
                Runs early = early(run.train(), walk.subList(0, split), type);
                Runs late = late(walk.subList(split, walk.size()), next.train(), type);
                Leg in = last(run.train(), early);
                Leg out = first(late, next.train());
                int least = scenario.turnTimes().seconds(in, out, type, in.units() != out.units());
                int fewestDays = daysTo(run, next, in.end() + least - out.start());
                for (int days : List.of(fewestDays, fewestDays + periodDays)) {
                    Leg leaving = out.onDay(out.day() + days);
                    int wait = leaving.start() - in.end();
                    int[] tally = tally(run, early, late, next, type, days);
                    room.countNights(tally, List.of(in, leaving), run.day());
                    int inUse = leaving.day() == in.day() ? wait : 0;
                    boolean togetherOnly =
                            in.units() > 1 && wait < scenario.rules().couplingSeconds();
                    found.add(new Passage(
                            runs.indexOf(next),
                            days,
                            early,
                            null,
                            null,
                            late,
                            inUse,
                            tally,
                            togetherOnly,
                            cost(days, early, late, type)));
                }
            }
        }
        return found;
    }

    private List<Passage> through(Depot depot, TrainRun run, TrainRun next, String type) {
        List<Passage> found = new ArrayList<>();
        for (String entry : depot.accessSeconds().keySet()) {
            for (Runs early : depotWays(run, entry, true, type)) {
                for (String exit : depot.accessSeconds().keySet()) {
                    for (Runs late : depotWays(next, exit, false, type)) {
                        found.addAll(stays(depot, run, early, late, next, type));
                    }
                }
            }
        }
        return found;
    }

    /** The night matters only in a week, at a depot with limited room. A longer stay may then find a night that has some. */
    private List<Passage> stays(Depot depot, TrainRun run, Runs early, Runs late, TrainRun next, String type) {
        int work = scenario.limits(type).level1WorkSeconds();
        Leg in = last(run.train(), early);
        Leg out = first(late, next.train());
        int enters = in.end() + depot.access(in.to());
        int leaves = out.start() - depot.access(out.from());
        int starts = scenario.window().earliestStart(enters, work);
        if (starts == Window.NEVER) {
            return List.of();
        }
        int fewestDays = daysTo(run, next, starts + work - leaves);
        boolean nightCounts = periodDays > 1 && depot.level1PerNight() != null;
        List<Passage> found = new ArrayList<>();
        for (int days : nightCounts ? List.of(fewestDays, fewestDays + periodDays) : List.of(fewestDays)) {
            scenario.window()
                    .nights(enters, leaves + days * DAY, work)
                    .limit(nightCounts ? periodDays : 1)
                    .forEach(night -> {
                        int[] tally = tally(run, early, late, next, type, days);
                        room.countInspection(tally, depot, run.day() + night);
                        Integer named = periodDays > 1 ? Integer.valueOf(night) : null;
                        found.add(new Passage(
                                runs.indexOf(next),
                                days,
                                early,
                                depot,
                                named,
                                late,
                                0,
                                tally,
                                false,
                                cost(days, early, late, type)));
                    });
        }
        return found;
    }

    private List<Runs> depotWays(TrainRun run, String station, boolean inward, String type) {
        Train train = run.train();
        return depotWays.computeIfAbsent(Arrays.asList(run, station, inward, type), unused -> {
            List<Runs> ways = inward
                    ? walks(train.to(), station).stream()
                            .map(walk -> early(train, walk, type))
                            .toList()
                    : walks(station, train.from()).stream()
                            .map(walk -> late(walk, train, type))
                            .toList();
            return undominated(ways, Runs::km, way -> {
                int[] tally = room.emptyTally();
                List<Leg> own = List.of(Leg.of(1, train));
                room.countNights(tally, inward ? joined(own, way.legs()) : joined(way.legs(), own), run.day());
                return burden(tally, way.seconds(), way.inUseSeconds());
            });
        });
    }

    private List<List<EmptyRun>> walks(String from, String to) {
        return walks.stream()
                .filter(walk -> walk.isEmpty()
                        ? from.equals(to)
                        : walk.get(0).from().equals(from)
                                && walk.get(walk.size() - 1).to().equals(to))
                .toList();
    }

    private Runs early(Train train, List<EmptyRun> walk, String type) {
        List<Leg> legs = new ArrayList<>();
        int clock = train.arrival();
        for (EmptyRun run : walk) {
            int departure = clock
                    + scenario.turnTimes()
                            .beforeEmptyRun(legs.isEmpty() ? Leg.of(1, train) : legs.get(legs.size() - 1), type);
            clock = departure + run.seconds();
            legs.add(Leg.empty(1, run.from(), run.to(), departure, clock));
        }
        return new Runs(legs, km(walk), clock - train.arrival(), clock - train.arrival());
    }

    private Runs late(List<EmptyRun> walk, Train train, String type) {
        List<Leg> legs = new ArrayList<>();
        Leg following = Leg.of(1, train);
        int inUse = 0;
        for (int i = walk.size() - 1; i >= 0; i--) {
            EmptyRun run = walk.get(i);
            int stay = scenario.turnTimes().afterEmptyRun(following, type);
            int start = following.start() - stay - run.seconds();
            int day = 1 + Math.min(0, Math.floorDiv(start, DAY));
            int departure = start - (day - 1) * DAY;
            Leg leg = Leg.empty(day, run.from(), run.to(), departure, departure + run.seconds());
            inUse += run.seconds() + (leg.day() == following.day() ? stay : 0);
            legs.add(0, leg);
            following = leg;
        }
        return new Runs(legs, km(walk), train.departure() - following.start(), inUse);
    }

    private int[] tally(TrainRun run, Runs early, Runs late, TrainRun next, String type, int days) {
        int[] tally = room.emptyTally();
        room.countDays(tally, type, days);
        room.countNights(tally, joined(List.of(Leg.of(1, run.train())), early.legs()), run.day());
        room.countNights(tally, joined(late.legs(), List.of(Leg.of(1, next.train()))), next.day());
        return tally;
    }

    private List<Passage> worthTrying(List<Passage> passages, String type) {
        int counted = scenario.plansMaintenance() && scenario.limits(type).limitsUtilisation() ? 1 : 0;
        return undominated(passages, Passage::cost, passage -> {
            Runs early = passage.early();
            Runs late = passage.late();
            if (passage.depot() == null) {
                int inUse = early.inUseSeconds() + passage.waitInUseSeconds() + late.inUseSeconds();
                return burden(
                        passage.room(),
                        passage.days(),
                        early.km() + late.km(),
                        counted * inUse,
                        passage.togetherOnly() ? 1 : 0);
            }
            return burden(
                    passage.room(),
                    passage.days(),
                    early.km(),
                    late.km(),
                    early.seconds(),
                    late.seconds(),
                    counted * early.inUseSeconds(),
                    counted * late.inUseSeconds());
        });
    }

    /** Leaves out each choice for which another is strictly cheaper and no heavier on any limit. */
    private <T> List<T> undominated(List<T> choices, ToDoubleFunction<T> cost, Function<T, double[]> burden) {
        if (!pruned) {
            return choices;
        }
        List<T> kept = new ArrayList<>();
        List<double[]> burdens = new ArrayList<>();
        for (T choice :
                choices.stream().sorted(Comparator.comparingDouble(cost)).toList()) {
            double[] own = burden.apply(choice);
            boolean beaten = false;
            for (int k = 0; k < kept.size() && !beaten; k++) {
                double[] other = burdens.get(k);
                beaten = cost.applyAsDouble(kept.get(k)) < cost.applyAsDouble(choice) - ExhaustiveSearch.SAME_COST
                        && IntStream.range(0, own.length).allMatch(i -> other[i] <= own[i]);
            }
            if (!beaten) {
                kept.add(choice);
                burdens.add(own);
            }
        }
        return kept;
    }

    private static double[] burden(int[] tally, double... figures) {
        return DoubleStream.concat(Arrays.stream(tally).asDoubleStream(), Arrays.stream(figures))
                .toArray();
    }

    private double cost(int days, Runs early, Runs late, String type) {
        return scenario.period().perDay(days * scenario.unitWorthKm(type) + early.km() + late.km());
    }

    private static Leg last(Train train, Runs early) {
        return early.legs().isEmpty()
                ? Leg.of(1, train)
                : early.legs().get(early.legs().size() - 1);
    }

    private static Leg first(Runs late, Train train) {
        return late.legs().isEmpty() ? Leg.of(1, train) : late.legs().get(0);
    }

    private static double km(List<EmptyRun> walk) {
        return walk.stream().mapToDouble(EmptyRun::km).sum();
    }

    private static <T> List<T> joined(List<T> head, List<T> tail) {
        List<T> both = new ArrayList<>(head);
        both.addAll(tail);
        return both;
    }
}
