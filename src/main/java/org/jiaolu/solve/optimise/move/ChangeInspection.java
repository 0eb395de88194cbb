package org.jiaolu.solve.optimise.move;

import org.jiaolu.solve.optimise.state.RotationSummary;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Drops or changes the inspection after a run, or adds one there, perhaps in place of those at its rotation's ends. */
final class ChangeInspection implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        WorkingPlan plan = editor.plan;
        if (plan.stay(run).inspects()) {
            boolean drops = editor.random.nextBoolean();
            editor.restate(run, drops ? plan.stay(run).withoutInspection() : editor.stays.inspection(run));
            return;
        }
        if (!isLikelyPlace(run, editor)) {
            return;
        }
        RotationSummary rotation = plan.rotation(run);
        int opening = plan.previous(rotation.first());
        int closing = plan.last(rotation);
        editor.restate(run, editor.stays.inspection(run));
        if (editor.chance(Tuning.MOVES_AN_INSPECTION)) {
            editor.restate(opening, plan.stay(opening).withoutInspection());
        }
        if (editor.chance(Tuning.MOVES_AN_INSPECTION)) {
            editor.restate(closing, plan.stay(closing).withoutInspection());
        }
    }

    /** Away from a depot it takes empty runs, for which a night has more time than a day. */
    private static boolean isLikelyPlace(int run, PlanEditor editor) {
        boolean overnight = editor.plan.transfer(run).days() > 0;
        return editor.stays.nearDepot(run)
                || editor.plan.rotation(run).faults() > 0
                || (editor.network.hasEmptyRuns()
                        && (overnight ? editor.random.nextBoolean() : editor.chance(Tuning.OFTEN)));
    }
}
