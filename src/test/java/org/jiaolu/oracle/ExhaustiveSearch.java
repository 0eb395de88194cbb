package org.jiaolu.oracle;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Formations;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.oracle.Partial.Exit;
import org.jiaolu.oracle.Partial.Opening;
import org.jiaolu.oracle.Partial.Situation;
import org.jiaolu.oracle.Partial.Wear;
import org.jiaolu.oracle.Passage.Runs;
import org.jiaolu.text.Times;

/**
 * The best compliant plan of a scenario of a few trains of fixed size, for a day or a week, by the judge's score. It shares no code with any solver.
 *
 * <p>It covers every choice of a next train for each unit of each train, every type for each circuit, and between each
 * two trains every one of these:
 *
 * <ul>
 *   <li>No inspection: any walk of up to three empty runs, detours and returns included. The unit waits at any one
 *       station of the walk, making the runs before it as soon as possible and those after it as late as possible. The
 *       next train is taken on the first day that it can be reached, or one period later.
 *   <li>An inspection at any depot: any walk of up to three empty runs to any of its stations, as soon as possible, and
 *       any such walk from any of its stations, as late as possible. The next train is taken on the first day that it
 *       can be reached. In a week, where the depot's room is limited, it may be taken a week later too, and the inspection
 *       is on any night that fits.
 * </ul>
 *
 * <p>An empty run takes exactly its running time. An early one belongs to the day of the train before it, a late one to
 * the day on which it leaves or to that of the train after it, whichever is earlier. Without depots, a rotation ends with
 * each day. Not covered are rotations of empty runs alone, and empty runs at other times, which could move the balance,
 * save some utilisation, or be under way at 03:00. A solver that uses those may do better, and one that times its empty
 * runs otherwise may differ in balance.
 *
 * <p>Partial plans are extended cheapest first. One is dropped only where it already breaks a rule, where even the
 * cheapest assignment of the remaining trains costs more than a plan found, or where another in the same situation is
 * better and no heavier on any limit. A first pass finds the least cost, and inspections where they rank next; a second
 * shows the judge every plan that ties with them.
 */
public final class ExhaustiveSearch {
    static final double SAME_COST = 1e-6;
    private static final int MOST_UNITS = 12;
    private static final int MOST_PARTIALS_IN_A_WEEK = 60_000;
    private static final Runs NO_RUNS = new Runs(List.of(), 0, 0, 0);

    private final Scenario scenario;
    private final List<TrainRun> runs;
    private final List<Train> trains;
    private final boolean inspectionsRankNext;
    private final boolean pruned;
    private final Room room;
    private final List<String> types;
    private final List<List<List<Passage>>> passagesByTypeAndTrain = new ArrayList<>();
    private final Set<Opening> openings = new LinkedHashSet<>();
    private final List<Integer> trainOfBit = new ArrayList<>();
    private final double[][] cheapest;
    private final Map<Integer, Double> assignments = new HashMap<>();
    private final int everyUnit;
    private final boolean homeDepot;

    private ExhaustiveSearch(Scenario scenario, boolean pruned) {
        this.scenario = scenario;
        this.pruned = pruned;
        runs = scenario.runs();
        trains = runs.stream().map(TrainRun::train).toList();
        inspectionsRankNext = !scenario.period().isWeek() && scenario.rules().preferredTurnaroundSeconds() == 0;
        homeDepot = scenario.rules().homeDepot();
        room = new Room(scenario);
        types = scenario.typeNames().isEmpty() ? Collections.singletonList(null) : scenario.typeNames();
        cheapest = new double[trains.size()][trains.size()];
        for (int train = 0; train < trains.size(); train++) {
            trainOfBit.addAll(Collections.nCopies(trains.get(train).units(), train));
            Arrays.fill(cheapest[train], Double.POSITIVE_INFINITY);
        }
        if (trainOfBit.size() > MOST_UNITS) {
            throw new IllegalArgumentException("Too many trains to search exhaustively");
        }
        everyUnit = (1 << trainOfBit.size()) - 1;
        Passages passages = new Passages(scenario, room, pruned);
        for (int type = 0; type < types.size(); type++) {
            List<List<Passage>> byTrain = new ArrayList<>();
            for (int train = 0; train < trains.size(); train++) {
                byTrain.add(passages.after(runs.get(train), types.get(type)));
                for (Passage passage : byTrain.get(train)) {
                    cheapest[train][passage.next()] = Math.min(cheapest[train][passage.next()], passage.cost());
                    if (passage.depot() != null || !scenario.plansMaintenance()) {
                        openings.add(openingAfter(passage, type));
                    }
                }
            }
            passagesByTypeAndTrain.add(byTrain);
        }
    }

    /** Empty where no plan that the search covers is compliant. A week with too many equal plans skips the test. */
    public static Optional<Assessment> best(Scenario scenario) {
        ExhaustiveSearch search = new ExhaustiveSearch(scenario, true);
        return search.pass(null).flatMap(search::pass);
    }

    /** The same without dropping any choice or partial plan for another's sake: far slower, and a check on the above. */
    static Optional<Assessment> bestUnpruned(Scenario scenario, Assessment toMatch) {
        return new ExhaustiveSearch(scenario, false).pass(toMatch);
    }

    /** Without {@code toMatch}, one plan of least cost and inspections; with it, the best that costs no more. */
    private Optional<Assessment> pass(Assessment toMatch) {
        PriorityQueue<Partial> queue = new PriorityQueue<>(
                Comparator.<Partial>comparingLong(partial -> Math.round(partial.least() / SAME_COST))
                        .thenComparingInt(Partial::inspections));
        Map<Situation, List<Partial>> extended = new HashMap<>();
        Situation start = new Situation(0, null, -1, -1, Map.of(), Map.of());
        queue.add(new Partial(null, null, start, Wear.NONE, room.emptyTally(), 0, 0, 0));
        Assessment best = null;
        for (int taken = 0; !queue.isEmpty(); taken++) {
            assumeTrue(
                    !scenario.period().isWeek() || taken + queue.size() < MOST_PARTIALS_IN_A_WEEK,
                    "Too many plans to list");
            Partial partial = queue.remove();
            Situation situation = partial.situation();
            if (situation.opening() == null && situation.worked() == everyUnit) {
                Assessment judged = judge(partial);
                if (toMatch == null) {
                    return Optional.of(judged);
                }
                best = best == null || judged.score().betterThan(best.score()) ? judged : best;
            } else if (!pruned || admit(partial, extended, toMatch != null)) {
                for (Partial longer : situation.opening() == null ? opened(partial) : continued(partial)) {
                    if (Double.isFinite(longer.least()) && (toMatch == null || canMatch(longer, toMatch))) {
                        queue.add(longer);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Assessment judge(Partial complete) {
        Assessment judged = Judge.assess(scenario, complete.plan(scenario, types));
        if (!judged.compliant() || Math.abs(judged.figures().cost() - complete.cost()) > SAME_COST) {
            throw new AssertionError("The search and the judge disagree on " + judged.plan() + judged.violations());
        }
        return judged;
    }

    private static boolean canMatch(Partial partial, Assessment plan) {
        double spare = plan.figures().cost() - partial.least();
        return spare > SAME_COST
                || (spare > -SAME_COST
                        && partial.inspections() <= plan.figures().inspections());
    }

    private static boolean admit(Partial partial, Map<Situation, List<Partial>> extended, boolean keepTies) {
        List<Partial> rivals = extended.computeIfAbsent(partial.situation(), unused -> new ArrayList<>());
        boolean tied = false;
        for (Partial rival : rivals) {
            double saving = partial.cost() - rival.cost();
            if (saving > -SAME_COST && rival.noHeavierThan(partial)) {
                if (saving > SAME_COST || rival.inspections() < partial.inspections()) {
                    return false;
                }
                tied |= rival.inspections() == partial.inspections();
            }
        }
        if (!tied) {
            rivals.add(partial);
        }
        return keepTies || !tied;
    }

    /** Each circuit is built once: its first rotation holds the first train that is still short of a unit. */
    private List<Partial> opened(Partial partial) {
        Situation now = partial.situation();
        int anchor = trainOfBit.get(Integer.numberOfTrailingZeros(~now.worked()));
        List<Partial> longer = new ArrayList<>();
        for (Opening opening : openings) {
            if (scenario.plansMaintenance() || opening.train() == anchor) {
                Situation open = new Situation(now.worked(), opening, -1, anchor, now.types(), now.exits());
                Situation next = working(open, opening.train(), now.exits());
                Wear wear = worn(Wear.NONE.plus(opening.runs()), opening.train(), opening.type());
                if (next != null && wear != null) {
                    double least = partial.cost() + leastToFinish(next);
                    longer.add(new Partial(
                            partial, null, next, wear, partial.room(), partial.cost(), partial.inspections(), least));
                }
            }
        }
        return longer;
    }

    private List<Partial> continued(Partial partial) {
        Situation now = partial.situation();
        Opening opening = now.opening();
        List<Partial> longer = new ArrayList<>();
        for (Passage passage : passagesByTypeAndTrain.get(opening.type()).get(now.train())) {
            boolean inspected = passage.depot() != null;
            boolean closes = passage.next() == opening.train()
                    && openingAfter(passage, opening.type()).equals(opening);
            if ((!closes && freeBit(now.worked(), passage.next()) == 0)
                    || (inspected && !mayInspect(partial, passage))) {
                continue;
            }
            Map<Integer, List<Exit>> exits = exitsAfter(now, passage);
            int[] tally = room.sum(partial.room(), passage.room());
            if (exits == null || tally == null) {
                continue;
            }
            double cost = partial.cost() + passage.cost();
            int inspections = partial.inspections() + (inspected && inspectionsRankNext ? 1 : 0);
            if (closes) {
                Situation closed = new Situation(now.worked(), null, -1, -1, now.types(), exits);
                double least = cost + leastToFinish(closed);
                longer.add(new Partial(partial, passage, closed, Wear.NONE, tally, cost, inspections, least));
            }
            Situation next = working(now, passage.next(), exits);
            Wear wear = worn(wearBeforeNextTrain(partial, passage), passage.next(), opening.type());
            if (next != null && wear != null) {
                longer.add(new Partial(
                        partial, passage, next, wear, tally, cost, inspections, cost + leastToFinish(next)));
            }
        }
        return longer;
    }

    private static Opening openingAfter(Passage passage, int type) {
        return new Opening(type, passage.depot(), passage.depot() == null ? NO_RUNS : passage.late(), passage.next());
    }

    private boolean mayInspect(Partial partial, Passage passage) {
        Opening opening = partial.situation().opening();
        return partial.situation().anchor() < 0
                && (!homeDepot || passage.depot().equals(opening.depot()))
                && withinLimits(partial.wear().plus(passage.early()), opening.type());
    }

    /** Null where the passage is the last from its train, and they break a link or part too quickly. */
    private Map<Integer, List<Exit>> exitsAfter(Situation now, Passage passage) {
        TrainRun run = runs.get(now.train());
        Exit exit = new Exit(passage.next(), passage.days(), passage.togetherOnly());
        boolean linked = scenario.links().stream()
                .anyMatch(link -> link.binds() && link.train().equals(run.train()));
        Exit noted = linked || exit.togetherOnly() ? exit : new Exit(-1, 0, false);
        return withOneMore(now.exits(), now.train(), noted, all -> staysTogether(all) && makesLinks(run, all));
    }

    private static boolean staysTogether(List<Exit> exits) {
        return exits.stream().noneMatch(Exit::togetherOnly)
                || exits.stream().distinct().count() == 1;
    }

    private boolean makesLinks(TrainRun run, List<Exit> exits) {
        return scenario.links().stream()
                .filter(link -> link.binds()
                        && link.train().equals(run.train())
                        && scenario.service().holds(link, run.day()))
                .allMatch(link -> exits.stream()
                                .filter(exit -> trains.get(exit.next()).equals(link.next()))
                                .filter(exit ->
                                        link.kind() != Link.Kind.THROUGH || exit.days() == link.daysToFirstDeparture())
                                .count()
                        >= link.units());
    }

    private boolean canWork(Train train, List<Integer> units) {
        Formations formations = scenario.formations();
        List<String> names = units.stream().map(types::get).toList();
        FormationNeeds needs = train.needs();
        return names.stream().allMatch(one -> names.stream().allMatch(other -> formations.couple(one, other)))
                && (!formations.seatsCount()
                        || needs.seats() == null
                        || formations.total(names, UnitBuild::seats) >= needs.seats())
                && (needs.maxCars() == null || formations.total(names, UnitBuild::cars) <= needs.maxCars());
    }

    /** Notes what one unit of a train chose. After the last, it strikes the train out, or is null if they do not agree. */
    private <T> Map<Integer, List<T>> withOneMore(
            Map<Integer, List<T>> noted, int train, T choice, Predicate<List<T>> agree) {
        List<T> all = new ArrayList<>(noted.getOrDefault(train, List.of()));
        all.add(choice);
        all.sort(Comparator.comparingInt(Object::hashCode));
        Map<Integer, List<T>> after = new HashMap<>(noted);
        if (all.size() < trains.get(train).units()) {
            after.put(train, all);
            return after;
        }
        after.remove(train);
        return agree.test(all) ? after : null;
    }

    /** Null where the train needs no more units, or none of this type. */
    private Situation working(Situation now, int train, Map<Integer, List<Exit>> exits) {
        int bit = freeBit(now.worked(), train);
        Map<Integer, List<Integer>> chosen = bit == 0
                ? null
                : withOneMore(now.types(), train, now.opening().type(), all -> canWork(trains.get(train), all));
        int anchor = now.anchor() == train ? -1 : now.anchor();
        return chosen == null ? null : new Situation(now.worked() | bit, now.opening(), train, anchor, chosen, exits);
    }

    private int freeBit(int worked, int train) {
        int bits = ((1 << trains.get(train).units()) - 1) << trainOfBit.indexOf(train);
        return Integer.lowestOneBit(bits & ~worked);
    }

    private Wear wearBeforeNextTrain(Partial partial, Passage passage) {
        if (passage.depot() != null) {
            return Wear.NONE.plus(passage.late());
        }
        Wear moved = partial.wear().plus(passage.early()).plus(passage.late());
        int between = passage.days() * Times.DAY
                + trains.get(passage.next()).departure()
                - trains.get(partial.situation().train()).arrival();
        return new Wear(
                moved.km(), partial.wear().spanSeconds() + between, moved.inUseSeconds() + passage.waitInUseSeconds());
    }

    /** Null where the train takes the rotation past a limit. */
    private Wear worn(Wear before, int index, int type) {
        if (!scenario.plansMaintenance()) {
            return Wear.NONE;
        }
        Train train = trains.get(index);
        boolean counted = scenario.limits(types.get(type)).limitsUtilisation();
        Wear after = new Wear(
                before.km() + scenario.km(Leg.of(1, train)),
                before.spanSeconds() + train.runningSeconds(),
                counted ? before.inUseSeconds() + train.runningSeconds() : 0);
        return withinLimits(after, type) ? after : null;
    }

    private boolean withinLimits(Wear wear, int type) {
        Limits limits = scenario.limits(types.get(type));
        return wear.km() <= limits.level1Km() + Limits.KM_SLACK
                && wear.spanSeconds() <= limits.level1SpanSeconds()
                && wear.inUseSeconds() <= limits.maxUtilisationSeconds();
    }

    private double leastToFinish(Situation situation) {
        int rest = everyUnit & ~situation.worked();
        if (situation.opening() == null) {
            return assignment(rest, rest);
        }
        return assignment(
                rest | 1 << trainOfBit.indexOf(situation.train()),
                rest | 1 << trainOfBit.indexOf(situation.opening().train()));
    }

    /** The cheapest way to give each unit that must leave a train one that waits for a unit, whatever the limits. */
    private double assignment(int leaving, int waiting) {
        if (leaving == 0) {
            return 0;
        }
        int key = leaving << MOST_UNITS | waiting;
        Double known = assignments.get(key);
        if (known != null) {
            return known;
        }
        double[] costs = cheapest[trainOfBit.get(Integer.numberOfTrailingZeros(leaving))];
        double least = Double.POSITIVE_INFINITY;
        for (int bit = 0; bit < trainOfBit.size(); bit++) {
            if ((waiting >> bit & 1) == 1) {
                double rest = assignment(leaving & (leaving - 1), waiting & ~(1 << bit));
                least = Math.min(least, costs[trainOfBit.get(bit)] + rest);
            }
        }
        assignments.put(key, least);
        return least;
    }
}
