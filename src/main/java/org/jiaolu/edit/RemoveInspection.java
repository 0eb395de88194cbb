package org.jiaolu.edit;

import org.jiaolu.edit.EditedPlan.Node;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/** Takes out the inspection that ends a rotation, which then runs on through its {@code next}. */
public record RemoveInspection(String rotation) implements Edit {

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        AddInspection.requireDepots(scenario);
        if (Refusals.rotation(plan, rotation).next().equals(rotation)) {
            throw Refusals.of(
                    Text.of(
                            "{0} follows itself, so this is its units' only inspection.",
                            "{0} 自身循环，这是其唯一的一级修。", rotation),
                    Text.of(
                            "Move it, or first swap its last train with that of another rotation.",
                            "可移动该一级修，或先将其最后一个车次与另一交路的交换。"));
        }
        EditedPlan editedPlan = new EditedPlan(scenario, plan);
        Node last = editedPlan.end(editedPlan.node(new LegRef(rotation, 0)));
        editedPlan.joinAfter(last);
        return editedPlan.toPlan();
    }

    @Override
    public Text describe(Scenario scenario, Plan plan) {
        return Text.of("Remove the inspection after {0}", "取消 {0} 之后的一级修", rotation);
    }
}
