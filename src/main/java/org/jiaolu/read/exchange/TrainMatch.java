package org.jiaolu.read.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Words;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * Finds a scenario's trains again in another tool's file. Number and times must agree. Stations only tell namesakes
 * apart, since aliases may have renamed them.
 */
public final class TrainMatch {
    private TrainMatch() {}

    /** For each of these trains of the scenario that the file has, the file's own. */
    public static Map<Train, Train> some(Scenario scenario, List<Train> trains, List<Train> inFile) {
        Map<List<Object>, List<Train>> candidates = new HashMap<>();
        inFile.forEach(train -> candidates
                .computeIfAbsent(key(train), unused -> new ArrayList<>())
                .add(train));
        Map<Train, Train> matches = new LinkedHashMap<>();
        for (Train train : trains) {
            List<Train> alike = candidates.getOrDefault(key(train), new ArrayList<>());
            alike.stream()
                    .filter(other -> alike.size() == 1 || sameStation(scenario, train.from(), other.from()))
                    .min(Comparator.comparing(other -> !other.days().equals(train.days())))
                    .ifPresent(match -> {
                        matches.put(train, match);
                        alike.remove(match);
                    });
        }
        return matches;
    }

    /** The same, where a train that the file lacks is bad input. */
    public static Map<Train, Train> all(
            Scenario scenario, List<Train> trains, List<Train> inFile, String file, Text remedy) {
        Map<Train, Train> matches = some(scenario, trains, inFile);
        List<Fault> faults = trains.stream()
                .filter(train -> !matches.containsKey(train))
                .map(train -> new Fault(
                        Place.of(file),
                        "",
                        Text.of(
                                "The roster's train {0}, {1} {2} to {3} {4}, is not here with those times.",
                                "交路表中的车次 {0}（{1} {2} 开，{3} {4} 到）在此文件中不存在或时刻不同。",
                                train.number(),
                                train.from(),
                                Times.clock(train.departure()),
                                train.to(),
                                Times.clock(train.arrival())),
                        remedy))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return matches;
    }

    private static List<Object> key(Train train) {
        return List.of(TrainNumbers.key(train.number()), train.departure(), train.arrival());
    }

    private static boolean sameStation(Scenario scenario, String name, String inFile) {
        String wanted = Words.key(inFile);
        return Words.key(name).equals(wanted)
                || scenario.station(name).map(Station::aliases).orElse(List.of()).stream()
                        .anyMatch(alias -> Words.key(alias).equals(wanted));
    }
}
