package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.HashMap;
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
    /** One for each unit of each train that the plan works, circuit by circuit. */
    public static List<Succession> of(Plan plan) {
        List<Succession> successions = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Rotation first : plan.rotations()) {
            int day = first.firstDay();
            for (Rotation rotation = first; seen.add(rotation.id()); rotation = plan.next(rotation)) {
                add(plan, rotation, day, successions);
                day += rotation.days();
            }
        }
        return successions;
    }

    /** Those of some rotations, each counting its days from its own weekday. */
    static List<Succession> of(Plan plan, List<RotationFigures> rotations) {
        List<Succession> successions = new ArrayList<>();
        rotations.forEach(each -> add(plan, each.rotation(), each.rotation().firstDay(), successions));
        return successions;
    }

    private static void add(Plan plan, Rotation own, int firstDay, List<Succession> successions) {
        Train last = null;
        int lastDay = 0;
        int day = firstDay;
        Rotation rotation = own;
        for (boolean beyond = false; !beyond || last != null; beyond = true) {
            for (Leg leg : rotation.legs()) {
                Train train = leg.train();
                if (train != null) {
                    int trainDay = day + leg.day() - 1;
                    if (last != null) {
                        successions.add(new Succession(own.id(), last, train, lastDay, trainDay - lastDay));
                    }
                    if (beyond) {
                        return;
                    }
                    last = train;
                    lastDay = trainDay;
                }
            }
            day += rotation.days();
            rotation = plan.next(rotation);
        }
    }

    /** How often each pair of a train and its next is made. A week that is the same every day has one for each train. */
    static Map<List<Train>, Integer> pairs(List<Succession> successions) {
        Map<List<Train>, Integer> pairs = new HashMap<>();
        successions.forEach(made -> pairs.merge(List.of(made.train(), made.next()), 1, Integer::sum));
        return pairs;
    }

    /** The trains that these successions start from, each once. */
    public static List<Train> trains(List<Succession> successions) {
        return successions.stream().map(Succession::train).distinct().toList();
    }

    public TrainRun run(PlanPeriod period) {
        return new TrainRun(train, period.wrap(day));
    }
}
