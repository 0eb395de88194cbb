package org.jiaolu.solve.bound;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.flow.OpenTrains;
import org.jiaolu.solve.flow.TrainOption;
import org.jiaolu.solve.flow.UnitNetwork;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.GivenFormation;
import org.jiaolu.solve.indexed.IndexedScenario;

/**
 * The quick bounds for every choice of formations. The types of a cluster are pooled into one that is as cheap and quick
 * as any, a train may have from its smallest to its largest composition, and coupling takes no time.
 */
public final class PooledBounds {
    private PooledBounds() {}

    public static Bounds of(OpenTrains trains, BooleanSupplier stop) {
        if (!trains.complete()) {
            return counted(trains.network());
        }
        IndexedScenario smallest = new IndexedScenario(
                trains.network().scenario(),
                trains.all().stream()
                        .collect(Collectors.toMap(
                                TrainOption::dated, train -> new GivenFormation(train.leastUnits(), List.of()))));
        Map<Integer, List<TrainOption>> byCluster = trains.all().stream()
                .collect(Collectors.groupingBy(train -> train.run().cluster(), TreeMap::new, Collectors.toList()));
        Bounds total = Bounds.NONE;
        for (Map.Entry<Integer, List<TrainOption>> members : byCluster.entrySet()) {
            Cluster cluster = smallest.clusters().get(members.getKey());
            total = total.plus(of(trains, members.getValue(), cluster, Counting.units(smallest, cluster), stop));
        }
        return total;
    }

    private static Bounds counted(IndexedScenario network) {
        Bounds total = Bounds.NONE;
        for (Cluster cluster : network.clusters()) {
            int units = Counting.units(network, cluster);
            total = total.plus(new Bounds(units * cluster.leastWorthKm(), units, 0));
        }
        return total;
    }

    private static Bounds of(
            OpenTrains trains, List<TrainOption> members, Cluster cluster, int counted, BooleanSupplier stop) {
        UnitNetwork graph = new UnitNetwork(trains, members, cluster.types(), false, false);
        double worth = cluster.leastWorthKm();
        double cost =
                new RangeCirculation(graph, worth, trains.network().period().perDay(1), stop).costBound();
        int units = counted;
        if (!trains.network().hasEmptyRuns()) {
            units = Math.max(units, Counting.up(cost / worth));
        } else if (members.size() <= Relaxation.MOST_RUNS_FOR_UNITS && (units + 1) * worth <= cost) {
            units = Math.max(units, Counting.up(new RangeCirculation(graph, 1, 0, stop).costBound()));
        }
        return new Bounds(Math.max(cost, units * worth), units, 0);
    }
}
