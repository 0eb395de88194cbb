package org.jiaolu.solve.columns;

import static org.jiaolu.solve.indexed.IndexedScenario.UNLIMITED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The master problem's inequalities: the room in each depot each night, the fleets, and a range for all units. */
final class RoomRows {
    /** Rows that many columns share weigh less, or they would slow every step. */
    private static final double NIGHT_WEIGHT = 0.5;

    private static final double UNITS_WEIGHT = 0.1;

    final SpareRoom room;

    private final int days;
    private final double[] perUnit;
    private final MasterRow[] nights;
    private final MasterRow[] fleets;
    private final MasterRow fewestRow;
    private final MasterRow mostRow;
    private int fewestUnits;
    private int mostUnits = UNLIMITED;

    RoomRows(int days, Objective objective, SpareRoom room) {
        this.room = room;
        this.days = days;
        perUnit = objective.perUnit();
        nights = MasterRow.free(room.nights().length);
        fleets = MasterRow.free(room.fleets().length);
        fewestRow = new MasterRow();
        mostRow = new MasterRow();
    }

    /** The same prices and range, with other room. */
    RoomRows(RoomRows other, SpareRoom room) {
        this.room = room;
        days = other.days;
        perUnit = other.perUnit;
        nights = MasterRow.copies(other.nights);
        fleets = MasterRow.copies(other.fleets);
        fewestRow = other.fewestRow.copy();
        mostRow = other.mostRow.copy();
        fewestUnits = other.fewestUnits;
        mostUnits = other.mostUnits;
    }

    boolean mayHaveUnits(int units) {
        return units >= fewestUnits && units <= mostUnits;
    }

    void limitUnits(int fewest, int most) {
        fewestUnits = Math.max(fewestUnits, fewest);
        mostUnits = Math.min(mostUnits, most);
    }

    /** Adds those that limit anything. */
    List<MasterRow> addTo(ProximalLp lp, double weight, double missed) {
        List<MasterRow> rows = new ArrayList<>();
        for (int night = 0; night < nights.length; night++) {
            if (room.nights()[night] != UNLIMITED) {
                rows.add(nights[night].addTo(lp, room.nights()[night], NIGHT_WEIGHT * weight, 0, missed));
            }
        }
        for (int type = 0; type < fleets.length; type++) {
            if (room.fleets()[type] != UNLIMITED) {
                rows.add(fleets[type].addTo(lp, room.fleets()[type], UNITS_WEIGHT * weight, 0, missed * days));
            }
        }
        if (fewestUnits > 0) {
            rows.add(fewestRow.addTo(lp, fewestUnits, UNITS_WEIGHT * weight, missed * days, 0));
        }
        if (mostUnits != UNLIMITED) {
            rows.add(mostRow.addTo(lp, mostUnits, UNITS_WEIGHT * weight, 0, missed * days));
        }
        return rows;
    }

    void putInspection(ProximalLp lp, int depot, int night) {
        if (night != Itinerary.NO_NIGHT && room.nights()[depot * days + night] != UNLIMITED) {
            nights[depot * days + night].put(lp, 1);
        }
    }

    void putUnits(ProximalLp lp, int type, int units) {
        if (units != 0 && room.fleets()[type] != UNLIMITED) {
            fleets[type].put(lp, units);
        }
        if (units != 0 && fewestUnits > 0) {
            fewestRow.put(lp, units);
        }
        if (units != 0 && mostUnits != UNLIMITED) {
            mostRow.put(lp, units);
        }
    }

    /** Gives each price the sign that its inequality allows, and leaves no unit with a negative price. */
    void levelPrices() {
        for (MasterRow night : nights) {
            night.price = Math.min(0, night.price);
        }
        mostRow.price = Math.min(0, mostRow.price);
        double mostReward = Double.POSITIVE_INFINITY;
        for (int type = 0; type < fleets.length; type++) {
            fleets[type].price = Math.min(0, fleets[type].price);
            mostReward = Math.min(mostReward, perUnit[type] - fleets[type].price - mostRow.price);
        }
        fewestRow.price = Math.max(0, Math.min(mostReward, fewestRow.price));
    }

    /** What an itinerary pays for each period that it runs into. */
    double unitPrice(int type) {
        return perUnit[type] - fleets[type].price - fewestRow.price - mostRow.price;
    }

    /** What an itinerary pays for its inspection. */
    double nightPrice(int depot, int night) {
        return -nights[depot * days + night].price;
    }

    double dualValue() {
        return Stream.of(nights, fleets, new MasterRow[] {fewestRow, mostRow})
                .flatMap(Stream::of)
                .mapToDouble(MasterRow::dualValue)
                .sum();
    }
}
