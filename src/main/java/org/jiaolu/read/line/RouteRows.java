package org.jiaolu.read.line;

import static org.jiaolu.format.LineTables.FROM;
import static org.jiaolu.format.LineTables.FROM_DIRECTION;
import static org.jiaolu.format.LineTables.FROM_ROUTE;
import static org.jiaolu.format.LineTables.LEAST_WAIT;
import static org.jiaolu.format.LineTables.MOST_WAIT;
import static org.jiaolu.format.LineTables.PASSES;
import static org.jiaolu.format.LineTables.ROUTE;
import static org.jiaolu.format.LineTables.STATION;
import static org.jiaolu.format.LineTables.TO;
import static org.jiaolu.format.LineTables.TO_DIRECTION;
import static org.jiaolu.format.LineTables.TO_ROUTE;
import static org.jiaolu.format.LineTables.VIA;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.line.Direction;
import org.jiaolu.line.Route;
import org.jiaolu.line.SectionGraph;
import org.jiaolu.line.TimedTransfer;
import org.jiaolu.line.Track;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;

/** Reads the routes, and the timed transfers between them. */
final class RouteRows {
    private static final int LONGEST_WAIT_SECONDS = 7200;

    private RouteRows() {}

    static List<Route> routes(List<Row> rows, SectionGraph network) {
        LineNames stations = LineNames.stations(network.stations());
        List<Route> routes = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Row row : rows) {
            List<String> through = new ArrayList<>(List.of(stations.one(row, FROM)));
            through.addAll(stations.several(row, VIA));
            through.add(stations.one(row, TO));
            List<String> passes = stations.several(row, PASSES);
            if (row.isSound() && !seen.add(row.name(ROUTE))) {
                LineNames.repeated(row, ROUTE);
            }
            if (row.isSound()) {
                List<String> way = network.wayThrough(through);
                check(row, way, passes);
                if (row.isSound()) {
                    routes.add(new Route(row.name(ROUTE), way, passes));
                }
            }
        }
        return routes;
    }

    private static void check(Row row, List<String> way, List<String> passes) {
        List<Track> tracks = Track.along(way);
        boolean doublesBack = new HashSet<>(tracks).size() < tracks.size();
        for (int i = 2; i < way.size(); i++) {
            doublesBack |= way.get(i).equals(way.get(i - 2));
        }
        if (tracks.isEmpty() || doublesBack) {
            row.fault(
                    row.cell(VIA).isBlank() ? TO : VIA,
                    Text.of(
                            "This route goes nowhere, or doubles back: {0}.",
                            "此交路没有运行区段，或中途折回：{0}。", String.join("–", way)),
                    Text.of(
                            "For a loop, give two or more stations on the way under via, in order.",
                            "环线请在“经由”中按顺序填写至少两个途经站。"));
        } else if (!way.subList(1, way.size() - 1).containsAll(passes)) {
            row.fault(
                    PASSES,
                    Text.of("A route can pass only stations between its ends.", "通过站必须位于交路两端之间。"),
                    Text.of("Its stations are {0}.", "该交路的车站为：{0}。", way));
        }
    }

    static List<TimedTransfer> transfers(List<Row> rows, LineNames stations, LineNames routeNames, List<Route> routes) {
        List<TimedTransfer> transfers = new ArrayList<>();
        for (Row row : rows) {
            Integer least = row.integer(LEAST_WAIT, 0, LONGEST_WAIT_SECONDS);
            Integer most = row.integer(MOST_WAIT, least == null ? 0 : least, LONGEST_WAIT_SECONDS);
            TimedTransfer transfer = new TimedTransfer(
                    stations.one(row, STATION),
                    routeNames.one(row, FROM_ROUTE),
                    direction(row, FROM_DIRECTION),
                    routeNames.one(row, TO_ROUTE),
                    direction(row, TO_DIRECTION),
                    least == null ? 0 : least,
                    most == null ? 0 : most);
            if (row.isSound()) {
                routes.forEach(route -> checkStops(row, transfer, route));
                transfers.add(transfer);
            }
        }
        return transfers;
    }

    private static Direction direction(Row row, Column column) {
        return LineNames.word(row, column, List.of(Direction.values()), Direction::label)
                .orElse(Direction.DOWN);
    }

    private static void checkStops(Row row, TimedTransfer transfer, Route route) {
        String station = transfer.station();
        boolean passes = route.passes().contains(station);
        Text remedy = Text.of("Correct the station, route or direction.", "请改正车站、交路或方向。");
        if (route.name().equals(transfer.fromRoute())
                && (passes || route.stations(transfer.fromDirection()).lastIndexOf(station) < 1)) {
            row.fault(
                    FROM_ROUTE, Text.of("These trains set nobody down at {0}.", "这些列车在 {0} 没有下车乘客。", station), remedy);
        }
        int boards = route.stations(transfer.toDirection()).indexOf(station);
        if (route.name().equals(transfer.toRoute())
                && (passes || boards < 0 || boards == route.stations().size() - 1)) {
            row.fault(TO_ROUTE, Text.of("These trains take nobody on at {0}.", "这些列车在 {0} 不能上客。", station), remedy);
        }
    }
}
