package org.jiaolu.write.line;

import java.nio.file.Path;
import java.util.List;
import org.jiaolu.diagram.line.TimeDistanceDiagram;
import org.jiaolu.format.Stamp;
import org.jiaolu.line.Line;
import org.jiaolu.line.Period;
import org.jiaolu.line.Rostering;
import org.jiaolu.line.Route;
import org.jiaolu.line.Terminal;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.line.judge.Conflict;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.judge.LineAssessment.TerminalUse;
import org.jiaolu.line.timetable.LineSolution;
import org.jiaolu.report.LineSummary;
import org.jiaolu.report.TimetableSummary;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.input.ScenarioSheets;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** The workbook of a line's timetable: its results, the tables that a roster is planned from, and its own input. */
public final class TimetableWorkbook {
    private final LineSolution solution;
    private final LineAssessment verdict;
    private final Line line;
    private final BookWriter book;

    private TimetableWorkbook(LineSolution solution, BookWriter book) {
        this.solution = solution;
        this.book = book;
        verdict = solution.verdict();
        line = verdict.line();
    }

    public static void write(LineInput input, LineSolution solution, Path file, Language language) {
        LineAssessment verdict = solution.verdict();
        BookWriter.write(file, language, InputTable.stamp(Stamp.LINE_TIMETABLE, input.fleet()), book -> {
            TimetableWorkbook sheets = new TimetableWorkbook(solution, book);
            sheets.summary(input);
            book.sheet(Text.of("Train diagram", "运行图")).pages(TimeDistanceDiagram.pages(verdict, language));
            TrainSheets.write(verdict, book);
            sheets.terminals();
            sheets.fleet();
            sheets.conflicts();
            ScenarioSheets.write(Rostering.scenario(verdict.line(), verdict.timetable(), input.fleet()), book);
            LineSheets.write(input, Text.EMPTY, book);
        });
    }

    private void summary(LineInput input) {
        SheetWriter sheet = book.sheet(Text.of("Summary", "汇总"));
        sheet.title(LineSummary.title(line, Text.of("Timetable", "列车运行图")));
        sheet.banner(TimetableSummary.verdict(verdict), verdict.compliant() ? Tint.GOOD : Tint.BAD);
        sheet.blank();
        TimetableSummary.figures(solution)
                .forEach(row ->
                        sheet.row(row.label(), StyledValue.of(row.value()).spanning(4)));
        for (int column = 1; column <= 4; column++) {
            sheet.width(column, 17);
        }
        TimetableSummary.notes(solution).forEach(sheet::note);
        if (solution instanceof LineSolution.Integrated integrated
                && !integrated.tradeOff().isEmpty()) {
            sheet.heading(Text.of("Evenness against depot exits", "均衡性与出库次数的权衡"));
            sheet.header(
                    Text.of("Timetable", "方案"),
                    Text.of("Depot exits", "出库次数"),
                    TimetableSummary.measure(line),
                    Text.of("Units", "运用车底"));
            for (LineSolution.Choice choice : integrated.tradeOff()) {
                sheet.row(
                        TimetableSummary.howToGet(choice),
                        choice.depotExits(),
                        StyledValue.number(choice.unevenness(), 2),
                        choice.units());
            }
        }
        if (!input.matches().isEmpty()) {
            sheet.heading(Text.of("Ratio matching in shared sections", "共线区段开行比例匹配"));
            List<List<Text>> ratios = TimetableSummary.ratios(input.matches());
            sheet.header(ratios.get(0));
            ratios.stream().skip(1).forEach(sheet::row);
        }
        sheet.blank();
        sheet.note(Text.of(
                "This workbook is input for \"jiaolu plan\" and \"jiaolu serve\", which read the sheets with yellow tabs. Those with blue tabs are the line's own input: edit them and run \"jiaolu line timetable\" again.",
                "此工作簿可直接作为“jiaolu plan”和“jiaolu serve”的输入（读取黄色标签的表）。蓝色标签的表是线路输入，修改后可再次运行“jiaolu line timetable”。"));
    }

    private void terminals() {
        SheetWriter sheet = book.sheet(Text.of("Turnback use", "折返作业"));
        sheet.title(Text.of("Turnbacks", "各折返站作业"));
        sheet.header(
                Text.of("Station", "车站"),
                Text.of("Trains from", "来车方向"),
                Text.of("Kept for", "专用交路"),
                Text.of("Layout", "折返方式"),
                Text.of("Tracks", "折返线数"),
                Text.of("Tracks used", "最多占用"),
                Text.of("Connections", "接续次数"),
                Text.of("Least allowed (s)", "折返标准（秒）"),
                Text.of("Shortest (s)", "最短（秒）"),
                Text.of("Longest (s)", "最长（秒）"));
        for (TerminalUse use : verdict.terminals()) {
            Terminal terminal = use.terminal();
            sheet.row(
                    terminal.station(),
                    terminal.in().from(),
                    Text.of("{0}", "{0}", terminal.row().routes()),
                    terminal.row().layout().label(),
                    terminal.limited()
                            ? StyledValue.of(terminal.tracks())
                            : StyledValue.of(Text.of("no limit", "不限")).rightAligned(),
                    use.tracks() > terminal.tracks()
                            ? StyledValue.of(use.tracks()).filled(Tint.BAD)
                            : StyledValue.of(use.tracks()),
                    use.connections(),
                    terminal.turnSeconds(),
                    use.connections() == 0 ? null : use.shortestSeconds(),
                    use.connections() == 0 ? null : use.longestSeconds());
        }
    }

    private void fleet() {
        SheetWriter sheet = book.sheet(Text.of("Fleet estimate", "车底估算"));
        sheet.title(Text.of(
                "Estimate {0}, true count {1}, without spares",
                "估算 {0} 组，实际 {1} 组（均不含备用）", line.unitsEstimate(), verdict.units()));
        sheet.header(
                Text.of("Period", "时段"),
                Text.of("Route", "交路"),
                Text.of("Pairs", "对数"),
                Text.of("Headway (s)", "间隔（秒）"),
                Text.of("Least cycle (s)", "最小周转时间（秒）"),
                Text.of("⌈cycle ÷ headway⌉", "周转时间 ÷ 间隔，向上取整"),
                Text.of("All routes", "时段合计"));
        int group = 0;
        for (Period period : line.periods()) {
            for (Route route : line.routes()) {
                int pairs = period.pairs(route.name());
                if (pairs > 0) {
                    double headway = period.seconds() / (double) pairs;
                    sheet.bandedRow(
                            group,
                            List.of(
                                    period.toString(),
                                    route.name(),
                                    pairs,
                                    StyledValue.rounded(headway),
                                    line.railway().cycleSeconds(route),
                                    line.railway().unitsEstimate(route, headway),
                                    line.unitsEstimate(period)));
                }
            }
            group++;
        }
    }

    private void conflicts() {
        List<Conflict> resolved = solution instanceof LineSolution.Layered layered
                ? layered.found().stream().filter(layered::resolved).toList()
                : List.of();
        if (resolved.isEmpty() && verdict.compliant()) {
            return;
        }
        SheetWriter sheet = book.sheet(Text.of("Conflicts", "冲突"));
        sheet.header(
                Text.of("State", "状态"),
                Text.of("Rule", "类别"),
                Text.of("Station", "车站"),
                Text.of("Time", "时刻"),
                Text.of("Conflict", "内容"));
        sheet.filter();
        verdict.conflicts()
                .forEach(conflict -> conflict(
                        sheet, conflict, StyledValue.of(Text.of("left", "未疏解")).filled(Tint.BAD)));
        resolved.forEach(conflict -> conflict(
                sheet, conflict, StyledValue.of(Text.of("resolved", "已疏解")).filled(Tint.GOOD)));
    }

    private static void conflict(SheetWriter sheet, Conflict conflict, StyledValue state) {
        sheet.row(
                state,
                conflict.kind().label(),
                conflict.station(),
                StyledValue.time(conflict.time()),
                conflict.detail());
    }
}
