package org.jiaolu.solve.formation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jiaolu.solve.formation.SparseProgram.Column;
import org.jiaolu.solve.formation.SparseProgram.Loaded;
import org.jiaolu.solve.formation.SparseProgram.Row;
import org.jiaolu.solve.indexed.Run;

/**
 * Improves a solution of a large {@link FormationModel}. SCIP chooses the formations of one of the {@link Neighbourhoods}
 * afresh, with the flows at its stations, while all other trains stay as they are.
 */
final class RouteImprovement {
    /** In trains, for each pass over the timetable. Small sets mend the worst quickly, and large ones save the last units. */
    private static final List<Integer> SIZES = List.of(200, 350, 500, 500);

    /** So many start from the same solution. It is not the number of cores, on which the result must not depend. */
    private static final int AT_ONCE = 4;

    private static final int MOST_NODES = 30;

    /** In units, how far a part may miss its optimum. It ends a long search among solutions that differ in unit-km. */
    private static final double CLOSE_ENOUGH = 0.02;

    private static final double ZERO = 1e-6;

    private final FormationModel model;
    private final SparseProgram program;
    private final Set<Column> arcs;
    private final Map<Column, Double> values;
    private final Map<Column, Double> unitKm;
    private final double kmPrice;
    private final BooleanSupplier stop;
    private final List<List<Column>> byRow = new ArrayList<>();

    /** @param arcs those by empty runs and depots that it may use */
    RouteImprovement(
            FormationModel model,
            Collection<Column> arcs,
            Map<Column, Double> start,
            double kmPrice,
            BooleanSupplier stop) {
        this.model = model;
        this.arcs = new LinkedHashSet<>(arcs);
        this.kmPrice = kmPrice;
        this.stop = stop;
        program = model.program;
        values = new LinkedHashMap<>(start);
        unitKm = model.unitKm();
        Stream.generate(ArrayList<Column>::new).limit(program.rowCount()).forEach(byRow::add);
        values.keySet()
                .forEach(column ->
                        column.entries.keySet().forEach(row -> byRow.get(row).add(column)));
    }

    /** It ends early at the bound. */
    Map<Column, Double> run(double bound, Parallel parallel) {
        roundLooseBinaries();
        Neighbourhoods neighbourhoods = model.neighbourhoods();
        Set<List<Run>> fruitless = new HashSet<>();
        for (int size : SIZES) {
            Deque<List<Run>> waiting = new ArrayDeque<>(new LinkedHashSet<>(neighbourhoods.covering(size)));
            waiting.removeIf(fruitless::contains);
            while (!waiting.isEmpty() && ModelSolver.cost(values) > bound + ZERO && !stop.getAsBoolean()) {
                List<List<Run>> batch = Stream.generate(waiting::remove)
                        .limit(Math.min(AT_ONCE, waiting.size()))
                        .toList();
                List<Map<Column, Double>> changes = parallel.each(batch, this::bestChange);
                for (int i = 0; i < batch.size(); i++) {
                    boolean saves = ModelSolver.cost(changes.get(i)) < -ZERO;
                    if (fits(changes.get(i))) {
                        changes.get(i).forEach((column, step) -> values.merge(column, step, Double::sum));
                        if (saves) {
                            fruitless.clear();
                        }
                        fruitless.add(batch.get(i));
                    } else if (saves && i > 0) {
                        waiting.add(batch.get(i));
                    }
                }
            }
        }
        return values;
    }

    /** A dive leaves a binary variable in a fraction where that does no harm, but SCIP starts only from whole values. */
    private void roundLooseBinaries() {
        values.replaceAll((column, value) -> column.whole && column.most == 1 && withoutNoise(value) % 1 != 0
                ? Stream.of(0.0, 1.0)
                        .filter(end -> fits(Map.of(column, end - value)))
                        .findFirst()
                        .orElse(value)
                : value);
    }

    /** Whether a change still keeps every limit, after those that were found at the same time. */
    private boolean fits(Map<Column, Double> change) {
        Map<Integer, Double> sums = new HashMap<>();
        change.forEach(
                (column, step) -> column.entries.forEach((row, factor) -> sums.merge(row, factor * step, Double::sum)));
        sums.replaceAll((row, step) -> step + sum(row, column -> true));
        return change.entrySet().stream()
                        .allMatch(step -> between(
                                step.getKey().least, value(step.getKey()) + step.getValue(), step.getKey().most))
                && sums.entrySet().stream()
                        .allMatch(sum -> between(
                                program.limits(sum.getKey()).least(),
                                sum.getValue(),
                                program.limits(sum.getKey()).most()));
    }

    private static boolean between(double least, double value, double most) {
        return least - Decision.SETTLED <= value && value <= most + Decision.SETTLED;
    }

    private double value(Column column) {
        return Objects.requireNonNull(values.get(column));
    }

    private double sum(int row, Predicate<Column> counted) {
        return withoutNoise(byRow.get(row).stream()
                .filter(counted)
                .mapToDouble(column -> column.entries.getOrDefault(row, 0.0) * value(column))
                .sum());
    }

    private static double withoutNoise(double value) {
        return Math.abs(value - Math.rint(value)) < ZERO ? Math.rint(value) : value;
    }

    /** What to add to the values; nothing where no better solution was found. */
    private Map<Column, Double> bestChange(List<Run> trains) {
        if (stop.getAsBoolean()) {
            return Map.of();
        }
        Set<Column> free = freeColumns(trains);
        SparseProgram part = new SparseProgram();
        Map<Integer, Integer> rows = new HashMap<>();
        Map<Column, Column> copies = new LinkedHashMap<>();
        Map<Column, Double> start = new LinkedHashMap<>();
        for (Column column : free) {
            Column copy = part.add(new Column(column.least, column.most, staysWhole(column), price(column)));
            column.entries.forEach((row, factor) -> copy.in(
                    rows.computeIfAbsent(row, unused -> {
                        double fixed = sum(row, other -> !free.contains(other));
                        Row limits = program.limits(row);
                        return part.row(limits.least() - fixed, limits.most() - fixed);
                    }),
                    factor));
            copies.put(column, copy);
            start.put(copy, copy.whole ? Math.rint(value(column)) : value(column));
        }
        double gap = CLOSE_ENOUGH * model.cheapestUnit() / Math.max(model.cheapestUnit(), ModelSolver.cost(start));
        Map<Column, Double> change = new LinkedHashMap<>();
        try (Loaded loaded = part.new Loaded(true)) {
            loaded.hint(start);
            if (loaded.branch(MOST_NODES, gap, "propagating/probing/maxprerounds = 0", stop)) {
                copies.forEach((column, copy) ->
                        change.put(column, withoutNoise(loaded.variable(copy).solutionValue()) - value(column)));
            }
        }
        change.values().removeIf(step -> Math.abs(step) < ZERO);
        double dearer = change.entrySet().stream()
                .mapToDouble(step -> price(step.getKey()) * step.getValue())
                .sum();
        return dearer < -ZERO ? change : Map.of();
    }

    private double price(Column column) {
        return column.cost + kmPrice * unitKm.getOrDefault(column, 0.0);
    }

    /** A dive may leave empty runs and totals in fractions, which a part alone may be unable to make whole. */
    private boolean staysWhole(Column column) {
        double value = withoutNoise(value(column));
        return column.whole
                && (value == Math.rint(value)
                        || unitKm.containsKey(column)
                        || (column.entries.keySet().stream().noneMatch(program::isTotal) && !arcs.contains(column)));
    }

    /** Those of the trains and their stations, of the stations that their empty runs join, and of the totals. */
    private Set<Column> freeColumns(List<Run> trains) {
        Set<Column> free = new LinkedHashSet<>();
        BitSet reached = new BitSet();
        spread(trains.stream().flatMap(run -> model.units(run).stream()).toList(), free, reached);
        spread(
                arcs.stream()
                        .filter(arc -> value(arc) > ZERO
                                && arc.entries.keySet().stream().anyMatch(reached::get))
                        .toList(),
                free,
                reached);
        values.keySet().stream()
                .filter(column -> !unitKm.containsKey(column) && !isUnusedExcess(column))
                .filter(column ->
                        column.entries.keySet().stream().allMatch(row -> reached.get(row) || program.isTotal(row)))
                .forEach(free::add);
        return free;
    }

    /** Frees these columns and all that share rows with them, but goes on along no other train, empty run or total. */
    private void spread(List<Column> from, Set<Column> free, BitSet reached) {
        free.addAll(from);
        for (Deque<Column> waiting = new ArrayDeque<>(from); !waiting.isEmpty(); ) {
            for (int row : waiting.remove().entries.keySet()) {
                if (!reached.get(row) && !program.isTotal(row)) {
                    reached.set(row);
                    for (Column column : byRow.get(row)) {
                        if (!unitKm.containsKey(column)
                                && !arcs.contains(column)
                                && !isUnusedExcess(column)
                                && free.add(column)) {
                            waiting.add(column);
                        }
                    }
                }
            }
        }
    }

    private boolean isUnusedExcess(Column column) {
        return model.isExcess(column) && value(column) < ZERO;
    }
}
