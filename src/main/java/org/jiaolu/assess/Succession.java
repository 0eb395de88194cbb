package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;

/**
 * A train and the next train that its unit works, whatever empty runs, nights or inspection lie between.
 *
 * @param rotation the id of the rotation that works {@code train}
 * @param day the day on which it does, counted on from day 0 of the period without wrapping round
 * @param daysToNext the next train's day less this one's
 */
public record Succession(String rotation, Train train, Train next, int day, int daysToNext) {
    /** A train as a unit works it, with its day counted along the unit's whole circuit. */
    private record Worked(String rotation, Train train, int day) {}

    /** One for each unit of each train that the plan works. */
    public static List<Succession> of(Plan plan) {
        List<Succession> successions = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Rotation first : plan.rotations()) {
            List<Worked> worked = new ArrayList<>();
            int days = 0;
            for (Rotation rotation = first; seen.add(rotation.id()); rotation = plan.next(rotation)) {
                for (Leg leg : rotation.legs()) {
                    if (leg.train() != null) {
                        worked.add(new Worked(rotation.id(), leg.train(), days + leg.day() - 1));
                    }
                }
                days += rotation.days();
            }
            for (int i = 0; i < worked.size(); i++) {
                Worked one = worked.get(i);
                Worked next = worked.get((i + 1) % worked.size());
                int daysToNext = next.day() - one.day() + (i == worked.size() - 1 ? days : 0);
                successions.add(new Succession(
                        one.rotation(), one.train(), next.train(), first.firstDay() + one.day(), daysToNext));
            }
        }
        return successions;
    }

    /** The different pairs of a train and its next. A week that is the same every day has one for each train. */
    static int distinct(Plan plan) {
        Set<Map.Entry<Train, Train>> pairs = new HashSet<>();
        of(plan).forEach(succession -> pairs.add(Map.entry(succession.train(), succession.next())));
        return pairs.size();
    }

    /** The trains that these successions start from, each once. */
    public static List<Train> trains(List<Succession> successions) {
        return successions.stream().map(Succession::train).distinct().toList();
    }

    public TrainRun run(PlanPeriod period) {
        return new TrainRun(train, period.wrap(day));
    }
}
