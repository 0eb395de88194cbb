package org.jiaolu.solve.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/** The connections of an earlier plan whose trains still run. */
final class Kept {
    private final IndexedScenario network;
    private final int[] nextLead;
    private final Map<Train, Train> sameTrains;
    private boolean any;

    Kept(IndexedScenario network, @Nullable Plan earlier) {
        this.network = network;
        nextLead = new int[network.runCount()];
        Arrays.fill(nextLead, -1);
        List<Succession> successions = earlier == null ? List.of() : Succession.of(earlier);
        sameTrains = earlier == null
                ? Map.of()
                : TrainPair.match(
                        Succession.trains(successions), network.scenario().trains());
        for (Succession succession : successions) {
            today(succession.train()).ifPresent(run -> today(succession.next()).ifPresent(next -> add(run, next)));
        }
    }

    private void add(Run run, Run next) {
        nextLead[nextLead[run.id()] >= 0 && run.coupled() ? run.twin() : run.id()] = next.id();
        any = true;
    }

    /** The lead run of the train that an earlier one has become. */
    Optional<Run> today(Train earlier) {
        return Optional.ofNullable(sameTrains.get(earlier)).map(network::leadRun);
    }

    boolean any() {
        return any;
    }

    /** Each run of a coupled train has its own connection to keep, which loses nothing since the two are alike. */
    boolean joins(Run run, Run next) {
        return any && nextLead[run.id()] == next.lead();
    }
}
