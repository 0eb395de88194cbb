package org.jiaolu.write.roster;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Violation;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Rotation;
import org.jiaolu.report.Breaches;
import org.jiaolu.report.ComparedFigure;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** The railway's present chains beside the new plan: the figures of both, and where each chain's trains have gone. */
final class ComparisonSheets {
    private static final Text PRESENT = Text.of("Present", "现行交路");
    private static final Text NEW = Text.of("New plan", "新方案");
    private static final Text DIFFERENCE = Text.of("Difference", "增减");

    private ComparisonSheets() {}

    static void write(Sheets sheets, Assessment present) {
        figures(sheets, present);
        chains(sheets, present);
    }

    private static void figures(Sheets sheets, Assessment present) {
        Assessment plan = sheets.assessment();
        SheetWriter sheet = sheets.open(
                Text.of("Comparison", "方案对比"), Text.of("The present chains and the new plan", "现行交路与新方案对比"));
        PlanChanges changes =
                PlanChanges.between(present.plan(), plan.plan(), plan.scenario().period());
        sheet.paragraph(Text.of(
                "Both are judged by the same rules. The new plan keeps {0} of the {1} present connections.",
                "两者按同一套规则评定。现行的 {1} 个接续中，新方案保留了 {0} 个。",
                changes.kept().size(),
                changes.kept().size() + changes.dropped().size()));
        if (!changes.newTrains().isEmpty()) {
            sheet.banner(
                    Text.of(
                            "The present chains leave out {0} of the trains, so the figures are not of the same work.",
                            "现行交路未包含其中 {0} 个车次，两者的任务量不同。", changes.newTrains().size()),
                    Tint.WARNING);
        }
        sheet.header(Text.of("Figure", "指标"), PRESENT, NEW, DIFFERENCE);
        ComparedFigure.of(present, plan).forEach(figure -> compare(sheet, figure));

        if (plan.scenario().typeNames().size() > 1) {
            breakdown(sheet, Text.of("Units by type", "各车型用车"), Terms.TYPE, present.unitsByType(), plan.unitsByType());
        }
        if (plan.scenario().depots().size() > 1) {
            Text heading = sheets.isWeek()
                    ? Text.of("Level-1 inspections on the fullest night, by depot", "各动车所最多一晚的一级修")
                    : Text.of("Level-1 inspections a night, by depot", "各动车所每晚一级修");
            breakdown(sheet, heading, Terms.DEPOT, present.inspectionsByDepot(), plan.inspectionsByDepot());
        }
        sheet.width(0, 40);
        for (int column = 1; column <= 3; column++) {
            sheet.width(column, 14);
        }
    }

    private static void breakdown(
            SheetWriter sheet, Text heading, Text kind, Map<String, Integer> before, Map<String, Integer> after) {
        sheet.heading(heading);
        sheet.header(kind, PRESENT, NEW, DIFFERENCE);
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        names.forEach(
                name -> compare(sheet, Text.verbatim(name), before.getOrDefault(name, 0), after.getOrDefault(name, 0)));
    }

    private static void compare(SheetWriter sheet, ComparedFigure figure) {
        SummaryRow line = figure.after();
        double before = Objects.requireNonNull(figure.before().number());
        double after = Objects.requireNonNull(line.number());
        if (line.isDuration()) {
            int was = (int) Math.round(before) * Times.MINUTE;
            int now = (int) Math.round(after) * Times.MINUTE;
            sheet.row(
                    line.label(),
                    StyledValue.duration(was),
                    StyledValue.duration(now),
                    StyledValue.of((now > was ? "+" : "") + Times.duration(now - was))
                            .rightAligned()
                            .bold());
        } else {
            compare(
                    sheet,
                    line.words().isEmpty()
                            ? line.label()
                            : Text.of("{0} ({1})", "{0}（{1}）", line.label(), line.words()),
                    before,
                    after);
        }
    }

    private static void compare(SheetWriter sheet, Text label, double before, double after) {
        long tenths = Math.round((after - before) * 10);
        String format = tenths % 10 == 0 ? "+#,##0;-#,##0;0" : "+#,##0.0;-#,##0.0;0";
        sheet.row(
                label,
                StyledValue.rounded(before),
                StyledValue.rounded(after),
                StyledValue.rounded(tenths / 10.0).formatted(format).bold());
    }

    private static void chains(Sheets sheets, Assessment present) {
        SheetWriter sheet = sheets.open(Text.of("Present chains", "现行交路"), Text.of("The present chains", "现行交路"));
        sheet.header(
                Text.of("Present rotation", "现行\n交路"),
                Terms.TYPE,
                Text.of("Trains (a line for each day)", "担当车次（每天一行）"),
                Text.of("Level 1 at", "一级修\n地点"),
                sheets.isWeek() ? Text.of("Days", "天数") : Text.of("Units", "用车\n组数"),
                Terms.DISTANCE,
                Terms.UTILISATION,
                Text.of("Its trains are now in", "其车次\n现属交路"),
                Text.of("Breaks", "违反规则"));

        Breaches breaches = new Breaches(present);
        for (RotationFigures figures : present.rotations()) {
            Rotation rotation = figures.rotation();
            List<String> heirs = rotation.legs().stream()
                    .flatMap(leg ->
                            Stream.ofNullable(rotation.run(present.scenario().period(), leg)))
                    .flatMap(run -> sheets.workings().rotations(run).stream())
                    .map(Rotation::id)
                    .distinct()
                    .toList();
            List<Text> breaks =
                    breaches.of(rotation).stream().map(Violation::message).toList();
            sheet.row(
                    StyledValue.of(rotation.id()).centred(),
                    rotation.type(),
                    rotation.segments().stream()
                            .map(segment -> (sheets.isWeek()
                                            ? PeriodDays.name(rotation, segment.day())
                                                            .in(sheets.language()) + " "
                                            : "")
                                    + sheets.chain(segment.legs()))
                            .collect(Collectors.joining("\n")),
                    rotation.toDepot(),
                    rotation.days(),
                    sheets.km(rotation.legs()),
                    StyledValue.duration(figures.utilisationSeconds()),
                    Text.of("{0}", "{0}", heirs),
                    breaks.isEmpty()
                            ? null
                            : StyledValue.of(Text.of("{0}", "{0}", breaks)).filled(Tint.BAD));
        }
        sheet.width(7, 24);
        sheet.filter();
    }
}
