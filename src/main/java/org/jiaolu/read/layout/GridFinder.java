package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jiaolu.format.Field;
import org.jiaolu.read.table.Table;
import org.jiaolu.read.table.TimeNotation;

/**
 * Finds grids that have stations down the side and a column for each train. A station column is one with names on the
 * rows that have times. It serves the trains up to the next such column, and the first also those to its left.
 */
final class GridFinder {
    private static final Pattern TIME_WORD =
            Pattern.compile("(?i)时[间刻]|時[間刻]|\\btime\\b|^(开始|结束|起|止|begin|finish|in|out)$");

    private final OrientedSheet view;
    private final Headers headers;
    private final TimeNotation notation;
    private final BitSet timedRows = new BitSet();

    /** Rows that have minutes alone under or above some full time. */
    private final BitSet hourlessRows = new BitSet();

    private final int[] timesByColumn;

    GridFinder(OrientedSheet view, Headers headers, TimeNotation notation) {
        this.view = view;
        this.headers = headers;
        this.notation = notation;
        timesByColumn = new int[view.columns() + 2];
        for (int row = 1; row <= view.rows(); row++) {
            for (int column = 1; column <= view.width(row); column++) {
                if (isTime(row, column)) {
                    timedRows.set(row);
                    timesByColumn[column]++;
                }
            }
        }
        for (int row = timedRows.nextClearBit(1); row <= view.rows(); row = timedRows.nextClearBit(row + 1)) {
            int at = row;
            hourlessRows.set(
                    row,
                    IntStream.rangeClosed(1, view.width(row))
                            .anyMatch(column ->
                                    timesByColumn[column] > 0 && CellPatterns.likeHourless(view.cell(at, column))));
        }
    }

    private boolean isTime(int row, int column) {
        return !view.text(row, column).isEmpty() && CallSequence.holdsTime(view.cell(row, column), notation);
    }

    /** Nothing where the sheet is not of this shape. */
    List<Grid> find() {
        List<Integer> sides = stationColumns();
        List<Grid> grids = new ArrayList<>();
        for (int index = 0; index < sides.size(); index++) {
            int side = sides.get(index);
            int end = index + 1 < sides.size() ? sides.get(index + 1) - 1 : view.columns();
            int first = index == 0 ? 1 : side + 1;
            int roles = IntStream.of(side + 1, side + 2, side + 3, side - 1)
                    .filter(this::isRoleColumn)
                    .findFirst()
                    .orElse(0);
            int km = IntStream.of(side + 1, side + 2, side - 1, side - 2)
                    .filter(column -> isHeaded(column, Field.KM))
                    .findFirst()
                    .orElse(0);
            List<Integer> columns = IntStream.rangeClosed(first, end)
                    .filter(column -> column != side && column != roles && column != km)
                    .filter(column -> timesByColumn[column] > 0 || (column > side && hasTrainNumber(column)))
                    .filter(column -> !isHeaded(column, Field.KM)
                            && !isHeaded(column, Field.SERIAL)
                            && !isHeaded(column, Field.DURATION))
                    .boxed()
                    .toList();
            if (!columns.isEmpty()) {
                grids.addAll(
                        new GridRows(view, headers, notation, new Grid.Columns(side, roles, km, columns, first, end))
                                .read());
            }
        }
        for (Grid grid : grids) {
            TrainSpans.settle(grid, headers, notation);
            EndRows.recognise(grid, headers, notation);
        }
        return grids.stream().allMatch(this::isPlausible) ? grids : List.of();
    }

    /** Of columns of names that stand together, the one headed "station", or else the one with most names. */
    private List<Integer> stationColumns() {
        List<Integer> sides = new ArrayList<>();
        int most = 0;
        for (int column = 1; column <= view.columns(); column++) {
            int names = namesIn(column);
            if (names >= 2 && names > timesByColumn[column]) {
                names += isHeaded(column, Field.STATION) ? view.rows() : 0;
                if (most == 0) {
                    sides.add(column);
                } else if (names > most) {
                    sides.set(sides.size() - 1, column);
                }
                most = Math.max(most, names);
            } else if (timesByColumn[column] > 0) {
                most = 0;
            }
        }
        return sides;
    }

    private int namesIn(int column) {
        Set<String> names = new HashSet<>();
        for (int row = 1; row <= view.rows(); row++) {
            String text = view.text(row, column);
            boolean besideTimes = timedRows.get(row)
                    || hourlessRows.get(row)
                    || ((timedRows.get(row + 1) || hourlessRows.get(row + 1))
                            && (view.text(row + 1, column).isEmpty()
                                    || view.cell(row + 1, column).isCopy()));
            if (besideTimes
                    && CellPatterns.likeName(text)
                    && headers.field(text).isEmpty()
                    && !isTime(row, column)
                    && !CellPatterns.likeTrack(text)
                    && !Table.isRemark(text)) {
                names.add(text);
            }
        }
        return names.size();
    }

    private boolean hasTrainNumber(int column) {
        return view.column(column, 1, timedRows.nextSetBit(0)).stream()
                .anyMatch(cell -> CellPatterns.likeTrainNumber(cell.text()) && CellPatterns.likeName(cell.text()));
    }

    private boolean isHeaded(int column, Field field) {
        int top = timedRows.nextSetBit(0);
        return IntStream.rangeClosed(Math.max(1, top - 5), top)
                .anyMatch(row -> headers.field(view.text(row, column)).equals(Optional.of(field)));
    }

    private boolean isRoleColumn(int column) {
        return timedRows.stream()
                        .filter(row ->
                                GridRows.role(view.text(row, column), headers).isPresent())
                        .count()
                >= 2;
    }

    /** A list whose headers are unknown also has names beside times, and must never pass for a grid. */
    private boolean isPlausible(Grid grid) {
        List<String> names =
                grid.stops.stream().map(stop -> stop.station.name()).toList();
        boolean ring = names.size() > 3 && names.get(0).equals(names.get(names.size() - 1));
        // A junction comes again at the head of each branch.
        int junctions = grid.rows.containsKey(Field.TRAIN) ? names.size() / 5 : 0;
        boolean stations = names.size() >= 2
                && new HashSet<>(names).size() >= names.size() - (ring ? 1 : 0) - junctions
                && names.stream()
                        .allMatch(name -> CellPatterns.likeName(name)
                                && headers.field(name).isEmpty()
                                && !TIME_WORD.matcher(name).find())
                && grid.stops.stream().allMatch(stop -> stop.unlabelledRows.size() <= 3);
        if (!stations || grid.contradictory) {
            return false;
        }
        boolean endsMatch = names.stream().anyMatch(grid.statedAsEnd());
        if (!grid.rows.containsKey(Field.TRAIN)) {
            boolean numbersBeside = IntStream.rangeClosed(1, view.columns())
                    .anyMatch(column -> grid.stops.stream()
                            .map(stop -> view.text(stop.firstRow, column))
                            .allMatch(text -> CellPatterns.likeTrainNumber(text) && CellPatterns.likeName(text)));
            return (grid.wordRows == 0 || endsMatch) && !numbersBeside;
        }
        List<String> numbers = grid.columns.stream()
                .map(column -> grid.cell(Field.TRAIN, column).text())
                .filter(number -> !number.isEmpty())
                .toList();
        if (numbers.stream()
                                .filter(number -> number.chars().anyMatch(Character::isDigit))
                                .count()
                        * 2
                <= numbers.size()) {
            return false;
        }
        boolean statesEnds = grid.rows.containsKey(Field.FROM) || grid.rows.containsKey(Field.TO);
        return endsMatch || (grid.wordRows < names.size() - 1 && !(names.size() == 2 && statesEnds));
    }
}
