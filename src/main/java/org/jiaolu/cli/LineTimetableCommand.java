package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jiaolu.app.LinePlanning;
import org.jiaolu.diagram.Svg;
import org.jiaolu.diagram.line.TimeDistanceDiagram;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.timetable.LineSolution;
import org.jiaolu.report.LineSummary;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.report.TimetableSummary;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.json.LineJson;
import org.jiaolu.write.line.TimetableWorkbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code jiaolu line timetable}: from a service plan to a timetable with its circulation. */
@Command(
        name = "timetable",
        description = {
            "From a service plan to the timetable and its circulation, ready for \"plan\".",
            "由开行计划编制运行图和车底周转，其结果可直接用于“plan”。"
        })
final class LineTimetableCommand implements Callable<Integer> {
    private static final int CONFLICTS_SHOWN = 20;

    @Mixin
    LineOptions options = new LineOptions();

    @Option(
            names = "--method",
            paramLabel = "integrated|layered",
            description = {
                "The integer model (default), or even layout, compact connection and conflict resolution.",
                "一体化整数规划模型（默认），或递阶法：均衡布点、紧凑接续、冲突疏解。"
            })
    LinePlanning.Method method = LinePlanning.Method.INTEGRATED;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = {"Search at most this long. Default: a fixed amount of work.", "最长搜索秒数。默认完成固定的计算量。"})
    @Nullable
    Double timeLimit;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = {"The same input and seed give the same timetable. Default: 1.", "随机种子；输入和种子相同则运行图相同。默认为 1。"})
    long seed = 1;

    @Mixin
    JsonOption json = new JsonOption();

    @Mixin
    ConsoleOutput terminal = new ConsoleOutput();

    @Override
    public Integer call() {
        Duration limit = TimeLimit.of(timeLimit);
        OutputFiles outputs = new OutputFiles(terminal, options.inputs);
        Path workbook = outputs.workbook(options.output, "timetable");
        Optional<Path> jsonFile = json.claim(outputs);
        Optional<Path> svgFile = outputs.extra("--diagram", options.diagram, ".svg");
        WholeFiles.checkWritable(workbook);
        LinePlanning.Outcome outcome = options.planning(terminal).timetable(method, seed, limit);
        LineInput input = outcome.input();
        LineSolution solution = outcome.solution();
        LineJson asJson = new LineJson(terminal.language());

        if (solution == null) {
            terminal.say(Text.of(
                    "{0} No timetable was found, so none was written.",
                    "{0}未找到可行的运行图，因此未写出。", LineSummary.overload(outcome.obstacles())));
            outcome.obstacles().forEach(obstacle -> terminal.say(obstacle.message()));
            jsonFile.ifPresent(file -> WholeFiles.writeText(file, asJson.refusal(outcome.obstacles())));
            return ExitStatus.BREAKS_RULES;
        }

        TimetableWorkbook.write(input, solution, workbook, terminal.language());
        jsonFile.ifPresent(file -> WholeFiles.writeText(file, asJson.of(solution, input.matches())));
        svgFile.ifPresent(file ->
                WholeFiles.writeText(file, Svg.of(TimeDistanceDiagram.whole(solution.verdict(), terminal.language()))));

        summarise(input, solution);
        terminal.wrote(workbook);
        jsonFile.ifPresent(terminal::wrote);
        svgFile.ifPresent(terminal::wrote);
        return ExitStatus.of(solution.verdict().compliant());
    }

    private void summarise(LineInput input, LineSolution solution) {
        LineAssessment verdict = solution.verdict();
        terminal.say(LineSummary.title(verdict.line(), Text.of("Timetable", "列车运行图")));
        terminal.table(SummaryRow.cells(TimetableSummary.figures(solution)));
        for (List<List<Text>> table : TimetableSummary.tables(solution, input.matches())) {
            terminal.blankLine();
            terminal.table(table);
        }
        terminal.blankLine();
        TimetableSummary.notes(solution).forEach(terminal::say);
        terminal.say(TimetableSummary.verdict(verdict));
        verdict.conflicts().stream().limit(CONFLICTS_SHOWN).forEach(conflict -> terminal.say(conflict.message()));
        if (verdict.conflicts().size() > CONFLICTS_SHOWN) {
            terminal.say(Text.of("The workbook lists the rest.", "其余冲突见工作簿。"));
        }
    }
}
