package org.jiaolu.solve.optimise.anneal;

import java.util.SplittableRandom;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * How the weights move over one pass. The temperature is always 1, so cooling is the weights' rise. Each pass draws
 * its own within ranges, since no one setting suits every input.
 */
final class Schedule {
    private final Pass pass;
    private final double deviation;
    private final double chill;
    private final double strictness;
    private final double clash;
    private final boolean roams;
    private final boolean lenient;
    private final boolean loose;

    /** The km of the period's cost that one unit comes to. */
    private final double unitKm;

    /** The km that are to weigh as much as a unit, where neither is to rise. */
    private final double heldKm;

    private final double dearestKm;

    /** The plan gives balance its scale: the present deviation, or where that is small, now and then a coarser one. */
    Schedule(Pass pass, WorkingPlan plan, int[] runs, SplittableRandom random) {
        this.pass = pass;
        IndexedScenario network = plan.network();
        double worthKm = network.clusterOf(network.run(runs[0])).leastWorthKm();
        unitKm = worthKm * network.period().days();
        dearestKm = network.clusterOf(network.run(runs[0])).mostWorthKm();
        heldKm = Math.min(worthKm, Tuning.USUAL_WORTH_KM);
        boolean some = runs.length <= Tuning.SOME_RUNS;
        double coarse = some ? Tuning.COARSE_BALANCE * plan.totals().mean() * random.nextDouble() : 0;
        deviation = Math.max(1, Math.max(coarse, plan.totals().deviation()));
        chill = Tuning.VARIATION.at(random.nextDouble());
        strictness = Tuning.VARIATION.at(random.nextDouble());
        roams = runs.length <= Tuning.FEW_RUNS && pass != Pass.SETTLE && random.nextDouble() >= Tuning.OFTEN;
        lenient = pass == Pass.TRADE && random.nextBoolean();
        loose = some && random.nextBoolean();
        // Two clashes that are let loose in one region of many may never be in the same region again.
        boolean oneOfMany =
                runs.length < network.clusterOf(network.run(runs[0])).runs().size();
        double firmness = Math.min(1, Tuning.OUTWEIGHS * random.nextDouble());
        clash = Tuning.SETTLING_CLASH * (oneOfMany && plan.totals().clashes() == 0 ? Tuning.FINAL_RISE : firmness);
    }

    Goal goal() {
        return pass.goal();
    }

    /** The share of moves that are tried where there is something to mend, while there is. */
    double focus() {
        return pass == Pass.MEND ? Tuning.MENDING_FOCUS : Tuning.FOCUS;
    }

    /** A few runs have few plans, far apart. A pass that roams keeps all weights low, and comes by most of them. */
    boolean roams() {
        return roams;
    }

    /** Whether no move may give up what ranks above the goal, apart from faults. A large region would not win it back. */
    boolean holdsEarlierGoals() {
        return goal().comesAfter(Goal.COST) && !roams && !loose;
    }

    /** {@code progress} runs from 0 to 1. */
    Weights at(double progress) {
        if (roams) {
            return roaming(progress);
        }
        double cooling = Math.min(1, progress / Tuning.MENDING_FROM);
        double mending = Math.max(0, progress - Tuning.MENDING_FROM) / (1 - Tuning.MENDING_FROM);
        return switch (pass) {
            case SETTLE -> settling(progress);
            case MEND -> mending(progress);
            case RESETTLE -> mending > 0 ? mending(mending) : settling(cooling);
            case TRADE -> trading(cooling, mending);
            case REGULARISE -> regularising(cooling, mending);
            case LENGTHEN_TURNS -> lengthening(cooling, mending);
            case THIN_INSPECTIONS -> thinning(cooling, mending);
            case EVEN_OUT -> evening(progress, mending);
        };
    }

    private Weights roaming(double progress) {
        double unit = Tuning.ROAMING_UNIT.at(progress) * chill * chill;
        double fault = Math.min(Tuning.ROAMING_FAULT * unit * strictness * strictness, Tuning.ROAMING_UNIT.to() + unit);
        Weights weights = new Weights(fault, unit / unitKm);
        weights.kept = Tuning.MINOR * unit;
        weights.irregularity = Tuning.MINOR * unit;
        weights.tightMinute = Tuning.MINOR * unit / Tuning.TIGHT_MINUTES;
        weights.inspection = Tuning.MINOR * unit;
        return weights;
    }

    /** While faults and cost come first, the later goals weigh just enough not to be thrown away for nothing. */
    private static Weights forCost(double fault, double cost, double kept) {
        Weights weights = new Weights(fault, cost);
        weights.kept = kept;
        weights.irregularity = Tuning.IDLE_IRREGULARITY;
        weights.tightMinute = Tuning.IDLE / Tuning.TIGHT_MINUTES;
        weights.inspection = Tuning.IDLE;
        return weights;
    }

    private Weights settling(double progress) {
        double fault =
                Tuning.SETTLING_FAULT.startingAt(Math.pow(chill, Tuning.MINOR)).at(progress);
        Weights weights = forCost(fault, Tuning.HELD_UNIT / heldKm, fault * strictness);
        weights.clash = clash;
        weights.surcharge = Tuning.MINOR * fault / dearestKm;
        weights.inspection = 0;
        return weights;
    }

    /** A clash of types goes first: mending one often sends units astray, and those are easier to bring home. */
    private Weights mending(double progress) {
        double fault = Tuning.MENDING_FAULT.at(progress);
        Weights weights = forCost(fault, Tuning.MENDING_UNIT.at(progress) / unitKm, Tuning.MENDING_FAULT.from());
        weights.clash = fault / Tuning.MINOR;
        return weights;
    }

    /** Where no plan complies, one capacity that is far too small is the fewest broken rules, so half these passes allow it. */
    private Weights trading(double cooling, double mending) {
        double unit = Tuning.TRADING_UNIT.startingAt(chill).at(cooling) * chill;
        double fault =
                (Tuning.FAULT_MARGIN + Tuning.OUTWEIGHS * unit * strictness) * Math.pow(Tuning.MENDING_RISE, mending);
        Weights weights = forCost(fault, unit / unitKm, unit / Tuning.FINAL_RISE);
        weights.overflow = lenient ? fault / Tuning.MENDING_RISE : fault;
        weights.clash = fault * mending;
        return weights;
    }

    /**
     * For a goal after cost, of which one step weighs {@code step}. A fault weighs little more, so that the goal can be
     * pursued through plans that break a rule. Where the earlier goals are not held, they outweigh the step.
     */
    private Weights afterCost(double step, double mending) {
        double rise = Math.pow(Tuning.FINAL_RISE, mending);
        double earlier = loose ? Tuning.OUTWEIGHS * step * rise : 0;
        Weights weights = new Weights((step + Tuning.FAULT_MARGIN * strictness) * rise + earlier, earlier / unitKm);
        weights.kept = earlier;
        weights.irregularity = earlier;
        weights.tightMinute = earlier / Tuning.TIGHT_MINUTES;
        weights.inspection = Tuning.IDLE;
        return weights;
    }

    private Weights regularising(double cooling, double mending) {
        double irregularity = Tuning.IRREGULARITY.startingAt(chill).at(cooling);
        Weights weights = afterCost(irregularity, mending);
        weights.irregularity = irregularity;
        weights.tightMinute = Tuning.IDLE / Tuning.TIGHT_MINUTES;
        return weights;
    }

    private Weights lengthening(double cooling, double mending) {
        double turn = Tuning.TIGHT_TURN.startingAt(chill).at(cooling);
        Weights weights = afterCost(turn, mending);
        weights.tightMinute = turn / Tuning.TIGHT_MINUTES;
        return weights;
    }

    private Weights thinning(double cooling, double mending) {
        double inspection = Tuning.INSPECTION.startingAt(chill).at(cooling);
        Weights weights = afterCost(inspection, mending);
        weights.inspection = inspection;
        return weights;
    }

    private Weights evening(double progress, double mending) {
        double imbalance = Tuning.IMBALANCE.startingAt(chill).at(progress);
        double step = loose
                ? Tuning.LOOSE_INSPECTION.startingAt(chill).at(progress)
                : Tuning.INSPECTION_IN_BALANCE * strictness * Math.sqrt(imbalance);
        Weights weights = afterCost(loose ? step : Tuning.OUTWEIGHS * step, mending);
        weights.inspection = step * Math.pow(Tuning.FINAL_RISE, mending);
        weights.spread = imbalance / deviation / (loose ? 2 : 1);
        weights.scatter = weights.spread / deviation;
        return weights;
    }
}
