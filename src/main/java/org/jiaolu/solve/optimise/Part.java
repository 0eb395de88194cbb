package org.jiaolu.solve.optimise;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.Run;

/** Clusters that are searched as one, with their bounds and the effort that each goal has had. */
final class Part {
    private static final double SAME_COST = 1e-4;

    private final int[] runs;
    private final BitSet stations = new BitSet();
    private final List<Cluster> clusters;
    private final Proofs proofs;
    private final int mostKept;
    private final double patience;
    private final Map<Goal, Effort> efforts = new EnumMap<>(Goal.class);

    /** {@code mostKept} is how many connections a plan at the bound's cost can keep. */
    Part(List<Cluster> clusters, Proofs proofs, int mostKept, double patience) {
        this.clusters = clusters;
        this.proofs = proofs;
        this.mostKept = mostKept;
        List<Run> members = clusters.stream().flatMap(c -> c.runs().stream()).toList();
        runs = members.stream().mapToInt(Run::id).toArray();
        members.forEach(run -> stations.set(run.to()));
        this.patience = patience;
    }

    int[] runs() {
        return runs;
    }

    boolean reaches(int station) {
        return stations.get(station);
    }

    Effort effort(Goal goal) {
        return efforts.computeIfAbsent(goal, unused -> new Effort(goal, runs.length, patience));
    }

    /** Its own standing, with the faults of every capacity that it helps to overfill. */
    Standing standing(Draft draft) {
        Ledger own = draft.ledgerOf(runs);
        int overfull = 0;
        int overflow = 0;
        for (int slot = 0; slot < own.slots() && draft.ledger.overflow() > 0; slot++) {
            if (own.used(slot) > 0 && draft.ledger.spare(slot) < 0) {
                overfull++;
                overflow -= (int) draft.ledger.spare(slot);
            }
        }
        return new Standing(
                own.faults() - own.overfull() + overfull, overflow, own.cost(), own.kept(), own.inspections(), 0, 0);
    }

    /** Whether the bounds leave nothing to gain towards this goal. */
    boolean reached(Goal goal, Standing standing) {
        Bounds bounds = proofs.of(clusters);
        return switch (goal) {
            case FAULTS_AT_LEAST_COST -> standing.faults() == 0;
            case COST ->
                standing.faults() == 0 && standing.cost() <= bounds.cost() + SAME_COST && standing.kept() >= mostKept;
            case INSPECTIONS -> standing.inspections() <= bounds.inspections();
            case BALANCE -> false;
        };
    }
}
