package org.jiaolu.calendar.plan;

import java.util.List;

/**
 * What one search pays for the lesser aims, where a whole level-2 interval thrown away costs 1000.
 *
 * @param sameNight for each pair of level-2 inspections at one depot in one night
 * @param unevenKm times the square of a unit's km, counted in level-2 intervals
 * @param change for a change of duty
 */
public record Emphasis(double sameNight, double unevenKm, double change) {
    /** Of 30,000 km, it gives up about 400 to avoid two level-2 inspections in a night, and 50 to avoid a change. */
    public static final Emphasis USUAL = new Emphasis(15, 100, 2);

    /** The usual one first; then others that care more for the depot's load, or for little but what is thrown away. */
    public static final List<Emphasis> VARIED = List.of(
            USUAL,
            new Emphasis(600, 30, 1),
            new Emphasis(5, 3, 0.2),
            new Emphasis(200, 10, 0.5),
            new Emphasis(2000, 100, 2),
            new Emphasis(60, 100, 2));
}
