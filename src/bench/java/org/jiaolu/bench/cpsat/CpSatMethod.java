package org.jiaolu.bench.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jiaolu.bench.Outcome;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;

/**
 * Solves {@link RosterModel} with CP-SAT, on its default settings apart from these.
 *
 * @param timeLimit for building the model and solving it
 * @param mostArcs beyond which the model is not built
 */
public record CpSatMethod(Duration timeLimit, int workers, int mostArcs, int seed) {

    /** Unpacks the solver, which is not to be counted in its time. */
    public static void load() {
        Loader.loadNativeLibraries();
    }

    /** Hands over each better plan as it is found. */
    public Outcome solve(Scenario scenario, Consumer<Plan> found) {
        long started = System.nanoTime();
        Arcs listing = new Arcs(scenario);
        List<Arc> arcs = new ArrayList<>();
        for (Train train : scenario.trains()) {
            arcs.addAll(listing.from(train));
            if (arcs.size() > mostArcs) {
                return new Outcome(
                        Double.NaN, String.format(Locale.ROOT, "too large to build: over %,d arcs", mostArcs));
            }
        }
        RosterModel roster = new RosterModel(scenario, listing, arcs);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setRandomSeed(seed)
                .setCatchSigintSignal(false)
                .setMaxTimeInSeconds(Math.max(
                        0, timeLimit.minusNanos(System.nanoTime() - started).toMillis() / 1000.0));
        CpSolverStatus status = solver.solve(roster.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                found.accept(roster.plan(this::booleanValue));
            }
        });
        String size = String.format(Locale.ROOT, "%,d arcs; ", arcs.size());
        return switch (status) {
            case OPTIMAL -> new Outcome(roster.cost(solver.objectiveValue()), size + "optimal in its model");
            case FEASIBLE -> new Outcome(roster.cost(solver.bestObjectiveBound()), size + "time limit");
            case UNKNOWN -> new Outcome(Double.NaN, size + "no plan within the time limit");
            case INFEASIBLE -> new Outcome(Double.NaN, size + "its model has no plan");
            default -> throw new IllegalStateException("CP-SAT refuses the model: " + solver.getSolutionInfo());
        };
    }
}
