package org.jiaolu.assess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Depot;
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
            Map<String, Integer> units,
            Map<String, Integer> inspections,
            Map<String, Integer> overnight,
            List<Violation> found) {
        check(Kind.FLEET, units, scenario::fleet, FLEET, found);
        check(Kind.DEPOT_CAPACITY, inspections, name -> scenario.depot(name).map(Depot::level1PerNight), DEPOT, found);
        check(Kind.OVERNIGHT, overnight, name -> scenario.station(name).map(Station::overnightUnits), STATION, found);
    }

    private static void check(
            Kind kind,
            Map<String, Integer> used,
            Function<String, Optional<Integer>> room,
            Text pattern,
            List<Violation> found) {
        used.forEach((name, count) -> room.apply(name)
                .filter(most -> count > most)
                .ifPresent(most -> {
                    Text message = Text.of(pattern.en(), pattern.zh(), name, count, most);
                    found.add(new Violation(kind, null, List.of(), name, count, most, message));
                }));
    }
}
