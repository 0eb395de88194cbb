package org.jiaolu.diagram.circulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;

/** What every part of one diagram needs to know. */
final class Context {
    private final Assessment assessment;
    private final Language language;

    private final Map<String, List<Violation>> broken = new HashMap<>();

    Context(Assessment assessment, Language language) {
        this.assessment = assessment;
        this.language = language;

        for (Violation violation : assessment.violations()) {
            if (violation.rotation() != null) {
                broken.computeIfAbsent(violation.rotation(), unused -> new ArrayList<>())
                        .add(violation);
            }
        }
    }

    Assessment assessment() {
        return assessment;
    }

    Scenario scenario() {
        return assessment.scenario();
    }

    String say(String en, String zh, Object... arguments) {
        return Text.of(en, zh, arguments).in(language);
    }

    List<Violation> brokenBy(Rotation rotation) {
        return broken.getOrDefault(rotation.id(), List.of());
    }

    /** Whether the judge found fault with the connection between these two legs. */
    boolean isBroken(Rotation rotation, Leg before, Leg after) {
        List<Train> trains = Stream.of(before, after)
                .map(Leg::train)
                .filter(Objects::nonNull)
                .toList();
        return brokenBy(rotation).stream().anyMatch(violation -> switch (violation.kind()) {
            case STATION, TURNAROUND, COUPLING ->
                violation.trains().equals(trains) && violation.subject().equals(before.to());
            default -> false;
        });
    }
}
