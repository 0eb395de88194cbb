package org.jiaolu.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Everything that a timetable is made for and judged by: the railway, its routes and its service plan. */
public final class Line {
    private final Railway railway;
    private final List<Route> routes;
    private final List<Period> periods;
    private final List<TimedTransfer> transfers;
    private final List<Course> courses = new ArrayList<>();
    private final Map<Course, Terminal> origins = new HashMap<>();
    private final Map<Course, Terminal> destinations = new HashMap<>();
    private final List<Corridor> corridors;
    private final List<FixedEnds> fixedEnds;

    /** The periods stand in order of time and do not overlap. A route without trains gets no course. */
    public Line(Railway railway, List<Route> routes, List<Period> periods, List<TimedTransfer> transfers) {
        this.railway = railway;
        this.routes = List.copyOf(routes);
        this.periods = List.copyOf(periods);
        this.transfers = List.copyOf(transfers);
        for (Direction direction : Direction.values()) {
            for (Route route : routes) {
                if (pairs(periods, route.name()) > 0) {
                    Course course = railway.course(route, direction);
                    courses.add(course);
                    origins.put(course, railway.origin(route, direction));
                    destinations.put(course, railway.destination(route, direction));
                }
            }
        }
        corridors = Corridor.gather(courses, course -> pairs(periods, course.route()));
        fixedEnds = railway.rules().yes(LineRule.FIXED_ENDS)
                ? corridors.stream()
                        .map(corridor -> FixedEnds.of(corridor, periods))
                        .toList()
                : List.of();
    }

    private static int pairs(List<Period> periods, String route) {
        return periods.stream().mapToInt(period -> period.pairs(route)).sum();
    }

    public Line with(LineRule rule, String value) {
        return new Line(railway.with(rules().with(rule, value)), routes, periods, transfers);
    }

    public Railway railway() {
        return railway;
    }

    public SectionGraph network() {
        return railway.network();
    }

    public LineRules rules() {
        return railway.rules();
    }

    public List<Route> routes() {
        return routes;
    }

    public List<Period> periods() {
        return periods;
    }

    public List<TimedTransfer> transfers() {
        return transfers;
    }

    public List<Course> courses() {
        return List.copyOf(courses);
    }

    public Optional<Course> course(String route, Direction direction) {
        return courses.stream()
                .filter(course -> course.route().equals(route) && course.direction() == direction)
                .findFirst();
    }

    public Terminal origin(Course course) {
        return Objects.requireNonNull(origins.get(course));
    }

    public Terminal destination(Course course) {
        return Objects.requireNonNull(destinations.get(course));
    }

    public List<Terminal> terminals() {
        return courses.stream()
                .flatMap(course -> Stream.of(origin(course), destination(course)))
                .distinct()
                .toList();
    }

    /** The shared sections, each way. Every course belongs to one. */
    public List<Corridor> corridors() {
        return corridors;
    }

    /** Where trains are counted into periods and spaced evenly, as {@link LineRule#EVENNESS} says. */
    public List<Corridor> countingPoints() {
        return rules().evenByRoute() ? courses.stream().map(Corridor::of).toList() : corridors;
    }

    /** Those of a course that is counted at this point, where {@link LineRule#FIXED_ENDS} asks for them. */
    public Optional<FixedEnds> fixedEnds(Corridor point) {
        return fixedEnds.stream()
                .filter(ends -> point.courses().contains(ends.course()))
                .findFirst();
    }

    /** The headway that a period's trains should keep. With a train at each of its ends, it has one headway fewer. */
    public double meanHeadwaySeconds(Corridor point, Period period) {
        int trains = point.trains(period);
        return fixedEnds(point).filter(ends -> ends.closes(period)).isPresent()
                ? period.seconds() / (double) Math.max(1, trains - 1)
                : rules().meanHeadwaySeconds(period, trains);
    }

    /**
     * From a train's departure to the moment that decides its period. With fixed ends, that is when a train in its place
     * would have left the terminus.
     */
    public int countedAfterSeconds(Course course) {
        return countingPoints().stream()
                .filter(point -> point.courses().contains(course))
                .mapToInt(point -> course.enters(point.entry())
                        - fixedEnds(point)
                                .map(ends -> ends.course().enters(point.entry()))
                                .orElse(0))
                .findFirst()
                .orElseThrow();
    }

    /** The period of a train of this course that is counted at this time. */
    public Optional<Period> periodAt(Course course, int time) {
        return fixedEnds.stream()
                .filter(ends ->
                        ends.course().equals(course) && time == ends.last().end())
                .map(FixedEnds::last)
                .findFirst()
                .or(() -> periods.stream().filter(period -> period.holds(time)).findFirst());
    }

    /** The periods in which a route runs, in spells that have no break. */
    public List<List<Period>> spells(String route) {
        List<List<Period>> spells = new ArrayList<>();
        int lastEnd = -1;
        for (Period period : periods) {
            if (period.pairs(route) > 0) {
                if (period.start() != lastEnd) {
                    spells.add(new ArrayList<>());
                }
                spells.get(spells.size() - 1).add(period);
                lastEnd = period.end();
            }
        }
        return spells;
    }

    /** Whether another course of the corridor covers all of this one, and more. */
    public boolean turnsShort(Course course, Corridor corridor) {
        return corridor.courses().stream()
                .anyMatch(other -> other.tracks().size() > course.tracks().size()
                        && other.tracks().containsAll(course.tracks()));
    }

    /**
     * The stations from here to the nearest one with a depot; just this one where it has one. A way that crosses a
     * junction as no route does may need a reversal there, and is taken only where there is no other.
     */
    public List<String> wayToDepot(String station) {
        if (railway.reachesDepot(station)) {
            return List.of(station);
        }
        return network().stations().stream()
                .filter(railway::reachesDepot)
                .flatMap(gate -> network().way(station, gate).stream())
                .min(Comparator.comparing((List<String> way) -> !followsRoutes(way))
                        .thenComparingInt(way -> railway.emptyRun(way).seconds()))
                .orElseThrow();
    }

    private boolean followsRoutes(List<String> way) {
        return IntStream.range(1, way.size() - 1)
                .filter(i -> network().neighbours(way.get(i)).size() > 2)
                .mapToObj(i -> Track.along(way.subList(i - 1, i + 2)))
                .allMatch(crossing ->
                        courses.stream().anyMatch(course -> course.tracks().containsAll(crossing)));
    }

    /** Σ ⌈cycle ÷ headway⌉ in the period that needs most, without spares. */
    public int unitsEstimate() {
        return periods.stream().mapToInt(this::unitsEstimate).max().orElse(0);
    }

    public int unitsEstimate(Period period) {
        return routes.stream()
                .filter(route -> period.pairs(route.name()) > 0)
                .mapToInt(route -> railway.unitsEstimate(route, period.seconds() / (double) period.pairs(route.name())))
                .sum();
    }
}
