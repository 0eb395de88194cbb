package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jiaolu.format.Field;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds the running times that a grid gives without a known header, by their agreeing with its trains. A column of
 * times from the first station, or from the one before, looks like a train that leaves at midnight. A row of journey
 * times looks like a station.
 */
final class RunningTimes {
    private static final int NEAR_MIDNIGHT = 90 * MINUTE;
    private static final int MOST_COMPARED = 40;

    private RunningTimes() {}

    /** Takes them from the grid's trains, each with a warning. One that may as well be the night's last train stays. */
    static void passOver(Grid grid, TimeStyle style, Findings findings) {
        takeJourneyTimes(grid, style);
        for (int column : List.copyOf(grid.columns)) {
            if (countsFromZero(grid, column, style)) {
                warn(grid, column, false, findings);
                grid.columns.remove(Integer.valueOf(column));
            }
        }
        Map<Integer, Map<DraftTrain.Named, Integer>> suspects = new HashMap<>();
        for (int column : grid.columns) {
            if (!CellPatterns.likeTrainNumber(grid.cell(Field.TRAIN, column).text())) {
                Map<DraftTrain.Named, Integer> values = values(grid.calls(column), style);
                if (values.size() > 1 && values.values().stream().anyMatch(value -> value < 2 * HOUR)) {
                    suspects.put(column, values);
                }
            }
        }
        if (suspects.isEmpty()) {
            return;
        }
        List<Map<DraftTrain.Named, Integer>> trains = grid.columns.stream()
                .filter(column -> !suspects.containsKey(column))
                .map(column -> RunningOrder.likeliest(grid.calls(column), style).times())
                .filter(times -> times.size() > 1)
                .toList();
        for (int column : List.copyOf(grid.columns)) {
            Map<DraftTrain.Named, Integer> values = suspects.getOrDefault(column, Map.of());
            boolean fromStart = agrees(values, trains, true);
            if (fromStart || agrees(values, trains, false)) {
                boolean night = trains.stream()
                        .anyMatch(times -> DAY - times.values().iterator().next() % DAY <= NEAR_MIDNIGHT);
                boolean whole = values.containsValue(0) && !grid.rows.containsKey(Field.TRAIN);
                boolean kept = fromStart
                        && whole
                        && night
                        && (suspects.size() > 1 || column == grid.columns.get(grid.columns.size() - 1));
                warn(grid, column, kept, findings);
                if (!kept) {
                    grid.columns.remove(Integer.valueOf(column));
                }
            }
        }
    }

    /** Such as km, where every station has a figure and the first or the last a bare 0. */
    private static boolean countsFromZero(Grid grid, int column, TimeStyle style) {
        if (style.notation().isCount() || !grid.cell(Field.TRAIN, column).isBlank()) {
            return false;
        }
        List<Call> calls = grid.calls(column);
        return calls.stream().allMatch(call -> call.has(CellPatterns::hasDigit) && !call.has(CellPatterns::likeClock))
                && calls.stream().filter(call -> call.has(TimeStyle::isZero)).count() <= 1
                && Call.outermost(calls).stream()
                        .anyMatch(call -> call.has(cell -> cell.text().matches("0(\\.0)?")));
    }

    private static void takeJourneyTimes(Grid grid, TimeStyle style) {
        for (Grid.Stop stop : List.of(grid.stops.get(0), grid.stops.get(grid.stops.size() - 1))) {
            if (grid.stops.size() < 3 || stop.rows().size() != 1 || grid.rows.containsKey(Field.DURATION)) {
                continue;
            }
            List<Integer> compared = grid.columns.stream().limit(MOST_COMPARED).toList();
            long agreeing = compared.stream()
                    .filter(column -> isJourneyTime(grid, stop, column, style))
                    .count();
            if (agreeing * 2 > compared.size() && agreeing > 1) {
                grid.stops.remove(stop);
                grid.rows.put(Field.DURATION, stop.firstRow);
            }
        }
    }

    private static boolean isJourneyTime(Grid grid, Grid.Stop stop, int column, TimeStyle style) {
        List<Call> others = grid.calls(column).stream()
                .filter(call -> !call.station().equals(stop.station))
                .toList();
        List<Integer> times =
                List.copyOf(RunningOrder.likeliest(others, style).times().values());
        Cell cell = grid.cell(stop.firstRow, column);
        return times.size() > 1
                && cell.text().length() > 2
                && CellPatterns.time(cell, style.notation())
                        .filter(time -> time.seconds() == times.get(times.size() - 1) - times.get(0))
                        .isPresent();
    }

    /** Each station's figure by itself; none where one is written as the next day's, as 24:10 is. */
    private static Map<DraftTrain.Named, Integer> values(List<Call> calls, TimeStyle style) {
        Map<DraftTrain.Named, Integer> values = new HashMap<>();
        for (Call call : calls) {
            call.cells().stream()
                    .flatMap(cell -> CellPatterns.time(cell, style.notation()).stream())
                    .findFirst()
                    .ifPresent(time -> values.put(call.station(), time.seconds()));
        }
        return values.values().stream().anyMatch(value -> value >= DAY / 2) ? Map.of() : values;
    }

    private static boolean agrees(
            Map<DraftTrain.Named, Integer> values, List<Map<DraftTrain.Named, Integer>> trains, boolean fromStart) {
        return !values.isEmpty()
                && trains.stream().limit(MOST_COMPARED).anyMatch(times -> {
                    List<DraftTrain.Named> stations = new ArrayList<>(times.keySet());
                    List<Integer> clock = new ArrayList<>(times.values());
                    // The time between two stations may stand beside either of them.
                    return IntStream.of(0, fromStart ? 0 : 1).anyMatch(shift -> {
                        long near = IntStream.range(1, stations.size())
                                .filter(at -> isNear(
                                        values.get(stations.get(at - shift)),
                                        clock.get(at) - clock.get(fromStart ? 0 : at - 1)))
                                .count();
                        long given = values.values().stream()
                                .filter(value -> value > 0)
                                .count();
                        return near * 3 >= given * 2
                                && near > 0
                                && (!fromStart || values.getOrDefault(stations.get(0), 0) == 0);
                    });
                });
    }

    private static boolean isNear(@Nullable Integer value, int elapsed) {
        return value != null && value > 0 && Math.abs(value - elapsed) <= Math.max(3 * MINUTE, elapsed / 5);
    }

    private static void warn(Grid grid, int column, boolean kept, Findings findings) {
        Cell cell = grid.calls(column).stream()
                .flatMap(call -> call.cells().stream())
                .filter(CellPatterns::hasDigit)
                .findFirst()
                .orElseThrow();
        Text name = grid.view.nameOfColumn(column);
        findings.warn(cell.fault(
                kept
                        ? Text.of(
                                "The times of {0} were read as a train at midnight, but may be running times.",
                                "{0}已按零点发车的列车读入，但也可能是运行时分。", name)
                        : Text.of(
                                "The figures of {0} look like running times or km, and were not read as a train.",
                                "{0}像是运行时分或里程，未按列车读入。", name),
                Text.of(
                        "If it is a train, write its times as 24:10 for 00:10. If not, head it \"running time\" or \"km\".",
                        "如是列车，请将 00:10 这类时刻写成 24:10；否则请加上表头“运行时分”或“里程”。")));
    }
}
