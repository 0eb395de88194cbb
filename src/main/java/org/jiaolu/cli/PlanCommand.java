package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jiaolu.advice.Depth;
import org.jiaolu.app.Opened;
import org.jiaolu.app.Planning;
import org.jiaolu.app.RosterFiles;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.report.RosterReport;
import org.jiaolu.solve.Search;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code jiaolu plan}: from a timetable to a roster workbook. */
@Command(
        name = "plan",
        description = {"Plan the rotations of a timetable and write the roster.", "根据时刻表编制交路，写出交路工作簿。"})
final class PlanCommand implements Callable<Integer> {
    enum Method {
        OPTIMISE,
        COMPACT
    }

    @Mixin
    InputFiles inputs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "ROSTER.xlsx",
            description = {
                "The roster to write. Default: a new INPUT-roster.xlsx in the working folder.",
                "要写出的交路工作簿。默认在当前文件夹新建“输入名-roster.xlsx”。"
            })
    @Nullable
    Path output;

    @Option(
            names = "--method",
            paramLabel = "optimise|compact",
            description = {"The optimiser (default), or the published compact method.", "优化算法（默认）或紧凑接续法。"})
    Method method = Method.OPTIMISE;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = {
                "Search at most this long. Default: until the plan no longer improves. Ctrl-C also stops the search,"
                        + " and the best plan so far is written.",
                "最长搜索秒数。默认搜索到方案不再改善为止。也可按 Ctrl-C 停止，届时写出目前最好的方案。"
            })
    @Nullable
    Double timeLimit;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = {"The same input and seed give the same plan. Default: 1.", "随机种子；输入和种子相同则方案相同。默认为 1。"})
    long seed = Search.DEFAULT.seed();

    @Option(
            names = "--keep",
            paramLabel = "ROSTER.xlsx",
            description = {
                "An earlier roster: keep as many of its connections as the best cost allows, and list the changes.",
                "原有的交路工作簿：在成本最优的前提下尽量保留其接续，并列出变化。"
            })
    @Nullable
    Path keep;

    @Option(
            names = "--circulations",
            paramLabel = "CHAINS.txt",
            description = {"The present chains, to be set beside the new plan.", "现行交路（每行一条），用于与新方案对比。"})
    @Nullable
    Path circulations;

    @Option(
            names = "--advice",
            paramLabel = "none|quick|full",
            description = {
                "How hard to look for what would save a unit or an inspection. Default: quick.",
                "寻找节省动车组或检修的建议时的深入程度。默认为 quick。"
            })
    Depth advice = Depth.QUICK;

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
        Search search = Search.DEFAULT.withSeed(seed).withTimeLimit(TimeLimit.of(timeLimit));
        if (keep != null && method == Method.COMPACT) {
            throw new BadInputException(
                    Place.of("--keep"),
                    "",
                    Text.of("The compact method cannot keep an earlier roster.", "紧凑接续法不能保留原有交路。"),
                    Text.of("Leave out --method compact.", "请去掉 --method compact。"));
        }
        ReadOptions options = reading.options(rules.overrides());
        OutputFiles files = new OutputFiles(
                terminal,
                Stream.concat(
                                inputs.paths.stream(),
                                Stream.of(keep, circulations).filter(Objects::nonNull))
                        .toList());
        RosterOutputs outputs = new RosterOutputs(terminal, files, files.workbook(output, "roster"), json, diagram);

        RosterReport report = new RosterFiles(inputs.paths, circulations, options, terminal)
                .plan(keep, opened -> plan(opened, search));
        new RosterPrinter(terminal, outputs.keepsDetails()).print(report);
        outputs.write(report);
        if (!report.assessment().compliant()) {
            terminal.note(Text.of(
                    "No compliant plan was found. The best one was written, marked as not compliant.",
                    "未找到合规方案。已写出找到的最好方案，并标明其不合规。"));
        }
        return ExitStatus.of(report.assessment().compliant());
    }

    private RosterReport plan(Opened opened, Search search) {
        if (method == Method.COMPACT) {
            return Planning.compact(opened.scenario(), advice);
        }
        try (SearchProgress watch = SearchProgress.start(terminal.environment())) {
            return Planning.optimise(
                    opened.scenario(), search.keeping(opened.plan()).reportingTo(watch), advice);
        }
    }
}
