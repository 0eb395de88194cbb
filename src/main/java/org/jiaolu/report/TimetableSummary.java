package org.jiaolu.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineCapacity;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Obstacle;
import org.jiaolu.line.RatioMatching.Match;
import org.jiaolu.line.Terminal;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.timetable.LineSolution;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** What a line's timetable says, the same on the console, in the workbook and in the page. */
public final class TimetableSummary {
    private static final int LONG_WAIT_SECONDS = 3600;

    private TimetableSummary() {}

    public static List<SummaryRow> figures(LineSolution solution) {
        LineAssessment verdict = solution.verdict();
        Line line = verdict.line();
        List<SummaryRow> rows = new ArrayList<>();
        rows.add(SummaryRow.of(Text.of("Trains", "列车"), LineSummary.pairsByRoute(line)));
        rows.add(SummaryRow.of(
                Text.of("Units", "运用车底"),
                Text.of(
                        "{0}, {1}",
                        "{0} 组，{1}",
                        verdict.units(),
                        line.rules().yes(LineRule.SHARE_UNITS)
                                ? Text.of("shared among routes", "套跑")
                                : Text.of("each kept to its route", "独立运用"))));
        rows.add(SummaryRow.of(Text.of("Fleet estimate", "车底估算"), LineSummary.estimate(line)));
        rows.add(SummaryRow.of(
                Text.of("Unevenness in shared sections (Z1)", "共线区段间隔偏差（Z1）"),
                Text.of(
                        "{0} s, the sum of each headway's distance from the mean",
                        "{0} 秒，即各行车间隔与平均间隔之差的总和", twoDecimals(verdict.z1Seconds()))));
        rows.add(SummaryRow.of(
                Text.of("Depot exits (Z2)", "出库次数（Z2）"), Text.verbatim(Integer.toString(verdict.depotExits()))));
        rows.add(SummaryRow.of(
                Text.of("Unevenness of routes (Z)", "各交路间隔偏差（Z）"),
                Text.of(
                        "{0} min², the same distances squared, route by route",
                        "{0} 平方分，即各交路行车间隔与平均间隔之差的平方和", twoDecimals(verdict.zSquareMinutes()))));
        if (!verdict.timetable().depotRuns().isEmpty()) {
            rows.add(SummaryRow.of(
                    Text.of("Empty runs to and from depots", "出入库空车"),
                    Text.verbatim(
                            Integer.toString(verdict.timetable().depotRuns().size()))));
        }
        if (solution instanceof LineSolution.Layered layered) {
            rows.add(SummaryRow.of(Text.of("Method", "方法"), Text.of("layered", "递阶法")));
            rows.add(SummaryRow.of(Text.of("Conflicts", "冲突"), conflicts(layered)));
            rows.add(SummaryRow.of(
                    Text.of("Pushed back", "向后推移"),
                    Text.of(
                            "trains: {0}; {1} s in all",
                            "{0} 列，共 {1} 秒", layered.pushedTrains(), layered.pushedSeconds())));
        } else if (solution instanceof LineSolution.Integrated integrated) {
            rows.add(SummaryRow.of(Text.of("Method", "方法"), Text.of("integrated", "一体化模型")));
            rows.add(
                    SummaryRow.of(Text.of("Status", "求解状态"), integrated.status().label()));
            if (verdict.compliant()) {
                rows.add(SummaryRow.of(
                        Text.of("Score, the lower the better", "综合评分（越小越好）"),
                        Text.of(
                                "{0} + {1} × depot exits = {2}; it cannot be below {3}, so at most {4}% could be gained",
                                "{0} + {1} × 出库次数 = {2}；不可能低于 {3}，至多还可改进 {4}%",
                                measure(line),
                                twoDecimals(integrated.exitWorth()),
                                twoDecimals(integrated.objective()),
                                twoDecimals(integrated.bound()),
                                integrated.gapPercent())));
            }
        }
        return rows;
    }

    /** Pushing one train back can put it in another's way, so more may be left than were not resolved. */
    private static Text conflicts(LineSolution.Layered layered) {
        int found = layered.found().size();
        int resolved = layered.resolved();
        int left = layered.verdict().conflicts().size();
        int made = left - (found - resolved);
        return Text.of(
                "{0} found, {1} resolved, {2}{3} left",
                "发现 {0} 处，疏解 {1} 处，{2}剩余 {3} 处",
                found,
                resolved,
                made > 0 ? Text.of("{0} made by pushing, ", "推移中新增 {0} 处，", made) : Text.EMPTY,
                left);
    }

    public static Text verdict(LineAssessment verdict) {
        return verdict.compliant()
                ? Text.of("No conflict: headways, turnbacks and connections were rechecked.", "无冲突：追踪间隔、折返和接续均已复核。")
                : Text.of(
                        "Conflicts left: {0}. This timetable cannot be run as it is.",
                        "仍有 {0} 处冲突，此运行图不能直接使用。", verdict.conflicts().size());
    }

    /** What was not checked, or did not go as asked. */
    public static List<Text> notes(LineSolution solution) {
        LineAssessment verdict = solution.verdict();
        Line line = verdict.line();
        List<Text> notes = new ArrayList<>();
        List<Obstacle> obstacles = LineCapacity.obstacles(line);
        if (!obstacles.isEmpty()) {
            notes.add(LineSummary.overload(obstacles));
            obstacles.forEach(obstacle -> notes.add(obstacle.message()));
            notes.add(Text.of(
                    "This timetable gets round that, because the period is short or units go to a depot instead.",
                    "本运行图因时段较短或部分车底改为出入库而得以实现。"));
        }
        List<Text> unlimited = verdict.terminals().stream()
                .filter(use -> !use.terminal().limited())
                .map(use -> Text.of("{0} {1}", "{0} {1}", name(use.terminal(), line), use.tracks()))
                .toList();
        if (!unlimited.isEmpty()) {
            notes.add(Text.of(
                    "Turnback tracks are not given, and so not limited, here. Tracks used: {0}.",
                    "下列车站未给定折返线数，因此未作限制。实际占用：{0}。", unlimited));
        }
        if (line.railway().depots().isEmpty()) {
            notes.add(Text.of(
                    "There is no depots table, so units join and leave the line at any terminus.",
                    "没有“动车所”表，车底可在任一折返站出入库。"));
        }
        List<Text> parked = verdict.terminals().stream()
                .filter(use -> use.connections() > 0 && use.longestSeconds() > LONG_WAIT_SECONDS)
                .map(use ->
                        Text.of("{0} {1}", "{0} {1}", name(use.terminal(), line), Times.duration(use.longestSeconds())))
                .toList();
        if (!parked.isEmpty() && !line.rules().isSet(LineRule.MAX_TURNBACK_SECONDS)) {
            notes.add(Text.of(
                    "Units stand long on turnback tracks: {0}. Set max_turnback_seconds to send them to a depot instead.",
                    "车底在折返线上长时间停留：{0}。设定“最长折返停留”可使其入库。", parked));
        }
        int cap = line.rules().limit(LineRule.MAX_DEPOT_EXITS);
        if (verdict.depotExits() > cap) {
            notes.add(Text.of("No timetable with at most {0} depot exits was found.", "未找到出库次数不超过 {0} 的运行图。", cap));
        }
        if (solution instanceof LineSolution.Integrated integrated) {
            notes.addAll(searchNotes(integrated));
        } else if (!verdict.compliant()) {
            notes.add(Text.of(
                    "The layered method only pushes trains back. The default method may still find a timetable.",
                    "递阶法只向后推移列车。改用默认的一体化方法仍可能编出无冲突的运行图。"));
        }
        return notes;
    }

    private static List<Text> searchNotes(LineSolution.Integrated integrated) {
        List<Text> notes = new ArrayList<>();
        if (integrated.tradeOff().size() == 1) {
            notes.add(Text.of(
                    "No trade-off: no timetable was found that is more even, or has fewer depot exits.",
                    "无需权衡：未找到更均衡或出库次数更少的运行图。"));
        }
        if (integrated.status() == LineSolution.Status.FEASIBLE && !integrated.modelledWhole()) {
            notes.add(Text.of(
                    "The service is too long to model whole, so the least possible score is only a rough figure. Far less may be left to gain than it suggests.",
                    "列车较多，无法整体建模，评分的最低限度只是粗略估算，实际可改进的余地可能小得多。"));
        }
        if (integrated.cutShort()) {
            notes.add(Text.of(
                    "The time limit cut the search short, so another run may differ.", "搜索因时间限制提前结束，再次运行的结果可能不同。"));
        }
        return notes;
    }

    /** With its side, where trains end at the station from more than one. */
    private static Text name(Terminal terminal, Line line) {
        boolean oneSide = line.terminals().stream()
                .filter(other -> other.station().equals(terminal.station()))
                .allMatch(other -> other.in().equals(terminal.in()));
        return oneSide
                ? Text.verbatim(terminal.station())
                : Text.of(
                        "{0} (from {1})",
                        "{0}（{1}方向来车）", terminal.station(), terminal.in().from());
    }

    /** With a row of headers. */
    public static List<List<Text>> ratios(List<Match> matches) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Text.of("Period", "时段"),
                Text.of("Routes", "交路"),
                Text.of("Asked (min)", "计算间隔（分）"),
                Text.of("Matched (min)", "匹配间隔（分）"),
                Text.of("Ratio", "开行比")));
        for (Match match : matches) {
            List<String> routes = List.copyOf(match.wanted().keySet());
            rows.add(List.of(
                    Text.verbatim(match.period().toString()),
                    Text.of("{0}", "{0}", routes),
                    Text.of(
                            "{0}",
                            "{0}",
                            routes.stream()
                                    .map(route -> match.wantedHeadwaySeconds(route) / Times.MINUTE)
                                    .toList()),
                    Text.of(
                            "{0}",
                            "{0}",
                            routes.stream()
                                    .map(route -> match.headwaySeconds(route) / Times.MINUTE)
                                    .toList()),
                    Text.verbatim(match.ratio())));
        }
        return rows;
    }

    public static Text howToGet(LineSolution.Choice choice) {
        return choice.chosen()
                ? Text.of("this timetable", "本方案")
                : Text.of("--set max_depot_exits={0}", "--set 最多出库次数={0}", choice.depotExits());
    }

    /** The name of the unevenness that the line's rules keep small. */
    public static Text measure(Line line) {
        return Text.of("Unevenness ({0})", "间隔偏差（{0}）", line.rules().evenByRoute() ? "Z" : "Z1");
    }

    public static String twoDecimals(double number) {
        return BigDecimal.valueOf(number)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The timetables between which a planner may choose, under a row of headers. */
    public static List<List<Text>> tradeOff(LineSolution.Integrated integrated) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Text.of("Depot exits", "出库次数"),
                measure(integrated.verdict().line()),
                Text.of("Units", "车底"),
                Text.of("Trade-off", "权衡方案")));
        for (LineSolution.Choice choice : integrated.tradeOff()) {
            rows.add(List.of(
                    Text.verbatim(Integer.toString(choice.depotExits())),
                    Text.verbatim(twoDecimals(choice.unevenness())),
                    Text.verbatim(Integer.toString(choice.units())),
                    howToGet(choice)));
        }
        return rows;
    }

    /** The matched ratios and the trade-off, where there are any. */
    public static List<List<List<Text>>> tables(LineSolution solution, List<Match> matches) {
        List<List<List<Text>>> tables = new ArrayList<>();
        if (!matches.isEmpty()) {
            tables.add(ratios(matches));
        }
        if (solution instanceof LineSolution.Integrated integrated
                && integrated.tradeOff().size() > 1) {
            tables.add(tradeOff(integrated));
        }
        return tables;
    }
}
