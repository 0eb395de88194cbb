package org.jiaolu.ortools;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools, and runs CP-SAT so that it repeats exactly. */
public final class OrTools {
    /** Setting this system property to {@code off} keeps the native library from being loaded at all. */
    public static final String SWITCH = "jiaolu.ortools";

    private static final int POLL_MILLISECONDS = 100;
    private static @Nullable Boolean loaded;

    private OrTools() {}

    /** Whether the native library can be used. It exists for 64-bit Windows, Linux and macOS only. */
    public static synchronized boolean available() {
        if ("off".equals(System.getProperty(SWITCH))) {
            return false;
        }
        if (loaded == null) {
            try {
                Loader.loadNativeLibraries();
                loaded = true;
            } catch (RuntimeException | LinkageError e) {
                loaded = false;
            }
        }
        return loaded;
    }

    /** One thread, limited by CP-SAT's own measure of work (roughly seconds), and leaving Ctrl-C to the caller. */
    public static CpSolver repeatableSolver(double work) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false).setMaxDeterministicTime(work);
        return solver;
    }

    /** Whether the solver has a solution, once it has finished or {@code stop} has cut it short. */
    public static boolean solves(CpSolver solver, CpModel model, BooleanSupplier stop) {
        CompletableFuture<CpSolverStatus> done = new CompletableFuture<>();
        watch(solver, done, stop);
        CpSolverStatus status = solver.solve(model);
        done.complete(status);
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }

    private static void watch(CpSolver solver, CompletableFuture<CpSolverStatus> done, BooleanSupplier stop) {
        CompletableFuture.delayedExecutor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                .execute(() -> {
                    if (!done.isDone()) {
                        if (stop.getAsBoolean()) {
                            solver.stopSearch();
                        }
                        watch(solver, done, stop);
                    }
                });
    }
}
