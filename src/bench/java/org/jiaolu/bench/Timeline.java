package org.jiaolu.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Score;

/** When a method had each of its better plans, as the judge scores them. */
final class Timeline {
    record Moment(double seconds, Score score) {}

    private final List<Moment> moments = new ArrayList<>();
    private Optional<Assessment> best = Optional.empty();

    synchronized void add(double seconds, Assessment plan) {
        if (best.isEmpty() || plan.score().betterThan(best.get().score())) {
            best = Optional.of(plan);
            moments.add(new Moment(seconds, plan.score()));
        }
    }

    synchronized Optional<Assessment> best() {
        return best;
    }

    synchronized List<Moment> moments() {
        return List.copyOf(moments);
    }

    /** When it first did as well as this in broken rules, cost and inspections; NaN if it never did. */
    double secondsToMatch(Score score) {
        return moments().stream()
                .filter(moment -> !withoutBalance(score).betterThan(withoutBalance(moment.score())))
                .mapToDouble(Moment::seconds)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static Score withoutBalance(Score score) {
        return new Score(score.violations(), score.cost(), 0, 0, 0, score.inspections(), 0, 0);
    }
}
