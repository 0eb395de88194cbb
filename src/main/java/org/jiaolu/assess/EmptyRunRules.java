package org.jiaolu.assess;

import java.util.List;
import java.util.Optional;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** An empty run is one that is allowed, and takes at least its running time. */
final class EmptyRunRules {
    private EmptyRunRules() {}

    static void check(Scenario scenario, List<Rotation> judged, List<Violation> found) {
        for (Rotation rotation : judged) {
            for (Leg leg : rotation.legs()) {
                if (leg.isEmptyRun()) {
                    check(scenario, rotation.id(), leg, found);
                }
            }
        }
    }

    private static void check(Scenario scenario, String id, Leg leg, List<Violation> found) {
        Optional<EmptyRun> run = scenario.emptyRuns().between(leg.from(), leg.to());
        double minutes = Times.minutes(leg.arrival() - leg.departure());
        double needed = Times.minutes(run.map(EmptyRun::seconds).orElse(0));
        if (run.isEmpty() || minutes < needed) {
            Text message = run.isEmpty()
                    ? Text.of("{0}: {1} is not allowed.", "{0}：不允许{1}。", id, Legs.name(leg))
                    : Text.of(
                            "{0}: {1} is given {2} min and takes {3}.",
                            "{0}：{1} 只安排了 {2} 分钟，需要 {3} 分钟。", id, Legs.name(leg), minutes, needed);
            found.add(new Violation(Kind.EMPTY_RUN, id, List.of(), leg.from(), minutes, needed, message));
        }
    }
}
