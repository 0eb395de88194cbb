package org.jiaolu.solve.compact;

import org.jiaolu.assess.Connection;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** One unit's part in one leg, linked to the legs before and after it. Until it is linked, it follows itself. */
final class UnitLeg {
    final Leg leg;
    /** The leg's train, or for an empty run the train that it follows. */
    final Train lastTrain;

    final @Nullable String type;
    final Limits limits;
    final double km;

    UnitLeg next = this;
    UnitLeg previous = this;
    Stay stay = Stay.UNSET;
    /** Whether {@link #next} was settled before the matrices, so that no swap may change it. */
    boolean fixed;
    /** Whether the stay is too short to split a coupled train, so that all its units must keep it as it is. */
    boolean staysCoupled;
    /** The last walk that passed it. */
    long visit;

    UnitLeg(Scenario scenario, Leg leg, Train lastTrain, @Nullable String type) {
        this.leg = leg;
        this.lastTrain = lastTrain;
        this.type = type;
        limits = scenario.limits(type);
        km = scenario.km(leg);
    }

    /** The same unit's leg on an empty run. One that leaves after the night's count belongs to a later day. */
    UnitLeg emptyRunAfter(Scenario scenario, Leg run) {
        int earlier = Math.max(0, Math.floorDiv(run.departure() - Connection.NIGHT_COUNT, Times.DAY)) * Times.DAY;
        Leg onItsDay = Leg.empty(1, run.from(), run.to(), run.departure() - earlier, run.arrival() - earlier);
        return new UnitLeg(scenario, onItsDay, lastTrain, type);
    }

    void link(UnitLeg following) {
        next = following;
        following.previous = this;
    }
}
