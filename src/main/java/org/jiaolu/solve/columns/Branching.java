package org.jiaolu.solve.columns;

import static org.jiaolu.solve.indexed.IndexedScenario.UNLIMITED;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Divides a program in two, so that neither half has its fractional solution and every plan is in one of them. */
final class Branching {
    /** The solver is not exact enough to tell smaller fractions from whole numbers. */
    private static final double WHOLE = 0.05;

    /** As a share of the scale. It lets the fraction decide among trips that have no price. */
    private static final double LEAST_PRICE = 0.2;

    /** A trip with a layer, or with the trip that follows it. */
    private record Choice(int trip, int other) {}

    private Branching() {}

    /** By the number of units, else by a trip's depot and type, else by what follows it. None where all are whole. */
    static List<LagrangianBound> halves(LagrangianBound program) {
        Master master = program.master;
        double units = master.units();
        if (fraction(units) > 2 * WHOLE
                && master.roomRows.mayHaveUnits((int) units)
                && master.roomRows.mayHaveUnits((int) units + 1)) {
            return List.of(
                    program.narrowed((half, unused) -> half.roomRows.limitUnits((int) units + 1, UNLIMITED)),
                    program.narrowed((half, unused) -> half.roomRows.limitUnits(0, (int) units)));
        }
        Map<Choice, Double> layers = new LinkedHashMap<>();
        Map<Choice, Double> successors = new LinkedHashMap<>();
        for (Master.Column column : master.columns()) {
            Itinerary own = column.itinerary;
            for (int i = 0; i < own.trips().length && column.value > 0; i++) {
                int trip = own.trips()[i];
                if (master.demand(trip) == 1) {
                    layers.merge(
                            new Choice(trip, master.trips.layer(own.type(), own.fromDepot())),
                            column.value,
                            Double::sum);
                }
                if (i > 0 && master.demand(trip) == 1 && master.demand(own.trips()[i - 1]) == 1) {
                    successors.merge(new Choice(own.trips()[i - 1], trip), column.value, Double::sum);
                }
            }
        }
        List<Boolean> both = List.of(true, false);
        Optional<Choice> layer = mostOpen(layers, master);
        if (layer.isPresent()) {
            Choice choice = layer.get();
            return both.stream()
                    .map(yes ->
                            program.narrowed((unused, half) -> half.decideLayer(choice.trip(), choice.other(), yes)))
                    .toList();
        }
        return mostOpen(successors, master)
                .map(choice -> both.stream()
                        .map(yes ->
                                program.narrowed((unused, half) -> half.decideNext(choice.trip(), choice.other(), yes)))
                        .toList())
                .orElse(List.of());
    }

    /** The further a trip's price is from zero, the more a decision on it is likely to cost. */
    private static Optional<Choice> mostOpen(Map<Choice, Double> shares, Master master) {
        return shares.entrySet().stream()
                .filter(share -> share.getValue() < 1 && fraction(share.getValue()) > WHOLE)
                .max(Comparator.comparingDouble(share -> fraction(share.getValue())
                        * (master.objective.scale() * LEAST_PRICE
                                + Math.abs(master.tripPrice(share.getKey().trip())))))
                .map(Map.Entry::getKey);
    }

    private static double fraction(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
