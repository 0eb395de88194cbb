package org.jiaolu.diagram.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Section;
import org.jiaolu.line.SectionGraph;
import org.jiaolu.line.Track;

/**
 * The distance axis. The longest route makes the first band, and each branch or loop that leaves it makes a band below,
 * which repeats the junction. Stations are spaced by running time, so that the lines of trains run straight.
 */
final class StationAxis {
    /** Room between bands and around them, for turnback links. */
    static final double MARGIN = 34;

    private static final double LEAST_SPACING = 15;

    /** A station's line across the diagram. It is major where trains end, or lines meet. */
    record Level(String station, double y, boolean major) {}

    private final List<Level> levels = new ArrayList<>();
    private final Map<Track, double[]> heights = new HashMap<>();
    private final double bottom;

    /** Fits between the two heights, unless there are so many stations that it must run on below. */
    StationAxis(SectionGraph network, List<LineTrain> trains, double top, double wantedBottom) {
        List<List<Track>> bands = bands(network, trains);
        List<Track> all = bands.stream().flatMap(List::stream).toList();
        double room = wantedBottom - top - 2 * MARGIN * bands.size();
        double spare = Math.max(0, room - LEAST_SPACING * all.size());
        double seconds = all.stream().mapToInt(network::seconds).sum();
        boolean inProportion = all.stream().allMatch(track -> room * network.seconds(track) / seconds >= LEAST_SPACING);
        Set<String> termini = new HashSet<>();
        trains.forEach(train -> termini.addAll(List.of(train.from(), train.to())));
        double y = top;
        for (List<Track> band : bands) {
            y += MARGIN;
            levels.add(new Level(band.get(0).from(), y, true));
            for (Track track : band) {
                double share = network.seconds(track) / seconds;
                double below = y + (inProportion ? room * share : LEAST_SPACING + spare * share);
                heights.put(track, new double[] {y, below});
                heights.put(track.reversed(), new double[] {below, y});
                boolean major = termini.contains(track.to())
                        || network.neighbours(track.to()).size() != 2;
                levels.add(new Level(track.to(), below, major));
                y = below;
            }
            y += MARGIN;
        }
        bottom = y;
    }

    private static List<List<Track>> bands(SectionGraph network, List<LineTrain> trains) {
        List<List<String>> ways = trains.stream()
                .sorted(Comparator.comparing(LineTrain::isEmptyRun)
                        .thenComparing(train -> train.direction() == Direction.UP)
                        .thenComparingInt(train -> -train.stops().size())
                        .thenComparingInt(train -> train.departure() - train.arrival()))
                .map(LineTrain::stations)
                .distinct()
                .toList();
        List<List<Track>> bands = new ArrayList<>();
        Set<Section> placed = new HashSet<>();
        for (List<String> way : ways) {
            for (Track track : Track.along(way)) {
                if (placed.add(network.section(track))) {
                    extend(bands, track);
                }
            }
        }
        return bands;
    }

    /** Carries on the last band at either end, as with routes that meet end to end, or the rest of a loop. */
    private static void extend(List<List<Track>> bands, Track track) {
        List<Track> last = bands.isEmpty() ? List.of() : bands.get(bands.size() - 1);
        if (!last.isEmpty() && last.get(last.size() - 1).to().equals(track.from())) {
            last.add(track);
        } else if (!last.isEmpty() && last.get(0).from().equals(track.to())) {
            last.add(0, track);
        } else {
            bands.add(new ArrayList<>(List.of(track)));
        }
    }

    List<Level> levels() {
        return levels;
    }

    double bottom() {
        return bottom;
    }

    double start(Track track) {
        return Objects.requireNonNull(heights.get(track))[0];
    }

    double end(Track track) {
        return Objects.requireNonNull(heights.get(track))[1];
    }
}
