package org.jiaolu.solve.optimise.state;

import org.jiaolu.solve.indexed.Run;

/**
 * A rule about what follows a run. It may look at the decisions for all units of the run's train on that day, and at no
 * others. {@link SearchModel} lists those that apply.
 */
interface TransferConstraint {
    /** How many times the transfer after this run breaks it. */
    int faults(Run run, Transfer transfer, Decisions decisions);
}
