package org.jiaolu.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Compliance;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.edit.Change;
import org.jiaolu.solve.Solution;
import org.jiaolu.text.Text;

/**
 * The one account of a plan that the workbook, the console and the editor all show. It calls "optimal" only what the
 * report's bounds prove of a compliant plan.
 *
 * @param verdict whether the plan complies, as a sentence
 * @param limits the rules that it was judged by
 * @param notes what was not checked or not finished, as sentences
 */
public record RosterSummary(
        Compliance compliance, Text verdict, List<SummaryRow> figures, List<SummaryRow> limits, List<Text> notes) {

    static final Text NOT_FULLY_CHECKED = Text.of("No broken rule found, but not fully checked.", "未发现违规，但核查不完整。");

    public static RosterSummary of(RosterReport report) {
        Assessment assessment = report.assessment();
        return new RosterSummary(
                assessment.compliance(),
                verdict(assessment),
                FigureRows.of(report),
                LimitRows.of(report.scenario()),
                notes(report));
    }

    public static Text verdict(Assessment assessment) {
        int broken = assessment.violations().size();
        if (assessment.compliance() == Compliance.NOT_FULLY_CHECKED) {
            return NOT_FULLY_CHECKED;
        }
        if (broken == 0) {
            return Text.of("Compliant: the plan breaks no rule.", "方案合规：未违反任何规则。");
        }
        return Text.of(
                broken == 1 ? "NOT COMPLIANT: the plan breaks 1 rule." : "NOT COMPLIANT: the plan breaks {0} rules.",
                "方案不合规：有 {0} 处违反规则。",
                broken);
    }

    /** What was not checked, and what is missing from the totals. */
    public static List<Text> reservations(Assessment assessment) {
        return Stream.of(
                        assessment.unchecked().stream().map(Unchecked::message),
                        Unchecked.noteOnTotals(assessment.scenario()).stream())
                .flatMap(notes -> notes)
                .toList();
    }

    private static List<Text> notes(RosterReport report) {
        List<Text> notes = new ArrayList<>(reservations(report.assessment()));
        if (report.ending() == Solution.Ending.TIME_LIMIT) {
            notes.add(Text.of(
                    "The time limit ended the search: another run may give another plan.",
                    "搜索因到达时限而结束：再次运行可能得到不同的方案。"));
        } else if (report.ending() == Solution.Ending.CANCELLED) {
            notes.add(Text.of("The search was stopped early: this is its best plan so far.", "搜索被提前中止：这是中止前的最好方案。"));
        }
        if (report.compact() != null) {
            notes.addAll(report.compact().notes());
        }
        notes.addAll(report.notes());
        return notes.stream().distinct().toList();
    }

    /** The figures that a swap changes or keeps, under a row of headers. */
    public static List<List<Text>> beforeAndAfter(Change change) {
        return sideBySide(change.before(), Text.of("Before", "交换前"), change.after(), Text.of("After", "交换后"));
    }

    /** The figures of two plans, under a row of headers. */
    public static List<List<Text>> sideBySide(Assessment one, Text oneName, Assessment other, Text otherName) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(Text.EMPTY, oneName, otherName));
        for (ComparedFigure figure : ComparedFigure.of(one, other)) {
            rows.add(List.of(
                    figure.after().label(),
                    figure.before().value(),
                    figure.after().value()));
        }
        return rows;
    }
}
