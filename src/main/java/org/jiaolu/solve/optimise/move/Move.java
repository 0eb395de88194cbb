package org.jiaolu.solve.optimise.move;

/** A kind of random change. It only states the change, through a {@link PlanEditor}, and may state none. */
interface Move {
    /** @param run an open run of the editor's region, at which the change is to be made */
    void propose(int run, PlanEditor editor);
}
