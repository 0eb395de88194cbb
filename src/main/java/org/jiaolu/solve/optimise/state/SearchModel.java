package org.jiaolu.solve.optimise.state;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rules;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/** What all working plans of one search share: the scenario, and the rules as the search counts them. */
public final class SearchModel {
    private final IndexedScenario network;
    private final KeptConnections kept;
    private final TransferRouter router;
    private final List<TransferConstraint> transferConstraints = new ArrayList<>();
    private final RotationWalker walker;
    private final Capacities capacities;

    /** @param earlier a plan whose connections are to be kept */
    public SearchModel(IndexedScenario network, @Nullable Plan earlier) {
        this.network = network;
        kept = new KeptConnections(network, earlier);
        router = new TransferRouter(network);
        capacities = new Capacities(network);
        Rules rules = network.scenario().rules();
        if (network.links().any()) {
            transferConstraints.add(new LinkConstraint(network));
        }
        if (rules.couplingSeconds() > 0) {
            transferConstraints.add(new CouplingConstraint(network, router));
        }
        List<RotationConstraint> rotationConstraints = new ArrayList<>();
        if (network.plansMaintenance()) {
            rotationConstraints.add(new LimitConstraint(network));
        }
        if (network.plansMaintenance() && rules.homeDepot()) {
            rotationConstraints.add(new HomeDepotConstraint());
        }
        walker = new RotationWalker(network, rotationConstraints);
    }

    public IndexedScenario network() {
        return network;
    }

    public KeptConnections kept() {
        return kept;
    }

    public TransferRouter router() {
        return router;
    }

    public Capacities capacities() {
        return capacities;
    }

    RotationWalker walker() {
        return walker;
    }

    /** Whether a change after one unit of a train can change the faults after another. */
    boolean unitsInteract() {
        return !transferConstraints.isEmpty();
    }

    /** The transfer that the decisions make after a run, with all its faults. */
    Transfer transferAfter(int id, Decisions decisions) {
        Run run = network.run(id);
        Transfer transfer = router.route(run, network.run(decisions.next(id)), decisions.stay(id));
        int faults = 0;
        for (int i = 0; i < transferConstraints.size(); i++) {
            faults += transferConstraints.get(i).faults(run, transfer, decisions);
        }
        return faults == 0 ? transfer : transfer.withMoreFaults(faults, false);
    }
}
