package org.jiaolu.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Loads OR-Tools, and runs CP-SAT so that it repeats exactly. */
public final class OrTools {
    /** This system property is {@code off} to do without the native library, or else names the folder to keep it in. */
    public static final String SWITCH = "jiaolu.ortools";

    private static final int POLL_MILLISECONDS = 100;
    private static boolean tried;
    private static volatile @Nullable Text failure;

    private OrTools() {}

    /** Whether the native library can be used. The first call loads it, and no failure of that escapes. */
    public static synchronized boolean available() {
        if (isOff()) {
            return false;
        }
        if (!tried) {
            failure = load();
            tried = failure == null || !Thread.currentThread().isInterrupted();
        }
        return failure == null;
    }

    private static boolean isOff() {
        return "off".equals(System.getProperty(SWITCH));
    }

    private static @Nullable Text load() {
        try {
            String named = System.getProperty(SWITCH, "");
            Installation.load(
                    named.isEmpty() ? Installation.usualPlaces() : List.of(Path.of(named)),
                    Path.of(System.getProperty("java.home")),
                    NativeFiles::load);
            return null;
        } catch (Unusable e) {
            return e.reason();
        } catch (IOException | RuntimeException | LinkageError e) {
            return Text.verbatim(e.toString());
        }
    }

    /** Why it was wanted and could not be used, and what may help. Nothing where it works or was never asked for. */
    public static Optional<Text> failure() {
        Text remedy = Platform.isWindows()
                ? Text.of(
                        "Install the latest Microsoft Visual C++ Redistributable and a current 64-bit Java.",
                        "请安装最新的 Microsoft Visual C++ 运行库和较新的 64 位 Java。")
                : Text.of(
                        "To keep it in another folder of your own, put -D{0}=FOLDER in JAVA_OPTS.",
                        "如需改存到自己的其他文件夹，请在 JAVA_OPTS 中加入 -D{0}=文件夹。", SWITCH);
        return Optional.ofNullable(failure)
                .map(reason -> Text.of("OR-Tools cannot be used: {0}. {1}", "无法使用 OR-Tools：{0}。{1}", reason, remedy));
    }

    /** A sentence on why it is not {@link #available()}. */
    public static Text whyUnavailable() {
        return failure().orElse(Text.of("OR-Tools is switched off.", "OR-Tools 已关闭。"));
    }

    /** One thread, limited by CP-SAT's own measure of work (roughly seconds), and leaving Ctrl-C to the caller. */
    public static CpSolver repeatableSolver(double work) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false).setMaxDeterministicTime(work);
        return solver;
    }

    /** Whether the solver has a solution, once it has finished or {@code stop} has cut it short. */
    public static boolean solves(CpSolver solver, CpModel model, BooleanSupplier stop) {
        CpSolverStatus status = watched(() -> solver.solve(model), solver::stopSearch, stop);
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }

    /** Solves a linear or integer program until {@code stop} cuts it short. The solver may be deleted afterwards. */
    public static MPSolver.ResultStatus solve(MPSolver solver, MPSolverParameters parameters, BooleanSupplier stop) {
        return watched(() -> solver.solve(parameters), solver::interruptSolve, stop);
    }

    private static <T> T watched(Supplier<T> work, Runnable interrupt, BooleanSupplier stop) {
        AtomicBoolean done = new AtomicBoolean();
        watch(interrupt, done, stop);
        try {
            return work.get();
        } finally {
            synchronized (done) {
                done.set(true);
            }
        }
    }

    private static void watch(Runnable interrupt, AtomicBoolean done, BooleanSupplier stop) {
        CompletableFuture.delayedExecutor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                .execute(() -> {
                    synchronized (done) {
                        if (!done.get()) {
                            if (stop.getAsBoolean()) {
                                interrupt.run();
                            }
                            watch(interrupt, done, stop);
                        }
                    }
                });
    }
}
