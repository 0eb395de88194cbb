package org.jiaolu.solve.optimise.move;

/** Two units that arrive at one station, most often at about the same time, exchange what follows. */
final class NearbySwap implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        editor.swap(run, editor.nearbyPartner(run));
    }
}
