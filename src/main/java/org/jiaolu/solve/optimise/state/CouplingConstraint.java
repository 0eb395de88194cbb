package org.jiaolu.solve.optimise.state;

import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * Between two trains of the same size, a turn may be shorter than the coupling time only if all units go on together. It
 * is a fault rather than a day's wait, since the next swap may make the formation whole again.
 */
final class CouplingConstraint implements TransferConstraint {
    private final TransferRouter router;
    private final IndexedScenario network;
    private final int couplingSeconds;

    CouplingConstraint(IndexedScenario network, TransferRouter router) {
        this.network = network;
        this.router = router;
        couplingSeconds = network.scenario().rules().couplingSeconds();
    }

    @Override
    public int faults(Run run, Transfer transfer, Decisions decisions) {
        if (!run.coupled() || transfer.seconds() >= couplingSeconds || !staysAtPlatform(transfer)) {
            return 0;
        }
        for (int unit = run.lead(); unit < run.endOfFormation(); unit++) {
            if (unit != run.id() && !goesAlong(network.run(unit), transfer, decisions)) {
                return 1;
            }
        }
        return 0;
    }

    private boolean goesAlong(Run unit, Transfer transfer, Decisions decisions) {
        Run next = network.run(decisions.next(unit.id()));
        if (next.lead() != transfer.next().lead()) {
            return false;
        }
        Transfer own = router.route(unit, next, decisions.stay(unit.id()));
        return staysAtPlatform(own) && own.seconds() == transfer.seconds();
    }

    private static boolean staysAtPlatform(Transfer transfer) {
        return !transfer.stay().inspects() && !transfer.runsEmpty();
    }
}
