package org.jiaolu.diagram.circulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.report.RotationPattern;

/**
 * As much of one rotation as fits across a page.
 *
 * @param index which of the rotation's strips it is, counted from 0
 * @param legs the positions in the rotation of the legs that it shows, wholly or in part
 * @param stations from top to bottom
 * @param namesDays whether it has a line for the weekdays of each of its days
 * @param mostDepth what a page leaves between its first station and its last
 */
record Strip(
        RotationPattern pattern,
        int index,
        List<Integer> legs,
        List<String> stations,
        boolean namesDays,
        double mostDepth) {
    static final double CAPTION = 17;
    /** Above the first station's line and below the last, for brackets and times. */
    static final double MARGIN = 17;

    private static final double TWO_STATION_GAP = 50;
    private static final double LEAST_GAP = 34;
    static final double DAY_NAMES = 13;

    /** Days on which the unit only stands get no strip. */
    static List<Strip> of(DiagramContext context, RotationPattern pattern, TimeScale scale) {
        List<Leg> legs = pattern.rotation().legs();
        boolean namesDays = context.isWeek() && pattern.rotation().last().day() > 1;
        double mostDepth = context.size().height() - DiagramPage.FRAME_HEIGHT - CAPTION - DAY_NAMES - 2 * MARGIN - 1;
        Map<Integer, List<Integer>> shown = new TreeMap<>();
        for (int position = 0; position < legs.size(); position++) {
            Leg leg = legs.get(position);
            int first = scale.strip(leg.start());
            for (int strip = first; strip <= Math.max(first, scale.strip(leg.end() - 1)); strip++) {
                shown.computeIfAbsent(strip, unused -> new ArrayList<>()).add(position);
            }
        }
        List<Strip> strips = new ArrayList<>();
        shown.forEach((index, positions) -> strips.add(new Strip(
                pattern,
                index,
                positions,
                context.stations().along(positions.stream().map(legs::get).toList()),
                namesDays,
                mostDepth)));
        return strips;
    }

    Rotation rotation() {
        return pattern.rotation();
    }

    double height() {
        return heading() + 2 * MARGIN + gap() * Math.max(1, stations.size() - 1);
    }

    /** How far a station's line lies below the top of the strip. */
    double depth(String station) {
        return heading() + MARGIN + gap() * stations.indexOf(station);
    }

    private double heading() {
        return CAPTION + (namesDays ? DAY_NAMES : 0);
    }

    double gap() {
        return stations.size() <= 2 ? TWO_STATION_GAP : Math.min(LEAST_GAP, mostDepth / (stations.size() - 1));
    }
}
