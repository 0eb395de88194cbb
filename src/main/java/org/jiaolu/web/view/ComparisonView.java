package org.jiaolu.web.view;

import java.util.List;
import java.util.Objects;
import org.jiaolu.app.InputChanges;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Step;
import org.jiaolu.web.work.Variant;
import org.jiaolu.web.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The variants of a piece of work side by side, each judged under its own input.
 *
 * @param start the plan that the open variant set out from; null where it has none, or where some variant has that plan
 */
public record ComparisonView(List<Side> variants, @Nullable Side start) {

    /**
     * @param step the last thing that was done
     * @param figures null without a plan, as is the verdict
     * @param input how its input differs from the open variant's
     * @param otherConnections how many of its connections the open variant lacks; null unless both have a plan
     */
    record Side(
            Text name,
            Text step,
            int trains,
            int days,
            boolean maintenance,
            boolean balanceKm,
            @Nullable FiguresView figures,
            @Nullable String verdict,
            List<Text> input,
            @Nullable Integer otherConnections) {}

    public static ComparisonView of(Work work) {
        Step open = work.current();
        Step start = work.start();
        return new ComparisonView(
                work.variants().stream()
                        .map(variant -> side(variant.name(), variant.current(), open))
                        .toList(),
                start.plan() == null
                                || work.variants().stream()
                                        .map(Variant::current)
                                        .anyMatch(step -> Objects.equals(step.plan(), start.plan()))
                        ? null
                        : side(work.variant().name(), start, open));
    }

    private static Side side(Text name, Step step, Step open) {
        Scenario scenario = step.scenario();
        Plan plan = step.plan();
        Plan openPlan = open.plan();
        Assessment judged = plan == null ? null : Judge.assess(scenario, plan);
        return new Side(
                name,
                step.label(),
                scenario.trains().size(),
                scenario.period().days(),
                scenario.plansMaintenance(),
                scenario.rules().balanceKm(),
                judged == null ? null : FiguresView.of(judged),
                judged == null ? null : judged.compliance().key(),
                InputChanges.between(open.scenario(), scenario),
                plan == null || openPlan == null
                        ? null
                        : Integer.valueOf(PlanChanges.between(openPlan, plan, scenario.period())
                                .made()
                                .size()));
    }
}
