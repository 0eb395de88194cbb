package org.jiaolu.assess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Depot;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.text.Text;

/** No type needs more units than are owned, and no depot or station takes more than it has room for. */
final class CapacityRules {
    private static final Text FLEET =
            new Text("Type {0} needs {1} units; {2} are owned.", "车型 {0} 需要 {1} 组，配属只有 {2} 组。");
    private static final Text DEPOT =
            new Text("{0} has {1} inspections a night and room for {2}.", "{0} 每晚有 {1} 组一级修，能力为 {2} 组。");
    private static final Text STATION =
            new Text("{0} has {1} units overnight and room for {2}.", "{0} 有 {1} 组过夜，存车能力为 {2} 组。");

    private CapacityRules() {}

    static void check(
            Scenario scenario,
            Map<String, Integer> unitDays,
            Map<PlaceNight, Integer> inspections,
            Map<PlaceNight, Integer> overnight,
            List<Violation> found) {
        PlanPeriod period = scenario.period();
        unitDays.forEach((type, days) ->
                check(Kind.FLEET, type, Text.verbatim(type), period.units(days), scenario.fleet(type), FLEET, found));
        inspections.forEach((at, count) -> check(
                Kind.DEPOT_CAPACITY,
                at.place(),
                period.onDay(at.place(), at.night()),
                count,
                scenario.depot(at.place()).map(Depot::level1PerNight),
                DEPOT,
                found));
        overnight.forEach((at, count) -> check(
                Kind.OVERNIGHT,
                at.place(),
                period.onDay(at.place(), at.night()),
                count,
                scenario.station(at.place()).map(Station::overnightUnits),
                STATION,
                found));
    }

    private static void check(
            Kind kind,
            String subject,
            Text name,
            int count,
            Optional<Integer> room,
            Text pattern,
            List<Violation> found) {
        room.filter(most -> count > most).ifPresent(most -> {
            Text message = Text.of(pattern.en(), pattern.zh(), name, count, most);
            found.add(new Violation(kind, null, List.of(), subject, count, most, message));
        });
    }
}
