package org.jiaolu.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.Formations;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The units of a train, on the days of the period on which they are the same.
 *
 * @param types one for each unit, in order of name, which is not their order in the train; empty for a unit with none
 * @param cars null where a type does not give them, as are the seats
 * @param rotations those that work it on these days
 */
public record TrainFormation(
        Train train,
        List<Integer> days,
        List<String> types,
        @Nullable Integer cars,
        @Nullable Integer seats,
        @Nullable Integer seatsFirst,
        List<Rotation> rotations) {
    public static final Text NO_ORDER =
            Text.of("The order and facing of units within a train are not planned.", "各组车在列车中的前后顺序和朝向不在编制范围内。");

    /** Whether the input asks more of formations than one unit, or two of a kind. */
    public static boolean matter(Scenario scenario) {
        boolean portions = scenario.links().stream()
                .anyMatch(link -> link.kind() == Link.Kind.THROUGH
                        && link.train().units() + link.next().units() > 2);
        return portions
                || scenario.types().stream().anyMatch(type -> !type.build().equals(UnitBuild.UNKNOWN))
                || scenario.trains().stream()
                        .anyMatch(train ->
                                train.units() > 2 || scenario.formations().isChosen(train));
    }

    /** Of every train that is worked, in the timetable's order. */
    public static List<TrainFormation> of(Scenario scenario, Workings workings) {
        List<TrainFormation> formations = new ArrayList<>();
        for (Train train : scenario.trains()) {
            Map<List<String>, List<Integer>> daysByTypes = scenario.period()
                    .eachDay()
                    .boxed()
                    .collect(Collectors.groupingBy(
                            day -> types(workings.rotations(new TrainRun(train, day))),
                            LinkedHashMap::new,
                            Collectors.toList()));
            daysByTypes.remove(List.<String>of());
            daysByTypes.forEach((types, days) -> formations.add(new TrainFormation(
                    train,
                    days,
                    types,
                    total(scenario, types, UnitBuild::cars),
                    total(scenario, types, UnitBuild::seats),
                    total(scenario, types, UnitBuild::seatsFirst),
                    days.stream()
                            .flatMap(day -> workings.rotations(new TrainRun(train, day)).stream())
                            .toList())));
        }
        return formations;
    }

    static List<String> types(List<Rotation> units) {
        return units.stream()
                .map(rotation -> Objects.requireNonNullElse(rotation.type(), ""))
                .sorted()
                .toList();
    }

    private static @Nullable Integer total(
            Scenario scenario, List<String> types, Function<UnitBuild, @Nullable Integer> figure) {
        Formations formations = scenario.formations();
        boolean known = types.stream().allMatch(type -> figure.apply(formations.build(type)) != null);
        return known ? Integer.valueOf(formations.total(types, figure)) : null;
    }

    /** {@code 2 × A + B}, or {@code 2 units} where they have no types. */
    public static Text describe(List<String> types) {
        if (types.contains("")) {
            return Text.of(types.size() == 1 ? "1 unit" : "{0} units", "{0} 组", types.size());
        }
        return Text.verbatim(types.stream()
                .distinct()
                .map(type -> Collections.frequency(types, type) == 1
                        ? type
                        : Collections.frequency(types, type) + " × " + type)
                .collect(Collectors.joining(" + ")));
    }

    /** The seats needed as a share of those offered, in the fuller class; null where that is not known. */
    public @Nullable Double load() {
        return Stream.of(
                        share(train.needs().seats(), seats), share(train.needs().seatsFirst(), seatsFirst))
                .flatMap(Optional::stream)
                .max(Double::compare)
                .orElse(null);
    }

    private static Optional<Double> share(@Nullable Integer needed, @Nullable Integer offered) {
        return needed == null || offered == null || offered == 0
                ? Optional.empty()
                : Optional.of(needed / (double) offered);
    }
}
