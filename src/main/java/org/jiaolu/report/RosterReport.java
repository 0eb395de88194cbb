package org.jiaolu.report;

import java.util.List;
import java.util.Locale;
import org.jiaolu.advice.Advice;
import org.jiaolu.assess.Assessment;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Solution.Ending;
import org.jiaolu.solve.bound.Imbalance;
import org.jiaolu.solve.compact.CompactSolution;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is said of one plan, in the workbook, in JSON, on the console and in the editor. Only the assessment
 * is needed.
 *
 * @param compact the working of the compact method, where that made the plan
 * @param imbalances the stations that do not balance
 * @param changes from an earlier roster to this one
 * @param present the railway's present chains, judged by the same rules
 * @param notes further sentences for the summary
 * @param warnings what was doubtful in the input
 */
public record RosterReport(
        Assessment assessment,
        @Nullable Method method,
        @Nullable Bounds bounds,
        @Nullable Ending ending,
        @Nullable Long seed,
        @Nullable CompactSolution compact,
        List<Advice> advice,
        List<Imbalance> imbalances,
        @Nullable PlanChanges changes,
        @Nullable Assessment present,
        List<Text> notes,
        List<Fault> warnings) {

    /** Where a plan comes from. */
    public enum Method {
        OPTIMISE("Optimiser", "优化算法"),
        COMPACT("Compact assignment", "紧凑接续法"),
        HAND("Checked or changed by hand", "人工调整或核查"),
        CIRCULATIONS("Chains as given", "既有交路");

        private final Text label;

        Method(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public RosterReport {
        advice = List.copyOf(advice);
        imbalances = List.copyOf(imbalances);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    public static RosterReport of(Assessment assessment) {
        return builder(assessment).build();
    }

    public static Builder builder(Assessment assessment) {
        return new Builder(assessment);
    }

    public Builder toBuilder() {
        return new Builder(assessment)
                .method(method)
                .bounds(bounds)
                .ending(ending)
                .seed(seed)
                .compact(compact)
                .advice(advice)
                .imbalances(imbalances)
                .changes(changes)
                .present(present)
                .notes(notes)
                .warnings(warnings);
    }

    public Scenario scenario() {
        return assessment.scenario();
    }

    public Plan plan() {
        return assessment.plan();
    }

    /** Collects the optional parts. */
    public static final class Builder {
        private final Assessment assessment;
        private @Nullable Method method;
        private @Nullable Bounds bounds;
        private @Nullable Ending ending;
        private @Nullable Long seed;
        private @Nullable CompactSolution compact;
        private List<Advice> advice = List.of();
        private List<Imbalance> imbalances = List.of();
        private @Nullable PlanChanges changes;
        private @Nullable Assessment present;
        private List<Text> notes = List.of();
        private List<Fault> warnings = List.of();

        private Builder(Assessment assessment) {
            this.assessment = assessment;
        }

        public Builder method(@Nullable Method value) {
            method = value;
            return this;
        }

        public Builder bounds(@Nullable Bounds value) {
            bounds = value;
            return this;
        }

        public Builder ending(@Nullable Ending value) {
            ending = value;
            return this;
        }

        public Builder seed(@Nullable Long value) {
            seed = value;
            return this;
        }

        public Builder compact(@Nullable CompactSolution value) {
            compact = value;
            return this;
        }

        public Builder advice(List<Advice> value) {
            advice = value;
            return this;
        }

        public Builder imbalances(List<Imbalance> value) {
            imbalances = value;
            return this;
        }

        public Builder changes(@Nullable PlanChanges value) {
            changes = value;
            return this;
        }

        public Builder present(@Nullable Assessment value) {
            present = value;
            return this;
        }

        public Builder notes(List<Text> value) {
            notes = value;
            return this;
        }

        public Builder warnings(List<Fault> value) {
            warnings = value;
            return this;
        }

        public RosterReport build() {
            return new RosterReport(
                    assessment,
                    method,
                    bounds,
                    ending,
                    seed,
                    compact,
                    advice,
                    imbalances,
                    changes,
                    present,
                    notes,
                    warnings);
        }
    }
}
