package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.List;

/**
 * At one solution's prices: the ways by which a layer's rotations can begin before each trip and end after it. Only
 * those are kept that no other beats in price, km and time. Times are those of the first lap.
 */
final class DepotPrices {
    private interface Way {
        double price();

        double km();

        /** Lower where it takes less of the rotation's hours. */
        int lateness();

        default boolean noLongerThan(Way other) {
            return km() <= other.km() && lateness() <= other.lateness();
        }
    }

    /** Empty runs before a trip leave as late as they can. {@code departs} is when the rotation's hours begin. */
    record Start(int depot, int leaves, int departs, double km, double price) implements Way {
        @Override
        public int lateness() {
            return -departs;
        }
    }

    /** Empty runs after a trip leave as soon as they can. {@code arrives} is when the rotation's hours end. */
    record Return(int depot, int arrives, int ready, int night, double km, double price) implements Way {
        @Override
        public int lateness() {
            return arrives;
        }
    }

    final Layer layer;
    final double unitPrice;

    /** Whether the layer may work each trip. */
    final boolean[] open;

    /** A trip's ways are those from its own entry up to the next trip's, cheapest first. */
    final int[] firstStart;

    final int[] firstReturn;

    private final Master master;
    private final Trips trips;
    private final List<Start> starts = new ArrayList<>();
    private final List<Return> returns = new ArrayList<>();
    private long work;

    DepotPrices(Master master, Restrictions restrictions, Layer layer) {
        this.master = master;
        this.layer = layer;
        trips = master.trips;
        unitPrice = master.roomRows.unitPrice(layer.type);
        int id = trips.layer(layer.type, layer.depots[0]);
        open = new boolean[trips.count()];
        firstStart = new int[trips.count() + 1];
        firstReturn = new int[trips.count() + 1];
        for (int trip = 0; trip < trips.count(); trip++) {
            open[trip] = master.demand(trip) > 0
                    && trips.allows(trip, layer.type)
                    && restrictions.allows(trip, layer.type, id);
            if (open[trip] && restrictions.mayStart(trip)) {
                addStarts(trips.get(trip));
            }
            if (open[trip] && restrictions.mayEnd(trip)) {
                addReturns(trips.get(trip));
            }
            firstStart[trip + 1] = starts.size();
            firstReturn[trip + 1] = returns.size();
        }
    }

    private void addStarts(TripDemand trip) {
        int first = starts.size();
        for (Layer.Access access : layer.fromDepots[trip.from()]) {
            int departs = layer.departs(trip, access);
            int leaves = departs - access.accessSeconds();
            double price = access.km() + master.depotPrice(layer.type, access.depot(), leaves);
            keep(starts, first, new Start(access.depot(), leaves, departs, access.km(), price));
        }
    }

    /** A unit may wait for a later night, where the depot is less crowded. */
    private void addReturns(TripDemand trip) {
        int first = returns.size();
        for (Layer.Access access : layer.toDepots[trip.to()]) {
            int arrives = layer.arrives(trip, access);
            int enters = arrives + access.accessSeconds();
            int firstNight = trips.firstNight(layer.type, enters);
            for (int night = firstNight; night < firstNight + trips.days(); night++) {
                int ready = trips.ready(layer.type, enters, night);
                int ofPeriod = Math.floorMod(night, trips.days());
                double crowding = master.roomRows.nightPrice(access.depot(), ofPeriod);
                double price = access.km()
                        + crowding
                        + master.objective.perRotation()
                        - master.depotPrice(layer.type, access.depot(), ready);
                keep(returns, first, new Return(access.depot(), arrives, ready, ofPeriod, access.km(), price));
                if (crowding == 0) {
                    break;
                }
            }
        }
    }

    private <W extends Way> void keep(List<W> ways, int first, W way) {
        work += 25;
        int place = first;
        for (; place < ways.size() && ways.get(place).price() <= way.price(); place++) {
            if (ways.get(place).noLongerThan(way)) {
                return;
            }
        }
        for (int dearer = ways.size() - 1; dearer >= place; dearer--) {
            if (way.noLongerThan(ways.get(dearer))) {
                ways.remove(dearer);
            }
        }
        ways.add(place, way);
    }

    Start start(int way) {
        return starts.get(way);
    }

    Return back(int way) {
        return returns.get(way);
    }

    /** The price of the cheapest way to a depot that arrives by then; infinite where none does. */
    double leastReturn(int trip, int latest) {
        for (int way = firstReturn[trip]; way < firstReturn[trip + 1]; way++) {
            if (returns.get(way).arrives() <= latest) {
                return returns.get(way).price();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    long work() {
        return work;
    }
}
