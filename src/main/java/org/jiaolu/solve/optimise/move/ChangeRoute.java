package org.jiaolu.solve.optimise.move;

/** Gives the stay after a run another place, other empty runs or another length. */
final class ChangeRoute implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        editor.restate(run, editor.stays.detour(run, editor.typed(run)));
    }
}
