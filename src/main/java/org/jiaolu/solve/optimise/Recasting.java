package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** Removes clashes of type wholesale, by giving every train one type and connecting the trains anew. */
final class Recasting {

    private final Relaxation relaxation;
    private final BooleanSupplier stopChoosing;
    private final BooleanSupplier stop;

    Recasting(Relaxation relaxation, BooleanSupplier stopChoosing, BooleanSupplier stop) {
        this.stopChoosing = stopChoosing;
        this.relaxation = relaxation;
        this.stop = stop;
    }

    /** A draft at the bound's cost, with as few clashes as well-chosen types leave. It needs OR-Tools. */
    Draft atLeastCost(Draft draft) {
        if (!OrTools.available()) {
            return draft;
        }
        int[] types = presentTypes(draft);
        FirstDraft recast = new FirstDraft(draft);
        for (Cluster cluster : clashing(draft)) {

            Typecasting.improve(draft, cluster, types, stopChoosing);
            MinCostCirculation circulation =
                    relaxation.preferring(cluster, (run, next) -> types[run.id()] == types[next.id()], stop);
            recast.follow(
                    cluster,
                    circulation,
                    run -> draft.network.type(types[run.id()]).bit());
        }
        return recast.draft();
    }

    /** A draft without clashes, at the least cost that the present types allow, and otherwise like this one. */
    Draft withoutClashes(Draft draft) {
        int[] types = presentTypes(draft);
        FirstDraft recast = new FirstDraft(draft);
        for (Cluster cluster : clashing(draft)) {
            for (IndexedType type : cluster.types()) {
                List<Run> runs = cluster.runs().stream()
                        .filter(run -> types[run.id()] == type.id())
                        .toList();
                Cluster ofType = new Cluster(cluster.id(), runs, List.of(type));
                MinCostCirculation circulation =
                        relaxation.preferring(ofType, (run, next) -> draft.next[run.id()] == next.id(), stop);
                recast.follow(ofType, circulation, run -> type.bit());
            }
        }
        return recast.draft();
    }

    private static List<Cluster> clashing(Draft draft) {
        return draft.network.clusters().stream()
                .filter(cluster -> cluster.runs().stream().anyMatch(run -> draft.roundOf[run.id()].clashes() > 0))
                .toList();
    }

    /** Each unit keeps its type until a train forbids it, then takes the one that lasts longest. */
    private static int[] presentTypes(Draft draft) {
        IndexedScenario network = draft.network;
        int[] types = new int[network.runCount()];
        for (int first = 0; first < types.length; first++) {
            Round round = draft.roundOf[first];
            IndexedType type = network.type(round.type());
            int run = first;
            for (int left = round.runs(); round.first() == first && left > 0; left--) {
                type = (draft.allowed[run] & type.bit()) != 0 ? type : lasting(draft, network.run(run), left);
                types[run] = type.id();
                run = draft.next[run];
            }
        }
        return types;
    }

    private static IndexedType lasting(Draft draft, Run from, int runs) {
        long types = draft.allowed[from.id()];
        int run = from.id();
        for (int i = 0; i < runs && (types & draft.allowed[run]) != 0; i++) {
            types &= draft.allowed[run];
            run = draft.next[run];
        }
        return draft.network.clusters().get(from.cluster()).firstOf(types);
    }
}
