package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.text.Text;

/** The line on the map that a trip follows, for all or part of its length. */
final class TripShape {
    private static final int MOST_POINTS = 5_000_000;
    private static final double MOST_MEAN_OFF_KM = 0.5;

    private record Point(int sequence, Position position) {}

    private final List<Point> points = new ArrayList<>();

    /** The shapes that are {@code used}, by id. Points that cannot be read are left out. */
    static Map<String, TripShape> read(Feed feed, Set<String> used) {
        Map<String, TripShape> shapes = new HashMap<>();
        int[] count = {0};
        feed.table("shapes.txt").scan(List.of(), row -> {
            if (!row.text("shape_id").isEmpty() && used.contains(row.text("shape_id"))) {
                Point point = new Point(
                        row.whole("shape_pt_sequence"),
                        Position.of(row.decimal("shape_pt_lat"), row.decimal("shape_pt_lon")));
                if (point.sequence() >= 0 && point.position().known()) {
                    shapes.computeIfAbsent(row.text("shape_id"), unused -> new TripShape())
                            .points
                            .add(point);
                }
                if (++count[0] > MOST_POINTS) {
                    throw feed.tooLarge(Text.of("{0} shape points on one date", "单日 {0} 个线形点", MOST_POINTS));
                }
            }
        });
        shapes.values().forEach(shape -> shape.points.sort(Comparator.comparingInt(Point::sequence)));
        return shapes;
    }

    /**
     * The km along the shape from the first stop to the last, or NaN where the stops do not lie along it. Each stop is
     * placed on a piece of the shape, in order, so that the sum of their distances from it is least: a dynamic programme
     * over stops × pieces, which also gets rings and lines that double back right.
     */
    double kmBetween(List<Position> stops) {
        int pieces = points.size() - 1;
        if (pieces < 1) {
            return Double.NaN;
        }
        double[] kmAt = new double[pieces + 1];
        for (int piece = 0; piece < pieces; piece++) {
            kmAt[piece + 1] = kmAt[piece]
                    + points.get(piece).position().kmTo(points.get(piece + 1).position());
        }
        double[] off = new double[pieces];
        double[] startKm = new double[pieces];
        double[] endKm = new double[pieces];
        for (int stop = 0; stop < stops.size(); stop++) {
            double bestOff = Double.POSITIVE_INFINITY;
            double bestStartKm = 0;
            for (int piece = 0; piece < pieces; piece++) {
                if (off[piece] < bestOff) {
                    bestOff = off[piece];
                    bestStartKm = startKm[piece];
                }
                Position.Foot foot = stops.get(stop)
                        .footOn(
                                points.get(piece).position(),
                                points.get(piece + 1).position());
                endKm[piece] = kmAt[piece] + foot.share() * (kmAt[piece + 1] - kmAt[piece]);
                startKm[piece] = stop == 0 ? endKm[piece] : bestStartKm;
                off[piece] = bestOff + foot.offKm();
            }
        }
        int best = 0;
        for (int piece = 1; piece < pieces; piece++) {
            best = off[piece] < off[best] ? piece : best;
        }
        return off[best] <= MOST_MEAN_OFF_KM * stops.size() ? endKm[best] - startKm[best] : Double.NaN;
    }
}
