package org.jiaolu.line.demand;

import java.util.List;
import org.jiaolu.line.Line;
import org.jiaolu.line.Obstacle;
import org.jiaolu.line.Period;
import org.jiaolu.line.demand.Demand.Hour;

/**
 * What the demand calls for. The comparisons are empty where running times are unknown.
 *
 * @param line the routes and their trains, ready for a timetable
 * @param obstacles what forbids that service
 * @param consists compared over the whole day
 * @param routes compared in the peak hour; of the nested ones, the first has the best short-turn section
 * @param patterns compared in the peak hour
 */
public record ServicePlan(
        Demand demand,
        Loads loads,
        List<HourPlan> hours,
        Line line,
        List<Obstacle> obstacles,
        List<Option> consists,
        List<Option> routes,
        List<Option> patterns,
        List<Overtaking> overtakings) {

    /**
     * One hour in the busiest section.
     *
     * @param exactTrains load ÷ (train capacity × load factor)
     * @param trainsForLoad that, rounded
     * @param trainsForService the fewest that keep the longest headway
     * @param trains of all routes together, each way
     */
    public record HourPlan(
            Hour hour,
            double load,
            double loadFactor,
            double exactTrains,
            int trainsForLoad,
            int trainsForService,
            int trains,
            Period period) {

        /** Half a second rounds up. */
        public int headwaySeconds() {
            return (int) Math.round(hour.seconds() / (double) trains);
        }
    }

    public double busiestLoad() {
        return loads.on(loads.busiest());
    }
}
