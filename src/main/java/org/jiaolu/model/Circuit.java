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
 *
 * @param firstDay the day of the period on which its first step falls
 */
public record Circuit(@Nullable String type, int firstDay, List<Step> steps) {

    /**
     * A leg and what lies between it and the next.
     *
     * @param leg its own day is ignored
     * @param daysToNext the next leg's day less this one's
     * @param depot where the unit is inspected, if the rotation ends here and maintenance is planned
     * @param inspectionDelay the night of that inspection less this leg's day; null for the usual night
     */
    public record Step(
            Leg leg,
            int daysToNext,
            boolean endsRotation,
            @Nullable String depot,
            @Nullable Integer inspectionDelay) {
        public Step(Leg leg, int daysToNext, boolean endsRotation, @Nullable String depot) {
            this(leg, daysToNext, endsRotation, depot, null);
        }
    }

    /** A circuit of a plan for one day. */
    public Circuit(@Nullable String type, List<Step> steps) {
        this(type, 0, steps);
    }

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
                    Integer night = last ? rotation.inspectionNight() : null;
                    Integer delay = night == null ? null : Integer.valueOf(night - leg.day());
                    steps.add(new Step(leg, next.day() - leg.day(), last, last ? rotation.toDepot() : null, delay));
                }
            }
            if (!steps.isEmpty()) {
                circuits.add(new Circuit(
                        first.type(), first.firstDay() + first.first().day() - 1, steps));
            }
        }
        return circuits;
    }

    /**
     * The plan of these circuits. Rotations are numbered R1, R2, … by depot, type, weekday, origin and departure, with
     * those of one circuit kept together in working order.
     */
    public static Plan plan(PlanPeriod period, List<Circuit> circuits) {
        Comparator<Rotation> order = Comparator.<Rotation, String>comparing(r -> String.valueOf(r.fromDepot()))
                .thenComparing(r -> String.valueOf(r.type()))
                .thenComparingInt(Rotation::firstDay)
                .thenComparing(r -> r.first().from())
                .thenComparingInt(r -> r.first().departure())
                .thenComparingInt(r -> r.last().end());
        List<List<Rotation>> rounds = new ArrayList<>();
        for (Circuit circuit : circuits) {
            List<Rotation> round = circuit.unnamedRotations(period);
            Collections.rotate(round, -round.indexOf(Collections.min(round, order)));
            rounds.add(round);
        }
        rounds.sort(Comparator.comparing(round -> round.get(0), order));
        List<Rotation> named = new ArrayList<>();
        for (List<Rotation> round : rounds) {
            int base = named.size() + 1;
            for (int i = 0; i < round.size(); i++) {

                String next = "R" + (base + (i + 1) % round.size());
                named.add(round.get(i).named("R" + (base + i), next));
            }
        }
        return new Plan(named);
    }

    /** Its legs, with day 1 standing for day 0 of the period, and counted on from there. */
    public List<Leg> datedLegs() {
        List<Leg> legs = new ArrayList<>();
        int day = firstDay + 1;
        for (Step step : steps) {
            legs.add(step.leg().onDay(day));
            day += step.daysToNext();
        }
        return legs;
    }

    private List<Rotation> unnamedRotations(PlanPeriod period) {
        int lastEnd = steps.size() - 1;
        while (!steps.get(lastEnd).endsRotation()) {
            lastEnd--;
        }
        List<Rotation> rotations = new ArrayList<>();
        List<Leg> legs = new ArrayList<>();
        String fromDepot = steps.get(lastEnd).depot();
        int start = firstDay
                + steps.subList(0, lastEnd + 1).stream()
                        .mapToInt(Step::daysToNext)
                        .sum();
        int day = 1;
        for (int i = 1; i <= steps.size(); i++) {
            Step step = steps.get((lastEnd + i) % steps.size());
            legs.add(step.leg().onDay(day));
            Integer night = step.inspectionDelay() == null ? null : Integer.valueOf(day + step.inspectionDelay());
            day += step.daysToNext();
            if (step.endsRotation()) {
                rotations.add(
                        new Rotation("", "", day - 1, type, fromDepot, step.depot(), legs, period.wrap(start), night));
                start += day - 1;
                legs.clear();
                fromDepot = step.depot();
                day = 1;
            }
        }
        return rotations;
    }
}
