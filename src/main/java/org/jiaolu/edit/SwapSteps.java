package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.edit.EditedPlan.Head;
import org.jiaolu.edit.EditedPlan.Node;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.Stays;
import org.jspecify.annotations.Nullable;

/**
 * Makes a swap in a plan. The exchange of two pointers is the swap proper; the rest tidies up as a planner would, and
 * each piece of tidying is its own inverse, so that the whole is.
 */
final class SwapSteps {
    private final RunUnits units;
    private final Scenario scenario;
    private final EditedPlan editedPlan;
    private final boolean dropsWaits;

    /** For each leg that swaps, the head of its rotation beforehand. */
    private final Map<Node, Head> heads = new LinkedHashMap<>();

    private final Map<Node, Node> partners = new HashMap<>();

    SwapSteps(RunUnits units, EditedPlan editedPlan, boolean dropsWaits) {
        this.units = units;
        scenario = units.scenario();
        this.editedPlan = editedPlan;
        this.dropsWaits = dropsWaits;
    }

    /** All the pairs swap at once, since tidying up after one would change what the next has to undo. */
    void swap(List<List<Node>> pairs) {
        for (List<Node> pair : pairs) {
            for (int i = 0; i < 2; i++) {
                heads.put(pair.get(i), editedPlan.headOf(pair.get(i)));
                partners.put(pair.get(i), pair.get(1 - i));
            }
        }
        if (scenario.plansMaintenance()) {
            swapWithInspections(pairs);
        } else {
            swapDays(pairs);
        }
        splitOffLoops();
    }

    private Head head(Node node) {
        return Objects.requireNonNull(heads.get(node));
    }

    private Node partner(Node node) {
        return Objects.requireNonNull(partners.get(node));
    }

    private void swapWithInspections(List<List<Node>> pairs) {
        List<Node> splitOff = heads.keySet().stream().filter(this::wasSplitOff).toList();
        Set<Head> rejoined = splitOff.stream().map(this::head).collect(Collectors.toSet());
        List<List<Node>> keepingNext = pairs.stream()
                .filter(pair -> pair.stream()
                        .allMatch(node -> !rejoined.contains(head(node))
                                && Collections.frequency(heads.values(), head(node)) == 1))
                .filter(pair -> pair.stream().anyMatch(node -> editedPlan.next(node).head == null))
                .filter(this::endsAlike)
                .toList();
        splitOff.stream().map(editedPlan::end).distinct().toList().forEach(editedPlan::joinAfter);
        exchange(pairs);
        keepingNext.stream()
                .filter(this::endsAlike)
                .forEach(pair ->
                        editedPlan.exchangeWhatFollows(editedPlan.end(pair.get(0)), editedPlan.end(pair.get(1))));
    }

    /**
     * Without depots a rotation ends where the day does, so a new connection that changes in this moves the end. Between
     * two types the ends stay, or a rotation's type could be lost.
     */
    private void swapDays(List<List<Node>> pairs) {
        List<Node> alike = heads.keySet().stream()
                .filter(node ->
                        Objects.equals(head(node).type(), head(partner(node)).type()))
                .toList();
        List<Node> stays = Stream.concat(alike.stream(), alike.stream().flatMap(node -> emptyRunsAfter(node).stream()))
                .distinct()
                .toList();
        List<Node> beganDay = beginningDays(stays);
        exchange(pairs);
        List<Node> beginsDay = beginningDays(stays);
        List<Node> cuts = new ArrayList<>();
        for (Node stay : stays) {
            Node next = editedPlan.next(stay);
            if (beganDay.contains(next) != beginsDay.contains(next)) {
                if (next.head == null) {
                    cuts.add(stay);
                } else {
                    editedPlan.joinAfter(stay);
                }
            }
        }
        cuts.forEach(stay -> editedPlan.cutAfter(stay, null, editedPlan.freeNumber(), editedPlan.headOf(stay)));
    }

    private List<Node> beginningDays(List<Node> stays) {
        return stays.stream()
                .filter(stay -> editedPlan.daysAfter(stay) != 0)
                .map(editedPlan::next)
                .toList();
    }

    private void exchange(List<List<Node>> pairs) {
        for (List<Node> pair : pairs) {
            pair.forEach(node -> retime(emptyRunsAfter(node), node, partner(node)));
            editedPlan.exchangeWhatFollows(pair.get(0), pair.get(1));
        }
        if (dropsWaits) {
            heads.forEach(this::dropWait);
        }
    }

    /** The empty runs that take a train's unit on, up to its next train or its inspection. */
    private List<Node> emptyRunsAfter(Node train) {
        List<Node> runs = new ArrayList<>();
        Node node = editedPlan.next(train);
        while (!train.leg.isEmptyRun()
                && node.leg.isEmptyRun()
                && (node.head == null || !scenario.plansMaintenance())) {
            runs.add(node);
            node = editedPlan.next(node);
        }
        return runs;
    }

    private int ready(Node node) {
        Leg in = node.leg;
        return in.arrival()
                + scenario.turnTimes()
                        .seconds(in.train(), null, in.to(), head(node).type(), units.coupled(in, node.day));
    }

    /** Empty runs that left as soon as one unit was ready leave as soon as the other is. Any others keep their time. */
    private void retime(List<Node> runs, Node one, Node other) {
        if (runs.isEmpty()) {
            return;
        }
        int day = runs.get(0).day;
        int leaves = runs.get(0).leg.departure();
        boolean oneClock = runs.stream().allMatch(run -> run.day == day && run.leg.departure() >= leaves);
        if (oneClock && Stream.of(one, other).anyMatch(unit -> unit.day == day && ready(unit) == leaves)) {
            int later = ready(one) + ready(other) - 2 * leaves;
            for (Node run : runs) {
                Leg leg = run.leg;
                run.leg = Leg.empty(leg.day(), leg.from(), leg.to(), leg.departure() + later, leg.arrival() + later);
                run.day = one.day + other.day - day;
            }
        }
    }

    private void dropWait(Node in, Head head) {
        Node out = editedPlan.next(in);
        while (out.idlePeriods > 0
                && longEnough(in, editedPlan.stay(in, out) - scenario.period().seconds(), out, head.type())) {
            out.idlePeriods--;
        }
    }

    private boolean longEnough(Node in, int seconds, Node out, @Nullable String type) {
        if (out.head == null || !scenario.plansMaintenance()) {
            boolean coupled = units.coupled(in.leg, in.day) || units.coupled(out.leg, out.day);
            return seconds >= scenario.turnTimes().seconds(in.leg, out.leg, type, coupled);
        }
        return scenario.depot(out.inspectedAt)
                .filter(depot -> Stays.inspects(scenario, depot, type, in.leg, seconds, out.leg))
                .isPresent();
    }

    /**
     * Whether two rotations could exchange their {@code next} at no cost. Where that holds before and after a swap,
     * each keeps its own, so that two rotations which followed themselves still do. In a week it would cost regularity.
     */
    private boolean endsAlike(List<Node> pair) {
        List<Node> ends = pair.stream().map(editedPlan::end).toList();
        Node oneNext = editedPlan.next(ends.get(0));
        Node otherNext = editedPlan.next(ends.get(1));
        if (scenario.period().isWeek() || !Objects.equals(oneNext.inspectedAt, otherNext.inspectedAt)) {
            return false;
        }
        for (Node in : ends) {
            for (Node out : List.of(oneNext, otherNext)) {
                int seconds = editedPlan.stay(in, out);
                if (!pair.stream()
                                .allMatch(unit ->
                                        longEnough(in, seconds, out, head(unit).type()))
                        || mayBeLinked(in.leg, out.leg)) {
                    return false;
                }
            }
        }
        return editedPlan.stay(ends.get(0), oneNext) + editedPlan.stay(ends.get(1), otherNext)
                == editedPlan.stay(ends.get(0), otherNext) + editedPlan.stay(ends.get(1), oneNext);
    }

    private boolean mayBeLinked(Leg in, Leg out) {
        return scenario.links().stream()
                .anyMatch(link -> (in.isEmptyRun() || link.train().equals(in.train()))
                        && (out.isEmptyRun() || link.next().equals(out.train())));
    }

    /**
     * A swap within one rotation closes the legs between the two into a loop, which becomes a rotation of its own. Its
     * id records the swap, which is how the same swap knows to take the added inspection out again.
     */
    private void splitOffLoops() {
        Optional<Node> looped;
        do {
            looped = heads.keySet().stream()
                    .filter(editedPlan::endless)
                    .min(Comparator.comparing(node -> editedPlan.endless(partner(node))));
            looped.ifPresent(node -> splitOff(node, editedPlan.headOf(partner(node))));
        } while (looped.isPresent());
    }

    private void splitOff(Node node, Head parent) {
        Comparator<Node> best = Comparator.<Node, Boolean>comparing(
                        in -> depotAfter(in, parent).isPresent())
                .thenComparingInt(editedPlan::stayAfter);
        Node last = editedPlan.rest(node).stream().max(best).orElseThrow();
        String depot = depotAfter(last, parent).map(Depot::name).orElse(parent.depot());
        editedPlan.cutAfter(last, depot, editedPlan.free(splitId(parent, node)), parent);
    }

    private Optional<Depot> depotAfter(Node in, Head parent) {
        Leg out = editedPlan.next(in).leg;
        return scenario.depots().stream()
                .filter(depot -> Stays.inspects(scenario, depot, parent.type(), in.leg, editedPlan.stayAfter(in), out))
                .max(Comparator.comparing(depot -> depot.name().equals(parent.depot())));
    }

    private boolean wasSplitOff(Node node) {
        String id = head(node).id();
        String wanted = splitId(head(partner(node)), node);
        return id.startsWith(wanted)
                && id.substring(wanted.length()).chars().allMatch(sign -> sign == '+')
                && head(node).equals(editedPlan.next(editedPlan.end(node)).head);
    }

    private static String splitId(Head parent, Node node) {
        Train train = node.leg.train();
        return parent.id() + "-" + (train == null ? "0" : train.number());
    }
}
