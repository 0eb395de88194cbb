package org.jiaolu.read.line;

import static org.jiaolu.format.LineTables.CLEAR;
import static org.jiaolu.format.LineTables.DOWN;
import static org.jiaolu.format.LineTables.DWELL;
import static org.jiaolu.format.LineTables.FROM;
import static org.jiaolu.format.LineTables.KM;
import static org.jiaolu.format.LineTables.LAYOUT;
import static org.jiaolu.format.LineTables.MAJOR;
import static org.jiaolu.format.LineTables.OWN_ROUTES;
import static org.jiaolu.format.LineTables.STATION;
import static org.jiaolu.format.LineTables.TO;
import static org.jiaolu.format.LineTables.TRACKS;
import static org.jiaolu.format.LineTables.TURN;
import static org.jiaolu.format.LineTables.UP;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jiaolu.format.LineTables;
import org.jiaolu.line.Direction;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.line.Section;
import org.jiaolu.line.SectionGraph;
import org.jiaolu.line.Terminal;
import org.jiaolu.line.Track;
import org.jiaolu.line.Turnback;
import org.jiaolu.line.Turnback.Layout;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads the tables of what is built: sections, stations and turnbacks. */
final class TrackRows {

    private static final Text NO = Text.of("no", "否");
    private static final int MOST_STATIONS = 150;
    private static final int LONGEST_RUN_SECONDS = 6 * 3600;
    private static final int LONGEST_STAY_SECONDS = 7200;

    /** No train runs from one station to the next in less, so such a figure must be minutes. */
    private static final int SHORTEST_RUN_SECONDS = 20;

    private TrackRows() {}

    static List<Section> sections(List<Row> rows, boolean needTimes) {
        List<Section> sections = new ArrayList<>();
        Set<Track> seen = new HashSet<>();
        boolean timed =
                needTimes || rows.stream().anyMatch(row -> !row.cell(DOWN).isBlank());
        for (Row row : rows) {
            Track track = new Track(row.name(FROM), row.name(TO));
            Double km = row.km(KM);
            Integer down = row.integer(DOWN, SHORTEST_RUN_SECONDS, LONGEST_RUN_SECONDS);
            Integer up = row.integer(UP, SHORTEST_RUN_SECONDS, LONGEST_RUN_SECONDS);
            if (!row.isSound()) {
                continue;
            }
            if (track.from().equals(track.to())) {
                row.fault(
                        TO,
                        Text.of("A section joins two different stations.", "区间的两端不能是同一车站。"),
                        Text.of("Correct one of them.", "请改正其中之一。"));
            } else if (!seen.add(track) || !seen.add(track.reversed())) {
                LineNames.repeated(row, TO);
            } else if (down == null && (timed || up != null)) {
                row.fault(
                        DOWN,
                        Text.of("This section has no running time.", "此区间缺少运行时间。"),
                        Text.of("Give its down_seconds.", "请填写下行运行秒数。"));
            } else {
                int seconds = down == null ? 0 : down;
                sections.add(new Section(track.from(), track.to(), km, seconds, up == null ? seconds : up));
            }
        }
        return sections;
    }

    /** A misspelt station cuts the line in two. */
    static void checkJoined(SectionGraph network, Place place, Findings findings) {
        List<String> stations = network.stations();
        if (stations.size() > MOST_STATIONS) {
            findings.fault(new Fault(
                    place,
                    "",
                    Text.of(
                            "The line has {0} stations, and may have {1}.",
                            "线路有 {0} 个车站，最多允许 {1} 个。", stations.size(), MOST_STATIONS),
                    Text.of("Plan each line by itself.", "请分线路编制。")));
            return;
        }
        stations.stream()
                .filter(station -> network.way(stations.get(0), station).isEmpty())
                .findFirst()
                .ifPresent(station -> findings.fault(new Fault(
                        place,
                        station,
                        Text.of("No sections lead from {0} to this station.", "从 {0} 没有区间通往此站。", stations.get(0)),
                        Text.of("Add the missing section, or mend the spelling.", "请补上缺少的区间，或改正站名。"))));
    }

    static Map<String, Integer> dwells(List<Row> rows, LineNames stations) {
        Map<String, Integer> dwells = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Row row : rows) {
            String station = stations.one(row, STATION);
            Integer seconds = row.integer(DWELL, 0, LONGEST_STAY_SECONDS / 2);
            if (row.isSound() && !seen.add(station)) {
                LineNames.repeated(row, STATION);
            } else if (seconds != null) {
                dwells.put(station, seconds);
            }
        }
        return dwells;
    }

    static List<String> majorStations(List<Row> rows) {
        return rows.stream()
                .filter(row -> LineNames.word(row, MAJOR, List.of(LineTables.YES, NO), Function.identity())
                        .equals(Optional.of(LineTables.YES)))
                .map(row -> row.name(STATION))
                .toList();
    }

    static List<Turnback> turnbacks(List<Row> rows, LineNames stations, LineNames routeNames, List<Route> routes) {
        List<Turnback> turnbacks = new ArrayList<>();
        Set<List<String>> seen = new HashSet<>();
        for (Row row : rows) {
            Turnback turnback = new Turnback(
                    stations.one(row, STATION),
                    routeNames.several(row, OWN_ROUTES),
                    LineNames.word(row, LAYOUT, List.of(Layout.values()), Layout::label)
                            .orElse(Layout.BEFORE),
                    row.integer(TRACKS, 1, 100),
                    row.integer(TURN, 1, LONGEST_STAY_SECONDS),
                    row.integer(DWELL, 0, LONGEST_STAY_SECONDS / 2),
                    row.integer(CLEAR, 0, LONGEST_STAY_SECONDS / 2));
            if (!row.isSound()) {
                continue;
            }
            for (String route : turnback.routes().isEmpty() ? List.of("") : turnback.routes()) {
                if (!seen.add(List.of(turnback.station(), route))) {
                    LineNames.repeated(row, STATION);
                }
            }
            for (Route route : routes) {
                if (turnback.routes().contains(route.name())
                        && !List.of(route.from(), route.to()).contains(turnback.station())) {
                    row.fault(
                            OWN_ROUTES,
                            Text.of("Route {0} does not end at this station.", "交路 {0} 不在此站折返。", route.name()),
                            Text.of("Correct the route or the station.", "请改正交路或车站。"));
                }
            }
            turnbacks.add(turnback);
        }
        return turnbacks;
    }

    /** A table that limits some termini and leaves one out may have missed it. */
    static void warnOfUnlisted(Railway railway, List<Route> routes, Place table, Findings findings) {
        for (Route route : routes) {
            for (Direction direction : Direction.values()) {
                Terminal terminal = railway.destination(route, direction);
                if (!railway.turnbacks().contains(terminal.row())) {
                    findings.warn(new Fault(
                            new Place(table.file(), table.sheet(), 0, 0),
                            "",
                            Text.of(
                                    "Route {0} ends at {1}, which has no row for it, so its tracks are not limited.",
                                    "交路 {0} 在 {1} 折返，但表中没有对应的行，因此不限制其折返线数。", route.name(), terminal.station()),
                            Text.of("Add a row to have them checked.", "如需检查，请增加一行。")));
                }
            }
        }
    }
}
