package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.bound.MinCostCirculation.Preference;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.RotationSummary;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/** Removes clashes of type wholesale, by giving every run one type and connecting the runs anew. */
final class TypeRepair {
    private TypeRepair() {}

    /** A plan at the bound's cost, with as few clashes as well-chosen types leave. It needs OR-Tools. */
    static WorkingPlan atLeastCost(WorkingPlan plan, List<MinCostCirculation> circulations, BooleanSupplier stop) {
        if (!OrTools.available()) {
            return plan;
        }
        int[] types = presentTypes(plan);
        FirstPlan repaired = new FirstPlan(plan);
        for (Cluster cluster :
                clashing(plan).stream().filter(one -> !one.worthDiffers()).toList()) {
            TypeAssignment.improve(plan, cluster, types, stop);
            int[] successors =
                    circulations.get(cluster.id()).ties(run -> types[run.id()]).best(List.of(), stop);
            repaired.follow(
                    cluster,
                    successors,
                    run -> plan.network().type(types[run.id()]).bit());
        }
        return repaired.plan();
    }

    /** A plan without clashes, whose types are chosen by their worth. Without OR-Tools it is the same plan. */
    static WorkingPlan byWorth(WorkingPlan plan, Relaxation relaxation, BooleanSupplier stop) {
        List<Cluster> clusters = plan.network().clusters().stream()
                .filter(cluster -> cluster.worthDiffers()
                        && cluster.runs().stream()
                                .anyMatch(
                                        run -> plan.network().compositions(run).size() > 1))
                .toList();
        if (clusters.isEmpty() || !OrTools.available()) {
            return plan;
        }
        int[] types = presentTypes(plan);
        clusters.forEach(cluster -> TypeAssignment.improve(plan, cluster, types, stop));
        return withTypes(plan, types, clusters, relaxation, stop);
    }

    /** A plan without clashes, at the least cost that the present types allow, and otherwise like this one. */
    static WorkingPlan withoutClashes(WorkingPlan plan, Relaxation relaxation, BooleanSupplier stop) {
        return withTypes(plan, presentTypes(plan), clashing(plan), relaxation, stop);
    }

    private static WorkingPlan withTypes(
            WorkingPlan plan, int[] types, List<Cluster> clusters, Relaxation relaxation, BooleanSupplier stop) {
        FirstPlan repaired = new FirstPlan(plan);
        for (Cluster cluster : clusters) {
            for (IndexedType type : cluster.types()) {
                List<Run> runs = cluster.runs().stream()
                        .filter(run -> types[run.id()] == type.id())
                        .toList();
                Cluster ofType = new Cluster(cluster.id(), runs, List.of(type));
                List<Preference> present = runs.stream()
                        .map(run -> new Preference(run.id(), plan.next(run.id()), 1))
                        .toList();
                int[] successors =
                        relaxation.cheapest(ofType, stop).ties(run -> 0).best(present, stop);
                repaired.follow(ofType, successors, run -> type.bit());
            }
        }
        return repaired.plan();
    }

    private static List<Cluster> clashing(WorkingPlan plan) {
        return plan.network().clusters().stream()
                .filter(cluster -> cluster.runs().stream()
                        .anyMatch(run -> plan.rotation(run.id()).clashes() > 0))
                .toList();
    }

    /** Each unit keeps its type until a train forbids it, then takes the one that lasts longest. */
    private static int[] presentTypes(WorkingPlan plan) {
        int[] types = new int[plan.runCount()];
        for (int first = 0; first < types.length; first++) {
            RotationSummary rotation = plan.rotation(first);
            IndexedType type = plan.network().type(rotation.type());
            int run = first;
            for (int left = rotation.runs(); rotation.first() == first && left > 0; left--) {
                type = (plan.allowed(run) & type.bit()) != 0 ? type : lasting(plan, plan.run(run), left);
                types[run] = type.id();
                run = plan.next(run);
            }
        }
        return types;
    }

    private static IndexedType lasting(WorkingPlan plan, Run from, int runs) {
        long types = plan.allowed(from.id());
        int run = from.id();
        for (int i = 0; i < runs && (types & plan.allowed(run)) != 0; i++) {
            types &= plan.allowed(run);
            run = plan.next(run);
        }
        return plan.network().clusterOf(from).firstOf(types);
    }
}
