package org.jiaolu.web.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Turn;
import org.jiaolu.model.TurnTimes;
import org.jiaolu.report.Turns;
import org.jiaolu.solve.compact.ConnectionMatrix;

/**
 * A station's connection matrix, folded to one column for each departure: a cell holds the wait for that departure's
 * next run, which is what connecting the two by hand gives.
 *
 * @param turns the different times that its turns need; none where the station alone sets them
 */
public record MatrixView(
        String station,
        int turnaroundSeconds,
        int shift,
        List<LegAt> departures,
        List<Arrival> arrivals,
        List<TurnView> turns) {

    /**
     * @param made the column that the plan connects it to; -1 for none
     * @param diagonal the column that first in, first out connects it to; -1 for none
     * @param seconds for each column
     * @param tooShort the columns that leave too little time
     * @param turns for each column, a position in the matrix's {@code turns}, where it has any
     */
    record Arrival(
            LegAt at, int made, int diagonal, List<Integer> seconds, List<Integer> tooShort, List<Integer> turns) {}

    /** @param day of a week's plan, the one whose arrivals are shown. A week has no diagonal. */
    public static MatrixView of(Assessment assessment, String station, int day) {
        if (!assessment.scenario().period().isWeek()) {
            return of(assessment, ConnectionMatrix.of(assessment, station));
        }
        WeekdayMatrix matrix = new WeekdayMatrix(assessment, day);
        List<LegAt> arrivals = matrix.arrivals(station);
        Rows rows = new Rows(assessment, matrix.departures(station, arrivals));
        arrivals.forEach(at -> rows.add(at, ConnectionMatrix.NONE, matrix.seconds(at, rows.departures, rows.made(at))));
        return rows.view(station, 0);
    }

    private static MatrixView of(Assessment assessment, ConnectionMatrix matrix) {
        Rows rows = new Rows(assessment, places(assessment.plan(), matrix.departures()));
        List<LegAt> arrivals = places(assessment.plan(), matrix.arrivals());
        int width = matrix.departures().size();
        for (int row = 0; row < arrivals.size(); row++) {
            int diagonal = matrix.diagonal(row);
            LegAt at = arrivals.get(row);
            rows.add(at, diagonal < 0 ? diagonal : diagonal % width, seconds(matrix, row, rows.made(at)));
        }
        return rows.view(matrix.station(), matrix.shift());
    }

    private static List<Integer> seconds(ConnectionMatrix matrix, int row, int made) {
        int width = matrix.departures().size();
        List<Integer> seconds = new ArrayList<>();
        IntStream.range(0, width)
                .map(column -> matrix.seconds(row, column) < 0 ? column + width : column)
                .forEach(column -> seconds.add(matrix.seconds(row, column)));
        int planned = matrix.made(row);
        if (made >= 0 && planned >= 0 && matrix.seconds(row, planned) > seconds.get(made)) {
            seconds.set(made, matrix.seconds(row, planned)); // the plan waits a day or more
        }
        return seconds;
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

    /** Collects the rows, and holds each cell against the time that its turn needs. */
    private static final class Rows {
        private final Plan plan;
        private final TurnTimes turnTimes;
        private final boolean turnsVary;
        private final List<LegAt> departures;
        private final List<Leg> leaving;
        private final List<Arrival> arrivals = new ArrayList<>();
        private final Map<Turn, Integer> turns = new LinkedHashMap<>();

        Rows(Assessment assessment, List<LegAt> departures) {
            plan = assessment.plan();
            turnTimes = assessment.scenario().turnTimes();
            turnsVary = Turns.vary(assessment.scenario());
            this.departures = departures;
            leaving = departures.stream().map(at -> at.ref().in(plan)).toList();
        }

        int made(LegAt at) {
            return departures.indexOf(at.after(plan));
        }

        void add(LegAt at, int diagonal, List<Integer> seconds) {
            Leg in = at.ref().in(plan);
            String type = plan.rotation(at.rotation()).type();
            List<Integer> tooShort = new ArrayList<>();
            List<Integer> needed = new ArrayList<>();
            for (int column = 0; column < leaving.size(); column++) {
                Leg out = leaving.get(column);
                Turn turn = turnTimes.turn(in.train(), out.train(), in.to(), type, in.units() != out.units());
                if (seconds.get(column) < turn.seconds()) {
                    tooShort.add(column);
                }
                if (turnsVary) {
                    turns.putIfAbsent(turn, turns.size());
                    needed.add(Objects.requireNonNull(turns.get(turn)));
                }
            }
            arrivals.add(new Arrival(at, made(at), diagonal, seconds, tooShort, needed));
        }

        MatrixView view(String station, int shift) {
            return new MatrixView(
                    station,
                    turnTimes.stationSeconds(station),
                    shift,
                    departures,
                    arrivals,
                    turns.keySet().stream()
                            .map(turn -> TurnView.of(turn, turn.source() == Turn.Source.THROUGH_LINK))
                            .toList());
        }
    }
}
