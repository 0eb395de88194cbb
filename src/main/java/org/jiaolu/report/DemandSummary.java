package org.jiaolu.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.Option;
import org.jiaolu.line.demand.ServicePlan;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** What a service plan says, the same on the console, in the workbook and in the page. */
public final class DemandSummary {
    private DemandSummary() {}

    public static List<SummaryRow> figures(ServicePlan plan) {
        Line line = plan.line();
        Track busiest = plan.loads().busiest();
        List<SummaryRow> rows = new ArrayList<>();
        rows.add(SummaryRow.of(
                Text.of("Busiest section", "最大客流断面"),
                Text.of(
                        "{0} {1}, {2} passengers",
                        "{0} {1}，{2} 人",
                        busiest,
                        line.network().direction(busiest).label(),
                        Math.round(plan.busiestLoad()))));
        rows.add(SummaryRow.of(
                Text.of("Train", "列车编组"),
                Text.of(
                        "{0} cars of {1} places",
                        "{0} 辆，每辆定员 {1} 人",
                        line.rules().whole(LineRule.CARS),
                        line.rules().whole(LineRule.CAR_CAPACITY))));
        rows.add(SummaryRow.of(Text.of("Trains a day", "全日开行"), LineSummary.pairsByRoute(line)));
        if (line.network().timed()) {
            rows.add(SummaryRow.of(Text.of("Fleet estimate", "车底估算"), LineSummary.estimate(line)));
        }
        return rows;
    }

    /** The trains of each period, under a row of headers. */
    public static List<List<Text>> hours(ServicePlan plan) {
        List<List<Text>> hours = new ArrayList<>();
        hours.add(List.of(
                Text.of("Period", "时间段"),
                Text.of("Load", "客流量"),
                Text.of("Trains", "列车数"),
                Text.of("Headway (s)", "间隔（秒）")));
        plan.hours()
                .forEach(hour -> hours.add(List.of(
                        shown(hour.period()),
                        shown(Math.round(hour.load())),
                        shown(hour.trains()),
                        shown(hour.headwaySeconds()))));
        return hours;
    }

    /** Ways to serve the line, under a row of headers that ends in the heading. */
    public static List<List<Text>> options(Text heading, List<Option> options) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(List.of(
                Text.of("Peak pairs", "高峰对数"),
                Text.of("Wait + ride (min)", "候车 + 乘车（分）"),
                Text.of("Units", "车底"),
                Text.of("Train hours", "列车小时"),
                heading));
        for (Option option : options) {
            rows.add(List.of(
                    shown(option.peakPairs()),
                    Text.of(
                            "{0} + {1}",
                            "{0} + {1}", option.waitSeconds() / Times.MINUTE, option.rideSeconds() / Times.MINUTE),
                    shown(option.units()),
                    shown(option.trainHours()),
                    option.obstacles().isEmpty()
                            ? option.name()
                            : Text.of("{0} (does not fit the line)", "{0}（能力不足）", option.name())));
        }
        return rows;
    }

    private static Text shown(Object figure) {
        return Text.of("{0}", "{0}", figure);
    }

    /** A table for each choice that was compared: consists, routes and stopping patterns. */
    public static List<List<List<Text>>> comparisons(ServicePlan plan) {
        return Stream.of(
                        Map.entry(Text.of("Consists, whole day", "编组方案（全日）"), plan.consists()),
                        Map.entry(Text.of("Routes, peak hour", "交路方案（高峰小时）"), plan.routes()),
                        Map.entry(Text.of("Stopping patterns, peak hour", "停站方案（高峰小时）"), plan.patterns()))
                .filter(choice -> !choice.getValue().isEmpty())
                .map(choice -> options(choice.getKey(), choice.getValue()))
                .toList();
    }

    public static List<Text> overtakings(ServicePlan plan) {
        return plan.overtakings().stream()
                .map(test -> Text.of(
                        "{0}. Closest {1} s, least headway {2} s; overtaking stations: {3}.",
                        "{0}。最小间隔 {1} 秒，追踪间隔 {2} 秒；越行站数：{3}。",
                        test.pattern(),
                        test.closestSeconds(),
                        test.headwaySeconds(),
                        test.stations().size()))
                .toList();
    }

    public static Text nextStep(ServicePlan plan) {
        return plan.line().network().timed()
                ? Text.of(
                        "The workbook is input for \"jiaolu line timetable\"; its service sheet may be edited first.",
                        "此工作簿可直接作为“jiaolu line timetable”的输入，也可先修改其中的“开行计划”表。")
                : Text.of(
                        "Running times are not given. Fill them in on the sections sheet, for the comparisons and for a timetable.",
                        "未给出区间运行时间。在“区间”表中填写后，才能进行方案比选和编制运行图。");
    }
}
