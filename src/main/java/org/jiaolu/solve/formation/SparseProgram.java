package org.jiaolu.solve.formation;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jiaolu.ortools.OrTools;

/** Rows and columns that belong to no solver yet, so that one statement serves the linear and the integer program. */
final class SparseProgram {
    static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** A variable. Two are equal only if they are the same. */
    static final class Column {
        final double least;
        final double most;
        final boolean whole;
        final double cost;
        final Map<Integer, Double> entries = new LinkedHashMap<>(4);

        Column(double least, double most, boolean whole, double cost) {
            this.least = least;
            this.most = most;
            this.whole = whole;
            this.cost = cost;
        }

        Column in(int row, double factor) {
            if (factor != 0) {
                entries.merge(row, factor, Double::sum);
            }
            return this;
        }
    }

    record Row(double least, double most) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final BitSet totals = new BitSet();

    int row(double least, double most) {
        rows.add(new Row(least, most));
        return rows.size() - 1;
    }

    /** A row that adds up over the whole timetable. */
    int total(double least, double most) {
        totals.set(rows.size());
        return row(least, most);
    }

    boolean isTotal(int row) {
        return totals.get(row);
    }

    Row limits(int row) {
        return rows.get(row);
    }

    int equation() {
        return row(0, 0);
    }

    Column add(Column column) {
        columns.add(column);
        return column;
    }

    Column whole(double least, double most) {
        return add(new Column(least, most, true, 0));
    }

    int rowCount() {
        return rows.size();
    }

    /** The program in a solver of OR-Tools, whose memory lies outside the heap until it is closed. */
    final class Loaded implements AutoCloseable {
        final MPSolver solver;
        private final Map<Column, MPVariable> variables = new LinkedHashMap<>();
        private final List<MPConstraint> constraints;
        private final boolean integer;

        Loaded(boolean integer) {
            this.integer = integer;
            solver = MPSolver.createSolver(integer ? "SCIP" : "GLOP");
            constraints = rows.stream()
                    .map(row -> solver.makeConstraint(row.least(), row.most()))
                    .toList();
            solver.objective().setMinimization();
            columns.forEach(this::load);
        }

        void load(Column column) {
            MPVariable variable = solver.makeVar(column.least, column.most, integer && column.whole, "");
            column.entries.forEach((row, factor) -> constraints.get(row).setCoefficient(variable, factor));
            if (column.cost != 0) {
                solver.objective().setCoefficient(variable, column.cost);
            }
            variables.put(column, variable);
        }

        MPVariable variable(Column column) {
            return Objects.requireNonNull(variables.get(column));
        }

        void hint(Map<Column, Double> values) {
            solver.setHint(
                    values.keySet().stream().map(this::variable).toArray(MPVariable[]::new),
                    values.values().stream().mapToDouble(value -> value).toArray());
        }

        /**
         * Whether SCIP finds a solution within so many nodes of its search tree.
         *
         * @param gap the share of the cost by which it may miss the optimum
         * @param settings further ones of SCIP's own
         */
        boolean branch(int nodes, double gap, String settings, BooleanSupplier stop) {
            MPSolverParameters parameters = new MPSolverParameters();
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, gap);
            solver.setSolverSpecificParametersAsString("""
                    misc/catchctrlc = FALSE
                    separating/maxrounds = 0
                    separating/maxroundsroot = 3
                    presolving/maxrestarts = 0
                    branching/pscost/priority = 100000
                    limits/totalnodes =""" + " " + nodes + "\n" + settings);
            if (stop.getAsBoolean()) {
                return false;
            }
            ResultStatus status = OrTools.solve(solver, parameters, stop);
            return status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE;
        }

        double[] duals() {
            return constraints.stream().mapToDouble(MPConstraint::dualValue).toArray();
        }

        Map<Column, Double> values() {
            Map<Column, Double> values = new LinkedHashMap<>();
            variables.forEach((column, variable) -> values.put(column, variable.solutionValue()));
            return values;
        }

        @Override
        public void close() {
            solver.delete();
        }
    }
}
