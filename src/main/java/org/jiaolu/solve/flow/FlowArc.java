package org.jiaolu.solve.flow;

/**
 * A way for units from one node of a {@link UnitNetwork} to another, outside trains.
 *
 * @param start on the period's clock
 * @param end on the same clock, which runs on past the period's end
 * @param km run empty
 * @param station where the units stand all that time, or {@link #NONE}
 * @param depot where they are inspected on the way, or {@link #NONE}
 */
public record FlowArc(int from, int to, int start, int end, double km, int station, int depot) {
    public static final int NONE = -1;
}
