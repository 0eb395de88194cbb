package org.jiaolu.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.io.table.Notation;
import org.jiaolu.io.table.Words;

/** Goes down a station column, sorts its rows into headers and stations, and cuts them into stacked grids. */
final class GridRows {
    private static final Pattern WITH_ROLE =
            Pattern.compile("(?i)(?<name>.+?)(?:(?<arrives>[ (（]+(?:arr|arrives?|arrival|a)|[ (（]*(?:到达?|到点|着))"
                    + "|[ (（]+(?:dep|departs?|departure|d)|[ (（]*(?:[发开發発]|[发开][车点]|出发))[.)）]*");
    private static final Pattern CORNER = Pattern.compile("(?i)车次|車次|\\btrain");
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
    private final Grid.Columns columns;
    private final List<Grid> grids = new ArrayList<>();
    private Grid grid;

    /** Whether an empty row or a title has come since the last station. */
    private boolean afterGap;

    /** Whether stations are labelled as "苏州 到" and "苏州 发". 开 and 发 also end real names, so one such label proves nothing. */
    private final boolean rolesInNames;

    GridRows(View view, Headers headers, Notation notation, Grid.Columns columns) {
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
                afterGap |= !view.cell(row, columns.stations()).isCopy();
            }
        }
        closeGrid();
        return grids;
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
        return columns.trains().stream().anyMatch(column -> Journey.holdsTime(view.cell(row, column), notation));
    }

    private boolean isWords(int row) {
        long words = columns.trains().stream()
                .map(column -> view.cell(row, column))
                .filter(cell -> Looks.likeName(cell.text()) && !cell.isCopy())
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
        if (!Looks.likeName(label(row))) {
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
                .filter(text -> Looks.likeTrainNumber(text)
                        && (digitsCount || text.chars().anyMatch(Character::isLetter)))
                .count();
        return numbers * 2 > texts.size() && (corner || !hasTimes(row));
    }

    /** Below the stations, a header opens the next grid, unless it is a footer that this one still lacks. */
    private void takeHeader(Field field, int row) {
        if (grid.rows.containsKey(field) || field == Field.TRAIN || (afterGap && field == Field.FROM)) {
            closeGrid();
        }
        grid.rows.put(field, row);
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
            grid.stops.add(new Grid.Stop(new Draft.Named(name, view.cell(row, columns.stations())), row));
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
                && (grid.stops.isEmpty() || lastStop().arrivalRow + lastStop().departureRow > 0);
        if (nextArrival) {
            return label(row + 1);
        }
        return grid.stops.isEmpty() ? "" : lastStop().station.name();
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
                || (notation == Notation.CLOCK && stop.arrivalRow + stop.departureRow == 0 && hasTimes(row))) {
            stop.unlabelledRows.add(row);
        }
    }
}
