package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jiaolu.model.Limits;
import org.jiaolu.solve.bound.DepotDay.Exit;
import org.jiaolu.solve.bound.DepotDay.Return;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rotation of least reduced cost that starts with a given exit from a depot: a shortest path through the
 * trains of the following days, within the limits of time and km. At each train it keeps the partial rotations that no
 * other beats in both km and cost. A path could work a train on two days, which no plan does: in a small cluster it remembers
 * every train to prevent that, and in a large one only its first.
 */
final class RotationPricer {
    /** What a rotation earns for each train and for the exit that it takes, and what it pays for each second. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Duals(double[] trains, double[] exits, double perSecond) {}

    /** {@code seconds} run from one exit to the other. */
    record Column(Exit from, List<Integer> trains, Exit to, int seconds, double reducedCost) {}

    private record Onward(int train, int secondsBetweenDepartures) {}

    /** {@code worked} has a bit for each remembered train. */
    private record Label(@Nullable Label before, int train, double km, double cost, long worked) {
        boolean beats(Label other) {
            return km <= other.km && cost <= other.cost && (worked & ~other.worked) == 0;
        }
    }

    private static final int MOST_REMEMBERED = 40;

    private final List<Run> trains;
    private final List<List<Onward>> onward = new ArrayList<>();
    private final Map<DepotDay, List<List<Return>>> returns = new HashMap<>();
    private long steps;

    RotationPricer(IndexedScenario network, List<Run> trains, List<DepotDay> days) {
        this.trains = trains;
        for (Run run : trains) {
            List<Onward> from = new ArrayList<>();
            for (int train = 0; train < trains.size(); train++) {
                Run next = trains.get(train);
                if (run.to() == next.from() && !network.links().forbids(run, next)) {
                    int ready = run.arrival() + network.turns().least(run, next);
                    from.add(new Onward(train, ready - run.departure() + Math.floorMod(next.departure() - ready, DAY)));
                }
            }
            from.sort(Comparator.comparingInt(Onward::secondsBetweenDepartures));
            onward.add(from);
        }
        boolean home = network.scenario().rules().homeDepot();
        for (DepotDay day : days) {
            List<DepotDay> ends = home
                    ? List.of(day)
                    : days.stream()
                            .filter(other -> other.type().equals(day.type()))
                            .toList();
            returns.put(
                    day,
                    trains.stream()
                            .map(run -> ends.stream()
                                    .flatMap(end -> end
                                            .returnsAfter(
                                                    run, network.scenario().window())
                                            .stream())
                                    .toList())
                            .toList());
        }
    }

    /** The labels made and compared so far, as a measure of work that is the same on every machine. */
    long steps() {
        return steps;
    }

    /** Its reduced cost leaves out whatever every rotation pays alike. */
    Optional<Column> cheapest(DepotDay day, Exit exit, Duals duals) {
        IndexedType type = day.type();
        List<List<Return>> ends = returns.getOrDefault(day, List.of());
        TreeMap<Long, List<Label>> open = new TreeMap<>();
        extend(open, new Label(null, -1, 0, -duals.exits()[exit.id()], 0), exit.train(), 0, type, duals);
        Column best = null;
        while (!open.isEmpty()) {
            Map.Entry<Long, List<Label>> entry = open.pollFirstEntry();
            int departs = (int) (entry.getKey() / trains.size());
            for (Label label : entry.getValue()) {
                Run run = trains.get(label.train());
                for (Return end : ends.get(label.train())) {
                    int seconds = exit.accessSeconds() + departs + run.arrival() - run.departure() + end.seconds();
                    double cost = label.cost()
                            + duals.perSecond() * seconds
                            + duals.exits()[end.exit().id()];
                    if (best == null || cost < best.reducedCost()) {
                        best = new Column(exit, path(label), end.exit(), seconds, cost);
                    }
                }
                for (Onward next : onward.get(label.train())) {
                    if (departs + next.secondsBetweenDepartures()
                            >= type.limits().level1SpanSeconds()) {
                        break;
                    }
                    if (next.train() != exit.train() || trains.get(next.train()).coupled()) {
                        extend(open, label, next.train(), departs + next.secondsBetweenDepartures(), type, duals);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private void extend(
            Map<Long, List<Label>> open, Label from, int train, int departs, IndexedType type, Duals duals) {
        steps++;
        Run run = trains.get(train);
        double km = from.km() + run.km();
        long bit = trains.size() <= MOST_REMEMBERED && !run.coupled() ? 1L << train : 0;
        if ((run.types() & type.bit()) == 0
                || (from.worked() & bit) != 0
                || km > type.limits().level1Km() + Limits.KM_SLACK
                || departs + run.arrival() - run.departure() > type.limits().level1SpanSeconds()) {
            return;
        }
        Label label = new Label(from, train, km, from.cost() - duals.trains()[train], from.worked() | bit);
        List<Label> labels = open.computeIfAbsent((long) departs * trains.size() + train, key -> new ArrayList<>(2));
        steps += labels.size();
        for (Label other : labels) {
            if (other.beats(label)) {
                return;
            }
        }
        labels.removeIf(label::beats);
        labels.add(label);
    }

    private static List<Integer> path(Label last) {
        List<Integer> path = new ArrayList<>();
        for (Label label = last; label.before() != null; label = label.before()) {
            path.add(label.train());
        }
        return path;
    }
}
