package org.jiaolu.solve.formation;

import com.google.ortools.linearsolver.MPConstraint;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jiaolu.solve.formation.SparseProgram.Column;
import org.jiaolu.solve.formation.SparseProgram.Loaded;

/**
 * Solves a {@link FormationModel}: its linear program gives the bound, and a {@link Dive} a solution. Where that leaves a
 * gap in a small model, SCIP branches, first for cost and then for unit-km. SCIP sees only the promising arcs, but a
 * solution with another costs at least the linear program plus that arc's reduced cost, so the lesser bound holds for all.
 * A large model gets a short dive and then a {@link RouteImprovement}. With depots it gets only the whole dive: the
 * model then knows too little of what a plan costs, and the time is better spent on trials.
 * Work is limited by counts and not by the clock, so the result repeats exactly.
 */
final class ModelSolver {
    private static final double SAME = 1e-6;
    private static final int PROMISING_ARCS = 2000;

    /** In units: what all unit-km cost together, were each train one unit. */
    private static final double PRICE_OF_UNIT_KM = 0.1;

    /** Without it, each step of a long dive wanders among tied solutions and opens as many decisions as it settles. */
    private static final double SCATTER = 0.05;

    /** SCIP had not finished after a minute on 3,600 rows, where the dive takes a second. */
    private static final int MOST_ROWS_TO_BRANCH = 1200;

    /** The nodes of a search tree, times the square of the rows. */
    private static final int BRANCHING_WORK = 100_000_000;

    /** After about so many, the steps of a dive begin to cost much and to settle little. */
    private static final int CAREFUL_SOLVES = 40;

    private final FormationModel model;
    private final Parallel parallel;
    private final BooleanSupplier stop;
    private double bound;

    ModelSolver(FormationModel model, Parallel parallel, BooleanSupplier stop) {
        this.parallel = parallel;
        this.model = model;
        this.stop = stop;
    }

    /** No solution costs less. Zero where nothing is proved, or where even the linear program breaks a rule. */
    double bound() {
        return bound;
    }

    /** The values of the best solution found. */
    Optional<Map<Column, Double>> solve() {
        double kmPrice = PRICE_OF_UNIT_KM
                * model.cheapestUnit()
                / model.unitKm().values().stream().mapToDouble(km -> km).sum();
        boolean branches = model.program.rowCount() <= MOST_ROWS_TO_BRANCH;
        double scatter = branches ? 0 : SCATTER;
        try (LinearRelaxation linear = new LinearRelaxation(model, stop)) {
            // The price of unit-km breaks the many ties, so the first solve is quicker with it.
            linear.chargeUnitKm(kmPrice, scatter);
            double withUnitKm = linear.solveWithNewArcs();
            linear.chargeUnitKm(0, 0);
            double relaxed = linear.solveWithNewArcs();
            if (Double.isInfinite(relaxed)) {
                return Optional.empty();
            }
            bound = model.exceeds(linear.values()) ? 0 : relaxed;
            double withOtherArcs = relaxed + linear.addPromisingArcs(PROMISING_ARCS);
            linear.chargeUnitKm(kmPrice, scatter);
            double first = linear.solve();
            if (Double.isInfinite(first)) {
                return Optional.empty();
            }
            Dive dive = new Dive(linear, model.decisions(), model.unitKm().keySet(), model.cheapestUnit());
            if (!branches && !model.hasDepots()) {
                Map<Column, Double> start = dive.run(first, CAREFUL_SOLVES);
                return Optional.of(
                        new RouteImprovement(model, linear.arcs(), start, kmPrice, stop).run(relaxed, parallel));
            }
            Map<Column, Double> dived = dive.run(first, Integer.MAX_VALUE);
            if (!branches || (cost(dived) <= relaxed + SAME && linear.solve() <= withUnitKm + SAME && isWhole(dived))) {
                return Optional.of(dived);
            }
            // The dive leaves flows and inspections in fractions, so it may seem cheaper than the optimum.
            return branch(linear.arcs(), withOtherArcs)
                    .filter(found -> cost(found) <= Math.max(bound, cost(dived)) + SAME)
                    .or(() -> Optional.of(dived));
        }
    }

    private static boolean isWhole(Map<Column, Double> values) {
        return values.entrySet().stream()
                .allMatch(value ->
                        value.getKey().cost == 0 || Math.abs(value.getValue() - Math.rint(value.getValue())) < SAME);
    }

    static double cost(Map<Column, Double> values) {
        return values.entrySet().stream()
                .mapToDouble(value -> value.getKey().cost * value.getValue())
                .sum();
    }

    private Optional<Map<Column, Double>> branch(Collection<Column> arcs, double withOtherArcs) {
        try (Loaded whole = model.program.new Loaded(true)) {
            arcs.forEach(whole::load);
            if (!search(whole)) {
                return Optional.empty();
            }
            Map<Column, Double> cheapest = whole.values();
            if (!model.exceeds(cheapest)) {
                bound = Math.max(bound, Math.min(whole.solver.objective().bestBound(), withOtherArcs));
            }
            minimiseUnitKm(whole, cheapest);
            return Optional.of(search(whole) ? whole.values() : cheapest);
        }
    }

    private void minimiseUnitKm(Loaded whole, Map<Column, Double> cheapest) {
        MPConstraint noDearer = whole.solver.makeConstraint(-SparseProgram.ENDLESS, cost(cheapest) + SAME / 2);
        Map<Column, Double> km = model.unitKm();
        for (Column column : cheapest.keySet()) {
            noDearer.setCoefficient(whole.variable(column), column.cost);
            whole.solver.objective().setCoefficient(whole.variable(column), km.getOrDefault(column, 0.0));
        }
        whole.hint(cheapest);
    }

    private boolean search(Loaded whole) {
        int rows = model.program.rowCount();
        return whole.branch(BRANCHING_WORK / rows / rows, 0, "", stop);
    }
}
