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

    /**
     * How a run ended.
     *
     * @param costBound of the model, which lacks some ways of running empty; NaN where there is none
     */
    public record Ending(String remark, double costBound) {}

    /** Unpacks the solver, which is not to be counted in its time. */
    public static void load() {
        Loader.loadNativeLibraries();
    }

    /** Hands over each better plan as it is found. */
    public Ending solve(Scenario scenario, Consumer<Plan> found) {
        long started = System.nanoTime();
        Arcs listing = new Arcs(scenario);
        List<Arc> arcs = new ArrayList<>();
        for (Train train : scenario.trains()) {
            arcs.addAll(listing.from(train));
            if (arcs.size() > mostArcs) {
                return new Ending(
                        String.format(Locale.ROOT, "too large to build: over %,d arcs", mostArcs), Double.NaN);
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
            case OPTIMAL -> new Ending(size + "optimal in its model", roster.cost(solver.objectiveValue()));
            case FEASIBLE -> new Ending(size + "time limit", roster.cost(solver.bestObjectiveBound()));
            case UNKNOWN -> new Ending(size + "no plan within the time limit", Double.NaN);
            case INFEASIBLE -> new Ending(size + "its model has no plan", Double.NaN);
            default -> throw new IllegalStateException("CP-SAT refuses the model: " + solver.getSolutionInfo());
        };
    }
}
