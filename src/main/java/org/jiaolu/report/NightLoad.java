package org.jiaolu.report;

import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.PlaceNight;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jspecify.annotations.Nullable;

/**
 * What a depot or a station has to bear on each night of the period.
 *
 * @param nights from the night that begins on the period's first day
 * @param room null where it is not limited
 */
public record NightLoad(
        String place, List<Integer> nights, @Nullable Integer room) {
    /** The inspections of every depot. */
    public static List<NightLoad> depots(Assessment assessment) {
        return assessment.scenario().depots().stream()
                .map(depot -> of(assessment, assessment.inspectionsByNight(), depot.name(), depot.level1PerNight()))
                .toList();
    }

    /** The units standing at 03:00, at each station that has any. Those in a depot are not among them. */
    public static List<NightLoad> stations(Assessment assessment) {
        Scenario scenario = assessment.scenario();
        return assessment.overnightByStation().keySet().stream()
                .sorted(StationOrder.of(scenario).comparator())
                .map(name -> of(
                        assessment,
                        assessment.overnightByNight(),
                        name,
                        scenario.station(name).map(Station::overnightUnits).orElse(null)))
                .toList();
    }

    private static NightLoad of(
            Assessment assessment, Map<PlaceNight, Integer> counts, String place, @Nullable Integer room) {
        return new NightLoad(
                place,
                assessment
                        .scenario()
                        .period()
                        .eachDay()
                        .mapToObj(night -> counts.getOrDefault(new PlaceNight(place, night), 0))
                        .toList(),
                room);
    }
}
