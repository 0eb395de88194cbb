package org.jiaolu.solve.indexed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Formations;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitBuild;
import org.jspecify.annotations.Nullable;

/** Lists the compositions that a train of so many units may have: types that it allows, that couple, and that fit. */
public final class Compositions {
    /** Eight units of six types that all couple make 1,287. Beyond this many, further mixtures are left out. */
    private static final int MOST = 2000;

    /**
     * @param listed those of one type first, and otherwise the cheapest first; never empty
     * @param types a bit for each type that may work the train
     */
    record Options(List<Composition> listed, long types) {}

    private record Demand(List<String> types, int units, FormationNeeds needs) {}

    private final Formations formations;
    private final List<IndexedType> types;
    private final Map<Demand, Options> known = new HashMap<>();

    public Compositions(IndexedScenario network) {
        this(
                network.scenario().formations(),
                IntStream.range(0, network.typeCount()).mapToObj(network::type).toList());
    }

    Compositions(Formations formations, List<IndexedType> types) {
        this.formations = formations;
        this.types = types;
    }

    /** Where none fits, the train gets those of one type, and the judge will say what they lack. */
    Options of(Train train, int units) {
        return known.computeIfAbsent(new Demand(train.types(), units, train.needs()), unused -> list(train, units));
    }

    /** Those of every size that the train may have, the smallest first. None where nothing seats it within its cars. */
    public List<Composition> fitting(Train train) {
        return IntStream.rangeClosed(train.units(), formations.mostUnits(train))
                .mapToObj(units -> of(train, units).listed())
                .filter(listed -> fits(train.needs(), listed.get(0).units()))
                .flatMap(List::stream)
                .toList();
    }

    /** For a train that nothing fits: the most units of one type that keep within its cars, or else the least. */
    public List<Composition> nearest(Train train) {
        FormationNeeds cars = new FormationNeeds(null, null, null, train.needs().maxCars());
        for (int units = formations.mostUnits(train); units > train.units(); units--) {
            List<Composition> within = of(train, units).listed().stream()
                    .filter(composition -> fits(cars, composition.units()))
                    .toList();
            if (!within.isEmpty()) {
                return within;
            }
        }
        return of(train, train.units()).listed();
    }

    /** Whether no mixture was left out of any list so far. */
    public boolean complete() {
        return known.values().stream().allMatch(options -> options.listed().size() < MOST);
    }

    private Options list(Train train, int units) {
        List<IndexedType> allowed =
                types.stream().filter(type -> train.allows(type.name())).toList();
        List<Composition> alike = allowed.stream()
                .map(type -> new Composition(Collections.nCopies(units, type)))
                .sorted(Comparator.comparingDouble(Composition::worthKm))
                .toList();
        List<Composition> mixed = new ArrayList<>();
        addMixed(train, units, allowed, new ArrayList<>(), mixed);
        mixed.sort(Comparator.comparingDouble(Composition::worthKm));
        List<Composition> fitting = new ArrayList<>(alike);
        fitting.removeIf(composition -> !fits(train.needs(), composition.units()));
        fitting.addAll(mixed);
        List<Composition> listed = fitting.isEmpty() ? alike : fitting;
        return new Options(listed, typesOf(mixed.size() < MOST ? listed : alike));
    }

    private static long typesOf(List<Composition> compositions) {
        return compositions.stream().mapToLong(Composition::types).reduce(0, (a, b) -> a | b);
    }

    private void addMixed(
            Train train, int units, List<IndexedType> open, List<IndexedType> chosen, List<Composition> found) {
        if (chosen.size() == units) {
            if (chosen.get(0).id() != chosen.get(units - 1).id() && fits(train.needs(), chosen)) {
                found.add(new Composition(List.copyOf(chosen)));
            }
            return;
        }
        for (int i = 0; i < open.size() && found.size() < MOST; i++) {
            IndexedType type = open.get(i);
            List<IndexedType> partners = open.subList(i, open.size()).stream()
                    .filter(other -> formations.couple(type.name(), other.name()))
                    .toList();
            chosen.add(type);
            addMixed(train, units, partners, chosen, found);
            chosen.remove(chosen.size() - 1);
        }
    }

    private boolean fits(FormationNeeds needs, List<IndexedType> units) {
        boolean seated = !formations.seatsCount()
                || ((needs.seats() == null || total(units, UnitBuild::seats) >= needs.seats())
                        && (needs.seatsFirst() == null || total(units, UnitBuild::seatsFirst) >= needs.seatsFirst()));
        return seated && (needs.maxCars() == null || total(units, UnitBuild::cars) <= needs.maxCars());
    }

    private int total(List<IndexedType> units, Function<UnitBuild, @Nullable Integer> figure) {
        List<@Nullable String> names = new ArrayList<>();
        units.forEach(unit -> names.add(unit.name()));
        return formations.total(names, figure);
    }
}
