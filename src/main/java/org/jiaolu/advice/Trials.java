package org.jiaolu.advice;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.optimise.Optimiser;

/** Runs of the optimiser on a changed input, starting from the present plan, for as long as the depth allows. */
final class Trials {
    /** A whole timetable of this size is planned again even for quick advice, where the plan breaks rules. */
    private static final int TRAINS_FOR_A_REMEDY = 600;

    private final Assessment present;
    private final Depth depth;
    private final BooleanSupplier stop;
    private int runsLeft;

    Trials(Assessment present, Depth depth, int runs, BooleanSupplier stop) {
        this.present = present;
        this.depth = depth;
        this.stop = stop;
        this.runsLeft = runs;
    }

    Depth depth() {
        return depth;
    }

    boolean stopped() {
        return stop.getAsBoolean();
    }

    /** The whole plan, with the part around some rotations planned again; nothing where that is too much work. */
    Optional<Plan> around(Scenario changed, List<Rotation> needed, List<Rotation> wanted) {
        return exhausted()
                ? Optional.empty()
                : Neighbourhood.of(present, needed, wanted, depth.trainsInPart).map(part -> run(changed, part));
    }

    Optional<Plan> whole(Scenario changed) {
        int mostTrains = present.compliant() ? depth.trainsInPart : TRAINS_FOR_A_REMEDY;
        boolean affordable = depth == Depth.FULL || changed.trains().size() <= mostTrains;
        return exhausted() || !affordable ? Optional.empty() : Optional.of(run(changed, Neighbourhood.whole(present)));
    }

    private boolean exhausted() {
        return runsLeft <= 0 || stopped();
    }

    private Plan run(Scenario changed, Neighbourhood part) {
        runsLeft--;
        Search search = Search.DEFAULT.keeping(part.inside()).reportingTo(new Progress() {
            @Override
            public boolean cancelled() {
                return stopped();
            }
        });
        return part.joinedWith(
                Optimiser.optimise(part.cutFrom(changed), search).assessment().plan());
    }
}
