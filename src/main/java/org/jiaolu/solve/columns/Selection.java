package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Whole itineraries for a cluster, with their exact cost.
 *
 * @param faults the units that trips lack, that depots lose or gain, and that depots and fleets have no room for
 */
record Selection(List<Itinerary> itineraries, int faults, double cost, int units) {
    static final double SAME_COST = 1e-5;

    static final Selection NONE = new Selection(List.of(), Integer.MAX_VALUE, Double.POSITIVE_INFINITY, 0);

    static Selection of(Master master, List<Itinerary> itineraries) {
        Trips trips = master.trips;
        int[] worked = new int[trips.count()];
        int[] inspected = new int[master.roomRows.room.nights().length];
        int[] units = new int[trips.typeCount()];
        Map<List<Integer>, List<DepotTimeline.Event>> depots = new HashMap<>();
        double cost = 0;
        for (Itinerary own : itineraries) {
            for (int trip : own.trips()) {
                worked[trip]++;
            }
            inspected[own.toDepot() * trips.days() + own.night()]++;
            units[own.type()] += trips.lap(own.ready()) - trips.lap(own.leaves());
            cost += own.emptyKm() + master.objective.perRotation();
            depots.computeIfAbsent(List.of(own.type(), own.fromDepot()), key -> new ArrayList<>())
                    .add(new DepotTimeline.Event(own.leaves(), -1));
            depots.computeIfAbsent(List.of(own.type(), own.toDepot()), key -> new ArrayList<>())
                    .add(new DepotTimeline.Event(own.ready(), 1));
        }
        int faults = 0;
        for (Map.Entry<List<Integer>, List<DepotTimeline.Event>> depot : depots.entrySet()) {
            int stock = 0;
            int lowest = 0;
            for (DepotTimeline.Event event : DepotTimeline.inOrder(depot.getValue(), trips.period())) {
                stock += (int) event.units();
                lowest = Math.min(lowest, stock);
            }
            units[depot.getKey().get(0)] -= lowest;
            faults += Math.abs(stock);
        }
        int allUnits = 0;
        for (int type = 0; type < units.length; type++) {
            allUnits += units[type];
            cost += units[type] * master.objective.perUnit()[type];
            faults += Math.max(0, units[type] - master.roomRows.room.fleets()[type]);
        }
        for (int trip = 0; trip < worked.length; trip++) {
            faults += Math.abs(trips.get(trip).demand() - worked[trip]);
        }
        for (int night = 0; night < inspected.length; night++) {
            faults += Math.max(0, inspected[night] - master.roomRows.room.nights()[night]);
        }
        return new Selection(List.copyOf(itineraries), faults, cost, allUnits);
    }

    boolean betterThan(Selection other) {
        return faults != other.faults ? faults < other.faults : cost < other.cost - SAME_COST;
    }

    /** What a solution must cost less than, to be better. */
    double cutoff() {
        return faults > 0 ? Double.POSITIVE_INFINITY : cost;
    }
}
