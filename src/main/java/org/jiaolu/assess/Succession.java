package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;

/**
 * A train and the next train that its unit works, whatever empty runs, nights or inspection lie between.
 *
 * @param rotation the id of the rotation that works {@code train}
 */
public record Succession(String rotation, Train train, Train next) {
    /** One for each unit of each train that the plan works. */
    public static List<Succession> of(Plan plan) {
        List<Succession> successions = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Rotation first : plan.rotations()) {
            List<Train> trains = new ArrayList<>();
            List<String> ids = new ArrayList<>();
            for (Rotation rotation = first; seen.add(rotation.id()); rotation = plan.next(rotation)) {
                for (Leg leg : rotation.legs()) {
                    if (leg.train() != null) {
                        trains.add(leg.train());
                        ids.add(rotation.id());
                    }
                }
            }
            for (int i = 0; i < trains.size(); i++) {
                successions.add(new Succession(ids.get(i), trains.get(i), trains.get((i + 1) % trains.size())));
            }
        }
        return successions;
    }

    /** The trains that these are of, each once. */
    public static List<Train> trains(List<Succession> successions) {
        return successions.stream().map(Succession::train).distinct().toList();
    }
}
