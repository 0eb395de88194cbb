package org.jiaolu.line.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.line.Course;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.line.Stop;
import org.jiaolu.line.demand.Demand.Flow;

/**
 * How passengers travel on a service. Between two stations they take the first train of any route that is worth taking,
 * after half the combined headway, and so spread over those routes by frequency. They change trains where that is
 * quicker or there is no other way. Takes O(stations³).
 */
final class Journeys {
    /** A ride on one course from one of its stops to a later one, which on a loop may lie in the next round. */
    private record Ride(Course course, int from, int to, int seconds, int trains) {}

    /** The rides between two stations that are worth taking. */
    private record Leg(List<Ride> rides, int trains, double waitSeconds, double rideSeconds) {}

    private final List<String> stations;
    private final Map<Integer, Leg> legs = new HashMap<>();
    private final Map<Course, double[]> onBoard = new HashMap<>();
    private double passengers;
    private double waitSeconds;
    private double rideSeconds;
    private double transfers;
    private boolean allServed = true;

    Journeys(Railway railway, List<Route> routes, Period period, List<Flow> flows) {
        stations = railway.network().stations();
        Map<Integer, List<Ride>> rides = new HashMap<>();
        for (Route route : routes) {
            for (Direction direction : Direction.values()) {
                if (period.pairs(route.name()) > 0) {
                    addRides(railway, route, direction, period.pairs(route.name()), rides);
                }
            }
        }
        rides.forEach((pair, offered) -> legs.put(pair, worthTaking(offered, period)));
        int changeSeconds = railway.rules().whole(LineRule.TRANSFER_SECONDS);
        int[] firstStop = quickestWays(changeSeconds);
        flows.forEach(flow -> travel(flow, firstStop, changeSeconds));
    }

    private int pair(int from, int to) {
        return from * stations.size() + to;
    }

    private void addRides(
            Railway railway, Route route, Direction direction, int trains, Map<Integer, List<Ride>> rides) {
        Course course = railway.course(route, direction);
        List<Stop> stops = new ArrayList<>(course.stops());
        int sections = course.tracks().size();
        if (route.isLoop()) {
            int round = course.seconds() + railway.destination(route, direction).turnSeconds();
            stops.addAll(course.leavingAt(round).subList(1, sections));
        }
        int[] places = stops.stream()
                .mapToInt(stop -> stations.indexOf(stop.station()))
                .toArray();
        for (int from = 0; from < sections; from++) {
            for (int to = from + 1; to < Math.min(stops.size(), from + sections + 1); to++) {
                if (!stops.get(from).passes() && !stops.get(to).passes()) {
                    int seconds = stops.get(to).arrival() - stops.get(from).departure();
                    rides.computeIfAbsent(pair(places[from], places[to]), unused -> new ArrayList<>())
                            .add(new Ride(course, from, to, seconds, trains));
                }
            }
        }
    }

    /** A slower train is worth taking if it arrives before one could expect to by waiting for a quicker. */
    private static Leg worthTaking(List<Ride> offered, Period period) {
        offered.sort(Comparator.comparingInt(Ride::seconds));
        Leg leg = new Leg(List.of(), 0, Double.POSITIVE_INFINITY, 0);
        for (Ride ride : offered) {
            if (ride.seconds < leg.waitSeconds + leg.rideSeconds) {
                int trains = leg.trains + ride.trains;
                leg = new Leg(
                        offered.subList(0, leg.rides.size() + 1),
                        trains,
                        period.seconds() / 2.0 / trains,
                        (leg.rideSeconds * leg.trains + (double) ride.seconds * ride.trains) / trains);
            }
        }
        return leg;
    }

    /** Floyd and Warshall over legs. For each pair, where its first leg ends; -1 where there is no way. */
    private int[] quickestWays(int changeSeconds) {
        int count = stations.size();
        double[] seconds = new double[count * count];
        int[] firstStop = new int[count * count];
        for (int pair = 0; pair < seconds.length; pair++) {
            Leg leg = legs.get(pair);
            seconds[pair] = leg == null ? Double.POSITIVE_INFINITY : leg.waitSeconds + leg.rideSeconds;
            firstStop[pair] = leg == null ? -1 : pair % count;
        }
        for (int via = 0; via < count; via++) {
            for (int from = 0; from < count; from++) {
                for (int to = 0; to < count; to++) {
                    double changing = seconds[pair(from, via)] + changeSeconds + seconds[pair(via, to)];
                    if (changing < seconds[pair(from, to)] - 1e-6) {
                        seconds[pair(from, to)] = changing;
                        firstStop[pair(from, to)] = firstStop[pair(from, via)];
                    }
                }
            }
        }
        return firstStop;
    }

    private void travel(Flow flow, int[] firstStop, int changeSeconds) {
        passengers += flow.passengers();
        int to = stations.indexOf(flow.to());
        int at = stations.indexOf(flow.from());
        while (at != to) {
            int stop = firstStop[pair(at, to)];
            Leg leg = stop < 0 ? null : legs.get(pair(at, stop));
            if (leg == null) {
                allServed = false;
                return;
            }
            waitSeconds += flow.passengers() * (leg.waitSeconds + (stop == to ? 0 : changeSeconds));
            rideSeconds += flow.passengers() * leg.rideSeconds;
            transfers += stop == to ? 0 : flow.passengers();
            for (Ride ride : leg.rides) {
                double[] loads = onBoard.computeIfAbsent(
                        ride.course, course -> new double[course.tracks().size()]);
                for (int section = ride.from; section < ride.to; section++) {
                    loads[section % loads.length] += flow.passengers() * ride.trains / leg.trains;
                }
            }
            at = stop;
        }
    }

    boolean allServed() {
        return allServed;
    }

    /** With the time taken to change trains. */
    double meanWaitSeconds() {
        return waitSeconds / passengers;
    }

    double meanRideSeconds() {
        return rideSeconds / passengers;
    }

    double transfersPerJourney() {
        return transfers / passengers;
    }

    /** Of the matrix's passengers, those on all of a route's trains together in its fullest section. */
    double heaviestLoad(String route) {
        return onBoard.entrySet().stream()
                .filter(entry -> entry.getKey().route().equals(route))
                .flatMapToDouble(entry -> Arrays.stream(entry.getValue()))
                .max()
                .orElse(0);
    }
}
