package org.jiaolu.write.roster;

import java.util.List;
import org.jiaolu.advice.Advice;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Violation;
import org.jiaolu.format.Terms;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;

/** The broken rules, and the advice. */
final class FindingSheets {
    private static final int TRAINS_NAMED = 8;
    private static final Text TRAINS = Text.of("Trains", "相关车次");
    private static final Text SUBJECT = Text.of("Where", "对象");

    private FindingSheets() {}

    static void brokenRules(Sheets sheets) {
        SheetWriter sheet = sheets.open(Text.of("Broken rules", "违反规则"), Text.of("Broken rules", "违反的规则"));
        Assessment assessment = sheets.assessment();
        if (assessment.compliant()) {
            sheet.banner(RosterSummary.verdict(assessment), VerdictMarks.tint(assessment.compliance()));
            RosterSummary.reservations(assessment).forEach(sheet::paragraph);
            return;
        }
        sheet.header(Text.of("Rule", "规则"), Terms.ROTATION, SUBJECT, Text.of("What is wrong", "具体情况"), TRAINS);
        for (Violation violation : assessment.violations()) {
            sheet.row(
                    violation.kind().label(),
                    StyledValue.of(violation.rotation()).centred(),
                    violation.subject(),
                    violation.message(),
                    trains(sheets, violation.trains()));
        }
        sheet.width(4, 24);
        sheet.filter();
    }

    static void advice(Sheets sheets, List<Advice> advice) {
        if (advice.isEmpty()) {
            return;
        }
        SheetWriter sheet = sheets.open(Text.of("Advice", "建议"), Text.of("Advice", "调整建议"));
        sheet.note(Text.of(
                "Figures on the right are for a day of a compliant plan that was computed with the change made.",
                "右侧为按该项调整重新计算得到的合规方案的每日指标。"));
        sheet.header(
                Text.of("Kind", "类别"),
                SUBJECT,
                Text.of("Advice", "内容"),
                TRAINS,
                Text.of("Units then", "调整后\n组数"),
                Text.of("Empty km then", "调整后\n回送里程"),
                Text.of("Inspections then", "调整后\n一级修"));
        PlanPeriod period = sheets.scenario().period();
        for (Advice item : advice) {
            Assessment proof = item.proof();
            sheet.row(
                    item.kind().label(),
                    item.subject(),
                    item.message(),
                    trains(sheets, item.trains()),
                    proof == null ? null : proof.figures().units(),
                    proof == null
                            ? null
                            : StyledValue.rounded(period.perDay(proof.figures().emptyKm())),
                    proof == null
                            ? null
                            : StyledValue.rounded(period.perDay(proof.figures().inspections())));
        }
        sheet.width(3, 24);
    }

    private static Text trains(Sheets sheets, List<Train> trains) {
        List<String> names =
                trains.stream().limit(TRAINS_NAMED).map(sheets::name).toList();
        return Text.of("{0}{1}", "{0}{1}", names, trains.size() > TRAINS_NAMED ? "…" : "");
    }
}
