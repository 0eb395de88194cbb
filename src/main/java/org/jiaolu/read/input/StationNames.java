package org.jiaolu.read.input;

import static org.jiaolu.read.layout.StationSpelling.bare;
import static org.jiaolu.read.layout.StationSpelling.withoutYard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Words;
import org.jiaolu.model.Station;
import org.jiaolu.read.layout.StationSpelling;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Text;

/**
 * Gives each station one name. Aliases, case, spaces, a yard, and 站, "station" or 发 beside the bare name make no other
 * station. Any other difference does, and so does a row of its own in the stations table.
 */
final class StationNames {
    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> changed = new LinkedHashMap<>();

    /**
     * Settles the names.
     *
     * @param settled names that stay as they are
     * @param written names as timetables have them, in order
     */
    StationNames(List<Station> listed, Collection<String> settled, Collection<String> written) {
        settled.forEach(name -> exact.put(name, name));
        listed.forEach(station -> exact.put(station.name(), station.name()));
        listed.forEach(station -> station.aliases().forEach(alias -> exact.put(alias, station.name())));
        for (Station station : listed) {
            byKey.putIfAbsent(key(station.name()), station.name());
            station.aliases().forEach(alias -> byKey.putIfAbsent(key(alias), station.name()));
        }
        settled.forEach(name -> byKey.putIfAbsent(key(name), name));
        List.copyOf(byKey.values()).forEach(name -> byKey.putIfAbsent(key(bare(name)), name));
        List<String> yardless =
                written.stream().map(StationSpelling::withoutYard).toList();
        yardless.stream().filter(name -> bare(name).equals(name)).forEach(name -> byKey.putIfAbsent(key(name), name));
        yardless.forEach(name -> byKey.putIfAbsent(key(bare(name)), name));
    }

    private static String key(String name) {
        return Words.plain(name).replace(" ", "");
    }

    String of(String written) {
        String name = exact.computeIfAbsent(
                written,
                unused ->
                        byKey.getOrDefault(key(written), byKey.getOrDefault(key(bare(withoutYard(written))), written)));
        if (!name.equals(written)) {
            changed.put(written, name);
        }
        return name;
    }

    /** A line that lists the names that were taken for others; none where there are none. */
    List<Text> account() {
        List<String> pairs = new ArrayList<>();
        changed.forEach((written, name) -> pairs.add(written + " → " + name));
        return pairs.isEmpty()
                ? List.of()
                : List.of(Text.of("Taken as one station: {0}", "视为同一车站：{0}", HiddenData.some(pairs)));
    }
}
