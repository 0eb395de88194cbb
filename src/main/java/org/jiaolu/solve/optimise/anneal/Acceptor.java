package org.jiaolu.solve.optimise.anneal;

import java.util.SplittableRandom;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.Range;
import org.jiaolu.solve.optimise.state.RunningTotals;
import org.jiaolu.solve.optimise.state.SearchScore;
import org.jiaolu.solve.optimise.state.Trial;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/**
 * The Metropolis rule of simulated annealing: a change that raises the energy by d is taken with probability e^-d. The
 * allowance is drawn before the change is worked out, so that a hopeless one is dropped before its rotations are walked.
 */
final class Acceptor {
    private final RunningTotals totals;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final int periodDays;
    private final boolean holds;
    private Weights weights;
    private double ceiling;
    private int impossibleBefore;

    Acceptor(WorkingPlan plan, Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        this.random = random;
        totals = plan.totals();
        periodDays = plan.network().period().days();
        holds = schedule.holdsEarlierGoals();
        weights = schedule.at(0);
    }

    void coolTo(double progress) {
        weights = schedule.at(progress);
    }

    /** Whether clashes of type are to go before other faults. */
    boolean putsClashesFirst() {
        return weights.clash > weights.fault && totals.clashes() > 0;
    }

    /** Before a change is entered in the totals. One made on several days gets the allowance of each. */
    void drawAllowance(int daysChanged) {
        ceiling = weights.energy(totals) + daysChanged * random.nextExponential();
        impossibleBefore = totals.impossibleTransfers();
    }

    /** After routing: false where no walk could make the change acceptable. */
    boolean mayAccept(Trial trial, SearchScore best) {
        // A unit that jumps between stations would save any cost for one fault, which no later swap can take back.
        if (totals.impossibleTransfers() > impossibleBefore && !schedule.roams()) {
            return false;
        }
        if (holds && givesUp(best, trial.replacedSurchargeKm())) {
            return false;
        }
        int fleetOverflow = Math.min(2 * periodDays, totals.occupancy().overflow());
        double mendable = (weights.fault + weights.clash) * (trial.replacedSeverity() + fleetOverflow)
                + weights.surcharge * trial.replacedSurchargeKm()
                + (weights.spread > 0 ? 2 * weights.fault : 0);
        return weights.energy(totals) - mendable <= ceiling;
    }

    /** Before the walk changes the balance. */
    void noteBalance(Range range) {
        ceiling += weights.spread > 0 ? weights.energyOfBalance(totals, range) : 0;
    }

    /** After the walk. */
    boolean accepts(Range range, SearchScore best) {
        double energy = weights.energy(totals) + (weights.spread > 0 ? weights.energyOfBalance(totals, range) : 0);
        return energy <= ceiling && !(holds && givesUp(best, 0));
    }

    private boolean givesUp(SearchScore best, double pendingSavingKm) {
        Goal goal = schedule.goal();
        return totals.periodCost() - pendingSavingKm > (best.cost() + SearchScore.SAME_COST) * periodDays
                || totals.kept() < best.kept()
                || (goal.comesAfter(Goal.REGULARITY) && totals.distinctConnections() > best.distinctConnections())
                || (goal.comesAfter(Goal.TIGHT_TURNS) && totals.tightSeconds() > best.tightSeconds());
    }
}
