package org.jiaolu.read.exchange;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Link;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Train;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * A timetable read from another tool's file.
 *
 * @param trains no two of one day have the same number, origin and departure
 * @param chains the operator's own blocks or circuits, on the busiest day that is planned
 * @param notes how the file was read and what it holds, a sentence each
 * @param warnings doubts that do not stop the reading
 * @param skipped the faults of the trains that were left out, where that was asked for
 * @param omissions those trains by name, and the days that were not read
 */
public record Imported(
        List<Train> trains,
        Operation operation,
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

    /**
     * What the file says of its trains besides their rows.
     *
     * @param passages each train's stations that have a time
     * @param repeatsWeekly whether the file has a usual week, however many of its trains are extra
     */
    public record Operation(
            Map<Train, List<Passage>> passages, List<Link> links, List<Cancelled> cancelled, boolean repeatsWeekly) {
        public static Operation of(Map<Train, List<Passage>> passages) {
            return new Operation(passages, List.of(), List.of(), false);
        }
    }

    /** A train that does not run from one date to another, both included. */
    public record Cancelled(Train train, LocalDate from, LocalDate to) {}
}
