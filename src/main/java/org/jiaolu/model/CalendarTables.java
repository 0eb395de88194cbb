package org.jiaolu.model;

import java.util.List;

/** The input tables that speak of numbered units and of dates. A roster carries them along for its calendars. */
public record CalendarTables(
        List<Cancellation> cancellations,
        List<Level2Package> packages,
        List<UnitPackage> unitPackages,
        List<DepotRoom> depotRoom,
        List<OdometerReading> readings) {
    public static final CalendarTables NONE = new CalendarTables(List.of(), List.of(), List.of(), List.of(), List.of());

    public CalendarTables {
        cancellations = List.copyOf(cancellations);
        packages = List.copyOf(packages);
        unitPackages = List.copyOf(unitPackages);
        depotRoom = List.copyOf(depotRoom);
        readings = List.copyOf(readings);
    }

    public CalendarTables withCancellations(List<Cancellation> rows) {
        return new CalendarTables(rows, packages, unitPackages, depotRoom, readings);
    }
}
