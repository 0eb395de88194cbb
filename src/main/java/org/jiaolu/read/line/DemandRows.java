package org.jiaolu.read.line;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jiaolu.format.Column;
import org.jiaolu.format.LineTables;
import org.jiaolu.format.Words;
import org.jiaolu.line.Section;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.Demand.Flow;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.read.table.Row;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.Table;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** Reads the demand: a matrix with origins down the side and destinations along the top, or a list of its cells. */
final class DemandRows {
    private static final double MOST_PASSENGERS = 1e7;
    private static final Pattern UNIT = Pattern.compile("[(（\\[].*[)）\\]]|人|人次");
    private static final Column REMARKS = Column.optional("note", "备注", "notes", "remarks", "comment", "说明");
    private static final Text TWICE = Text.of("This is given twice.", "此项重复。");
    private static final Text KEEP_ONE = Text.of("Keep one of them.", "请只保留一项。");

    private final Findings findings;
    private final Map<String, Cell> stations = new LinkedHashMap<>();
    private final List<Flow> flows = new ArrayList<>();
    private final Set<Track> seen = new HashSet<>();
    private boolean ordered;

    DemandRows(List<Sheet> sheets, Findings findings) {
        this.findings = findings;
        for (Sheet sheet : sheets) {
            if (Table.fits(sheet, LineTables.DEMAND)) {
                Table.read(sheet, LineTables.DEMAND, findings).rows().forEach(this::readRow);
            } else if (sheet.rowCount() > 0) {
                readMatrix(sheet);
            }
        }
    }

    boolean any() {
        return !flows.isEmpty();
    }

    /** The stations of a matrix as a line without times, down from the first to the last. A list gives no order. */
    List<Section> plainLine() {
        return Track.along(ordered ? List.copyOf(stations.keySet()) : List.of()).stream()
                .map(track -> new Section(track.from(), track.to(), null, 0, 0))
                .toList();
    }

    List<Flow> flows(LineNames known) {
        stations.forEach((name, cell) -> {
            if (!known.known().contains(name)) {
                findings.fault(cell.fault(known.unknown(), known.hint(name)));
            }
        });
        List<String> absent = known.known().stream()
                .filter(name -> !stations.containsKey(name))
                .toList();
        stations.values().stream()
                .findFirst()
                .filter(cell -> !absent.isEmpty())
                .ifPresent(cell -> findings.warn(new Fault(
                        cell.sheet().place(),
                        "",
                        Text.of("These stations have no passengers: {0}.", "下列车站没有客流：{0}。", absent),
                        Text.of("Add them, if they should.", "如有客流，请补充。"))));
        return flows;
    }

    private void readRow(Row row) {
        if (row.isSound()) {
            add(station(row.cell(LineTables.FROM)), station(row.cell(LineTables.TO)), row.cell(LineTables.PASSENGERS));
        }
    }

    private String station(Cell cell) {
        String name = Words.name(cell.text());
        stations.putIfAbsent(name, cell);
        return name;
    }

    private void readMatrix(Sheet sheet) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int row = 1; row <= sheet.rowCount(); row++) {
            List<Cell> filled = sheet.filled(row);
            if (!filled.isEmpty() && !Table.isRemark(filled.get(0).text())) {
                rows.add(filled);
            }
        }
        // The header is the row that names most of the stations with which rows begin.
        Set<String> origins = new HashSet<>();
        rows.forEach(row -> origins.add(Words.name(row.get(0).text())));
        int header = 0;
        long most = 0;
        for (int i = 0; i < rows.size(); i++) {
            long named = rows.get(i).stream()
                    .skip(1)
                    .filter(cell -> origins.contains(Words.name(cell.text())))
                    .count();
            if (named > most) {
                header = i;
                most = named;
            }
        }
        List<List<Cell>> body = most == 0
                ? List.of()
                : rows.subList(header + 1, rows.size()).stream()
                        .filter(row -> !row.stream()
                                .allMatch(
                                        cell -> UNIT.matcher(cell.text()).matches() || Words.meansNothing(cell.text())))
                        .toList();
        if (!body.isEmpty()) {
            int labels =
                    body.stream().mapToInt(row -> row.get(0).column()).min().orElseThrow();
            List<Cell> columns = rows.get(header).stream()
                    .filter(cell ->
                            cell.column() > labels && !Table.isRemark(cell.text()) && !REMARKS.matches(cell.text()))
                    .toList();
            readCells(sheet, rows.get(header), columns, body);
            return;
        }
        findings.fault(new Fault(
                sheet.place(),
                "",
                Text.of("This is no demand matrix.", "此表不是站间 OD 客流矩阵。"),
                Text.of(
                        "Put the origins down the first column and the same stations along the first row; or give the"
                                + " columns from, to and passengers.",
                        "请在首列填写出发站、首行填写相同的到达站；或使用“起点站”“终点站”“客流量”三列。")));
    }

    private void readCells(Sheet sheet, List<Cell> header, List<Cell> columns, List<List<Cell>> rows) {
        ordered = true;
        Map<String, Cell> withoutRow = new LinkedHashMap<>();
        for (Cell column : columns) {
            if (withoutRow.put(station(column), column) != null) {
                findings.fault(column.fault(TWICE, KEEP_ONE));
                return;
            }
        }
        Text square = Text.of("Give each station one row and one column, spelt alike.", "每个车站应各有一行和一列，且写法一致。");
        for (List<Cell> row : rows) {
            Cell label = row.get(0);
            if (withoutRow.remove(Words.name(label.text())) == null) {
                findings.fault(
                        label.fault(Text.of("This row has no column, or is given twice.", "此行没有对应的列，或此行重复。"), square));
                continue;
            }
            columns.forEach(column -> add(station(label), station(column), sheet.cell(label.row(), column.column())));
            row.stream()
                    .skip(1)
                    .filter(cell -> header.stream().noneMatch(named -> named.column() == cell.column()))
                    .forEach(cell -> findings.fault(
                            cell.fault(Text.of("This cell stands under no station.", "此单元格上方没有车站名。"), square)));
        }
        withoutRow
                .values()
                .forEach(column ->
                        findings.fault(column.fault(Text.of("This column has no row.", "此列没有对应的行。"), square)));
    }

    private void add(String from, String to, Cell cell) {
        if (cell.isBlank() || (cell.kind() != Cell.Kind.ERROR && Words.meansNothing(cell.text()))) {
            if (!from.equals(to) && cell.text().chars().anyMatch(Character::isLetter)) {
                findings.warn(cell.fault(
                        Text.of("This counts as no passengers.", "此项按客流量为 0 计算。"),
                        Text.of("Give the number, if it is known.", "如已知，请填写人数。")));
            }
            return;
        }
        Optional<Double> passengers =
                NumberCells.parse(cell, "人", "人次").filter(number -> number >= 0 && number <= MOST_PASSENGERS);
        if (passengers.isEmpty()) {
            findings.fault(cell.fault(
                    Text.of("Passengers are a number from 0 to 10000000.", "客流量应为 0 至 10000000 的数字。"),
                    NumberCells.HOW_TO_WRITE));
        } else if (!seen.add(new Track(from, to))) {
            findings.fault(cell.fault(TWICE, KEEP_ONE));
        } else if (passengers.get() > 0 && from.equals(to)) {
            findings.warn(cell.fault(
                    Text.of(
                            "These passengers start and end at one station, so they are not counted.",
                            "这些乘客的起讫站相同，未予计入。"),
                    Text.of("Check that the row is not shifted.", "请核对该行是否错位。")));
        } else if (passengers.get() > 0) {
            flows.add(new Flow(from, to, passengers.get()));
        }
    }
}
