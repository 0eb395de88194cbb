package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jiaolu.app.CalendarFiles;
import org.jiaolu.app.RosterFiles;
import org.jiaolu.model.Rules;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.report.RosterReport;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jiaolu check}: judges a roster workbook, a calendar workbook, or chains as planners write them. */
@Command(
        name = "check",
        customSynopsis = {
            "jiaolu check ROSTER.xlsx|CALENDAR.xlsx [-o NEW.xlsx]",
            "jiaolu check INPUT... --circulations CHAINS.txt [-o ROSTER.xlsx]"
        },
        description = {"Recompute an edited roster or calendar, or judge given chains.", "核查修改过的交路或运用计划，或核查给定的交路。"})
final class CheckCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = {
                "A roster or calendar workbook; with --circulations, the inputs as for plan.",
                "交路或运用计划工作簿；使用 --circulations 时，为与 plan 相同的输入。"
            })
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--circulations",
            paramLabel = "CHAINS.txt",
            description = {
                "One closed chain a line, such as D5452-D5451-D5414. The fewest inspections that comply are placed.",
                "每行一条闭合交路，如 D5452-D5451-D5414。程序会安排最少的合规一级修。"
            })
    @Nullable
    Path circulations;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "ROSTER.xlsx",
            description = {"Write the recomputed workbook. Default: nothing is written.", "写出重新计算后的工作簿。默认不写文件。"})
    @Nullable
    Path output;

    @Mixin
    RuleOptions rules;

    @Mixin
    JsonOption json;

    @Mixin
    DiagramOption diagram;

    @Mixin
    InputOptions reading;

    @Mixin
    ConsoleOutput terminal;

    @Override
    public Integer call() {
        ReadOptions options = reading.options(rules.overrides());
        List<Path> read = new ArrayList<>(inputs);
        if (circulations != null) {
            read.add(circulations);
        } else if (inputs.size() > 1) {
            throw new BadInputException(
                    Place.NOWHERE,
                    inputs.get(1).toString(),
                    Text.of("A roster is checked on its own.", "一次只核查一个交路工作簿。"),
                    Text.of(
                            "Give one workbook, or name the chains with --circulations.",
                            "请只给一个工作簿，或用 --circulations 指定交路。"));
        }
        OutputFiles files = new OutputFiles(terminal, read);
        Path workbook = output == null ? null : files.main(output, ".xlsx");
        if (circulations == null && CalendarFiles.isCalendar(inputs.get(0))) {
            return checkCalendar(options.overrides(), workbook, files);
        }
        RosterOutputs outputs = new RosterOutputs(terminal, files, workbook, json, diagram);

        RosterReport report = new RosterFiles(inputs, circulations, options, terminal).check();
        new RosterPrinter(terminal, outputs.keepsDetails()).print(report);
        outputs.write(report);
        return ExitStatus.of(report.assessment().compliant());
    }

    private int checkCalendar(Rules overrides, @Nullable Path workbook, OutputFiles files) {
        if (diagram.file != null) {
            throw new BadInputException(
                    Place.of("--diagram"),
                    "",
                    Text.of("It draws a roster, and this is a calendar.", "此选项绘制的是交路图，而这是运用计划。"),
                    Text.of("Leave it out.", "请去掉此选项。"));
        }
        return new CalendarOutputs(terminal, Optional.ofNullable(workbook), json.claim(files), Optional.empty())
                .deliver(CalendarFiles.check(inputs.get(0), overrides, terminal));
    }
}
