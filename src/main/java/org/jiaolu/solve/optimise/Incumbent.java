package org.jiaolu.solve.optimise;

import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.solve.Progress;

/** The best plan so far. The search counts faults in its own way, so the judge has the last word on them. */
final class Incumbent {
    private final Progress progress;
    private Standing standing;
    private Assessment assessment;

    Incumbent(Draft first, Progress progress) {
        this.progress = progress;
        standing = first.standing();
        assessment = judge(first);
        progress.improved(assessment);
    }

    private static Assessment judge(Draft draft) {
        return Judge.assess(draft.network.scenario(), Printout.of(ShortCircuits.of(draft)));
    }

    void offer(Draft draft) {
        Standing offered = draft.standing();
        if (offered.compare(standing, Goal.BALANCE) >= 0 && assessment.compliant()) {
            return;
        }
        Assessment judged = judge(draft);
        if (better(judged, offered)) {
            standing = offered;
            assessment = judged;
            progress.improved(judged);
        }
    }

    /** Among plans that break rules, one rule broken ten times over is no better than two broken slightly. */
    private boolean better(Assessment judged, Standing offered) {
        if (judged.compliant() != assessment.compliant()) {
            return judged.compliant();
        }
        if (!judged.compliant() || offered.compare(standing, Goal.COST) != 0) {
            return offered.compare(standing, Goal.BALANCE) < 0;
        }
        return judged.score().betterThan(assessment.score());
    }

    Assessment assessment() {
        return assessment;
    }
}
