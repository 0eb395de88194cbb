package org.jiaolu.edit;

import java.util.Objects;
import org.jiaolu.edit.EditedPlan.Head;
import org.jiaolu.edit.EditedPlan.Node;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Moves the inspection that ends a rotation to another stay of that rotation or of its {@code next}. Ids stay.
 *
 * @param depot as for {@link AddInspection}
 */
public record MoveInspection(
        String rotation, LegRef after, @Nullable String depot) implements Edit {

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        String nextId = Refusals.rotation(plan, rotation).next();
        EditedPlan editedPlan = new EditedPlan(scenario, plan);
        Node from = editedPlan.end(editedPlan.node(new LegRef(rotation, 0)));
        Node to = editedPlan.node(after);
        if (to.equals(from)) {
            return new AddInspection(after, depot).apply(scenario, plan);
        }
        boolean near = after.rotation().equals(rotation) || after.rotation().equals(nextId);
        if (!near || editedPlan.next(to).head != null) {
            throw Refusals.of(
                    Text.of(
                            "The inspection after {0} cannot move to after {1}.",
                            "{0} 之后的一级修不能移到 {1} 之后。", rotation, after.name(scenario.period(), plan)),
                    Text.of(
                            "Choose a train between the inspection before it and the one after it.",
                            "请选择前后两次一级修之间的车次。"));
        }
        String chosen = new AddInspection(after, depot).choose(scenario, plan, editedPlan, to, editedPlan.headOf(to));
        Head moved = Objects.requireNonNull(editedPlan.next(from).head);
        editedPlan.joinAfter(from);
        editedPlan.cutAfter(to, chosen, moved.id(), moved);
        return editedPlan.toPlan();
    }

    @Override
    public Text describe(Scenario scenario, Plan plan) {
        return Text.of(
                "Move the inspection of {0} to after {1}",
                "将 {0} 的一级修移到 {1} 之后", rotation, after.name(scenario.period(), plan));
    }
}
