package org.jiaolu.line;

import java.util.List;

/** The times that all trains of one route and direction keep, counted from their departure. Compared by identity. */
public final class Course {
    private final String route;
    private final Direction direction;
    private final List<Stop> stops;
    private final List<Track> tracks;

    Course(String route, Direction direction, List<Stop> stops) {
        this.route = route;
        this.direction = direction;
        this.stops = List.copyOf(stops);
        tracks = List.copyOf(Track.along(stops.stream().map(Stop::station).toList()));
    }

    /** Empty for a run to or from a depot. */
    public String route() {
        return route;
    }

    public Direction direction() {
        return direction;
    }

    public List<Stop> stops() {
        return stops;
    }

    /** Track {@code i} leads from stop {@code i} to the next. */
    public List<Track> tracks() {
        return tracks;
    }

    public Track firstTrack() {
        return tracks.get(0);
    }

    public int seconds() {
        return stops.get(stops.size() - 1).arrival();
    }

    /** When it enters a track that it uses. */
    public int enters(Track track) {
        return stops.get(tracks.indexOf(track)).departure();
    }

    public List<Stop> leavingAt(int departure) {
        return stops.stream().map(stop -> stop.shifted(departure)).toList();
    }
}
