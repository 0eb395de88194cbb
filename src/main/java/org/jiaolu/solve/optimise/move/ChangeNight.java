package org.jiaolu.solve.optimise.move;

/** Moves the inspection at the end of a run's rotation to another night of the same stay. */
final class ChangeNight implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        int last = editor.plan.last(editor.plan.rotation(run));
        editor.restate(last, editor.plan.stay(last).onNight(editor.stays.night()));
    }
}
