package org.jiaolu.solve.optimise;

import java.util.SplittableRandom;

/**
 * How the weights move over one pass. The temperature is always 1, so cooling is the weights' rise. Each pass draws
 * its own within ranges, since no one setting suits every input.
 */
final class Schedule {
    /** From this share of a pass on, faults come to outweigh everything. */
    private static final double MENDING_FROM = 0.85;

    static final int FEW_RUNS = 30;

    private static final double HELD_UNIT = Tune.of("u", 200);
    private static final double P0 = Tune.of("p0", 3.2);
    private static final double CL = Tune.of("cl", 1.5);
    private static final double P1 = Tune.of("p1", 8);
    private static final double T0 = Tune.of("t0", 8);
    private static final double T1 = Tune.of("t1", 60);
    private static final double TP = Tune.of("tp", 1.5);
    private static final double I0 = Tune.of("i0", 4);
    private static final double I1 = Tune.of("i1", 14);
    private static final double IP = Tune.of("ip", 2);
    private static final double IC = Tune.of("ic", 0.5);
    private static final double S0 = Tune.of("s0", 1);
    private static final double S1 = Tune.of("s1", 60);
    private static final double BP = Tune.of("bp", 6);
    private static final double SP = Tune.of("sp", 1);

    private final Pass pass;
    private final double worthKm;
    private final double deviation;
    private final double chill;
    private final double strictness;
    private final boolean roams;

    /** {@code deviation} is the present one, which gives balance its scale. */
    Schedule(Pass pass, double worthKm, double deviation, int runs, SplittableRandom random) {
        this.pass = pass;
        this.worthKm = worthKm;
        this.deviation = Math.max(1, deviation);
        chill = between(0.5, 2, random.nextDouble());
        strictness = between(0.5, 2, random.nextDouble());
        roams = runs <= FEW_RUNS && pass != Pass.SETTLE && random.nextInt(3) > 0;
    }

    private static double between(double from, double to, double share) {
        return from * Math.pow(to / from, share);
    }

    /** The share of moves that are tried in rotations that break rules, while there are any. */
    double focus() {
        return pass == Pass.MEND ? 0.95 : FOC;
    }

    private static final double FOC = Tune.of("focus", 0.6);

    Goal goal() {
        return pass.goal();
    }

    /** {@code progress} runs from 0 to 1. */
    Weights at(double progress) {
        double cooling = Math.min(1, progress / MENDING_FROM);
        double mending = Math.max(0, progress - MENDING_FROM) / (1 - MENDING_FROM);
        if (roams) {
            return roaming(progress);
        }
        return switch (pass) {
            case SETTLE -> settling(progress);
            case MEND -> mending(progress);
            case RESETTLE -> mending > 0 ? mending(mending) : settling(cooling);
            case TRADE -> trading(cooling, mending);
            case THIN_INSPECTIONS -> thinning(cooling, mending);
            case EVEN_OUT -> evening(progress, mending);
        };
    }

    /** A few runs have few plans, far apart. All weights stay low, so that the walk comes by most of them. */
    private Weights roaming(double progress) {
        double unit = between(0.4, 6, progress) * chill * chill;
        double fault = Math.min(unit * strictness * strictness * 2.5, 6 + unit);
        return new Weights(fault, 0, unit / worthKm, unit / 4, unit / 4, 0, 0);
    }

    private Weights settling(double progress) {
        double fault = between(P0 * Math.pow(chill, 0.25), P1, progress);
        return new Weights(fault, CL, HELD_UNIT / worthKm, fault / 2, IC, 0, 0);
    }

    /** A clash of types goes first: mending one often sends units astray, and those are easier to bring home. */
    private Weights mending(double progress) {
        double unit = between(30, HELD_UNIT, progress);
        double fault = between(P1, 50 * HELD_UNIT, progress);
        return new Weights(fault, 4 * fault, unit / worthKm, 8, IC, 0, 0);
    }

    private Weights trading(double cooling, double mending) {
        double unit = between(T0 * chill * chill, T1 * chill, cooling);
        double fault = (2 + unit * TP * strictness) * between(1, 50, mending);
        return new Weights(fault, fault * mending, unit / worthKm, unit / 8, IC, 0, 0);
    }

    private Weights thinning(double cooling, double mending) {
        double inspection = between(I0 * chill, I1, cooling);
        double fault = (inspection + IP * strictness) * between(1, 4, mending);
        return new Weights(fault, 0, 8 * HELD_UNIT / worthKm, 3 * inspection, inspection, 0, 0);
    }

    private Weights evening(double progress, double mending) {
        double cold = between(S0 * chill, S1, progress);
        double rule = BP * strictness * Math.sqrt(cold) * between(1, 8, mending);
        return new Weights(
                1.5 * rule, 0, 100 * rule / worthKm, rule, rule, SP * cold / deviation, cold / (deviation * deviation));
    }
}
