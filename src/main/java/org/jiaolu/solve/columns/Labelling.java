package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.model.Limits;

/**
 * Finds the itineraries of negative reduced cost in one layer whose first trip leaves in one span of time: shortest
 * paths within the limits of km and hours. A backward pass that ignores the limits gives each node the least that the
 * rest of a rotation can cost. The forward pass then drops every label that could not end below zero, which near the
 * optimum is nearly all. One instance serves one thread, for any number of searches.
 */
final class Labelling {
    /**
     * @param labelsANode at most this many work each trip
     * @param proves whether all that is left out must be accounted for
     * @param farthestKm the longest empty run between two trips
     */
    record Breadth(int labelsANode, boolean proves, double farthestKm) {}

    /** The first trips leave from {@code from} until before {@code until}. */
    record Task(DepotPrices depots, TimeSpaceGraph graph, int from, int until) {}

    record Priced(Itinerary itinerary, double reducedCost) {}

    /** No itinerary that is charged to this trip, which it works, has a lower reduced cost. */
    record Charge(int trip, double reducedCost) {}

    /** Where the search proves, every itinerary of negative reduced cost is covered by a charge. */
    record Result(List<Priced> found, List<Charge> charges, long work) {}

    /** The forward pass is given up after about half a second's work, or at this many labels. */
    private static final long MOST_WORK = 80_000_000;

    private static final int MOST_LABELS = 1 << 22;

    /** Beyond the cheapest labels, a quick search keeps one that has this share of a limit more to spare than any of them. */
    private static final double KM_STEP = 0.05;

    private static final double TIME_STEP = 0.03;

    private static final double INFINITE = Double.POSITIVE_INFINITY;

    private final Labels labels = new Labels();
    private double[] rest = new double[0];
    private int[] waiting = new int[0];
    private long[] sorted = new long[64];
    private int[] kept = new int[64];

    Result search(Master master, Restrictions restrictions, Task task, Breadth breadth) {
        Pass pass = new Pass(master, restrictions, task, breadth);
        pass.boundTheRest();
        boolean complete = pass.label(true) || (breadth.proves() && restrictions.onceCount() > 0 && pass.label(false));
        return pass.result(complete);
    }

    private record Ending(int label, DepotPrices.Return toDepot, double reducedCost) {}

    private final class Pass {
        private final Master master;
        private final Trips trips;
        private final Restrictions restrictions;
        private final Layer layer;
        private final DepotPrices depots;
        private final TimeSpaceGraph graph;
        private final Breadth breadth;
        private final int size;
        private final int span;
        private final double mostKm;
        private final int first;
        private final int firstAfterStarts;
        private final int horizon;
        private final int end;
        private final double threshold;
        private final List<Ending> endings = new ArrayList<>();
        private final List<Charge> charges = new ArrayList<>();
        private long work;
        private boolean remembering;

        Pass(Master master, Restrictions restrictions, Task task, Breadth breadth) {
            this.master = master;
            this.restrictions = restrictions;
            this.breadth = breadth;
            trips = master.trips;
            depots = task.depots();
            layer = depots.layer;
            graph = task.graph();
            size = graph.size();
            span = trips.limits(layer.type).level1SpanSeconds();
            mostKm = trips.limits(layer.type).level1Km() + Limits.KM_SLACK;
            first = graph.firstAt(task.from());
            firstAfterStarts = graph.firstAt(task.until());
            horizon = task.until() + span;
            end = graph.firstAt(horizon);
            threshold = breadth.proves() ? 0 : -1e-4 * master.objective.scale();
        }

        /** Returns whether it came to the end. Without {@code remember} it is quicker, and allows more than a plan may do. */
        boolean label(boolean remember) {
            remembering = remember;
            work += 12L * labels.count;
            labels.count = 0;
            endings.clear();
            charges.clear();
            Arrays.fill(waiting, first, end, Labels.NONE);
            long mostWork = work + MOST_WORK;
            for (int node = first; node < end; node++) {
                if (work > mostWork || labels.count > MOST_LABELS) {
                    return false;
                }
                int trip = graph.trip[node % size];
                if (trip >= 0 && node < firstAfterStarts && rest[node] < INFINITE) {
                    leaveDepot(node, trip);
                }
                if (waiting[node] != Labels.NONE) {
                    int count = keepBest(node, trip);
                    extend(node, trip < 0 ? count : work(node, trip, count));
                }
            }
            return true;
        }

        Result result(boolean complete) {
            if (!complete) {
                chargeFirstTrips();
            }
            return new Result(bestEndings(), charges, work + 12L * labels.count);
        }

        /** The backward pass alone still bounds what an itinerary can gain. */
        private void chargeFirstTrips() {
            charges.clear();
            for (int node = first; node < firstAfterStarts; node++) {
                int trip = graph.trip[node];
                if (trip >= 0 && depots.firstStart[trip] < depots.firstStart[trip + 1]) {
                    charges.add(new Charge(
                            trip, depots.start(depots.firstStart[trip]).price() + rest[node]));
                }
            }
        }

        void boundTheRest() {
            if (rest.length < end) {
                rest = new double[end];
                waiting = new int[end];
            }
            labels.count = 0;
            int[] ahead = graph.ahead;
            double[] km = graph.km;
            double[] least = rest;
            double farthest = breadth.farthestKm();
            for (int node = end - 1, within = node % size;
                    node >= first;
                    node--, within = within == 0 ? size - 1 : within - 1) {
                int trip = graph.trip[within];
                double best = INFINITE;
                if (trip < 0 || depots.open[trip]) {
                    int arc = graph.firstArc[within];
                    for (int last = graph.firstArc[within + 1]; arc < last && km[arc] <= farthest; arc++) {
                        int target = node + ahead[arc];
                        double via = target < end ? km[arc] + least[target] : INFINITE;
                        best = via < best ? via : best;
                    }
                    work += 4 + arc - graph.firstArc[within];
                    if (trip >= 0) {
                        int laps = node / size;
                        double ending =
                                depots.leastReturn(trip, horizon - laps * trips.period()) + laps * depots.unitPrice;
                        best = Math.min(best, ending) - master.tripPrice(trip);
                    }
                }
                least[node] = best;
            }
        }

        private void leaveDepot(int node, int trip) {
            for (int way = depots.firstStart[trip]; way < depots.firstStart[trip + 1]; way++) {
                DepotPrices.Start start = depots.start(way);
                if (start.price() + rest[node] < threshold) {
                    waiting[node] = labels.add(
                            start.price(), start.km(), start.departs() + span, -1 - way, Labels.NONE, waiting[node]);
                }
            }
        }

        /** Puts the labels at a node that can go on and that no other beats into {@code kept}, cheapest first. */
        private int keepBest(int node, int trip) {
            int free = graph.timeOf(node) + (trip < 0 ? 0 : trips.get(trip).seconds());
            double kmLeft = mostKm - (trip < 0 ? 0 : trips.get(trip).km());
            int count = 0;
            for (int label = waiting[node]; label != Labels.NONE; label = labels.link[label]) {
                if (labels.deadline[label] >= free
                        && labels.km[label] <= kmLeft
                        && (trip < 0 || mayWork(label, trip))) {
                    if (count == sorted.length) {
                        sorted = Arrays.copyOf(sorted, 2 * count);
                        kept = Arrays.copyOf(kept, 2 * count);
                    }
                    int bits = Float.floatToRawIntBits((float) (labels.cost[label] + rest[node]));
                    sorted[count++] = ((long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32) | label;
                }
            }
            Arrays.sort(sorted, 0, count);
            int most = trip < 0 && breadth.proves() ? Integer.MAX_VALUE : breadth.labelsANode();
            double harmlessKm = mostKm - graph.topSpeed * (horizon - graph.timeOf(node));
            int keptCount = 0;
            double leastKm = INFINITE;
            int latest = Integer.MIN_VALUE;
            for (int i = 0; i < count; i++) {
                int label = (int) sorted[i];
                if (beaten(label, keptCount, node, trip, harmlessKm)) {
                    continue;
                }
                if (keptCount >= most && breadth.proves()) {
                    charges.add(new Charge(trip, (labels.cost[label] + rest[node]) * (1 + 1e-6)));
                    break;
                }
                if (keptCount < most
                        || Math.max(harmlessKm, labels.km[label]) < leastKm - KM_STEP * mostKm
                        || labels.deadline[label] > latest + TIME_STEP * span) {
                    kept[keptCount++] = label;
                    leastKm = Math.min(leastKm, Math.max(harmlessKm, labels.km[label]));
                    latest = Math.max(latest, labels.deadline[label]);
                }
            }
            return keptCount;
        }

        private boolean mayWork(int label, int trip) {
            int before = labels.worked[label];
            if (before >= 0 && !restrictions.mayFollow(tripOf(before), trip)) {
                return false;
            }
            return !once(trip) || !remembers(label, trip);
        }

        private boolean once(int trip) {
            return remembering && restrictions.once(trip);
        }

        private int tripOf(int worked) {
            return graph.trip[labels.link[worked] % size];
        }

        private boolean remembers(int label, int trip) {
            for (int at = labels.remembered[label]; at != Labels.NONE; at = rememberedBefore(at)) {
                if (tripOf(at) == trip) {
                    return true;
                }
            }
            return false;
        }

        private int rememberedBefore(int worked) {
            return labels.worked[worked] < 0 ? Labels.NONE : labels.remembered[labels.worked[worked]];
        }

        private boolean beaten(int label, int keptCount, int node, int trip, double harmlessKm) {
            double km = Math.max(harmlessKm, labels.km[label]);
            int deadline = labels.deadline[label];
            work += keptCount;
            for (int i = 0; i < keptCount; i++) {
                int other = kept[i];
                if (labels.km[other] <= km
                        && labels.deadline[other] >= deadline
                        && labels.cost[other] <= labels.cost[label] + 1e-9
                        && (trip >= 0 || followsAsFreely(other, label))
                        && (!breadth.proves() || remembersNoMore(other, label, node))) {
                    return true;
                }
            }
            return false;
        }

        private boolean followsAsFreely(int label, int other) {
            int last = tripOf(labels.worked[label]);
            int otherLast = tripOf(labels.worked[other]);
            return last == otherLast || !(restrictions.bindsNext(last) || restrictions.bindsNext(otherLast));
        }

        /** A trip no longer matters once the other label could not work it again in time. */
        private boolean remembersNoMore(int label, int other, int node) {
            for (int at = labels.remembered[label]; at != Labels.NONE; at = rememberedBefore(at)) {
                int again = labels.link[at] + size * ((node - labels.link[at]) / size + 1);
                work += 4;
                if (again < end
                        && graph.timeOf(again) + trips.get(tripOf(at)).seconds() <= labels.deadline[other]
                        && !remembers(other, tripOf(at))) {
                    return false;
                }
            }
            return true;
        }

        /** The kept labels work the trip, and may then go to the depot. */
        private int work(int node, int trip, int count) {
            Ending best = null;
            int laps = node / size;
            for (int i = 0; i < count; i++) {
                int label = kept[i];
                labels.cost[label] -= master.tripPrice(trip);
                labels.km[label] += trips.get(trip).km();
                labels.link[label] = node;
                labels.remembered[label] = once(trip) ? label : labels.remembered[label];
                for (int way = depots.firstReturn[trip]; way < depots.firstReturn[trip + 1]; way++) {
                    DepotPrices.Return back = depots.back(way);
                    double total = labels.cost[label] + back.price() + laps * depots.unitPrice;
                    if (total >= (best == null ? threshold : best.reducedCost())) {
                        break;
                    }
                    if (back.arrives() + laps * trips.period() <= labels.deadline[label]
                            && labels.km[label] + back.km() <= mostKm) {
                        best = new Ending(label, back, total);
                    }
                }
            }
            if (best != null) {
                endings.add(best);
                charges.add(new Charge(trip, best.reducedCost()));
            }
            return count;
        }

        private void extend(int node, int count) {
            if (count == 0) {
                return;
            }
            int within = node % size;
            boolean works = graph.trip[within] >= 0;
            double cheapest = labels.cost[kept[0]] - 1e-3;
            int arc = graph.firstArc[within];
            for (int last = graph.firstArc[within + 1]; arc < last && graph.km[arc] <= breadth.farthestKm(); arc++) {
                int target = node + graph.ahead[arc];
                double km = graph.km[arc];
                if (target >= end || cheapest + km + rest[target] >= threshold) {
                    continue;
                }
                for (int i = 0; i < count; i++) {
                    int label = kept[i];
                    if (labels.cost[label] + km + rest[target] < threshold && labels.km[label] + km <= mostKm) {
                        waiting[target] = labels.add(
                                labels.cost[label] + km,
                                labels.km[label] + km,
                                labels.deadline[label],
                                works ? label : labels.worked[label],
                                labels.remembered[label],
                                waiting[target]);
                    }
                }
            }
            work += arc - graph.firstArc[within];
        }

        private List<Priced> bestEndings() {
            endings.sort(Comparator.comparingDouble(Ending::reducedCost));
            return endings.stream()
                    .map(ending -> new Priced(itinerary(ending), ending.reducedCost()))
                    .toList();
        }

        private Itinerary itinerary(Ending ending) {
            int length = 0;
            for (int at = ending.label(); at >= 0; at = labels.worked[at]) {
                length++;
            }
            int[] path = new int[length];
            double emptyKm = labels.km[ending.label()] + ending.toDepot().km();
            int at = ending.label();
            for (int i = length - 1; i >= 0; i--) {
                path[i] = tripOf(at);
                emptyKm -= trips.get(path[i]).km();
                at = labels.worked[at];
            }
            DepotPrices.Start start = depots.start(-1 - at);
            DepotPrices.Return back = ending.toDepot();
            int ready = back.ready() + labels.link[ending.label()] / size * trips.period();
            work += 40L * length;
            return new Itinerary(
                    layer.type,
                    start.depot(),
                    start.leaves(),
                    path,
                    back.depot(),
                    ready,
                    back.night(),
                    Math.rint(emptyKm * 1e6) / 1e6);
        }
    }
}
