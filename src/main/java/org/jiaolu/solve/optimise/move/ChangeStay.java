package org.jiaolu.solve.optimise.move;

import org.jiaolu.solve.optimise.state.StayChoice;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Changes the route or the inspection of a stay that another move has just made, which may be of no use without it. */
final class ChangeStay implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        StayChoice stay = editor.plan.stay(run);
        if (!editor.network.plansMaintenance() || editor.chance(Tuning.OFTEN)) {
            editor.restate(run, editor.stays.detour(run, stay));
        } else if (stay.inspects() && editor.random.nextBoolean()) {
            editor.restate(run, stay.withoutInspection());
        } else {
            editor.restate(run, editor.stays.inspection(run));
        }
    }
}
