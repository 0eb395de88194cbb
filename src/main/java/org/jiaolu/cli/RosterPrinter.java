package org.jiaolu.cli;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.advice.Advice;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Succession;
import org.jiaolu.assess.Violation;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.report.WeekdayFigures;
import org.jiaolu.solve.compact.CompactSolution;
import org.jiaolu.solve.compact.ConnectionMatrix;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.text.Weekdays;

/** Prints what is said of a roster. Long lists are cut short where a file holds the rest. */
final class RosterPrinter {
    private static final int LINES_OF_A_LIST = 20;
    private static final int MOST_ROTATIONS = 12;
    private static final int MOST_PATTERNS = 20;

    private final ConsoleOutput terminal;
    private final boolean detailsKept;

    RosterPrinter(ConsoleOutput terminal, boolean detailsKept) {
        this.terminal = terminal;
        this.detailsKept = detailsKept;
    }

    void print(RosterReport report) {
        RosterSummary summary = RosterSummary.of(report);
        terminal.say(summary.verdict());
        terminal.blankLine();
        terminal.table(SummaryRow.cells(summary.figures()));
        List<RotationFigures> rotations = report.assessment().rotations();
        if (report.present() != null) {
            terminal.blankLine();
            terminal.table(RosterSummary.sideBySide(
                    report.present(), Text.of("Present", "现行交路"), report.assessment(), Text.of("New plan", "新方案")));
        }
        if (report.scenario().period().isWeek()) {
            week(report.assessment());
        } else if (rotations.size() <= MOST_ROTATIONS) {
            terminal.blankLine();
            rotations(report.scenario(), rotations);
        }
        if (report.compact() != null) {
            shifts(report.compact());
        }
        if (report.changes() != null) {
            changes(report.scenario().period(), report.changes());
        }
        limitsAndNotes(summary);
        brokenRules(report.assessment().violations());
        list(
                Text.of("Advice:", "建议："),
                report.advice().stream().map(Advice::message).toList());
    }

    private void week(Assessment assessment) {
        terminal.blankLine();
        terminal.table(WeekdayFigures.table(WeekdayFigures.lines(assessment)));
        RotationPatterns patterns = RotationPatterns.of(assessment);
        if (patterns.all().size() > MOST_PATTERNS) {
            return;
        }
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(Text.of("Pattern", "交路模式"), Text.of("Begins on", "开始于"), Text.of("Trains", "车次")));
        patterns.all()
                .forEach(pattern -> rows.add(List.of(
                        Text.verbatim(pattern.name()),
                        pattern.weekdays(1),
                        chain(assessment.scenario(), pattern.rotation()))));
        terminal.blankLine();
        terminal.table(rows);
    }

    void rotations(Scenario scenario, List<RotationFigures> rotations) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Text.of("Rotation", "交路"),
                Text.of("Next", "后续"),
                Text.of("Days", "天数"),
                Text.of("Km", "里程"),
                Text.of("Utilisation", "运用时间"),
                Text.of("Trains", "车次")));
        for (RotationFigures figures : rotations) {

            rows.add(List.of(
                    scenario.period()
                            .onDay(figures.rotation().id(), figures.rotation().firstDay()),
                    Text.verbatim(figures.rotation().next()),
                    Text.of("{0}", "{0}", figures.rotation().days()),
                    Text.of("{0}{1}", "{0}{1}", figures.km(), figures.kmKnown() ? "" : "?"),
                    Text.verbatim(Times.duration(figures.utilisationSeconds())),
                    chain(scenario, figures.rotation())));
        }
        terminal.table(rows);
    }

    private static Text chain(Scenario scenario, Rotation rotation) {
        return Text.verbatim(rotation.segments().stream()
                .map(segment ->
                        segment.legs().stream().map(leg -> name(scenario, leg)).collect(Collectors.joining("-")))
                .collect(Collectors.joining(" / ")));
    }

    private static String name(Scenario scenario, Leg leg) {
        Train train = leg.train();
        return train == null
                ? "(" + leg.from() + ">" + leg.to() + ")"
                : scenario.timetable().label(train);
    }

    private void shifts(CompactSolution compact) {
        List<Text> lines = new ArrayList<>();
        boolean severalTypes = compact.assessment().scenario().typeNames().size() > 1;
        for (ConnectionMatrix matrix : compact.matrices()) {
            lines.add(Text.of(
                    "{0}{1}: shift {2}, connection time {3} min",
                    "{0}{1}：位移 {2}，总接续时间 {3} 分钟",
                    matrix.station(),
                    severalTypes ? " " + matrix.type() : "",
                    matrix.shift(),
                    Times.minutes(matrix.connectionSeconds())));
        }
        list(Text.of("Diagonals of the connection matrices:", "各站接续矩阵的对角线："), lines);
    }

    private void changes(PlanPeriod period, PlanChanges changes) {
        List<Text> lines = new ArrayList<>();
        trains(Text.of("Cancelled", "停运"), changes.cancelledTrains(), lines);
        trains(Text.of("New", "新增"), changes.newTrains(), lines);
        trains(
                Text.of("Altered", "调整"),
                changes.alteredTrains().stream().map(TrainPair::later).toList(),
                lines);
        connections(Text.of("No longer", "取消接续"), period, changes.dropped(), lines);
        connections(Text.of("Now", "新接续"), period, changes.made(), lines);
        list(
                Text.of("Changes from the earlier roster:", "与原交路相比的变化："),
                lines.isEmpty() ? List.of(Text.of("Every train and connection is as it was.", "车次和接续均无变化。")) : lines);
    }

    private static void trains(Text what, List<Train> trains, List<Text> lines) {
        if (!trains.isEmpty()) {
            lines.add(Text.of(
                    "{0} ({1}): {2}{3}",
                    "{0}（{1} 个）：{2}{3}",
                    what,
                    trains.size(),
                    trains.stream().limit(LINES_OF_A_LIST).map(Train::number).toList(),
                    trains.size() > LINES_OF_A_LIST ? "…" : ""));
        }
    }

    /** A connection stands once, with its weekdays. */
    private static void connections(Text what, PlanPeriod period, List<Succession> successions, List<Text> lines) {
        Map<List<Train>, List<DayOfWeek>> weekdays = new LinkedHashMap<>();
        successions.forEach(
                made -> weekdays.computeIfAbsent(List.of(made.train(), made.next()), unused -> new ArrayList<>())
                        .add(PlanPeriod.weekday(made.day())));
        weekdays.forEach((pair, days) -> lines.add(Text.of(
                "{0}: {1} → {2} at {3}{4}",
                "{0}：{1} → {2}（{3}{4}）",
                what,
                pair.get(0).number(),
                pair.get(1).number(),
                pair.get(0).to(),
                period.isWeek() ? Text.of(" on {0}", "，{0}", Weekdays.names(days)) : Text.EMPTY)));
    }

    void limitsAndNotes(RosterSummary summary) {
        terminal.blankLine();
        List<Text> limits = summary.limits().stream()
                .map(line -> Text.of("{0} {1}", "{0} {1}", line.label(), line.value()))
                .toList();
        terminal.say(Text.of("Limits used: {0}.", "采用的标准：{0}。", limits));
        summary.notes().forEach(terminal::say);
    }

    void brokenRules(List<Violation> violations) {
        list(
                Text.of("Broken rules:", "违反的规则："),
                violations.stream()
                        .map(broken ->
                                Text.of("[{0}] {1}", "[{0}] {1}", broken.kind().label(), broken.message()))
                        .toList());
    }

    private void list(Text heading, List<Text> lines) {
        if (lines.isEmpty()) {
            return;
        }
        terminal.blankLine();
        terminal.say(heading);
        int shown = detailsKept ? Math.min(LINES_OF_A_LIST, lines.size()) : lines.size();
        lines.subList(0, shown).forEach(line -> terminal.say(Text.of("  {0}", "  {0}", line)));
        if (shown < lines.size()) {
            terminal.say(Text.of("  … and {0} more, in the output file.", "  ……另有 {0} 条，见输出文件。", lines.size() - shown));
        }
    }
}
