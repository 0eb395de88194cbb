package org.jiaolu.solve.formation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jiaolu.model.TrainRun;
import org.jiaolu.solve.bound.RangeCirculation;
import org.jiaolu.solve.flow.OpenTrains;
import org.jiaolu.solve.flow.TrainOption;
import org.jiaolu.solve.flow.UnitNetwork;
import org.jiaolu.solve.indexed.Composition;
import org.jiaolu.solve.indexed.GivenFormation;
import org.jiaolu.solve.indexed.IndexedType;

/**
 * Formations that need no solver: the cheapest circulation chooses how many units each train has. Every turn of a train
 * that may be coupled is given the coupling time. With one type and no coupling time, links or depots, this is the optimum.
 */
final class PlainFormations {
    private final OpenTrains trains;
    private final BooleanSupplier stop;

    PlainFormations(OpenTrains trains, BooleanSupplier stop) {
        this.trains = trains;
        this.stop = stop;
    }

    /** The types, with first the one that can work most trains unmixed, and among equals the cheapest for that. */
    List<IndexedType> typesByReach() {
        Map<IndexedType, List<Composition>> smallest = new LinkedHashMap<>();
        trains.types()
                .forEach(type -> smallest.put(
                        type,
                        trains.all().stream()
                                .flatMap(train -> unmixed(train, type).stream().limit(1))
                                .toList()));
        return smallest.entrySet().stream()
                .sorted(Comparator.<Map.Entry<IndexedType, List<Composition>>>comparingInt(
                                type -> -type.getValue().size())
                        .thenComparingDouble(type -> type.getValue().stream()
                                .mapToDouble(Composition::worthKm)
                                .sum()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<Composition> unmixed(TrainOption train, IndexedType type) {
        return train.compositions().stream()
                .filter(composition ->
                        composition.count(type) == composition.units().size())
                .toList();
    }

    /** Each train has the first of these types that can work it unmixed. One that none can has its smallest mixture. */
    Map<TrainRun, GivenFormation> ofOneTypeEach(List<IndexedType> preferred) {
        Map<IndexedType, List<TrainOption>> byType = new LinkedHashMap<>();
        for (TrainOption train : trains.all()) {
            List<List<Composition>> shares = preferred.stream()
                    .map(type -> unmixed(train, type))
                    .filter(sizes -> !sizes.isEmpty())
                    .findFirst()
                    .map(List::of)
                    .orElseGet(() -> sharesOf(train.compositions().get(0)));
            for (List<Composition> share : shares) {
                boolean coupled =
                        shares.size() > 1 || share.get(share.size() - 1).units().size() > 1;
                byType.computeIfAbsent(share.get(0).units().get(0), unused -> new ArrayList<>())
                        .add(TrainOption.of(train.run(), coupled, share));
            }
        }
        Map<TrainRun, List<IndexedType>> formations = new LinkedHashMap<>();
        byType.forEach((type, options) -> sizes(options, List.of(type))
                .forEach((run, units) -> formations
                        .computeIfAbsent(run, unused -> new ArrayList<>())
                        .addAll(Collections.nCopies(units, type))));
        Map<TrainRun, GivenFormation> given = new LinkedHashMap<>();
        formations.forEach((run, units) -> given.put(run, GivenFormation.of(units)));
        return given;
    }

    private static List<List<Composition>> sharesOf(Composition mixture) {
        return mixture.units().stream()
                .distinct()
                .map(type -> List.of(new Composition(Collections.nCopies(mixture.count(type), type))))
                .toList();
    }

    /** Each train has a size at which as many types as possible can work it unmixed, and the search chooses the types. */
    Map<TrainRun, GivenFormation> ofOpenTypes() {
        Map<TrainRun, GivenFormation> given = new LinkedHashMap<>();
        trains.all().stream()
                .collect(Collectors.groupingBy(train -> train.run().cluster(), LinkedHashMap::new, Collectors.toList()))
                .forEach((cluster, members) -> sizes(
                                members.stream()
                                        .map(PlainFormations::forMostTypes)
                                        .toList(),
                                trains.network().clusters().get(cluster).types())
                        .forEach((run, units) -> given.put(run, new GivenFormation(units, List.of()))));
        return given;
    }

    private static TrainOption forMostTypes(TrainOption train) {
        Map<Integer, Long> typesBySize = train.compositions().stream()
                .collect(Collectors.groupingBy(
                        composition -> composition.units().size(),
                        Collectors.filtering(
                                composition -> Long.bitCount(composition.types()) == 1, Collectors.counting())));
        long most = Collections.max(typesBySize.values());
        List<Composition> open = train.compositions().stream()
                .dropWhile(composition ->
                        typesBySize.getOrDefault(composition.units().size(), 0L) < most)
                .toList();
        return TrainOption.of(train.run(), train.mostUnits() > 1, open);
    }

    private Map<TrainRun, Integer> sizes(List<TrainOption> options, List<IndexedType> types) {
        UnitNetwork graph = new UnitNetwork(trains, options, types, false, false);
        int[] units = new RangeCirculation(
                        graph, types.get(0).worthKm(), trains.network().period().perDay(1), stop)
                .units(stop);
        Map<TrainRun, Integer> sizes = new LinkedHashMap<>();
        for (int option = 0; option < units.length; option++) {
            sizes.put(options.get(option).dated(), units[option]);
        }
        return sizes;
    }
}
