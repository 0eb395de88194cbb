package org.jiaolu.web.view;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Legs;
import org.jiaolu.edit.LegRef;
import org.jiaolu.edit.Preview;
import org.jiaolu.edit.SegmentExchange;
import org.jiaolu.edit.Suggestions;
import org.jiaolu.edit.Swap;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Turn;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.Turns;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * An edit that is on offer, and what it would do.
 *
 * @param change after less before
 * @param loads of the rotations that it changes, as they would be
 * @param weekdays in a week, those on which a swap or an exchange of segments holds
 */
public record OfferView(
        EditRequest edit,
        Text title,
        Text detail,
        FiguresView change,
        List<ViolationView> breaks,
        List<LoadView> loads,
        @Nullable Text weekdays) {

    private static final int LONG_STAY_SECONDS = 5 * Times.HOUR;

    /** The offers of one plan. */
    public static List<OfferView> of(
            Assessment current, RotationPatterns patterns, Suggestions suggestions, List<Preview> previews) {
        boolean turnsVary = Turns.vary(current.scenario());
        return previews.stream()
                .map(preview -> of(current, patterns, suggestions, preview, turnsVary))
                .toList();
    }

    private static OfferView of(
            Assessment current,
            RotationPatterns patterns,
            Suggestions suggestions,
            Preview preview,
            boolean turnsVary) {
        Scenario scenario = current.scenario();
        PlanPeriod period = scenario.period();
        Plan plan = current.plan();
        Text title;
        Text detail = Text.EMPTY;
        Text weekdays = null;
        if (preview.edit() instanceof Swap swap) {
            title = title(current, patterns, swap);
            detail = Text.of(
                    "{0} · {1}",
                    "{0} · {1}",
                    connection(current, swap.first(), swap.second(), swap.dropsWaits(), turnsVary),
                    connection(current, swap.second(), swap.first(), swap.dropsWaits(), turnsVary));
            weekdays = period.isWeek() ? PeriodDays.names(suggestions.days(swap)) : null;
        } else if (preview.edit() instanceof SegmentExchange exchange) {
            LegRef other = exchange.second();
            title = Text.of(
                    "With day {1} of {0}",
                    "与 {0} 第 {1} 天互换",
                    patterns.containing(plan.rotation(other.rotation())).name(),
                    other.in(plan).day());
            detail = segment(plan, other);
            weekdays = period.isWeek() ? PlanPeriod.dayName(other.day(period, plan)) : null;
        } else {
            title = preview.edit().describe(scenario, plan);
        }
        int violations = current.violations().size() + preview.difference().violations();
        FiguresView after =
                FiguresView.of(preview.figures(), violations, scenario.rules().balanceKm());
        return new OfferView(
                EditRequest.of(preview.edit()),
                title,
                detail,
                after.minus(FiguresView.of(current)),
                ViolationView.of(preview.broken(), scenario.timetable()),
                preview.rotationsAfter().stream()
                        .map(figures -> LoadView.of(figures, scenario.plansMaintenance()))
                        .toList(),
                weekdays);
    }

    private static Text title(Assessment current, RotationPatterns patterns, Swap swap) {
        Plan plan = current.plan();
        PlanPeriod period = current.scenario().period();
        Leg other = swap.second().in(plan);
        int day = swap.second().day(period, plan);
        boolean pairs = other.units() == 2 && swap.first().in(plan).units() == 2;
        Text together = pairs ? Text.of(", both units", "，重联两组") : Text.of(", as many units as both have", "，两车次共有的各组");
        Text noWait = period.isWeek()
                ? Text.of(", without the week's wait", "，不再多停一周")
                : Text.of(", without the day's wait", "，不再多停一天");
        return Text.of(
                "With {0} of {1}, arriving {2}{3}{4}",
                "与 {1} 的 {0}（{2} 到）交换{3}{4}",
                day == swap.first().day(period, plan) ? Legs.name(other) : period.onDay(Legs.name(other), day),
                patterns.containing(plan.rotation(swap.second().rotation())).name(),
                Times.clock(other.arrival()),
                swap.bothUnits() ? together : Text.EMPTY,
                swap.dropsWaits() ? noWait : Text.EMPTY);
    }

    /**
     * The connection from {@code arrival} to what now follows {@code partner}.
     *
     * @param withTurn whether it says what sets the time of that turn, before any coupling
     */
    private static Text connection(
            Assessment current, LegRef arrival, LegRef partner, boolean dropsWaits, boolean withTurn) {
        Plan plan = current.plan();
        int period = current.scenario().period().seconds();
        Rotation own = plan.rotation(arrival.rotation());
        Rotation rotation = plan.rotation(partner.rotation());
        int next = partner.index() + 1;
        Leg in = arrival.in(plan);
        Leg out = next < rotation.legs().size() ? rotation.legs().get(next) : plan.legAfter(rotation);
        int periodsWaited = dropsWaits ? 0 : (out.start() - partner.in(plan).end()) / period;
        int apart = (rotation.firstDay() - own.firstDay()) * Times.DAY + out.start() - in.end();
        int seconds = Math.floorMod(apart, period) + periodsWaited * period;
        Text stay = seconds < LONG_STAY_SECONDS
                ? Text.of("{0} min", "{0} 分钟", Times.minutes(seconds))
                : Text.verbatim(Times.duration(seconds));
        Text connection = Text.of("{0}→{1} {2}", "{0}→{1} {2}", Legs.name(in), Legs.name(out), stay);
        if (!withTurn || (next == rotation.legs().size() && current.scenario().plansMaintenance())) {
            return connection;
        }
        Turn turn = current.scenario().turnTimes().turn(in.train(), out.train(), in.to(), own.type(), false);
        return Text.of(
                "{0} (turn {1} min, {2})",
                "{0}（折返需 {1} 分钟，{2}）", connection, Times.minutes(turn.seconds()), Turns.source(turn));
    }

    private static Text segment(Plan plan, LegRef member) {
        int day = member.in(plan).day();
        List<Leg> legs = plan.rotation(member.rotation()).legs().stream()
                .filter(leg -> leg.day() == day)
                .toList();
        return Text.of(
                "{0}–{1}: {2}",
                "{0}–{1}：{2}",
                Times.clock(legs.get(0).departure()),
                Times.clock(legs.get(legs.size() - 1).arrival()),
                legs.stream().map(Legs::name).toList());
    }
}
