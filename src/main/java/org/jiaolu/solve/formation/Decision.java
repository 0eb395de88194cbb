package org.jiaolu.solve.formation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jiaolu.solve.formation.SparseProgram.Column;

/** Something that a plan must settle one way or another, and that a solution of the linear program may leave between. */
final class Decision {
    static final double SETTLED = 1e-5;

    /** @param distance how far the solution is from it */
    record Outcome(Map<Column, Integer> fixed, double distance) {}

    /** The stations at which it changes the flow of units. */
    final List<Integer> stations;

    private final Function<Map<Column, Double>, List<Outcome>> outcomes;

    Decision(List<Integer> stations, Function<Map<Column, Double>, List<Outcome>> outcomes) {
        this.stations = stations;
        this.outcomes = outcomes;
    }

    /** The nearest first; none where the solution has settled it. */
    List<Outcome> outcomes(Map<Column, Double> values) {
        return outcomes.apply(values);
    }

    static double sum(List<Column> columns, Map<Column, Double> values) {
        return columns.stream()
                .mapToDouble(column -> values.getOrDefault(column, 0.0))
                .sum();
    }

    /** The outcomes of a binary variable. */
    static List<Outcome> either(Column binary, int nearest, double distance) {
        return distance < SETTLED
                ? List.of()
                : List.of(new Outcome(Map.of(binary, nearest), distance), new Outcome(Map.of(binary, 1 - nearest), 1));
    }
}
