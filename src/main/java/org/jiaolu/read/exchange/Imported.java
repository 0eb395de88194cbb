package org.jiaolu.read.exchange;

import java.util.List;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Train;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * A timetable read from another tool's file.
 *
 * @param trains no two have the same number, origin and departure
 * @param chains the operator's own blocks or circuits
 * @param notes how the file was read and what it holds, a sentence each
 * @param warnings doubts that do not stop the reading
 * @param skipped the faults of the trains that were left out, where that was asked for
 * @param omissions those trains by name, and the days that were not read
 */
public record Imported(
        List<Train> trains,
        List<PresentChain> chains,
        List<Text> notes,
        List<Fault> warnings,
        List<Fault> skipped,
        List<Omission> omissions) {
    public Imported {
        trains = List.copyOf(trains);
        chains = List.copyOf(chains);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
        skipped = List.copyOf(skipped);
        omissions = List.copyOf(omissions);
    }
}
