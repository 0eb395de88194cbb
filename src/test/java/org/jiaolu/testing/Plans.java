package org.jiaolu.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;

/**
 * States a plan as one line a rotation. A slash starts the next day, and {@code B>A@10:00-11:00} is an empty run.
 * Unless said otherwise, a rotation follows itself after its last day, with the first type and the first depot.
 *
 * <pre>
 * R1  G1 G2 / G3 B&gt;A@10:00-11:00   next=R2 days=2 type=X from=Home to=Away weekday=Fri night=2
 * </pre>
 */
public final class Plans {
    private Plans() {}

    public static Plan of(Scenario scenario, String text) {
        return new Plan(text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> rotation(scenario, line.strip().split("\\s+", -1)))
                .toList());
    }

    /** The legs of each rotation as {@link #of} reads them, with empty runs as {@code B>A}. */
    public static List<String> chains(Plan plan) {
        return plan.rotations().stream()
                .map(rotation -> rotation.segments().stream()
                        .map(segment -> segment.legs().stream()
                                .map(leg -> leg.isEmptyRun()
                                        ? leg.from() + ">" + leg.to()
                                        : leg.train().number())
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining(" / ")))
                .toList();
    }

    private static Rotation rotation(Scenario scenario, String[] words) {
        List<Leg> legs = new ArrayList<>();
        int day = 1;
        for (int i = 1; i < words.length && !words[i].contains("="); i++) {
            if (words[i].equals("/")) {
                day++;
            } else if (words[i].contains(">")) {
                String[] part = words[i].split("[>@-]", -1);
                legs.add(Leg.empty(day, part[0], part[1], Scenarios.time(part[2]), Scenarios.time(part[3])));
            } else {
                legs.add(Leg.of(day, Scenarios.train(scenario, words[i])));
            }
        }
        Map<String, String> set = Scenarios.settings(words);
        String type =
                scenario.typeNames().isEmpty() ? null : scenario.typeNames().get(0);
        String depot = scenario.plansMaintenance() ? scenario.depots().get(0).name() : null;
        return new Rotation(
                words[0],
                set.getOrDefault("next", words[0]),
                Integer.parseInt(set.getOrDefault("days", Integer.toString(day))),
                set.getOrDefault("type", type),
                set.getOrDefault("from", depot),
                set.getOrDefault("to", depot),
                legs,
                Scenarios.weekday(set.getOrDefault("weekday", "Mon")).ordinal(),
                set.containsKey("night") ? Integer.valueOf(set.get("night")) : null);
    }
}
