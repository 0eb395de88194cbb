package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.read.table.Cell;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A train as a sheet gives it, with the cell of each fact and whatever is wrong with it. It is changed in place as
 * names are settled and doubts are raised; its other fields mean nothing once it has a fault.
 */
public final class DraftTrain {
    /** A station or a type, and where it was read. An empty name is one that the sheet leaves out. */
    public record Named(String name, Cell cell) {}

    /**
     * A time, in seconds from 00:00 of the train's day, and where it was read.
     *
     * @param dayCertain false where only its being no later than the departure puts it on the next day
     */
    public record Timed(int seconds, boolean dayCertain, Cell cell) {}

    /** The cell of its number, or its first cell where it has none. */
    public final Cell anchor;

    public final List<Fault> faults = new ArrayList<>(0);
    public final List<Fault> warnings = new ArrayList<>(0);
    public String number = "";
    public Named from;
    public Named to;
    public Timed departure;
    public Timed arrival;
    public @Nullable Double km;
    public Cell kmCell;
    public List<String> types = List.of();
    public int units = 1;
    public FormationNeeds needs = FormationNeeds.NONE;
    public TrainEnds ends = TrainEnds.UNKNOWN;
    public RunningDays days = RunningDays.DAILY;
    public Cell daysCell;

    /** False where {@link #daysCell} holds words that could not be read; the days are then daily. */
    public boolean daysUnderstood = true;

    /** The stations of a train that is given stop by stop; empty for any other. */
    public List<String> stops = List.of();

    /** Those of them that have a time. */
    public List<Passage> passages = List.of();

    /** For such a train, the ends that the sheet states beside its times. */
    public @Nullable Named statedFrom;

    public @Nullable Named statedTo;

    /** Whether the sheet also states its departure and arrival, and they are those of its first and last stop. */
    public boolean endTimesConfirmed;

    /** For such a train, a cell which shows that it comes from before its first station or goes on after its last. */
    public @Nullable Cell runsInto;

    public @Nullable Cell runsOn;

    /** Whether the user has said that it is to be left out, as a train that runs beyond the timetable. */
    public boolean leftOut;

    /** Whether the sheet gives no number, so that it is called after its origin and departure. */
    public boolean unnumbered;

    DraftTrain(Cell anchor) {
        this.anchor = anchor;
        from = new Named("", anchor);
        to = from;
        departure = new Timed(0, true, anchor);
        arrival = departure;
        kmCell = anchor;
        daysCell = anchor;
    }

    public boolean isSound() {
        return faults.isEmpty();
    }

    /** Only for a sound draft. */
    public Train toTrain() {
        return new Train(
                number,
                from.name(),
                to.name(),
                departure.seconds(),
                arrival.seconds(),
                km,
                types,
                units,
                days,
                needs,
                ends);
    }

    /** Whether its stated ends, or else its times, show that it comes from or goes to a station that its sheet lacks. */
    public boolean seemsCutOff() {
        return (statedFrom == null ? runsInto != null : !isSame(statedFrom, from))
                || (statedTo == null ? runsOn != null : !isSame(statedTo, to));
    }

    private static boolean isSame(Named one, Named other) {
        return StationSpelling.key(one.name()).equals(StationSpelling.key(other.name()));
    }

    public int runningSeconds() {
        return arrival.seconds() - departure.seconds();
    }

    /** Records a fault, with the train's number in front of the problem. */
    public void fault(Cell cell, Text problem, Text remedy) {
        faults.add(cell.fault(about(problem), remedy));
    }

    public void warn(Cell cell, Text problem, Text remedy) {
        warnings.add(cell.fault(about(problem), remedy));
    }

    private Text about(Text problem) {
        return number.isEmpty() ? problem : Text.of("{0}: {1}", "{0}：{1}", number, problem);
    }

    /** Its number, or its cell where it has none. */
    public String name() {
        return number.isEmpty() ? anchor.place().cell() : number;
    }
}
