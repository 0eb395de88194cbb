package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.bound.MinCostCirculation.Preference;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * Among a week's cheapest circulations, one with few distinct connections. Each pair of trains has a fixed charge,
 * however often it is made, so this is dynamic slope scaling (Kim and Pardalos): the charge is spread over the days on
 * which the pair could be made, and after each flow over those on which it was.
 */
final class RegularCirculation {
    /** Whole when divided by any number of days. */
    private static final int CHARGE = 420;

    /** Two trains, and the days from the first to the second. */
    private record Pair(int train, int nextTrain, int days) {}

    private final IndexedScenario network;
    private final Cluster cluster;
    private final MinCostCirculation circulation;

    /** The pairs of runs that make each pair of trains at no extra cost. */
    private final Map<Pair, List<Preference>> candidates = new LinkedHashMap<>();

    RegularCirculation(IndexedScenario network, Cluster cluster, MinCostCirculation circulation) {
        this.network = network;
        this.cluster = cluster;
        this.circulation = circulation;
    }

    /** For each position in the cluster, the id of the run that follows. */
    int[] successors(BooleanSupplier stop) {
        int[] best = circulation.successors();
        if (stop.getAsBoolean()) {
            return best;
        }
        Map<Pair, Integer> made = pairsOf(best);
        int fewest = made.size();
        made.keySet().forEach(this::addCandidate);
        addNearestDepartures();
        MinCostCirculation.Ties ties = circulation.ties(run -> 0);
        for (int round = 0; round < Tuning.REGULAR_CIRCULATIONS && !stop.getAsBoolean(); round++) {
            int[] found = ties.best(
                    candidates.values().stream()
                            .flatMap(List::stream)
                            .filter(pair -> pair.reward() > 0)
                            .toList(),
                    stop);
            made = pairsOf(found);
            made.forEach(this::spreadCharge);
            if (made.size() < fewest) {
                fewest = made.size();
                best = found;
            }
        }
        return best;
    }

    private Pair pair(Run run, Run next) {
        return new Pair(run.trainId(), next.trainId(), network.period().wrap(next.day() - run.day()));
    }

    private Map<Pair, Integer> pairsOf(int[] successors) {
        Map<Pair, Integer> made = new LinkedHashMap<>();
        for (int position = 0; position < successors.length; position++) {
            made.merge(pair(cluster.runs().get(position), network.run(successors[position])), 1, Integer::sum);
        }
        return made;
    }

    private void addNearestDepartures() {
        int period = network.period().seconds();
        Map<Integer, TreeMap<Integer, List<Run>>> leaving = new HashMap<>();
        List<Run> leads =
                cluster.runs().stream().filter(run -> run.id() == run.lead()).toList();
        for (Run run : leads) {
            TreeMap<Integer, List<Run>> byTime = leaving.computeIfAbsent(run.from(), unused -> new TreeMap<>());
            byTime.computeIfAbsent(run.departure() % period, unused -> new ArrayList<>())
                    .add(run);
            byTime.computeIfAbsent(run.departure() % period + period, unused -> new ArrayList<>())
                    .add(run);
        }
        for (Run run : leads) {
            int ready = (run.arrival() + network.turns().leastAfter(run)) % period;
            Iterator<List<Run>> later = leaving.getOrDefault(run.to(), new TreeMap<>())
                    .tailMap(ready)
                    .values()
                    .iterator();
            for (int i = 0; i < Tuning.NEAR_ARRIVALS && later.hasNext(); i++) {
                later.next().stream().limit(Tuning.NEAREST_ARRIVALS).forEach(next -> addCandidate(pair(run, next)));
            }
        }
    }

    private void addCandidate(Pair pair) {
        if (candidates.containsKey(pair)) {
            return;
        }
        List<Preference> possible = new ArrayList<>(0);
        int most = 0;
        for (int id = network.firstRun(pair.train()); id < network.firstRun(pair.train() + 1); id++) {
            Run run = network.run(id);
            int lead = network.leadRun(pair.nextTrain(), run.day() + pair.days());
            int before = possible.size();
            for (int next = lead;
                    lead != IndexedScenario.NO_RUN && next < network.run(lead).endOfFormation();
                    next++) {
                if (circulation.costsNothingExtra(run, network.run(next))) {
                    possible.add(new Preference(id, next, 0));
                }
            }
            most += possible.size() > before ? 1 : 0;
        }
        candidates.put(pair, possible);
        spreadCharge(pair, Math.max(1, most));
    }

    /** A pair that is no candidate bears its whole charge each time, and a candidate is rewarded with the difference. */
    private void spreadCharge(Pair pair, int times) {
        addCandidate(pair);
        Objects.requireNonNull(candidates.get(pair))
                .replaceAll(old -> new Preference(old.run(), old.next(), CHARGE - CHARGE / times));
    }
}
