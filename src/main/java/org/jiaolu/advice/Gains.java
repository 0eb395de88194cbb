package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Figures;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/** The phrases in which advice gives figures and names trains. */
final class Gains {
    static final double SAME_COST = 1e-4;

    private static final int TRAINS_NAMED = 8;

    private Gains() {}

    /** Every figure that differs, for better or worse: "11 units instead of 12, 7 inspections a day instead of 6". */
    static Text between(Figures before, Figures after) {
        List<Text> parts = new ArrayList<>();
        if (after.units() != before.units()) {
            parts.add(
                    Text.of("{0} instead of {1}", "动车组由 {1} 组变为 {0} 组", count(after.units(), "unit"), before.units()));
        }
        PlanPeriod period = after.period();
        if (Math.abs(after.emptyKm() - before.emptyKm()) > SAME_COST) {
            parts.add(Text.of(
                    "{0} empty km {2} instead of {1}",
                    "{2}回送由 {1} 公里变为 {0} 公里", after.emptyKm(), before.emptyKm(), each(period)));
        }
        if (after.inspections() != before.inspections()) {
            parts.add(Text.of(
                    "{0} {2} instead of {1}",
                    "{2}一级修由 {1} 次变为 {0} 次",
                    count(after.inspections(), "inspection"),
                    before.inspections(),
                    each(period)));
        }
        return Text.of("{0}", "{0}", parts);
    }

    static Text of(Assessment plan) {
        Figures figures = plan.figures();
        Text each = each(figures.period());
        List<Text> parts = new ArrayList<>(List.of(Text.of("{0}", "动车组 {0} 组", count(figures.units(), "unit"))));
        if (figures.emptyRuns() > 0) {
            parts.add(Text.of("{0} empty km {1}", "{1}回送 {0} 公里", figures.emptyKm(), each));
        }
        if (figures.inspections() > 0) {
            parts.add(Text.of("{0} {1}", "{1}一级修 {0} 次", count(figures.inspections(), "inspection"), each));
        }
        return Text.of("{0}", "{0}", parts);
    }

    /** Advice gives totals over the period, and says which that is. */
    static Text each(PlanPeriod period) {
        return period.isWeek() ? Text.of("a week", "每周") : Text.of("a day", "每日");
    }

    /** With its noun in English; in Chinese the number alone. */
    private static Text count(int number, String noun) {
        return new Text(number + " " + noun + (number == 1 ? "" : "s"), Integer.toString(number));
    }

    /** Clauses that may hold commas themselves, joined by semicolons. */
    static Text clauses(List<Text> clauses) {
        return new Text(
                String.join("; ", clauses.stream().map(Text::en).toList()),
                String.join("；", clauses.stream().map(Text::zh).toList()));
    }

    static Text names(Scenario scenario, Collection<Train> trains) {
        List<String> named = trains.stream()
                .limit(TRAINS_NAMED)
                .map(scenario.timetable()::label)
                .toList();
        return trains.size() > TRAINS_NAMED
                ? Text.of("{0} and {1} more", "{0} 等 {2} 个车次", named, trains.size() - TRAINS_NAMED, trains.size())
                : Text.of("{0}", "{0}", named);
    }
}
