package org.jiaolu.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.calendar.CalendarReader;
import org.jiaolu.read.calendar.StoredCalendar;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Calendars from the files that a planner names. {@link Calendars} does the same for what is already read.
 *
 * @param inputs a roster workbook, or a calendar to go on from and perhaps its new roster; then further tables
 */
public record CalendarFiles(List<Path> inputs, Rules overrides, Notices notices) {
    /** The file is read through only where it has lost its stamp. */
    public static boolean isCalendar(Path file) {
        return isWorkbook(file, Stamp.CALENDAR, CalendarReader::isCalendar);
    }

    private static boolean isRoster(Path file) {
        return isWorkbook(file, Stamp.ROSTER, book -> RosterReader.isRoster(book) && !CalendarReader.isCalendar(book));
    }

    private static boolean isWorkbook(Path file, Stamp kind, Predicate<Book> looksSo) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!Files.isRegularFile(file) || !name.matches("(?s).*\\.(xls[xm]?|et)")) {
            return false;
        }
        return Stamp.of(file)
                .map(found -> found.kind().equals(kind.kind()))
                .orElseGet(() -> looksSo.test(Book.read(file)));
    }

    /** Replays a calendar workbook as it stands, and plans nothing. */
    public static CalendarReport check(Path workbook, Rules overrides, Notices notices) {
        StoredCalendar stored = read(workbook, notices);
        FleetCalendar calendar = stored.calendar();
        return Calendars.check(calendar.with(overrides), stored.assumptions());
    }

    private static StoredCalendar read(Path workbook, Notices notices) {
        StoredCalendar stored = CalendarReader.read(workbook);
        notices.warn(stored.warnings());
        return stored;
    }

    /** @param days needed for a roster; a calendar is otherwise planned to its end */
    public CalendarReport plan(LocalDate first, @Nullable Integer days, boolean useAllUnits) {
        return isCalendar(inputs.get(0)) ? goOn(first, days, useAllUnits) : planRoster(first, days, useAllUnits);
    }

    private CalendarReport planRoster(LocalDate first, @Nullable Integer days, boolean useAllUnits) {
        if (days == null) {
            throw new BadInputException(
                    Place.of("--days"),
                    "",
                    Text.of("The number of days is missing.", "缺少天数。"),
                    Text.of("Add it, as in --days 30.", "请加上，例如 --days 30。"));
        }
        CalendarRequest request = request(first, days, useAllUnits);
        Opened roster = Inputs.roster(inputs.get(0), ReadOptions.DEFAULTS);
        notices.tell(roster);
        return Calendars.plan(
                withFurtherInputs(roster.scenario(), inputs.subList(1, inputs.size())),
                Objects.requireNonNull(roster.plan()),
                request);
    }

    private CalendarReport goOn(LocalDate first, @Nullable Integer days, boolean useAllUnits) {
        StoredCalendar stored = read(inputs.get(0), notices);
        FleetCalendar old = stored.calendar();
        int left = old.days() - Math.max(0, old.day(first));
        CalendarRequest request =
                request(first, Objects.requireNonNullElse(days, left > 0 ? left : old.days()), useAllUnits);
        blame("--from", () -> Calendars.refuseFirstDate(old, first));
        blame("--days", () -> Calendars.refuseDates(old, request));
        List<Path> further = new ArrayList<>(inputs.subList(1, inputs.size()));
        List<Path> rosters = further.stream().filter(CalendarFiles::isRoster).toList();
        further.removeAll(rosters);
        UnaryOperator<Scenario> change = scenario -> withFurtherInputs(scenario, further);
        if (rosters.isEmpty()) {
            return Calendars.replan(old, stored.assumptions(), request, change);
        }
        if (rosters.size() > 1) {
            throw new BadInputException(
                    Place.of(rosters.get(1).toString()),
                    "",
                    Text.of("This is a second new roster.", "这是第二个新交路。"),
                    Text.of("Change to one roster at a time.", "每次只能改用一个交路。"));
        }
        Opened roster = Inputs.roster(rosters.get(0), ReadOptions.DEFAULTS);
        notices.tell(roster);
        return Calendars.changeRoster(
                old, stored.assumptions(), request, roster.scenario(), Objects.requireNonNull(roster.plan()), change);
    }

    private static CalendarRequest request(LocalDate first, int days, boolean useAllUnits) {
        blame("--from", () -> CalendarRequest.checkFirstDate(first));
        blame("--days", () -> CalendarRequest.checkDays(days));
        return new CalendarRequest(first, days, useAllUnits);
    }

    /** Runs a check, and lays its faults at the option that gave the value. */
    private static void blame(String option, Runnable check) {
        try {
            check.run();
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.faults().stream()
                    .map(fault -> new Fault(Place.of(option), fault.found(), fault.problem(), fault.remedy()))
                    .toList());
        }
    }

    private Scenario withFurtherInputs(Scenario scenario, List<Path> further) {
        if (further.isEmpty()) {
            return scenario.with(overrides);
        }
        for (Path input : further) {
            if (isCalendar(input)) {
                throw new BadInputException(
                        Place.of(input.toString()),
                        "",
                        Text.of(
                                "This calendar's units table holds its starting states, not its end state.",
                                "此运用计划中的动车组表是其初始状态，不是期末状态。"),
                        Text.of(
                                "Name it first to go on from it, or give the table that --end-state writes.",
                                "要由它接续编制，请把它放在最前；或使用 --end-state 写出的动车组表。"));
            }
        }
        Reading reading = ScenarioReader.addTo(scenario, further, ReadOptions.DEFAULTS.withOverrides(overrides));
        reading.account().forEach(notices::note);
        notices.warn(reading.warnings());
        return reading.scenario();
    }
}
