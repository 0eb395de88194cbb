package org.jiaolu.edit;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.Stays;
import org.jspecify.annotations.Nullable;

/**
 * A plan being edited, as legs that each point to the next. Everything about a stay is kept with the leg that follows
 * it, so exchanging two pointers exchanges all that follows. Rotations are opened only when an edit reaches them.
 */
final class EditedPlan {
    /** What a rotation owes to its beginning; {@code day} is that of its first leg. */
    record Head(String id, @Nullable String type, @Nullable String depot, int day) {}

    /** A leg, whose own day is ignored, and the stay before it. */
    static final class Node {
        Leg leg;
        /** The day of the period on which it runs. */
        int day;

        /** The whole periods that the unit waits before this leg, beyond the first chance to leave with it. */
        int idlePeriods;
        /** Set where a rotation begins with this leg. */
        @Nullable
        Head head;
        /** Where the rotation before this leg ends; null unless one does. */
        @Nullable
        String inspectedAt;

        private final Rotation origin;
        private @Nullable Node next;

        private Node(PlanPeriod period, Rotation origin, Leg leg) {
            day = origin.periodDay(period, leg.day());
            this.origin = origin;
            this.leg = leg;
        }
    }

    private final Scenario scenario;
    private final PlanPeriod period;
    private final Plan plan;
    private final Map<String, Node> firsts = new HashMap<>();
    private final Map<String, List<Node>> opened = new LinkedHashMap<>();
    private final Map<String, String> parents = new HashMap<>();

    EditedPlan(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        period = scenario.period();
        this.plan = plan;
    }

    Node node(LegRef ref) {
        ref.in(plan);
        return open(plan.rotation(ref.rotation())).get(ref.index());
    }

    Node next(Node node) {
        if (node.next == null) {
            open(node.origin);
        }
        return Objects.requireNonNull(node.next);
    }

    private Node first(Rotation rotation) {
        return firsts.computeIfAbsent(rotation.id(), id -> {
            Node node = new Node(period, rotation, rotation.first());
            node.head = new Head(
                    id, rotation.type(), rotation.fromDepot(), rotation.first().day());
            return node;
        });
    }

    private List<Node> open(Rotation rotation) {
        List<Node> known = opened.get(rotation.id());
        if (known != null) {
            return known;
        }
        List<Leg> legs = rotation.legs();
        List<Node> nodes = new ArrayList<>(legs.size());
        Node node = first(rotation);
        for (int i = 0; i < legs.size(); i++) {
            boolean last = i == legs.size() - 1;
            Leg after = last ? plan.legAfter(rotation) : legs.get(i + 1);
            Node next = last ? first(plan.next(rotation)) : new Node(period, rotation, after);
            next.idlePeriods = Math.floorDiv(after.start() - legs.get(i).end(), period.seconds());
            next.inspectedAt = last ? rotation.toDepot() : null;
            node.next = next;
            nodes.add(node);
            node = next;
        }
        opened.put(rotation.id(), nodes);
        return nodes;
    }

    void exchangeWhatFollows(Node one, Node other) {
        Node afterOne = next(one);
        one.next = next(other);
        other.next = afterOne;
    }

    /** How long a unit would stay between two legs, were the second to follow the first. */
    int stay(Node in, Node out) {
        int apart = (out.day - in.day) * DAY + out.leg.departure() - in.leg.arrival();
        return Math.floorMod(apart, period.seconds()) + out.idlePeriods * period.seconds();
    }

    int stayAfter(Node node) {
        return stay(node, next(node));
    }

    int daysAfter(Node node) {
        return Stays.daysBetween(node.leg, stayAfter(node), next(node).leg);
    }

    /** The legs from this one to the end of its rotation, or once round a loop in which no rotation ends. */
    List<Node> rest(Node from) {
        List<Node> nodes = new ArrayList<>();
        Node node = from;
        do {
            nodes.add(node);
            node = next(node);
        } while (node.head == null && !node.equals(from));
        return nodes;
    }

    /** The last leg of this leg's rotation. */
    Node end(Node from) {
        List<Node> rest = rest(from);
        return rest.get(rest.size() - 1);
    }

    /** Whether the leg lies on a loop in which no rotation ends. */
    boolean endless(Node node) {
        return next(end(node)).head == null;
    }

    /** The head of the rotation that now holds the leg; on an endless loop, that of the one which held it at first. */
    Head headOf(Node node) {
        for (Node start : starts()) {
            if (rest(start).contains(node)) {
                return Objects.requireNonNull(start.head);
            }
        }
        return new Head(node.origin.id(), node.origin.type(), node.origin.fromDepot(), 1);
    }

    /** Ends a rotation after {@code node}. The one that begins there is listed behind {@code parent}. */
    void cutAfter(Node node, @Nullable String depot, String id, Head parent) {
        Node next = next(node);
        next.head = new Head(id, parent.type(), depot, 1);
        next.inspectedAt = depot;
        parents.put(id, parent.id());
    }

    /** Lets the rotation that ends with {@code node} run on into the next. */
    void joinAfter(Node node) {
        Node next = next(node);
        open(next.origin);
        next.head = null;
        next.inspectedAt = null;
    }

    /** The first of R1, R2, … that no rotation has. */
    String freeNumber() {
        BitSet used = new BitSet();
        ids().mapToInt(EditedPlan::number).forEach(used::set);
        return "R" + used.nextClearBit(1);
    }

    /** 7 for R7; zero for an id of any other form. */
    private static int number(String id) {
        boolean numbered = id.length() > 1 && id.length() < 9 && id.charAt(0) == 'R' && id.charAt(1) != '0';
        int number = 0;
        for (int i = 1; numbered && i < id.length(); i++) {
            numbered = id.charAt(i) >= '0' && id.charAt(i) <= '9';
            number = 10 * number + id.charAt(i) - '0';
        }
        return numbered ? number : 0;
    }

    /** The id itself, or with plus signs added until no rotation has it. */
    String free(String wanted) {
        Set<String> used = ids().collect(Collectors.toSet());
        StringBuilder id = new StringBuilder(wanted);
        while (used.contains(id.toString())) {
            id.append('+');
        }
        return id.toString();
    }

    private Stream<String> ids() {
        return Stream.concat(
                plan.rotations().stream().map(Rotation::id).filter(id -> !opened.containsKey(id)),
                starts().stream()
                        .map(start -> Objects.requireNonNull(start.head).id()));
    }

    private List<Node> starts() {
        List<Node> starts = new ArrayList<>();
        opened.values()
                .forEach(nodes ->
                        nodes.stream().filter(node -> node.head != null).forEach(starts::add));
        return starts;
    }

    /** The edited plan. Every loop must end a rotation somewhere. */
    Plan toPlan() {
        Map<String, Rotation> rebuilt = new LinkedHashMap<>();
        for (Node start : starts()) {
            Rotation rotation = rotation(start);
            rebuilt.put(rotation.id(), rotation);
        }
        Set<String> touched = Set.copyOf(rebuilt.keySet());
        List<Rotation> rotations = new ArrayList<>(plan.rotations().size() + 2);
        for (Rotation old : plan.rotations()) {
            Rotation now = opened.containsKey(old.id()) ? rebuilt.remove(old.id()) : old;
            if (now != null) {
                rotations.add(now);
            }
        }
        rebuilt.values().forEach(added -> rotations.add(placeFor(added.id(), rotations), added));
        return KeptNights.after(scenario, plan, new Plan(rotations), touched);
    }

    /** R7 goes behind R6, and any other new rotation behind the one that it was cut from. */
    private int placeFor(String id, List<Rotation> rotations) {
        int number = number(id);
        if (number == 1) {
            return 0;
        }
        String before = number > 0 ? "R" + (number - 1) : parents.get(id);
        for (int i = 0; i < rotations.size(); i++) {
            if (rotations.get(i).id().equals(before)) {
                return i + 1;
            }
        }
        return rotations.size();
    }

    private Rotation rotation(Node start) {
        Head head = Objects.requireNonNull(start.head);
        List<Leg> legs = new ArrayList<>();
        int day = head.day();
        Node node = start;
        do {
            legs.add(node.leg.onDay(day));
            day += daysAfter(node);
            node = next(node);
        } while (node.head == null);
        Head next = node.head;
        int firstDay = period.wrap(start.day - head.day() + 1);
        return new Rotation(
                head.id(),
                next.id(),
                day - next.day(),
                head.type(),
                head.depot(),
                node.inspectedAt,
                legs,
                firstDay,
                null);
    }
}
