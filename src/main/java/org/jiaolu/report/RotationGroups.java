package org.jiaolu.report;

import java.util.Objects;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Where a rotation belongs, on screen and on paper. */
public final class RotationGroups {
    private RotationGroups() {}

    /** A rotation is at home in the depot that it leaves, wherever it is inspected afterwards. */
    public static @Nullable String homeDepot(Rotation rotation) {
        return rotation.fromDepot();
    }

    /** The rotations that end at another depot than they left. */
    public static int inspectionsAway(Plan plan) {
        return (int) plan.rotations().stream()
                .filter(rotation -> !Objects.equals(homeDepot(rotation), rotation.toDepot()))
                .count();
    }

    /** Its home depot, or its type where maintenance is not planned; empty where it has neither. */
    public static String of(Scenario scenario, Rotation rotation) {
        return Objects.requireNonNullElse(scenario.plansMaintenance() ? homeDepot(rotation) : rotation.type(), "");
    }
}
