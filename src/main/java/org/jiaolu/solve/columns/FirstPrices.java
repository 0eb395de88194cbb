package org.jiaolu.solve.columns;

import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.indexed.Run;

/**
 * Starts a program at the prices of the circulation that ignores maintenance. Hardly any itinerary gains at those, so
 * searches are quick from the first round, and the prices have only to rise by what maintenance costs.
 */
final class FirstPrices {
    private FirstPrices() {}

    static void set(Master master, List<Layer> layers, MinCostCirculation circulation) {
        Trips trips = master.trips;
        double worthKm = IntStream.range(0, trips.typeCount())
                .mapToDouble(trips::worthKm)
                .min()
                .orElseThrow();
        double[] departures = new double[trips.count()];
        for (int trip = 0; trip < trips.count(); trip++) {
            int position = trips.get(trip).position();
            Run run = trips.get(trip).first();
            double daysIn = run.day() - trips.lap(run.departure()) * trips.days();
            departures[trip] = circulation.departurePrice(position) - daysIn * worthKm;
            master.cover(trip)
                    .startAt(moderate(
                            circulation.arrivalPrice(position) + circulation.departurePrice(position), master));
        }
        for (Layer layer : layers) {
            priceDepots(master, layer, departures);
        }
    }

    /** A unit in a depot is worth what the best departure that it can reach would pay for it. */
    private static void priceDepots(Master master, Layer layer, double[] departures) {
        Trips trips = master.trips;
        double perUnit = master.objective.perUnit()[layer.type];
        for (int depot : layer.depots) {
            master.balances.timeline(layer.type, depot).slots().forEach(slot -> slot.startAt(Double.NEGATIVE_INFINITY));
        }
        for (int trip = 0; trip < trips.count(); trip++) {
            for (Layer.Access access : layer.fromDepots[trips.get(trip).from()]) {
                int leaves = layer.departs(trips.get(trip), access) - access.accessSeconds();
                MasterRow slot =
                        master.balances.timeline(layer.type, access.depot()).at(leaves);
                slot.startAt(Math.max(slot.price, departures[trip] - access.km() + trips.lap(leaves) * perUnit));
            }
        }
        for (int depot : layer.depots) {
            List<MasterRow> slots = master.balances.timeline(layer.type, depot).slots();
            for (int step = 2 * slots.size() - 2; step >= 0; step--) {
                int later = (step + 1) % slots.size();
                MasterRow slot = slots.get(step % slots.size());
                slot.startAt(Math.max(slot.price, slots.get(later).price - (later == 0 ? perUnit : 0)));
            }
        }
        // The circulation's prices hold only up to a constant.
        List<MasterRow> all = IntStream.of(layer.depots)
                .boxed()
                .flatMap(depot -> master.balances.timeline(layer.type, depot).slots().stream())
                .toList();
        double[] reached = all.stream()
                .mapToDouble(slot -> slot.price)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        for (MasterRow slot : all) {
            slot.startAt(Double.isFinite(slot.price) ? moderate(slot.price - reached[reached.length / 2], master) : 0);
        }
    }

    /** Where no circulation keeps the rules, some prices are those of breaking one. */
    private static double moderate(double price, Master master) {
        double most = master.missedRowCost() / 2;
        return Math.max(-most, Math.min(most, price));
    }
}
