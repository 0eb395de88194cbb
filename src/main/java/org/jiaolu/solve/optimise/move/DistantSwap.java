package org.jiaolu.solve.optimise.move;

/** Two units at different stations exchange what follows, which makes, moves or removes empty runs. */
final class DistantSwap implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        editor.swap(run, editor.distantPartner(run));
    }
}
