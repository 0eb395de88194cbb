package org.jiaolu.io.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jiaolu.io.table.Cell;
import org.jiaolu.io.table.Notation;
import org.jiaolu.io.table.Table;
import org.jiaolu.io.table.Words;

/**
 * Finds grids that have stations down the side and a column for each train. A station column is one with names on the
 * rows that have times. It serves the trains up to the next such column, and the first also those to its left.
 */
final class GridFinder {
    private static final Pattern WITH_ROLE = Pattern.compile(
            "(.+?)(?:[ (（]+(arr|arrives?|arrival|a)|[ (（]+(dep|departs?|departure|d)|[ (（]*(到达?|到点|着)|[ (（]*([发开發発]|[发开][车点]|出发))[.)）]*");
    private static final Pattern TIME_WORD =
            Pattern.compile("(?i)时[间刻]|時[間刻]|\\btime\\b|^(开始|结束|起|止|begin|finish|in|out)$");
    private static final Set<Field> OF_TRAINS = Set.of(
            Field.TRAIN,
            Field.FROM,
            Field.TO,
            Field.TYPE,
            Field.UNITS,
            Field.DAYS,
            Field.NOTE,
            Field.KM,
            Field.SERIAL,
            Field.DURATION,
            Field.ROUTE);

    private final View view;
    private final Headers headers;
    private final Notation notation;
    private final BitSet timedRows = new BitSet();
    private final int[] timesByColumn;

    GridFinder(View view, Headers headers, Notation notation) {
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
    }

    private boolean isTime(int row, int column) {
        if (view.text(row, column).isEmpty()) {
            return false;
        }
        Cell cell = view.cell(row, column);
        return Looks.likeTime(cell, notation) || Journey.holdsTwoTimes(cell);
    }

    /** Nothing where the sheet is not of this shape. */
    List<Grid> find() {
        List<Integer> sides = stationColumns();
        List<Grid> grids = new ArrayList<>();
        for (int index = 0; index < sides.size(); index++) {
            int side = sides.get(index);
            int end = index + 1 < sides.size() ? sides.get(index + 1) - 1 : view.columns();
            int roles = IntStream.of(side + 1, side + 2, side + 3, side - 1)
                    .filter(this::isRoleColumn)
                    .findFirst()
                    .orElse(0);
            int km = IntStream.of(side + 1, side + 2, side - 1, side - 2)
                    .filter(column -> isHeaded(column, Field.KM))
                    .findFirst()
                    .orElse(0);
            List<Integer> columns = IntStream.rangeClosed(index == 0 ? 1 : side + 1, end)
                    .filter(column -> column != side && column != roles && column != km && timesByColumn[column] > 0)
                    .filter(column -> !isHeaded(column, Field.KM)
                            && !isHeaded(column, Field.SERIAL)
                            && !isHeaded(column, Field.DURATION))
                    .boxed()
                    .toList();
            if (!columns.isEmpty()) {
                grids.addAll(blocks(side, roles, km, columns));
            }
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
                    || (timedRows.get(row + 1)
                            && (view.text(row + 1, column).isEmpty()
                                    || view.cell(row + 1, column).isCopy()));
            if (besideTimes
                    && Looks.likeName(text)
                    && headers.field(text).isEmpty()
                    && !isTime(row, column)
                    && !Table.isRemark(text)) {
                names.add(text);
            }
        }
        return names.size();
    }

    private boolean isHeaded(int column, Field field) {
        int top = timedRows.nextSetBit(0);
        return IntStream.rangeClosed(Math.max(1, top - 5), top)
                .anyMatch(row -> headers.field(view.text(row, column)).equals(Optional.of(field)));
    }

    private boolean isRoleColumn(int column) {
        return timedRows.stream()
                        .filter(row -> role(view.text(row, column)).isPresent())
                        .count()
                >= 2;
    }

    private Optional<Field> role(String text) {
        return switch (Words.key(text)) {
            case "a", "到站" -> Optional.of(Field.ARRIVAL);
            case "d", "离站" -> Optional.of(Field.DEPARTURE);
            default -> headers.field(text).filter(field -> field == Field.ARRIVAL || field == Field.DEPARTURE);
        };
    }

    private List<Grid> blocks(int side, int roles, int km, List<Integer> columns) {
        List<Grid> grids = new ArrayList<>(List.of(new Grid(view, columns)));
        boolean gap = false;
        for (int row = 1; row <= view.rows(); row++) {
            Grid grid = grids.get(grids.size() - 1);
            String label = view.text(row, side);
            Optional<Field> field = fieldOfRow(row, side, roles, columns);
            if (field.isPresent()) {
                if (!grid.stops.isEmpty()
                        && (grid.rows.containsKey(field.get())
                                || field.get() == Field.TRAIN
                                || (gap && field.get() == Field.FROM))) {
                    grid = new Grid(view, columns);
                    grids.add(grid);
                }
                grid.rows.put(field.get(), row);
                continue;
            }
            int at = row;
            long words = columns.stream()
                    .filter(column -> Looks.likeName(view.text(at, column))
                            && !isTime(at, column)
                            && !view.cell(at, column).isCopy())
                    .count();
            boolean timed = columns.stream().anyMatch(column -> isTime(at, column));
            boolean empty = columns.stream()
                    .allMatch(column -> view.text(at, column).isEmpty()
                            || view.text(at, column).equals(label));
            if (!timed && words * 2 > columns.size()) {
                grid.wordRows++;
            } else if (!timed
                    && empty
                    && !(Looks.likeName(label)
                            && (view.text(row + 1, side).isEmpty()
                                    || view.cell(row + 1, side).isCopy())
                            && hasOwnTimes(row + 1, columns))) {
                gap |= !view.cell(row, side).isCopy();
            } else {
                String name = stationName(row, side, roles, grid);
                if (gap
                                && !name.isEmpty()
                                && grid.hasStation(name)
                                && !grid.stops
                                        .get(grid.stops.size() - 1)
                                        .station
                                        .name()
                                        .equals(name)
                        || gap
                                && !label.isEmpty()
                                && grid.stops.size() > 1
                                && !view.cell(row, side).isCopy()
                                && grid.hasStation(name)
                                && !grid.rows.containsKey(Field.TRAIN)
                                && roles == 0) {
                    grid = new Grid(view, columns);
                    grids.add(grid);
                }
                addRow(grid, name, row, side, roles, timed);
                gap = false;
            }
        }
        grids.removeIf(grid -> grid.stops.isEmpty());
        grids.forEach(grid -> grid.kmColumn = km);
        return grids;
    }

    private boolean hasOwnTimes(int row, List<Integer> columns) {
        return columns.stream().anyMatch(column -> isTime(row, column));
    }

    /** What a row says of each train, by its label; a row of train numbers needs none. */
    private Optional<Field> fieldOfRow(int row, int side, int roles, List<Integer> columns) {
        String label = view.text(row, side);
        Optional<Field> field = headers.field(label)
                .filter(OF_TRAINS::contains)
                .or(() -> label.isEmpty() || headers.field(label).isPresent()
                        ? headers.field(view.text(row, roles))
                                .filter(OF_TRAINS::contains)
                                .filter(unused -> role(view.text(row, roles)).isEmpty())
                        : Optional.empty());
        if (field.isPresent()) {
            return field;
        }
        boolean corner =
                label.matches("(?is).*(车次|車次|train).*") || headers.field(label).equals(Optional.of(Field.STATION));
        List<String> texts = columns.stream()
                .map(column -> view.text(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
        long numbers = texts.stream()
                .filter(text -> Looks.likeTrainNumber(text)
                        && (corner
                                || text.chars().anyMatch(Character::isLetter)
                                || (label.isEmpty() && row < timedRows.nextSetBit(0))))
                .count();
        boolean untimed = corner || !hasOwnTimes(row, columns);
        return untimed && numbers * 2 > texts.size() ? Optional.of(Field.TRAIN) : Optional.empty();
    }

    /** A row without a name belongs to the station above, unless it is the arrival that comes before a name. */
    private String stationName(int row, int side, int roles, Grid grid) {
        String label = view.text(row, side);
        Grid.Stop above = grid.stops.isEmpty() ? null : grid.stops.get(grid.stops.size() - 1);
        if (label.isEmpty() || role(label).isPresent() && label.length() > 1) {
            boolean arrives = role(view.text(row, roles)).equals(Optional.of(Field.ARRIVAL));
            if (above == null || (arrives && above.arrivalRow > 0)) {
                label = view.text(row + 1, side);
            } else {
                return above.station.name();
            }
        }
        Matcher withRole = WITH_ROLE.matcher(label);
        return Words.name(roles == 0 && hasRoleInName(label) && withRole.matches() ? withRole.group(1) : label);
    }

    /** 开 and 发 end real names too, so a name keeps them unless enough of it is left. */
    private static boolean hasRoleInName(String label) {
        Matcher match = WITH_ROLE.matcher(label);
        return match.matches() && (match.group(1).length() > 1 || label.contains(" "));
    }

    private void addRow(Grid grid, String name, int row, int side, int roles, boolean timed) {
        if (name.isEmpty() && !timed) {
            return;
        }
        if (grid.stops.isEmpty()
                || !grid.stops.get(grid.stops.size() - 1).station.name().equals(name)) {
            grid.stops.add(new Grid.Stop(new Draft.Named(name, view.cell(row, side)), row));
        }
        Grid.Stop stop = grid.stops.get(grid.stops.size() - 1);
        String label = view.text(row, side);
        Optional<Field> role = role(view.text(row, roles));
        Matcher withRole = WITH_ROLE.matcher(label);
        if (roles == 0 && hasRoleInName(label) && withRole.matches()) {
            role = Optional.of(
                    withRole.group(2) != null || withRole.group(4) != null ? Field.ARRIVAL : Field.DEPARTURE);
        }
        if (role.equals(Optional.of(Field.ARRIVAL)) && stop.arrivalRow == 0) {
            stop.arrivalRow = row;
        } else if (role.equals(Optional.of(Field.DEPARTURE)) && stop.departureRow == 0) {
            stop.departureRow = row;
        } else if (role.isPresent()) {
            grid.wordRows = Integer.MAX_VALUE / 2;
        } else if (view.text(row, roles).isEmpty()
                || view.cell(row, roles).text().equals(label)
                || (timed && stop.arrivalRow + stop.departureRow == 0 && notation == Notation.CLOCK)) {
            stop.unlabelledRows.add(row);
        }
    }

    /** A list whose headers are unknown also has names beside times, and must never pass for a grid. */
    private boolean isPlausible(Grid grid) {
        List<String> names =
                grid.stops.stream().map(stop -> stop.station.name()).toList();
        boolean ring = names.size() > 3 && names.get(0).equals(names.get(names.size() - 1));
        boolean stations = names.size() >= 2
                && new HashSet<>(names).size() == names.size() - (ring ? 1 : 0)
                && names.stream()
                        .allMatch(name -> Looks.likeName(name)
                                && headers.field(name).isEmpty()
                                && !TIME_WORD.matcher(name).find())
                && grid.stops.stream().allMatch(stop -> stop.unlabelledRows.size() <= 3);
        if (!stations) {
            return false;
        }
        if (!grid.rows.containsKey(Field.TRAIN)) {
            boolean numbersBeside = IntStream.rangeClosed(1, view.columns())
                    .anyMatch(column -> grid.stops.stream()
                            .map(stop -> view.text(stop.firstRow, column))
                            .allMatch(text -> Looks.likeTrainNumber(text) && Looks.likeName(text)));
            return grid.wordRows == 0 && !numbersBeside;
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
        if (names.size() == 2 && statesEnds) {
            return grid.columns.stream()
                    .anyMatch(column -> names.contains(
                                    Words.name(grid.cell(Field.FROM, column).text()))
                            || names.contains(
                                    Words.name(grid.cell(Field.TO, column).text())));
        }
        return grid.wordRows < names.size() - 1;
    }
}
