package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Window;
import org.jiaolu.text.Times;

/** The least widening of the maintenance window, in quarters of an hour, that lets a plan's inspections fit. */
final class WiderWindow {
    private static final int STEP_SECONDS = 15 * Times.MINUTE;

    private record Visit(int enters, int leaves, int workSeconds) {}

    private WiderWindow() {}

    /** Stays that are too short in any window are left to another change. */
    static InputChange forPlan(Assessment judged) {
        Window window = judged.scenario().window();
        List<Visit> visits = visits(judged);
        for (int added = 0; added < Times.DAY - window.length(); added += STEP_SECONDS) {
            for (int earlier = 0; earlier <= added; earlier += STEP_SECONDS) {
                Window wider = new Window(Math.floorMod(window.opens() - earlier, Times.DAY), window.length() + added);
                if (visits.stream().allMatch(visit -> wider.fits(visit.enters, visit.leaves, visit.workSeconds))) {
                    return InputChange.rule(Rule.MAINTENANCE_WINDOW, wider.toString());
                }
            }
        }
        return InputChange.rule(Rule.MAINTENANCE_WINDOW, "any");
    }

    private static List<Visit> visits(Assessment judged) {
        Scenario scenario = judged.scenario();
        List<Visit> visits = new ArrayList<>();
        for (Rotation rotation : judged.plan().rotations()) {
            Leg in = rotation.last();
            Leg out = judged.plan().legAfter(rotation);
            Depot depot = scenario.depot(rotation.toDepot()).orElse(null);
            if (depot != null && depot.serves(in.to()) && depot.serves(out.from())) {
                visits.add(new Visit(
                        in.end() + depot.access(in.to()),
                        out.start() - depot.access(out.from()),
                        scenario.limits(rotation.type()).level1WorkSeconds()));
            }
        }
        visits.removeIf(visit -> visit.leaves - visit.enters < visit.workSeconds);
        return visits;
    }
}
