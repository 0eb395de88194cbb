package org.jiaolu.line.demand;

import java.util.List;
import java.util.stream.Collectors;
import org.jiaolu.line.Direction;
import org.jiaolu.line.Obstacle;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * One way to run the line, measured over one hour or several.
 *
 * @param peak the service in the hour that needs most units
 * @param waitSeconds of a mean journey, with the time taken to change trains
 * @param highestLoad passengers ÷ places, on the fullest route and section
 * @param units Σ ⌈cycle ÷ headway⌉, without spares
 * @param cars in the trains of the hour that needs most
 * @param trainKm null where km are unknown
 */
public record Option(
        Text name,
        List<Route> routes,
        Period peak,
        double waitSeconds,
        double rideSeconds,
        double transfersPerJourney,
        double highestLoad,
        int units,
        int cars,
        @Nullable Double trainKm,
        @Nullable Double carKm,
        double trainHours,
        List<Obstacle> obstacles) {

    /** An hour with its trains. */
    record Served(Sizing sizing, Period period) {}

    /** Such as {@code 22 + 22}. */
    public String peakPairs() {
        return routes.stream()
                .map(route -> Integer.toString(peak.pairs(route.name())))
                .collect(Collectors.joining(" + "));
    }

    static Option measure(Text name, Railway railway, List<Route> routes, List<Served> hours) {
        double shares = 0;
        double wait = 0;
        double ride = 0;
        double transfers = 0;
        double highestLoad = 0;
        double trainKm = 0;
        double carKm = 0;
        double trainSeconds = 0;
        int mostUnits = -1;
        int mostCars = 0;
        Period peak = hours.get(0).period;
        for (Served served : hours) {
            Sizing sizing = served.sizing;
            Journeys journeys = sizing.journeys(routes, served.period);
            double share = sizing.hour().share();
            shares += share;
            wait += share * journeys.meanWaitSeconds();
            ride += share * journeys.meanRideSeconds();
            transfers += share * journeys.transfersPerJourney();
            int units = 0;
            for (Route route : routes) {
                int pairs = served.period.pairs(route.name());
                if (pairs > 0) {
                    highestLoad = Math.max(
                            highestLoad, share * journeys.heaviestLoad(route.name()) / pairs / sizing.places());
                    units += railway.unitsEstimate(route, served.period.seconds() / (double) pairs);
                    Double km = railway.network().km(route.stations());
                    double bothWays = km == null ? Double.NaN : 2 * km * pairs;
                    trainKm += bothWays;
                    carKm += bothWays * sizing.cars();
                    for (Direction direction : Direction.values()) {
                        trainSeconds += (double) pairs
                                * railway.course(route, direction).seconds();
                    }
                }
            }
            peak = units > mostUnits ? served.period : peak;
            mostUnits = Math.max(mostUnits, units);
            mostCars = Math.max(mostCars, units * sizing.cars());
        }
        return new Option(
                name,
                routes,
                peak,
                wait / shares,
                ride / shares,
                transfers / shares,
                highestLoad,
                mostUnits,
                mostCars,
                Double.isNaN(trainKm) ? null : Double.valueOf(trainKm),
                Double.isNaN(carKm) ? null : Double.valueOf(carKm),
                trainSeconds / Times.HOUR,
                hours.stream()
                        .flatMap(served -> served.sizing.obstacles(routes, served.period).stream())
                        .toList());
    }
}
