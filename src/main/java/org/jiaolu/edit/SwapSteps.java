package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.edit.EditedPlan.Head;
import org.jiaolu.edit.EditedPlan.Node;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.Stays;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Makes a swap in a plan. The exchange of two pointers is the swap proper; the rest tidies up as a planner would, and
 * each piece of tidying is its own inverse, so that the whole is.
 */
final class SwapSteps {
    private final Scenario scenario;
    private final EditedPlan editedPlan;
    private final boolean dropsWaits;

    SwapSteps(Scenario scenario, EditedPlan editedPlan, boolean dropsWaits) {
        this.scenario = scenario;
        this.editedPlan = editedPlan;
        this.dropsWaits = dropsWaits;
    }

    void swap(Node one, Node other) {
        if (scenario.plansMaintenance()) {
            swapWithInspections(one, other);
        } else {
            swapDays(one, other);
        }
    }

    private void swapWithInspections(Node one, Node other) {
        Head oneHead = editedPlan.headOf(one);
        Head otherHead = editedPlan.headOf(other);
        boolean rejoined = rejoin(oneHead, other, otherHead) || rejoin(otherHead, one, oneHead);
        boolean twoEnds = editedPlan.next(one).head != null && editedPlan.next(other).head != null;
        boolean apart = !rejoined && !twoEnds && !oneHead.equals(otherHead);
        boolean endsAlike = apart && endsAlike(one, oneHead, other, otherHead);

        exchange(one, oneHead, other, otherHead);
        dropWaits(one, oneHead, other, otherHead);
        if (endsAlike && endsAlike(one, oneHead, other, otherHead)) {
            editedPlan.exchangeWhatFollows(editedPlan.end(one), editedPlan.end(other));
        }
        splitOff(one, oneHead);
        splitOff(other, otherHead);
    }

    /**
     * Without depots a rotation ends where the day does, so a new connection that changes in this moves the end. Between
     * two types the ends stay, or a rotation's type could be lost.
     */
    private void swapDays(Node one, Node other) {
        Head oneHead = editedPlan.headOf(one);
        Head otherHead = editedPlan.headOf(other);
        List<Node> stays = new ArrayList<>(List.of(one, other));
        stays.addAll(emptyRunsAfter(one));
        stays.addAll(emptyRunsAfter(other));
        List<Node> beganDay = beginningDays(stays);
        exchange(one, oneHead, other, otherHead);
        dropWaits(one, oneHead, other, otherHead);
        List<Node> beginsDay = beginningDays(stays);

        List<Node> cuts = new ArrayList<>();
        for (Node stay : stays.stream().distinct().toList()) {
            Node next = editedPlan.next(stay);
            if (beganDay.contains(next) != beginsDay.contains(next)
                    && Objects.equals(oneHead.type(), otherHead.type())) {
                if (next.head == null) {
                    cuts.add(stay);
                } else {
                    editedPlan.joinAfter(stay);
                }
            }
        }
        cuts.forEach(stay -> editedPlan.cutAfter(stay, null, editedPlan.freeNumber(), editedPlan.headOf(stay)));
        splitOff(one, oneHead);
        splitOff(other, otherHead);
    }

    private List<Node> beginningDays(List<Node> stays) {
        return stays.stream()
                .filter(stay -> editedPlan.daysAfter(stay) != 0)
                .map(editedPlan::next)
                .toList();
    }

    private void exchange(Node one, Head oneHead, Node other, Head otherHead) {
        List<Node> afterOne = emptyRunsAfter(one);
        List<Node> afterOther = emptyRunsAfter(other);
        retime(afterOne, ready(one, oneHead), ready(other, otherHead));
        retime(afterOther, ready(one, oneHead), ready(other, otherHead));
        editedPlan.exchangeWhatFollows(one, other);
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

    private int ready(Node node, Head head) {
        return node.leg.arrival() + scenario.turnTimes().beforeEmptyRun(node.leg, head.type());
    }

    /** Empty runs that left as soon as one unit was ready leave as soon as the other is. Any others keep their time. */
    private static void retime(List<Node> runs, int oneReady, int otherReady) {
        if (runs.isEmpty()) {
            return;
        }
        int leaves = runs.get(0).leg.departure();
        boolean oneClock = runs.stream().allMatch(run -> run.leg.departure() >= leaves);
        if (oneClock && (leaves == oneReady || leaves == otherReady)) {
            int later = oneReady + otherReady - 2 * leaves;
            for (Node run : runs) {
                Leg leg = run.leg;
                run.leg = Leg.empty(leg.day(), leg.from(), leg.to(), leg.departure() + later, leg.arrival() + later);
            }
        }
    }

    private void dropWaits(Node one, Head oneHead, Node other, Head otherHead) {
        if (dropsWaits) {
            dropWait(one, oneHead);
            dropWait(other, otherHead);
        }
    }

    private void dropWait(Node in, Head head) {
        Node out = editedPlan.next(in);
        while (out.idleDays > 0 && longEnough(in, EditedPlan.stay(in, out) - Times.DAY, out, head.type())) {
            out.idleDays--;
        }
    }

    private boolean longEnough(Node in, int seconds, Node out, @Nullable String type) {
        if (out.head == null || !scenario.plansMaintenance()) {
            return seconds >= scenario.turnTimes().seconds(in.leg, out.leg, type, in.leg.units() + out.leg.units() > 2);
        }
        return scenario.depot(out.inspectedAt)
                .filter(depot -> Stays.inspects(scenario, depot, type, in.leg, seconds, out.leg))
                .isPresent();
    }

    /**
     * Whether two rotations could exchange their {@code next} at no cost. Where that holds before and after a swap,
     * each keeps its own, so that two rotations which followed themselves still do.
     */
    private boolean endsAlike(Node one, Head oneHead, Node other, Head otherHead) {
        List<Node> ends = List.of(editedPlan.end(one), editedPlan.end(other));
        Node oneNext = editedPlan.next(ends.get(0));
        Node otherNext = editedPlan.next(ends.get(1));
        if (!Objects.equals(oneNext.inspectedAt, otherNext.inspectedAt)) {
            return false;
        }
        for (Node in : ends) {
            for (Node out : List.of(oneNext, otherNext)) {
                int seconds = EditedPlan.stay(in, out);
                if (!longEnough(in, seconds, out, oneHead.type())
                        || !longEnough(in, seconds, out, otherHead.type())
                        || mayBeLinked(in.leg, out.leg)) {
                    return false;
                }
            }
        }
        return EditedPlan.stay(ends.get(0), oneNext) + EditedPlan.stay(ends.get(1), otherNext)
                == EditedPlan.stay(ends.get(0), otherNext) + EditedPlan.stay(ends.get(1), oneNext);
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
    private void splitOff(Node node, Head parent) {
        if (!editedPlan.endless(node)) {
            return;
        }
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

    private boolean rejoin(Head parent, Node node, Head head) {
        Node end = editedPlan.end(node);
        String wanted = splitId(parent, node);
        boolean split = head.id().startsWith(wanted)
                && head.id().substring(wanted.length()).chars().allMatch(sign -> sign == '+')
                && head.equals(editedPlan.next(end).head);
        if (split) {
            editedPlan.joinAfter(end);
        }
        return split;
    }

    private static String splitId(Head parent, Node node) {
        Train train = node.leg.train();
        return parent.id() + "-" + (train == null ? "0" : train.number());
    }
}
