package org.jiaolu.line;

import java.util.ArrayList;
import java.util.List;

/** One direction of a section. */
public record Track(String from, String to) {
    /** The tracks that join these stations in turn. */
    public static List<Track> along(List<String> stations) {
        List<Track> tracks = new ArrayList<>();
        for (int i = 1; i < stations.size(); i++) {
            tracks.add(new Track(stations.get(i - 1), stations.get(i)));
        }
        return tracks;
    }

    public Track reversed() {
        return new Track(to, from);
    }

    @Override
    public String toString() {
        return from + "–" + to;
    }
}
