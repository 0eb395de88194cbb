package org.jiaolu.solve.optimise.move;

import java.util.List;
import java.util.SplittableRandom;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.RotationSummary;
import org.jiaolu.solve.optimise.state.StayChoice;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Draws likely choices of depot, type and route for a stay. */
final class StaySampler {
    private static final StayChoice.Pace[] PACES = StayChoice.Pace.values();

    private final WorkingPlan plan;
    private final IndexedScenario network;
    private final SplittableRandom random;
    private final boolean homeDepot;
    private final boolean prefersTurns;
    private final boolean nightsCount;

    StaySampler(WorkingPlan plan, SplittableRandom random) {
        this.plan = plan;
        this.random = random;
        network = plan.network();
        homeDepot = network.scenario().rules().homeDepot();
        prefersTurns = network.scenario().rules().preferredTurnaroundSeconds() > 0;
        nightsCount = network.period().isWeek() && plan.model().capacities().limitsDepots();
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }

    boolean nearDepot(int run) {
        return !network.depotsAt(network.run(run).to()).isEmpty();
    }

    /** An inspection after this run: mostly at its own station, else at home or a few empty runs away. */
    StayChoice inspection(int run) {
        RotationSummary rotation = plan.rotation(run);
        int depot = rotation.start().depot();
        int station = network.run(run).to();
        if (!nearDepot(run) || chance(Tuning.SELDOM)) {
            station = random.nextBoolean() ? network.run(plan.next(run)).from() : stationNear(station);
            if (homeDepot && random.nextBoolean()) {
                return StayChoice.of(depot, rotation.type());
            }
        }
        List<IndexedDepot> local = network.depotsAt(station);
        if (!local.isEmpty()) {
            depot = local.get(random.nextInt(local.size())).id();
        } else if (random.nextBoolean()) {
            depot = random.nextInt(network.depots().size());
        }
        boolean sameType = network.depots().get(depot).maintains(rotation.type()) && !chance(Tuning.SELDOM);
        StayChoice stay =
                StayChoice.of(depot, sameType ? rotation.type() : type(run).id());
        return nightsCount && chance(Tuning.OFTEN) ? stay.onNight(night()) : stay;
    }

    /** Any rank will do, since it wraps round the nights that fit. */
    int night() {
        return random.nextInt(network.period().days() + 1);
    }

    /** A type that the run's train or the next allows. */
    IndexedType type(int id) {
        Run run = network.run(random.nextBoolean() ? id : plan.next(id));
        List<IndexedType> types = network.clusterOf(run).types();
        int start = random.nextInt(types.size());
        for (int i = 0; i < types.size(); i++) {
            IndexedType type = types.get((start + i) % types.size());
            if ((type.bit() & run.types()) != 0) {
                return type;
            }
        }
        return types.get(start);
    }

    /** A station one or more empty runs away; the same one where none leads from it. */
    int stationNear(int from) {
        int station = from;
        do {
            List<EmptyPaths.Hop> hops = network.emptyRunsFrom(station);
            station = hops.isEmpty()
                    ? station
                    : hops.get(random.nextInt(hops.size())).to();
        } while (chance(Tuning.OFTEN));
        return station;
    }

    /** The same depot and type, with another place to wait, pace, or length of stay. */
    StayChoice detour(int run, StayChoice stay) {
        boolean emptyRuns = network.hasEmptyRuns();
        int waitsAt = StayChoice.AT_DEPARTURE;
        if (emptyRuns && !stay.inspects() && !chance(Tuning.OFTEN)) {
            waitsAt = random.nextBoolean()
                    ? StayChoice.AT_ARRIVAL
                    : stationNear(network.run(run).to());
        }
        StayChoice.Pace pace =
                emptyRuns && random.nextBoolean() ? PACES[random.nextInt(PACES.length)] : StayChoice.Pace.CHEAPEST;
        // A longer stay in a depot helps only to find a night with room.
        boolean longer = (!stay.inspects() || nightsCount) && chance(Tuning.OFTEN);
        boolean hurried = prefersTurns && emptyRuns && random.nextBoolean();
        return new StayChoice(stay.depot(), stay.type(), waitsAt, pace, longer, hurried, stay.night());
    }
}
