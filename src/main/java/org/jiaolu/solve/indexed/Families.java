package org.jiaolu.solve.indexed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Numbers the types, and groups those that can stand in for each other. */
final class Families {
    private Families() {}

    static List<IndexedType> of(Scenario scenario) {
        List<String> names = scenario.typeNames();
        if (names.isEmpty()) {
            return List.of(new IndexedType(
                    0, null, 0, 1, scenario.limits(null), IndexedScenario.UNLIMITED, scenario.unitWorthKm(null)));
        }
        UnionFind<String> related = new UnionFind<>(new LinkedHashSet<>(names));
        scenario.trains().stream().map(Train::types).distinct().forEach(listed -> {
            List<String> choice = listed.isEmpty() ? names : listed;
            choice.forEach(name -> related.union(choice.get(0), name));
        });
        List<IndexedType> types = new ArrayList<>();
        Map<Integer, Integer> members = new HashMap<>();
        for (String name : names) {
            int family = names.indexOf(related.find(name));
            int position = members.merge(family, 1, Integer::sum) - 1;
            if (position == Long.SIZE) {
                throw new BadInputException(
                        Place.NOWHERE,
                        name,
                        Text.of("Trains choose among more than {0} types.", "车次可选的车型超过 {0} 种。", Long.SIZE),
                        Text.of(
                                "Give each train its type, or give types that can stand in for each other one name.",
                                "请为每个车次指定车型，或将可互换的车型合并为同一名称。"));
            }
            int fleet = scenario.fleet(name).orElse(IndexedScenario.UNLIMITED);
            types.add(new IndexedType(
                    types.size(),
                    name,
                    family,
                    1L << position,
                    scenario.limits(name),
                    fleet,
                    scenario.unitWorthKm(name)));
        }
        return types;
    }
}
