package org.jiaolu.model;

import java.util.List;

/** What one unit works on one day of a rotation, in working order. Never empty. */
public record Segment(int day, List<Leg> legs) {
    public Segment {
        legs = List.copyOf(legs);
    }

    public Leg first() {
        return legs.get(0);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }

    public int utilisationSeconds() {
        return last().arrival() - first().departure();
    }
}
