package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear program over the rotations that are known so far. Each trip gets its units, each {@link DepotTimeline}
 * balances, and depots and fleets keep their room. A unit is paid for wherever it passes from one period into the next.
 * Every row can be missed at a high cost, so there always is a solution.
 */
final class Master {
    /** In days of a unit's work. */
    private static final double MISSED_ROW = 40;

    /** A column is dropped when it has been neither used nor nearly worth using in this many solutions. */
    private static final int IDLE_SOLUTIONS = 4;

    private static final double NEARLY_WORTH_USING = 0.03;

    /** An itinerary in the program. */
    static final class Column {
        final Itinerary itinerary;
        double value;
        private int idle;
        private int number;

        Column(Itinerary itinerary, double value) {
            this.itinerary = itinerary;
            this.value = value;
        }
    }

    final Trips trips;
    final Objective objective;
    final DepotBalances balances;
    final RoomRows roomRows;

    private final int[] demand;
    private final MasterRow[] covers;
    private final Map<Itinerary, Column> columns = new LinkedHashMap<>();
    private final List<Itinerary> fixed = new ArrayList<>();

    private double estimate;
    private double infeasibility;

    Master(Trips trips, List<Layer> layers, Objective objective, SpareRoom room) {
        this(
                trips,
                objective,
                MasterRow.free(trips.count()),
                new DepotBalances(trips, layers),
                new RoomRows(trips.days(), objective, room));
    }

    private Master(Trips trips, Objective objective, MasterRow[] covers, DepotBalances balances, RoomRows roomRows) {
        this.trips = trips;
        this.objective = objective;
        this.covers = covers;
        this.balances = balances;
        this.roomRows = roomRows;
        demand = IntStream.range(0, trips.count())
                .map(trip -> trips.get(trip).demand())
                .toArray();
    }

    /** A copy in which these rotations are fixed, and no others. */
    Master with(List<Itinerary> given, SpareRoom newRoom) {
        Master copy = new Master(
                trips,
                objective,
                MasterRow.copies(covers),
                new DepotBalances(balances),
                new RoomRows(roomRows, newRoom));
        given.forEach(copy::take);
        for (Column column : columns.values()) {
            if (copy.needs(column.itinerary)) {
                copy.columns.put(column.itinerary, new Column(column.itinerary, column.value));
            }
        }
        return copy;
    }

    Master copy() {
        return with(fixed, roomRows.room);
    }

    MasterRow cover(int trip) {
        return covers[trip];
    }

    /**
     * Adds an itinerary if it gains at the present prices, and lowers those of its trips until it does not.
     *
     * @return what it gained
     */
    double offer(Itinerary itinerary) {
        double gain = -reducedCost(itinerary);
        if (gain <= 1e-9) {
            return 0;
        }
        add(itinerary);
        for (int trip : itinerary.trips()) {
            covers[trip].price -= gain / itinerary.trips().length;
        }
        return gain;
    }

    double reducedCost(Itinerary itinerary) {
        int type = itinerary.type();
        double reduced = itinerary.emptyKm()
                + objective.perRotation()
                + roomRows.nightPrice(itinerary.toDepot(), itinerary.night())
                + depotPrice(type, itinerary.fromDepot(), itinerary.leaves())
                - depotPrice(type, itinerary.toDepot(), itinerary.ready());
        for (int trip : itinerary.trips()) {
            reduced -= covers[trip].price;
        }
        return reduced;
    }

    /** The units that a trip still needs. */
    int demand(int trip) {
        return demand[trip];
    }

    int[] openTrips() {
        return IntStream.range(0, demand.length)
                .filter(trip -> demand[trip] > 0)
                .toArray();
    }

    Collection<Column> columns() {
        return columns.values();
    }

    List<Itinerary> fixed() {
        return fixed;
    }

    void add(Itinerary itinerary) {
        columns.putIfAbsent(itinerary, new Column(itinerary, 0));
    }

    void removeIf(Predicate<Itinerary> unwanted) {
        columns.keySet().removeIf(unwanted);
    }

    /** Whether all its trips still need a unit. */
    boolean needs(Itinerary itinerary) {
        for (int trip : itinerary.trips()) {
            if (demand[trip] <= 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether one more unit could work it. */
    boolean fits(Itinerary itinerary) {
        int[] own = itinerary.trips();
        for (int trip : own) {
            if (IntStream.of(own).filter(other -> other == trip).count() > demand[trip]) {
                return false;
            }
        }
        return own.length > 0;
    }

    /** Makes it part of every solution from now on. */
    void take(Itinerary itinerary) {
        fixed.add(itinerary);
        for (int trip : itinerary.trips()) {
            demand[trip]--;
        }
        Column column = columns.get(itinerary);
        if (column != null) {
            column.value = Math.max(0, column.value - 1);
        }
    }

    /** The program's value, as near as the last solution knows it. */
    double estimate() {
        return estimate;
    }

    double infeasibility() {
        return infeasibility;
    }

    double units() {
        double units = fixed.stream().mapToInt(this::laps).sum();
        for (Column column : columns.values()) {
            units += column.value * laps(column.itinerary);
        }
        return units + balances.waitingUnits();
    }

    private int laps(Itinerary itinerary) {
        return trips.lap(itinerary.ready()) - trips.lap(itinerary.leaves());
    }

    double cost(Itinerary itinerary) {
        return itinerary.emptyKm()
                + objective.perRotation()
                + laps(itinerary) * objective.perUnit()[itinerary.type()];
    }

    /**
     * Takes some steps towards the optimum.
     *
     * @param stride how far a price moves for each unit that its row is missed by, as a share of the objective's scale
     * @param pull what a column is spared for each unit that it had, which draws the solution towards whole numbers
     * @return the work done
     */
    long solve(int steps, double stride, double pull, SplittableRandom random) {
        removeIf(itinerary -> !needs(itinerary));
        ProximalLp lp = new ProximalLp();
        List<MasterRow> rows = addRows(lp, stride * objective.scale());
        for (Itinerary itinerary : fixed) {
            putUse(lp, itinerary);
            lp.endConstant();
        }
        for (Column column : columns.values()) {
            for (int trip : column.itinerary.trips()) {
                covers[trip].put(lp, 1);
            }
            putUse(lp, column.itinerary);
            column.number = lp.endColumn(
                    cost(column.itinerary) - pull * objective.scale() * Math.min(1, column.value), column.value);
        }
        lp.solve(steps, random);
        rows.forEach(row -> row.readFrom(lp));
        for (Column column : columns.values()) {
            column.value = lp.value(column.number);
            boolean wanted = column.value > 0 || lp.reducedCost(column.number) < NEARLY_WORTH_USING * objective.scale();
            column.idle = wanted ? 0 : column.idle + 1;
        }
        columns.values().removeIf(column -> column.idle > IDLE_SOLUTIONS);
        estimate = lp.estimate() + fixed.stream().mapToDouble(this::cost).sum();
        infeasibility = lp.infeasibility();
        roomRows.levelPrices();
        balances.levelPrices(roomRows);
        return lp.work() + 40L * (columns.size() + fixed.size() + rows.size()) + demand.length;
    }

    double missedRowCost() {
        return MISSED_ROW * objective.scale();
    }

    private List<MasterRow> addRows(ProximalLp lp, double weight) {
        double missed = missedRowCost();
        List<MasterRow> rows = new ArrayList<>(roomRows.addTo(lp, weight, missed));
        for (int trip : openTrips()) {
            rows.add(covers[trip].addTo(lp, demand[trip], weight, missed, missed));
        }
        Stream<Itinerary> all = Stream.concat(fixed.stream(), columns.keySet().stream());
        rows.addAll(balances.addTo(lp, all, roomRows, objective, weight, missed));
        return rows;
    }

    /** All its coefficients but those of its trips. */
    private void putUse(ProximalLp lp, Itinerary itinerary) {
        balances.put(lp, itinerary);
        roomRows.putInspection(lp, itinerary.toDepot(), itinerary.night());
        roomRows.putUnits(lp, itinerary.type(), laps(itinerary));
    }

    /** What an itinerary earns for working it. */
    double tripPrice(int trip) {
        return covers[trip].price;
    }

    /** What an itinerary pays for taking a unit from the depot at this time, and earns for one that is ready then. */
    double depotPrice(int type, int depot, int time) {
        return balances.timeline(type, depot).at(time).price - trips.lap(time) * roomRows.unitPrice(type);
    }

    /**
     * Every solution costs at least this plus the reduced costs of its itineraries, since the prices are levelled so that
     * no other column gains. The program must not have changed since it was last solved, apart from new columns.
     */
    double dualValue() {
        return fixed.stream().mapToDouble(this::cost).sum()
                + IntStream.of(openTrips())
                        .mapToDouble(trip -> covers[trip].dualValue())
                        .sum()
                + balances.dualValue()
                + roomRows.dualValue();
    }

    /** See {@link DepotBalances#refine}. */
    boolean refineTimelines() {
        return balances.refine(Stream.concat(
                        fixed.stream().map(own -> new Column(own, 1)),
                        columns.values().stream().filter(column -> column.value > 0))
                .toList());
    }
}
