package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Pins or forbids the connection of two trains, or frees it again. It changes the scenario's links and not the plan.
 * A pin takes the place of the pins that could not hold beside it, but never of a through link.
 *
 * @param kind null to free the connection
 */
public record SetLink(Train train, Train next, Link.@Nullable Kind kind) implements Edit {

    /** For the connection that the plan makes after a leg, whatever empty runs lie between its two trains. */
    public static SetLink after(Scenario scenario, Plan plan, LegRef leg, Link.@Nullable Kind kind) {
        EditedPlan editedPlan = new EditedPlan(scenario, plan);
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
        List<Link> links = new ArrayList<>(scenario.allLinks());
        if (kind == Link.Kind.REQUIRED && scenario.turnTimes().goesThrough(train, next)) {
            return scenario;
        }
        links.removeIf(link -> link.train().equals(train) && link.next().equals(next));
        if (kind != null) {
            Link added = new Link(train, next, kind);
            for (int day = 0; added.binds() && day < scenario.period().days(); day++) {
                if (scenario.service().holds(added, day)) {
                    makeRoom(scenario, links, added, day, true);
                    makeRoom(scenario, links, added, day, false);
                }
            }
            links.add(added);
        }
        return scenario.toBuilder().links(links).build();
    }

    /** Drops the oldest pins from the first train, or into the second, until its units suffice for all on that day. */
    private static void makeRoom(Scenario scenario, List<Link> links, Link added, int day, boolean fromFirst) {
        Function<Link, Train> shared = fromFirst ? Link::train : Link::next;
        ToIntFunction<Link> daysBack =
                link -> !fromFirst && link.kind() == Link.Kind.THROUGH ? link.daysToFirstDeparture() : 0;
        List<Link> rivals = links.stream()
                .filter(link -> link.binds() && shared.apply(link).equals(shared.apply(added)))
                .filter(link ->
                        scenario.service().holds(link, day + daysBack.applyAsInt(added) - daysBack.applyAsInt(link)))
                .sorted(Comparator.comparing(link -> link.kind() == Link.Kind.THROUGH))
                .toList();
        int spare = scenario.formations().mostUnits(shared.apply(added)) - added.units();
        int needed = rivals.stream().mapToInt(Link::units).sum();
        for (int i = 0; needed > spare; i++) {
            Link rival = rivals.get(i);
            if (rival.kind() == Link.Kind.THROUGH) {
                throw Refusals.of(
                        Text.of(
                                "{0} goes straight on as {1}, so this connection cannot be pinned.",
                                "{0} 贯通开行 {1}，因此不能指定此接续。",
                                rival.train().number(),
                                rival.next().number()),
                        Text.of("Free that through link first.", "请先取消该贯通接续。"));
            }
            links.remove(rival);
            needed -= rival.units();
        }
    }

    @Override
    public Text describe(Scenario scenario, Plan plan) {
        if (kind == null) {
            return Text.of("Free the connection from {0} to {1}", "取消对 {0} 接续 {1} 的限定", train.number(), next.number());
        }
        return kind != Link.Kind.FORBIDDEN
                ? Text.of("Pin the connection from {0} to {1}", "指定 {0} 接续 {1}", train.number(), next.number())
                : Text.of("Forbid the connection from {0} to {1}", "禁止 {0} 接续 {1}", train.number(), next.number());
    }
}
