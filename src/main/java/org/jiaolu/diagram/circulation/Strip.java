package org.jiaolu.diagram.circulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;

/**
 * As much of one rotation as fits across a page.
 *
 * @param index which of the rotation's strips it is, counted from 0
 * @param legs the positions in the rotation of the legs that it shows, wholly or in part
 * @param stations from top to bottom
 */
record Strip(RotationFigures figures, int index, List<Integer> legs, List<String> stations) {
    static final double CAPTION = 17;
    /** Above the first station's line and below the last, for brackets and times. */
    static final double MARGIN = 17;

    private static final double TWO_STATION_GAP = 50;
    private static final double LEAST_GAP = 34;
    private static final double MOST_DEPTH = Drawing.PAGE_HEIGHT - DiagramPage.FRAME_HEIGHT - CAPTION - 2 * MARGIN - 1;

    /** Days on which the unit only stands get no strip. */
    static List<Strip> of(DiagramContext context, RotationFigures figures, TimeScale scale) {
        List<Leg> legs = figures.rotation().legs();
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
                figures,
                index,
                positions,
                context.stations().along(positions.stream().map(legs::get).toList()))));
        return strips;
    }

    Rotation rotation() {
        return figures.rotation();
    }

    double height() {
        return CAPTION + 2 * MARGIN + gap() * Math.max(1, stations.size() - 1);
    }

    /** How far a station's line lies below the top of the strip. */
    double depth(String station) {
        return CAPTION + MARGIN + gap() * stations.indexOf(station);
    }

    double gap() {
        return stations.size() <= 2 ? TWO_STATION_GAP : Math.min(LEAST_GAP, MOST_DEPTH / (stations.size() - 1));
    }
}
