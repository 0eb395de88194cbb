package org.jiaolu.solve.columns;

import java.util.Arrays;

/** The partial rotations of one search, in parallel arrays because there are millions. A label is an index. */
final class Labels {
    static final int NONE = -1;

    /** The reduced cost so far. */
    double[] cost = new double[1024];

    /** Since the inspection. */
    double[] km = new double[1024];

    /** The time by which the last leg must have arrived. */
    int[] deadline = new int[1024];

    /** The label with which it worked its last trip. Before the first, {@code -1 - i} for way {@code i} from the depot. */
    int[] worked = new int[1024];

    /** While it waits at a node, the next label there. Once it has worked a trip, that trip's node. */
    int[] link = new int[1024];

    /** The label with which it worked the last of the trips that it must not work again. */
    int[] remembered = new int[1024];

    int count;

    int add(double newCost, double newKm, int newDeadline, int newWorked, int newRemembered, int newLink) {
        if (count == cost.length) {
            cost = Arrays.copyOf(cost, 2 * count);
            km = Arrays.copyOf(km, 2 * count);
            deadline = Arrays.copyOf(deadline, 2 * count);
            worked = Arrays.copyOf(worked, 2 * count);
            link = Arrays.copyOf(link, 2 * count);
            remembered = Arrays.copyOf(remembered, 2 * count);
        }
        cost[count] = newCost;
        km[count] = newKm;
        deadline[count] = newDeadline;
        worked[count] = newWorked;
        remembered[count] = newRemembered;
        link[count] = newLink;
        return count++;
    }
}
