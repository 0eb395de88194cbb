package org.jiaolu.assess;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/** Required links are made, and forbidden ones are not. */
final class LinkRules {
    private LinkRules() {}

    static void check(Scenario scenario, Plan plan, List<Violation> found) {
        if (scenario.links().isEmpty()) {
            return;
        }
        Set<Train> linked = scenario.links().stream().map(Link::train).collect(Collectors.toSet());
        Map<Train, List<Succession>> after = Succession.of(plan).stream()
                .filter(succession -> linked.contains(succession.train()))
                .collect(Collectors.groupingBy(Succession::train));
        for (Link link : scenario.links()) {
            List<Succession> made = after.getOrDefault(link.train(), List.of());
            List<Succession> matching =
                    made.stream().filter(s -> s.next().equals(link.next())).toList();
            List<Train> trains = List.of(link.train(), link.next());
            String from = scenario.timetable().label(link.train());
            String to = scenario.timetable().label(link.next());
            String station = link.train().to();
            if (link.kind() == Link.Kind.REQUIRED && matching.size() < link.units()) {
                Text message = Text.of("{0} must be followed by {1}, and is not.", "{0} 必须接续 {1}，但未接续。", from, to);
                String rotation = made.isEmpty() ? null : made.get(0).rotation();
                found.add(new Violation(
                        Kind.REQUIRED_LINK, rotation, trains, station, matching.size(), link.units(), message));
            } else if (link.kind() == Link.Kind.FORBIDDEN && !matching.isEmpty()) {
                String rotation = matching.get(0).rotation();
                Text message = Text.of(
                        "{0}: {1} is followed by {2}, which is forbidden.",
                        "{0}：{1} 接续了禁止接续的 {2}。", rotation, from, to);
                found.add(new Violation(Kind.FORBIDDEN_LINK, rotation, trains, station, matching.size(), 0, message));
            }
        }
    }
}
