package org.jiaolu.solve.optimise.state;

import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Links.Binding;
import org.jiaolu.solve.indexed.Run;

/** Required and through links are made, and forbidden ones are not. A train's first run answers for missing units. */
final class LinkConstraint implements TransferConstraint {
    private final IndexedScenario network;

    LinkConstraint(IndexedScenario network) {
        this.network = network;
    }

    @Override
    public int faults(Run run, Transfer transfer, Decisions decisions) {
        int faults = network.links().forbids(run, transfer.next()) ? 1 : 0;
        for (Binding binding : network.links().bindings(run)) {
            faults += binding.leadsTo(transfer.next()) && !binding.allowsDays(transfer.days()) ? 1 : 0;
            faults += run.id() == run.lead() ? missingUnits(run, binding, decisions) : 0;
        }
        return faults;
    }

    private int missingUnits(Run lead, Binding binding, Decisions decisions) {
        int missing = binding.units();
        for (int unit = lead.id(); unit < lead.endOfFormation(); unit++) {
            missing -= binding.leadsTo(network.run(decisions.next(unit))) ? 1 : 0;
        }
        return Math.max(0, missing);
    }
}
