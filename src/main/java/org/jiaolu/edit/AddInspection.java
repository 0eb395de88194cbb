package org.jiaolu.edit;

import java.util.Comparator;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.chains.InspectionNights;
import org.jiaolu.edit.EditedPlan.Head;
import org.jiaolu.edit.EditedPlan.Node;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.Stays;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Inspects the unit after a leg, which cuts its rotation in two. After a rotation's last leg it changes the depot.
 *
 * @param depot null for the depot that suits best: one with access, time and room, and the unit's own before others
 */
public record AddInspection(LegRef after, @Nullable String depot) implements Edit {

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        EditedPlan editedPlan = new EditedPlan(scenario, plan);
        Node node = editedPlan.node(after);
        Head head = editedPlan.headOf(node);
        String chosen = choose(scenario, plan, editedPlan, node, head);
        Node next = editedPlan.next(node);
        Head following = next.head;
        if (following == null) {
            editedPlan.cutAfter(node, chosen, editedPlan.freeNumber(), head);
        } else {
            editedPlan.next(next); // opens the following rotation, whose depot changes too
            next.head = new Head(following.id(), following.type(), chosen, following.day());
            next.inspectedAt = chosen;
        }
        return editedPlan.toPlan();
    }

    String choose(Scenario scenario, Plan plan, EditedPlan editedPlan, Node node, Head head) {
        requireDepots(scenario);
        if (depot != null) {
            return scenario.depot(depot)
                    .orElseThrow(() -> Refusals.of(
                            Text.of("There is no depot {0}.", "没有名为 {0} 的动车所。", depot),
                            Nearest.hint(
                                    depot,
                                    scenario.depots().stream().map(Depot::name).toList(),
                                    Text.EMPTY)))
                    .name();
        }
        Leg in = node.leg;
        Leg out = editedPlan.next(node).leg;
        int seconds = editedPlan.stayAfter(node);
        Comparator<Depot> suits = Comparator.<Depot, Boolean>comparing(
                        one -> Stays.inspects(scenario, one, head.type(), in, seconds, out))
                .thenComparing(one -> one.name().equals(head.depot()))
                .thenComparing(one -> hasRoom(scenario, plan, one, head.type(), node, seconds, out));
        return scenario.depots().stream()
                .filter(one -> one.serves(in.to()))
                .max(suits)
                .orElseThrow(() -> Refusals.of(
                        Text.of("{0} has no access to a depot.", "{0} 不能出入动车所。", in.to()),
                        Text.of("Choose a train that ends at a depot's station.", "请选择终到动车所所在车站的车次。")))
                .name();
    }

    private static boolean hasRoom(
            Scenario scenario, Plan plan, Depot depot, @Nullable String type, Node in, int seconds, Leg out) {
        Integer room = depot.level1PerNight();
        if (room == null) {
            return true;
        }
        PlanPeriod period = scenario.period();
        int[] used = new int[period.days()];
        for (Rotation rotation : plan.rotations()) {
            if (depot.name().equals(rotation.toDepot())) {
                used[
                        rotation.periodDay(
                                period,
                                DepotStay.after(scenario, plan, rotation).night())]++;
            }
        }
        return InspectionNights.offered(scenario, depot, type, in.leg, seconds, out).stream()
                .anyMatch(night -> used[period.wrap(in.day + night)] < room);
    }

    static void requireDepots(Scenario scenario) {
        if (!scenario.plansMaintenance()) {
            throw Refusals.of(
                    Text.of("The input has no depots, so there are no inspections.", "输入中没有动车所，因此没有一级修。"),
                    Text.of("Add a depots table.", "请添加动车所表。"));
        }
    }

    @Override
    public Text describe(Scenario scenario, Plan plan) {
        Text where = depot == null ? Text.EMPTY : Text.of(" at {0}", "在 {0} ", depot);
        return Text.of(
                "Inspect {0} after {1}{2}",
                "{0} 于 {1} 之后{2}进行一级修", after.rotation(), after.name(scenario.period(), plan), where);
    }
}
