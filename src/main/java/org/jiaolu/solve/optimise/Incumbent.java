package org.jiaolu.solve.optimise;

import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.PlanBuilder;
import org.jiaolu.solve.optimise.state.SearchScore;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/** The best plan so far. The search counts faults in its own way, so the judge has the last word on them. */
final class Incumbent {
    private final Progress progress;
    private SearchScore score;
    private Assessment assessment;

    Incumbent(WorkingPlan first, Progress progress) {
        this.progress = progress;
        score = first.score();
        assessment = judge(first);
        progress.improved(assessment);
    }

    private static Assessment judge(WorkingPlan plan) {
        return Judge.assess(plan.network().scenario(), PlanBuilder.build(Tidying.of(plan)));
    }

    void offer(WorkingPlan plan) {
        SearchScore offered = plan.score();
        if (offered.compare(score, Goal.BALANCE) >= 0 && assessment.compliant()) {
            return;
        }
        Assessment judged = judge(plan);
        if (better(judged, offered)) {
            score = offered;
            assessment = judged;
            progress.improved(judged);
        }
    }

    /** Among plans that break rules, one rule broken ten times over is no better than two broken slightly. */
    private boolean better(Assessment judged, SearchScore offered) {
        if (judged.compliant() != assessment.compliant()) {
            return judged.compliant();
        }
        if (!judged.compliant() || offered.compare(score, Goal.COST) != 0) {
            return offered.compare(score, Goal.BALANCE) < 0;
        }
        return judged.score().betterThan(assessment.score());
    }

    Assessment assessment() {
        return assessment;
    }
}
