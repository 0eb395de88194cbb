package org.jiaolu.read.layout;

import java.util.List;
import java.util.function.Predicate;
import org.jiaolu.read.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one train at one station.
 *
 * @param arrival the same cell as {@code departure} where the station has only one
 * @param km its distance along the line, where the sheet has one
 */
record Call(
        DraftTrain.Named station,
        Cell arrival,
        Cell departure,
        @Nullable Cell km) {
    boolean hasOneCell() {
        return arrival.row() == departure.row() && arrival.column() == departure.column();
    }

    List<Cell> cells() {
        return hasOneCell() ? List.of(arrival) : List.of(arrival, departure);
    }

    boolean has(Predicate<Cell> form) {
        return form.test(arrival) || form.test(departure);
    }

    /** The calls from the first to the last that has figures. */
    static List<Call> run(List<Call> calls) {
        int first = 0;
        int end = calls.size();
        while (first < end && !calls.get(first).has(CellPatterns::hasDigit)) {
            first++;
        }
        while (first < end && !calls.get(end - 1).has(CellPatterns::hasDigit)) {
            end--;
        }
        return calls.subList(first, end);
    }

    /** The first and the last call that has figures; none where no call has. */
    static List<Call> outermost(List<Call> calls) {
        List<Call> run = run(calls);
        return run.isEmpty() ? List.of() : List.of(run.get(0), run.get(run.size() - 1));
    }

    /** For a train that is read upwards, whose arrival stands below its departure. */
    Call exchanged() {
        return new Call(station, /* arrival= */ departure, /* departure= */ arrival, km);
    }
}
