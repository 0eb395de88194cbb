package org.jiaolu.report;

import static org.jiaolu.format.Terms.KM;
import static org.jiaolu.format.Terms.MINUTES;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Figures;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Search;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** The figures of a {@link RosterSummary}. */
public final class FigureRows {
    private static final Text UNITS = Text.of("", "组");

    private final RosterReport report;
    private final Scenario scenario;
    private final Figures figures;
    private final PlanPeriod period;
    private final @Nullable Bounds bounds;
    private final boolean compliant;
    private final List<SummaryRow> lines = new ArrayList<>();

    private FigureRows(RosterReport report) {
        this.report = report;
        scenario = report.scenario();
        figures = report.assessment().figures();
        period = scenario.period();
        bounds = report.bounds() != null && Double.isFinite(report.bounds().cost()) ? report.bounds() : null;
        compliant = report.assessment().compliant();
    }

    public static List<SummaryRow> of(RosterReport report) {
        FigureRows figures = new FigureRows(report);
        figures.fleet();
        figures.cost();
        figures.rotations();
        figures.lines.addAll(OperatingRows.of(report.assessment()));
        figures.work();
        figures.balance();
        figures.comparisons();
        figures.method();
        return List.copyOf(figures.lines);
    }

    /** What a remark on a mean day begins with; nothing in a plan for one day. */
    static Text weekTotal(PlanPeriod period, int total) {
        return period.isWeek() ? Text.of("{0} a week; ", "每周 {0} 次；", total) : Text.EMPTY;
    }

    private void fleet() {
        if (period.isWeek()) {
            lines.add(new SummaryRow(
                    "period",
                    Text.of("Period", "编制周期"),
                    null,
                    Text.of("a week", "一周"),
                    Text.of(
                            "{0}figures for a day are the mean of its seven",
                            "{0}每日指标为七天的平均值",
                            period.start() == null ? Text.EMPTY : Text.of("from {0}; ", "自 {0} 起；", period.start()))));
        }
        add("trains", Text.of("Trains", "车次数"), scenario.trains().size(), Text.EMPTY);
        if (period.isWeek()) {
            remark(Text.of("{0} runs a week", "每周开行 {0} 趟", scenario.runs().size()));
        }
        add("units", Text.of("Units", "动车组数"), figures.units(), UNITS);
        if (bounds != null) {
            remark(
                    compliant && bounds.provesUnits(figures)
                            ? Text.of("optimal: no compliant plan has fewer", "已证明最优：合规方案不可能更少")
                            : Text.of("a compliant plan needs at least {0}", "合规方案至少需要 {0} 组", bounds.units()));
        }
    }

    private void cost() {
        add("empty_km", Text.of("Empty km a day", "日回送里程"), period.perDay(figures.emptyKm()), KM);
        if (figures.emptyRuns() > 0) {
            Text runs = Text.of(figures.emptyRuns() == 1 ? "in 1 run" : "in {0} runs", "共 {0} 趟", figures.emptyRuns());
            remark(period.isWeek() ? Text.of("{0} km a week, {1}", "每周 {0} 公里，{1}", figures.emptyKm(), runs) : runs);
        }
        add("cost", Text.of("Cost", "折算成本"), figures.cost(), KM);
        remark(Text.of("the empty km of a day, and for each unit {0}", "日回送里程，加上每组车折算的 {0}", unitWorth()));
        if (bounds == null) {
            return;
        }
        add("cost_bound", Text.of("Cost cannot be below", "成本不可能低于"), bounds.cost(), KM);
        remark(Text.of("proved: no compliant plan costs less", "已证明：合规方案的成本不会更低"));
        if (compliant) {
            double percent = Math.ceil(bounds.gapPercent(figures) * 1000 - 1e-9) / 1000 + 0.0;
            lines.add(new SummaryRow(
                    "gap_percent",
                    Text.of("Room to save", "可节省余地"),
                    percent,
                    Text.verbatim("%"),
                    bounds.provesCost(figures)
                            ? Text.of("the cost is optimal", "成本已证明最优")
                            : Text.of("at most this much could be saved", "成本至多还能降低这么多")));
        }
    }

    private Text unitWorth() {
        Set<String> types = report.assessment().daysByType().keySet();
        List<Double> worths =
                types.stream().map(scenario::unitWorthKm).distinct().toList();
        if (worths.size() > 1) {
            return Text.of(
                    "{0}",
                    "{0}",
                    types.stream()
                            .map(type -> Text.of(
                                    "{0} km ({1})", "{0} 公里（{1}）", Numbers.exact(scenario.unitWorthKm(type)), type))
                            .toList());
        }
        return Text.of(
                "{0} km",
                "{0} 公里", Numbers.exact(worths.isEmpty() ? scenario.rules().unitWorthKm() : worths.get(0)));
    }

    private void rotations() {
        if (period.isWeek()) {
            add("rotations", Text.of("Rotations a week", "每周交路数"), figures.rotations(), Text.EMPTY);
            remark(Text.of(
                    "different patterns: {0}",
                    "共 {0} 种交路模式",
                    RotationPatterns.of(report.assessment()).all().size()));
        } else {
            add("rotations", Text.of("Rotations", "交路数"), figures.rotations(), Text.EMPTY);
            remark(Text.of(figures.segments() == 1 ? "1 segment" : "{0} segments", "共 {0} 个交路段", figures.segments()));
        }
        if (!scenario.plansMaintenance()) {
            return;
        }
        add(
                "inspections",
                Text.of("Level-1 inspections a day", "日一级修次数"),
                period.perDay(figures.inspections()),
                Text.EMPTY);
        if (bounds != null && compliant) {
            Text proved = bounds.provesInspections(figures)
                    ? Text.of("optimal at this cost", "在此成本下已证明最优")
                    : Text.of("at least {0} at this cost", "在此成本下至少 {0} 次", bounds.inspections());
            remark(Text.of("{0}{1}", "{0}{1}", weekTotal(period, figures.inspections()), proved));
        } else if (period.isWeek()) {
            remark(Text.of("{0} a week", "每周 {0} 次", figures.inspections()));
        }
    }

    private void work() {
        Text label = Text.of("Km a unit a day", "日车公里");
        if (anyKmKnown()) {
            add("km_per_unit", label, figures.kmPerUnit(), KM);
            remark(Text.of("{0} km a day in all", "每日合计 {0} 公里", period.perDay(figures.km())));
        } else {
            lines.add(new SummaryRow("km_per_unit", label, null, Text.of("unknown", "未知"), Text.EMPTY));
        }
        add(
                "connection_minutes",
                Text.of("Connection time a day", "日总接续时间"),
                period.perDay(Times.minutes(figures.connectionSeconds())),
                MINUTES);
        remark(Text.of("between runs, within segments", "交路段内各次接续之和"));
    }

    private void balance() {
        lines.add(SummaryRow.duration(
                "utilisation_minutes",
                Text.of("Mean daily utilisation", "日均运用时间"),
                figures.utilisation().mean()));
        remark(Text.of("from a day's first departure to its last arrival", "从当天首趟始发到末趟终到"));
        add(
                "spread_minutes",
                Text.of("Spread of daily utilisation", "日运用时间最大相差"),
                figures.utilisation().spread(),
                MINUTES);
        remark(Text.of("largest less smallest", "每日运用最长与最短的交路之差"));
        add(
                "deviation_minutes",
                Text.of("Deviation of daily utilisation", "日运用时间标准差"),
                figures.utilisation().deviation(),
                MINUTES);
        remark(Text.of("how far a day usually lies from the mean", "各交路段与平均值通常相差多少"));
        if (scenario.rules().balanceKm()) {
            add(
                    "spread_km",
                    Text.of("Spread of daily km", "日里程最大相差"),
                    figures.dailyKm().spread(),
                    KM);
            add(
                    "deviation_km",
                    Text.of("Deviation of daily km", "日里程标准差"),
                    figures.dailyKm().deviation(),
                    KM);
        }
    }

    private void comparisons() {
        Assessment present = report.present();
        if (present != null) {
            add(
                    "present_units",
                    Text.of("Units of the present chains", "现行交路动车组数"),
                    present.figures().units(),
                    UNITS);
            remark(Text.of(
                    "inspections a day: {0}; broken rules: {1}",
                    "每日一级修 {0} 次，违反规则 {1} 处",
                    period.perDay(present.figures().inspections()),
                    present.violations().size()));
        }
        PlanChanges changes = report.changes();
        if (changes != null) {
            add(
                    "connections_kept",
                    Text.of("Connections kept", "保留的接续"),
                    changes.kept().size(),
                    Text.EMPTY);
            remark(Text.of(
                    "{0} dropped, {1} new",
                    "取消 {0} 个，新增 {1} 个",
                    changes.dropped().size(),
                    changes.made().size()));
        }
    }

    private void method() {
        if (report.method() != null) {
            Text seed = report.seed() == null || report.seed() == Search.DEFAULT.seed()
                    ? Text.EMPTY
                    : Text.of(
                            "seed {0}: the same input and seed give the same plan",
                            "随机种子 {0}：输入和种子相同，方案就相同", report.seed());
            lines.add(new SummaryRow(
                    "method", Text.of("Method", "编制方法"), null, report.method().label(), seed));
        }
    }

    private boolean anyKmKnown() {
        return scenario.trains().stream().anyMatch(train -> scenario.km(train) != null);
    }

    private void add(String key, Text label, double number, Text unit) {
        lines.add(SummaryRow.figure(key, label, number, unit));
    }

    private void remark(Text text) {
        lines.add(lines.remove(lines.size() - 1).remarking(text));
    }
}
