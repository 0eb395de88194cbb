package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Legs;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/**
 * One unit's leg in a plan. A coupled train has two.
 *
 * @param rotation the rotation's id
 * @param index the position in its legs, from 0
 */
public record LegRef(String rotation, int index) {

    /** The legs in which the plan works a train, in the plan's order. */
    public static List<LegRef> of(Plan plan, Train train) {
        List<LegRef> found = new ArrayList<>();
        for (Rotation rotation : plan.rotations()) {
            for (int i = 0; i < rotation.legs().size(); i++) {
                if (train.equals(rotation.legs().get(i).train())) {
                    found.add(new LegRef(rotation.id(), i));
                }
            }
        }
        return found;
    }

    /** The leg itself; bad input where the plan has no such leg. */
    public Leg in(Plan plan) {
        List<Leg> legs = Refusals.rotation(plan, rotation).legs();
        if (index < 0 || index >= legs.size()) {
            throw Refusals.of(Text.of("{0} has no leg {1}.", "{0} 没有第 {1} 段运行。", rotation, index + 1L), Text.EMPTY);
        }
        return legs.get(index);
    }

    Text name(Plan plan) {
        return Legs.name(in(plan));
    }
}
