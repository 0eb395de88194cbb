package org.jiaolu.solve.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.TurnTimes;
import org.jiaolu.solve.indexed.Composition;
import org.jiaolu.solve.indexed.Compositions;
import org.jiaolu.solve.indexed.DepotPassages;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** Each train on each day, with every composition that a compliant plan could give it. */
public final class OpenTrains {
    private final IndexedScenario network;
    private final DepotPassages passages;
    private final List<TrainOption> all;
    private final boolean complete;

    public OpenTrains(Scenario scenario) {
        network = new IndexedScenario(scenario);
        passages = new DepotPassages(network);
        Compositions possible = new Compositions(network);
        List<List<Composition>> byTrain =
                scenario.trains().stream().map(train -> usable(possible, train)).toList();
        all = IntStream.range(0, network.runCount())
                .mapToObj(network::run)
                .filter(run -> run.id() == run.lead())
                .map(run -> TrainOption.of(run, false, byTrain.get(run.trainId())))
                .toList();
        complete = possible.complete();
    }

    /** A type that no depot maintains is no choice, unless there is no other. */
    private List<Composition> usable(Compositions possible, Train train) {
        List<Composition> fitting = possible.fitting(train);
        List<Composition> maintained = fitting.stream()
                .filter(composition -> composition.units().stream().allMatch(this::isMaintained))
                .toList();
        return !maintained.isEmpty() ? maintained : fitting.isEmpty() ? possible.nearest(train) : fitting;
    }

    private boolean isMaintained(IndexedType type) {
        return !network.plansMaintenance() || network.depots().stream().anyMatch(depot -> depot.maintains(type.id()));
    }

    /** Its runs have the timetable's least units, and only its lead runs mean anything here. */
    public IndexedScenario network() {
        return network;
    }

    DepotPassages passages() {
        return passages;
    }

    /** False where the types make too many mixtures to list. Nothing may then be proved from the lists. */
    public boolean complete() {
        return complete;
    }

    public List<IndexedType> types() {
        return IntStream.range(0, network.typeCount()).mapToObj(network::type).toList();
    }

    /** One option for each train and day, timed as if coupling took no time. */
    public List<TrainOption> all() {
        return all;
    }

    /** Where coupling can lengthen a train's turns, it has one option for a single unit and one for more. */
    public List<TrainOption> splitBySize() {
        BitSet stations = couplingStations();
        List<TrainOption> options = new ArrayList<>();
        for (TrainOption train : all) {
            if (!stations.get(train.run().from()) && !stations.get(train.run().to())) {
                options.add(train);
                continue;
            }
            for (boolean coupled : List.of(false, true)) {
                List<Composition> sized = train.compositions().stream()
                        .filter(composition -> (composition.units().size() > 1) == coupled)
                        .toList();
                if (!sized.isEmpty()) {
                    options.add(TrainOption.of(train.run(), coupled, sized));
                }
            }
        }
        return options;
    }

    /** The stations at which some turn is shorter than the coupling time. Through links have arcs of their own. */
    private BitSet couplingStations() {
        TurnTimes times = network.scenario().turnTimes();
        int coupling = network.scenario().rules().couplingSeconds();
        BitSet stations = new BitSet();
        for (IndexedType type : types()) {
            for (TrainOption train : all) {
                Run run = train.run();
                for (TurnTime.Movement movement : TurnTime.Movement.values()) {
                    if (times.seconds(run.train(), movement, type.name(), false) < coupling) {
                        stations.set(run.to());
                    }
                }
                if (network.turns().betweenEmptyRuns(run.from(), type.id()) < coupling) {
                    stations.set(run.from());
                }
            }
        }
        return stations;
    }
}
