package org.jiaolu.solve.columns;

import java.util.List;
import org.jiaolu.model.Limits;
import org.jiaolu.solve.indexed.IndexedDepot;

/**
 * Rotations of empty runs alone. Where units need not return home, one can take a unit to another depot, to begin there
 * with its km and hours at zero. A bound must allow for them. They work no trip to which a gain could be charged, so the
 * prices of the depots are lowered until none gains.
 */
final class DepotTransfers {
    private static final double NO_GAIN = 1e-9;

    private DepotTransfers() {}

    /** Those that gained are added to the program. */
    static void level(Master master, List<Layer> layers, WorkLimit budget) {
        for (Layer layer : master.trips.hasEmptyRuns() ? layers : List.<Layer>of()) {
            boolean lowered = layer.depots.length > 1;
            while (lowered) {
                lowered = false;
                for (int from : layer.depots) {
                    lowered |= lowerFrom(from, master, layer, budget);
                }
                for (int depot : layer.depots) {
                    master.balances.timeline(layer.type, depot).levelPrices(master.roomRows.unitPrice(layer.type));
                }
            }
        }
    }

    private static boolean lowerFrom(int from, Master master, Layer layer, WorkLimit budget) {
        Trips trips = master.trips;
        Limits limits = trips.limits(layer.type);
        DepotTimeline timeline = master.balances.timeline(layer.type, from);
        boolean lowered = false;
        for (IndexedDepot.Gate gate : trips.depots().get(from).gates()) {
            for (Layer.Access way : layer.toDepots[gate.station()]) {
                if (way.depot() == from
                        || way.seconds() > limits.level1SpanSeconds()
                        || way.km() > limits.level1Km() + Limits.KM_SLACK) {
                    continue;
                }
                budget.spend(25L * timeline.slots().size());
                for (int slot = 0; slot < timeline.slots().size(); slot++) {
                    int leaves = timeline.start(slot);
                    int enters = leaves + gate.accessSeconds() + way.seconds() + way.accessSeconds();
                    int ready = trips.ready(layer.type, enters, trips.firstNight(layer.type, enters));
                    double gain = master.depotPrice(layer.type, way.depot(), ready)
                            - master.depotPrice(layer.type, from, leaves)
                            - way.km();
                    if (gain > NO_GAIN) {
                        master.balances.timeline(layer.type, way.depot()).at(ready).price -= gain;
                        master.add(new Itinerary(
                                layer.type,
                                from,
                                leaves,
                                new int[0],
                                way.depot(),
                                ready,
                                Itinerary.NO_NIGHT,
                                way.km()));
                        lowered = true;
                    }
                }
            }
        }
        return lowered;
    }
}
