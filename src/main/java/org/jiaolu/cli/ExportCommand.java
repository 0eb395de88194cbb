package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jiaolu.app.Export;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Compliance;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a roster for another tool. The ending of the output chooses which. */
@Command(
        name = "export",
        description = {
            "Write a roster as GTFS blocks, qETRC circuits or chain text.",
            "将交路表导出为 GTFS 车底交路、qETRC 交路或交路文本。"
        })
final class ExportCommand implements Callable<Integer> {

    @Mixin
    ConsoleOutput terminal;

    @Parameters(
            index = "0",
            paramLabel = "ROSTER.xlsx",
            description = {"The roster workbook.", "交路表工作簿。"})
    Path rosterFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SOURCE",
            description = {"The GTFS feed or train graph that it was planned from.", "编制时所用的 GTFS 数据或运行图文件。"})
    @Nullable
    Path source;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = {"FEED.zip, GRAPH.pyetgr or CHAINS.txt.", "输出文件：.zip（GTFS）、.pyetgr（qETRC）或 .txt（交路文本）。"})
    Path output;

    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = {
                "GTFS: write the blocks for this date only. qETRC: the day to write of a week's roster.",
                "GTFS：只为该日期写入交路。qETRC：导出周交路中该日期所在的那一天。"
            })
    @Nullable
    LocalDate date;

    @Option(
            names = "--week",
            paramLabel = "DATE",
            description = {"GTFS: write the blocks for the week of this date only.", "GTFS：只为该日期所在的一周写入交路。"})
    @Nullable
    LocalDate week;

    @Option(
            names = "--routes",
            paramLabel = "NAMES",
            split = "[,|]",
            splitSynopsisLabel = ",",
            description = {"GTFS: the routes that were planned.", "GTFS：所编制的线路。"})
    @Nullable
    List<String> routes;

    @Override
    public Integer call() {
        Path target = new OutputFiles(terminal, source == null ? List.of(rosterFile) : List.of(rosterFile, source))
                .main(output, Export.FEED, Export.GRAPH, Export.CHAINS);
        String name = target.toString().toLowerCase(Locale.ROOT);
        StoredRoster roster = RosterReader.read(rosterFile);
        boolean choosesWeekday =
                name.endsWith(Export.GRAPH) && roster.scenario().period().isWeek();
        if (!name.endsWith(Export.FEED) && ((date != null && !choosesWeekday) || week != null || routes != null)) {
            throw new BadInputException(
                    Place.of(week != null ? "--week" : routes != null ? "--routes" : "--date"),
                    "",
                    Text.of("This is only for writing a GTFS feed.", "此选项只用于导出 GTFS 数据。"),
                    Text.of("Leave it out.", "请去掉此选项。"));
        }
        terminal.warn(roster.warnings());
        PlanPeriod dates =
                ReadOptions.DEFAULTS.withDate(date).withWeek(week).period().orElse(null);
        Export.Result result = new Export(source, dates, routes == null ? List.of() : routes)
                .write(roster.scenario(), roster.plan(), target, terminal.language());
        result.notes().forEach(terminal::say);
        terminal.wrote(target);
        Assessment judged = result.assessment();
        if (!judged.compliant()) {
            terminal.note(Text.of(
                    "This roster is not compliant. It breaks {0} rules:",
                    "该交路表不合规，违反 {0} 项规则：", judged.violations().size()));
            judged.violations().forEach(violation -> terminal.note(violation.message()));
        }
        if (judged.compliance() == Compliance.NOT_FULLY_CHECKED) {
            terminal.say(RosterSummary.verdict(judged));
            judged.unchecked().forEach(gap -> terminal.say(gap.message()));
        }
        return ExitStatus.of(judged.compliant());
    }
}
