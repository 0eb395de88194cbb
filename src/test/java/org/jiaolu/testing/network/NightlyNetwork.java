package org.jiaolu.testing.network;

import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;

/**
 * Makes a region's network in which every unit goes home each night. The depots are at no terminus, so each day begins
 * and ends with an empty run, and a unit can run empty between any two places, at a km a minute.
 */
final class NightlyNetwork {
    private static final int DEPOTS = 4;
    private static final double SIDE_KM = 60;
    private static final int TRAINS_A_TERMINUS = 7;

    private NightlyNetwork() {}

    static Network of(String name, int trains, SplittableRandom random) {
        int places = DEPOTS + Math.max(4, Math.min(100, trains / TRAINS_A_TERMINUS));
        Atlas atlas = new Atlas(places, SIDE_KM / Math.sqrt(places), random);
        List<EmptyRun> emptyRuns = new ArrayList<>();
        for (int from = 0; from < places; from++) {
            for (int to = 0; to < places; to++) {
                if (from != to) {
                    emptyRuns.add(new EmptyRun(
                            Atlas.name(from), Atlas.name(to), atlas.km(from, to) * MINUTE, atlas.km(from, to)));
                }
            }
        }
        Scenario scenario = Scenario.builder(IntStream.rangeClosed(1, trains)
                        .mapToObj(number -> train(number, atlas, random))
                        .toList())
                .emptyRuns(emptyRuns)
                .depots(IntStream.range(0, DEPOTS)
                        .mapToObj(at ->
                                new Depot(HiddenPlan.depotName(at), Map.of(Atlas.name(at), 0), List.of(), null, null))
                        .toList())
                .rules(new Rules(Map.of(
                        Rule.MIN_TURNAROUND, "5",
                        Rule.UNIT_WORTH_KM, "1000",
                        Rule.LEVEL1_HOURS, "22",
                        Rule.LEVEL1_MINUTES, "60",
                        Rule.MAINTENANCE_WINDOW, "02:00-04:00")))
                .build();
        return new Network(name, scenario, null, false);
    }

    /** Two trains in five leave in a peak. */
    private static Train train(int number, Atlas atlas, SplittableRandom random) {
        int termini = atlas.size() - DEPOTS;
        int from = random.nextInt(termini);
        int to = (from + random.nextInt(1, termini)) % termini;
        int peak = random.nextBoolean() ? 7 * HOUR : 16 * HOUR;
        int departure = random.nextInt(5) < 2
                ? peak + random.nextInt(120) * MINUTE
                : 6 * HOUR + random.nextInt(15 * 60) * MINUTE;
        int km = atlas.km(DEPOTS + from, DEPOTS + to);
        return new Train(
                "T" + number,
                Atlas.name(DEPOTS + from),
                Atlas.name(DEPOTS + to),
                departure,
                departure + (km + random.nextInt(5, 25)) * MINUTE,
                (double) km,
                List.of(),
                1);
    }
}
