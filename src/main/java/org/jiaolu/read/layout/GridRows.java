package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.TimeNotation;

/** Goes down a station column, sorts its rows into headers and stations, and cuts them into stacked grids. */
final class GridRows {
    private static final Pattern HEAD_OF_GRID = Pattern.compile("(?i)站|[上下]行|方向|station|bound|\\b(?:up|down)\\b");
    private static final Pattern CORNER = Pattern.compile("(?i)车次|車次|\\btrain");

    /** Labels of rows whose times or numbers are about a train, but are not its own at a station. */
    private static final Pattern ASIDE = Pattern.compile(
            ".*(?:折返|接续|套跑|前序|后续|[出入][库段所]).*(?:时间|时刻|时分|[开到发]点|车次)|.*(?:历时|用时|时长|时分|间隔)"
                    + "|.*(?:股道|辆数|次数|站数|速度)|站台号?|定员|plat(?:forms?)?|tracks?|cars|coaches|seats|.*speed"
                    + "|(?:turnaround|turnround|layover|headway)(?:time)?|(?:next|previous)(?:train|working|departure)"
                    + "|forms|formed(?:of|by)|(?:[返回]程|折返|返回|接续|[出入][库段所])(?:[开到发]点?|发车|到达|时间|时刻)?|returns?(?:time|trip)?");

    private static final Pattern KM_POST = Pattern.compile("(?i)[kK]?\\d+(?:[.+]\\d+)? ?(?:km|公里)?");

    private static final Set<Field> OF_TRAINS = Stream.concat(
                    TrainAttributes.PARTICULARS.stream(),
                    Stream.of(
                            Field.TRAIN,
                            Field.FROM,
                            Field.TO,
                            Field.KM,
                            Field.SERIAL,
                            Field.DURATION,
                            Field.ARRIVAL_DAY,
                            Field.ROUTE))
            .collect(Collectors.toUnmodifiableSet());

    private final OrientedSheet view;
    private final Headers headers;
    private final TimeNotation notation;
    private final Grid.Columns columns;
    private final List<Grid> grids = new ArrayList<>();
    private Grid grid;

    /** Whether an empty row or a title has come since the last station. */
    private boolean afterGap;

    private int lastEmptyRow;

    /** The end of the latest run of rows that are marked as arrivals and departures. */
    private int lastMarkedRow;

    private final StationMarks marks;
    private final Map<Integer, Field> namedByLetter;
    private int lastStationRow;

    /** Unread rows, and a row of subheaders, that wait for the stations of their grid. */
    private final List<Integer> unreadAbove = new ArrayList<>();

    private int subheaderAbove;

    GridRows(OrientedSheet view, Headers headers, TimeNotation notation, Grid.Columns columns) {
        this.view = view;
        this.headers = headers;
        this.notation = notation;
        this.columns = columns;
        grid = new Grid(view, columns);
        marks = new StationMarks(view, columns.stations(), headers);
        namedByLetter = view.turned() ? headers.byPosition() : Map.of();
    }

    /** Whether a label says arrival or departure. */
    static Optional<Field> role(String label, Headers headers) {
        return switch (Words.key(label)) {
            case "a", "到站" -> Optional.of(Field.ARRIVAL);
            case "d" -> Optional.of(Field.DEPARTURE);
            default -> headers.field(label).filter(field -> field == Field.ARRIVAL || field == Field.DEPARTURE);
        };
    }

    List<Grid> read() {
        for (int row = 1; row <= view.rows(); row++) {
            if (isAside(label(row)) && headers.field(label(row)).isEmpty() && !namedByLetter.containsKey(row)) {
                passOver(row);
                continue;
            }
            Optional<Field> field = fieldOfRow(row);
            if (field.orElse(Field.TRAIN) == Field.TRAIN && isSubheader(row)) {
                subheaderAbove = row;
            } else if (field.isPresent()) {
                takeHeader(field.get(), row);
            } else if (hasTimes(row) || namesNextRow(row)) {
                takeStation(row);
            } else if (isEmpty(row)) {
                lastEmptyRow = row;
                afterGap |= !view.cell(row, columns.stations()).isCopy();
            } else if (holdsOtherFacts(row)) {
                grid.wordRows += isWords(row) ? 1 : 0;
                passOver(row);
            } else {
                takeStation(row);
            }
        }
        closeGrid();
        // Headers that no stations follow are the last grid's footers.
        if (!grids.isEmpty()) {
            Grid last = grids.get(grids.size() - 1);
            last.unreadRows.addAll(unreadAbove);
            grid.rows.forEach((field, row) -> {
                if (!afterGap && !last.rows.containsKey(field)) {
                    last.rows.put(field, row);
                } else if (field != Field.TRAIN) {
                    last.unreadRows.add(row);
                }
            });
        }
        return grids;
    }

    /** A row straight under the stations is this grid's, unless it repeats a label and so heads the next. */
    private void passOver(int row) {
        boolean repeated = grid.unreadRows.stream()
                .anyMatch(other ->
                        other < grid.stops.get(0).firstRow && label(other).equals(label(row)));
        (grid.stops.isEmpty() || afterGap || repeated ? unreadAbove : grid.unreadRows).add(row);
    }

    /** Words or codes, as against the minutes and marks of a station. */
    private boolean holdsOtherFacts(int row) {
        List<Cell> cells = columns.trains().stream()
                .map(column -> view.cell(row, column))
                .filter(cell -> !CellPatterns.likeNoTime(cell.text()))
                .toList();
        boolean twoRowsEach = !grid.stops.isEmpty() && grid.stops.get(0).rows().size() > 1;
        boolean secondRow = lastStationRow == row - 1
                && isUnlabelled(row)
                && (view.cell(row, columns.stations()).isCopy()
                        || (twoRowsEach && lastStop().rows().size() == 1));
        if (secondRow
                || role(view.text(row, columns.roles()), headers).isPresent()
                || marks.of(label(row)).role() != null) {
            return false;
        }
        return isWords(row)
                || (!cells.isEmpty()
                        && cells.stream().noneMatch(CellPatterns::likeHourless)
                        && cells.stream().noneMatch(cell -> cell.text().matches("\\d{1,2}[:：;.].*|#.*")));
    }

    static boolean isAside(String label) {
        return ASIDE.matcher(Words.key(label).replaceFirst("\\(.*\\)$", "")).matches();
    }

    /** A row that heads each train's columns as arrival, departure or time, perhaps with others between them. */
    private boolean isSubheader(int row) {
        if (hasTimes(row)) {
            return false;
        }
        List<Field> fields = columns.trains().stream()
                .map(column -> view.text(row, column))
                .flatMap(
                        text -> role(text, headers).or(() -> headers.field(text).filter(Field.TIME::equals)).stream())
                .toList();
        boolean underNumbers = grid.rows.containsKey(Field.TRAIN) && grid.stops.isEmpty();
        return fields.size() * 3 >= columns.trains().size()
                && (underNumbers || Set.copyOf(fields).size() < fields.size());
    }

    private void closeGrid() {
        if (!grid.stops.isEmpty()) {
            grids.add(grid);
            grid = new Grid(view, columns);
        }
    }

    /** The km post that a printed timetable puts under a station's name is no label. */
    private String label(int row) {
        String label = view.text(row, columns.stations());
        boolean post = !label.isEmpty()
                && KM_POST.matcher(label).matches()
                && CellPatterns.likeName(view.text(row - 1, columns.stations()))
                && !CellPatterns.hasDigit(view.cell(row - 1, columns.stations()))
                && headers.field(view.text(row - 1, columns.stations())).isEmpty();
        return post ? "" : label;
    }

    private boolean hasTimes(int row) {
        return columns.trains().stream().anyMatch(column -> CallSequence.holdsTime(view.cell(row, column), notation));
    }

    private boolean isWords(int row) {
        long words = columns.trains().stream()
                .map(column -> view.cell(row, column))
                .filter(cell -> CellPatterns.likeName(cell.text()) && !cell.isCopy())
                .count();
        return words * 2 > columns.trains().size();
    }

    /** A title that is merged across the trains counts as empty. */
    private boolean isEmpty(int row) {
        return columns.trains().stream()
                .map(column -> view.text(row, column))
                .allMatch(text -> text.isEmpty() || text.equals(label(row)));
    }

    /** At an origin the name stands beside the empty arrivals, and the departures follow without one. */
    private boolean namesNextRow(int row) {
        if (!CellPatterns.likeName(label(row))) {
            return false;
        }
        int next = row + 1;
        while (next < view.rows() && isEmpty(next) && isUnlabelled(next)) {
            next++;
        }
        int second = next;
        boolean minutes = second == row + 1
                && columns.trains().stream().anyMatch(column -> CellPatterns.likeHourless(view.cell(second, column)))
                && (grid.stops.isEmpty() ? grid.rows.containsKey(Field.TRAIN) : !afterGap);
        return isUnlabelled(next)
                && (hasTimes(next) || minutes)
                && fieldOfRow(next).isEmpty();
    }

    private boolean isUnlabelled(int row) {
        return label(row).isEmpty() || view.cell(row, columns.stations()).isCopy();
    }

    /** What a row says of each train, by its label; a row of train numbers needs none. */
    private Optional<Field> fieldOfRow(int row) {
        if (OF_TRAINS.contains(namedByLetter.getOrDefault(row, Field.STATION))) {
            return Optional.ofNullable(namedByLetter.get(row));
        }
        String label = label(row);
        String beside = view.text(row, columns.roles());
        Optional<Field> labelled = headers.field(label);
        Optional<Field> field = labelled.filter(OF_TRAINS::contains);
        if (field.isEmpty()
                && (label.isEmpty() || labelled.isPresent())
                && role(beside, headers).isEmpty()) {
            field = headers.field(beside).filter(OF_TRAINS::contains);
        }
        return field.or(() -> isTrainNumbers(row) ? Optional.of(Field.TRAIN) : Optional.empty());
    }

    /** Bare digits are train numbers only under a telling label or at the very top; elsewhere they are minutes. */
    private boolean isTrainNumbers(int row) {
        String label = label(row);
        boolean corner = CORNER.matcher(label).find() || headers.field(label).equals(Optional.of(Field.STATION));
        boolean digitsCount = corner
                || (label.isEmpty() && grids.isEmpty() && grid.stops.isEmpty() && !grid.rows.containsKey(Field.TRAIN));
        List<String> texts = columns.trains().stream()
                .map(column -> view.text(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
        long numbers = texts.stream()
                .filter(text -> CellPatterns.likeTrainNumber(text)
                        && (digitsCount || text.chars().anyMatch(Character::isLetter)))
                .count();
        return numbers * 2 > texts.size() && (corner || !hasTimes(row));
    }

    /** Below the stations, a header opens the next grid, unless it is a footer that this one still lacks. */
    private void takeHeader(Field field, int row) {
        boolean lowerHalf = view.cell(row, columns.stations()).isCopy()
                && grid.rows.getOrDefault(field, 0) == row - 1
                && columns.trains().stream()
                        .map(column -> view.cell(row, column))
                        .allMatch(cell -> cell.isBlank() || cell.isCopy());
        if (lowerHalf || (field == Field.TRAIN && isPageHeader(row))) {
            return;
        }
        if (field == Field.TRAIN && isSecondRowOfNumbers(row)) {
            passOver(row);
            return;
        }
        if (grid.rows.containsKey(field) || field == Field.TRAIN || (afterGap && field == Field.FROM)) {
            closeGrid();
        }
        grid.rows.put(field, row);
    }

    /** Rosters, sets and former numbers look like train numbers too, and stand under them with a label of their own. */
    private boolean isSecondRowOfNumbers(int row) {
        int first = grid.rows.getOrDefault(Field.TRAIN, 0);
        boolean underLabel =
                isUnlabelled(row) && first == row - 1 && !label(first).isEmpty();
        return grid.stops.isEmpty() && first > lastEmptyRow && headsTrains(first) && (underLabel || !headsTrains(row));
    }

    private boolean headsTrains(int row) {
        return isUnlabelled(row)
                || headers.field(label(row)).isPresent()
                || HEAD_OF_GRID.matcher(label(row)).find();
    }

    /** A long line goes on over the page: the same numbers again, above stations that are new. */
    private boolean isPageHeader(int row) {
        if (grid.stops.isEmpty()
                || !columns.trains().stream()
                        .allMatch(column -> view.text(row, column)
                                .equals(grid.cell(Field.TRAIN, column).text()))) {
            return false;
        }
        int next = row + 1;
        while (next <= view.rows()
                && (isUnlabelled(next) || headers.field(label(next)).isPresent())) {
            next++;
        }
        return (hasTimes(next) || namesNextRow(next))
                && !grid.hasStation(marks.of(label(next)).name());
    }

    private void takeStation(int row) {
        Optional<Field> role = role(view.text(row, columns.roles()), headers);
        StationMarks.Label label = marks.of(stationOf(row, role));
        String name = label.name();
        if (CellPatterns.likeDitto(name) && !grid.stops.isEmpty()) {
            name = lastStop().station.name();
        }
        if (isRoleAlone(row)) {
            name = lastStop().station.name();
            role = role(label(row), headers);
        } else if (role.isEmpty() && !isUnlabelled(row)) {
            role = Optional.ofNullable(label.role());
        }
        if (name.isEmpty() && !hasTimes(row)) {
            return;
        }
        if (afterGap && startsAgain(name, row, role)) {
            closeGrid();
        }
        afterGap = false;
        if (!isAt(name)) {
            grid.stops.add(new Grid.Stop(new DraftTrain.Named(name, view.cell(row, columns.stations())), row));
        }
        addRow(lastStop(), row, role);
        lastStationRow = row;
        grid.unreadRows.addAll(unreadAbove);
        unreadAbove.clear();
        grid.subheaderRow = grid.subheaderRow > 0 ? grid.subheaderRow : subheaderAbove;
        subheaderAbove = 0;
    }

    /** Under "苏州 到" a printed timetable may have just "发". */
    private boolean isRoleAlone(int row) {
        return lastStationRow == row - 1
                && !grid.stops.isEmpty()
                && lastStop().rows().size() == 1
                && lastStop().unlabelledRows.isEmpty()
                && role(label(row), headers).isPresent();
    }

    private Grid.Stop lastStop() {
        return grid.stops.get(grid.stops.size() - 1);
    }

    private boolean isAt(String name) {
        return !grid.stops.isEmpty() && lastStop().station.name().equals(name);
    }

    /** The other direction starts at the very station where this one ended. */
    private boolean startsAgain(String name, int row, Optional<Field> role) {
        return grid.hasStation(name)
                && (!isAt(name)
                        || (!isUnlabelled(row)
                                && grid.stops.size() > 1
                                && role.isEmpty()
                                && !grid.rows.containsKey(Field.TRAIN)));
    }

    /** A row without a name belongs to the station above, unless it is the arrival that comes before a name. */
    private String stationOf(int row, Optional<Field> role) {
        if (!label(row).isEmpty()) {
            return label(row);
        }
        boolean nextArrival = role.equals(Optional.of(Field.ARRIVAL))
                && (grid.stops.isEmpty()
                        || lastStop().arrivalRow > 0
                        || (lastStop().departureRow > 0 && !arrivalsStandBelow(row)));
        if (nextArrival) {
            return label(row + 1);
        }
        return grid.stops.isEmpty() ? "" : lastStop().station.name();
    }

    /** A grid that is read upwards has each arrival under its departure, and so ends in an arrival without a name. */
    private boolean arrivalsStandBelow(int row) {
        lastMarkedRow = Math.max(lastMarkedRow, row);
        while (role(view.text(lastMarkedRow + 1, columns.roles()), headers).isPresent()) {
            lastMarkedRow++;
        }
        return label(lastMarkedRow).isEmpty()
                && role(view.text(lastMarkedRow, columns.roles()), headers).equals(Optional.of(Field.ARRIVAL));
    }

    /** Rows with some other label, such as the track, are passed over. */
    private void addRow(Grid.Stop stop, int row, Optional<Field> role) {
        String beside = view.text(row, columns.roles());
        if (role.equals(Optional.of(Field.ARRIVAL))) {
            grid.contradictory |= stop.arrivalRow > 0;
            stop.arrivalRow = row;
        } else if (role.isPresent()) {
            grid.contradictory |= stop.departureRow > 0;
            stop.departureRow = row;
        } else if (beside.isEmpty()
                || beside.equals(label(row))
                || (notation == TimeNotation.CLOCK && stop.arrivalRow + stop.departureRow == 0 && hasTimes(row))) {
            stop.unlabelledRows.add(row);
        } else {
            grid.unreadRows.add(row);
        }
    }
}
