package org.jiaolu.report;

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
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/** The judge's findings by rotation and connection, for marking them in diagrams and on sheets. */
public final class Breaches {
    private final Map<String, List<Violation>> byRotation = new HashMap<>();

    public Breaches(Assessment assessment) {
        for (Violation violation : assessment.violations()) {
            if (violation.rotation() != null) {
                byRotation
                        .computeIfAbsent(violation.rotation(), unused -> new ArrayList<>())
                        .add(violation);
            }
        }
    }

    public List<Violation> of(Rotation rotation) {
        return byRotation.getOrDefault(rotation.id(), List.of());
    }

    /** The names of the rules that a rotation breaks, each once. */
    public List<Text> rules(Rotation rotation) {
        return of(rotation).stream()
                .map(violation -> violation.kind().label())
                .distinct()
                .toList();
    }

    /** Whether the judge found fault with the stay between two legs. */
    public boolean between(Rotation rotation, Leg before, Leg after) {
        List<Train> trains = Stream.of(before, after)
                .map(Leg::train)
                .filter(Objects::nonNull)
                .toList();
        return of(rotation).stream()
                .filter(violation -> violation.trains().equals(trains))
                .anyMatch(violation -> switch (violation.kind()) {
                    case STATION, TURNAROUND, COUPLING -> violation.subject().equals(before.to());
                    case INSPECTION_TIME, DEPOT_ACCESS -> before.equals(rotation.last());
                    default -> false;
                });
    }
}
