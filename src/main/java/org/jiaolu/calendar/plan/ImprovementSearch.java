package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lowers what is thrown away, the unevenness and the changes of duty. It goes through the stays at depots in order of
 * time and makes each one's best exchange, until a sweep finds none.
 */
final class ImprovementSearch {

    private static final int MOST_SWEEPS = 5;
    private static final double LEAST_GAIN = 0.01;

    private final PathAssignment assignment;
    private final FeasibilitySearch feasibility;

    ImprovementSearch(PathAssignment assignment, FeasibilitySearch feasibility) {
        this.assignment = assignment;
        this.feasibility = feasibility;
    }

    /** @param endDay stays that begin on this day or later are left for later */
    void improve(int endDay) {
        List<PathNode> nodes = new ArrayList<>();
        for (UnitPath unitPath : assignment.unitPaths) {
            assignment.path(unitPath).stream().filter(node -> node.day < endDay).forEach(nodes::add);
        }
        nodes.sort(Comparator.comparingInt(node -> node.end));
        long triedAt = -1;
        for (int sweep = 0; sweep < MOST_SWEEPS && triedAt < assignment.exchanges(); sweep++) {
            long before = assignment.exchanges();
            assignment.unitPaths.forEach(unitPath -> assignment.rebook(unitPath, 0));
            for (PathNode node : nodes) {
                if (isOpen(node)) {
                    long since = triedAt;
                    improveAt(node, other -> isWorthTrying(node, other, since));
                }
            }
            triedAt = before;
        }
    }

    /** Makes the best exchange at each stay of the units that are chosen, for as long as they are. */
    void relieve(Predicate<UnitPath> chosen) {
        for (UnitPath unitPath : assignment.unitPaths) {
            for (PathNode node = unitPath.head;
                    node != null && assignment.isOpen(node) && chosen.test(unitPath);
                    node = node.next()) {
                improveAt(node, other -> true);
            }
        }
    }

    /** Within a rotation, duties are changed only to mend something, or to take such a change back. */
    private boolean isOpen(PathNode node) {
        boolean betweenRotations = node.task != null && node.task.endsRotation() && assignment.network.maintained();
        return node.task == null || betweenRotations || node.onward.cost() > 0;
    }

    /**
     * A standing unit that has just been given work running into its absence can be of use all the same, if it hands the
     * work on before it goes.
     */
    private boolean lendsUntilAbsence(PathNode one, PathNode other, double goal) {
        UnitPath taker = (one.next() == null ? other : one).owner();
        return (one.next() == null || other.next() == null)
                && taker.isEverAway()
                && FeasibilitySearch.fails(taker)
                && feasibility.handOn(taker, one.next() == null ? other : one)
                && assignment.cost() < goal;
    }

    /** Each pair is tried once, from the stay that begins later, and again only if one of the units has changed. */
    private boolean isWorthTrying(PathNode node, PathNode other, long triedAt) {
        boolean changed = node.owner().changedAt > triedAt || other.owner().changedAt > triedAt;
        boolean inTurn = other.end <= node.end || !isOpen(other) || other.area != node.area;
        return changed && inTurn && (isOpen(other) || node.onward.cost() > 0);
    }

    private void improveAt(PathNode node, Predicate<PathNode> tried) {
        PathNode best = null;
        double bestCost = assignment.cost() - LEAST_GAIN;
        for (PathNode other : assignment.partners(node)) {
            if (tried.test(other) && assignment.exchange(node, other, true)) {
                if (assignment.cost() >= bestCost && lendsUntilAbsence(node, other, bestCost)) {
                    assignment.keep();
                    return;
                }
                if (assignment.cost() < bestCost) {
                    best = other;
                    bestCost = assignment.cost();
                }
                assignment.undoTo(0);
            }
        }
        if (best != null) {
            assignment.exchange(node, best, true);
            assignment.keep();
        }
    }
}
