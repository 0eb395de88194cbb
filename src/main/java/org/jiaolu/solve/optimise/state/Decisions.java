package org.jiaolu.solve.optimise.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** All that the search decides, by run. A {@link WorkingPlan} derives the rest. */
public final class Decisions {
    private final int[] next;
    private final StayChoice[] stays;
    private final long[] allowed;

    /** Each run follows itself, and each train has its first composition. */
    public Decisions(IndexedScenario network) {
        this(
                IntStream.range(0, network.runCount()).toArray(),
                new StayChoice[network.runCount()],
                new long[network.runCount()]);
        for (int id = 0; id < next.length; id++) {
            Run run = network.run(id);
            IndexedType type = network.compositions(run).get(0).units().get(id - run.lead());
            stays[id] = StayChoice.of(StayChoice.NO_DEPOT, type.id());
            allowed[id] = run.coupled() ? type.bit() : run.types();
        }
    }

    private Decisions(int[] next, StayChoice[] stays, long[] allowed) {
        this.next = next;
        this.stays = stays;
        this.allowed = allowed;
    }

    public Decisions copy() {
        return new Decisions(next.clone(), stays.clone(), allowed.clone());
    }

    /** The run that the same unit works afterwards. Together these are a permutation. */
    public int next(int run) {
        return next[run];
    }

    public StayChoice stay(int run) {
        return stays[run];
    }

    /** The types that a run may have. In a coupled train it is just one, and together they are one of its compositions. */
    public long allowed(int run) {
        return allowed[run];
    }

    public void connect(int run, int following, StayChoice stay) {
        next[run] = following;
        stays[run] = stay;
    }

    public void allow(int run, long types) {
        allowed[run] = types;
    }

    /** Takes over what another has decided for one run. */
    public void take(Decisions other, int run) {
        connect(run, other.next[run], other.stays[run]);
        allow(run, other.allowed[run]);
    }

    /** The runs of each closed chain, in working order. */
    public List<List<Run>> circuits(IndexedScenario network) {
        List<List<Run>> circuits = new ArrayList<>();
        boolean[] seen = new boolean[next.length];
        for (int start = 0; start < next.length; start++) {
            List<Run> circuit = new ArrayList<>();
            for (int run = start; !seen[run]; run = next[run]) {
                seen[run] = true;
                circuit.add(network.run(run));
            }
            if (!circuit.isEmpty()) {
                circuits.add(circuit);
            }
        }
        return circuits;
    }
}
