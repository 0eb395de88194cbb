package org.jiaolu.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code jiaolu line}: the two steps that make the timetable of a metro or intercity line. */
@Command(
        name = "line",
        description = {"Make a line's service plan and timetable.", "编制线路的开行计划和运行图。"},
        subcommands = {LineDemandCommand.class, LineTimetableCommand.class})
final class LineCommand implements Callable<Integer> {
    @Mixin
    ConsoleOutput terminal = new ConsoleOutput();

    @Override
    public Integer call() {
        return terminal.helpInstead();
    }
}
