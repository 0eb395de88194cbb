package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.bound.RotationProgram;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/** Each cluster's bounds. They are raised by the slower proofs only where a draft leaves a gap. */
final class Proofs {
    private final IndexedScenario network;
    private final Relaxation relaxation;
    private final double worthKm;
    private List<Bounds> bounds;

    Proofs(IndexedScenario network, Relaxation relaxation, List<Bounds> quick) {
        this.network = network;
        this.relaxation = relaxation;
        worthKm = network.scenario().rules().unitWorthKm();
        bounds = new ArrayList<>(quick);
    }

    Bounds of(List<Cluster> clusters) {
        return clusters.stream().map(cluster -> bounds.get(cluster.id())).reduce(Bounds.NONE, Bounds::plus);
    }

    /** What this proves of inspections holds for the draft's cost, and so for any lower one found later. */
    void raise(Draft draft, Crew crew, BooleanSupplier stop) {
        bounds = crew.each(network.clusters(), cluster -> raiseUnits(draft, cluster, stop));
        int spareUnits = draft.ledger.units() - of(network.clusters()).units();
        bounds = crew.each(network.clusters(), cluster -> raiseInspections(draft, cluster, spareUnits, stop));
    }

    private Bounds raiseUnits(Draft draft, Cluster cluster, BooleanSupplier stop) {
        Bounds known = relaxation.withFreeEmptyRuns(cluster, bounds.get(cluster.id()), stop);
        if (ledger(draft, cluster).units() <= known.units() || !programServes(draft, cluster, stop)) {
            return known;
        }
        int units = Math.max(known.units(), new RotationProgram(network, cluster).leastUnits(stop));
        return new Bounds(units * worthKm, units, known.inspections());
    }

    private Bounds raiseInspections(Draft draft, Cluster cluster, int spareUnits, BooleanSupplier stop) {
        Bounds known = bounds.get(cluster.id());
        if (ledger(draft, cluster).inspections() <= known.inspections() || !programServes(draft, cluster, stop)) {
            return known;
        }
        int inspections = new RotationProgram(network, cluster).leastInspections(known.units() + spareUnits, stop);
        return new Bounds(known.cost(), known.units(), Math.max(known.inspections(), inspections));
    }

    private boolean programServes(Draft draft, Cluster cluster, BooleanSupplier stop) {
        return draft.ledger.faults() == 0
                && RotationProgram.suits(network, cluster)
                && !stop.getAsBoolean()
                && OrTools.available();
    }

    private static Ledger ledger(Draft draft, Cluster cluster) {
        return draft.ledgerOf(cluster.runs().stream().mapToInt(Run::id).toArray());
    }
}
