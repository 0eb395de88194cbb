package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jiaolu.app.CalendarFiles;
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
            "jiaolu calendar CALENDAR.xlsx [INPUT...] --from DATE [--days N] [-o NEW.xlsx]",
            "jiaolu calendar CALENDAR.xlsx NEW-ROSTER.xlsx --from DATE [--days N] [-o NEW.xlsx]"
        },
        description = {"Put numbered units on dates, with level-2 maintenance.", "编制运用计划：按日期安排动车组，并安排二级修。"})
final class CalendarCommand implements Callable<Integer> {

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = {
                "A roster workbook, or a calendar to go on from; then any new roster, and further tables such as units and cancellations.",
                "交路工作簿，或要接续调整的运用计划；其后可加新交路，以及动车组表、停运表等输入。"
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
        return outputs.deliver(new CalendarFiles(inputs, rules.overrides(), terminal)
                .plan(Objects.requireNonNull(from), days, useAllUnits));
    }
}
