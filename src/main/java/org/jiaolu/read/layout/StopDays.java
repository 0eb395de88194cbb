package org.jiaolu.read.layout;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.ClockTime;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Times;

/** The column of a list of stops that says on which day of its journey a train is at each: 1, 2, 次日, or a date. */
final class StopDays {
    private final ListRegion block;

    /** Zero where the list has no such column. */
    private final int column;

    private final Map<String, Optional<Long>> dayByText = new HashMap<>();

    private StopDays(ListRegion block, int column) {
        this.block = block;
        this.column = column;
    }

    /**
     * Numbers under "date" count the journey's days, and are no weekdays, where every train starts on day 1, or every
     * one on day 0. The block then loses them as its running days.
     */
    static StopDays of(ListRegion block, List<List<Integer>> trains) {
        Set<String> starts = new HashSet<>();
        trains.forEach(rows -> starts.add(block.cell(rows.get(0), Field.DAYS).text()));
        String start = starts.size() == 1 ? starts.iterator().next() : "";
        boolean counts = start.equals("0")
                || start.equals("1")
                || JourneyLengths.daySaid(start).equals(Optional.of(0));
        if (counts && !block.has(Field.ARRIVAL_DAY)) {
            block.add(Field.ARRIVAL_DAY, block.column(Field.DAYS));
        }
        if (counts) {
            block.columns.remove(Field.DAYS);
        }
        return new StopDays(block, block.column(block.has(Field.ARRIVAL_DAY) ? Field.ARRIVAL_DAY : Field.DAYS));
    }

    /** The days from the train's first row to this one; zero where that is not said. */
    private int later(int firstRow, int row) {
        String first = block.view.text(firstRow, column);
        String here = block.view.text(row, column);
        if (here.isEmpty() || first.equals(here)) {
            return 0;
        }
        long start = day(first).orElse(0L);
        long later = day(here).orElse(start) - start;
        // Weekdays go round.
        return (int) Math.max(0, Math.min(9, later < 0 && start <= 7 && here.length() == 1 ? later + 7 : later));
    }

    private Optional<Long> day(String text) {
        return dayByText.computeIfAbsent(
                text,
                unused -> text.matches("\\d")
                        ? Optional.of(Long.parseLong(text))
                        : DateCells.parse(text)
                                .map(LocalDate::toEpochDay)
                                .or(() -> JourneyLengths.daySaid(text).map(Long::valueOf)));
    }

    /** The call with its day written into its first time. A stop over midnight could mean either day, and is left. */
    Call mark(Call call, int firstRow, int row, TimeNotation notation) {
        int later = later(firstRow, row);
        if (later == 0) {
            return call;
        }
        Optional<ClockTime> arrival = TimeCells.parse(call.arrival(), notation);
        Optional<ClockTime> departure = TimeCells.parse(call.departure(), notation);
        if (arrival.isEmpty()
                || arrival.get().dayStated()
                || arrival.get().date() != null
                || departure
                        .filter(time -> time.seconds() < arrival.get().seconds() && time.seconds() > 0)
                        .isPresent()) {
            return call;
        }
        Cell marked = call.arrival().withText(Times.clock(arrival.get().seconds()) + "+" + later);
        return new Call(call.station(), marked, call.hasOneCell() ? marked : call.departure(), call.km());
    }

    /** A column that is there for the journey's days alone must be understood, and may be filled in for the whole run. */
    void check(DraftTrain draft, List<Integer> rows) {
        if (!block.has(Field.ARRIVAL_DAY) || !draft.isSound()) {
            return;
        }
        for (int row : rows) {
            Cell cell = block.view.cell(row, column);
            if (!Words.meansNothing(cell.text()) && day(cell.text()).isEmpty()) {
                JourneyLengths.dayNotUnderstood(draft, cell);
                return;
            }
        }
        Cell last = block.view.cell(rows.get(rows.size() - 1), column);
        JourneyLengths.daySaid(last.text()).ifPresent(day -> JourneyLengths.setArrivalDay(draft, last, day));
    }
}
