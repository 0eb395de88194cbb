package org.jiaolu.web.view;

import java.util.HashMap;
import java.util.Map;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.report.TrainFormation;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The units of a train. A figure that the input leaves unknown is null.
 *
 * @param load the seats needed as a share of those offered, in the fuller class
 */
record FormationView(
        Text types,
        int units,
        @Nullable Integer cars,
        @Nullable Integer seats,
        @Nullable Double load) {

    static Map<TrainRun, FormationView> byRun(Scenario scenario, Workings workings) {
        Map<TrainRun, FormationView> views = new HashMap<>();
        for (TrainFormation formation : TrainFormation.of(scenario, workings)) {
            FormationView view = new FormationView(
                    TrainFormation.describe(formation.types()),
                    formation.types().size(),
                    formation.cars(),
                    formation.seats(),
                    formation.load());
            formation.days().forEach(day -> views.put(new TrainRun(formation.train(), day), view));
        }
        return views;
    }
}
