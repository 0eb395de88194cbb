package org.jiaolu.web.view;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.edit.LegRef;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Segment;

/**
 * A leg as the routes name it.
 *
 * @param leg the position among the rotation's legs, from 0
 */
public record LegAt(String rotation, int leg) {
    static LegAt of(LegRef ref) {
        return new LegAt(ref.rotation(), ref.index());
    }

    static LegAt first(Rotation rotation, Segment segment) {
        return new LegAt(rotation.id(), rotation.legs().indexOf(segment.first()));
    }

    static List<LegAt> allOf(Plan plan) {
        List<LegAt> legs = new ArrayList<>();
        for (Rotation rotation : plan.rotations()) {
            for (int leg = 0; leg < rotation.legs().size(); leg++) {
                legs.add(new LegAt(rotation.id(), leg));
            }
        }
        return legs;
    }

    public LegRef ref() {
        return new LegRef(rotation, leg);
    }

    /** The leg that the same unit works next. */
    LegAt after(Plan plan) {
        Rotation own = plan.rotation(rotation);
        return leg + 1 < own.legs().size() ? new LegAt(rotation, leg + 1) : new LegAt(own.next(), 0);
    }

    /** The leg that the same unit works just before this one. */
    LegRef before(Plan plan) {
        if (leg > 0) {
            return new LegRef(rotation, leg - 1);
        }
        Rotation previous = plan.rotations().stream()
                .filter(other -> other.next().equals(rotation))
                .findFirst()
                .orElseThrow();
        return new LegRef(previous.id(), previous.legs().size() - 1);
    }
}
