package org.jiaolu.solve.flow;

import static org.jiaolu.solve.flow.FlowArc.NONE;

import java.util.List;
import org.jiaolu.model.Window;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.solve.indexed.DepotPassages;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedTurns;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** The ways from one train to another for a unit of some types. No real way is both quicker and shorter than all of them. */
final class TransferWays {
    /** Is shown one way. */
    interface Visitor {
        /** @param seconds the least from the arrival to the departure */
        void offer(int seconds, double km, int depot);
    }

    private final IndexedScenario network;
    private final IndexedTurns turns;
    private final DepotPassages passages;
    private final List<IndexedType> types;
    private final boolean inspections;

    /** With {@code inspections} every way through a depot is listed as such, and else only those that save time or km. */
    TransferWays(OpenTrains trains, List<IndexedType> types, boolean inspections) {
        network = trains.network();
        turns = network.turns();
        passages = trains.passages();
        this.types = turns.dependOnType() || inspections ? types : types.subList(0, 1);
        this.inspections = inspections;
    }

    /** The quickest turn between two trains at one station. {@code linked} says whether a through link counts. */
    int turn(Run in, Run out, boolean linked, boolean formationChanges) {
        int least = Integer.MAX_VALUE;
        for (IndexedType type : types) {
            least = Math.min(
                    least,
                    linked
                            ? turns.between(in, out, type.id(), formationChanges)
                            : turns.apartFromLinks(in, out, type.id(), formationChanges));
        }
        return least;
    }

    /** Every way but standing at the station. */
    void listMoves(Run in, Run out, Visitor ways) {
        for (IndexedType type : types) {
            listEmptyRuns(in, out, type.id(), ways);
            if (inspections) {
                network.depots().stream()
                        .filter(depot -> depot.maintains(type.id()))
                        .forEach(depot -> listInspections(in, out, type, depot, ways));
            }
        }
        if (!inspections) {
            for (EmptyPath path : passages.between(in.to(), out.from())) {
                ways.offer(path.seconds(), path.km(), NONE);
            }
        }
    }

    private void listEmptyRuns(Run in, Run out, int type, Visitor ways) {
        int around = turns.beforeEmptyRun(in, type) + turns.afterEmptyRun(out, type);
        if (in.to() != out.from()) {
            for (EmptyPath path : turns.paths(type).between(in.to(), out.from())) {
                ways.offer(around + path.seconds(), path.km(), NONE);
            }
            return;
        }
        // Where running on takes far longer than reversing, a trip out and back can be quicker than the turn.
        int standing = turns.apartFromLinks(in, out, type, in.coupled() || out.coupled());
        for (EmptyPaths.Hop hop : around < standing ? network.emptyRunsFrom(in.to()) : List.<EmptyPaths.Hop>of()) {
            for (EmptyPath back : turns.paths(type).between(hop.to(), in.to())) {
                int seconds = around + hop.seconds() + turns.betweenEmptyRuns(hop.to(), type) + back.seconds();
                if (seconds < standing) {
                    ways.offer(seconds, hop.km() + back.km(), NONE);
                }
            }
        }
    }

    private void listInspections(Run in, Run out, IndexedType type, IndexedDepot depot, Visitor ways) {
        int work = type.limits().level1WorkSeconds();
        for (IndexedDepot.Gate gate : depot.gates()) {
            for (EmptyPath path : turns.paths(type.id()).between(in.to(), gate.station())) {
                int reaches = path.moves() ? turns.beforeEmptyRun(in, type.id()) + path.seconds() : 0;
                int starts =
                        network.scenario().window().earliestStart(in.arrival() + reaches + gate.accessSeconds(), work);
                if (starts != Window.NEVER) {
                    listExits(depot, starts + work - in.arrival(), path.km(), out, type.id(), ways);
                }
            }
        }
    }

    private void listExits(IndexedDepot depot, int done, double km, Run out, int type, Visitor ways) {
        for (IndexedDepot.Gate gate : depot.gates()) {
            int leaves = done + gate.accessSeconds();
            for (EmptyPath path : turns.paths(type).between(gate.station(), out.from())) {
                int onward = path.moves() ? path.seconds() + turns.afterEmptyRun(out, type) : 0;
                ways.offer(leaves + onward, km + path.km(), depot.id());
            }
            // A passage through a further depot is timed from a train's arrival, so it may begin with a needless turn.
            int turn = network.depots().size() == 1
                    ? NONE
                    : network.scenario().turnTimes().leastSeconds(network.stationName(gate.station()));
            if (turn != NONE && gate.station() != out.from()) {
                for (EmptyPath path : passages.between(gate.station(), out.from())) {
                    ways.offer(leaves + Math.max(0, path.seconds() - turn), km + path.km(), depot.id());
                }
            }
        }
    }
}
