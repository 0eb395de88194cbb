package org.jiaolu.web.view;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Legs;
import org.jiaolu.edit.LegRef;
import org.jiaolu.edit.Preview;
import org.jiaolu.edit.SegmentExchange;
import org.jiaolu.edit.Swap;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * An edit that is on offer, and what it would do.
 *
 * @param change after less before
 * @param loads of the rotations that it changes, as they would be
 */
public record OfferView(
        EditRequest edit,
        Text title,
        Text detail,
        FiguresView change,
        List<ViolationView> breaks,
        List<LoadView> loads) {

    private static final int LONG_STAY_SECONDS = 5 * Times.HOUR;

    public static OfferView of(Assessment current, Preview preview) {
        Scenario scenario = current.scenario();
        Plan plan = current.plan();
        Text title = preview.edit().describe(scenario, plan);
        Text detail = Text.EMPTY;
        if (preview.edit() instanceof Swap swap) {
            title = title(plan, swap);
            detail = Text.of(
                    "{0} · {1}",
                    "{0} · {1}",
                    connection(plan, swap.first(), swap.second(), swap.dropsWaits()),
                    connection(plan, swap.second(), swap.first(), swap.dropsWaits()));
        } else if (preview.edit() instanceof SegmentExchange exchange) {
            LegRef other = exchange.second();
            title = Text.of(
                    "With day {1} of {0}",
                    "与 {0} 第 {1} 天互换", other.rotation(), other.in(plan).day());
            detail = segment(plan, other);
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
                        .toList());
    }

    private static Text title(Plan plan, Swap swap) {
        Leg other = swap.second().in(plan);
        return Text.of(
                "With {0} of {1}, arriving {2}{3}{4}",
                "与 {1} 的 {0}（{2} 到）交换{3}{4}",
                Legs.name(other),
                swap.second().rotation(),
                Times.clock(other.arrival()),
                swap.bothUnits() ? Text.of(", both units", "，重联两组") : Text.EMPTY,
                swap.dropsWaits() ? Text.of(", without the day's wait", "，不再多停一天") : Text.EMPTY);
    }

    /** The connection from {@code arrival} to what now follows {@code partner}. */
    private static Text connection(Plan plan, LegRef arrival, LegRef partner, boolean dropsWaits) {
        Rotation rotation = plan.rotation(partner.rotation());
        int next = partner.index() + 1;
        Leg in = arrival.in(plan);
        Leg out = next < rotation.legs().size() ? rotation.legs().get(next) : plan.legAfter(rotation);
        int daysWaited = dropsWaits ? 0 : (out.start() - partner.in(plan).end()) / Times.DAY;
        int seconds = Math.floorMod(out.departure() - in.arrival(), Times.DAY) + daysWaited * Times.DAY;
        Text stay = seconds < LONG_STAY_SECONDS
                ? Text.of("{0}′", "{0}′", Times.minutes(seconds))
                : Text.verbatim(Times.duration(seconds));
        return Text.of("{0}→{1} {2}", "{0}→{1} {2}", Legs.name(in), Legs.name(out), stay);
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
