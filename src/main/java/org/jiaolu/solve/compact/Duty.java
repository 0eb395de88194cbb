package org.jiaolu.solve.compact;

import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/** One unit's part in one leg, linked to the duties before and after it. Until it is linked, it follows itself. */
final class Duty {
    final Leg leg;
    /** The leg's train, or for an empty run the train that it follows. */
    final Train lastTrain;

    final @Nullable String type;
    final Limits limits;
    final double km;

    Duty next = this;
    Duty previous = this;
    Stay stay = Stay.UNSET;
    /** Whether {@link #next} was settled before the matrices, so that no swap may change it. */
    boolean fixed;
    /** Whether the stay is too short to split a coupled pair, so that both its units must keep it as it is. */
    boolean staysCoupled;
    /** The last walk that passed it. */
    long visit;

    Duty(Scenario scenario, Leg leg, Train lastTrain, @Nullable String type) {
        this.leg = leg;
        this.lastTrain = lastTrain;
        this.type = type;
        limits = scenario.limits(type);
        km = scenario.km(leg);
    }

    void link(Duty following) {
        next = following;
        following.previous = this;
    }
}
