package org.jiaolu.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/**
 * A segment that needs a unit on a date: one of the roster's, or one that was changed for that date.
 *
 * @param name {@code R3-2} for day 2 of rotation R3; no other duty of its date has it
 * @param type null where the roster has no types
 * @param endDepot the depot that its unit is then bound for, if any
 * @param rotation null for a changed one
 */
public record Duty(
        String name,
        @Nullable String type,
        Segment segment,
        @Nullable String endDepot,
        @Nullable Rotation rotation) implements Entry {

    /** Every segment of the plan, rotation by rotation in working order. */
    public static List<Duty> allOf(Plan plan) {
        List<Duty> duties = new ArrayList<>();
        for (Rotation rotation : plan.rotations()) {
            for (Segment segment : rotation.segments()) {
                String depot = segment.day() == rotation.last().day() ? rotation.toDepot() : null;
                duties.add(new Duty(rotation.id() + "-" + segment.day(), rotation.type(), segment, depot, rotation));
            }
        }
        return List.copyOf(duties);
    }

    /** One that the roster does not have. The days of the legs are ignored. */
    public static Duty changed(String name, @Nullable String type, List<Leg> legs, @Nullable String endDepot) {
        return new Duty(
                name,
                type,
                new Segment(1, legs.stream().map(leg -> leg.onDay(1)).toList()),
                endDepot,
                null);
    }

    public boolean isChanged() {
        return rotation == null;
    }

    public List<Leg> legs() {
        return segment.legs();
    }

    public String from() {
        return segment.first().from();
    }

    public String to() {
        return segment.last().to();
    }

    public int departure() {
        return segment.first().departure();
    }

    public int arrival() {
        return segment.last().arrival();
    }

    /** Whether it is the first segment of a rotation of the roster. */
    public boolean startsRotation() {
        return rotation != null && segment.day() == rotation.first().day();
    }

    /** Whether it is the last segment of a rotation of the roster. */
    public boolean endsRotation() {
        return rotation != null && segment.day() == rotation.last().day();
    }

    /** Its legs without the empty runs. */
    public List<Train> trains() {
        return segment.legs().stream().map(Leg::train).filter(Objects::nonNull).toList();
    }

    public double km(Scenario scenario) {
        double km = 0;
        for (Leg leg : segment.legs()) {
            km += scenario.km(leg);
        }
        return km;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
