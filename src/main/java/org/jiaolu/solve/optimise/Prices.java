package org.jiaolu.solve.optimise;

import java.util.List;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.state.Transfer;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/** The prices that prove the cost bound. A plan costs more than the bound just where a transfer costs more than they. */
final class Prices {
    private static final double SAME_KM = 1e-3;

    private final double[] arrivalKm;
    private final double[] departureKm;

    Prices(IndexedScenario network, List<MinCostCirculation> circulations) {
        arrivalKm = new double[network.runCount()];
        departureKm = new double[network.runCount()];
        for (Cluster cluster : network.clusters()) {
            for (int position = 0; position < cluster.runs().size(); position++) {
                int run = cluster.runs().get(position).id();
                arrivalKm[run] = circulations.get(cluster.id()).arrivalPrice(position);
                departureKm[run] = circulations.get(cluster.id()).departurePrice(position);
            }
        }
    }

    boolean overpays(WorkingPlan plan, int run) {
        Transfer transfer = plan.transfer(run);
        double worthKm = plan.network().type(plan.rotation(run).type()).worthKm();
        return transfer.days() * worthKm + transfer.km()
                > arrivalKm[run] + departureKm[transfer.next().id()] + SAME_KM;
    }
}
