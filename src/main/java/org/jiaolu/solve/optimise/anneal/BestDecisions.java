package org.jiaolu.solve.optimise.anneal;

import org.jiaolu.solve.optimise.state.Decisions;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.Range;
import org.jiaolu.solve.optimise.state.SearchScore;
import org.jiaolu.solve.optimise.state.Trial;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/** The best decisions that a pass has met, and among equals the latest. Only what has changed since is copied. */
final class BestDecisions {
    private final WorkingPlan plan;
    private final Goal goal;
    private final Decisions decisions;
    private final int[] unsaved;
    private final boolean[] isUnsaved;
    private int unsavedCount;
    private SearchScore score;

    BestDecisions(WorkingPlan plan, Goal goal, Range range) {
        this.plan = plan;
        this.goal = goal;
        decisions = plan.decisions();
        score = SearchScore.of(plan.totals(), range.width());
        unsaved = new int[plan.runCount()];
        isUnsaved = new boolean[plan.runCount()];
    }

    SearchScore score() {
        return score;
    }

    Decisions decisions() {
        return decisions;
    }

    /** Is shown each trial that is about to be committed. */
    void consider(Trial trial, Range range) {
        for (int i = 0; i < trial.changes(); i++) {
            int run = trial.changed(i);
            if (!isUnsaved[run]) {
                isUnsaved[run] = true;
                unsaved[unsavedCount] = run;
                unsavedCount++;
            }
        }
        if (plan.totals().faults() > score.faults() && goal != Goal.FAULTS_AT_LEAST_COST) {
            return;
        }
        SearchScore reached = SearchScore.of(plan.totals(), range.width());
        if (reached.compare(score, goal) <= 0) {
            score = reached;
            for (int i = 0; i < unsavedCount; i++) {
                int run = unsaved[i];
                isUnsaved[run] = false;
                decisions.connect(run, plan.next(run), plan.stay(run));
                decisions.allow(run, plan.allowed(run));
            }
            unsavedCount = 0;
        }
    }
}
