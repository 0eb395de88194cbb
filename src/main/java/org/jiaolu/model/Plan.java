package org.jiaolu.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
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

    /** The plan with its rotations replaced; this very plan where none differs, which saves indexing it again. */
    public Plan with(UnaryOperator<Rotation> replacement) {
        List<Rotation> replaced = new ArrayList<>(rotations);
        replaced.replaceAll(replacement);
        return replaced.equals(rotations) ? this : new Plan(replaced);
    }

    /** The same plan with each train replaced by one that runs at the same times. */
    private Plan withTrains(UnaryOperator<Train> replacement) {
        return with(rotation -> rotation.withLegs(rotation.legs().stream()
                .map(leg -> leg.train() == null ? leg : Leg.of(leg.day(), replacement.apply(leg.train())))
                .toList()));
    }

    /** This plan of one scenario as a plan of another, which has {@linkplain Scenario#withTrains its trains replaced}. */
    public Plan carried(Scenario from, Scenario to) {
        return from.allTrains().equals(to.allTrains())
                ? this
                : withTrains(
                        train -> to.allTrains().trains().get(from.allTrains().indexOf(train)));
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
