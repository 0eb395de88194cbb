package org.jiaolu.solve.optimise.state;

import java.util.List;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.text.Times;

/**
 * Walks a rotation and sums it up.
 *
 * <p>No run has a type of its own. The walk narrows down the types that the rotation could have, and counts a fault
 * each time that none is left. So a clash of types is one fault at one place, free to slide along the trains that have
 * a choice, and it vanishes when a swap brings it to its opposite.
 */
final class RotationWalker {
    private final IndexedScenario network;
    private final RotationConstraint[] constraints;
    private final double[] leastWorthKm;
    private final boolean balanceKm;

    RotationWalker(IndexedScenario network, List<RotationConstraint> constraints) {
        this.network = network;
        this.constraints = constraints.toArray(RotationConstraint[]::new);
        leastWorthKm =
                network.clusters().stream().mapToDouble(Cluster::leastWorthKm).toArray();
        balanceKm = network.scenario().rules().balanceKm();
    }

    RotationSummary walk(Transfer opening, Transfer[] transfers, Decisions decisions) {
        IndexedType type = network.type(opening.stay().type());
        long types = type.bit();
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
            transfer = transfers[run.id()];
            runs++;
            km += run.km();
            span += run.arrival() - run.departure();
            days += transfer.days();
            long allowed = decisions.allowed(run.id());
            clashes += (types & allowed) == 0 ? 1 : 0;
            types = narrowed(types, allowed);
            clashes += (types & transfer.types()) == 0 ? 1 : 0;
            types = narrowed(types, transfer.types());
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
        clashes += (types & network.type(transfer.stay().type()).bit()) == 0 ? 1 : 0;

        int faults = clashes;
        double severity = clashes;
        RotationConstraint.Usage usage =
                new RotationConstraint.Usage(opening.stay(), transfer.stay(), km, span, span - idle);
        for (RotationConstraint constraint : constraints) {
            int broken = constraint.faults(usage);
            faults += broken;
            severity += broken == 0 ? 0 : constraint.severity(usage);
        }
        double surcharge = days * (type.worthKm() - leastWorthKm[opening.next().cluster()]);
        double daily = (balanceKm ? km : Times.minutes(span - idle)) / segments;
        return new RotationSummary(
                opening.next().id(), opening.stay(), runs, days, segments, faults, clashes, severity, surcharge, daily);
    }

    /** After a clash the walk goes on with the types that caused it. */
    private static long narrowed(long types, long allowed) {
        return (types & allowed) == 0 ? allowed : types & allowed;
    }
}
