package org.jiaolu.write.roster;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.assess.Assessment;
import org.jiaolu.format.RosterForm;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Depot;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** The first sheet: the verdict, the figures, the limits used, and what each type and depot has to bear. */
final class SummarySheet {

    private static final int MOST_WARNINGS = 50;

    private SummarySheet() {}

    static void write(Sheets sheets, RosterReport report) {
        RosterSummary summary = RosterSummary.of(report);
        SheetWriter sheet = sheets.open(RosterForm.SUMMARY);
        sheet.title(Text.of("Roster of multiple units", "动车组交路计划"));
        sheet.banner(summary.verdict(), VerdictMarks.tint(summary.compliance()));
        summary.notes().forEach(sheet::paragraph);
        lines(sheet, Text.of("Figures", "主要指标"), Text.of("Figure", "指标"), summary.figures());
        lines(sheet, Text.of("Limits used", "采用的限制"), Text.of("Rule", "规则"), summary.limits());
        sheet.note(Text.of(
                "To change a limit, edit the sheet \"rules\". What is typed here is not read.",
                "如需修改限制，请改“规则”表；在本表中所作的修改不会被读取。"));
        fleet(sheet, report.assessment());
        depots(sheet, report.assessment());
        warnings(sheet, report.warnings());
        sheet.blank();
        sheet.note(Text.of("Format: {0}", "文件格式：{0}", RosterWorkbook.stamp(report)));
        sheet.width(3, 52);
    }

    private static void lines(SheetWriter sheet, Text heading, Text kind, List<SummaryRow> lines) {
        sheet.heading(heading);
        sheet.header(kind, Text.of("Value", "数值"), Text.of("Unit", "单位"), Terms.REMARK);
        for (SummaryRow line : lines) {
            Double number = line.number();
            if (number == null || line.isDuration()) {
                sheet.row(
                        line.label(),
                        StyledValue.of(line.value()).bold().centred().spanning(2),
                        line.remark());
            } else {
                StyledValue value =
                        number * 10 == Math.rint(number * 10) ? StyledValue.rounded(number) : StyledValue.of(number);
                sheet.row(line.label(), value.bold(), line.words(), line.remark());
            }
        }
    }

    private static void fleet(SheetWriter sheet, Assessment assessment) {
        Map<String, Integer> units = assessment.unitsByType();
        Set<String> types = new LinkedHashSet<>(assessment.scenario().typeNames());
        if (types.isEmpty()) {
            return;
        }
        types.addAll(units.keySet());
        sheet.heading(Text.of("Units by type", "各车型用车"));
        sheet.header(Terms.TYPE, Text.of("Needed", "需要"), Text.of("Owned", "配属"), Terms.REMARK);
        for (String type : types) {
            load(sheet, type, units.getOrDefault(type, 0), assessment.scenario().fleet(type));
        }
    }

    private static void depots(SheetWriter sheet, Assessment assessment) {
        if (!assessment.scenario().plansMaintenance()) {
            return;
        }
        sheet.heading(Text.of("Level-1 inspections a night, by depot", "各动车所每晚一级修"));
        sheet.header(
                Terms.DEPOT,
                assessment.scenario().period().isWeek() ? Text.of("Fullest night", "最多一晚") : Text.of("Planned", "安排"),
                Text.of("Room", "能力"),
                Terms.REMARK);
        for (Depot depot : assessment.scenario().depots()) {
            int planned = assessment.inspectionsByDepot().getOrDefault(depot.name(), 0);
            load(sheet, depot.name(), planned, Optional.ofNullable(depot.level1PerNight()));
        }
    }

    private static void load(SheetWriter sheet, String name, int used, Optional<Integer> room) {
        sheet.row(
                name,
                used,
                room.orElse(null),
                room.map(most -> spare(most - used)).orElse(null));
    }

    private static @Nullable StyledValue spare(int spare) {
        if (spare < 0) {
            return StyledValue.of(Text.of("{0} too many", "超出 {0} 组", -spare)).filled(Tint.BAD);
        }
        return spare == 0
                ? StyledValue.of(Text.of("none to spare", "已用满")).filled(Tint.WARNING)
                : StyledValue.of(Text.of("{0} to spare", "富余 {0} 组", spare));
    }

    private static void warnings(SheetWriter sheet, List<Fault> warnings) {
        if (warnings.isEmpty()) {
            return;
        }
        sheet.heading(Text.of("Doubts about the input", "输入中的疑点"));
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> sheet.paragraph(warning.text()));
        if (warnings.size() > MOST_WARNINGS) {
            sheet.paragraph(Text.of("… and {0} more.", "……另有 {0} 条。", warnings.size() - MOST_WARNINGS));
        }
    }
}
