package org.jiaolu.line.demand;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jiaolu.line.Direction;
import org.jiaolu.line.SectionGraph;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.Demand.Flow;

/** The demand matrix laid on the network, each passenger by the quickest way. */
public final class Loads {
    private record Platform(String station, Direction direction) {}

    private final SectionGraph network;
    private final Map<Track, Double> onTrack = new HashMap<>();
    private final Map<Platform, Double> boarding = new HashMap<>();
    private final Map<Platform, Double> alighting = new HashMap<>();

    Loads(SectionGraph network, List<Flow> flows) {
        this.network = network;
        for (Flow flow : flows) {
            List<Track> way = Track.along(network.way(flow.from(), flow.to()).orElseThrow());
            way.forEach(track -> onTrack.merge(track, flow.passengers(), Double::sum));
            boarding.merge(new Platform(flow.from(), network.direction(way.get(0))), flow.passengers(), Double::sum);
            alighting.merge(
                    new Platform(flow.to(), network.direction(way.get(way.size() - 1))),
                    flow.passengers(),
                    Double::sum);
        }
    }

    public double on(Track track) {
        return onTrack.getOrDefault(track, 0.0);
    }

    public double boarding(String station, Direction direction) {
        return boarding.getOrDefault(new Platform(station, direction), 0.0);
    }

    public double alighting(String station, Direction direction) {
        return alighting.getOrDefault(new Platform(station, direction), 0.0);
    }

    /** All who get on or off there. */
    public double using(String station) {
        return Stream.of(Direction.values())
                .mapToDouble(direction -> boarding(station, direction) + alighting(station, direction))
                .sum();
    }

    public Track busiest() {
        return network.sections().stream()
                .map(section -> new Track(section.from(), section.to()))
                .flatMap(track -> Stream.of(track, track.reversed()))
                .max(Comparator.comparingDouble(this::on))
                .orElseThrow();
    }
}
