package org.jiaolu.solve.compact;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTimes;
import org.jspecify.annotations.Nullable;

/**
 * The arrivals (rows) against the departures (columns) of one station, each in order of time of day, with a row or
 * column for each unit. Columns past the last are the same departures on the following days.
 *
 * <p>The diagonal is shifted right by the fewest steps at which it meets no impossible cell. That is first in, first
 * out, and where the station balances and no train is joined or split, no assignment needs fewer units. Cells are
 * computed when asked for, so a matrix takes space only for its rows and columns.
 */
public final class ConnectionMatrix {
    /** The column of a row that is not connected. */
    public static final int NONE = -1;

    static final Comparator<Leg> BY_ARRIVAL = Comparator.<Leg>comparingInt(leg -> leg.arrival() % DAY)
            .thenComparingInt(leg -> -leg.units())
            .thenComparing(ConnectionMatrix::number);
    static final Comparator<Leg> BY_DEPARTURE = Comparator.<Leg>comparingInt(leg -> leg.departure() % DAY)
            .thenComparingInt(Leg::units)
            .thenComparing(ConnectionMatrix::number);

    private final String station;
    private final @Nullable String type;
    private final List<Leg> arrivals;
    private final List<Leg> departures;
    private final TurnTimes turnTimes;
    private final List<@Nullable String> rowTypes;
    private final ToIntFunction<Leg> units;
    private final int shift;
    private final int[] made;

    ConnectionMatrix(
            Scenario scenario, String station, @Nullable String type, List<Leg> arrivals, List<Leg> departures) {
        this(scenario, station, type, arrivals, departures, Collections.nCopies(arrivals.size(), type), Leg::units);
    }

    /**
     * @param rowTypes of the arriving units, in the order of the rows
     * @param units those that run together on a leg
     */
    private ConnectionMatrix(
            Scenario scenario,
            String station,
            @Nullable String type,
            List<Leg> arrivals,
            List<Leg> departures,
            List<@Nullable String> rowTypes,
            ToIntFunction<Leg> units) {
        this.rowTypes = rowTypes;
        this.units = units;
        this.station = station;
        this.type = type;
        this.arrivals = arrivals.stream().sorted(BY_ARRIVAL).toList();
        this.departures = departures.stream().sorted(BY_DEPARTURE).toList();
        turnTimes = scenario.turnTimes();
        int steps = 0;
        while (!clear(steps)) {
            steps++;
        }
        shift = steps;
        made = IntStream.range(0, arrivals.size()).map(this::diagonal).toArray();
    }

    private static String number(Leg leg) {
        return leg.train() == null ? "" : leg.train().number();
    }

    /** Of all the timetable's trains at a station, whatever their type. */
    public static ConnectionMatrix of(Scenario scenario, String station) {
        List<Leg> arrivals = new ArrayList<>();
        List<Leg> departures = new ArrayList<>();
        for (Train train : scenario.trains()) {
            for (int unit = 0; unit < train.units(); unit++) {
                if (train.to().equals(station)) {
                    arrivals.add(Leg.of(1, train));
                }
                if (train.from().equals(station)) {
                    departures.add(Leg.of(1, train));
                }
            }
        }
        return new ConnectionMatrix(scenario, station, null, arrivals, departures);
    }

    /** Of all that a plan runs to and from a station, empty runs too; {@link #made} gives the plan's connections. */
    public static ConnectionMatrix of(Assessment plan, String station) {
        List<Connection> in = plan.connections().stream()
                .filter(connection -> connection.station().equals(station))
                .sorted(Comparator.comparing(Connection::before, BY_ARRIVAL))
                .toList();
        List<Leg> departures = plan.connections().stream()
                .filter(connection -> connection.after().from().equals(station))
                .map(connection -> connection.after().onDay(1))
                .toList();
        List<Leg> arrivals =
                in.stream().map(connection -> connection.before().onDay(1)).toList();
        List<@Nullable String> types = new ArrayList<>();
        in.forEach(connection -> types.add(connection.rotation().type()));
        Map<Leg, Integer> chosen = new HashMap<>();
        for (List<Leg> legs : List.of(arrivals, departures)) {
            legs.stream()
                    .filter(leg ->
                            leg.train() != null && plan.scenario().formations().isChosen(leg.train()))
                    .forEach(leg -> chosen.put(leg, Collections.frequency(legs, leg)));
        }
        ConnectionMatrix matrix = new ConnectionMatrix(
                plan.scenario(),
                station,
                null,
                arrivals,
                departures,
                types,
                leg -> chosen.getOrDefault(leg, leg.units()));
        matrix.mark(in);
        return matrix;
    }

    private void mark(List<Connection> byRow) {
        Map<Leg, List<Integer>> freeColumns = new HashMap<>();
        for (int column = 0; column < departures.size(); column++) {
            freeColumns
                    .computeIfAbsent(departures.get(column), unused -> new ArrayList<>())
                    .add(column);
        }
        Arrays.fill(made, NONE);
        for (int row = 0; row < made.length; row++) {
            Connection connection = byRow.get(row);
            List<Integer> free = freeColumns.get(connection.after().onDay(1));
            if (free != null) {
                int column = free.remove(0);
                int days = (connection.seconds() - seconds(row, column)) / DAY;
                made[row] = column + Math.max(0, days) * departures.size();
            }
        }
    }

    private boolean clear(int steps) {
        for (int row = 0; row < connectedRows(); row++) {
            if (seconds(row, row + steps) < secondsNeeded(row, row + steps, steps)) {
                return false;
            }
        }
        return true;
    }

    /** A coupled train needs no coupling time only where the diagonal keeps all its units together. */
    private int secondsNeeded(int row, int column, int steps) {
        Leg in = arrivals.get(row);
        Leg out = departure(column);
        int size = units.applyAsInt(in);
        long together = IntStream.range(Math.max(0, row - size + 1), Math.min(connectedRows(), row + size))
                .filter(mate ->
                        arrivals.get(mate).equals(in) && departure(mate + steps).equals(out))
                .count();
        return turnTimes.seconds(in, out, rowTypes.get(row), size != units.applyAsInt(out) || together < size);
    }

    private int connectedRows() {
        return Math.min(arrivals.size(), departures.size());
    }

    public String station() {
        return station;
    }

    /** The one type whose trains it holds; null where it holds all. */
    public @Nullable String type() {
        return type;
    }

    /** The rows. */
    public List<Leg> arrivals() {
        return arrivals;
    }

    /** The columns of the first day. */
    public List<Leg> departures() {
        return departures;
    }

    /** The departure of any column, also one past the last. */
    public Leg departure(int column) {
        return departures.get(column % departures.size());
    }

    /** How many days after the arrivals a column leaves. */
    public int daysLater(int column) {
        return column / departures.size();
    }

    /** The columns that it takes to show the diagonal and every connection made. */
    public int width() {
        int lastOfDiagonal = connectedRows() - 1 + shift;
        int last = Math.max(lastOfDiagonal, Arrays.stream(made).max().orElse(NONE));
        return Math.max(departures.size(), last + 1);
    }

    /** Departure less arrival; negative where the train has already left. */
    public int seconds(int row, int column) {
        return departure(column).departure() % DAY
                + daysLater(column) * DAY
                - arrivals.get(row).arrival() % DAY;
    }

    /** Whether the cell leaves the turnaround, and the coupling time between trains of different lengths. */
    public boolean possible(int row, int column) {
        Leg in = arrivals.get(row);
        Leg out = departure(column);
        return seconds(row, column)
                >= turnTimes.seconds(in, out, rowTypes.get(row), units.applyAsInt(in) != units.applyAsInt(out));
    }

    public int turnaroundSeconds() {
        return turnTimes.stationSeconds(station);
    }

    /** λ: where the station balances, the units that stand here at midnight. */
    public int shift() {
        return shift;
    }

    /** Whether as many units arrive as leave. Otherwise the latest arrivals, or some departures, are left over. */
    public boolean balanced() {
        return arrivals.size() == departures.size();
    }

    /** The row's column on the shifted diagonal, or {@link #NONE}. */
    public int diagonal(int row) {
        return row < connectedRows() ? row + shift : NONE;
    }

    /** The row's column in the plan, or {@link #NONE} where its unit leaves from elsewhere; with no plan, the diagonal. */
    public int made(int row) {
        return made[row];
    }

    /** The sum of the diagonal: Σ departures − Σ arrivals + λ days. */
    public long connectionSeconds() {
        return IntStream.range(0, connectedRows())
                .mapToLong(row -> seconds(row, row + shift))
                .sum();
    }
}
