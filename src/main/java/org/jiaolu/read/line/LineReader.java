package org.jiaolu.read.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.LineTables;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.line.Section;
import org.jiaolu.line.SectionGraph;
import org.jiaolu.line.Track;
import org.jiaolu.line.Turnback;
import org.jiaolu.line.demand.Demand;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.RuleRows;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Row;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.Table;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Reads a line from workbooks, CSV files and folders; several inputs add up. Both methods throw a {@link
 * BadInputException} with every fault found: first those of the sections and rules, since all else refers to them.
 */
public final class LineReader {
    private final Findings findings = new Findings();
    private final List<Sheet> sheets = new ArrayList<>();
    private final Place inputs;

    private LineReader(List<Path> paths) {
        inputs = Place.of(paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
        for (Path path : new LinkedHashSet<>(paths)) {
            findings.attempt(() -> Book.read(path)).ifPresent(this::take);
        }
        findings.throwIfFaulty();
    }

    /** For a service plan: {@code demand} and {@code hours} are needed, and {@code service} is left aside. */
    public static LineInput readDemand(List<Path> paths, LineRules overrides, Rules rosterOverrides) {
        return new LineReader(paths).read(true, overrides, rosterOverrides);
    }

    /** For a timetable: {@code sections} with their times, and {@code service}, are needed. */
    public static LineInput readService(List<Path> paths, LineRules overrides, Rules rosterOverrides) {
        return new LineReader(paths).read(false, overrides, rosterOverrides);
    }

    private void take(Book book) {
        Optional<Stamp> stamp = book.properties().values().stream()
                .flatMap(value -> Stamp.find(value).stream())
                .findFirst();
        List<Stamp> outputs = List.of(Stamp.LINE_DEMAND, Stamp.LINE_TIMETABLE);
        stamp.ifPresent(found -> Stream.concat(outputs.stream(), Stream.of(Stamp.LINE_INPUT))
                .forEach(known -> known.refuseNewer(found, Place.of(book.file()))));
        boolean holdsResults = stamp.filter(found ->
                        outputs.stream().anyMatch(output -> output.kind().equals(found.kind())))
                .isPresent();
        List<TableForm> forms = Stream.concat(LineTables.OWN.stream(), LineTables.FLEET.stream())
                .toList();
        for (Sheet sheet : book.sheets()) {
            boolean guide =
                    sheet.name().equals(LineTables.GUIDE.en()) || sheet.name().equals(LineTables.GUIDE.zh());
            if (forms.stream().anyMatch(form -> form.isNamed(sheet.name()))) {
                sheets.add(sheet);
            } else if (!holdsResults && !guide && sheet.rowCount() > 0) {
                passOver(sheet, forms);
            }
        }
    }

    /** A misspelt name would drop a whole table of limits unseen, so it is a fault. */
    private void passOver(Sheet sheet, List<TableForm> forms) {
        Text problem = Text.of("A line has no table of this name.", "线路输入中没有此名称的表。");
        List<Column> names = forms.stream()
                .map(form -> Column.optional(form.name().en(), form.name().zh()))
                .toList();
        Optional<Column> meant = Table.misspelt(sheet.name(), names);
        if (meant.isPresent()) {
            Text hint = Nearest.didYouMean(meant.get().name());
            findings.fault(new Fault(sheet.place(), sheet.name(), problem, hint));
        } else {
            Text known = Text.of(
                    "It is not used. The tables are {0}.",
                    "该表未被采用。可用的表有：{0}。", names.stream().map(Column::name).toList());
            findings.warn(new Fault(sheet.place(), sheet.name(), problem, known));
        }
    }

    private List<Sheet> sheets(TableForm form) {
        return sheets.stream().filter(sheet -> form.isNamed(sheet.name())).toList();
    }

    private List<Row> rows(TableForm form) {
        List<Row> rows = new ArrayList<>();
        for (Sheet sheet : sheets(form)) {
            Table table = Table.read(sheet, form, findings);
            if (form.equals(LineTables.RULES) && !table.rows().isEmpty() && !table.has(Tables.VALUE)) {
                findings.fault(new Fault(
                        sheet.place(),
                        "",
                        Text.of("The line_rules table has no column value.", "“线路规则”表缺少“值”列。"),
                        Text.of("Head the column of values so.", "请将取值所在列的表头写为“值”。")));
            }
            rows.addAll(table.rows());
        }
        return rows;
    }

    private void need(boolean present, TableForm form, Text remedy) {
        if (!present && !findings.hasFaults()) {
            findings.fault(new Fault(
                    inputs,
                    "",
                    Text.of("There is no {0} table, or it is empty.", "缺少“{0}”表，或该表为空。", form.name()),
                    remedy));
        }
    }

    private LineInput read(boolean forDemand, LineRules overrides, Rules rosterOverrides) {
        Text seeExamples = Text.of(
                "Name a sheet or CSV file so; the examples in timetables/ show every table.",
                "请以此名称命名工作表或 CSV 文件；timetables/ 中的示例列出了所有表。");
        LineRules rules = new LineRules(RuleRows.read(LineRule.TABLE, rows(LineTables.RULES))).with(overrides);
        DemandRows passengers = new DemandRows(sheets(LineTables.DEMAND), findings);
        List<Section> sections = TrackRows.sections(rows(LineTables.SECTIONS), !forDemand);
        if (forDemand) {
            need(passengers.any(), LineTables.DEMAND, seeExamples);
            sections = sections.isEmpty() ? passengers.plainLine() : sections;
        }
        need(!sections.isEmpty(), LineTables.SECTIONS, seeExamples);
        findings.throwIfFaulty();
        SectionGraph network = new SectionGraph(sections);
        TrackRows.checkJoined(network, inputs, findings);
        findings.throwIfFaulty();

        LineNames stations = LineNames.stations(network.stations());
        List<Row> routeRows = rows(LineTables.ROUTES);
        List<Row> serviceRows = forDemand ? List.of() : rows(LineTables.SERVICE);
        List<Route> routes =
                routeRows.isEmpty() ? wholeLine(network, serviceRows) : RouteRows.routes(routeRows, network);
        LineNames routeNames = LineNames.routes(
                routeRows.isEmpty()
                        ? routes.stream().map(Route::name).toList()
                        : routeRows.stream()
                                .map(row -> row.name(LineTables.ROUTE))
                                .toList());
        List<Row> stationRows = rows(LineTables.STATIONS);
        List<Row> turnbackRows = rows(LineTables.TURNBACKS);
        Map<String, Integer> dwells = TrackRows.dwells(stationRows, stations);
        List<Turnback> turnbacks = TrackRows.turnbacks(turnbackRows, stations, routeNames, routes);
        Scenario fleet = fleet(network, rosterOverrides);
        Demand demand = new Demand(
                new Railway(network, dwells, turnbacks, fleet.depots(), rules),
                routes,
                passengers.flows(stations),
                ServiceRows.hours(rows(LineTables.HOURS)),
                TrackRows.majorStations(stationRows),
                RouteRows.transfers(rows(LineTables.TRANSFERS), stations, routeNames, routes));
        ServiceRows service = new ServiceRows(serviceRows, routeNames, routes, rules);
        need(
                !routes.isEmpty(),
                LineTables.ROUTES,
                Text.of("A line with branches or loops needs its routes named.", "有支线或环线时必须给出交路。"));
        if (forDemand) {
            need(demand.hours().stream().anyMatch(hour -> hour.share() > 0), LineTables.HOURS, seeExamples);
            checkCovered(network, routes);
        } else {
            need(
                    service.trains() > 0,
                    LineTables.SERVICE,
                    Text.of(
                            "Give the pairs of each period, or make them with \"jiaolu line demand\".",
                            "请给出各时段的开行对数，或用“jiaolu line demand”生成。"));
        }
        findings.throwIfFaulty();
        if (!turnbackRows.isEmpty()) {
            TrackRows.warnOfUnlisted(
                    demand.railway(), routes, turnbackRows.get(0).place(), findings);
        }
        return new LineInput(demand, service.periods(), service.matches(), fleet, findings.warnings());
    }

    /** A plain line without a {@code routes} table has one route, under the name that the service gives it. */
    private static List<Route> wholeLine(SectionGraph network, List<Row> serviceRows) {
        String name = serviceRows.isEmpty() ? "full" : serviceRows.get(0).name(LineTables.ROUTE);
        return network.plainLine().map(stations -> new Route(name, stations)).stream()
                .toList();
    }

    private void checkCovered(SectionGraph network, List<Route> routes) {
        List<Track> bare = network.sections().stream()
                .map(section -> new Track(section.from(), section.to()))
                .filter(track -> routes.stream().noneMatch(route -> route.uses(track)))
                .toList();
        if (!bare.isEmpty() && !findings.hasFaults()) {
            findings.fault(new Fault(
                    inputs,
                    "",
                    Text.of("No route runs over {0}.", "没有交路经过区间 {0}。", bare),
                    Text.of("Add a route, or leave those sections out.", "请增加交路，或删去这些区间。")));
        }
    }

    /** Read by the roster's own reader, which checks stations against trains: one stands in for each section. */
    private Scenario fleet(SectionGraph network, Rules overrides) {
        List<List<String>> standIns = new ArrayList<>();
        standIns.add(List.of("train", "from", "to", "departure", "arrival"));
        for (Section section : network.sections()) {
            standIns.add(List.of("T" + standIns.size(), section.from(), section.to(), "8:00", "9:00"));
        }
        List<Sheet> tables = new ArrayList<>(List.of(Sheet.of(inputs.file(), "timetable", standIns)));
        LineTables.FLEET.forEach(form -> tables.addAll(sheets(form)));
        Book book = new Book(inputs.file(), tables, Map.of("stamp", Stamp.LINE_INPUT.toString()));
        Optional<Reading> reading = findings.attempt(
                () -> ScenarioReader.readBooks(List.of(book), ReadOptions.DEFAULTS.withOverrides(overrides)));
        for (Fault doubt : reading.map(Reading::warnings).orElse(List.of())) {
            String name = Words.name(doubt.found());
            boolean offTheLine = !network.has(name)
                    && reading.orElseThrow().scenario().depots().stream().anyMatch(depot -> depot.serves(name));
            if (offTheLine) {
                LineNames stations = LineNames.stations(network.stations());
                findings.fault(new Fault(doubt.place(), doubt.found(), stations.unknown(), stations.hint(name)));
            } else {
                findings.warn(doubt);
            }
        }
        return reading.map(read -> read.scenario().toBuilder().trains(List.of()))
                .orElseGet(() -> Scenario.builder(List.of()))
                .build();
    }
}
