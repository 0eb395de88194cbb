package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jiaolu.app.Calendars;
import org.jiaolu.app.Inputs;
import org.jiaolu.app.Opened;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.calendar.CalendarReader;
import org.jiaolu.read.calendar.StoredCalendar;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jiaolu calendar}: plans a calendar for a roster, or goes on from a calendar. */
@Command(
        name = "calendar",
        customSynopsis = {
            "jiaolu calendar ROSTER.xlsx [INPUT...] --from DATE --days N [-o CALENDAR.xlsx]",
            "jiaolu calendar CALENDAR.xlsx [INPUT...] --from DATE [--days N] [-o NEW.xlsx]"
        },
        description = {"Put numbered units on dates, with level-2 maintenance.", "编制运用计划：按日期安排动车组，并安排二级修。"})
final class CalendarCommand implements Callable<Integer> {

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = {
                "A roster workbook, or a calendar to go on from; then further tables, such as units and unavailable.",
                "交路工作簿，或要接续调整的运用计划；其后可加动车组表、停用表等输入。"
            })
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            description = {
                "The first date to plan. Of a calendar, the dates before it are kept.",
                "编制的首日。对已有的运用计划，此前的日期保持不变。"
            })
    @Nullable
    LocalDate from;

    @Option(
            names = "--days",
            paramLabel = "N",
            description = {
                "The days to plan from that date. Default for a calendar: to its end.",
                "自首日起编制的天数。对已有的运用计划，默认至其末日。"
            })
    @Nullable
    Integer days;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CALENDAR.xlsx",
            description = {"The workbook to write. Default: a new file named after the input.", "要写出的工作簿。默认按输入文件命名新文件。"
            })
    @Nullable
    Path output;

    @Option(
            names = "--end-state",
            paramLabel = "units.csv",
            description = {"Also write the next period's units table.", "同时写出下一期的动车组表。"})
    @Nullable
    Path endState;

    @Option(
            names = "--use-all-units",
            description = {
                "Share the work among all units, rather than keep those not needed in reserve.",
                "让全部动车组轮流上线，而不把多余的留作备用。"
            })
    boolean useAllUnits;

    @Mixin
    RuleOptions rules;

    @Mixin
    JsonOption json;

    @Mixin
    ConsoleOutput terminal;

    @Override
    public Integer call() {
        OutputFiles files = new OutputFiles(terminal, inputs);
        CalendarOutputs outputs = new CalendarOutputs(
                terminal,
                Optional.of(files.workbook(output, "calendar")),
                json.claim(files),
                files.extra("--end-state", endState, ".csv"));
        LocalDate first = Objects.requireNonNull(from);
        return outputs.deliver(CalendarCheck.recognises(inputs.get(0)) ? goOn(first) : plan(first));
    }

    private CalendarReport plan(LocalDate first) {
        if (days == null) {
            throw new BadInputException(
                    Place.of("--days"),
                    "",
                    Text.of("The number of days is missing.", "缺少天数。"),
                    Text.of("Add it, as in --days 30.", "请加上，例如 --days 30。"));
        }
        CalendarRequest request = new CalendarRequest(first, days, useAllUnits);
        Opened roster = Inputs.roster(inputs.get(0), ReadOptions.DEFAULTS);
        terminal.tell(roster);
        return Calendars.plan(withFurtherInputs(roster.scenario()), Objects.requireNonNull(roster.plan()), request);
    }

    private CalendarReport goOn(LocalDate first) {
        StoredCalendar stored = CalendarReader.read(inputs.get(0));
        terminal.warn(stored.warnings());
        FleetCalendar old = stored.calendar();
        int left = old.days() - Math.max(0, old.day(first));
        CalendarRequest request =
                new CalendarRequest(first, Objects.requireNonNullElse(days, left > 0 ? left : old.days()), useAllUnits);
        return Calendars.replan(old.under(withFurtherInputs(old.scenario())), stored.assumptions(), request);
    }

    private Scenario withFurtherInputs(Scenario scenario) {
        List<Path> further = inputs.subList(1, inputs.size());
        if (further.isEmpty()) {
            return scenario.with(rules.overrides());
        }
        for (Path input : further) {
            if (CalendarCheck.recognises(input)) {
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
        Reading reading =
                ScenarioReader.addTo(scenario, further, ReadOptions.DEFAULTS.withOverrides(rules.overrides()));
        reading.account().forEach(terminal::note);
        terminal.warn(reading.warnings());
        return reading.scenario();
    }
}
