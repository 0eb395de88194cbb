package org.jiaolu.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The closed chain of legs that a unit goes round, through one rotation or several. It is the form in which plans are
 * built and cut, since a step does not depend on where its rotation begins.
 */
public record Circuit(@Nullable String type, List<Step> steps) {

    /**
     * A leg and what lies between it and the next.
     *
     * @param leg its own day is ignored
     * @param daysToNext the next leg's day less this one's
     * @param depot where the unit is inspected, if the rotation ends here and maintenance is planned
     */
    public record Step(
            Leg leg,
            int daysToNext,
            boolean endsRotation,
            @Nullable String depot) {}

    public Circuit {
        steps = List.copyOf(steps);
        if (steps.stream().noneMatch(Step::endsRotation)) {
            throw new IllegalArgumentException("A circuit must end a rotation somewhere");
        }
    }

    /** The circuits of a plan, each beginning with its first-listed rotation, and of that rotation's type. */
    public static List<Circuit> of(Plan plan) {
        List<Circuit> circuits = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Rotation first : plan.rotations()) {
            List<Step> steps = new ArrayList<>();
            for (Rotation rotation = first; seen.add(rotation.id()); rotation = plan.next(rotation)) {
                List<Leg> legs = rotation.legs();
                for (int i = 0; i < legs.size(); i++) {
                    boolean last = i == legs.size() - 1;
                    Leg leg = legs.get(i);
                    Leg next = last ? plan.legAfter(rotation) : legs.get(i + 1);
                    steps.add(new Step(leg, next.day() - leg.day(), last, last ? rotation.toDepot() : null));
                }
            }
            if (!steps.isEmpty()) {
                circuits.add(new Circuit(first.type(), steps));
            }
        }
        return circuits;
    }

    /**
     * The plan of these circuits. Rotations are numbered R1, R2, … by depot, type, origin and first departure, with
     * those of one circuit kept together in working order.
     */
    public static Plan plan(List<Circuit> circuits) {
        Comparator<Rotation> order = Comparator.<Rotation, String>comparing(r -> String.valueOf(r.fromDepot()))
                .thenComparing(r -> String.valueOf(r.type()))
                .thenComparing(r -> r.first().from())
                .thenComparingInt(r -> r.first().departure())
                .thenComparingInt(r -> r.last().end());
        List<List<Rotation>> rounds = new ArrayList<>();
        for (Circuit circuit : circuits) {
            List<Rotation> round = circuit.unnamedRotations();
            Collections.rotate(round, -round.indexOf(Collections.min(round, order)));
            rounds.add(round);
        }
        rounds.sort(Comparator.comparing(round -> round.get(0), order));
        List<Rotation> named = new ArrayList<>();
        for (List<Rotation> round : rounds) {
            int base = named.size() + 1;
            for (int i = 0; i < round.size(); i++) {
                Rotation r = round.get(i);
                String next = "R" + (base + (i + 1) % round.size());
                named.add(
                        new Rotation("R" + (base + i), next, r.days(), r.type(), r.fromDepot(), r.toDepot(), r.legs()));
            }
        }
        return new Plan(named);
    }

    private List<Rotation> unnamedRotations() {
        int lastEnd = steps.size() - 1;
        while (!steps.get(lastEnd).endsRotation()) {
            lastEnd--;
        }
        List<Rotation> rotations = new ArrayList<>();
        List<Leg> legs = new ArrayList<>();
        String fromDepot = steps.get(lastEnd).depot();
        int day = 1;
        for (int i = 1; i <= steps.size(); i++) {
            Step step = steps.get((lastEnd + i) % steps.size());
            legs.add(step.leg().onDay(day));
            day += step.daysToNext();
            if (step.endsRotation()) {
                rotations.add(new Rotation("", "", day - 1, type, fromDepot, step.depot(), legs));
                legs.clear();
                fromDepot = step.depot();
                day = 1;
            }
        }
        return rotations;
    }
}
