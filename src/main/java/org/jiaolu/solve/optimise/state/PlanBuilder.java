package org.jiaolu.solve.optimise.state;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Circuit.Step;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** Writes a working plan out as a plan, with its empty runs timed. */
public final class PlanBuilder {
    private final WorkingPlan plan;
    private final IndexedScenario network;

    private PlanBuilder(WorkingPlan plan) {
        this.plan = plan;
        network = plan.network();
    }

    public static Plan build(WorkingPlan plan) {
        PlanBuilder builder = new PlanBuilder(plan);
        List<Circuit> circuits = new ArrayList<>();
        for (List<Run> runs : plan.decisions.circuits(plan.network())) {
            List<Step> steps = new ArrayList<>();
            runs.forEach(run -> builder.addSteps(run, steps));
            circuits.add(new Circuit(builder.type(runs).name(), runs.get(0).day(), steps));
        }
        return Circuit.plan(plan.network().period(), circuits);
    }

    /** A circuit without a clash has one type; any other takes the type that most of its trains allow. */
    private IndexedType type(List<Run> runs) {
        IndexedType best = network.type(plan.rotation(runs.get(0).id()).type());
        for (IndexedType type : network.clusterOf(runs.get(0)).types()) {
            best = allowing(runs, type) > allowing(runs, best) ? type : best;
        }
        return best;
    }

    private long allowing(List<Run> runs, IndexedType type) {
        return runs.stream()
                .filter(run -> (plan.allowed(run.id()) & type.bit()) != 0)
                .count();
    }

    /** Adds the run and its transfer's empty runs. Their days count from the run's, which is day 1. */
    private void addSteps(Run run, List<Step> steps) {
        Transfer transfer = plan.transfer(run.id());
        List<Leg> legs = new ArrayList<>(List.of(Leg.of(1, run.train())));
        int stays = run.ownArrival() + transfer.tailSeconds();
        addEmptyRuns(transfer.tail(), stays - transfer.tail().seconds(), 1, legs);
        int beforeStay = legs.size() - 1;
        int leaves = stays + transfer.staySeconds();
        int nextDay = 1 + transfer.days();
        addEmptyRuns(transfer.head(), leaves, Math.min(nextDay, 1 + leaves / DAY), legs);
        legs.add(Leg.of(nextDay, transfer.next().train()));
        for (int i = 0; i < legs.size() - 1; i++) {
            int days = legs.get(i + 1).day() - legs.get(i).day();
            boolean ends = i == beforeStay && transfer.endsRotation();
            if (ends && transfer.stay().inspects()) {
                String depot = network.depots().get(transfer.stay().depot()).name();
                Integer delay = transfer.inspectionDelay() == 0 ? null : Integer.valueOf(transfer.inspectionDelay());
                steps.add(new Step(legs.get(i), days, true, depot, delay));
            } else {
                steps.add(new Step(legs.get(i), days, ends, null));
            }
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
