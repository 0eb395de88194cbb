package org.jiaolu.report;

import static org.jiaolu.format.Terms.KM;
import static org.jiaolu.format.Terms.MINUTES;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Figures;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Bounds;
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
    private final @Nullable Bounds bounds;
    private final boolean compliant;
    private final List<SummaryRow> lines = new ArrayList<>();

    private FigureRows(RosterReport report) {
        this.report = report;
        scenario = report.scenario();
        figures = report.assessment().figures();
        bounds = report.bounds() != null && Double.isFinite(report.bounds().cost()) ? report.bounds() : null;
        compliant = report.assessment().compliant();
    }

    public static List<SummaryRow> of(RosterReport report) {
        FigureRows figures = new FigureRows(report);
        figures.fleet();
        figures.cost();
        figures.rotations();
        figures.work();
        figures.balance();
        figures.comparisons();
        figures.method();
        return List.copyOf(figures.lines);
    }

    private void fleet() {
        add("trains", Text.of("Trains", "车次数"), scenario.trains().size(), Text.EMPTY);
        add("units", Text.of("Units", "动车组数"), figures.units(), UNITS);
        if (bounds != null) {
            remark(
                    compliant && bounds.provesUnits(figures)
                            ? Text.of("optimal: no compliant plan has fewer", "已证明最优：合规方案不可能更少")
                            : Text.of("a compliant plan needs at least {0}", "合规方案至少需要 {0} 组", bounds.units()));
        }
    }

    private void cost() {
        add("empty_km", Text.of("Empty km a day", "日回送里程"), figures.emptyKm(), KM);
        if (figures.emptyRuns() > 0) {
            remark(Text.of(figures.emptyRuns() == 1 ? "in 1 run" : "in {0} runs", "共 {0} 趟", figures.emptyRuns()));
        }
        add("cost", Text.of("Cost", "成本"), figures.cost(), Text.EMPTY);
        remark(Text.of(
                "units × {0} + empty km",
                "动车组数 × {0} + 回送里程", Numbers.exact(scenario.rules().unitWorthKm())));
        if (bounds == null) {
            return;
        }
        add("cost_bound", Text.of("Bound on cost", "成本下界"), bounds.cost(), Text.EMPTY);
        remark(Text.of("proved: no compliant plan costs less", "已证明：合规方案的成本不会更低"));
        if (compliant) {
            double percent = Math.ceil(bounds.gapPercent(figures) * 1000 - 1e-9) / 1000 + 0.0;
            lines.add(new SummaryRow(
                    "gap_percent",
                    Text.of("Gap to the bound", "与下界的差距"),
                    percent,
                    Text.verbatim("%"),
                    bounds.provesCost(figures)
                            ? Text.of("the cost is optimal", "成本已证明最优")
                            : Text.of("at most this much could be saved", "成本至多还能降低这么多")));
        }
    }

    private void rotations() {
        add("rotations", Text.of("Rotations", "交路数"), figures.rotations(), Text.EMPTY);
        remark(Text.of(figures.segments() == 1 ? "1 segment" : "{0} segments", "共 {0} 个交路段", figures.segments()));
        if (!scenario.plansMaintenance()) {
            return;
        }
        add("inspections", Text.of("Level-1 inspections a day", "日一级修次数"), figures.inspections(), Text.EMPTY);
        if (bounds != null && compliant) {
            remark(
                    bounds.provesInspections(figures)
                            ? Text.of("optimal at this cost", "在此成本下已证明最优")
                            : Text.of("at least {0} at this cost", "在此成本下至少 {0} 次", bounds.inspections()));
        }
    }

    private void work() {
        Text label = Text.of("Km a unit a day", "日车公里");
        if (anyKmKnown()) {
            add("km_per_unit", label, figures.kmPerUnit(), KM);
            remark(Text.of("{0} km a day in all", "每日合计 {0} 公里", figures.km()));
        } else {
            lines.add(new SummaryRow("km_per_unit", label, null, Text.of("unknown", "未知"), Text.EMPTY));
        }
        add(
                "connection_minutes",
                Text.of("Connection time", "总接续时间"),
                Times.minutes(figures.connectionSeconds()),
                MINUTES);
        remark(Text.of("between runs, within segments", "交路段内各次接续之和"));
    }

    private void balance() {
        double mean = figures.utilisation().mean();
        add("utilisation_minutes", Text.of("Mean daily utilisation", "日均运用时间"), mean, MINUTES);
        remark(Text.verbatim(Times.duration((int) Math.round(mean * Times.MINUTE))));
        add(
                "spread_minutes",
                Text.of("Spread of daily utilisation", "日运用时间极差"),
                figures.utilisation().spread(),
                MINUTES);
        remark(Text.of("largest less smallest", "最大值减最小值"));
        add(
                "deviation_minutes",
                Text.of("Deviation of daily utilisation", "日运用时间标准差"),
                figures.utilisation().deviation(),
                MINUTES);
        if (scenario.rules().balanceKm()) {
            add(
                    "spread_km",
                    Text.of("Spread of daily km", "日里程极差"),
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
                    "inspections: {0}; broken rules: {1}",
                    "一级修 {0} 次，违反规则 {1} 处",
                    present.figures().inspections(),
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
            Text seed = report.seed() == null ? Text.EMPTY : Text.of("seed {0}", "随机种子 {0}", report.seed());
            lines.add(new SummaryRow(
                    "method", Text.of("Method", "编制方法"), null, report.method().label(), seed));
        }
    }

    private boolean anyKmKnown() {
        return scenario.trains().stream().anyMatch(train -> scenario.km(train) != null);
    }

    private void add(String key, Text label, double number, Text unit) {
        lines.add(new SummaryRow(key, label, Double.valueOf(Numbers.rounded(number)), unit, Text.EMPTY));
    }

    private void remark(Text text) {
        lines.add(lines.remove(lines.size() - 1).remarking(text));
    }
}
