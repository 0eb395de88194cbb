package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Mends broken rules with the units in service. A unit in trouble takes the best exchange that lessens the trouble in
 * all. Where there is none, it hands its trouble to another unit, which is mended in turn (an ejection chain), and all
 * is taken back if that leads nowhere.
 */
final class FeasibilitySearch {

    /** Less than any trouble, and more than an exchange gains by other means. */
    static final double GAIN = Costs.BROKEN_LATER / 2;

    private static final int CHAIN_DEPTH = 3;

    /** Of those that leave the other unit a stay too short, and as many of those that do not. */
    private static final int HANDOVERS_TRIED = 3;

    private static final int MENDS_IN_A_CHAIN = 4;
    private static final int DISPLACING_ROUNDS = 30;
    private static final int MOST_ROUNDS = 60;

    /** The exchanges that the chains from one unit may price. */
    private static final int TRIALS_FOR_A_CHAIN = 20_000;

    /** The same for all chains in one stretch of dates, for each unit in service. */
    private static final int TRIALS_FOR_EACH_UNIT = 3_000;

    private static final int LEAST_TRIALS = 300_000;

    private record Option(PathNode one, PathNode other, double cost, boolean relieves, boolean sound) {}

    private final PathAssignment assignment;
    private final long stretchEnd;
    private long chainEnd;

    FeasibilitySearch(PathAssignment assignment) {
        this.assignment = assignment;
        stretchEnd = assignment.trials() + LEAST_TRIALS + (long) TRIALS_FOR_EACH_UNIT * assignment.unitPaths.size();
    }

    static boolean inTrouble(UnitPath unitPath) {
        return unitPath.forecast.troubleWhenBooked() > 0;
    }

    /** Whether it breaks a rule or leaves a segment over within the calendar's dates, or makes the next period do so. */
    static boolean fails(UnitPath unitPath) {
        return unitPath.forecast.troubleWhenBooked() >= Costs.NEXT_MUST_FAIL;
    }

    void mendAll(List<UnitPath> unitPaths) {
        boolean mended = true;
        for (int round = 0; mended && round < MOST_ROUNDS; round++) {
            displace();
            mended = mendEach(unitPaths, false) || mendEach(unitPaths, true);
        }
    }

    /** Mends what needs no chain of exchanges. */
    void mendDirectly() {
        boolean mended = true;
        for (int round = 0; mended && round < MOST_ROUNDS; round++) {
            displace();
            mended = mendEach(assignment.unitPaths, false);
        }
    }

    private boolean mendEach(List<UnitPath> unitPaths, boolean withChains) {
        boolean mended = false;
        for (UnitPath unitPath : unitPaths) {
            if (inTrouble(unitPath) && (!withChains || assignment.trials() < stretchEnd)) {
                int depth = fails(unitPath) && !unitPath.isMissing() ? CHAIN_DEPTH : 1;
                mended |= mend(unitPath, withChains ? depth : 0);
                assignment.keep();
            }
        }
        return mended;
    }

    /** Units in overfull nights move to other nights, full ones too, until one lands where another can make way. */
    private void displace() {
        boolean overfull = true;
        for (int round = 0; overfull && round < DISPLACING_ROUNDS; round++) {
            overfull = false;
            for (UnitPath unitPath : assignment.unitPaths) {
                if (unitPath.forecast.troubleWhenBooked() > unitPath.forecast.trouble()) {
                    overfull = true;
                    unitPath.forecast.level2().stream()
                            .filter(step -> Forecast.excessCost(step) > 0)
                            .forEach(step -> step.depot().noteOverfull(step.night()));
                    assignment.rebook(unitPath, GAIN);
                }
            }
        }
    }

    /** @return whether the cost has fallen; if not, the assignment is as it was */
    boolean mend(UnitPath unitPath, int depth) {
        chainEnd = assignment.trials() + TRIALS_FOR_A_CHAIN;
        return mend(unitPath, depth, null);
    }

    /** Makes the unit's best exchange other than at this node. */
    boolean handOn(UnitPath unitPath, PathNode taken) {
        return options(unitPath, true, null).stream()
                .filter(option -> option.one() != taken)
                .findFirst()
                .filter(option -> assignment.exchange(option.one(), option.other(), true))
                .isPresent();
    }

    private boolean mend(UnitPath unitPath, int depth, @Nullable Option handover) {
        double goal = assignment.cost() - GAIN;
        List<Option> options = options(unitPath, depth == 0, handover);
        if (!options.isEmpty() && options.get(0).cost() < goal) {
            return assignment.exchange(options.get(0).one(), options.get(0).other(), false);
        }
        List<Option> handovers = new ArrayList<>();
        for (boolean sound : List.of(true, false)) {
            options.stream()
                    .filter(option -> option.relieves() && option.sound() == sound)
                    .limit(depth == 0 ? 0 : HANDOVERS_TRIED)
                    .forEach(handovers::add);
        }
        for (Option option : handovers) {
            if (assignment.trials() < chainEnd && handOver(option, depth, goal)) {
                return true;
            }
        }
        return false;
    }

    private boolean handOver(Option option, int depth, double goal) {
        int mark = assignment.mark();
        UnitPath taker = option.other().owner();
        assignment.exchange(option.one(), option.other(), false);
        int mends = 0;
        while (assignment.cost() >= goal && mends++ < MENDS_IN_A_CHAIN && inTrouble(taker)) {
            if (!mend(taker, depth - 1, option)) {
                break;
            }
        }
        if (assignment.cost() < goal) {
            return true;
        }
        assignment.undoTo(mark);
        return false;
    }

    /** The unit's exchanges, cheapest first, without the one that would take the handover back. */
    private List<Option> options(UnitPath unitPath, boolean soundOnly, @Nullable Option handover) {
        List<Option> options = new ArrayList<>();
        double trouble = unitPath.forecast.troubleWhenBooked();
        int mark = assignment.mark();
        for (PathNode node : assignment.path(unitPath)) {
            for (PathNode other : assignment.partners(node)) {
                boolean takesBack = handover != null && handover.other() == node && handover.one() == other;
                if (!takesBack && assignment.exchange(node, other, soundOnly)) {
                    boolean relieves = unitPath.forecast.troubleWhenBooked() < trouble - Math.max(GAIN, trouble / 100);
                    options.add(new Option(node, other, assignment.cost(), relieves, other.onward.broken() == 0));
                    assignment.undoTo(mark);
                }
            }
        }
        options.sort(Comparator.comparingDouble(Option::cost));
        return options;
    }
}
