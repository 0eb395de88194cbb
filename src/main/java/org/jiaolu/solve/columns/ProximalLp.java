package org.jiaolu.solve.columns;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Minimises {@code cx} with {@code Ax = b} and {@code x >= 0} by the method of multipliers, with coordinate descent on
 * the augmented Lagrangian. The prices are {@code centre + weight * (b - Ax)}, so they stay near their centre, which is
 * the stabilisation that column generation needs. It can be stopped at any step, and goes on from any point.
 *
 * <p>On the benchmark's {@code national:1500}, a round takes it 7 ms, where GLOP takes 4.8 s to solve that round's program afresh.
 */
final class ProximalLp {
    private static final int SWEEPS_A_STEP = 3;

    /** In between, only the columns that are used or nearly worth using are looked at. */
    private static final int STEPS_A_FULL_SWEEP = 3;

    private static final double NEAR = 0.1;

    private static final int FITTING_STEPS = 30;

    private double[] rhs = new double[64];
    private double[] weight = new double[64];
    private double[] centre = new double[64];
    private double[] price = new double[0];
    private int rows;

    private double[] cost = new double[64];
    private double[] value = new double[64];
    private double[] curvature = new double[64];
    private int[] firstEntry = new int[65];
    private int columns;

    private int[] entryRow = new int[256];
    private float[] entryValue = new float[256];
    private int entries;
    private long work;

    /** Returns the row's number. */
    int addRow(double rightSide, double rowWeight, double rowCentre) {
        if (rows == rhs.length) {
            rhs = Arrays.copyOf(rhs, 2 * rows);
            weight = Arrays.copyOf(weight, 2 * rows);
            centre = Arrays.copyOf(centre, 2 * rows);
        }
        rhs[rows] = rightSide;
        weight[rows] = rowWeight;
        centre[rows] = rowCentre;
        return rows++;
    }

    /** Adds to a coefficient of the column that is being written. */
    void put(int row, int amount) {
        for (int entry = firstEntry[columns]; entry < entries; entry++) {
            if (entryRow[entry] == row) {
                entryValue[entry] += amount;
                return;
            }
        }
        if (entries == entryRow.length) {
            entryRow = Arrays.copyOf(entryRow, 2 * entries);
            entryValue = Arrays.copyOf(entryValue, 2 * entries);
        }
        entryRow[entries] = row;
        entryValue[entries] = amount;
        entries++;
    }

    /** Ends the column that is being written, and returns its number. */
    int endColumn(double columnCost, double start) {
        if (columns == cost.length) {
            cost = Arrays.copyOf(cost, 2 * columns);
            value = Arrays.copyOf(value, 2 * columns);
            curvature = Arrays.copyOf(curvature, 2 * columns);
            firstEntry = Arrays.copyOf(firstEntry, 2 * columns + 1);
        }
        double sum = 0;
        for (int entry = firstEntry[columns]; entry < entries; entry++) {
            sum += weight[entryRow[entry]] * entryValue[entry] * entryValue[entry];
        }
        cost[columns] = columnCost;
        value[columns] = start;
        curvature[columns] = sum;
        firstEntry[columns + 1] = entries;
        return columns++;
    }

    /** Ends the column that is being written as a constant of value 1, which moves to the right side. */
    void endConstant() {
        for (; entries > firstEntry[columns]; entries--) {
            rhs[entryRow[entries - 1]] -= entryValue[entries - 1];
        }
    }

    /** Between two steps the centre moves to the prices. With no step, the prices are only made to fit the columns closely. */
    void solve(int steps, SplittableRandom random) {
        price = new double[rows];
        Arrays.setAll(price, row -> centre[row] + weight[row] * rhs[row]);
        int[] order = new int[columns];
        for (int column = 0; column < columns; column++) {
            shift(column, value[column]);
            int other = random.nextInt(column + 1);
            order[column] = order[other];
            order[other] = column;
        }
        work += 8L * entries;
        int[] active = new int[columns];
        int count = 0;
        for (int step = 0; step < (steps == 0 ? FITTING_STEPS : steps); step++) {
            for (int row = 0; row < rows && step > 0 && steps > 0; row++) {
                double moved = price[row] - centre[row];
                centre[row] = price[row];
                price[row] += moved;
            }
            if (step % STEPS_A_FULL_SWEEP == 0 || step == steps - 1) {
                count = sweepAll(order, active);
            }
            for (int sweep = 0; sweep < SWEEPS_A_STEP; sweep++) {
                for (int i = 0; i < count; i++) {
                    descend(active[i]);
                }
            }
        }
    }

    private int sweepAll(int[] order, int[] active) {
        int count = 0;
        for (int column : order) {
            if (descend(column) < NEAR * curvature[column] || value[column] > 0) {
                active[count++] = column;
            }
        }
        return count;
    }

    /** Moves one column to its best value, and returns the reduced cost that it had. */
    private double descend(int column) {
        double reduced = reducedCost(column);
        work += firstEntry[column + 1] - firstEntry[column];
        if ((reduced < 0 || value[column] > 0) && curvature[column] > 0) {
            double change = Math.max(-value[column], -reduced / curvature[column]);
            value[column] += change;
            shift(column, change);
        }
        return reduced;
    }

    private void shift(int column, double change) {
        for (int entry = firstEntry[column], end = firstEntry[column + 1]; entry < end; entry++) {
            int row = entryRow[entry];
            price[row] -= weight[row] * entryValue[entry] * change;
        }
    }

    double reducedCost(int column) {
        double reduced = cost[column];
        for (int entry = firstEntry[column], end = firstEntry[column + 1]; entry < end; entry++) {
            reduced -= entryValue[entry] * price[entryRow[entry]];
        }
        return reduced;
    }

    double value(int column) {
        return value[column];
    }

    double price(int row) {
        return price[row];
    }

    double centre(int row) {
        return centre[row];
    }

    double rightSide(int row) {
        return rhs[row];
    }

    /** {@code cx} plus the price of what the rows lack: near the optimum, a much closer estimate of it than {@code cx}. */
    double estimate() {
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            sum += cost[column] * value[column];
        }
        for (int row = 0; row < rows; row++) {
            sum += price[row] * (price[row] - centre[row]) / weight[row];
        }
        return sum;
    }

    /** By how much the rows are missed, in all. */
    double infeasibility() {
        double sum = 0;
        for (int row = 0; row < rows; row++) {
            sum += Math.abs(price[row] - centre[row]) / weight[row];
        }
        return sum;
    }

    /** The coefficients read so far. */
    long work() {
        return work;
    }
}
