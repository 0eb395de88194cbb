package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Pins or forbids the connection of two trains, or frees it again. It changes the scenario's links and not the plan.
 * A pin takes the place of the pins that could not hold beside it.
 *
 * @param kind null to free the connection
 */
public record SetLink(Train train, Train next, Link.@Nullable Kind kind) implements Edit {

    /** For the connection that the plan makes after a leg, whatever empty runs lie between its two trains. */
    public static SetLink after(Plan plan, LegRef leg, Link.@Nullable Kind kind) {
        EditedPlan editedPlan = new EditedPlan(plan);
        EditedPlan.Node node = editedPlan.node(leg);
        Train train = node.leg.train();
        if (train == null) {
            throw Refusals.of(
                    Text.of("An empty run cannot be pinned or forbidden.", "回送不能指定或禁止接续。"),
                    Text.of("Choose the train before it.", "请选择其前面的车次。"));
        }
        Train next = null;
        while (next == null) {
            node = editedPlan.next(node);
            next = node.leg.train();
        }
        return new SetLink(train, next, kind);
    }

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        return plan;
    }

    @Override
    public Scenario apply(Scenario scenario) {
        List<Link> links = new ArrayList<>(scenario.links());
        links.removeIf(link -> link.train().equals(train) && link.next().equals(next));
        if (kind != null) {
            Link added = new Link(train, next, kind);
            if (kind == Link.Kind.REQUIRED) {
                makeRoom(links, pins(links, true), train.units() - added.units());
                makeRoom(links, pins(links, false), next.units() - added.units());
            }
            links.add(added);
        }
        return scenario.toBuilder().links(links).build();
    }

    private List<Link> pins(List<Link> links, boolean fromTrain) {
        return links.stream()
                .filter(link -> link.kind() == Link.Kind.REQUIRED)
                .filter(link ->
                        fromTrain ? link.train().equals(train) : link.next().equals(next))
                .toList();
    }

    /** Drops the oldest of the rival pins until they need no more than the spare units. */
    private static void makeRoom(List<Link> links, List<Link> rivals, int spareUnits) {
        int needed = rivals.stream().mapToInt(Link::units).sum();
        for (int i = 0; needed > spareUnits; i++) {
            links.remove(rivals.get(i));
            needed -= rivals.get(i).units();
        }
    }

    @Override
    public Text describe(Plan plan) {
        if (kind == null) {
            return Text.of("Free the connection from {0} to {1}", "取消对 {0} 接续 {1} 的限定", train.number(), next.number());
        }
        return kind == Link.Kind.REQUIRED
                ? Text.of("Pin the connection from {0} to {1}", "指定 {0} 接续 {1}", train.number(), next.number())
                : Text.of("Forbid the connection from {0} to {1}", "禁止 {0} 接续 {1}", train.number(), next.number());
    }
}
