package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.indexed.Cluster;

/** What is proved of each cluster so far. */
final class ProvedBounds {
    private final List<Bounds> byCluster;

    ProvedBounds(List<Bounds> quick) {
        byCluster = new ArrayList<>(quick);
    }

    Bounds of(Cluster cluster) {
        return byCluster.get(cluster.id());
    }

    Bounds of(List<Cluster> clusters) {
        return clusters.stream().map(this::of).reduce(Bounds.NONE, Bounds::plus);
    }

    /** Keeps the higher of each figure. */
    void raise(Cluster cluster, Bounds proved) {
        byCluster.set(cluster.id(), of(cluster).max(proved));
    }
}
