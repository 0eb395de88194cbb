package org.jiaolu.solve.columns;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A row of the master problem, with what it keeps from one solution to the next. */
final class MasterRow {
    private static final int ABSENT = -1;

    double price;

    /** In a depot's timeline: the units that stay on into the next slot. */
    double waiting;

    /** The price around which the solver works. */
    private double centre;

    /** The values of the columns that make up for too little and for too much. */
    private double shortfall;

    private double surplus;

    /** Its right side in the last linear program, and its numbers in the present one. */
    private double rightSide;

    private int number = ABSENT;
    private int shortfallColumn;
    private int waitingColumn = ABSENT;

    static MasterRow[] free(int count) {
        return IntStream.range(0, count).mapToObj(row -> new MasterRow()).toArray(MasterRow[]::new);
    }

    static MasterRow[] copies(MasterRow[] rows) {
        return Arrays.stream(rows).map(MasterRow::copy).toArray(MasterRow[]::new);
    }

    void startAt(double first) {
        centre = first;
        price = first;
    }

    MasterRow copy() {
        MasterRow copy = emptyCopy();
        copy.shortfall = shortfall;
        copy.surplus = surplus;
        return copy;
    }

    /** A copy that is not missed either way. */
    MasterRow emptyCopy() {
        MasterRow copy = new MasterRow();
        copy.price = price;
        copy.centre = centre;
        copy.waiting = waiting;
        return copy;
    }

    /** It is left out of the next linear program, and keeps its price. */
    void leaveOut() {
        shortfall = 0;
        surplus = 0;
        waiting = 0;
        rightSide = 0;
        centre = price;
    }

    /** A cost of zero for missing it one way makes it an inequality. */
    MasterRow addTo(ProximalLp lp, int wanted, double weight, double perShortfall, double perSurplus) {
        number = lp.addRow(wanted, weight, centre);
        lp.put(number, 1);
        shortfallColumn = lp.endColumn(perShortfall, shortfall);
        lp.put(number, -1);
        lp.endColumn(perSurplus, surplus);
        return this;
    }

    /** Adds to its coefficient in the column that is being written. */
    void put(ProximalLp lp, int amount) {
        lp.put(number, amount);
    }

    /** Ends the column that is being written as that of its waiting units. */
    void endWaiting(ProximalLp lp, double cost) {
        waitingColumn = lp.endColumn(cost, waiting);
    }

    void readFrom(ProximalLp lp) {
        price = lp.price(number);
        centre = lp.centre(number);
        rightSide = lp.rightSide(number);
        shortfall = lp.value(shortfallColumn);
        surplus = lp.value(shortfallColumn + 1);
        waiting = waitingColumn == ABSENT ? 0 : lp.value(waitingColumn);
    }

    /** Its share of the value of the prices. */
    double dualValue() {
        return price * rightSide;
    }
}
