package org.jiaolu.model;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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

    public CalendarTables withPackages(List<Level2Package> rows) {
        return new CalendarTables(cancellations, rows, unitPackages, depotRoom, readings);
    }

    public CalendarTables withUnitPackages(List<UnitPackage> rows) {
        return new CalendarTables(cancellations, packages, rows, depotRoom, readings);
    }

    public CalendarTables withReadings(List<OdometerReading> rows) {
        return new CalendarTables(cancellations, packages, unitPackages, depotRoom, rows);
    }

    /** The depot's {@code level1_per_night} in this date's night; {@link Integer#MAX_VALUE} for no limit. */
    public int level1Room(Depot depot, LocalDate night) {
        return room(depot, night, DepotRoom::level1PerNight, depot.level1PerNight());
    }

    /** The same for {@code level2_per_night}. */
    public int level2Room(Depot depot, LocalDate night) {
        return room(depot, night, DepotRoom::level2PerNight, depot.level2PerNight());
    }

    private int room(
            Depot depot, LocalDate night, Function<DepotRoom, @Nullable Integer> column, @Nullable Integer usual) {
        for (DepotRoom row : depotRoom) {
            Integer room = column.apply(row);
            if (room != null
                    && row.depot().equals(depot.name())
                    && !night.isBefore(row.from())
                    && !night.isAfter(row.to())) {
                return room;
            }
        }
        return Objects.requireNonNullElse(usual, Integer.MAX_VALUE);
    }
}
