package org.jiaolu.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code packages} table: a level-2 job with intervals of its own.
 *
 * @param type null for every type
 * @param km null for no limit
 * @param days null for no limit
 * @param window null for the rule {@code maintenance_window}
 */
public record Level2Package(
        String name,
        @Nullable String type,
        @Nullable Double km,
        @Nullable Integer days,
        int workSeconds,
        @Nullable Window window) {

    /** Longer than any calendar, and safe to add to. */
    private static final int NO_DAY_LIMIT = 1_000_000;

    /** The one package that the {@code level2_*} rules make. It has no name. */
    static Level2Package of(Limits limits) {
        return new Level2Package("", null, limits.level2Km(), limits.level2Days(), limits.level2WorkSeconds(), null);
    }

    /** The one of the fewest km. */
    public static Level2Package leading(List<Level2Package> packages) {
        return Collections.min(packages, Comparator.comparingDouble(Level2Package::kmLimit));
    }

    public boolean isNamed() {
        return !name.isEmpty();
    }

    /** What a sentence calls it. */
    public Text label() {
        return isNamed() ? Text.verbatim(name) : Text.of("level 2", "二级修");
    }

    public double kmLimit() {
        return km == null ? Double.POSITIVE_INFINITY : km;
    }

    public int dayLimit() {
        return days == null ? NO_DAY_LIMIT : days;
    }

    /** The part of the nearer limit that these km and days use, 1 for all. */
    public double share(double kmSince, int daysSince) {
        return Math.max(kmSince / kmLimit(), days == null ? 0 : daysSince / (double) days);
    }

    public Window windowOr(Window usual) {
        return window == null ? usual : window;
    }
}
