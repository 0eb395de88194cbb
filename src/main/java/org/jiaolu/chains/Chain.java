package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Train;
import org.jiaolu.network.Stays;
import org.jspecify.annotations.Nullable;

/** A closed chain in which each leg leaves at its first departure after the one before. Positions wrap around. */
record Chain(List<Leg> legs) {

    int size() {
        return legs.size();
    }

    Leg leg(int position) {
        return legs.get(position % legs.size());
    }

    int stayAfter(int position) {
        return Stays.shortest(leg(position), leg(position + 1));
    }

    int daysAfter(int position) {
        return Stays.daysBetween(leg(position), stayAfter(position), leg(position + 1));
    }

    int units() {
        int days = 0;
        for (int position = 0; position < size(); position++) {
            days += daysAfter(position);
        }
        return days;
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
        return new Circuit(type, steps);
    }
}
