package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jiaolu.solve.bound.DepotDay.Exit;
import org.jiaolu.solve.bound.RotationPricer.Column;
import org.jiaolu.solve.bound.RotationPricer.Duals;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/**
 * Bounds that respect maintenance: the linear program over whole rotations, solved by column generation.
 *
 * <p>Each train is covered by its units, and the units in each depot balance over the day. A rotation keeps its type,
 * its home, the window, and the limits of km and hours; utilisation, required links and capacities are left out. It has
 * no empty runs, so it holds only for a scenario that allows none. Whenever it stops, the last prices give a valid
 * bound: the program's value less what the best rotation not yet in it could still save.
 */
public final class RotationProgram {
    /** Above this many trains, pricing outlasts the search. */
    private static final int MOST_TRAINS = 400;

    private static final long MOST_STEPS = 40_000_000;
    private static final double UNCOVERED = 30;
    private static final double TOLERANCE = 1e-4;

    private final List<Run> trains;
    private final int runs;
    private final List<DepotDay> days = new ArrayList<>();
    private final RotationPricer pricer;
    private int exits;

    /** OR-Tools must be loaded, and the program must {@linkplain #suits suit} the cluster. */
    public RotationProgram(IndexedScenario network, Cluster cluster) {
        trains = cluster.runs().stream().filter(run -> run.id() == run.lead()).toList();
        runs = cluster.runs().size();
        for (IndexedType type : cluster.types()) {
            for (IndexedDepot depot : network.depots()) {
                DepotDay day = new DepotDay(type, depot, trains, exits);
                if (depot.maintains(type.id()) && !day.exits().isEmpty()) {
                    days.add(day);
                    exits += day.exits().size();
                }
            }
        }
        pricer = new RotationPricer(network, trains, days);
    }

    public static boolean suits(IndexedScenario network, Cluster cluster) {
        return !network.depots().isEmpty()
                && !network.hasEmptyRuns()
                && !network.period().isWeek()
                && !cluster.worthDiffers()
                && cluster.runs().size() <= MOST_TRAINS;
    }

    /** No compliant plan has fewer units. */
    public int leastUnits(BooleanSupplier stop) {
        return solve(false, Double.POSITIVE_INFINITY, stop);
    }

    /** No compliant plan with at most this many units has fewer inspections. */
    public int leastInspections(int mostUnits, BooleanSupplier stop) {
        return solve(true, mostUnits, stop);
    }

    private int solve(boolean countsRotations, double mostUnits, BooleanSupplier stop) {
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            return new Master(solver, countsRotations, mostUnits).generate(stop);
        } finally {
            solver.delete();
        }
    }

    private final class Master {
        private final MPSolver solver;
        private final double perRotation;
        private final double perDay;
        private final List<MPConstraint> covers = new ArrayList<>();
        private final List<MPConstraint> balances = new ArrayList<>();
        private final MPConstraint fleet;

        Master(MPSolver solver, boolean countsRotations, double mostUnits) {
            this.solver = solver;
            perRotation = countsRotations ? 1 : 0;
            perDay = countsRotations ? 0 : 1;
            fleet = solver.makeConstraint(Double.NEGATIVE_INFINITY, mostUnits + 1e-7);
            for (Run run : trains) {
                covers.add(
                        solver.makeConstraint(run.train().units(), run.train().units()));
                covers.get(covers.size() - 1).setCoefficient(variable(UNCOVERED), 1);
            }
            for (int exit = 0; exit < exits; exit++) {
                balances.add(solver.makeConstraint(0, 0));
            }
            for (DepotDay day : days) {
                List<Exit> inOrder = day.exits();
                for (int i = 0; i < inOrder.size(); i++) {
                    Exit next = inOrder.get((i + 1) % inOrder.size());
                    int wait = next.time() - inOrder.get(i).time() + (i == inOrder.size() - 1 ? DAY : 0);
                    add(new Column(inOrder.get(i), List.of(), next, wait, 0), 0);
                }
            }
        }

        private MPVariable variable(double cost) {
            MPVariable variable = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
            solver.objective().setCoefficient(variable, cost);
            return variable;
        }

        private void add(Column column, double fixedCost) {
            double length = (double) column.seconds() / DAY;
            MPVariable variable = variable(fixedCost + perDay * length);
            fleet.setCoefficient(variable, length);
            raise(balances.get(column.from().id()), variable, 1);
            raise(balances.get(column.to().id()), variable, -1);
            column.trains().forEach(train -> raise(covers.get(train), variable, 1));
        }

        private static void raise(MPConstraint row, MPVariable variable, int amount) {
            row.setCoefficient(variable, row.getCoefficient(variable) + amount);
        }

        int generate(BooleanSupplier stop) {
            MPSolverParameters warm = new MPSolverParameters();
            warm.setIntegerParam(
                    MPSolverParameters.IntegerParam.PRESOLVE,
                    MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
            long lastStep = pricer.steps() + MOST_STEPS;
            int bound = 0;
            while (pricer.steps() < lastStep && !stop.getAsBoolean()) {
                if (solver.solve(warm) != MPSolver.ResultStatus.OPTIMAL) {
                    break;
                }
                double value = solver.objective().value();
                double saving = addBestColumns();
                // A plan has no more rotations than runs; and where each costs 1, the prices scale into feasible ones.
                double proved = perRotation > 0 ? value / (1 + saving) : value - runs * saving;
                bound = Math.max(bound, (int) Math.ceil(proved - TOLERANCE));
                if (bound >= Math.ceil(value - TOLERANCE) || saving < 1e-7) {
                    break;
                }
            }
            return bound;
        }

        /** Adds the best rotation from each exit, where it would lower the value. Returns the greatest saving. */
        private double addBestColumns() {
            Duals duals = new Duals(
                    covers.stream().mapToDouble(MPConstraint::dualValue).toArray(),
                    balances.stream().mapToDouble(MPConstraint::dualValue).toArray(),
                    (perDay - fleet.dualValue()) / DAY);
            double saving = 0;
            for (DepotDay day : days) {
                for (Exit exit : day.exits()) {
                    Column column = pricer.cheapest(day, exit, duals).orElse(null);
                    if (column != null && perRotation + column.reducedCost() < -1e-9) {
                        saving = Math.max(saving, -perRotation - column.reducedCost());
                        add(column, perRotation);
                    }
                }
            }
            return saving;
        }
    }
}
