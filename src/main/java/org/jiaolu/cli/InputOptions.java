package org.jiaolu.cli;

import java.time.LocalDate;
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
            names = "--columns",
            paramLabel = "NAMES",
            description = {"Say what the timetable's columns hold.", "指明时刻表各列的含义。"})
    @Nullable
    String columns;

    @Option(
            names = "--skip-bad-rows",
            description = {"Leave out rows that cannot be read, and list them.", "跳过无法读取的行，并逐一列出。"})
    boolean skipBadRows;
}
