package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jiaolu.app.Inputs;
import org.jiaolu.app.Opened;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code jiaolu import}: writes what was understood of the inputs, and says how it was read. */
@Command(
        name = "import",
        description = {"Read timetables as they were saved, and write what was understood.", "读入各种样式的时刻表，写出识别结果。"})
final class ImportCommand implements Callable<Integer> {
    @Mixin
    InputFiles inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = {
                "An .xlsx workbook of all the tables, or a .csv file of the timetable. Default: INPUT-imported.xlsx.",
                "含全部输入表的 .xlsx 工作簿，或只含时刻表的 .csv 文件。默认为 输入名-imported.xlsx。"
            })
    @Nullable
    Path output;

    @Mixin
    ConsoleOutput terminal;

    @Mixin
    RuleOptions rules;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        OutputFiles outputs = new OutputFiles(terminal, inputs.paths);
        Path file = output == null ? outputs.workbook(null, "imported") : outputs.main(output, ".xlsx", ".csv");
        Opened reading = Inputs.read(inputs.paths, input.options(rules.overrides()));
        Scenario scenario = reading.scenario();
        reading.account().forEach(terminal::say);
        // This is the command for looking into a file, so no warning is held back.
        reading.warnings().forEach(warning -> terminal.warn(List.of(warning)));
        Inputs.save(scenario, file, terminal.language(), terminal);
        terminal.say(Text.of(
                "{0} trains between {1} stations.",
                "共 {0} 个车次，{1} 个始发终到站。",
                scenario.trains().size(),
                scenario.timetable().stations().size()));
        terminal.wrote(file);
        return ExitStatus.OK;
    }
}
