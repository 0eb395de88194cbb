package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Legs;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * One unit's leg in a plan. A train has one for each of its units, on each day on which it runs.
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

    /** The day of the period on which it runs. */
    public int day(PlanPeriod period, Plan plan) {
        int own = in(plan).day();
        return plan.rotation(rotation).periodDay(period, own);
    }

    /** The leg that the unit works next, on the same clock. */
    Leg following(Plan plan) {
        Rotation own = plan.rotation(rotation);
        return index + 1 < own.legs().size() ? own.legs().get(index + 1) : plan.legAfter(own);
    }

    int staySeconds(Plan plan) {
        return following(plan).start() - in(plan).end();
    }

    /** Whether the two units stand at their stations at the same time after these legs. */
    boolean meets(LegRef other, PlanPeriod period, Plan plan) {
        int later = (other.day(period, plan) - day(period, plan)) * Times.DAY
                + other.in(plan).arrival()
                - in(plan).arrival();
        return Math.floorMod(later, period.seconds()) <= staySeconds(plan)
                || Math.floorMod(-later, period.seconds()) <= other.staySeconds(plan);
    }

    Text name(PlanPeriod period, Plan plan) {
        return period.onDay(Legs.name(in(plan)), day(period, plan));
    }
}
