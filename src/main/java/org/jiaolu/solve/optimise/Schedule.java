package org.jiaolu.solve.optimise;

import java.util.SplittableRandom;

/**
 * How the weights move over one pass. The temperature is always 1, so cooling is the weights' rise. Each pass draws
 * its own within ranges, since no one setting suits every input.
 */
final class Schedule {
    /** Up to this many runs, most passes roam. */
    static final int FEW_RUNS = 30;

    /** Up to this many, half the passes for inspections and balance let cost rise on the way; more would not recover. */
    private static final int SOME_RUNS = 300;

    /** From this share of a pass on, faults come to outweigh everything. */
    private static final double MENDING_FROM = 0.85;

    /** What a unit weighs where cost is to stay as it is: enough that even a short empty run outweighs two faults. */
    private static final double HELD_UNIT = 200;

    /** Faults are many and mobile at the first weight, and freeze at the second. */
    private static final Ramp SETTLING_FAULT = new Ramp(2.1, 7);

    /** Clashes of type are slower to meet again than other faults, so most passes let fewer loose. The others free the types. */
    private static final double SETTLING_CLASH = 2.2;

    private static final Ramp MENDING_UNIT = new Ramp(30, HELD_UNIT);
    private static final Ramp MENDING_FAULT = new Ramp(SETTLING_FAULT.to(), 50 * HELD_UNIT);
    private static final Ramp TRADING_UNIT = new Ramp(8, 60);
    private static final Ramp ROAMING_UNIT = new Ramp(0.4, 6);
    private static final Ramp LOOSE_UNIT = new Ramp(4, 80);
    private static final Ramp INSPECTION = new Ramp(4, 14);

    /** What a segment one standard deviation from the mean weighs. */
    private static final Ramp IMBALANCE = new Ramp(0.8, 60);

    /** While cost comes first, this keeps needless inspections from filling the depots. */
    private static final double IDLE_INSPECTION = 0.5;

    /** As a share of the mean. */
    private static final double COARSE_BALANCE = 0.12;

    private static final Ramp VARIATION = new Ramp(0.5, 2);

    /** A weight that rises geometrically. */
    private record Ramp(double from, double to) {
        double at(double share) {
            return from * Math.pow(to / from, share);
        }

        Ramp startingAt(double factor) {
            return new Ramp(from * factor, to);
        }
    }

    private final Pass pass;
    private final double worthKm;
    private final double deviation;
    private final double chill;
    private final double strictness;
    private final boolean roams;
    private final boolean lenient;
    private final boolean loose;
    private final double clash;

    /** {@code totals} give balance its scale: the present deviation, or where that is small, now and then a coarser one. */
    Schedule(Pass pass, double worthKm, Ledger totals, int runs, SplittableRandom random) {
        this.pass = pass;
        this.worthKm = worthKm;
        double coarse = runs <= SOME_RUNS ? COARSE_BALANCE * totals.mean() * random.nextDouble() : 0;
        deviation = Math.max(1, Math.max(coarse, totals.deviation()));
        chill = VARIATION.at(random.nextDouble());
        strictness = VARIATION.at(random.nextDouble());
        roams = runs <= FEW_RUNS && pass != Pass.SETTLE && random.nextInt(3) > 0;
        lenient = pass == Pass.TRADE && random.nextBoolean();
        loose = runs <= SOME_RUNS && random.nextBoolean();
        clash = SETTLING_CLASH * Math.min(1, 1.5 * random.nextDouble());
    }

    /** The share of moves that are tried in rotations that break rules, while there are any. */
    double focus() {
        return pass == Pass.MEND ? 0.95 : 0.7;
    }

    /** A few runs have few plans, far apart. A pass that roams keeps all weights low, and comes by most of them. */
    boolean roams() {
        return roams;
    }

    Goal goal() {
        return pass.goal();
    }

    /** {@code progress} runs from 0 to 1. */
    Weights at(double progress) {
        if (roams) {
            return roaming(progress);
        }
        double cooling = Math.min(1, progress / MENDING_FROM);
        double mending = Math.max(0, progress - MENDING_FROM) / (1 - MENDING_FROM);
        return switch (pass) {
            case SETTLE -> settling(progress);
            case MEND -> mending(progress);
            case RESETTLE -> mending > 0 ? mending(mending) : settling(cooling);
            case TRADE -> trading(cooling, mending);
            case THIN_INSPECTIONS -> thinning(cooling, mending);
            case EVEN_OUT -> evening(progress, mending);
        };
    }

    private Weights roaming(double progress) {
        double unit = ROAMING_UNIT.at(progress) * chill * chill;
        double fault = Math.min(2.5 * unit * strictness * strictness, 6 + unit);
        return new Weights(fault, fault, 0, unit / worthKm, unit / 4, unit / 4, 0, 0);
    }

    private Weights settling(double progress) {
        double fault = SETTLING_FAULT.startingAt(Math.pow(chill, 0.25)).at(progress);
        return new Weights(fault, fault, clash, HELD_UNIT / worthKm, 1.2 * fault * strictness, 0, 0, 0);
    }

    /** A clash of types goes first: mending one often sends units astray, and those are easier to bring home. */
    private Weights mending(double progress) {
        double fault = MENDING_FAULT.at(progress);
        double cost = MENDING_UNIT.at(progress) / worthKm;
        return new Weights(fault, fault, 4 * fault, cost, MENDING_FAULT.from(), IDLE_INSPECTION, 0, 0);
    }

    /** Where no plan complies, one capacity that is far too small is the fewest broken rules, so half these passes allow it. */
    private Weights trading(double cooling, double mending) {
        double unit = TRADING_UNIT.startingAt(chill).at(cooling) * chill;
        double fault = (2 + 1.5 * unit * strictness) * Math.pow(50, mending);
        double overflow = lenient ? fault / 20 : fault;
        return new Weights(fault, overflow, fault * mending, unit / worthKm, unit / 8, IDLE_INSPECTION, 0, 0);
    }

    /** A fault weighs little more than the inspection that would mend it, so that inspections can move freely. */
    private Weights thinning(double cooling, double mending) {
        double inspection = INSPECTION.startingAt(chill).at(cooling);
        double fault = (inspection + 2 * strictness) * Math.pow(4, mending);
        double unit = loose ? 1.5 * inspection * Math.pow(8, mending) : 8 * HELD_UNIT;
        double firm = loose ? fault + unit : fault;
        return new Weights(firm, firm, 0, unit / worthKm, 3 * inspection, inspection, 0, 0);
    }

    private Weights evening(double progress, double mending) {
        double imbalance = IMBALANCE.startingAt(chill).at(progress);
        double rule = 12 * strictness * Math.sqrt(imbalance) * Math.pow(8, mending);
        double spread = imbalance / deviation;
        if (loose) {
            double unit = LOOSE_UNIT.startingAt(chill).at(progress) * Math.pow(4, mending);
            double fault = unit * (1 + strictness / 2);
            return new Weights(fault, fault, 0, unit / worthKm, unit, unit / 2, spread / 2, spread / deviation / 2);
        }
        return new Weights(1.5 * rule, rule, 0, 100 * rule / worthKm, rule, rule, spread, spread / deviation);
    }
}
