package org.jiaolu.solve.optimise;

import org.jiaolu.model.Limits;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.text.Times;

/**
 * Walks a rotation and sums it up.
 *
 * <p>No run has a type of its own. The walk narrows down the types that the rotation could have, and counts a fault
 * each time that none is left. So a clash of types is one fault at one place, free to slide along the trains that have
 * a choice, and it vanishes when a swap brings it to its opposite. A unit that ends away from home is likewise one
 * fault, which swaps hand on from unit to unit.
 */
final class Rounds {
    /** Passing a limit by this share of it weighs as much as one whole fault. */
    private static final double WHOLE_FAULT = 0.5;

    private static final double LEAST_SEVERITY = 0.6;

    private final IndexedScenario network;
    private final boolean maintained;
    private final boolean homeDepot;
    private final boolean balanceKm;

    Rounds(IndexedScenario network) {
        this.network = network;
        maintained = !network.depots().isEmpty();
        homeDepot = maintained && network.scenario().rules().homeDepot();
        balanceKm = network.scenario().rules().balanceKm();
    }

    /** {@code allowed} has the types that each run may have. */
    Round walk(Transfer opening, Transfer[] transfers, long[] allowed) {
        Way start = opening.way();
        long types = network.type(start.type()).bit();
        double km = opening.head().km();
        int span = opening.headSeconds();
        int idle = 0;
        int runs = 0;
        int days = 0;
        int segments = 1;
        int clashes = 0;
        Transfer transfer = opening;
        while (true) {
            Run run = transfer.next();
            runs++;
            km += run.km();
            span += run.arrival() - run.departure();
            types &= allowed[run.id()];
            if (types == 0) {
                clashes++;
                types = allowed[run.id()];
            }
            transfer = transfers[run.id()];
            days += transfer.days();
            if (transfer.endsRotation()) {
                break;
            }
            km += transfer.km();
            span += transfer.seconds();
            if (transfer.changesDay()) {
                idle += transfer.staySeconds();
                segments++;
            }
        }
        km += transfer.tail().km();
        span += transfer.tailSeconds();
        clashes += (types & network.type(transfer.way().type()).bit()) == 0 ? 1 : 0;

        int faults = clashes + (homeDepot && transfer.way().depot() != start.depot() ? 1 : 0);
        double severity = faults;
        if (maintained) {
            Limits limits = network.type(start.type()).limits();
            double overKm = excess(km - Limits.KM_SLACK, limits.level1Km());
            double overSpan = excess(span, limits.level1SpanSeconds());
            double overUse = excess(span - idle, limits.maxUtilisationSeconds());
            double over = Math.max(overKm, Math.max(overSpan, overUse));
            if (over > 0) {
                faults += (int) (Math.ceil(overKm) + Math.ceil(overSpan) + Math.ceil(overUse));
                severity += LEAST_SEVERITY + over / WHOLE_FAULT;
            }
        }
        double daily = (balanceKm ? km : Times.minutes(span - idle)) / segments;
        return new Round(opening.next().id(), start, runs, days, segments, faults, clashes, severity, daily);
    }

    private static double excess(double value, double limit) {
        return value > limit ? Math.min(1e4, value / limit - 1) : 0;
    }
}
