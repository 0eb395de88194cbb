package org.jiaolu.ortools;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import java.nio.file.Path;

/** A program that loads the library from its working folder and uses both solvers. A crash here costs no plan. */
final class TrialSolve {
    private TrialSolve() {}

    public static void main(String[] arguments) {
        NativeFiles.load(Path.of("").toAbsolutePath());

        CpModel integer = new CpModel();
        IntVar units = integer.newIntVar(0, 9, "");
        integer.addGreaterOrEqual(units, 2);
        integer.minimize(units);

        MPSolver linear = MPSolver.createSolver("GLOP");
        linear.objective().setCoefficient(linear.makeNumVar(2, 9, ""), 1);

        if (OrTools.repeatableSolver(1).solve(integer) != CpSolverStatus.OPTIMAL
                || linear.solve() != MPSolver.ResultStatus.OPTIMAL) {
            throw new IllegalStateException("The solvers gave a wrong answer");
        }
    }
}
