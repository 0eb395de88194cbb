package org.jiaolu.solve.optimise.move;

import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Three units pass on what follows. */
final class ThreeWaySwap implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        int second = editor.chance(Tuning.SELDOM) ? editor.distantPartner(run) : editor.nearbyPartner(run);
        if (second == IndexedScenario.NO_RUN || second == run) {
            return;
        }
        int third = editor.random.nextBoolean() ? editor.nearbyPartner(second) : editor.distantPartner(second);
        if (third != IndexedScenario.NO_RUN && third != run && third != second) {
            editor.exchange(run, second);
            editor.exchange(second, third);
        }
    }
}
