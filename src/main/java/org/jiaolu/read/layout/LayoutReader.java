package org.jiaolu.read.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * Recognises the shape of a timetable sheet and reads it. Lists are known by their headers and tried first; grids of
 * stations and trains are known by where their names and times stand. Each is tried both ways round. The cost is
 * linear in the cells.
 */
public final class LayoutReader {
    /** Looking at a sheet both ways round costs rows times columns, which a few far-flung cells can make huge. */
    private static final long MOST_GRID_CELLS = 40_000_000;

    private static final int SAMPLE_ROWS = 300;

    private final Sheet sheet;
    private final Headers headers;

    private LayoutReader(Sheet sheet, Headers headers) {
        this.sheet = sheet;
        this.headers = headers;
    }

    public static Layout read(Sheet sheet, Headers headers) {
        LayoutReader layouts = new LayoutReader(sheet, headers);
        List<ListRegion> blocks = ListFinder.find(new OrientedSheet(sheet, false), headers);
        return ListReader.read(blocks, headers)
                .or(layouts::otherShapes)
                .map(layouts::withDaysSettled)
                .orElseGet(() -> layouts.refusal(blocks));
    }

    private Optional<Layout> otherShapes() {
        if ((long) sheet.rowCount() * sheet.columnCount() > MOST_GRID_CELLS) {
            return Optional.empty();
        }
        TimeNotation notation = TimeNotation.of(
                sample().filter(cell -> !isUnderTrainLabel(cell)).toList());
        return Stream.of(false, true)
                .flatMap(turned -> GridLayout.read(new OrientedSheet(sheet, turned), headers, notation).stream())
                .max(Comparator.comparingLong(LayoutReader::merit))
                .or(() -> ListReader.read(ListFinder.find(new OrientedSheet(sheet, true), headers), headers));
    }

    private boolean isUnderTrainLabel(Cell cell) {
        return headers.field(sheet.text(cell.row(), 1)).isPresent();
    }

    private Stream<Cell> sample() {
        return IntStream.rangeClosed(1, sheet.rowCount())
                .filter(row -> sheet.width(row) > 0)
                .limit(SAMPLE_ROWS)
                .boxed()
                .flatMap(row -> sheet.filled(row).stream());
    }

    /** Where both ways round make sense, the trains are on the side whose labels look like train numbers. */
    private static long merit(Layout layout) {
        return layout.drafts().stream()
                                .filter(draft -> draft.isSound()
                                        && !draft.unnumbered
                                        && CellPatterns.likeTrainNumber(draft.number)
                                        && !CellPatterns.likeTrainNumber(draft.from.name()))
                                .count()
                        * 1000
                + layout.drafts().stream()
                                .filter(draft -> draft.isSound() && !draft.unnumbered)
                                .count()
                        * 10
                + (layout.drafts().stream().allMatch(DraftTrain::isSound) ? 1 : 0);
    }

    private Layout withDaysSettled(Layout layout) {
        DayNotation.settle(layout.drafts(), headers.answers(), layout.findings());
        return DayTitles.apply(layout);
    }

    static Text account(Text shape, int blocks, Text columns) {
        return blocks == 1
                ? Text.of("{0}; {1}", "{0}；{1}", shape, columns)
                : Text.of("{0}, in {1} blocks; {2}", "{0}，共 {1} 块；{2}", shape, blocks, columns);
    }

    private Layout refusal(List<ListRegion> blocks) {
        Optional<Cell> misfit = UnreadableGrid.firstMisfit(sheet, headers);
        if (misfit.isPresent()) {
            return refusalOfTimes(misfit.get());
        }
        Findings findings = new Findings();
        Optional<ListRegion> nearest = blocks.stream().max(Comparator.comparingInt(block -> block.columns.size()));
        Text remedy = Text.of(
                "Name the columns with {0}, or start from \"jiaolu template\".",
                "请用 {0} 指明各列，或使用“jiaolu template”生成的模板。", Headers.EXAMPLE);
        int headerRow = nearest.map(block -> block.headerRow).orElseGet(this::widestEarlyRow);
        List<Text> missing = Stream.of(Field.TRAIN, Field.FROM, Field.TO, Field.DEPARTURE, Field.ARRIVAL)
                .filter(field -> nearest.map(block -> !block.has(field))
                        .orElseGet(() -> sheet.filled(headerRow).stream()
                                .noneMatch(cell -> headers.field(cell.text()).equals(Optional.of(field)))))
                .map(Field::label)
                .toList();
        findings.fault(new Fault(
                sheet.place(headerRow, 0),
                String.join(
                        ", ", sheet.filled(headerRow).stream().map(Cell::text).toList()),
                missing.isEmpty()
                        ? Text.of("No timetable was recognised here.", "未能识别出时刻表。")
                        : Text.of(
                                "No timetable was recognised here: there is no column for {0}.",
                                "未能识别出时刻表：找不到以下各列：{0}。", missing),
                nearest.filter(block -> block.hasOnly(Field.TO)).isPresent()
                        ? Text.of("{0} {1}", "{0}{1}", HomeStation.remedy(), remedy)
                        : remedy));
        boolean timed = sample().filter(cell -> CellPatterns.likeTime(cell, TimeNotation.CLOCK)
                                && !cell.text().matches("[\\d.]+"))
                        .limit(4)
                        .count()
                == 4;
        boolean headed = nearest.filter(
                        block -> block.has(Field.TRAIN) && (block.has(Field.DEPARTURE) || block.has(Field.ARRIVAL)))
                .isPresent();
        return new Layout(
                sheet,
                timed || headed ? Layout.Verdict.NOT_UNDERSTOOD : Layout.Verdict.UNRELATED,
                List.of(),
                Text.EMPTY,
                findings);
    }

    private Layout refusalOfTimes(Cell misfit) {
        Findings findings = new Findings();
        findings.fault(misfit.fault(
                Text.of(
                        "This looks like a grid of stations and trains, but its times are in a form that is not understood.",
                        "此表像是按车站和车次纵横排列的时刻表，但其时刻的写法无法识别。"),
                Text.of(
                        "{0} Take tracks and other marks out of the cells of the times.",
                        "{0}请把股道等其他标记从时刻单元格中去掉。", TimeCells.HOW_TO_WRITE)));
        boolean timed = misfit.text().matches("(?s).*\\d[:：]\\d\\d.*");
        return new Layout(
                sheet,
                timed ? Layout.Verdict.NOT_UNDERSTOOD : Layout.Verdict.UNRELATED,
                List.of(),
                Text.EMPTY,
                findings);
    }

    private int widestEarlyRow() {
        return IntStream.rangeClosed(1, Math.min(sheet.rowCount(), 20))
                .boxed()
                .max(Comparator.<Integer>comparingInt(row -> sheet.filled(row).size())
                        .thenComparing(Comparator.reverseOrder()))
                .orElse(0);
    }
}
