package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rules;
import org.jiaolu.read.table.CellEdit;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How inputs are read.
 *
 * @param overrides {@code --set}: these win over the tables
 * @param date {@code --date}: the day to plan
 * @param week {@code --week}: a date of the week to plan
 * @param columns {@code --columns}: such as {@code train=Code,departure=D}; empty for the usual headers
 * @param readAs {@code --read-as}: answers to a reader's questions, such as {@code times=minutes}; empty for none
 * @param skipBadRows {@code --skip-bad-rows}: a faulty train is left out with a warning
 * @param routes {@code --routes} of a GTFS feed; empty for its rail routes
 * @param edits cells that were mended in the editor, and are read in place of those in the files
 */
public record ReadOptions(
        Rules overrides,
        @Nullable LocalDate date,
        @Nullable LocalDate week,
        String columns,
        String readAs,
        boolean skipBadRows,
        List<String> routes,
        List<CellEdit> edits) {
    public static final ReadOptions DEFAULTS =
            new ReadOptions(Rules.DEFAULTS, null, null, "", "", false, List.of(), List.of());

    public ReadOptions {
        routes = List.copyOf(routes);
        edits = List.copyOf(edits);
        if (date != null && week != null) {
            throw new BadInputException(
                    Place.of("--week"),
                    week.toString(),
                    Text.of("A plan is for a day or for a week.", "只能按一天或按一周编制。"),
                    Text.of("Give --date or --week, not both.", "--date 和 --week 只能用其一。"));
        }
    }

    /** The day or the week that was asked for. */
    public Optional<PlanPeriod> period() {
        return Optional.ofNullable(date)
                .map(PlanPeriod::dayOf)
                .or(() -> Optional.ofNullable(week).map(PlanPeriod::weekOf));
    }

    public ReadOptions withOverrides(Rules rules) {
        return new ReadOptions(rules, date, week, columns, readAs, skipBadRows, routes, edits);
    }

    public ReadOptions withDate(@Nullable LocalDate day) {
        return new ReadOptions(overrides, day, week, columns, readAs, skipBadRows, routes, edits);
    }

    public ReadOptions withWeek(@Nullable LocalDate day) {
        return new ReadOptions(overrides, date, day, columns, readAs, skipBadRows, routes, edits);
    }

    public ReadOptions withColumns(@Nullable String names) {
        return new ReadOptions(overrides, date, week, names == null ? "" : names, readAs, skipBadRows, routes, edits);
    }

    public ReadOptions withReadAs(@Nullable String answers) {
        return new ReadOptions(
                overrides, date, week, columns, answers == null ? "" : answers, skipBadRows, routes, edits);
    }

    public ReadOptions withSkipBadRows(boolean skip) {
        return new ReadOptions(overrides, date, week, columns, readAs, skip, routes, edits);
    }

    public ReadOptions withRoutes(List<String> names) {
        return new ReadOptions(overrides, date, week, columns, readAs, skipBadRows, names, edits);
    }

    public ReadOptions withEdits(List<CellEdit> cells) {
        return new ReadOptions(overrides, date, week, columns, readAs, skipBadRows, routes, cells);
    }
}
