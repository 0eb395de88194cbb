package org.jiaolu.line;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the time–distance diagram: a train, or an empty run to or from a depot.
 *
 * @param route empty for an empty run
 * @param next the number of the train that its unit works next; null where the unit goes to the depot
 */
public record LineTrain(
        String number,
        String route,
        Direction direction,
        List<Stop> stops,
        @Nullable String next) {
    public LineTrain {
        stops = List.copyOf(stops);
    }

    public boolean isEmptyRun() {
        return route.isEmpty();
    }

    public String from() {
        return stops.get(0).station();
    }

    public String to() {
        return stops.get(stops.size() - 1).station();
    }

    public int departure() {
        return stops.get(0).departure();
    }

    public int arrival() {
        return stops.get(stops.size() - 1).arrival();
    }

    public List<String> stations() {
        return stops.stream().map(Stop::station).toList();
    }
}
