package org.jiaolu.read.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.read.layout.DraftTrain;

/** The stations on each train's way, where its source lists them. They are gathered only for inputs that need them. */
record TrainPassages(List<Imported> files, List<DraftTrain> drafts, StationNames spellings) {

    /** For those of these trains that have any, in their order and with the stations' settled names. */
    Map<Train, List<Passage>> of(List<Train> trains) {
        Map<Train, List<Passage>> written = new HashMap<>();
        files.forEach(file -> file.operation()
                .passages()
                .forEach((train, way) -> written.put(ImportedRows.likeness(train, spellings), way)));
        drafts.stream()
                .filter(draft -> !draft.passages.isEmpty())
                .forEach(draft -> written.put(ImportedRows.likeness(draft.toTrain(), spellings), draft.passages));
        Map<Train, List<Passage>> ways = new LinkedHashMap<>();
        for (Train train : written.isEmpty() ? List.<Train>of() : trains) {
            List<Passage> way = written.getOrDefault(ImportedRows.likeness(train, spellings), List.of()).stream()
                    .map(at -> at.at(spellings.of(at.station())))
                    .toList();
            if (way.size() > 1) {
                ways.put(train, way);
            }
        }
        return ways;
    }
}
