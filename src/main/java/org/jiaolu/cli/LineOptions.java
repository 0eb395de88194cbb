package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.app.LinePlanning;
import org.jiaolu.app.Notices;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for what both steps of {@code jiaolu line} take. */
final class LineOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = {
                "Workbooks, CSV files or folders with the line's tables. Several add up.",
                "含线路各表的工作簿、CSV 文件或文件夹。多个输入会合并。"
            })
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "WORKBOOK.xlsx",
            description = {"The workbook to write. Default: a new one in the working folder.", "要写出的工作簿。默认在当前文件夹新建。"})
    @Nullable
    Path output;

    @Option(
            names = "--diagram",
            paramLabel = "FILE.svg",
            description = {"Also write the charts or the diagram as SVG.", "同时把图表或运行图写成 SVG。"})
    @Nullable
    Path diagram;

    @Option(
            names = "--set",
            paramLabel = "RULE=VALUE",
            description = {
                "Set a line rule, or a rule for the roster, whatever the input says. May be repeated.",
                "设定一条线路规则或交路编制规则，优先于输入中的值。可多次给出。"
            })
    List<String> settings = new ArrayList<>();

    LinePlanning planning(Notices notices) {
        return new LinePlanning(inputs, lineRules(), rosterRules(), notices);
    }

    private LineRules lineRules() {
        return LineRules.parse(
                settings.stream().filter(setting -> !isForRoster(setting)).toList(), "--set");
    }

    /** 折返时间 is a rule of the line, though a roster takes it for its own turnaround. */
    private boolean isForRoster(String setting) {
        return Rule.TABLE.isNamedIn(setting) && !LineRule.TABLE.isNamedIn(setting);
    }

    private Rules rosterRules() {
        return Rules.parse(settings.stream().filter(this::isForRoster).toList(), "--set");
    }
}
