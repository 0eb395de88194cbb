package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Text;

/** Reads the blocks of a sheet that are lists of trains or of stops, and accounts for the cells around them. */
final class ListReader {
    private final List<ListRegion> blocks;
    private final Headers headers;
    private final Findings findings = new Findings();
    private final UnreadCells unread;

    private ListReader(List<ListRegion> blocks, Headers headers) {
        this.blocks = blocks;
        this.headers = headers;
        unread = new UnreadCells(headers, findings);
    }

    /** Nothing where no block has the columns of a timetable. */
    static Optional<Layout> read(List<ListRegion> blocks, Headers headers) {
        return new ListReader(blocks, headers).read();
    }

    private Optional<Layout> read() {
        blocks.forEach(ListChecks::passOverCallingPoints);
        ListChecks.adoptTitleNumbers(blocks);
        boolean homeKnown = HomeStation.settle(blocks, headers.answers(), findings);
        List<ListRegion> complete =
                blocks.stream().filter(ListChecks::isComplete).toList();
        if (complete.isEmpty()) {
            return Optional.empty();
        }
        List<DraftTrain> drafts = new ArrayList<>();
        Map<Integer, List<ListRegion>> byHeader =
                blocks.stream().collect(Collectors.groupingBy(block -> block.headerRow));
        for (ListRegion block : homeKnown ? complete : List.<ListRegion>of()) {
            List<DraftTrain> own = read(block, complete);
            unread.take(own, unreadColumns(block, byHeader.getOrDefault(block.headerRow, List.of())));
            drafts.addAll(own);
        }
        ListRegion first = complete.get(0);
        unread.takeProse(drafts, prose(first.view, complete));
        ListChecks.checkUnknownHeaders(first, headers, findings);
        ListChecks.checkLeftovers(complete, blocks, findings);
        boolean turned = first.view.turned();
        HiddenData.report(drafts.stream().map(draft -> draft.anchor).toList(), turned, findings);
        Text shape = first.listsStops()
                ? (turned ? Text.of("a column for each stop", "每个停站一列") : Text.of("a row for each stop", "每个停站一行"))
                : (turned ? Text.of("a column for each train", "每个车次一列") : Text.of("a row for each train", "每个车次一行"));
        Text described = complete.stream()
                .map(ListRegion::describe)
                .distinct()
                .limit(4)
                .reduce((one, other) -> Text.of("{0}; {1}", "{0}；{1}", one, other))
                .orElseThrow();
        return Optional.of(new Layout(
                first.view.sheet(),
                Layout.Verdict.TIMETABLE,
                drafts,
                unread.addTo(LayoutReader.account(shape, complete.size(), described)),
                findings));
    }

    private List<DraftTrain> read(ListRegion block, List<ListRegion> complete) {
        if (block.listsStops()) {
            StopListReader stops = new StopListReader(block);
            ListChecks.checkRepeatedColumns(block, findings);
            return block.decideNotation(headers.answers(), findings)
                    .map(notation -> stops.read(notation, headers.answers(), findings))
                    .orElse(List.of());
        }
        if (block.home.isEmpty()) {
            ListChecks.adoptUnheadedDestinations(block, complete, findings);
        }
        ListChecks.checkRepeatedColumns(block, findings);
        return block.decideNotation(headers.answers(), findings)
                .map(notation -> new TrainListReader(block, notation).read(findings))
                .orElse(List.of());
    }

    /** The columns up to the next block that no field has, with what each says of each train. */
    private static List<UnreadCells.Unread> unreadColumns(ListRegion block, List<ListRegion> sideBySide) {
        OrientedSheet view = block.view;
        int first = sideBySide.get(0).equals(block) ? 1 : block.firstColumn;
        int widest = block.trainRows.stream()
                .flatMap(List::stream)
                .mapToInt(view::width)
                .max()
                .orElse(0);
        int last = sideBySide.stream()
                .mapToInt(other -> other.firstColumn - 1)
                .filter(column -> column >= block.lastColumn)
                .min()
                .orElse(Math.max(widest, view.width(block.headerRow)));
        Set<Integer> used = block.usedColumns();
        BitSet filled = new BitSet();
        for (List<Integer> rows : block.trainRows) {
            for (int row : rows) {
                for (int column = filled.nextClearBit(first);
                        column <= Math.min(last, view.width(row));
                        column = filled.nextClearBit(column + 1)) {
                    filled.set(column, !view.text(row, column).isEmpty());
                }
            }
        }
        List<UnreadCells.Unread> unread = new ArrayList<>();
        for (int column = first; column <= last; column++) {
            int at = column;
            if (!used.contains(column)
                    && (filled.get(column)
                            || !view.text(block.headerRow, column).isEmpty())) {
                Cell header = view.cell(block.headerRow, column);
                unread.add(new UnreadCells.Unread(
                        header,
                        view.nameOfColumn(column),
                        block.trainRows.stream()
                                .map(rows -> ofTrain(view, rows, at))
                                .toList()));
            }
        }
        return unread;
    }

    /** Of a train's stops, the last that has a cell. One stop that is cancelled does not cancel the train. */
    private static Cell ofTrain(OrientedSheet view, List<Integer> rows, int column) {
        for (int index = rows.size() - 1; index > 0; index--) {
            Cell cell = view.cell(rows.get(index), column);
            if (!cell.text().equals(view.text(rows.get(0), column)) && WrittenDays.meansCancelled(cell.text())) {
                return cell.withText(cell.text() + " (" + (index + 1) + "/" + rows.size() + ")");
            }
            if (!Words.meansNothing(cell.text())) {
                return cell;
            }
        }
        return view.cell(rows.get(0), column);
    }

    /** The cells of the rows that belong to no train. */
    private static List<Cell> prose(OrientedSheet view, List<ListRegion> blocks) {
        BitSet taken = new BitSet();
        blocks.forEach(block -> block.trainRows.forEach(rows -> rows.forEach(taken::set)));
        return view.cellsOutside(taken);
    }
}
