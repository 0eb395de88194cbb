package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * All that the search decides, by run. A {@link Draft} derives the rest.
 *
 * @param next the run that the same unit works afterwards; a permutation
 * @param allowed the types that each run may have, which for a coupled train is just one, so that both units agree
 */
@SuppressWarnings("ArrayRecordComponent") // Working arrays, never compared.
record Choices(int[] next, Way[] ways, long[] allowed) {
    static Choices blank(int runs) {
        return new Choices(new int[runs], new Way[runs], new long[runs]);
    }

    Choices copy() {
        return new Choices(next.clone(), ways.clone(), allowed.clone());
    }

    /** The runs of each closed chain, in working order. */
    List<List<Run>> circuits(IndexedScenario network) {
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

    /** These choices, with those of {@code other} for the given runs. */
    Choices with(Choices other, int[] runs) {
        Choices merged = copy();
        for (int run : runs) {
            merged.next[run] = other.next[run];
            merged.ways[run] = other.ways[run];
            merged.allowed[run] = other.allowed[run];
        }
        return merged;
    }
}
