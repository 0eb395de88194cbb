package org.jiaolu.write.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Column;
import org.jiaolu.format.LineTables;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.RatioMatching.Match;
import org.jiaolu.line.Route;
import org.jiaolu.line.Section;
import org.jiaolu.line.SectionGraph;
import org.jiaolu.line.TimedTransfer;
import org.jiaolu.line.Track;
import org.jiaolu.line.Turnback;
import org.jiaolu.line.demand.Demand;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.input.ScenarioSheets;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** Writes a line's input tables so that {@link LineReader} reads them back equal. */
public final class LineSheets {
    private static final int TAB_COLOUR = 0x4C9BE0;

    private final LineInput input;
    private final Railway railway;
    private final BookWriter book;

    private LineSheets(LineInput input, BookWriter book) {
        this.input = input;
        this.book = book;
        railway = input.railway();
    }

    /** A workbook of input alone, which opens with {@code preface} and the guide to the tables. */
    public static void writeWorkbook(LineInput input, Text preface, Path file, Language language) {
        BookWriter.write(file, language, InputTable.stamp(Stamp.LINE_INPUT, input.fleet()), book -> {
            write(input, preface, book);
            ScenarioSheets.write(input.fleet(), book);
        });
    }

    /** Appends the guide and the line's own tables; those of the roster are the caller's to add. */
    static void write(LineInput input, Text preface, BookWriter book) {
        LineGuide.write(book, preface, InputTable.stamp(Stamp.LINE_INPUT, input.fleet()));
        LineSheets sheets = new LineSheets(input, book);
        sheets.sections();
        sheets.stations();
        sheets.turnbacks();
        sheets.routes();
        sheets.service();
        sheets.transfers();
        if (!input.demand().flows().isEmpty()) {
            sheets.demand();
            sheets.hours();
        }
        sheets.rules();
    }

    private SheetWriter sheet(TableForm form) {
        return sheet(form, form.columns().stream().map(Column::name).toList());
    }

    private SheetWriter sheet(TableForm form, List<Text> headers) {
        SheetWriter sheet = book.sheet(form.name());
        sheet.gridLines();
        sheet.tabColour(TAB_COLOUR);
        sheet.header(headers);
        return sheet;
    }

    private void sections() {
        SheetWriter sheet = sheet(LineTables.SECTIONS);
        for (Section section : railway.network().sections()) {
            sheet.row(
                    section.from(),
                    section.to(),
                    section.km(),
                    known(section.downSeconds()),
                    known(section.upSeconds()));
        }
    }

    private static @Nullable Integer known(int seconds) {
        return seconds == 0 ? null : seconds;
    }

    private void stations() {
        SheetWriter sheet = sheet(LineTables.STATIONS);
        for (String station : railway.network().stations()) {
            sheet.row(
                    station,
                    railway.dwellSeconds().get(station),
                    input.demand().majorStations().contains(station) ? LineTables.YES : null);
        }
    }

    /** Tracks kept for routes that the plan no longer has are left out. */
    private void turnbacks() {
        SheetWriter sheet = sheet(LineTables.TURNBACKS);
        sheet.choices(
                LineTables.TURNBACKS.columns().indexOf(LineTables.LAYOUT),
                Arrays.stream(Turnback.Layout.values())
                        .map(layout -> layout.label().in(book.language()))
                        .toList());
        List<String> names = input.routes().stream().map(Route::name).toList();
        for (Turnback row : railway.turnbacks()) {
            List<String> routes = row.routes().stream().filter(names::contains).toList();
            if (row.routes().isEmpty() || !routes.isEmpty()) {
                sheet.row(
                        row.station(),
                        list(routes),
                        row.layout().label(),
                        row.tracks(),
                        row.seconds(),
                        row.dwellSeconds(),
                        row.clearSeconds());
            }
        }
    }

    private void routes() {
        SheetWriter sheet = sheet(LineTables.ROUTES);
        for (Route route : input.routes()) {
            sheet.row(
                    route.name(), route.from(), route.to(), list(via(railway.network(), route)), list(route.passes()));
        }
    }

    /** None where the ends say it all. A station that comes twice is named once, as lists are read so. */
    private static List<String> via(SectionGraph network, Route route) {
        List<String> stations = route.stations();
        if (network.wayThrough(List.of(route.from(), route.to())).equals(stations)) {
            return List.of();
        }
        return stations.subList(1, stations.size() - 1).stream().distinct().toList();
    }

    /** A matched period is written as it was asked for, and so is matched again. */
    private void service() {
        SheetWriter sheet = sheet(LineTables.SERVICE);
        sheet.timeColumn(0);
        sheet.timeColumn(1);
        Map<Period, Match> matched = new HashMap<>();
        input.matches().forEach(match -> matched.put(match.period(), match));
        for (Period period : input.periods()) {
            StyledValue start = StyledValue.time(period.start());
            StyledValue end = StyledValue.time(period.end());
            Match match = matched.get(period);
            if (match == null) {
                period.pairs().forEach((route, pairs) -> sheet.row(start, end, route, pairs, null));
            } else {
                match.wanted()
                        .keySet()
                        .forEach(route ->
                                sheet.row(start, end, route, null, match.wantedHeadwaySeconds(route) / Times.MINUTE));
            }
        }
    }

    private void transfers() {
        SheetWriter sheet = sheet(LineTables.TRANSFERS);
        for (Column column : List.of(LineTables.FROM_DIRECTION, LineTables.TO_DIRECTION)) {
            sheet.choices(
                    LineTables.TRANSFERS.columns().indexOf(column),
                    Arrays.stream(Direction.values())
                            .map(direction -> direction.label().in(book.language()))
                            .toList());
        }
        for (TimedTransfer row : input.transfers()) {
            sheet.row(
                    row.station(),
                    row.fromRoute(),
                    row.fromDirection().label(),
                    row.toRoute(),
                    row.toDirection().label(),
                    row.leastSeconds(),
                    row.mostSeconds());
        }
    }

    private void demand() {
        List<String> stations = railway.network().stations();
        List<Text> headers = new ArrayList<>(List.of(Text.of("from \\ to", "发 \\ 到")));
        stations.forEach(station -> headers.add(Text.verbatim(station)));
        SheetWriter sheet = sheet(LineTables.DEMAND, headers);
        sheet.freezeColumns(1);
        Map<Track, Double> cells = new HashMap<>();
        input.demand().flows().forEach(flow -> cells.put(new Track(flow.from(), flow.to()), flow.passengers()));
        for (String from : stations) {
            List<StyledValue> row =
                    new ArrayList<>(List.of(StyledValue.of(from).bold().filled(Tint.HEADER)));
            stations.forEach(to -> row.add(StyledValue.of(cells.get(new Track(from, to)))));
            sheet.row(row);
        }
    }

    private void hours() {
        SheetWriter sheet = sheet(LineTables.HOURS);
        sheet.timeColumn(0);
        sheet.timeColumn(1);
        for (Demand.Hour hour : input.demand().hours()) {
            sheet.row(StyledValue.time(hour.start()), StyledValue.time(hour.end()), hour.share(), hour.loadFactor());
        }
    }

    /** Every rule has a row, so that the sheet shows what can be set. */
    private void rules() {
        SheetWriter sheet = sheet(
                LineTables.RULES,
                List.of(Tables.RULE.name(), Tables.VALUE.name(), Text.of("default", "默认值"), Text.of("meaning", "说明")));
        for (LineRule rule : LineRule.values()) {
            String given = railway.rules().given().get(rule);
            if (given == null && !rule.alwaysListed()) {
                continue;
            }
            sheet.row(
                    rule.label(),
                    given == null ? null : shown(rule, given),
                    shown(rule, rule.defaultValue()),
                    rule.meaning());
        }
    }

    private static StyledValue shown(LineRule rule, String value) {
        return StyledValue.of(rule.cellValue(value)).centred();
    }

    private static @Nullable String list(List<String> names) {
        return names.isEmpty() ? null : String.join("|", names);
    }
}
