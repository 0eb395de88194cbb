package org.jiaolu.read.gtfs;

/** A point on the earth, in degrees; NaN where it is not known, and so is then every distance from it. */
record Position(double latitude, double longitude) {
    private static final double EARTH_RADIUS_KM = 6371.0088;
    private static final Position UNKNOWN = new Position(Double.NaN, Double.NaN);

    /** Feeds write 0, 0 for a place that they do not know. */
    static Position of(double latitude, double longitude) {
        boolean real = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude != 0 || longitude != 0);
        return real ? new Position(latitude, longitude) : UNKNOWN;
    }

    boolean known() {
        return !Double.isNaN(latitude);
    }

    /** Along the great circle. */
    double kmTo(Position other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    /** The angle here between the ways to two other points, from 0 to 180. */
    double degreesBetween(Position one, Position other) {
        double a = kmTo(one);
        double b = kmTo(other);
        double across = one.kmTo(other);
        return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, (a * a + b * b - across * across) / (2 * a * b)))));
    }

    /** The point nearest to this one on a short straight line: its share of the way along, and how far off it is. */
    Foot footOn(Position from, Position to) {
        double squeeze = Math.cos(Math.toRadians(latitude));
        double lineEast = (to.longitude - from.longitude) * squeeze;
        double lineNorth = to.latitude - from.latitude;
        double east = (longitude - from.longitude) * squeeze;
        double north = latitude - from.latitude;
        double square = lineEast * lineEast + lineNorth * lineNorth;
        double share = square == 0 ? 0 : Math.max(0, Math.min(1, (east * lineEast + north * lineNorth) / square));
        east -= share * lineEast;
        north -= share * lineNorth;
        return new Foot(share, EARTH_RADIUS_KM * Math.toRadians(Math.sqrt(east * east + north * north)));
    }

    record Foot(double share, double offKm) {}
}
