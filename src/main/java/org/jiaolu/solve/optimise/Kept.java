package org.jiaolu.solve.optimise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Train;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/** The connections of an earlier plan whose trains still run. */
final class Kept {
    private final IndexedScenario network;
    private final int[] nextLead;
    private boolean any;

    Kept(IndexedScenario network, @Nullable Plan earlier) {
        this.network = network;
        nextLead = new int[network.runCount()];
        Arrays.fill(nextLead, -1);
        if (earlier != null) {
            for (Succession succession : Succession.of(earlier)) {
                today(succession.train())
                        .ifPresent(run -> today(succession.next()).ifPresent(next -> add(run, next)));
            }
        }
    }

    private void add(Run run, Run next) {
        nextLead[nextLead[run.id()] >= 0 && run.coupled() ? run.twin() : run.id()] = next.id();
        any = true;
    }

    /** The lead run of the train with the same number; among several, from the same origin at the nearest time. */
    Optional<Run> today(Train earlier) {
        return network.scenario().timetable().find(earlier.number()).stream()
                .min(Comparator.<Train, Boolean>comparing(train -> !train.from().equals(earlier.from()))
                        .thenComparingInt(train -> Math.abs(train.departure() - earlier.departure())))
                .map(network::leadRun);
    }

    boolean any() {
        return any;
    }

    /** Each run of a coupled train has its own connection to keep, which loses nothing since the two are alike. */
    boolean joins(Run run, Run next) {
        return any && nextLead[run.id()] == next.lead();
    }
}
