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
import org.jiaolu.model.Window;
import org.jiaolu.oracle.Passage.Runs;
import org.jiaolu.text.Times;

/** Lists the ways from each train to each other that {@link ExhaustiveSearch} describes. */
final class Passages {
    private static final int MOST_RUNS = 3;

    private final Scenario scenario;
    private final Room room;
    private final boolean pruned;
    private final List<List<EmptyRun>> walks = new ArrayList<>();
    private final Map<List<Object>, List<Runs>> depotWays = new HashMap<>();

    Passages(Scenario scenario, Room room, boolean pruned) {
        this.scenario = scenario;
        this.room = room;
        this.pruned = pruned;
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

    List<Passage> after(Train train, String type) {
        List<Passage> all = new ArrayList<>();
        for (Train next : scenario.trains()) {
            if (train.allows(type) && next.allows(type) && linksAllow(train, next)) {
                all.addAll(worthTrying(withoutInspection(train, next, type), type));
                for (Depot depot : scenario.depots()) {
                    if (depot.maintains(type)) {
                        all.addAll(worthTrying(through(depot, train, next, type), type));
                    }
                }
            }
        }
        return all;
    }

    /** A required link takes every unit of whichever of its trains has fewer. */
    private boolean linksAllow(Train train, Train next) {
        for (Link link : scenario.links()) {
            boolean leaves = link.train().equals(train);
            boolean enters = link.next().equals(next);
            boolean broken = link.kind() == Link.Kind.FORBIDDEN
                    ? leaves && enters
                    : (leaves && !enters && train.units() == link.units())
                            || (enters && !leaves && next.units() == link.units());
            if (broken) {
                return false;
            }
        }
        return true;
    }

    private List<Passage> withoutInspection(Train train, Train next, String type) {
        List<Passage> found = new ArrayList<>();
        for (List<EmptyRun> walk : walks(train.to(), next.from())) {
            for (int split = 0; split <= walk.size(); split++) {
                Runs early = early(train, walk.subList(0, split));
                Runs late = late(walk.subList(split, walk.size()), next);
                Leg in = last(train, early);
                Leg out = first(late, next);
                boolean pair = in.units() == 2 && out.units() == 2;
                int least = pair
                        ? scenario.turnTimes().stationSeconds(in.to())
                        : stay(in.to(), in.units() + out.units() > 2);
                int fewestDays = Math.max(0, Times.daysUp(in.end() + least - out.start()));
                for (int days = fewestDays; days <= fewestDays + 1; days++) {
                    Leg leaving = out.onDay(out.day() + days);
                    int wait = leaving.start() - in.end();
                    int[] tally = tally(train, early, late, next, type, days);
                    room.countNights(tally, List.of(in, leaving));
                    int inUse = leaving.day() == in.day() ? wait : 0;
                    boolean pairOnly = pair && wait < scenario.rules().couplingSeconds();
                    found.add(new Passage(
                            index(next), days, early, null, late, inUse, tally, pairOnly, cost(days, early, late)));
                }
            }
        }
        return found;
    }

    private List<Passage> through(Depot depot, Train train, Train next, String type) {
        List<Passage> found = new ArrayList<>();
        int work = scenario.limits(type).level1WorkSeconds();
        for (String entry : depot.accessSeconds().keySet()) {
            for (Runs early : depotWays(train, entry, true)) {
                int starts = scenario.window().earliestStart(last(train, early).end() + depot.access(entry), work);
                if (starts == Window.NEVER) {
                    continue;
                }
                for (String exit : depot.accessSeconds().keySet()) {
                    for (Runs late : depotWays(next, exit, false)) {
                        int ready = starts + work + depot.access(exit);
                        int days = Math.max(
                                0, Times.daysUp(ready - first(late, next).start()));
                        int[] tally = tally(train, early, late, next, type, days);
                        room.countInspection(tally, depot);
                        found.add(new Passage(
                                index(next), days, early, depot, late, 0, tally, false, cost(days, early, late)));
                    }
                }
            }
        }
        return found;
    }

    private List<Runs> depotWays(Train train, String station, boolean inward) {
        return depotWays.computeIfAbsent(List.of(train, station, inward), unused -> {
            List<Runs> ways = inward
                    ? walks(train.to(), station).stream()
                            .map(walk -> early(train, walk))
                            .toList()
                    : walks(station, train.from()).stream()
                            .map(walk -> late(walk, train))
                            .toList();
            return undominated(ways, Runs::km, way -> {
                int[] tally = room.emptyTally();
                List<Leg> own = List.of(Leg.of(1, train));
                room.countNights(tally, inward ? joined(own, way.legs()) : joined(way.legs(), own));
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

    private Runs early(Train train, List<EmptyRun> walk) {
        List<Leg> legs = new ArrayList<>();
        int clock = train.arrival();
        for (EmptyRun run : walk) {
            int departure = clock + stay(run.from(), legs.isEmpty() && train.units() == 2);
            clock = departure + run.seconds();
            legs.add(Leg.empty(1, run.from(), run.to(), departure, clock));
        }
        return new Runs(legs, km(walk), clock - train.arrival(), clock - train.arrival());
    }

    private Runs late(List<EmptyRun> walk, Train train) {
        List<Leg> legs = new ArrayList<>();
        Leg following = Leg.of(1, train);
        int inUse = 0;
        for (int i = walk.size() - 1; i >= 0; i--) {
            EmptyRun run = walk.get(i);
            int stay = stay(run.to(), following.units() == 2);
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

    private int stay(String station, boolean regrouped) {
        return Math.max(
                scenario.turnTimes().stationSeconds(station),
                regrouped ? scenario.rules().couplingSeconds() : 0);
    }

    private int[] tally(Train train, Runs early, Runs late, Train next, String type, int days) {
        int[] tally = room.emptyTally();
        room.countUnits(tally, type, days);
        room.countNights(tally, joined(List.of(Leg.of(1, train)), early.legs()));
        room.countNights(tally, joined(late.legs(), List.of(Leg.of(1, next))));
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
                        passage.pairOnly() ? 1 : 0);
            }
            return burden(
                    passage.room(),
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

    private double cost(int days, Runs early, Runs late) {
        return days * scenario.rules().unitWorthKm() + early.km() + late.km();
    }

    private int index(Train train) {
        return scenario.timetable().indexOf(train);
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
