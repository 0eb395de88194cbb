package org.jiaolu.solve.optimise;

import org.jiaolu.model.PlanPeriod;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.SearchScore;
import org.jiaolu.solve.optimise.state.Trial;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/**
 * Makes a plan easier to read where that loses nothing: a rotation follows itself wherever it can, or after as few others
 * as can be, and an inspection is on its usual night wherever there is room.
 */
final class Tidying {
    /** A unit that is inspected every night closes its week with this many. */
    private static final int MOST_ROTATIONS = PlanPeriod.WEEK_DAYS;

    /** In squared minutes or km. */
    private static final double SAME_SCATTER = 1e-3;

    private final WorkingPlan plan;
    private final Trial trial;

    private Tidying(WorkingPlan plan) {
        this.plan = plan;
        trial = new Trial(plan);
    }

    static WorkingPlan of(WorkingPlan original) {
        WorkingPlan plan = original.copy();
        Tidying tidying = new Tidying(plan);
        for (int rotations = 1; rotations <= MOST_ROTATIONS; rotations++) {
            for (int run = 0; run < plan.runCount(); run++) {
                if (plan.startsRotation(run)) {
                    tidying.close(run, rotations);
                }
            }
        }
        for (int run = 0; run < plan.runCount(); run++) {
            if (plan.stay(run).night() != 0) {
                tidying.trial.connect(run, plan.next(run), plan.stay(run).onNight(0));
                tidying.keepIfNoWorse();
            }
        }
        return plan.score().compare(original.score(), Goal.BALANCE) <= 0 ? plan : original;
    }

    /** Tries to lead the last of some rotations back to the first. */
    private void close(int first, int rotations) {
        int before = plan.previous(first);
        int last = plan.last(plan.rotation(first));
        for (int i = 1; i < rotations && last != before; i++) {
            last = plan.last(plan.rotation(plan.next(last)));
        }
        if (last != before && plan.stay(last).depot() == plan.stay(before).depot()) {
            trial.connect(before, plan.next(last), plan.stay(before));
            trial.connect(last, first, plan.stay(last));
            keepIfNoWorse();
        }
    }

    private void keepIfNoWorse() {
        SearchScore was = SearchScore.of(plan.totals(), 0);
        double scatter = plan.totals().scatter();
        trial.route();
        trial.walk();
        if (trial.isWhole()
                && SearchScore.of(plan.totals(), 0).compare(was, Goal.INSPECTIONS) <= 0
                && Math.abs(plan.totals().scatter() - scatter) < SAME_SCATTER) {
            trial.commit();
        } else {
            trial.undo();
        }
    }
}
