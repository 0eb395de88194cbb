package org.jiaolu.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.line.Turnback.Layout;
import org.jiaolu.model.Depot;

/**
 * What is built, and the rules for running on it.
 *
 * @param dwellSeconds for the stations that have a dwell of their own
 * @param depots empty where units may come and go at any terminus
 */
public record Railway(
        SectionGraph network,
        Map<String, Integer> dwellSeconds,
        List<Turnback> turnbacks,
        List<Depot> depots,
        LineRules rules) {

    public Railway {
        dwellSeconds = Collections.unmodifiableMap(new LinkedHashMap<>(dwellSeconds));
        turnbacks = List.copyOf(turnbacks);
        depots = List.copyOf(depots);
    }

    public Railway with(LineRules newRules) {
        return new Railway(network, dwellSeconds, turnbacks, depots, newRules);
    }

    /** Without its buffer. */
    public int dwell(String station) {
        return dwellSeconds.getOrDefault(station, rules.whole(LineRule.DWELL_SECONDS));
    }

    public Course course(Route route, Direction direction) {
        return new Course(route.name(), direction, stops(route.stations(direction), route.passes()));
    }

    /** An empty run keeps the times of an all-stop train, so that it fits between two of them. */
    public Course emptyRun(List<String> stations) {
        return new Course(
                "", network.direction(new Track(stations.get(0), stations.get(1))), stops(stations, List.of()));
    }

    private List<Stop> stops(List<String> stations, List<String> passes) {
        double stretch = 1 + rules.number(LineRule.RUNNING_BUFFER_PERCENT) / 100;
        int loss = rules.whole(LineRule.STOP_LOSS_SECONDS);
        List<Stop> stops = new ArrayList<>(List.of(new Stop(stations.get(0), 0, 0, false)));
        for (Track track : Track.along(stations)) {
            Stop before = stops.get(stops.size() - 1);
            boolean passing = passes.contains(track.to());
            int saved = (before.passes() ? loss / 2 : 0) + (passing ? loss - loss / 2 : 0);
            int arrival =
                    before.departure() + (int) Math.ceil(Math.max(1, network.seconds(track) - saved) * stretch - 1e-7);
            boolean waits = !passing && stops.size() < stations.size() - 1;
            int dwell = waits ? dwell(track.to()) + rules.whole(LineRule.DWELL_BUFFER_SECONDS) : 0;
            stops.add(new Stop(track.to(), arrival, arrival + dwell, passing));
        }
        return stops;
    }

    /** Where the trains of a route and direction end. */
    public Terminal destination(Route route, Direction direction) {
        List<Track> tracks = Track.along(route.stations(direction));
        Track in = tracks.get(tracks.size() - 1);
        return terminal(route, in, route.isLoop() ? tracks.get(0) : in.reversed());
    }

    /** Where they start. */
    public Terminal origin(Route route, Direction direction) {
        Track out = Track.along(route.stations(direction)).get(0);
        return route.isLoop() ? destination(route, direction) : terminal(route, out.reversed(), out);
    }

    private Terminal terminal(Route route, Track in, Track out) {
        Turnback row = turnbacks.stream()
                .filter(turnback -> turnback.station().equals(in.to()))
                .filter(turnback ->
                        turnback.routes().isEmpty() || turnback.routes().contains(route.name()))
                .min(Comparator.comparing(turnback -> turnback.routes().isEmpty()))
                .orElseGet(() -> new Turnback(in.to(), List.of(), Layout.BEFORE, null, null, null, null));
        int dwell = platformDwell(row);
        int usual = route.isLoop() ? dwell : rules.whole(LineRule.TURNBACK_SECONDS);
        int least = Math.max(
                Optional.ofNullable(row.seconds()).orElse(usual), row.layout() == Layout.BEHIND ? 2 * dwell : dwell);
        return new Terminal(in, out, row, least + rules.whole(LineRule.TURNBACK_BUFFER_SECONDS), dwell, clear(row));
    }

    private int platformDwell(Turnback row) {
        return Optional.ofNullable(row.dwellSeconds()).orElse(dwell(row.station()));
    }

    private int clear(Turnback row) {
        return Optional.ofNullable(row.clearSeconds()).orElse(rules.whole(LineRule.CLEAR_SECONDS));
    }

    /**
     * The least time between two trains that arrive at this station by one track, or leave by one. Where units turn
     * behind it, they share one platform each way, which each holds for its dwell and the time to clear it.
     */
    public int headwaySeconds(String station) {
        int least = rules.headwaySeconds();
        for (Turnback row : turnbacks) {
            if (row.layout() == Layout.BEHIND && row.station().equals(station)) {
                least = Math.max(least, platformDwell(row) + clear(row));
            }
        }
        return least;
    }

    /** Whether units can leave the line here. */
    public boolean reachesDepot(String station) {
        return depots.isEmpty() || depots.stream().anyMatch(depot -> depot.serves(station));
    }

    /** The depot that is quickest to reach from this station, of those that serve it. */
    public Optional<Depot> depotAt(String station) {
        return depots.stream()
                .filter(depot -> depot.serves(station))
                .min(Comparator.comparingInt(depot -> depot.access(station)));
    }

    /** Out and back with the least turnbacks; for a loop, once round each way. */
    public int cycleSeconds(Route route) {
        int seconds = 0;
        for (Direction direction : Direction.values()) {
            seconds += course(route, direction).seconds()
                    + destination(route, direction).turnSeconds();
        }
        return seconds;
    }

    /** ⌈cycle ÷ headway⌉ for one route; the two directions of a loop each need their own units. */
    public int unitsEstimate(Route route, double headwaySeconds) {
        if (!route.isLoop()) {
            return (int) Math.ceil(cycleSeconds(route) / headwaySeconds - 1e-9);
        }
        int units = 0;
        for (Direction direction : Direction.values()) {
            int round = course(route, direction).seconds()
                    + destination(route, direction).turnSeconds();
            units += (int) Math.ceil(round / headwaySeconds - 1e-9);
        }
        return units;
    }
}
