package org.jiaolu.solve.optimise.move;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.state.Trial;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Draws a move for a region by its weight, from those that can change anything in this scenario. */
public final class MoveSelector {
    private final PlanEditor editor;
    private final Trial trial;
    private final SplittableRandom random;
    private final boolean weekly;

    /** Each move stands here as many times as its weight. */
    private final List<Move> moves = new ArrayList<>();

    private final Move followUp = new ChangeStay();

    public MoveSelector(WorkingPlan plan, Region region, Trial trial, SplittableRandom random) {
        this.trial = trial;
        this.random = random;
        editor = new PlanEditor(plan, region, trial, random);
        IndexedScenario network = plan.network();
        weekly = network.period().isWeek();
        add(new NearbySwap(), Tuning.NEARBY_SWAP, true);
        add(new StretchExchange(), Tuning.STRETCH_EXCHANGE, true);
        add(new DistantSwap(), Tuning.DISTANT_SWAP, true);
        add(new ThreeWaySwap(), Tuning.RARE_MOVE, true);
        add(new ChangeInspection(), Tuning.CHANGE_STAY, network.plansMaintenance());
        add(new ChangeType(), Tuning.RARE_MOVE, network.typeCount() > 1);
        // Without inspections to move, the place of a stay is what shifts work from one day to the next.
        boolean placesCount = network.hasEmptyRuns() && !network.plansMaintenance();
        add(new ChangeRoute(), placesCount ? Tuning.CHANGE_STAY : Tuning.RARE_MOVE, true);
        add(new AlignWeekdays(), Tuning.ALIGN_WEEKDAYS, weekly);
        add(
                new ChangeNight(),
                Tuning.RARE_MOVE,
                weekly && plan.model().capacities().limitsDepots());
    }

    private void add(Move move, int weight, boolean applies) {
        moves.addAll(Collections.nCopies(applies ? weight : 0, move));
    }

    /** States a change at an open run on the trial, which may stay empty. Now and then a second change follows it. */
    public void propose(int run) {
        editor.begin(weekly && random.nextDouble() < Tuning.ON_ALL_WEEKDAYS);
        moves.get(random.nextInt(moves.size())).propose(run, editor);
        if (trial.changes() > 0 && random.nextDouble() < Tuning.FOLLOW_UP) {
            followUp.propose(trial.changed(random.nextInt(trial.changes())), editor);
        }
    }

    /** States a swap between two open runs, wherever they arrive. */
    public void proposeSwap(int a, int b) {
        editor.begin(weekly && random.nextDouble() < Tuning.ON_ALL_WEEKDAYS);
        if (editor.run(a).cluster() == editor.run(b).cluster()) {
            editor.swap(a, b);
        }
    }

    /** On how many days of the period the last change was made. */
    public int daysChanged() {
        return editor.daysChanged();
    }
}
