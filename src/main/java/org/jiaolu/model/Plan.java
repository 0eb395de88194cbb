package org.jiaolu.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rotations with unique ids, each the {@code next} of exactly one. It may break any rule: the judge says which. */
public final class Plan {
    private final List<Rotation> rotations;
    private final Map<String, Rotation> byId = new HashMap<>();

    public Plan(List<Rotation> rotations) {
        this.rotations = List.copyOf(rotations);
        Set<String> followers = new HashSet<>();
        for (Rotation rotation : this.rotations) {
            byId.put(rotation.id(), rotation);
            followers.add(rotation.next());
        }
        if (byId.size() != rotations.size() || !followers.equals(byId.keySet())) {
            throw new IllegalArgumentException("Each rotation needs an id of its own, and must be next for just one");
        }
    }

    public List<Rotation> rotations() {
        return rotations;
    }

    public Rotation rotation(String id) {
        Rotation rotation = byId.get(id);
        if (rotation == null) {
            throw new IllegalArgumentException("No rotation " + id);
        }
        return rotation;
    }

    public Rotation next(Rotation rotation) {
        return rotation(rotation.next());
    }

    /** The first leg of the next rotation, on the clock of this one. */
    public Leg legAfter(Rotation rotation) {
        Leg first = next(rotation).first();
        return first.onDay(first.day() + rotation.days());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && rotations.equals(plan.rotations);
    }

    @Override
    public int hashCode() {
        return rotations.hashCode();
    }

    @Override
    public String toString() {
        return rotations.toString();
    }
}
