package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Field;
import org.jiaolu.read.table.Cell;

/** One block of a station grid, seen with its stations down the side and its trains across. */
final class Grid {
    /** A station and its rows. Where the sheet does not say which is which, the arrival is the upper. */
    static final class Stop {
        final DraftTrain.Named station;
        final List<Integer> unlabelledRows = new ArrayList<>();
        final int firstRow;
        int arrivalRow;
        int departureRow;

        Stop(DraftTrain.Named station, int firstRow) {
            this.station = station;
            this.firstRow = firstRow;
        }
    }

    /**
     * The columns that a grid has; zero for one that it lacks.
     *
     * @param roles the column that marks rows as arrivals and departures
     */
    record Columns(int stations, int roles, int km, List<Integer> trains) {}

    final OrientedSheet view;
    /** The column of each train; the first, where it has two. */
    final List<Integer> columns;

    final List<Stop> stops = new ArrayList<>();
    /** The rows that say something of each train, such as its number. */
    final Map<Field, Integer> rows = new EnumMap<>(Field.class);

    private final int kmColumn;
    private final Map<Integer, Integer> arrivalColumns = new HashMap<>();
    private final Map<Integer, Integer> departureColumns = new HashMap<>();

    /** Whether some station has two arrivals or two departures, which no grid has. */
    boolean contradictory;

    /** Rows that have words for most trains and no known label. */
    int wordRows;

    Grid(OrientedSheet view, Columns columns) {
        this.view = view;
        this.columns = new ArrayList<>(columns.trains());
        this.kmColumn = columns.km();
    }

    Cell cell(Field field, int column) {
        return view.cell(rows.getOrDefault(field, 0), column);
    }

    /** Makes one train of a column of arrivals and a column of departures. */
    void pair(int arrivals, int departures) {
        arrivalColumns.put(Math.min(arrivals, departures), arrivals);
        departureColumns.put(Math.min(arrivals, departures), departures);
        columns.remove(Integer.valueOf(Math.max(arrivals, departures)));
    }

    boolean hasStation(String name) {
        return stops.stream().anyMatch(stop -> stop.station.name().equals(name));
    }

    boolean hasUnlabelledPairs() {
        return stops.stream().anyMatch(stop -> stop.unlabelledRows.size() > 1);
    }

    /** One train's cells, from the top. */
    List<Call> calls(int column) {
        List<Call> calls = new ArrayList<>();
        for (Stop stop : stops) {
            List<Integer> plain = stop.unlabelledRows;
            int arrival = stop.arrivalRow > 0 || plain.isEmpty() ? stop.arrivalRow : plain.get(0);
            int departure = stop.departureRow > 0 || plain.isEmpty() ? stop.departureRow : plain.get(plain.size() - 1);
            if (arrival > 0 || departure > 0) {
                calls.add(new Call(
                        stop.station,
                        view.cell(arrival > 0 ? arrival : departure, arrivalColumns.getOrDefault(column, column)),
                        view.cell(departure > 0 ? departure : arrival, departureColumns.getOrDefault(column, column)),
                        kmColumn > 0 ? view.cell(stop.firstRow, kmColumn) : null));
            }
        }
        return calls;
    }
}
