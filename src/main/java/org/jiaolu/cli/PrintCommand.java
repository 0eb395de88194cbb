package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jiaolu.app.Inputs;
import org.jiaolu.app.Opened;
import org.jiaolu.app.PrintPacks;
import org.jiaolu.assess.Assessment;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.report.print.PackHeading;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jiaolu print}: writes the print packs of a roster workbook. */
@Command(
        name = "print",
        description = {"Write a pack for each depot, to print and issue.", "生成各动车所的交路打印件，供签发使用。"})
final class PrintCommand implements Callable<Integer> {
    @Mixin
    ConsoleOutput terminal;

    @Parameters(
            index = "0",
            paramLabel = "ROSTER.xlsx",
            description = {"The roster workbook.", "交路表工作簿。"})
    Path rosterFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.html",
            description = {"The file to write. Default: ROSTER-print.html.", "输出文件。默认为 ROSTER-print.html。"})
    @Nullable
    Path output;

    @Option(
            names = "--depot",
            paramLabel = "NAME",
            description = {
                "Only this depot's pack; may be repeated. Default: every depot's.",
                "只生成该动车所的打印件，可多次指定。默认为全部动车所。"
            })
    List<String> depots = new ArrayList<>();

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = {"The title.", "标题。"})
    String title = "";

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = {"The first date in force.", "执行起始日期。"})
    @Nullable
    LocalDate from;

    @Option(
            names = "--to",
            paramLabel = "DATE",
            description = {"The last date in force.", "执行截止日期。"})
    @Nullable
    LocalDate to;

    @Option(
            names = "--prepared-by",
            paramLabel = "NAME",
            description = {"Who prepared it. Default: a line to sign on.", "编制人。默认留空供签字。"})
    String preparedBy = "";

    @Option(
            names = "--checked-by",
            paramLabel = "NAME",
            description = {"Who checked it.", "审核人。"})
    String checkedBy = "";

    @Option(
            names = "--approved-by",
            paramLabel = "NAME",
            description = {"Who approved it.", "批准人。"})
    String approvedBy = "";

    @Override
    public Integer call() {
        PackHeading heading = new PackHeading(title, from, to, preparedBy, checkedBy, approvedBy);
        OutputFiles files = new OutputFiles(terminal, List.of(rosterFile));
        Path target = output == null ? files.fresh("print", PrintPacks.ENDING) : files.main(output, PrintPacks.ENDING);
        Opened opened = Inputs.roster(rosterFile, ReadOptions.DEFAULTS);
        terminal.tell(opened);
        Assessment judged = opened.judged();
        WholeFiles.writeText(target, new PrintPacks(heading, depots).html(judged, terminal.language()));
        terminal.say(RosterSummary.verdict(judged));
        RosterSummary.reservations(judged).forEach(terminal::say);
        terminal.wrote(target);
        terminal.say(Text.of(
                "Open it in a browser such as Edge, and print it or save it as PDF.", "请用 Edge 等浏览器打开，然后打印或另存为 PDF。"));
        return ExitStatus.of(judged.compliant());
    }
}
