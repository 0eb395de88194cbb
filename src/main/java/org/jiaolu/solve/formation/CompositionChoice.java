package org.jiaolu.solve.formation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jiaolu.model.Formations;
import org.jiaolu.solve.flow.TrainOption;
import org.jiaolu.solve.formation.SparseProgram.Column;
import org.jiaolu.solve.indexed.Composition;
import org.jiaolu.solve.indexed.IndexedType;

/**
 * The units of each type in one option of a train, held within the convex hull of its compositions. That is far tighter
 * than rows for seats and cars, and every whole point of the hull keeps those rows. It may still mix types that do not
 * couple, so the compositions are then put in groups by their types, of which a binary variable picks one.
 */
final class CompositionChoice {
    /** Above this, finding the corners of a hull costs more than it saves. */
    private static final int MOST_TO_THIN = 500;

    private record Group(int size, long types) {}

    private final List<Composition> compositions;
    private final Map<IndexedType, Column> units = new LinkedHashMap<>();
    private final Map<Integer, List<Column>> picksBySize = new TreeMap<>();

    /**
     * @param chosen the row in which the options of the train and day add up to one; negative for a sole option
     * @param bySize whether {@link #picksBySize} is needed
     */
    CompositionChoice(SparseProgram program, Formations formations, TrainOption option, int chosen, boolean bySize) {
        compositions = option.compositions();
        List<IndexedType> types = option.types();
        if (chosen < 0 && !bySize && types.size() == 1) {
            units.put(types.get(0), program.whole(option.leastUnits(), option.mostUnits()));
            return;
        }
        int one = chosen < 0 ? program.row(1, 1) : chosen;
        int[] counted = new int[types.size()];
        for (int i = 0; i < counted.length; i++) {
            counted[i] = program.equation();
            units.put(types.get(i), program.whole(0, option.mostUnits()).in(counted[i], -1));
        }
        boolean allCouple = types.stream()
                .allMatch(type -> types.stream().allMatch(other -> formations.couple(type.name(), other.name())));
        Map<Group, List<List<Integer>>> groups = new LinkedHashMap<>();
        for (Composition composition : option.compositions()) {
            Group group = new Group(bySize ? composition.units().size() : 0, allCouple ? 0 : composition.types());
            groups.computeIfAbsent(group, unused -> new ArrayList<>())
                    .add(types.stream().map(composition::count).toList());
        }
        boolean picks = chosen >= 0 || bySize || groups.size() > 1;
        groups.forEach((group, points) -> {
            int shares = picks ? program.equation() : one;
            if (picks) {
                picksBySize
                        .computeIfAbsent(group.size(), unused -> new ArrayList<>())
                        .add(program.whole(0, 1).in(one, 1).in(shares, -1));
            }
            for (List<Integer> corner : corners(points)) {
                Column share = program.add(new Column(0, 1, false, 0)).in(shares, 1);
                for (int i = 0; i < counted.length; i++) {
                    share.in(counted[i], corner.get(i));
                }
            }
        });
    }

    /** Leaves out each point that lies midway between two others, which leaves the hull as it is. */
    private static List<List<Integer>> corners(List<List<Integer>> points) {
        if (points.size() > MOST_TO_THIN) {
            return points;
        }
        Set<List<Integer>> all = new HashSet<>(points);
        return points.stream().filter(point -> !liesMidway(point, all)).toList();
    }

    /** It tries a step of one unit more of a type, and of one unit changed for another. */
    private static boolean liesMidway(List<Integer> point, Set<List<Integer>> all) {
        for (int more = 0; more < point.size(); more++) {
            for (int fewer = -1; fewer < more; fewer++) {
                if (all.contains(stepped(point, more, fewer, 1)) && all.contains(stepped(point, more, fewer, -1))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Integer> stepped(List<Integer> point, int more, int fewer, int step) {
        List<Integer> moved = new ArrayList<>(point);
        moved.set(more, moved.get(more) + step);
        if (fewer >= 0) {
            moved.set(fewer, moved.get(fewer) - step);
        }
        return moved;
    }

    Map<IndexedType, Column> units() {
        return units;
    }

    Column units(IndexedType type) {
        return Objects.requireNonNull(units.get(type));
    }

    /** For each size, the binary variables whose sum is one where the train has that size. */
    Map<Integer, List<Column>> picksBySize() {
        return picksBySize;
    }

    /** The compositions that a train could be given, among all its options. See {@link Decision#outcomes}. */
    static List<Decision.Outcome> outcomes(List<CompositionChoice> train, Map<Column, Double> values) {
        if (train.stream().anyMatch(choice -> choice.isTaken(train, values))) {
            return List.of();
        }
        return train.stream()
                .flatMap(choice ->
                        choice.compositions.stream().map(composition -> choice.outcome(composition, train, values)))
                .sorted(Comparator.comparingDouble(Decision.Outcome::distance))
                .toList();
    }

    private boolean isTaken(List<CompositionChoice> train, Map<Column, Double> values) {
        Composition rounded = new Composition(read(values));
        return outcome(rounded, train, values).distance() < Decision.SETTLED
                && compositions.stream()
                        .anyMatch(known -> known.units().size()
                                        == rounded.units().size()
                                && units.keySet().stream().allMatch(type -> known.count(type) == rounded.count(type)));
    }

    private Decision.Outcome outcome(
            Composition composition, List<CompositionChoice> train, Map<Column, Double> values) {
        Map<Column, Integer> fixed = new LinkedHashMap<>();
        train.forEach(choice -> choice.units.values().forEach(column -> fixed.put(column, 0)));
        units.forEach((type, column) -> fixed.put(column, composition.count(type)));
        double distance = fixed.entrySet().stream()
                .mapToDouble(count -> Math.abs(count.getValue() - values.getOrDefault(count.getKey(), 0.0)))
                .sum();
        return new Decision.Outcome(fixed, distance);
    }

    /** The type of each unit in a whole solution; none where another option was taken. */
    List<IndexedType> read(Map<Column, Double> values) {
        List<IndexedType> formation = new ArrayList<>();
        units.forEach((type, column) ->
                formation.addAll(Collections.nCopies((int) Math.round(values.getOrDefault(column, 0.0)), type)));
        return formation;
    }
}
