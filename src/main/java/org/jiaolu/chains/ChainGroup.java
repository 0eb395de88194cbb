package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/**
 * Chains that share coupled trains, and so must be of one type. Where types couple, each chain is a group of its own.
 *
 * @param options for each type worth trying, the best placement of each chain on its own; the best type first
 */
record ChainGroup(List<Chain> chains, List<List<Placement>> options) {

    static List<ChainGroup> of(Scenario scenario, List<Chain> chains) {
        UnionFind<Integer> coupled =
                new UnionFind<>(IntStream.range(0, chains.size()).boxed().collect(Collectors.toSet()));
        Map<TrainRun, Integer> firstChain = new HashMap<>();
        for (int i = 0; i < chains.size(); i++) {
            for (TrainRun run : chains.get(i).runs()) {
                Integer other = firstChain.putIfAbsent(run, i);
                if (other != null
                        && scenario.formations().mostUnits(run.train()) > 1
                        && !scenario.formations().mixesTypes()) {
                    coupled.union(other, i);
                }
            }
        }
        Map<Integer, List<Chain>> groups = new LinkedHashMap<>();
        for (int i = 0; i < chains.size(); i++) {
            groups.computeIfAbsent(coupled.find(i), unused -> new ArrayList<>()).add(chains.get(i));
        }
        return groups.values().stream().map(group -> placed(scenario, group)).toList();
    }

    private static ChainGroup placed(Scenario scenario, List<Chain> chains) {
        List<List<Placement>> options = new ArrayList<>();
        for (String type : types(
                scenario,
                chains.stream().flatMap(chain -> chain.legs().stream()).toList())) {
            options.add(chains.stream()
                    .map(chain -> InspectionGraph.best(scenario, chain, type))
                    .toList());
        }
        options.sort(Comparator.<List<Placement>>comparingInt(
                        option -> option.stream().mapToInt(Placement::broken).sum())
                .thenComparingDouble(
                        option -> scenario.unitWorthKm(option.get(0).type()))
                .thenComparingInt(option ->
                        option.stream().mapToInt(one -> one.cuts().size()).sum()));
        return new ChainGroup(chains, options);
    }

    /** The types that every train allows; failing that, those that any does. */
    static List<@Nullable String> types(Scenario scenario, List<Leg> legs) {
        if (scenario.typeNames().isEmpty()) {
            return Collections.singletonList(null);
        }
        List<Train> trains = legs.stream()
                .map(Leg::train)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<@Nullable String> byAll = new ArrayList<>();
        List<@Nullable String> byAny = new ArrayList<>();
        for (String type : scenario.typeNames()) {
            if (trains.stream().allMatch(train -> train.allows(type))) {
                byAll.add(type);
            } else if (trains.stream().anyMatch(train -> train.types().contains(type))) {
                byAny.add(type);
            }
        }
        return byAll.isEmpty() ? byAny : byAll;
    }

    List<Circuit> circuits(List<Placement> placements) {
        return IntStream.range(0, chains.size())
                .mapToObj(i -> chains.get(i)
                        .circuit(placements.get(i).type(), placements.get(i).cuts()))
                .toList();
    }
}
