package org.jiaolu.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A depot, gathered from its rows of the {@code depots} table.
 *
 * @param accessSeconds for each station that it serves, the time each way
 * @param types the types that it maintains; empty for all
 * @param level1PerNight null for no limit
 * @param level2PerNight null for no limit
 */
public record Depot(
        String name,
        Map<String, Integer> accessSeconds,
        List<String> types,
        @Nullable Integer level1PerNight,
        @Nullable Integer level2PerNight) {

    public Depot {
        accessSeconds = Collections.unmodifiableMap(new LinkedHashMap<>(accessSeconds));
        types = List.copyOf(types);
    }

    public boolean serves(String station) {
        return accessSeconds.containsKey(station);
    }

    /** The time each way to a station that it serves; zero for any other. */
    public int access(String station) {
        return accessSeconds.getOrDefault(station, 0);
    }

    public boolean maintains(@Nullable String type) {
        return types.isEmpty() || (type != null && types.contains(type));
    }
}
