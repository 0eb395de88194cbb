package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.line.Corridor;
import org.jiaolu.line.Course;
import org.jiaolu.line.FixedEnds;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Period;
import org.jiaolu.line.Terminal;

/** A line in the form that both methods work on: numbered trips, and what ties their departures together. */
final class Problem {
    /** A terminal with the trips that end and start there. */
    record TerminalTrips(Terminal terminal, List<UntimedTrip> arrivals, List<UntimedTrip> departures) {}

    final Line line;
    final List<UntimedTrip> trips = new ArrayList<>();
    /** By counting point, then by time. */
    final List<PeriodTrips> groups = new ArrayList<>();

    final List<TerminalTrips> terminals;
    final List<Requirement> requirements;
    final int headwaySeconds;
    final int longestHeadwaySeconds;
    final int longestTurnSeconds;
    final boolean sharesUnits;
    /** Whether every counting point has trains in one run of periods, without a break. */
    final boolean unbroken;

    private final List<Corridor> countingPoints;
    private final Map<Course, List<UntimedTrip>> byCourse = new HashMap<>();
    private final Map<Course, List<Separation>> separations = new HashMap<>();

    Problem(Line line) {
        this.line = line;
        headwaySeconds = line.rules().headwaySeconds();
        longestHeadwaySeconds = line.rules().limit(LineRule.MAX_HEADWAY_SECONDS);
        longestTurnSeconds = line.rules().limit(LineRule.MAX_TURNBACK_SECONDS);
        sharesUnits = line.rules().yes(LineRule.SHARE_UNITS);
        line.courses().forEach(this::addTrips);
        countingPoints = line.countingPoints();
        countingPoints.forEach(this::addGroups);
        unbroken = groups.stream().filter(group -> !group.follows()).count() == countingPoints.size();
        terminals = line.terminals().stream()
                .map(terminal -> new TerminalTrips(
                        terminal,
                        trips.stream()
                                .filter(trip -> trip.destination().terminal().equals(terminal))
                                .toList(),
                        trips.stream()
                                .filter(trip -> trip.origin().terminal().equals(terminal))
                                .toList()))
                .toList();
        requirements = Requirements.of(line, trips);

        Set<Course> moving = new LinkedHashSet<>(line.courses());
        trips.stream()
                .flatMap(trip -> Stream.of(trip.origin(), trip.destination()))
                .map(End::depotRun)
                .filter(Objects::nonNull)
                .forEach(moving::add);
        for (Course course : moving) {
            separations.put(
                    course,
                    moving.stream()
                            .flatMap(other -> Separation.between(line.railway(), course, other).stream())
                            .toList());
        }
    }

    private void addTrips(Course course) {
        End origin = end(line.origin(course), true);
        End destination = end(line.destination(course), false);
        int counted = line.countedAfterSeconds(course);
        int first = trips.size();
        Optional<FixedEnds> ends = line.fixedEnds(Corridor.of(course));
        for (Period period : line.periods()) {
            int pairs = period.pairs(course.route());
            boolean opens = ends.filter(fixed -> fixed.opens(period)).isPresent();
            boolean closes = ends.filter(fixed -> fixed.closes(period)).isPresent();
            for (int k = 0; k < pairs; k++) {
                int earliest =
                        (closes && k == pairs - 1 ? period.end() : period.start() + k * headwaySeconds) - counted;
                int latest = (opens && k == 0
                                ? period.start()
                                : period.end() - (closes ? 0 : 1) - (pairs - 1 - k) * headwaySeconds)
                        - counted;
                trips.add(
                        new UntimedTrip(trips.size(), course, period, counted, earliest, latest, origin, destination));
            }
        }
        byCourse.put(course, List.copyOf(trips.subList(first, trips.size())));
    }

    private End end(Terminal terminal, boolean starting) {
        List<String> way = new ArrayList<>(line.wayToDepot(terminal.station()));
        if (way.size() == 1) {
            return new End(terminal, null, terminal.passingSeconds());
        }
        boolean reverses =
                way.get(1).equals(starting ? terminal.out().to() : terminal.in().from());
        if (starting) {
            Collections.reverse(way);
        }
        return new End(
                terminal, line.railway().emptyRun(way), reverses ? terminal.turnSeconds() : terminal.passingSeconds());
    }

    private void addGroups(Corridor point) {
        List<Period> served = line.periods().stream()
                .filter(period -> point.trains(period) > 0)
                .toList();
        boolean fullEnds = line.rules().yes(LineRule.FULL_LENGTH_ENDS);
        for (int i = 0; i < served.size(); i++) {
            Period period = served.get(i);
            boolean opensDay = fullEnds && i == 0;
            boolean closesDay = fullEnds && i == served.size() - 1;
            Optional<Course> opener =
                    line.fixedEnds(point).filter(ends -> ends.opens(period)).map(FixedEnds::course);
            Optional<Course> closer =
                    line.fixedEnds(point).filter(ends -> ends.closes(period)).map(FixedEnds::course);
            List<UntimedTrip> own = point.courses().stream()
                    .flatMap(course -> trips(course).stream())
                    .filter(trip -> trip.period().equals(period))
                    .toList();
            groups.add(new PeriodTrips(
                    period,
                    line.meanHeadwaySeconds(point, period),
                    PeriodTrips.orders(
                            own,
                            course -> opener.map(course::equals).orElse(!opensDay || !line.turnsShort(course, point)),
                            course -> closer.map(course::equals).orElse(!closesDay || !line.turnsShort(course, point))),
                    i > 0 && served.get(i - 1).end() == period.start(),
                    opener.isPresent(),
                    closer.isPresent()));
        }
    }

    /** None for the course of an empty run. */
    List<UntimedTrip> trips(Course course) {
        return byCourse.getOrDefault(course, List.of());
    }

    List<Separation> separations(Course course) {
        return separations.getOrDefault(course, List.of());
    }

    boolean countedTogether(Course course, Course other) {
        return countingPoints.stream()
                .anyMatch(point ->
                        point.courses().contains(course) && point.courses().contains(other));
    }

    /** Whether the unit of one may work the other, given that they meet at a terminal. */
    boolean mayConnect(UntimedTrip arriving, UntimedTrip leaving) {
        return sharesUnits || arriving.course().route().equals(leaving.course().route());
    }

    /** Whether sharing units could change anything: some terminal serves two routes. */
    boolean hasCommonTerminus() {
        return terminals.stream()
                .anyMatch(terminalTrips -> terminalTrips.arrivals.stream()
                                .map(trip -> trip.course().route())
                                .distinct()
                                .count()
                        > 1);
    }

    /** What one headway adds to Z1, or to Z. */
    double unevenness(double deviationSeconds) {
        return line.rules().evenByRoute() ? deviationSeconds * deviationSeconds / 3600 : Math.abs(deviationSeconds);
    }
}
