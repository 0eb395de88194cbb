package org.jiaolu.web.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.edit.LegRef;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.solve.compact.ConnectionMatrix;

/**
 * A station's connection matrix, folded to one column for each departure: a cell holds the wait for that departure's
 * next run, which is what connecting the two by hand gives.
 */
public record MatrixView(
        String station, int turnaroundSeconds, int shift, List<LegAt> departures, List<Arrival> arrivals) {

    /**
     * @param made the column that the plan connects it to; -1 for none
     * @param diagonal the column that first in, first out connects it to; -1 for none
     * @param seconds for each column
     * @param tooShort the columns that leave too little time
     */
    record Arrival(LegAt at, int made, int diagonal, List<Integer> seconds, List<Integer> tooShort) {}

    public static MatrixView of(Assessment assessment, String station) {
        Plan plan = assessment.plan();
        ConnectionMatrix matrix = ConnectionMatrix.of(assessment, station);
        List<LegAt> departures = places(plan, matrix.departures());
        Map<LegRef, Integer> columnAfter = new HashMap<>();
        for (int column = 0; column < departures.size(); column++) {
            columnAfter.put(departures.get(column).before(plan), column);
        }
        List<Arrival> arrivals = new ArrayList<>();
        for (LegAt at : places(plan, matrix.arrivals())) {
            int made = columnAfter.getOrDefault(at.ref(), ConnectionMatrix.NONE);
            arrivals.add(arrival(matrix, arrivals.size(), at, made));
        }
        return new MatrixView(station, matrix.turnaroundSeconds(), matrix.shift(), departures, arrivals);
    }

    private static Arrival arrival(ConnectionMatrix matrix, int row, LegAt at, int made) {
        int width = matrix.departures().size();
        List<Integer> columns = IntStream.range(0, width)
                .mapToObj(column -> matrix.seconds(row, column) < 0 ? column + width : column)
                .toList();
        List<Integer> seconds = new ArrayList<>();
        columns.forEach(column -> seconds.add(matrix.seconds(row, column)));
        List<Integer> tooShort = new ArrayList<>();
        columns.stream()
                .filter(column -> !matrix.possible(row, column))
                .forEach(column -> tooShort.add(column % width));
        int planned = matrix.made(row);
        if (made >= 0 && planned >= 0 && matrix.seconds(row, planned) > seconds.get(made)) {
            seconds.set(made, matrix.seconds(row, planned)); // the plan waits a day or more
            tooShort.remove(Integer.valueOf(made));
        }
        int diagonal = matrix.diagonal(row);
        return new Arrival(at, made, diagonal < 0 ? diagonal : diagonal % width, seconds, tooShort);
    }

    /** Where these legs stand in the plan. The two units of a coupled train are taken in the plan's order. */
    private static List<LegAt> places(Plan plan, List<Leg> legs) {
        Map<Leg, Deque<LegAt>> places = new HashMap<>();
        for (LegAt place : LegAt.allOf(plan)) {
            places.computeIfAbsent(place.ref().in(plan).onDay(1), unused -> new ArrayDeque<>())
                    .add(place);
        }
        return legs.stream()
                .map(leg -> Objects.requireNonNull(places.get(leg)).remove())
                .toList();
    }
}
