package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Rules;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for the flags that say how inputs are read. */
final class InputOptions {
    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = {"Take the trains that run on this date, such as 2024-07-01.", "只取该日开行的车次，如 2024-07-01。"})
    @Nullable
    LocalDate date;

    @Option(
            names = "--week",
            paramLabel = "DATE",
            description = {"Take the week, Monday to Sunday, in which this date lies.", "取该日期所在的一周（周一至周日）。"})
    @Nullable
    LocalDate week;

    @Option(
            names = "--columns",
            paramLabel = "NAMES",
            description = {
                "Name the timetable's columns by header or letter, such as train=Code,departure=D.",
                "按表头或列号指定时刻表各列，如 train=编号,departure=D。"
            })
    @Nullable
    String columns;

    @Option(
            names = "--read-as",
            paramLabel = "ANSWER",
            description = {
                "Answer a question about how the timetable is written, such as times=minutes.",
                "回答关于时刻表写法的疑问，如 时刻=分钟。"
            })
    List<String> readAs = new ArrayList<>();

    @Option(
            names = "--skip-bad-rows",
            description = {"Leave out rows that cannot be read, and list them.", "跳过无法读取的行，并逐一列出。"})
    boolean skipBadRows;

    @Option(
            names = "--routes",
            paramLabel = "NAMES",
            split = "[,|]",
            description = {
                "Of a GTFS feed: route ids or names, a mode such as metro, or all. Default: the routes on rails.",
                "GTFS 数据中要读取的线路：编号、名称、制式（如 metro）或 all。默认为轨道线路。"
            })
    List<String> routes = new ArrayList<>();

    ReadOptions options(Rules overrides) {
        return ReadOptions.DEFAULTS
                .withOverrides(overrides)
                .withDate(date)
                .withWeek(week)
                .withColumns(columns)
                .withReadAs(String.join(",", readAs))
                .withSkipBadRows(skipBadRows)
                .withRoutes(routes);
    }

    /** Reads the inputs, and says on standard error how they were read and what was doubtful. */
    Reading read(List<Path> inputs, Rules overrides, ConsoleOutput terminal) {
        Reading reading = ScenarioReader.read(inputs, options(overrides));
        reading.account().forEach(terminal::note);
        terminal.warn(reading.warnings());
        return reading;
    }
}
