package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.network.Stays;
import org.jspecify.annotations.Nullable;

/**
 * A closed chain in which each leg leaves at its first departure after the one before, on its own day of the period:
 * a leg's day 1 is the period's day 0. Positions wrap around.
 */
record Chain(PlanPeriod period, List<Leg> legs) {
    Chain {
        legs = legs.stream()
                .map(leg -> leg.onDay(period.wrap(leg.day() - 1) + 1))
                .toList();
    }

    int size() {
        return legs.size();
    }

    Leg leg(int position) {
        return legs.get(position % legs.size());
    }

    /** The day of the period. */
    int day(int position) {
        return leg(position).day() - 1;
    }

    int stayAfter(int position) {
        return Math.floorMod(leg(position + 1).start() - leg(position).end(), period.seconds());
    }

    int daysAfter(int position) {
        return Stays.daysBetween(leg(position), stayAfter(position), leg(position + 1));
    }

    int days() {
        int days = 0;
        for (int position = 0; position < size(); position++) {
            days += daysAfter(position);
        }
        return days;
    }

    int units() {
        return period.units(days());
    }

    List<TrainRun> runs() {
        return legs.stream()
                .filter(leg -> !leg.isEmptyRun())
                .map(leg -> new TrainRun(Objects.requireNonNull(leg.train()), leg.day() - 1))
                .toList();
    }

    List<Train> trains() {
        return legs.stream().map(Leg::train).filter(Objects::nonNull).toList();
    }

    /** With no inspections to end its rotations, each day does. */
    Circuit circuit(@Nullable String type, List<Placement.Cut> inspections) {
        List<Circuit.Step> steps = new ArrayList<>();
        for (int position = 0; position < size(); position++) {
            int days = daysAfter(position);
            steps.add(new Circuit.Step(leg(position), days, inspections.isEmpty() && days > 0, null));
        }
        for (Placement.Cut cut : inspections) {
            int position = cut.position();
            steps.set(position, new Circuit.Step(leg(position), daysAfter(position), true, cut.depot()));
        }
        return new Circuit(type, day(0), steps);
    }
}
