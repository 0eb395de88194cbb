package org.jiaolu.line.timetable;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.DoubleLinearExpr;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;

/**
 * A CP-SAT model that is built around a draft. Every variable is hinted with its value in the draft, and each rule that
 * the draft breaks may stay broken at a price, so the solver always starts from a solution.
 */
final class Formulation {
    /**
     * A time in seconds.
     *
     * @param now its value in the draft
     */
    record Time(LinearArgument value, int least, int most, int now) {
        static Time fixed(int seconds) {
            return new Time(LinearExpr.constant(seconds), seconds, seconds, seconds);
        }

        boolean isFixed() {
            return least == most;
        }

        Time plus(int seconds) {
            return new Time(LinearExpr.affine(value, 1, seconds), least + seconds, most + seconds, now + seconds);
        }

        Time minus(Time other) {
            return new Time(
                    LinearExpr.newBuilder().add(value).addTerm(other.value, -1).build(),
                    least - other.most,
                    most - other.least,
                    now - other.now);
        }
    }

    final CpModel model = new CpModel();

    private final double brokenPrice;
    private final List<IntVar> terms = new ArrayList<>();
    private final List<Double> prices = new ArrayList<>();
    private double fixedCost;

    Formulation(double brokenPrice) {
        this.brokenPrice = brokenPrice;
    }

    IntVar integer(long least, long most, long now) {
        IntVar variable = model.newIntVar(least, most, "");
        model.addHint(variable, now);
        return variable;
    }

    Time time(int least, int most, int now) {
        return least == most ? Time.fixed(now) : new Time(integer(least, most, now), least, most, now);
    }

    BoolVar choice(boolean now) {
        BoolVar variable = model.newBoolVar("");
        model.addHint(variable, now);
        return variable;
    }

    /** True where a rule that the draft breaks stays broken. */
    BoolVar broken() {
        BoolVar broken = choice(true);
        cost(broken, brokenPrice);
        return broken;
    }

    void require(Constraint constraint, boolean keptNow, List<Literal> onlyIf) {
        List<Literal> conditions = new ArrayList<>(onlyIf);
        if (!keptNow) {
            conditions.add(broken().not());
        }
        constraint.onlyEnforceIf(conditions.toArray(Literal[]::new));
    }

    void cost(IntVar variable, double price) {
        terms.add(variable);
        prices.add(price);
    }

    void cost(double amount) {
        fixedCost += amount;
    }

    void minimise() {
        model.minimize(DoubleLinearExpr.weightedSumWithOffset(
                terms.toArray(IntVar[]::new),
                prices.stream().mapToDouble(Double::doubleValue).toArray(),
                fixedCost));
    }
}
