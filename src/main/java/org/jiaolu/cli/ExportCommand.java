package org.jiaolu.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.chains.Circulations;
import org.jiaolu.model.Circuit;
import org.jiaolu.read.gtfs.GtfsReader;
import org.jiaolu.read.qetrc.QetrcReader;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.gtfs.GtfsWriter;
import org.jiaolu.write.qetrc.QetrcWriter;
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
    private static final String FEED = ".zip";
    private static final String GRAPH = ".pyetgr";
    private static final String CHAINS = ".txt";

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
            description = {"GTFS: the date that was planned.", "GTFS：所编制的日期。"})
    @Nullable
    LocalDate date;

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
                .main(output, FEED, GRAPH, CHAINS);
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(FEED) && (date != null || routes != null)) {
            throw new BadInputException(
                    Place.of(date != null ? "--date" : "--routes"),
                    "",
                    Text.of("This is only for writing a GTFS feed.", "此选项只用于导出 GTFS 数据。"),
                    Text.of("Leave it out.", "请去掉此选项。"));
        }
        StoredRoster roster = RosterReader.read(rosterFile);
        terminal.warn(roster.warnings());
        List<Text> notes;
        if (name.endsWith(FEED)) {
            Path feed = source(GtfsReader::recognises, Text.of("GTFS feed", "GTFS 数据"));
            notes = GtfsWriter.write(
                    roster.scenario(),
                    roster.plan(),
                    new GtfsWriter.Source(feed, date, routes == null ? List.of() : routes),
                    target);
        } else if (name.endsWith(GRAPH)) {
            Path graph = source(QetrcReader::recognises, Text.of("train graph", "运行图文件"));
            notes = QetrcWriter.write(roster.scenario(), roster.plan(), graph, target, terminal.language());
        } else {
            notes = writeChains(roster, target);
        }
        notes.forEach(terminal::say);
        terminal.wrote(target);
        Assessment judged = Judge.assess(roster.scenario(), roster.plan());
        if (!judged.compliant()) {
            terminal.note(Text.of(
                    "This roster is not compliant. It breaks {0} rules:",
                    "该交路表不合规，违反 {0} 项规则：", judged.violations().size()));
            judged.violations().forEach(violation -> terminal.note(violation.message()));
        }
        return ExitStatus.of(judged.compliant());
    }

    /** A file that is missing is left for its reader to report. */
    private Path source(Predicate<Path> ofItsKind, Text kind) {
        if (source == null || (Files.exists(source) && !ofItsKind.test(source))) {
            throw new BadInputException(
                    Place.of(source == null ? "" : source.toString()),
                    "",
                    Text.of(
                            "The roster is written into a copy of the {0} that it was planned from.",
                            "交路要写入编制时所用{0}的副本。", kind),
                    Text.of("Name that {0} after the roster.", "请在交路表之后给出该{0}。", kind));
        }
        return source;
    }

    private List<Text> writeChains(StoredRoster roster, Path target) {
        if (source != null) {
            throw new BadInputException(
                    Place.of(source.toString()),
                    "",
                    Text.of("Chain text is written from the roster alone.", "交路文本只需交路表即可导出。"),
                    Text.of("Leave this file out, or give -o its ending.", "请去掉此文件，或让 -o 使用与它相同的扩展名。"));
        }
        WholeFiles.writeText(target, Circulations.write(roster.scenario(), roster.plan()));
        return List.of(Text.of(
                "{0} closed chains. Types, inspections and waits of whole days are not part of a chain.",
                "共 {0} 条闭合交路。交路文本不含车型、检修位置和整日停留。", Circuit.of(roster.plan()).size()));
    }
}
