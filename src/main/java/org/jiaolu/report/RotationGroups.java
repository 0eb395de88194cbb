package org.jiaolu.report;

import java.util.Objects;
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

    /** Whether it ends at another depot than it left. */
    public static boolean inspectedAway(Rotation rotation) {
        return !Objects.equals(homeDepot(rotation), rotation.toDepot());
    }

    /** Its home depot, or its type where maintenance is not planned; empty where it has neither. */
    public static String of(Scenario scenario, Rotation rotation) {
        return Objects.requireNonNullElse(scenario.plansMaintenance() ? homeDepot(rotation) : rotation.type(), "");
    }
}
