package org.jiaolu.solve.optimise.move;

import static org.jiaolu.solve.indexed.IndexedScenario.NO_RUN;

import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * Makes a connection that the same train has on another day of the week. The unit that loses its next train by this may
 * be aligned in turn, and so on: an ejection chain.
 */
final class AlignWeekdays implements Move {
    @Override
    public void propose(int start, PlanEditor editor) {
        int run = start;
        do {
            int partner = editor.random.nextBoolean() ? byNextTrain(run, editor) : byTrainBefore(run, editor);
            if (partner == NO_RUN || partner == run || !editor.region.isOpen(partner)) {
                return;
            }
            editor.swap(run, partner);
            run = partner;
        } while (editor.random.nextBoolean());
    }

    /** The run that now leads to the train which follows this one on another day. */
    private static int byNextTrain(int id, PlanEditor editor) {
        Run run = editor.run(id);
        Run model = onAnyDay(run, editor);
        Run wanted = editor.run(editor.plan.next(model.id()));
        if (wanted.trainId() == editor.run(editor.plan.next(id)).trainId()) {
            return NO_RUN;
        }
        int next = editor.network.shifted(wanted, run.day() - model.day());
        return next == NO_RUN ? NO_RUN : editor.plan.previous(next);
    }

    /** The run whose train leads to this one's next train on another day. */
    private static int byTrainBefore(int id, PlanEditor editor) {
        Run next = editor.run(editor.plan.next(id));
        Run model = onAnyDay(next, editor);
        Run wanted = editor.run(editor.plan.previous(model.id()));
        return wanted.trainId() == editor.run(id).trainId()
                ? NO_RUN
                : editor.network.shifted(wanted, next.day() - model.day());
    }

    private static Run onAnyDay(Run run, PlanEditor editor) {
        IndexedScenario network = editor.network;
        return network.run(editor.random.nextInt(network.firstRun(run.trainId()), network.firstRun(run.trainId() + 1)));
    }
}
