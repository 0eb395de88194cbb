package org.jiaolu.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.UnitType;
import org.jiaolu.settings.Measure;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** The limits of a {@link RosterSummary}: every rule that had a bearing on the plan, with what types and stations change. */
final class LimitRows {
    private static final int STATIONS_NAMED = 8;
    private static final Set<Rule> NO_BEARING =
            EnumSet.of(Rule.LEVEL2_KM, Rule.LEVEL2_DAYS, Rule.LEVEL2_MINUTES, Rule.LINE_ENDS);
    private static final Set<Rule> OF_MAINTENANCE = EnumSet.of(
            Rule.LEVEL1_KM,
            Rule.LEVEL1_HOURS,
            Rule.LEVEL1_MINUTES,
            Rule.MAINTENANCE_WINDOW,
            Rule.TOLERANCE_PERCENT,
            Rule.MAX_UTILISATION_HOURS,
            Rule.HOME_DEPOT);

    private LimitRows() {}

    static List<SummaryRow> of(Scenario scenario) {
        List<SummaryRow> lines = new ArrayList<>();
        for (Rule rule : scenario.rules().listed()) {
            if (!bears(scenario, rule)) {
                continue;
            }
            lines.add(line(rule, rule.key(), rule.label(), scenario.rules().value(rule), rule.meaning()));
            if (rule == Rule.MIN_TURNAROUND) {
                lines.addAll(stationTurnarounds(scenario));
                lines.addAll(turnTimes(scenario));
            }
            for (UnitType type : scenario.types()) {
                String own = type.rules().given().get(rule);
                if (own != null) {
                    Text label = Text.of("{0} ({1})", "{0}（{1}）", rule.label(), type.name());
                    lines.add(line(rule, rule.key() + ":" + type.name(), label, own, Text.EMPTY));
                }
            }
        }
        return List.copyOf(lines);
    }

    private static boolean bears(Scenario scenario, Rule rule) {
        if (rule == Rule.COUPLING_MINUTES) {
            return scenario.trains().stream()
                    .anyMatch(train -> scenario.formations().mostUnits(train) > 1);
        }
        return !NO_BEARING.contains(rule) && (scenario.plansMaintenance() || !OF_MAINTENANCE.contains(rule));
    }

    private static List<SummaryRow> stationTurnarounds(Scenario scenario) {
        Rule rule = Rule.MIN_TURNAROUND;
        List<String> differing = scenario.stations().stream()
                .map(Station::name)
                .filter(name -> scenario.turnTimes().stationSeconds(name)
                        != scenario.rules().minTurnaroundSeconds())
                .toList();
        if (differing.size() > STATIONS_NAMED) {
            return List.of(new SummaryRow(
                    rule.key() + ":stations",
                    Text.of("{0} (stations)", "{0}（各站）", rule.label()),
                    null,
                    Text.of("{0} differ", "{0} 站另有规定", differing.size()),
                    Text.of("see the stations table", "见车站表")));
        }
        return differing.stream()
                .map(name -> new SummaryRow(
                        rule.key() + ":" + name,
                        Text.of("{0} ({1})", "{0}（{1}）", rule.label(), name),
                        Times.minutes(scenario.turnTimes().stationSeconds(name)),
                        Terms.MINUTES,
                        Text.EMPTY))
                .toList();
    }

    private static List<SummaryRow> turnTimes(Scenario scenario) {
        long own = scenario.trains().stream()
                .filter(train -> train.ends().minTurnaroundSeconds() != null)
                .count();
        String key = Rule.MIN_TURNAROUND.key();
        List<SummaryRow> rows = new ArrayList<>();
        if (!scenario.listedTurnTimes().isEmpty()) {
            rows.add(new SummaryRow(
                    key + ":turn_times",
                    Tables.TURN_TIMES.name(),
                    null,
                    Text.of("rows: {0}", "{0} 行", scenario.listedTurnTimes().size()),
                    Text.of("a row that fits a turn comes before the station's time", "有适用的行时，优先于车站的规定")));
        }
        if (own > 0) {
            rows.add(new SummaryRow(
                    key + ":trains",
                    Text.of("{0} (trains)", "{0}（各车次）", Rule.MIN_TURNAROUND.label()),
                    null,
                    Text.of("{0} differ", "{0} 个车次另有规定", own),
                    Text.of("see the timetable", "见时刻表")));
        }
        return rows;
    }

    private static SummaryRow line(Rule rule, String key, Text label, String value, Text remark) {
        if (value.isEmpty()) {
            Text off = rule == Rule.MAINTENANCE_WINDOW ? Text.of("any time", "不限") : Text.of("none", "不限");
            return new SummaryRow(key, label, null, off, remark);
        }
        Measure measure = rule.form().measure();
        return measure == null
                ? new SummaryRow(key, label, null, rule.form().shown(value), remark)
                : new SummaryRow(key, label, Double.valueOf(value), measure.symbol(), remark);
    }
}
