package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * The km of trips. GTFS leaves the unit of {@code shape_dist_traveled} open, so for each route it is the one that agrees
 * with the map. A trip without usable distances is measured along its shape, or else in straight lines between its stops.
 */
final class Distances {
    /** Track is longer than straight lines between stops. The range stays narrower than a mile is to a km. */
    private static final double LEAST_RATIO = 0.9;

    private static final double MOST_RATIO = 1.44;
    private static final double MOST_TRIP_RATIO = 3;

    private enum Source {
        METRES(0.001, Text.of("shape_dist_traveled in metres", "shape_dist_traveled（米）")),
        KM(1, Text.of("shape_dist_traveled in km", "shape_dist_traveled（公里）")),
        MILES(1.609344, Text.of("shape_dist_traveled in miles", "shape_dist_traveled（英里）")),
        FEET(0.0003048, Text.of("shape_dist_traveled in feet", "shape_dist_traveled（英尺）")),
        SHAPE(Double.NaN, Text.of("measured along the shapes", "沿线形量取")),
        STOPS(Double.NaN, Text.of("straight lines between stops, which fall short of the track", "按站间直线量取，短于实际线路")),
        NONE(Double.NaN, Text.of("unknown", "未知"));

        final double kmEach;
        final Text label;

        Source(double kmEach, Text label) {
            this.kmEach = kmEach;
            this.label = label;
        }
    }

    private record Measure(double km, Source source) {}

    private record Course(String shape, List<Position> stops) {}

    private final Map<Trip, Measure> measures = new HashMap<>();

    Distances(Feed feed, List<TripRun> runs, Findings findings) {
        Map<String, TripShape> shapes =
                TripShape.read(feed, runs.stream().map(run -> run.trip().shape).collect(Collectors.toSet()));
        Map<Course, Measure> courses = new HashMap<>();
        Map<String, List<Trip>> byRoute = new LinkedHashMap<>();
        for (TripRun run : runs) {
            Trip trip = run.trip();
            measures.computeIfAbsent(
                    trip,
                    unused -> courses.computeIfAbsent(
                            new Course(
                                    trip.shape,
                                    trip.calls.stream()
                                            .map(call -> call.stop().position())
                                            .toList()),
                            course -> onTheMap(course, shapes)));
            if (stated(trip) > 0) {
                byRoute.computeIfAbsent(trip.route.id(), unused -> new ArrayList<>())
                        .add(trip);
            }
        }
        byRoute.values().forEach(trips -> useStated(trips, findings));
    }

    private static Measure onTheMap(Course course, Map<String, TripShape> shapes) {
        List<Position> stops = course.stops().stream().filter(Position::known).toList();
        if (!course.stops().get(0).known()
                || !course.stops().get(course.stops().size() - 1).known()) {
            return new Measure(Double.NaN, Source.NONE);
        }
        double straight = 0;
        for (int i = 1; i < stops.size(); i++) {
            straight += stops.get(i - 1).kmTo(stops.get(i));
        }
        TripShape shape = shapes.get(course.shape());
        double along = shape == null ? Double.NaN : shape.kmBetween(stops);
        if (along > LEAST_RATIO * straight) {
            return new Measure(along, Source.SHAPE);
        }
        return straight > 0 ? new Measure(straight, Source.STOPS) : new Measure(Double.NaN, Source.NONE);
    }

    private static double stated(Trip trip) {
        return trip.last().distance()
                - (Double.isNaN(trip.first().distance()) ? 0 : trip.first().distance());
    }

    private void useStated(List<Trip> trips, Findings findings) {
        double[] ratios = trips.stream()
                .mapToDouble(trip -> stated(trip) / km(trip))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double median = ratios.length == 0 ? Double.NaN : ratios[ratios.length / 2];
        Optional<Source> unit = Arrays.stream(Source.values())
                .filter(source -> median * source.kmEach >= LEAST_RATIO && median * source.kmEach <= MOST_RATIO)
                .findFirst();
        if (unit.isEmpty()) {
            trips.stream()
                    .filter(trip -> trip.planned)
                    .findFirst()
                    .ifPresent(trip -> findings.warn(new Fault(
                            trip.place,
                            trip.id,
                            Text.of(
                                    "The distances of route {0} agree with the map in no known unit, and are not used.",
                                    "线路 {0} 的里程按任何已知单位都与地图不符，未予采用。",
                                    trips.get(0).route.id()),
                            Text.of("Check the km that `jiaolu import` writes.", "请核对 jiaolu import 写出的里程。"))));
            return;
        }
        Map<Trip, Measure> stated = new HashMap<>();
        for (Trip trip : trips) {
            double km = stated(trip) * unit.get().kmEach;
            if (!(km < LEAST_RATIO * km(trip) || km > MOST_TRIP_RATIO * km(trip))) {
                stated.put(trip, new Measure(km, unit.get()));
            }
        }
        measures.putAll(stated);
    }

    private Measure measure(Trip trip) {
        return measures.getOrDefault(trip, new Measure(Double.NaN, Source.NONE));
    }

    /** NaN where they are unknown. */
    double km(Trip trip) {
        return measure(trip).km();
    }

    /** Between two of its calls. */
    double km(Trip trip, int first, int last) {
        if (first == 0 && last == trip.calls.size() - 1) {
            return km(trip);
        }
        double[] along = along(trip);
        return along[last] - along[first];
    }

    /** The km to each call: the trip's own, shared out by its stated distances or else by straight lines. */
    double[] along(Trip trip) {
        boolean stated = !Double.isNaN(measure(trip).source().kmEach)
                && trip.calls.stream().skip(1).noneMatch(call -> Double.isNaN(call.distance()));
        double[] along = new double[trip.calls.size()];
        Position before = trip.first().stop().position();
        for (int at = 1; at < along.length; at++) {
            Trip.Call call = trip.calls.get(at);
            Position here = call.stop().position().known() ? call.stop().position() : before;
            along[at] = stated
                    ? stated(trip) - (trip.last().distance() - call.distance())
                    : along[at - 1] + before.kmTo(here);
            before = here;
        }
        double scale = km(trip) / along[along.length - 1];
        return Arrays.stream(along).map(share -> share * scale).toArray();
    }

    Text account(List<TripRun> runs) {
        Map<Source, Integer> counts = new EnumMap<>(Source.class);
        runs.forEach(run -> counts.merge(measure(run.trip()).source(), 1, Integer::sum));
        List<Text> parts = counts.entrySet().stream()
                .map(count -> Text.of("{0} ({1} trips)", "{0}（{1} 个班次）", count.getKey().label, count.getValue()))
                .toList();
        return Text.of("Km: {0}.", "里程：{0}。", parts);
    }
}
