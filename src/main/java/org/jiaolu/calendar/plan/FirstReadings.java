package org.jiaolu.calendar.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;

/** Corrects the units' starting states by the odometer readings of the first date. */
final class FirstReadings {

    private final Map<String, Double> km = new HashMap<>();

    FirstReadings(Scenario scenario, LocalDate from) {
        scenario.calendarTables().readings().stream()
                .filter(reading -> reading.date().equals(from))
                .forEach(reading -> km.put(reading.unit(), reading.kmSinceLevel2()));
    }

    Unit corrected(Unit unit) {
        return km.containsKey(unit.name()) ? unit.withLevel2(km.get(unit.name()), unit.lastLevel2()) : unit;
    }

    /** The km that a reading adds or takes off were run since every package. */
    Scenario corrected(Scenario scenario, List<Unit> units) {
        List<UnitPackage> rows = scenario.calendarTables().unitPackages();
        Map<String, Double> counted = new HashMap<>();
        rows.forEach(row -> counted.merge(row.unit(), row.kmSince(), Math::min));
        units.forEach(
                unit -> Optional.ofNullable(unit.kmSinceLevel2()).ifPresent(own -> counted.put(unit.name(), own)));
        List<UnitPackage> packages = new ArrayList<>();
        for (UnitPackage row : rows) {
            Double read = km.get(row.unit());
            double error = read == null ? 0 : read - counted.getOrDefault(row.unit(), read);
            packages.add(new UnitPackage(row.unit(), row.name(), Math.max(0, row.kmSince() + error), row.last()));
        }
        return new FleetState(units.stream().map(this::corrected).toList(), packages, scenario.absences()).in(scenario);
    }
}
