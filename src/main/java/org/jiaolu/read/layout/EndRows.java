package org.jiaolu.read.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.TimeNotation;

/** Knows the rows of origins and of destinations by what they hold: where the trains' times start, and where they end. */
final class EndRows {
    private EndRows() {}

    static void recognise(Grid grid, Headers headers, TimeNotation notation) {
        Set<String> stations = grid.stops.stream()
                .map(stop -> StationSpelling.key(stop.station.name()))
                .collect(Collectors.toSet());
        List<Field> ends = List.of(Field.FROM, Field.TO);
        List<Integer> candidates = grid.rows.keySet().containsAll(ends)
                ? List.of()
                : grid.unreadRows.stream()
                        .filter(row -> naming(grid, row, stations).size() * 2 >= grid.columns.size())
                        .toList();
        if (candidates.isEmpty()) {
            return;
        }
        TimeStyle style = RunningOrder.firstStyle(List.of(grid), notation, headers.answers());
        // A row that no train names and that has no full time may yet prove to hold numbers or counts.
        Set<String> named = candidates.stream()
                .flatMap(row -> grid.columns.stream().map(column -> key(grid, row, column)))
                .collect(Collectors.toSet());
        Set<DraftTrain.Named> unproved = Stream.of(grid.stops.get(0), grid.stops.get(grid.stops.size() - 1))
                .map(stop -> stop.station)
                .filter(station -> !named.contains(StationSpelling.key(station.name())))
                .collect(Collectors.toCollection(HashSet::new));
        RunningOrder.calls(List.of(grid)).stream()
                .flatMap(List::stream)
                .filter(call -> call.has(CellPatterns::likeClock))
                .forEach(call -> unproved.remove(call.station()));
        Map<Integer, List<String>> timedEnds = grid.columns.stream()
                .collect(Collectors.toMap(
                        column -> column,
                        column -> RunningOrder.likeliestEnds(
                                grid.calls(column).stream()
                                        .filter(call -> !unproved.contains(call.station()))
                                        .toList(),
                                style)));
        for (int row : candidates) {
            List<Integer> columns = naming(grid, row, stations).stream()
                    .filter(column -> !timedEnds.getOrDefault(column, List.of()).isEmpty())
                    .toList();
            for (Field end : ends) {
                long agreeing = columns.stream()
                        .filter(column -> key(grid, row, column)
                                .equals(StationSpelling.key(timedEnds
                                        .getOrDefault(column, List.of())
                                        .get(ends.indexOf(end)))))
                        .count();
                if (agreeing * 3 >= columns.size() * 2L
                        && agreeing > 0
                        && !grid.rows.containsKey(end)
                        && !grid.rows.containsValue(row)
                        && !headers.isNamedByUser(end)) {
                    grid.rows.put(end, row);
                    grid.unreadRows.remove(Integer.valueOf(row));
                }
            }
        }
    }

    /** The trains for which a row names one of the grid's stations. */
    private static List<Integer> naming(Grid grid, int row, Set<String> stations) {
        return grid.columns.stream()
                .filter(column -> !CellPatterns.likeTrack(grid.cell(row, column).text()))
                .filter(column -> stations.contains(key(grid, row, column)))
                .toList();
    }

    private static String key(Grid grid, int row, int column) {
        return StationSpelling.key(Words.name(grid.cell(row, column).text()));
    }
}
