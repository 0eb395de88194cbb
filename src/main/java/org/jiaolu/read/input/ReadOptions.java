package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.List;
import org.jiaolu.model.Rules;
import org.jspecify.annotations.Nullable;

/**
 * How inputs are read.
 *
 * @param overrides {@code --set}: these win over the tables
 * @param date {@code --date}: only the trains that run then
 * @param columns {@code --columns}: such as {@code train=Code,departure=D}; empty for the usual headers
 * @param skipBadRows {@code --skip-bad-rows}: a faulty train is left out with a warning
 * @param routes {@code --routes} of a GTFS feed; empty for its rail routes
 */
public record ReadOptions(
        Rules overrides, @Nullable LocalDate date, String columns, boolean skipBadRows, List<String> routes) {
    public static final ReadOptions DEFAULTS = new ReadOptions(Rules.DEFAULTS, null, "", false, List.of());

    public ReadOptions {
        routes = List.copyOf(routes);
    }

    public ReadOptions withOverrides(Rules rules) {
        return new ReadOptions(rules, date, columns, skipBadRows, routes);
    }

    public ReadOptions withDate(@Nullable LocalDate day) {
        return new ReadOptions(overrides, day, columns, skipBadRows, routes);
    }

    public ReadOptions withColumns(@Nullable String names) {
        return new ReadOptions(overrides, date, names == null ? "" : names, skipBadRows, routes);
    }

    public ReadOptions withSkipBadRows(boolean skip) {
        return new ReadOptions(overrides, date, columns, skip, routes);
    }

    public ReadOptions withRoutes(List<String> names) {
        return new ReadOptions(overrides, date, columns, skipBadRows, names);
    }
}
