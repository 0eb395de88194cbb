package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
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

        List<Integer> rows() {
            return Stream.concat(unlabelledRows.stream(), Stream.of(arrivalRow, departureRow))
                    .filter(row -> row > 0)
                    .toList();
        }
    }

    /**
     * The columns that a grid has; zero for one that it lacks.
     *
     * @param roles the column that marks rows as arrivals and departures
     * @param first with {@code last}, the part of the sheet's width that belongs to it
     */
    record Columns(int stations, int roles, int km, List<Integer> trains, int first, int last) {}

    /**
     * The columns of one train.
     *
     * @param all these two, and any others under its number, such as that of its tracks
     */
    record Span(int arrivals, int departures, List<Integer> all) {}

    final OrientedSheet view;
    final Columns frame;

    /** The column of each train; the first with times, where it has several. */
    final List<Integer> columns;

    final List<Stop> stops = new ArrayList<>();

    /** The rows that say something of each train, such as its number. */
    final Map<Field, Integer> rows = new EnumMap<>(Field.class);

    /** Rows that are neither a station's times nor a known fact of the trains. */
    final List<Integer> unreadRows = new ArrayList<>();

    final Map<Integer, Span> spans = new HashMap<>();

    /** The row that says what each of a train's columns holds; zero where there is none. */
    int subheaderRow;

    /** Whether some station has two arrivals or two departures, which no grid has. */
    boolean contradictory;

    /** Rows that have words for most trains and no known label. */
    int wordRows;

    Grid(OrientedSheet view, Columns frame) {
        this.view = view;
        this.frame = frame;
        this.columns = new ArrayList<>(frame.trains());
    }

    Span span(int column) {
        Span span = spans.get(column);
        return span == null ? new Span(column, column, List.of(column)) : span;
    }

    Cell cell(Field field, int column) {
        return cell(rows.getOrDefault(field, 0), column);
    }

    /** What a row says of a train, in whichever of the train's columns. */
    Cell cell(int row, int column) {
        Cell own = view.cell(row, column);
        return !own.isBlank() || row == 0
                ? own
                : span(column).all().stream()
                        .map(each -> view.cell(row, each))
                        .filter(cell -> !cell.isBlank())
                        .findFirst()
                        .orElse(own);
    }

    /** The label of a row, from beside the stations where that says more. */
    Cell label(int row) {
        Cell beside = view.cell(row, frame.roles());
        return beside.isBlank() ? view.cell(row, frame.stations()) : beside;
    }

    /** The origin and the destination that the sheet states for a train, each empty where it does not. */
    List<String> statedEnds(int column) {
        return Stream.of(Field.FROM, Field.TO)
                .map(field -> cell(field, column).text())
                .map(text -> Words.meansNothing(text) ? "" : Words.name(text))
                .toList();
    }

    /** Whether the sheet gives a station as some train's origin or destination. */
    Predicate<String> statedAsEnd() {
        Set<String> keys = columns.stream()
                .flatMap(column -> statedEnds(column).stream())
                .distinct()
                .map(StationSpelling::key)
                .collect(Collectors.toSet());
        return station -> keys.contains(StationSpelling.key(station));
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
        Span span = span(column);
        for (Stop stop : stops) {
            List<Integer> plain = stop.unlabelledRows;
            int arrival = stop.arrivalRow > 0 || plain.isEmpty() ? stop.arrivalRow : plain.get(0);
            int departure = stop.departureRow > 0 || plain.isEmpty() ? stop.departureRow : plain.get(plain.size() - 1);
            if (arrival > 0 || departure > 0) {
                calls.add(new Call(
                        stop.station,
                        view.cell(arrival > 0 ? arrival : departure, span.arrivals()),
                        view.cell(departure > 0 ? departure : arrival, span.departures()),
                        frame.km() > 0 ? view.cell(stop.firstRow, frame.km()) : null));
            }
        }
        return calls;
    }
}
