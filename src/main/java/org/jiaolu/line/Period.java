package org.jiaolu.line;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jiaolu.text.Times;

/**
 * A part of the day with one level of service.
 *
 * @param start seconds from 00:00
 * @param end the first second that is no longer part of it
 * @param pairs by route, the trains each way
 */
public record Period(int start, int end, Map<String, Integer> pairs) {
    public Period {
        pairs = Collections.unmodifiableMap(new LinkedHashMap<>(pairs));
    }

    public int seconds() {
        return end - start;
    }

    public int pairs(String route) {
        return pairs.getOrDefault(route, 0);
    }

    public boolean holds(int time) {
        return time >= start && time < end;
    }

    @Override
    public String toString() {
        return Times.clock(start) + "–" + Times.clock(end);
    }
}
