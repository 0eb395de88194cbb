package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jiaolu.app.Inputs;
import org.jiaolu.app.Opened;
import org.jiaolu.app.Planning;
import org.jiaolu.edit.Change;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jiaolu swap}: two units at one station exchange what follows. */
@Command(
        name = "swap",
        description = {"Exchange what follows two trains that arrive at one station.", "交换终到同一车站的两个车次的后续车次。"})
final class SwapCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "ROSTER.xlsx",
            description = {"The roster to change.", "要调整的交路工作簿。"})
    Path roster;

    @Parameters(
            index = "1..2",
            arity = "2",
            paramLabel = "TRAIN TRAIN",
            description = {
                "The two arriving trains. G1#2 is the second unit of a coupled train.",
                "两个终到车次。G1#2 表示重联车次的第二组。"
            })
    List<String> trains = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "NEW.xlsx",
            description = {
                "The roster to write. Default: a new ROSTER-swapped.xlsx in the working folder.",
                "要写出的交路工作簿。默认在当前文件夹新建“原名-swapped.xlsx”。"
            })
    @Nullable
    Path output;

    @Option(
            names = "--weekday",
            paramLabel = "DAY",
            description = {
                "In a week, swap on this day only, such as Fri. Default: every day on which both trains run.",
                "按周编制时只在这一天交换，如“周五”。默认在两个车次都开行的每一天交换。"
            })
    @Nullable
    String weekday;

    @Option(
            names = "--force",
            description = {"Write the result even if it breaks rules.", "即使违反规则也写出结果。"})
    boolean force;

    @Mixin
    RuleOptions rules;

    @Mixin
    JsonOption json;

    @Mixin
    DiagramOption diagram;

    @Mixin
    ConsoleOutput terminal;

    @Override
    public Integer call() {
        DayOfWeek day = weekday == null ? null : weekday(weekday);
        ReadOptions options = ReadOptions.DEFAULTS.withOverrides(rules.overrides());
        OutputFiles files = new OutputFiles(terminal, List.of(roster));
        RosterOutputs outputs = new RosterOutputs(terminal, files, files.workbook(output, "swapped"), json, diagram);

        Opened opened = Inputs.roster(roster, options);
        terminal.tell(opened);

        Change change = Planning.swap(opened.judged(), trains.get(0), trains.get(1), day);
        RosterReport report = opened.annotate(Planning.changed(change));

        boolean compliant = change.after().compliant();
        print(change, RosterSummary.of(report), new RosterPrinter(terminal, compliant || force));
        if (compliant || force) {
            outputs.write(report);
            Change again = Planning.swap(change.after(), trains.get(0), trains.get(1), day);
            if (!again.after().plan().equals(change.before().plan())) {
                terminal.note(Text.of(
                        "The same command would not undo this swap, so keep the earlier roster.",
                        "再次执行同一命令不能还原此次交换，请保留原交路文件。"));
            }
        } else {
            terminal.note(Text.of(
                    "The swap is refused, and nothing was written. {0} Add --force to write it all the same.",
                    "交换被拒绝，未写出任何文件。{0}如仍要写出，请加 --force。",
                    change.broken().isEmpty()
                            ? Text.of("The roster still breaks rules that it broke before.", "交路原有的违规仍然存在。")
                            : change.broken().get(0).message()));
        }
        return ExitStatus.of(compliant);
    }

    private static DayOfWeek weekday(String name) {
        return Weekdays.named(name)
                .orElseThrow(() -> new BadInputException(
                        Place.of("--weekday"),
                        name,
                        Text.of("This is not a day of the week.", "这不是星期几。"),
                        Text.of("Write one of Mon, Tue, Wed, Thu, Fri, Sat and Sun.", "请写周一至周日中的一天。")));
    }

    private void print(Change change, RosterSummary after, RosterPrinter summary) {
        terminal.say(Text.of("{0}.", "{0}。", change.description()));
        terminal.blankLine();
        terminal.say(Text.of("Before:", "交换前："));
        summary.rotations(change.before().scenario(), change.rotationsBefore());
        terminal.say(Text.of("After:", "交换后："));
        summary.rotations(change.after().scenario(), change.rotationsAfter());
        terminal.blankLine();
        terminal.table(RosterSummary.beforeAndAfter(change));
        summary.limitsAndNotes(after);
        terminal.blankLine();
        terminal.say(after.verdict());
        summary.brokenRules(change.after().violations());
    }
}
