package org.jiaolu.calendar.plan;

import java.util.List;

/**
 * Shares out scarce level-2 places by price, before any spare is brought in for want of one. Nights may be overbooked at
 * a cost that rises, and a night grows dearer each time that it is. So the units that could go elsewhere, or earlier,
 * make way for those that cannot. This is the negotiated congestion of McMurchie and Ebeling's PathFinder.
 */
final class RoomPricing {

    private static final int MOST_ROUNDS = 400;
    private static final int ROUNDS_BETWEEN_EXCHANGES = 25;
    private static final double PRICE_STEP = 20;
    private static final double HIGHEST_PRICE = 4 * Costs.THROWN_AWAY;
    private static final double FIRST_OVERBOOKING = 30;
    private static final double OVERBOOKING_GROWTH = 1.015;

    private final PathAssignment assignment;
    private final FeasibilitySearch feasibility;
    private final List<DepotBookings> depots;

    RoomPricing(PathAssignment assignment, FeasibilitySearch feasibility) {
        this.assignment = assignment;
        this.feasibility = feasibility;
        depots = assignment.network.depots().stream()
                .filter(DepotBookings::limitsLevel2)
                .toList();
    }

    /** The prices stay until {@link #finish}. */
    void share() {
        if (depots.isEmpty() || assignment.unitPaths.stream().noneMatch(FeasibilitySearch::fails)) {
            return;
        }
        double overbooking = FIRST_OVERBOOKING;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            allow(overbooking);
            assignment.unitPaths.forEach(unitPath -> assignment.rebook(unitPath, 0));
            if (round == 0) {
                feasibility.mendDirectly();
            } else if (round % ROUNDS_BETWEEN_EXCHANGES == 0) {
                new ImprovementSearch(assignment, feasibility).relieve(RoomPricing::isOverbooked);
            }

            int lacking = depots.stream()
                    .mapToInt(depot -> depot.raisePrices(PRICE_STEP, HIGHEST_PRICE))
                    .sum();

            if (lacking == 0) {
                break;
            }
            overbooking *= OVERBOOKING_GROWTH;
        }
        allow(0);
    }

    private void allow(double overbooking) {
        depots.forEach(depot -> depot.allowOverbooking(overbooking));
    }

    private static boolean isOverbooked(UnitPath unitPath) {
        return unitPath.forecast.level2().stream()
                .anyMatch(visit -> visit.depot().isOverfull(visit.night()));
    }

    void finish() {
        depots.forEach(DepotBookings::dropPrices);
    }
}
