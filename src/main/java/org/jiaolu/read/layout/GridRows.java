package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.TimeNotation;

/** Goes down a station column, sorts its rows into headers and stations, and cuts them into stacked grids. */
final class GridRows {
    private static final Pattern WITH_ROLE =
            Pattern.compile("(?i)(?<name>.+?)(?:(?<arrives>[ (（]+(?:arr|arrives?|arrival|a)|[ (（]*(?:到达?|到点|着))"
                    + "|[ (（]+(?:dep|departs?|departure|d)|[ (（]*(?:[发开發発]|[发开][车点]|出发))[.)）]*");
    private static final Pattern HEAD_OF_GRID = Pattern.compile("(?i)站|[上下]行|方向|station|bound|\\b(?:up|down)\\b");
    private static final Pattern CORNER = Pattern.compile("(?i)车次|車次|\\btrain");

    /** Labels of rows whose times or numbers are about a train, but are not its own at a station. */
    private static final Pattern ASIDE =
            Pattern.compile(".*(?:折返|接续|套跑|前序|后续|[出入][库段所]).*(?:时间|时刻|时分|[开到发]点|车次)|.*(?:历时|用时|时长|时分|间隔)"
                    + "|.*(?:股道|辆数|次数|站数|速度)|站台号?|定员|plat(?:forms?)?|tracks?|cars|coaches|seats|.*speed"
                    + "|(?:turnaround|turnround|layover|headway)(?:time)?|(?:next|previous)(?:train|working|departure)"
                    + "|forms|formed(?:of|by)");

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

    /** Whether stations are labelled as "苏州 到" and "苏州 发". 开 and 发 also end real names, so one such label proves nothing. */
    private final boolean rolesInNames;

    GridRows(OrientedSheet view, Headers headers, TimeNotation notation, Grid.Columns columns) {
        this.view = view;
        this.headers = headers;
        this.notation = notation;
        this.columns = columns;
        grid = new Grid(view, columns);
        rolesInNames = columns.roles() == 0
                && view.column(columns.stations(), 1, view.rows()).stream()
                        .map(cell -> WITH_ROLE.matcher(cell.text()))
                        .anyMatch(match -> match.matches()
                                && match.group("arrives") != null
                                && headers.field(match.group()).isEmpty());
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
            if (isAside(row) || pairsColumns(row)) {
                continue;
            }
            Optional<Field> field = fieldOfRow(row);
            if (field.isPresent()) {
                takeHeader(field.get(), row);
            } else if (hasTimes(row)) {
                takeStation(row);
            } else if (isWords(row)) {
                grid.wordRows++;
            } else if (!isEmpty(row) || namesNextRow(row)) {
                takeStation(row);
            } else {
                lastEmptyRow = row;
                afterGap |= !view.cell(row, columns.stations()).isCopy();
            }
        }
        closeGrid();
        return grids;
    }

    private boolean isAside(int row) {
        String key = Words.key(label(row)).replaceFirst("\\(.*\\)$", "");
        return ASIDE.matcher(key).matches() && headers.field(label(row)).isEmpty();
    }

    /** Takes a row that heads each train's two columns as arrival and departure. */
    private boolean pairsColumns(int row) {
        List<Integer> trains = columns.trains();
        if (!grid.stops.isEmpty() || !grid.rows.containsKey(Field.TRAIN)) {
            return false;
        }
        boolean paired = false;
        for (int index = 1; index < trains.size(); index++) {
            int left = trains.get(index - 1);
            int right = trains.get(index);
            Optional<Field> first = role(view.text(row, left), headers);
            Optional<Field> second = role(view.text(row, right), headers);
            Cell number = grid.cell(Field.TRAIN, right);
            boolean oneTrain = number.isBlank()
                    || number.text().equals(grid.cell(Field.TRAIN, left).text());
            if (first.isPresent() && second.isPresent() && !first.equals(second) && oneTrain) {
                boolean arrivalsFirst = first.get() == Field.ARRIVAL;
                grid.pair(arrivalsFirst ? left : right, arrivalsFirst ? right : left);
                paired = true;
                index++;
            }
        }
        return paired;
    }

    private void closeGrid() {
        if (!grid.stops.isEmpty()) {
            grids.add(grid);
            grid = new Grid(view, columns);
        }
    }

    private String label(int row) {
        return view.text(row, columns.stations());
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
        return isUnlabelled(next) && hasTimes(next);
    }

    private boolean isUnlabelled(int row) {
        return label(row).isEmpty() || view.cell(row, columns.stations()).isCopy();
    }

    /** What a row says of each train, by its label; a row of train numbers needs none. */
    private Optional<Field> fieldOfRow(int row) {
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
        boolean digitsCount = corner || (label.isEmpty() && grids.isEmpty() && grid.stops.isEmpty());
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
        if (field == Field.TRAIN && (isSecondRowOfNumbers(row) || isPageHeader(row))) {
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
        return grid.stops.isEmpty() && first > lastEmptyRow && headsTrains(first) && !headsTrains(row);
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
        String name = Words.name(label(next));
        Matcher withRole = WITH_ROLE.matcher(name);
        return (hasTimes(next) || namesNextRow(next))
                && !grid.hasStation(rolesInNames && withRole.matches() ? withRole.group("name") : name);
    }

    private void takeStation(int row) {
        Optional<Field> role = role(view.text(row, columns.roles()), headers);
        String name = stationOf(row, role);
        Matcher withRole = WITH_ROLE.matcher(name);
        if (rolesInNames && !isUnlabelled(row) && withRole.matches()) {
            name = withRole.group("name");
            role = Optional.of(withRole.group("arrives") != null ? Field.ARRIVAL : Field.DEPARTURE);
        }
        if (name.isEmpty() && !hasTimes(row)) {
            return;
        }
        name = Words.name(name);
        if (afterGap && startsAgain(name, row, role)) {
            closeGrid();
        }
        afterGap = false;
        if (!isAt(name)) {
            grid.stops.add(new Grid.Stop(new DraftTrain.Named(name, view.cell(row, columns.stations())), row));
        }
        addRow(lastStop(), row, role);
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
        }
    }
}
