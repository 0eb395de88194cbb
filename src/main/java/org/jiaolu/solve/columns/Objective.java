package org.jiaolu.solve.columns;

import java.math.BigInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jiaolu.network.EmptyPaths;

/**
 * What the program minimises, summed over the period. Empty km always count.
 *
 * @param perUnit for each type
 * @param scale about what one day of a unit's work is worth, which sizes the solver's steps
 * @param step every plan's value is a multiple of this; zero where none is known
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Objective(double[] perUnit, double perRotation, double scale, double step) {
    /** Steps are sought among thousandths of a km. */
    private static final double FINEST = 1000;

    /** A bound is lowered by this share of itself, for the errors of floating point. */
    private static final double ROUNDING = 1e-9;

    /** The plan's cost, times the days of the period. */
    static Objective cost(Trips trips) {
        double[] perUnit = IntStream.range(0, trips.typeCount())
                .mapToDouble(type -> trips.worthKm(type) * trips.days())
                .toArray();
        double worth = IntStream.range(0, trips.typeCount())
                .mapToDouble(trips::worthKm)
                .average()
                .orElse(0);
        double meanKm = IntStream.range(0, trips.count())
                .mapToDouble(trip -> trips.get(trip).km())
                .average()
                .orElse(0);
        DoubleStream emptyKm = IntStream.range(0, trips.stationCount())
                .boxed()
                .flatMap(station -> trips.emptyPaths(0).hopsFrom(station).stream())
                .mapToDouble(EmptyPaths.Hop::km);
        double scale = Math.max(1, trips.hasEmptyRuns() ? Math.max(worth, meanKm / 4) : worth);
        return new Objective(
                perUnit,
                0,
                scale,
                commonStep(
                        DoubleStream.concat(DoubleStream.of(perUnit), emptyKm).toArray()));
    }

    /** For a scenario without empty runs. */
    static Objective inspections(Trips trips) {
        return new Objective(new double[trips.typeCount()], 1, 1, 1);
    }

    private static double commonStep(double[] amounts) {
        BigInteger common = BigInteger.ZERO;
        for (double amount : amounts) {
            long whole = Math.round(amount * FINEST);
            if (Math.abs(amount * FINEST - whole) > ROUNDING) {
                return 0;
            }
            common = common.gcd(BigInteger.valueOf(whole));
        }
        return common.doubleValue() / FINEST;
    }

    /** The least value that a plan can have, of those from a bound on. */
    double roundUp(double bound) {
        double safe = bound - ROUNDING * (Math.abs(bound) + FINEST * scale);
        return step == 0 ? safe : Math.ceil(safe / step) * step;
    }
}
