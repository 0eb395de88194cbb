package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.read.table.Table;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;

/** Makes sure that the columns taken for a list are the right ones, and that nothing beside them is lost unseen. */
final class ListChecks {
    private static final Pattern NUMBER_IN_TITLE = Pattern.compile(
            "(?i)(?:(?:车次|train)[:： ]*)?"
                    + "((?:0?[a-z]{1,2}\\d{1,5}|(?<=[:： ])\\d{1,5}|\\d{1,5}(?=次))(?:/[a-z]{0,2}\\d{1,5}){0,8}次?(?: ?[(（].*?[)）])?)(?![a-z\\d:])");

    private ListChecks() {}

    /** A list of trains may name each train's stops in one cell, which does not make it a list of stops. */
    static void passOverCallingPoints(ListRegion block) {
        if (block.listsStops()
                && block.has(Field.FROM)
                && block.has(Field.TO)
                && block.has(Field.DEPARTURE)
                && block.has(Field.ARRIVAL)) {
            long trains = body(block, block.column(Field.TRAIN))
                    .map(Cell::text)
                    .distinct()
                    .count();
            if (trains * 3 > body(block, block.column(Field.STATION)).count() * 2) {
                block.columns.remove(Field.STATION);
            }
        }
    }

    /** Each train may have a table of stops to itself, with its number in the title or as the sheet's name. */
    static void adoptTitleNumbers(List<ListRegion> blocks) {
        List<ListRegion> unnumbered = blocks.stream()
                .filter(block -> !block.has(Field.TRAIN) && !block.view.turned())
                .filter(block -> Stream.of(Field.STATION, Field.ARRIVAL, Field.DEPARTURE)
                        .allMatch(field -> block.all(field).size() == 1))
                .toList();
        unnumbered.forEach(ListChecks::adoptTitleNumber);
        if (unnumbered.stream().anyMatch(ListRegion::listsStops)) {
            // Among such tables, one without a number is a train too, and gets a fault.
            unnumbered.stream()
                    .filter(block -> block.titleNumber == null)
                    .forEach(block -> block.titleNumber =
                            block.cell(block.headerRow, Field.STATION).withText(""));
        }
    }

    private static void adoptTitleNumber(ListRegion block) {
        List<Cell> titles = new ArrayList<>();
        for (int row = block.headerRow - 1; row >= Math.max(1, block.headerRow - 2); row--) {
            titles.addAll(block.view.sheet().filled(row));
        }
        titles.add(block.cell(block.headerRow, Field.STATION)
                .withText(block.view.sheet().name()));
        for (Cell title : titles) {
            Matcher number = NUMBER_IN_TITLE.matcher(Words.name(title.text()));
            if (number.lookingAt()) {
                block.titleNumber = title.withText(number.group(1));
                return;
            }
        }
    }

    static boolean isComplete(ListRegion block) {
        if (block.listsStops()) {
            return block.all(Field.DEPARTURE).size() <= 2
                    && block.all(Field.ARRIVAL).size() <= 2;
        }
        return block.listsTrains()
                && (block.has(Field.FROM)
                        || block.has(Field.ROUTE)
                        || !block.home.isEmpty()
                        || (!block.has(Field.TO)
                                && block.all(Field.DEPARTURE).size() == 1
                                && TrainListReader.routeAbove(block).isPresent()))
                && (block.all(Field.DEPARTURE).size() < 2
                        || block.all(Field.ARRIVAL).size() < 2
                        || !isUnderStations(block));
    }

    /** Arrivals and departures that come again and again under names are a grid's. */
    private static boolean isUnderStations(ListRegion block) {
        return block.all(Field.DEPARTURE).stream()
                .anyMatch(column -> CellPatterns.likeName(block.view.text(block.headerRow - 1, column))
                        || CellPatterns.likeName(block.view.text(block.headerRow - 1, column - 1)));
    }

    static void checkRepeatedColumns(ListRegion block, Findings findings) {
        block.columns.forEach((field, columns) -> {
            boolean matters = !List.of(Field.NOTE, Field.SERIAL, Field.DURATION, Field.TIME)
                    .contains(field);
            Optional<Integer> other = columns.stream()
                    .skip(1)
                    .filter(column -> matters && differ(block, columns.get(0), column))
                    .findFirst();
            if (other.isPresent()) {
                findings.fault(block.view
                        .cell(block.headerRow, other.get())
                        .fault(
                                Text.of(
                                        "Both this and {0} could hold {1}.",
                                        "此列和 {0}都可能是“{1}”。", block.view.nameOfColumn(columns.get(0)), field.label()),
                                Text.of(
                                        "Say which, such as --columns {0}={1}.",
                                        "请指明是哪一列，如 --columns {0}={1}。",
                                        field.label(),
                                        HiddenData.letters(block.view.cell(block.headerRow, columns.get(0))))));
            }
        });
    }

    private static boolean differ(ListRegion block, int one, int other) {
        return IntStream.rangeClosed(block.headerRow + 1, block.lastRow)
                .anyMatch(row -> !block.view.text(row, one).equals(block.view.text(row, other)));
    }

    /** A printed table may name the destination, where it is not the usual one, in a column without a header. */
    static void adoptUnheadedDestinations(ListRegion block, List<ListRegion> all, Findings findings) {
        if (block.has(Field.TO) || !block.has(Field.FROM)) {
            return;
        }
        Set<String> origins = new HashSet<>();
        all.forEach(each -> body(each, each.column(Field.FROM)).forEach(cell -> origins.add(Words.name(cell.text()))));
        for (int column = block.firstColumn; column <= block.lastColumn + 1; column++) {
            int at = column;
            boolean taken = all.stream()
                    .anyMatch(each -> each.headerRow == block.headerRow
                            && each.columns.values().stream().anyMatch(columns -> columns.contains(at)));
            List<Cell> names = body(block, column)
                    .filter(cell -> !cell.isCopy()
                            && CellPatterns.likeName(cell.text())
                            && !block.cell(block.view.turned() ? cell.column() : cell.row(), Field.DEPARTURE)
                                    .isBlank())
                    .toList();
            if (taken || names.isEmpty()) {
                continue;
            }
            boolean stations = names.stream().anyMatch(cell -> origins.contains(Words.name(cell.text())));
            if (block.view.text(block.headerRow, column).isEmpty() && stations) {
                block.add(Field.TO, column);
                return;
            }
            if (stations || block.view.text(block.headerRow, column).isEmpty()) {
                findings.fault(names.get(0)
                        .fault(
                                Text.of(
                                        "No column is headed \"to\", and this one may hold the destinations.",
                                        "表中没有“终到站”列，而此列可能是终到站。"),
                                Text.of(
                                        "Head it \"to\" or \"note\", or give --columns to={0}.",
                                        "请将其表头写为“终到站”或“备注”，或使用 --columns 终到站={0}。", HiddenData.letters(names.get(0)))));
            }
        }
    }

    private static Stream<Cell> body(ListRegion block, int column) {
        return block.view.column(column, block.headerRow + 1, block.lastRow).stream()
                .filter(cell -> !cell.isBlank());
    }

    /** An optional column under a header that is nearly ours would drop km, types or coupling unseen. */
    static void checkUnknownHeaders(ListRegion block, Headers headers, Findings findings) {
        List<Field> absent = Stream.of(
                        Field.KM,
                        Field.TYPE,
                        Field.UNITS,
                        Field.DAYS,
                        Field.MIN_TURNAROUND,
                        Field.SEATS_FIRST,
                        Field.MAX_CARS,
                        Field.FROM_SIDE,
                        Field.TO_SIDE)
                .filter(field -> !block.has(field) && !headers.isNamedByUser(field))
                .toList();
        for (int column = 1; column <= block.view.width(block.headerRow); column++) {
            Cell header = block.view.cell(block.headerRow, column);
            if (header.isBlank()
                    || findings.warnsOfColumn(header)
                    || headers.field(header.text()).isPresent()) {
                continue;
            }
            String key = Words.key(header.text());
            Optional<Column> misspelt = Table.misspelt(
                    header.text(), absent.stream().map(Field::column).toList());
            absent.stream()
                    .filter(field -> misspelt.equals(Optional.of(field.column()))
                            || key.contains(field.label().zh())
                            || (field == Field.MIN_TURNAROUND && key.matches(".*(turnaround|layover|折返时|接续时).*"))
                            || (field == Field.KM && key.matches(".*(km|distance|mile|公里).*")))
                    .findFirst()
                    .ifPresent(field -> findings.warn(header.fault(
                            Text.of("This column is not used.", "此列未被采用。"),
                            Text.of(
                                    "If it holds {0}, head it so, or give --columns {0}={1}.",
                                    "如果它是“{0}”，请改用此表头，或使用 --columns {0}={1}。",
                                    field.label(),
                                    HiddenData.letters(header)))));
        }
    }

    /** Warns once of trains that were not read: outside every block, or in a block that lacks a column. */
    static void checkLeftovers(List<ListRegion> read, List<ListRegion> all, Findings findings) {
        List<Cell> strays = strayTrains(read);
        List<Cell> blocks = all.stream()
                .filter(block -> !isComplete(block) && hasTimes(block))
                .map(block -> block.view.cell(block.headerRow, block.firstColumn))
                .toList();
        strays.forEach(number -> findings.leaveOut(number.text()));
        if (!strays.isEmpty()) {
            findings.warn(strays.get(0)
                    .fault(
                            Text.of(
                                    "This looks like a train, but stands under no header that is understood, and was not read.",
                                    "此处像是一个车次，但其上方没有可识别的表头，因此未读入。"),
                            Text.of(
                                    "If it is one, give its block the same headers as the rest.",
                                    "如确为车次，请为其加上与其他部分相同的表头。")));
        } else if (!blocks.isEmpty()) {
            blocks.forEach(corner -> findings.leaveOut(
                    corner.sheet().name() + "!" + corner.place().cell()));
            findings.warn(blocks.get(0)
                    .fault(
                            Text.of(
                                    "This block has times, but lacks a column that a timetable needs, and was not read.",
                                    "此部分含有时刻，但缺少时刻表必需的列，因此未读入。"),
                            Text.of(
                                    "If it holds trains, give it the same headers as the rest.",
                                    "如其中有车次，请为其加上与其他部分相同的表头。")));
        }
    }

    private static boolean hasTimes(ListRegion block) {
        TimeNotation notation = block.notation();
        return Stream.of(Field.DEPARTURE, Field.ARRIVAL)
                .flatMap(field -> body(block, block.column(field)))
                .anyMatch(cell -> CellPatterns.likeTime(cell, notation));
    }

    /** The train numbers that have two times after them, outside every block. */
    private static List<Cell> strayTrains(List<ListRegion> blocks) {
        List<Cell> strays = new ArrayList<>();
        BitSet covered = new BitSet();
        OrientedSheet view = blocks.get(0).view;
        TimeNotation notation = blocks.get(0).notation();
        for (int row = 1; row <= view.rows(); row++) {
            Cell number = null;
            int times = 0;
            covered.clear();
            for (ListRegion block : blocks) {
                if (block.covers(row, block.firstColumn)) {
                    covered.set(block.firstColumn, block.lastColumn + 1);
                }
            }
            for (int column = covered.nextClearBit(1);
                    column <= view.width(row);
                    column = covered.nextClearBit(column + 1)) {
                Cell cell = view.cell(row, column);
                if (cell.isBlank()) {
                    continue;
                }
                if (CellPatterns.likeTime(cell, notation)) {
                    times++;
                } else if (number == null
                        && CellPatterns.likeTrainNumber(cell.text())
                        && CellPatterns.likeName(cell.text())) {
                    number = cell;
                }
            }
            if (number != null && times >= 2) {
                strays.add(number);
            }
        }
        return strays;
    }
}
