package org.jiaolu.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The stretch that trains work to and fro, or round and round.
 *
 * @param stations every station on the way, in the down direction
 * @param passes those at which its trains do not stop
 */
public record Route(String name, List<String> stations, List<String> passes) {
    public Route {
        stations = List.copyOf(stations);
        passes = List.copyOf(passes);
    }

    public Route(String name, List<String> stations) {
        this(name, stations, List.of());
    }

    public String from() {
        return stations.get(0);
    }

    public String to() {
        return stations.get(stations.size() - 1);
    }

    public List<String> stations(Direction direction) {
        List<String> inOrder = new ArrayList<>(stations);
        if (direction == Direction.UP) {
            Collections.reverse(inOrder);
        }
        return inOrder;
    }

    /** Whether a unit ends where it began and can carry on without reversing. */
    public boolean isLoop() {
        return from().equals(to()) && !stations.get(1).equals(stations.get(stations.size() - 2));
    }

    public boolean uses(Track track) {
        List<Track> tracks = Track.along(stations);
        return tracks.contains(track) || tracks.contains(track.reversed());
    }

    /** Whether the other route covers all of this one, and more. */
    public boolean liesWithin(Route other) {
        return stations.size() < other.stations.size()
                && Track.along(stations).stream().allMatch(other::uses);
    }
}
