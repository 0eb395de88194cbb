package org.jiaolu.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.CalendarFigures;
import org.jiaolu.calendar.replay.DatedChange;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Window;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** A calendar's verdict in words, the same for the console, the workbook and the page. */
public final class CalendarSummary {

    private static final int SHORTAGES_NAMED = 8;

    private CalendarSummary() {}

    public static Text headline(CalendarReport report) {
        return switch (report.verdict().compliance()) {
            case COMPLIANT ->
                Text.of(
                        "Compliant: every train is worked on every date, and no limit is broken.",
                        "符合规则：每天每个车次均有动车组担当，未超出任何限制。");
            case NOT_FULLY_CHECKED -> RosterSummary.NOT_FULLY_CHECKED;
            case NOT_COMPLIANT ->
                Text.of(
                        "NOT COMPLIANT. Broken rules: {0}.",
                        "不符合规则：共 {0} 处违反规则。", report.verdict().breaches().size());
        };
    }

    /** The headline, the figures and the notes, a sentence each. */
    public static List<Text> lines(CalendarReport report) {
        List<Text> lines = new ArrayList<>(List.of(headline(report)));
        shortage(report).ifPresent(lines::add);
        figures(report).forEach(line -> lines.add(Text.of("{0}: {1}", "{0}：{1}", line.label(), line.value())));
        lines.addAll(notes(report));
        return lines;
    }

    public static List<SummaryRow> figures(CalendarReport report) {
        FleetCalendar calendar = report.calendar();
        CalendarFigures figures = report.verdict().figures();
        List<SummaryRow> lines = new ArrayList<>();
        lines.add(SummaryRow.of(
                Text.of("Dates", "日期"),
                Text.of(
                        "{0} to {1} ({2} in all)",
                        "{0} 至 {1}（{2} 天）", calendar.from(), calendar.lastDate(), calendar.days())));
        lines.add(SummaryRow.of(
                Text.of("Units", "动车组"),
                Text.of(
                        "{0}: {1} in service, {2} in reserve",
                        "共 {0} 组：上线 {1} 组，未上线 {2} 组",
                        figures.units(),
                        figures.unitsUsed(),
                        figures.units() - figures.unitsUsed())));
        lines.add(SummaryRow.of(
                Text.of("Spares needed", "所需备用车"),
                Text.of(
                        "{0} beyond the roster's {1} units (lower bound {2})",
                        "在交路所需 {1} 组之外另需 {0} 组（至少需要 {2} 组）",
                        sparesNeeded(report),
                        figures.rosterUnits(),
                        report.sparesBound())));
        addChanges(report.verdict().changes(), lines);
        if (calendar.plansMaintenance()) {
            addInspections(figures, lines);
        }
        lines.add(SummaryRow.of(
                Text.of("Km of a unit in service", "上线动车组走行公里"),
                Text.of("{0} to {1}", "{0} 至 {1}", Math.round(figures.leastKm()), Math.round(figures.mostKm()))));
        lines.add(SummaryRow.of(Text.of("Changes of duty", "换车次数"), Text.of("{0}", "{0}", figures.changesOfDuty())));
        return lines;
    }

    /** The spares that work, and those that the fleet lacks beyond the roster's own units. */
    public static int sparesNeeded(CalendarReport report) {
        CalendarFigures figures = report.verdict().figures();
        int missing = unitsMissing(report);
        return missing == 0
                ? figures.spares()
                : Math.max(figures.spares(), figures.unitsUsed() + missing - figures.rosterUnits());
    }

    public static int unitsMissing(CalendarReport report) {
        return report.shortages().stream().mapToInt(Shortage::units).sum();
    }

    private static void addChanges(List<DatedChange> changes, List<SummaryRow> lines) {
        Map<DatedChange.Kind, Long> counts =
                changes.stream().collect(Collectors.groupingBy(DatedChange::kind, Collectors.counting()));
        if (!changes.isEmpty()) {
            lines.add(SummaryRow.of(
                    Text.of("Dates unlike the roster", "与交路不同的日期"),
                    Text.of(
                            "{0} (extra trains {1}, not run {2}, empty runs {3}, new connections {4})",
                            "{0} 天（加开 {1} 列，停运 {2} 列，回送 {3} 列，变更接续 {4} 处）",
                            changes.stream().map(DatedChange::date).distinct().count(),
                            counts.getOrDefault(DatedChange.Kind.EXTRA_TRAIN, 0L),
                            counts.getOrDefault(DatedChange.Kind.NOT_RUN, 0L),
                            counts.getOrDefault(DatedChange.Kind.EMPTY_RUN, 0L),
                            counts.getOrDefault(DatedChange.Kind.CONNECTION, 0L))));
        }
    }

    private static void addInspections(CalendarFigures figures, List<SummaryRow> lines) {
        lines.add(SummaryRow.of(Text.of("Level-1 inspections", "一级修次数"), Text.of("{0}", "{0}", figures.level1Count())));
        lines.add(SummaryRow.of(
                Text.of("Level-2 inspections", "二级修次数"),
                Text.of(
                        "{0}, at most {1} a night at a depot",
                        "{0}，每所每晚最多 {1} 组", figures.level2Count(), figures.mostLevel2InANight())));
        if (figures.level2Count() > 0) {
            lines.add(SummaryRow.of(
                    Text.of("Level 2 on average at", "二级修周期平均利用率"),
                    Text.of(
                            "{0}% of the nearer limit ({1}% of the km, {2}% of the days)",
                            "{0}%（按先到期者计；里程 {1}%，天数 {2}%）",
                            100 * figures.level2Share(),
                            100 * figures.level2KmShare(),
                            100 * figures.level2DaysShare())));
            lines.add(SummaryRow.of(
                    Text.of("Left at level 2, in all", "二级修时剩余合计"),
                    Text.of(
                            "{0} km and {1} days",
                            "{0} 公里，{1} 天", Math.round(figures.kmThrownAway()), figures.daysThrownAway())));
        }
    }

    /** Where the fleet is too small: the first date, the segment left over, and the units that would do. */
    public static Optional<Text> shortage(CalendarReport report) {
        List<Breach> leftOver = report.verdict().breaches().stream()
                .filter(breach -> breach.kind() == Breach.Kind.LEFT_OVER)
                .toList();
        if (report.shortages().isEmpty() || leftOver.isEmpty()) {
            return Optional.empty();
        }
        List<Text> wanted = new ArrayList<>();
        for (Shortage shortage : report.shortages()) {
            String type = shortage.type() == null ? "" : " " + shortage.type();
            wanted.add(Text.of("{0}{1} at {2}", "{2} {0} 组{1}", shortage.units(), type, shortage.place()));
        }
        int missing = unitsMissing(report);
        return Optional.of(Text.of(
                "The fleet is too small: on {0}, segment {1} is the first left over, of {2} in all. {3} would do: {4}{5}.",
                "动车组不足：{0} 的交路段 {1} 最先无车担当，共 {2} 个。{3}即可：{4}{5}。",
                leftOver.get(0).date(),
                leftOver.get(0).subject(),
                leftOver.size(),
                Text.of(missing == 1 ? "{0} more unit" : "{0} more units", "再增加 {0} 组", missing),
                wanted.subList(0, Math.min(SHORTAGES_NAMED, wanted.size())),
                wanted.size() > SHORTAGES_NAMED ? "…" : ""));
    }

    /** What was not checked, what was assumed, and what deserves a look. */
    public static List<Text> notes(CalendarReport report) {
        List<Text> notes = new ArrayList<>();
        report.verdict().unchecked().forEach(gap -> notes.add(gap.message()));
        Unchecked.noteOnTotals(report.calendar().scenario()).ifPresent(notes::add);
        notes.addAll(report.remarks());
        notes.addAll(report.assumptions());
        notes.addAll(report.verdict().remarks());
        return notes;
    }

    /** The limits that the calendar was judged by, with the date from which they hold if they change. */
    public static List<Text> limits(CalendarReport report) {
        List<Text> sentences = new ArrayList<>();
        List<Text> before = null;
        for (RosterInForce roster : report.calendar().rosters()) {
            List<Text> own = limits(roster.scenario(), report.calendar());
            if (before == null) {
                sentences.addAll(own);
            } else if (!own.equals(before)) {
                own.forEach(limits -> sentences.add(Text.of("From {0}. {1}", "自 {0} 起。{1}", roster.from(), limits)));
            }
            before = own;
        }
        return sentences;
    }

    /** A sentence for each set of types that share their limits. */
    private static List<Text> limits(Scenario scenario, FleetCalendar calendar) {
        if (!scenario.plansMaintenance()) {
            return List.of();
        }
        Map<Text, List<String>> types = new LinkedHashMap<>();
        calendar.units().stream()
                .map(row -> Objects.requireNonNullElse(row.unit().type(), ""))
                .distinct()
                .forEach(type -> types.computeIfAbsent(limits(scenario, type), unused -> new ArrayList<>())
                        .add(type));
        List<Text> sentences = new ArrayList<>();
        types.forEach((limits, names) -> sentences.add(Text.of(
                "Limits{0}: {1}.",
                "限制{0}：{1}。", types.size() == 1 ? Text.EMPTY : Text.of(" of {0}", "（{0}）", names), limits)));
        return sentences;
    }

    private static Text limits(Scenario scenario, String type) {
        Limits limits = scenario.limits(type);
        Text level2 = scenario.level2Packages(type).stream()
                .map(CalendarSummary::limits)
                .reduce((some, next) -> Text.of("{0}; {1}", "{0}；{1}", some, next))
                .orElseThrow();
        return Text.of(
                "level 1 within {0} km and {1} h{2}, taking {3} min; {4}; {5}",
                "一级修 {0} 公里、{1} 小时{2}，作业 {3} 分钟；{4}；{5}",
                limits.level1Km(),
                limits.level1SpanSeconds() / (double) Times.HOUR,
                limits.limitsUtilisation()
                        ? Text.of(
                                " ({0} h of utilisation)",
                                "（运用 {0} 小时）", limits.maxUtilisationSeconds() / (double) Times.HOUR)
                        : Text.EMPTY,
                Times.minutes(limits.level1WorkSeconds()),
                level2,
                scenario.window().anyTime()
                        ? Text.of("at any time of day", "检修时段不限")
                        : Text.of("within {0}", "检修时段 {0}", scenario.window()));
    }

    private static Text limits(Level2Package job) {
        Text km = Text.of("{0} km", "{0} 公里", Objects.requireNonNullElse(job.km(), 0.0));
        Text days = Text.of("{0} days", "{0} 天", job.dayLimit());
        Text both = job.km() == null ? days : job.days() == null ? km : Text.of("{0} and {1}", "{0}、{1}", km, days);
        Window own = job.window();
        Text window = own == null
                ? Text.EMPTY
                : own.anyTime() ? Text.of(" by day and night", "（昼夜均可）") : Text.of(" within {0}", "（{0}）", own);
        return Text.of(
                "{0} within {1}, taking {2} min{3}",
                "{0} {1}，作业 {2} 分钟{3}", job.label(), both, Times.minutes(job.workSeconds()), window);
    }
}
