package org.jiaolu.advice;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Figures;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.optimise.Optimiser;
import org.jspecify.annotations.Nullable;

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
                : Neighbourhood.of(presentUnder(changed), needed, wanted, depth.trainsInPart)
                        .map(part -> run(changed, part));
    }

    Optional<Plan> whole(Scenario changed) {
        int mostTrains = present.compliant() ? depth.trainsInPart : TRAINS_FOR_A_REMEDY;
        boolean affordable = depth == Depth.FULL || changed.runs().size() <= mostTrains;
        return exhausted() || !affordable
                ? Optional.empty()
                : Optional.of(run(changed, Neighbourhood.whole(presentUnder(changed))));
    }

    /** A train's own turnaround is part of the train, so a change of it gives the plan other trains. */
    private Assessment presentUnder(Scenario changed) {
        Plan plan = present.plan().carried(present.scenario(), changed);
        return plan.equals(present.plan()) ? present : Judge.assess(changed, plan);
    }

    private boolean exhausted() {
        return runsLeft <= 0 || stopped();
    }

    private Plan run(Scenario changed, Neighbourhood part) {
        runsLeft--;
        Scenario cut = part.cutFrom(changed);
        StopAtFirstSaving progress =
                new StopAtFirstSaving(Judge.assess(cut, part.inside()).figures());
        Solution solution =
                Optimiser.optimise(cut, Search.DEFAULT.keeping(part.inside()).reportingTo(progress));
        Plan enough = progress.firstSaving.get();
        return part.joinedWith(enough != null ? enough : solution.assessment().plan(), changed.period())
                .carried(changed, present.scenario());
    }

    /** Quick advice needs a saving to exist, not its best plan, so it takes the first and ends the search there. */
    private final class StopAtFirstSaving implements Progress {
        private final Figures before;
        private final AtomicReference<@Nullable Plan> firstSaving = new AtomicReference<>();

        StopAtFirstSaving(Figures before) {
            this.before = before;
        }

        @Override
        public void improved(Assessment best) {
            boolean saves = best.compliant()
                    && best.figures().cost() < before.cost() - Gains.SAME_COST
                    && best.figures().inspections() <= before.inspections();
            if (saves && depth == Depth.QUICK && present.compliant()) {
                firstSaving.compareAndSet(null, best.plan());
            }
        }

        @Override
        public boolean cancelled() {
            return firstSaving.get() != null || stopped();
        }
    }
}
