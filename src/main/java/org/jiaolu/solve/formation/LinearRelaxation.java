package org.jiaolu.solve.formation;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.formation.FormationModel.Commodity;
import org.jiaolu.solve.formation.FormationModel.MovingArc;
import org.jiaolu.solve.formation.SparseProgram.Column;
import org.jiaolu.solve.formation.SparseProgram.Loaded;

/** The linear program of a {@link FormationModel} in GLOP. It takes in arcs by empty runs and depots as they pay. */
final class LinearRelaxation implements AutoCloseable {
    private static final double ZERO = 1e-6;
    private static final int ARCS_A_ROUND = 3;

    private record Priced(MovingArc move, double reducedCost) {}

    private final FormationModel model;
    private final BooleanSupplier stop;
    private final Loaded loaded;
    private final MPSolverParameters fromLastBasis = new MPSolverParameters();
    private final Map<MovingArc, Column> moves = new LinkedHashMap<>();

    LinearRelaxation(FormationModel model, BooleanSupplier stop) {
        this.model = model;
        this.stop = stop;
        loaded = model.program.new Loaded(false);
        fromLastBasis.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        loaded.solver.setSolverSpecificParametersAsString("allow_simplex_algorithm_change:true use_scaling:false");
    }

    boolean stopped() {
        return stop.getAsBoolean();
    }

    /** The least cost with the arcs so far; infinite where there is no solution, or it was stopped. */
    double solve() {
        return !stopped() && OrTools.solve(loaded.solver, fromLastBasis, stop) == ResultStatus.OPTIMAL
                ? loaded.solver.objective().value()
                : Double.POSITIVE_INFINITY;
    }

    /** The same over all arcs. */
    double solveWithNewArcs() {
        for (double cost = solve(); Double.isFinite(cost); cost = solve()) {
            List<MovingArc> cheaper = cheaperArcs(loaded.duals());
            if (cheaper.isEmpty() && !stopped()) {
                return cost;
            }
            cheaper.forEach(this::add);
        }
        return Double.POSITIVE_INFINITY;
    }

    private void add(MovingArc move) {
        if (!moves.containsKey(move)) {
            loaded.load(moves.computeIfAbsent(move, model::column));
        }
    }

    private List<MovingArc> cheaperArcs(double[] duals) {
        List<MovingArc> cheaper = new ArrayList<>();
        for (Commodity commodity : model.commodities()) {
            for (int option = 0; option < commodity.graph().options().size() && !stopped(); option++) {
                List<Priced> found = new ArrayList<>();
                model.price(commodity, option, duals, (arc, reduced) -> {
                    if (reduced < -ZERO) {
                        found.add(new Priced(new MovingArc(commodity, arc), reduced));
                    }
                });
                found.stream()
                        .sorted(Comparator.comparingDouble(Priced::reducedCost))
                        .map(Priced::move)
                        .filter(move -> !moves.containsKey(move))
                        .distinct()
                        .limit(ARCS_A_ROUND)
                        .forEach(cheaper::add);
            }
        }
        return cheaper;
    }

    /**
     * Takes in so many arcs of least reduced cost, and says what a solution with any other arc costs beyond the one just
     * found. That is infinite where no arc is left out.
     */
    double addPromisingArcs(int count) {
        double[] duals = loaded.duals();
        PriorityQueue<Priced> best = new PriorityQueue<>(Comparator.comparingDouble(priced -> -priced.reducedCost()));
        for (Commodity commodity : model.commodities()) {
            for (int option = 0; option < commodity.graph().options().size(); option++) {
                model.price(commodity, option, duals, (arc, reduced) -> {
                    if (best.size() <= count || reduced < best.element().reducedCost()) {
                        best.add(new Priced(new MovingArc(commodity, arc), reduced));
                        if (best.size() > count + 1) {
                            best.remove();
                        }
                    }
                });
            }
        }
        double leftOut = best.size() > count ? best.remove().reducedCost() : Double.POSITIVE_INFINITY;
        best.forEach(priced -> add(priced.move()));
        return Math.max(0, leftOut);
    }

    /** The columns of the arcs that it has taken in. */
    Collection<Column> arcs() {
        return moves.values();
    }

    /**
     * Adds a price for each unit-km, which is to be so small that it only breaks ties.
     *
     * @param scatter the share by which prices differ at random, so that no two types tie on a train either
     */
    void chargeUnitKm(double price, double scatter) {
        SplittableRandom random = new SplittableRandom(1);
        model.unitKm()
                .forEach((column, km) -> loaded.solver
                        .objective()
                        .setCoefficient(loaded.variable(column), price * km * (1 + scatter * random.nextDouble())));
    }

    void fix(Map<Column, Integer> values) {
        values.forEach((column, value) -> loaded.variable(column).setBounds(value, value));
    }

    /** How fast the cost would fall if a fixed variable could move within its own range. */
    double gainByMoving(Column column) {
        MPVariable variable = loaded.variable(column);
        double reduced = variable.reducedCost();
        return Math.max(variable.lb() > column.least ? reduced : 0, variable.ub() < column.most ? -reduced : 0);
    }

    void release(Collection<Column> columns) {
        columns.forEach(column -> loaded.variable(column).setBounds(column.least, column.most));
    }

    Map<Column, Double> values() {
        return loaded.values();
    }

    @Override
    public void close() {
        loaded.close();
    }
}
