package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Gathers stops into stations. A stop belongs to its parent station. Stops of one name within walking distance are one
 * station; those further apart are told from each other by their ids.
 */
final class Stops {
    private static final double SAME_STATION_KM = 1;
    private static final int MOST_PARENTS = 3;

    /** A platform, or a station without any. */
    record Stop(String station, Position position) {}

    private record Listed(String id, String name, String parent, Position position) {}

    private final Map<String, Listed> listed = new LinkedHashMap<>();
    private final Map<String, List<Listed>> topsByName = new HashMap<>();
    private final Map<String, Stop> resolved = new HashMap<>();

    Stops(Feed feed, Findings findings) {
        feed.table("stops.txt").scan(List.of("stop_id"), row -> {
            String id = row.text("stop_id");
            if (id.isEmpty()) {
                return;
            }
            String name = row.text("stop_name");
            Listed stop = new Listed(
                    id,
                    Words.name(name.isEmpty() ? id : name),
                    row.text("parent_station"),
                    Position.of(row.decimal("stop_lat"), row.decimal("stop_lon")));
            Listed earlier = listed.putIfAbsent(id, stop);
            if (earlier != null
                    && !(earlier.name().equals(stop.name()) && earlier.parent().equals(stop.parent()))) {
                findings.fault(row.listedTwice("stop_id"));
            }
            if (listed.size() > SizeLimits.ROWS) {
                throw feed.tooLarge(Text.of("{0} stops", "{0} 个站点", SizeLimits.ROWS));
            }
        });
        listed.values().stream()
                .filter(stop -> !listed.containsKey(stop.parent()))
                .forEach(top -> topsByName
                        .computeIfAbsent(top.name(), unused -> new ArrayList<>(1))
                        .add(top));
    }

    @Nullable
    Stop find(String id) {
        Listed stop = listed.get(id);
        return stop == null ? null : resolved.computeIfAbsent(id, unused -> resolve(stop));
    }

    private Stop resolve(Listed stop) {
        Listed top = stop;
        for (int level = 0; level < MOST_PARENTS; level++) {
            top = listed.getOrDefault(top.parent(), top);
        }
        Position centre = top.position();
        List<Listed> namesakes = topsByName.getOrDefault(top.name(), List.of());
        Listed first = namesakes.stream()
                .filter(other -> !(other.position().kmTo(centre) > SAME_STATION_KM))
                .findFirst()
                .orElse(top);
        boolean plain = namesakes.isEmpty() || first.equals(namesakes.get(0));
        return new Stop(
                plain ? top.name() : top.name() + " #" + first.id(),
                stop.position().known() ? stop.position() : centre);
    }
}
