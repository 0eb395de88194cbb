package org.jiaolu.report;

import java.util.IntSummaryStatistics;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Plan;

/**
 * After how many days a unit's work repeats: the lengths of the plan's circuits.
 *
 * @param circuits closed chains of rotations, each worked by units of its own
 */
public record Repetition(int circuits, int fewestDays, int mostDays) {
    public static Repetition of(Plan plan) {
        IntSummaryStatistics days = Circuit.of(plan).stream()
                .mapToInt(circuit -> circuit.steps().stream()
                        .mapToInt(Circuit.Step::daysToNext)
                        .sum())
                .summaryStatistics();
        return days.getCount() == 0
                ? new Repetition(0, 0, 0)
                : new Repetition((int) days.getCount(), days.getMin(), days.getMax());
    }
}
