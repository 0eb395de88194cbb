package org.jiaolu.report;

import java.util.List;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.model.Rotation;
import org.jiaolu.text.Text;

/**
 * Rotations that do the same work on different weekdays, which people read as one. In a plan for one day each rotation
 * is a pattern of its own, under its own name.
 *
 * @param group its {@linkplain RotationGroups#of depot or type}
 * @param members by weekday; never empty
 */
public record RotationPattern(String name, String group, List<RotationFigures> members) {
    public RotationPattern {
        members = List.copyOf(members);
    }

    /** Those of any member: all have the same legs, type and depots. */
    public RotationFigures figures() {
        return members.get(0);
    }

    /** The first member, which stands for all in everything but its weekday and what follows it. */
    public Rotation rotation() {
        return figures().rotation();
    }

    public List<Rotation> rotations() {
        return members.stream().map(RotationFigures::rotation).toList();
    }

    /** The weekdays on which one of its own days, counted from 1, is worked. */
    public Text weekdays(int day) {
        return PeriodDays.names(rotations().stream()
                .map(rotation -> rotation.firstDay() + day - 1)
                .toList());
    }

    /** The days of all its members: in a week, seven for each unit. */
    public int unitDays() {
        return rotations().stream().mapToInt(Rotation::days).sum();
    }
}
