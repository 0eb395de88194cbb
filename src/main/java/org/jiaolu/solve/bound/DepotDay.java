package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.model.Window;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** The moments of the day at which units of one type can leave one depot for a train, in order. */
final class DepotDay {
    /**
     * @param id unique among all depots and types of a cluster
     * @param train the train's position in the cluster's list
     * @param time the time of day at which the unit leaves the depot
     */
    record Exit(int id, int train, int time, int accessSeconds) {}

    /** The first exit that a unit can take after its inspection, and the seconds from its arrival until then. */
    record Return(Exit exit, int seconds) {}

    private final IndexedType type;
    private final IndexedDepot depot;
    private final List<Exit> exits = new ArrayList<>();

    DepotDay(IndexedType type, IndexedDepot depot, List<Run> trains, int firstId) {
        this.type = type;
        this.depot = depot;
        for (IndexedDepot.Gate gate : depot.gates()) {
            for (int train = 0; train < trains.size(); train++) {
                Run run = trains.get(train);
                if (run.from() == gate.station() && (run.types() & type.bit()) != 0) {
                    int time = Math.floorMod(run.departure() - gate.accessSeconds(), DAY);
                    exits.add(new Exit(firstId + exits.size(), train, time, gate.accessSeconds()));
                }
            }
        }
        exits.sort(Comparator.comparingInt(Exit::time));
    }

    IndexedType type() {
        return type;
    }

    List<Exit> exits() {
        return exits;
    }

    /** Empty where the train does not end at one of the depot's stations, or the inspection never fits. */
    List<Return> returnsAfter(Run run, Window window) {
        int work = type.limits().level1WorkSeconds();
        List<Return> returns = new ArrayList<>(1);
        for (IndexedDepot.Gate gate : depot.gates()) {
            int starts = window.earliestStart(run.arrival() + gate.accessSeconds(), work);
            if (gate.station() == run.to() && starts != Window.NEVER) {
                exits.stream()
                        .map(exit -> new Return(
                                exit, starts + work - run.arrival() + Math.floorMod(exit.time() - starts - work, DAY)))
                        .min(Comparator.comparingInt(Return::seconds))
                        .ifPresent(returns::add);
            }
        }
        return returns;
    }
}
