package org.jiaolu.solve.optimise;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Circuit.Step;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** Writes a draft out as a plan, with its empty runs timed. */
final class Printout {
    private final Draft draft;
    private final IndexedScenario network;

    private Printout(Draft draft) {
        this.draft = draft;
        network = draft.network;
    }

    static Plan of(Draft draft) {
        Printout printout = new Printout(draft);
        List<Circuit> circuits = new ArrayList<>();
        for (List<Run> runs : draft.choices().circuits(draft.network)) {
            List<Step> steps = new ArrayList<>();
            runs.forEach(run -> printout.addSteps(run, steps));
            circuits.add(new Circuit(printout.type(runs).name(), steps));
        }
        return Circuit.plan(PlanPeriod.DAY, circuits);
    }

    /** A circuit without a clash has one type; any other takes the type that most of its trains allow. */
    private IndexedType type(List<Run> runs) {
        IndexedType best = network.type(draft.roundOf[runs.get(0).id()].type());
        for (IndexedType type : network.clusters().get(runs.get(0).cluster()).types()) {
            best = allowing(runs, type) > allowing(runs, best) ? type : best;
        }
        return best;
    }

    private long allowing(List<Run> runs, IndexedType type) {
        return runs.stream()
                .filter(run -> (draft.allowed[run.id()] & type.bit()) != 0)
                .count();
    }

    /** Adds the run and its transfer's empty runs. Their days count from the run's, which is day 1. */
    private void addSteps(Run run, List<Step> steps) {
        Transfer transfer = draft.transfers[run.id()];
        List<Leg> legs = new ArrayList<>(List.of(Leg.of(1, run.train())));
        int stays = run.arrival() + transfer.tailSeconds();
        addEmptyRuns(transfer.tail(), stays - transfer.tail().seconds(), 1, legs);
        int beforeStay = legs.size() - 1;
        int leaves = stays + transfer.staySeconds();
        int nextDay = 1 + transfer.days();
        addEmptyRuns(transfer.head(), leaves, Math.min(nextDay, 1 + leaves / DAY), legs);
        legs.add(Leg.of(nextDay, transfer.next().train()));
        for (int i = 0; i < legs.size() - 1; i++) {
            boolean ends = i == beforeStay && transfer.endsRotation();
            String depot = ends && transfer.way().inspects()
                    ? network.depots().get(transfer.way().depot()).name()
                    : null;
            steps.add(new Step(legs.get(i), legs.get(i + 1).day() - legs.get(i).day(), ends, depot));
        }
    }

    private void addEmptyRuns(EmptyPath path, int start, int day, List<Leg> legs) {
        int offset = start - (day - 1) * DAY;
        for (EmptyPath.TimedHop hop : path.hops()) {
            legs.add(Leg.empty(
                    day,
                    network.stationName(hop.from()),
                    network.stationName(hop.to()),
                    offset + hop.departure(),
                    offset + hop.arrival()));
        }
    }
}
