package org.jiaolu.solve.bound;

import java.util.Arrays;

/**
 * A least-cost assignment of rows to columns over the pairs offered so far, by shortest augmenting paths.
 *
 * <p>Unlike the libraries' solvers it takes more pairs after solving and carries on from its prices, which is what
 * lets a few of the n² pairs stand for all: once no pair at all has {@code cost < rowPrice + columnPrice}, the prices
 * prove the assignment least. An augmentation costs O(m log n) for m pairs at worst, and far less as a rule.
 */
final class SparseAssignment {
    private final int size;
    private final int[][] columns;
    private final long[][] costs;
    private final int[] offered;
    private final long[] rowPrice;
    private final long[] columnPrice;
    private final int[] columnOf;
    private final int[] rowOf;

    private final long[] distance;
    private final int[] reachedFrom;
    private final int[] settled;
    private final MinQueue open;

    SparseAssignment(int size) {
        this.size = size;
        columns = new int[size][8];
        costs = new long[size][8];
        offered = new int[size];
        rowPrice = new long[size];
        columnPrice = new long[size];
        columnOf = new int[size];
        rowOf = new int[size];
        distance = new long[size];
        reachedFrom = new int[size];
        settled = new int[size];
        open = new MinQueue(distance);
        Arrays.fill(columnOf, -1);
        Arrays.fill(rowOf, -1);
        Arrays.fill(rowPrice, Long.MAX_VALUE);
        Arrays.fill(distance, Long.MAX_VALUE);
    }

    /** Adds a pair. One that is cheaper than the prices allow frees its row to be assigned again. */
    void offer(int row, int column, long cost) {
        int count = offered[row]++;
        if (count == columns[row].length) {
            columns[row] = Arrays.copyOf(columns[row], 2 * count);
            costs[row] = Arrays.copyOf(costs[row], 2 * count);
        }
        columns[row][count] = column;
        costs[row][count] = cost;
        if (cost - columnPrice[column] < rowPrice[row]) {
            rowPrice[row] = cost - columnPrice[column];
            if (columnOf[row] >= 0) {
                rowOf[columnOf[row]] = -1;
                columnOf[row] = -1;
            }
        }
    }

    /** Assigns every free row. The pairs offered must hold at least one complete assignment. */
    void solve() {
        for (int row = 0; row < size; row++) {
            if (columnOf[row] < 0) {
                augment(row);
            }
        }
    }

    int columnOf(int row) {
        return columnOf[row];
    }

    long rowPrice(int row) {
        return rowPrice[row];
    }

    long columnPrice(int column) {
        return columnPrice[column];
    }

    private void augment(int start) {
        int count = 0;
        int column = scan(start, 0);
        while (column < 0) {
            int nearest = open.poll();
            settled[count++] = nearest;
            column = rowOf[nearest] < 0 ? nearest : scan(rowOf[nearest], distance[nearest]);
        }
        long length = distance[column];
        rowPrice[start] += length;
        for (int i = 0; i < count; i++) {
            int passed = settled[i];
            if (rowOf[passed] >= 0) {
                rowPrice[rowOf[passed]] += length - distance[passed];
                columnPrice[passed] -= length - distance[passed];
            }
            distance[passed] = Long.MAX_VALUE;
        }
        open.drain();
        while (column >= 0) {
            int row = reachedFrom[column];
            int released = columnOf[row];
            columnOf[row] = column;
            rowOf[column] = row;
            column = released;
        }
    }

    /** Relaxes a row's pairs. Returns a free column that is no further away than the row, or -1. */
    private int scan(int row, long reached) {
        int[] targets = columns[row];
        long[] prices = costs[row];
        long base = reached - rowPrice[row];
        for (int i = 0; i < offered[row]; i++) {
            int column = targets[i];
            long length = base + prices[i] - columnPrice[column];
            if (length < distance[column]) {
                distance[column] = length;
                reachedFrom[column] = row;
                open.lowered(column);
                if (length == reached && rowOf[column] < 0) {
                    return column;
                }
            }
        }
        return -1;
    }

    /** A binary heap of columns, keyed by their distances. */
    private static final class MinQueue {
        private final long[] keys;
        private final int[] heap;
        private final int[] position;
        private int count;

        MinQueue(long[] keys) {
            this.keys = keys;
            heap = new int[keys.length + 1];
            position = new int[keys.length];
        }

        void lowered(int item) {
            int at = position[item] == 0 ? ++count : position[item];
            for (; at > 1 && keys[heap[at / 2]] > keys[item]; at /= 2) {
                put(heap[at / 2], at);
            }
            put(item, at);
        }

        int poll() {
            if (count == 0) {
                throw new IllegalStateException("The pairs offered hold no complete assignment");
            }
            int least = heap[1];
            int last = heap[count--];
            int at = 1;
            for (int child = 2; child <= count; child = 2 * at) {
                child += child < count && keys[heap[child + 1]] < keys[heap[child]] ? 1 : 0;
                if (keys[heap[child]] >= keys[last]) {
                    break;
                }
                put(heap[child], at);
                at = child;
            }
            put(last, at);
            position[least] = 0;
            return least;
        }

        /** Empties the queue, and makes all that was in it unreached again. */
        void drain() {
            for (; count > 0; count--) {
                keys[heap[count]] = Long.MAX_VALUE;
                position[heap[count]] = 0;
            }
        }

        private void put(int item, int at) {
            heap[at] = item;
            position[item] = at;
        }
    }
}
