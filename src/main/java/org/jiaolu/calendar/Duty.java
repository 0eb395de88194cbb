package org.jiaolu.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Segment;
import org.jiaolu.model.Train;

/**
 * A segment of the roster, which needs a unit on every date.
 *
 * @param index its position in {@link #allOf}
 */
public record Duty(int index, Rotation rotation, Segment segment) implements Entry {

    /** Every segment of the plan, rotation by rotation in working order. */
    public static List<Duty> allOf(Plan plan) {
        List<Duty> duties = new ArrayList<>();
        for (Rotation rotation : plan.rotations()) {
            for (Segment segment : rotation.segments()) {
                duties.add(new Duty(duties.size(), rotation, segment));
            }
        }
        return List.copyOf(duties);
    }

    /** {@code R3-2} for day 2 of rotation R3. */
    public String name() {
        return rotation.id() + "-" + segment.day();
    }

    public String from() {
        return segment.first().from();
    }

    public String to() {
        return segment.last().to();
    }

    public boolean startsRotation() {
        return segment.day() == rotation.first().day();
    }

    public boolean endsRotation() {
        return segment.day() == rotation.last().day();
    }

    /** Its legs without the empty runs. */
    public List<Train> trains() {
        return segment.legs().stream().map(Leg::train).filter(Objects::nonNull).toList();
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return name();
    }
}
