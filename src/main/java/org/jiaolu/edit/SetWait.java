package org.jiaolu.edit;

import org.jiaolu.edit.EditedPlan.Node;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/**
 * Lets a unit wait whole periods after a leg, each at the cost of one more unit, or takes such a wait away.
 *
 * @param days zero to leave at the first departure after the arrival; in a week, a multiple of seven
 */
public record SetWait(LegRef after, int days) implements Edit {
    private static final int MOST_DAYS = 30;

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        if (days < 0 || days > MOST_DAYS) {
            throw Refusals.of(
                    Text.of("A unit cannot wait {0} days.", "动车组不能停留 {0} 天。", days),
                    Text.of("Give 0 to {0} days.", "请输入 0 至 {0} 天。", MOST_DAYS));
        }
        if (days % scenario.period().days() != 0) {
            throw Refusals.of(
                    Text.of(
                            "In a week each train keeps its weekday, so a unit can only wait whole weeks for it.",
                            "按周编制时各车次固定在某一天，动车组只能多停整周。"),
                    Text.of(
                            "Give 0 or 7 days, or swap this train with one of another day.",
                            "请输入 0 或 7 天，或将该车次与另一天的车次交换。"));
        }
        EditedPlan editedPlan = new EditedPlan(scenario, plan);
        Node node = editedPlan.node(after);
        Node next = editedPlan.next(node);
        next.idlePeriods = days / scenario.period().days();
        if (!scenario.plansMaintenance() && next.head == null && editedPlan.daysAfter(node) > 0) {
            editedPlan.cutAfter(node, null, editedPlan.freeNumber(), editedPlan.headOf(node));
        } else if (!scenario.plansMaintenance() && next.head != null && editedPlan.daysAfter(node) == 0) {
            joinUnlessOnlyEnd(editedPlan, node);
        }
        return editedPlan.toPlan();
    }

    private static void joinUnlessOnlyEnd(EditedPlan editedPlan, Node node) {
        if (!editedPlan.end(editedPlan.next(node)).equals(node)) {
            editedPlan.joinAfter(node);
        }
    }

    @Override
    public Text describe(Scenario scenario, Plan plan) {
        return days == 0
                ? Text.of("Leave at the first departure after {0}", "{0} 之后不再多停", after.name(scenario.period(), plan))
                : Text.of(
                        "Wait {1} more day(s) after {0}", "{0} 之后多停 {1} 天", after.name(scenario.period(), plan), days);
    }
}
