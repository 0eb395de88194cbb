package org.jiaolu.write.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.diagram.calendar.KmChart;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.roster.VerdictMarks;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** Opens the sheets of one calendar alike, each marked where it breaks rules, and writes the plain ones. */
final class ReportSheets {

    static final int LEVEL1_TINT = Tint.BLUE;
    static final int LEVEL2_TINT = 0xFFC266;
    static final Text TYPE = Text.of("Type", "车型");
    static final Text DEPOT = Text.of("Depot", "动车所");

    private static final int WEEKEND_HEADER = 0xC3CFE0;

    private final BookWriter book;
    private final CalendarReport report;

    ReportSheets(BookWriter book, CalendarReport report) {
        this.book = book;
        this.report = report;
    }

    CalendarAssessment verdict() {
        return report.verdict();
    }

    FleetCalendar calendar() {
        return report.calendar();
    }

    private SheetWriter open(Text name) {
        SheetWriter sheet = book.sheet(name);
        VerdictMarks.mark(sheet, verdict().compliance());
        return sheet;
    }

    SheetWriter open(Text name, Text title) {
        SheetWriter sheet = open(name);
        sheet.title(Text.of(
                "{0}, {1} to {2}",
                "{0}（{1} 至 {2}）", title, calendar().from(), calendar().lastDate()));
        if (!report.compliant()) {
            sheet.banner(CalendarSummary.headline(report), Tint.BAD);
        }
        return sheet;
    }

    /** A grid's header: these labels, then the dates, with weekends darker. */
    List<Object> gridHeader(List<Text> labels) {
        List<Object> header = new ArrayList<>(labels);
        for (int day = 0; day < calendar().days(); day++) {
            LocalDate date = calendar().date(day);
            boolean weekend = date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
            header.add(StyledValue.date(date).formatted("mm-dd").filled(weekend ? WEEKEND_HEADER : Tint.HEADER));
        }
        return header;
    }

    void summary() {
        SheetWriter sheet = open(Text.of("Summary", "汇总"));
        sheet.title(Text.of("Calendar of units", "动车组运用计划"));
        sheet.banner(
                CalendarSummary.headline(report), VerdictMarks.tint(verdict().compliance()));
        CalendarSummary.shortage(report).ifPresent(sheet::paragraph);
        sheet.blank();
        CalendarSummary.figures(report)
                .forEach(line -> sheet.row(StyledValue.of(line.label()).bold(), line.value()));
        section(sheet, Text.of("Limits used", "采用的标准"), CalendarSummary.limits(report));
        section(sheet, Text.of("Notes", "说明"), CalendarSummary.notes(report));
        sheet.blank();
        sheet.note(Text.of(
                "This file holds its roster and input. After editing it, run \"jiaolu check\" on it: figures and colours do not change by themselves.",
                "本文件包含交路和全部输入。修改后请对其运行“jiaolu check”：各项指标和颜色不会自动更新。"));
    }

    private static void section(SheetWriter sheet, Text heading, List<Text> sentences) {
        if (!sentences.isEmpty()) {
            sheet.heading(heading);
            sentences.forEach(sheet::paragraph);
        }
    }

    void brokenRules() {
        if (report.compliant()) {
            return;
        }
        Text name = Text.of("Broken rules", "违反规则");
        SheetWriter sheet = open(name, name);
        sheet.header(Text.of("Date", "日期"), CalendarForm.UNIT, Text.of("Rule", "规则"), Text.of("What is wrong", "问题"));
        for (Breach breach : verdict().breaches()) {
            sheet.row(breach.date(), breach.unit(), breach.kind().label(), breach.message());
        }
        sheet.filter();
    }

    void chart() {
        if (calendar().scenario().plansMaintenance()) {
            SheetWriter sheet = open(Text.of("Km chart", "二级修里程图"));
            sheet.pages(KmChart.pages(verdict(), book.language()));
            sheet.landscape();
        }
    }

    void endState() {
        SheetWriter sheet = open(Text.of("End state", "期末状态"));
        sheet.note(Text.of(
                "The units table for a period that starts on {0}. \"jiaolu calendar THIS-FILE --from {0}\" starts from it.",
                "即自 {0} 起的下一期的动车组表。运行“jiaolu calendar 本文件 --from {0}”即可由此接续编制。",
                calendar().date(calendar().days())));
        InputTable.endState(verdict().endState()).writeTo(sheet);
    }
}
