package org.jiaolu.assess;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A depot or a station on one night.
 *
 * @param night the day of the period on whose evening it begins
 */
public record PlaceNight(String place, int night) {
    /** For each place, the count of its fullest night. */
    static Map<String, Integer> fullest(Map<PlaceNight, Integer> counts) {
        Map<String, Integer> fullest = new LinkedHashMap<>();
        counts.forEach((key, count) -> fullest.merge(key.place(), count, Math::max));
        return fullest;
    }
}
