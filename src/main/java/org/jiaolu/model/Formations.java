package org.jiaolu.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which units can work a train together. A formation is given as the type of each of its units. */
public final class Formations {
    private final Map<String, UnitBuild> builds = new HashMap<>();
    private final boolean seatsCount;

    Formations(List<UnitType> types) {
        types.forEach(type -> builds.put(type.name(), type.build()));
        seatsCount = builds.values().stream().anyMatch(build -> build.seats() != null || build.seatsFirst() != null);
    }

    /** Seats count only where the types give theirs. */
    public boolean seatsCount() {
        return seatsCount;
    }

    /** A train with seats and no {@code units} may have as many as any train. */
    public int mostUnits(Train train) {
        Integer given = train.needs().mostUnits();
        if (given != null) {
            return given;
        }
        return seatsCount && train.needs().asksForSeats() ? Train.MOST_UNITS : train.units();
    }

    /** Whether the planner chooses how many units the train has. */
    public boolean isChosen(Train train) {
        return mostUnits(train) > train.units();
    }

    public boolean couple(@Nullable String type, @Nullable String other) {
        return Objects.equals(type, other) || names(type, other) || names(other, type);
    }

    /** Whether units of two different types may run in one train. */
    public boolean mixesTypes() {
        return builds.entrySet().stream()
                .anyMatch(
                        type -> type.getValue().couplesWith().stream().anyMatch(other -> !other.equals(type.getKey())));
    }

    private boolean names(@Nullable String type, @Nullable String other) {
        return other != null && build(type).couplesWith().contains(other);
    }

    public UnitBuild build(@Nullable String type) {
        return builds.getOrDefault(type, UnitBuild.UNKNOWN);
    }

    /** The seats or cars of these units together. A type that does not give them counts for none. */
    public int total(Collection<? extends @Nullable String> formation, Function<UnitBuild, @Nullable Integer> figure) {
        int total = 0;
        for (String type : formation) {
            total += Objects.requireNonNullElse(figure.apply(build(type)), 0);
        }
        return total;
    }
}
