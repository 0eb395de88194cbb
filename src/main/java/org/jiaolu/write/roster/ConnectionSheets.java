package org.jiaolu.write.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Connection;
import org.jiaolu.diagram.Colours;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Turn;
import org.jiaolu.report.Turns;
import org.jiaolu.solve.compact.ConnectionMatrix;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** A line for each terminus with its shift, and the connection matrices of those whose matrix can be read. A week has neither shifts nor matrices. */
final class ConnectionSheets {
    private static final int MOST_ROWS = 40;
    private static final int MOST_COLUMNS = 52;
    private static final int MOST_MATRICES = 30;
    private static final int ROWS_ON_A_PAGE = 28;

    private final Sheets sheets;
    private final boolean turnsVary;
    private final Map<String, List<Connection>> stays;
    private final List<String> busiestFirst;
    private final Map<String, ConnectionMatrix> matrices = new HashMap<>();
    private final List<ConnectionMatrix> shown;

    ConnectionSheets(Sheets sheets) {
        this.sheets = sheets;
        turnsVary = Turns.vary(sheets.scenario());
        stays = sheets.assessment().connections().stream()
                .collect(Collectors.groupingBy(Connection::station, LinkedHashMap::new, Collectors.toList()));
        busiestFirst = stays.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .map(Map.Entry::getKey)
                .toList();
        if (!sheets.isWeek()) {
            busiestFirst.forEach(station -> matrices.put(station, ConnectionMatrix.of(sheets.assessment(), station)));
        }
        shown = busiestFirst.stream()
                .flatMap(station -> Stream.ofNullable(matrices.get(station)))
                .filter(matrix -> !matrix.departures().isEmpty()
                        && matrix.arrivals().size() <= MOST_ROWS
                        && matrix.width() <= MOST_COLUMNS)
                .limit(MOST_MATRICES)
                .toList();
    }

    void write() {
        termini();
        if (!shown.isEmpty()) {
            matrices();
        }
    }

    private void termini() {
        SheetWriter sheet = sheets.open(Text.of("Termini", "车站接续"), Text.of("Connections at each terminus", "各站接续情况"));
        sheet.note(
                sheets.isWeek()
                        ? Text.of(
                                "Counted in units over the week, empty runs included. Units overnight are those of the fullest night.",
                                "按全周组数计，含回送。过夜组数取最多的一晚。")
                        : Text.of(
                                "Counted in units, empty runs included. The shift is how far the diagonal of the station's matrix must"
                                        + " move for first in, first out, whatever the type. Matrices are shown for up to {0} stations"
                                        + " with at most {1} arrivals.",
                                "按组数计，含回送。平移量是不分车型、先到先发时，该站接续矩阵主对角线需右移的格数。到达不超过 {1} 组的车站列出接续矩阵，最多 {0} 个站。",
                                MOST_MATRICES,
                                MOST_ROWS));
        boolean daily = !sheets.isWeek();
        sheet.header(Sheets.cells(
                Terms.STATION,
                Text.of("Arrivals", "到达"),
                Text.of("Departures", "出发"),
                Sheets.only(daily, Text.of("Shift λ", "平移量 λ")),
                Text.of("Minimum turn (min)", "最小接续\n（分钟）"),
                Text.of("Shortest turn (min)", "最短接续\n（分钟）"),
                Sheets.only(turnsVary, Text.of("It needs (min)", "该接续所需\n（分钟）")),
                Sheets.only(turnsVary, Text.of("Set by", "依据")),
                Text.of("Units overnight", "过夜\n组数"),
                Text.of("Room overnight", "存车\n能力"),
                Sheets.only(daily, Text.of("Matrix shown", "列出\n矩阵"))));
        Map<String, Long> departures = sheets.assessment().connections().stream()
                .collect(Collectors.groupingBy(stay -> stay.after().from(), Collectors.counting()));
        Map<String, Integer> overnight = sheets.assessment().overnightByStation();
        busiestFirst.forEach(station ->
                terminus(sheet, station, departures.getOrDefault(station, 0L), overnight.getOrDefault(station, 0)));
        sheet.filter();
    }

    private void terminus(SheetWriter sheet, String station, long departures, int overnight) {
        Scenario scenario = sheets.scenario();
        List<Connection> arrivals = stays.getOrDefault(station, List.of());
        Optional<Connection> shortest = arrivals.stream()
                .filter(stay -> Turns.isTurn(scenario, stay))
                .min(Comparator.comparingInt(Connection::seconds));
        Optional<Turn> needed = shortest.map(sheets.workings()::turn);
        Integer room = scenario.station(station).map(Station::overnightUnits).orElse(null);
        ConnectionMatrix matrix = matrices.get(station);
        sheet.row(Sheets.cells(
                station,
                arrivals.size(),
                departures,
                Sheets.only(
                        matrix != null,
                        matrix == null ? null : StyledValue.of(matrix.shift()).bold()),
                Sheets.minutes(scenario.turnTimes().stationSeconds(station)),
                shortest.map(stay -> flagged(Sheets.minutes(stay.seconds()), isTooShort(stay)))
                        .orElse(null),
                Sheets.only(
                        turnsVary,
                        needed.map(turn -> Sheets.minutes(turn.seconds())).orElse(null)),
                Sheets.only(turnsVary, needed.map(Turns::source).orElse(null)),
                flagged(StyledValue.of(overnight), room != null && overnight > room),
                room,
                Sheets.only(
                        matrix != null,
                        StyledValue.of(
                                        matrix != null && shown.contains(matrix)
                                                ? Text.of("yes", "是")
                                                : Text.of("no", "否"))
                                .centred())));
    }

    private static StyledValue flagged(StyledValue value, boolean broken) {
        return broken ? value.filled(Tint.BAD) : value;
    }

    private void matrices() {
        SheetWriter sheet = sheets.open(Text.of("Matrices", "接续矩阵"), Text.of("Connection matrices", "接续时间矩阵"));
        sheet.note(Text.of(
                "Rows are arrivals and columns departures; a cell is the minutes between them, and - is impossible."
                        + " Green and [in brackets]: the plan's connections. Blue: the shifted diagonal, where the plan leaves it."
                        + " +1 marks the next day's departures.",
                "行为到达车次，列为出发车次，格内是接续分钟数，- 表示不能接续。绿色并加[方括号]的是本方案采用的接续；蓝色是平移后的对角线上未被采用的格。+1 表示次日出发。"));
        int pageStart = 0;
        for (ConnectionMatrix matrix : shown) {
            if (sheet.rows() > pageStart + 4 && sheet.rows() + matrix.arrivals().size() > pageStart + ROWS_ON_A_PAGE) {
                sheet.pageBreak();
                pageStart = sheet.rows();
            }
            sheet.heading(Text.of(
                    "{0}: shift λ = {1}, minimum turn {2} min",
                    "{0}：平移量 λ = {1}，最小接续时间 {2} 分钟",
                    matrix.station(),
                    matrix.shift(),
                    matrix.turnaroundSeconds() / 60.0));
            header(sheet, matrix);
            for (int row = 0; row < matrix.arrivals().size(); row++) {
                sheet.row(row(matrix, row));
            }
        }
        sheet.freezeColumns(2);
        sheet.landscape();
        sheet.onePageWide();
    }

    private void header(SheetWriter sheet, ConnectionMatrix matrix) {
        List<Object> names = new ArrayList<>(
                List.of(StyledValue.of(Text.of("Departs →", "出发 →")).spanning(2)));
        List<Object> times = new ArrayList<>(
                List.of(StyledValue.of(Text.of("Arrives ↓", "到达 ↓")).spanning(2)));
        for (int column = 0; column < matrix.width(); column++) {
            Leg departure = matrix.departure(column);
            int later = matrix.daysLater(column);
            Text name = later == 0 ? name(departure) : Text.of("{0} +{1}", "{0} +{1}", name(departure), later);
            names.add(StyledValue.of(name).upright());
            times.add(Sheets.timeOfDay(departure.departure()).upright());
        }
        sheet.header(names);
        sheet.header(times);
    }

    private List<StyledValue> row(ConnectionMatrix matrix, int row) {
        Leg arrival = matrix.arrivals().get(row);
        List<StyledValue> cells = new ArrayList<>();
        cells.add(StyledValue.of(name(arrival)).bold().filled(Tint.HEADER));
        cells.add(Sheets.timeOfDay(arrival.arrival()).bold().filled(Tint.HEADER));
        for (int column = 0; column < matrix.width(); column++) {
            boolean possible = matrix.possible(row, column);
            StyledValue cell = StyledValue.of(Math.round(matrix.seconds(row, column) / 6.0) / 10.0);
            if (column == matrix.made(row)) {
                cell = cell.formatted("\\[General\\]")
                        .bold()
                        .filled(isTooShort(arrival, matrix.departure(column)) ? Tint.BAD : Tint.GOOD);
            } else if (!possible) {
                cell = StyledValue.of("-").coloured(Colours.RULE);
            } else if (column == matrix.diagonal(row)) {
                cell = cell.filled(Tint.BLUE);
            }
            cells.add(cell.centred());
        }
        return cells;
    }

    /** By the judge's word, since a matrix knows neither a unit's type nor its formation. */
    private boolean isTooShort(Leg arrival, Leg departure) {
        return stays.getOrDefault(arrival.to(), List.of()).stream()
                .anyMatch(stay -> stay.before().onDay(1).equals(arrival)
                        && stay.after().onDay(1).equals(departure)
                        && isTooShort(stay));
    }

    private boolean isTooShort(Connection stay) {
        return sheets.breaches().between(stay.rotation(), stay.before(), stay.after());
    }

    private Text name(Leg leg) {
        return leg.isEmptyRun() ? Text.of("empty", "回送") : sheets.name(leg);
    }
}
