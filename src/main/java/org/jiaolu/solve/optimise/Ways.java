package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.SplittableRandom;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** Draws likely choices of depot, type and route for a transfer. */
final class Ways {
    private static final Way.Pace[] PACES = Way.Pace.values();

    private final Draft draft;
    private final IndexedScenario network;
    private final SplittableRandom random;

    private final boolean homeDepot;
    private final boolean emptyRuns;

    Ways(Draft draft, SplittableRandom random) {
        this.draft = draft;
        this.random = random;
        network = draft.network;
        homeDepot = network.scenario().rules().homeDepot();
        emptyRuns = network.hasEmptyRuns();
    }

    boolean emptyRuns() {
        return emptyRuns;
    }

    boolean nearDepot(int run) {
        return !network.depotsAt(network.run(run).to()).isEmpty();
    }

    /** An inspection after this run: mostly at its own station, else at home or a few empty runs away. */
    Way inspection(int run) {
        Round round = draft.roundOf[run];
        int depot = round.start().depot();
        int station = network.run(run).to();
        if (!nearDepot(run) || random.nextInt(8) == 0) {
            station = random.nextBoolean() ? network.run(draft.next[run]).from() : wander(station);
            if (homeDepot && random.nextBoolean()) {
                return Way.of(depot, round.type());
            }
        }
        List<IndexedDepot> local = network.depotsAt(station);
        if (!local.isEmpty()) {
            depot = local.get(random.nextInt(local.size())).id();
        } else if (random.nextBoolean()) {
            depot = random.nextInt(network.depots().size());
        }
        boolean sameType = network.depots().get(depot).maintains(round.type()) && random.nextInt(6) > 0;
        return Way.of(depot, sameType ? round.type() : type(run).id());
    }

    /** A type that the run's train or the next allows, or now and then any of their family. */
    IndexedType type(int id) {
        Run run = network.run(random.nextBoolean() ? id : draft.next[id]);
        List<IndexedType> types = network.clusters().get(run.cluster()).types();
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
    int wander(int from) {
        int station = from;
        do {
            List<EmptyPaths.Hop> hops = network.emptyPaths().hopsFrom(station);
            station = hops.isEmpty()
                    ? station
                    : hops.get(random.nextInt(hops.size())).to();
        } while (random.nextInt(3) == 0);
        return station;
    }

    /** The same depot and type, with another place to wait, pace, or length of stay. */
    Way detour(int run, Way way) {
        int waitsAt = Way.AT_DEPARTURE;
        if (emptyRuns && !way.inspects() && random.nextInt(3) > 0) {
            waitsAt = random.nextBoolean()
                    ? Way.AT_ARRIVAL
                    : wander(network.run(run).to());
        }
        Way.Pace pace = emptyRuns && random.nextBoolean() ? PACES[random.nextInt(PACES.length)] : Way.Pace.CHEAPEST;
        return new Way(way.depot(), way.type(), waitsAt, pace, !way.inspects() && random.nextInt(4) == 0);
    }
}
