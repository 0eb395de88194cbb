package org.jiaolu.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a unit works from one level-1 inspection to the next.
 *
 * @param next the id of the rotation that the unit works afterwards
 * @param days from its own day 1 to day 1 of {@code next}; zero where that starts on the same day
 * @param type null where the input has no types
 * @param fromDepot null where maintenance is not planned
 * @param toDepot where it is inspected after its last leg
 * @param legs in working order; never empty
 * @param firstDay the day of the {@linkplain PlanPeriod period} on which its day 1 falls
 * @param inspectionNight its day on whose night it is inspected; null for that of its last leg, or else the first that fits
 */
public record Rotation(
        String id,
        String next,
        int days,
        @Nullable String type,
        @Nullable String fromDepot,
        @Nullable String toDepot,
        List<Leg> legs,
        int firstDay,
        @Nullable Integer inspectionNight) {

    public Rotation {
        if (legs.isEmpty()) {
            throw new IllegalArgumentException("Rotation " + id + " has no legs");
        }
        legs = List.copyOf(legs);
    }

    /** A rotation of a plan for one day. */
    public Rotation(
            String id,
            String next,
            int days,
            @Nullable String type,
            @Nullable String fromDepot,
            @Nullable String toDepot,
            List<Leg> legs) {
        this(id, next, days, type, fromDepot, toDepot, legs, 0, null);
    }

    public Rotation named(String newId, String newNext) {
        return new Rotation(newId, newNext, days, type, fromDepot, toDepot, legs, firstDay, inspectionNight);
    }

    public Rotation withLegs(List<Leg> newLegs) {
        return new Rotation(id, next, days, type, fromDepot, toDepot, newLegs, firstDay, inspectionNight);
    }

    public Rotation inspectedOn(@Nullable Integer night) {
        return new Rotation(id, next, days, type, fromDepot, toDepot, legs, firstDay, night);
    }

    /** The day of the period on which one of its own days falls. */
    public int periodDay(PlanPeriod period, int day) {
        return period.wrap(firstDay + day - 1);
    }

    /** The train and day of a leg on its clock; null for an empty run. */
    public @Nullable TrainRun run(PlanPeriod period, Leg leg) {
        return leg.train() == null ? null : new TrainRun(leg.train(), periodDay(period, leg.day()));
    }

    public Leg first() {
        return legs.get(0);
    }

    public Leg last() {
        return legs.get(legs.size() - 1);
    }

    /** One for each day on which it has a leg, in order of days. */
    public List<Segment> segments() {
        Map<Integer, List<Leg>> byDay = new TreeMap<>();
        for (Leg leg : legs) {
            byDay.computeIfAbsent(leg.day(), unused -> new ArrayList<>()).add(leg);
        }
        List<Segment> segments = new ArrayList<>(byDay.size());
        byDay.forEach((day, worked) -> segments.add(new Segment(day, worked)));
        return segments;
    }
}
