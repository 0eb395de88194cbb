package org.jiaolu.calendar;

import java.util.List;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;

/**
 * All that one period hands on to the next.
 *
 * @param absences those that are not over yet
 */
public record FleetState(List<Unit> units, List<UnitPackage> packages, List<Absence> absences) {

    /** The scenario with these rows in place of its own. */
    public Scenario in(Scenario scenario) {
        return scenario.toBuilder()
                .units(units)
                .absences(absences)
                .calendarTables(scenario.calendarTables().withUnitPackages(packages))
                .build();
    }
}
