package org.jiaolu.solve.optimise.move;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jiaolu.solve.indexed.Composition;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.StayChoice;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Gives another type to one place, or to a unit's next rotations, and then perhaps another depot too. */
final class ChangeType implements Move {
    @Override
    public void propose(int run, PlanEditor editor) {
        WorkingPlan plan = editor.plan;
        IndexedType type = editor.stays.type(run);
        if (editor.random.nextBoolean()) {
            retype(run, type, editor);
            return;
        }
        boolean movesHome = editor.network.plansMaintenance() && editor.random.nextBoolean();
        int depot = movesHome ? editor.stays.inspection(run).depot() : StayChoice.NO_DEPOT;
        int at = run;
        for (int step = 0; step < 2 * Tuning.LONGEST_STRETCH && editor.region.isOpen(at); step++) {
            if (movesHome && plan.stay(at).inspects()) {
                editor.restate(at, plan.stay(at).withDepot(depot));
            }
            retype(at, type, editor);
            at = plan.next(at);
            boolean anotherRotation =
                    plan.startsRotation(at) && plan.rotation(run).first() != at;
            if (at == run || (anotherRotation && editor.chance(Tuning.OFTEN))) {
                return;
            }
        }
    }

    private static void retype(int id, IndexedType type, PlanEditor editor) {
        StayChoice stay = editor.plan.stay(id);
        if (editor.typeCounts(id) && stay.type() != type.id()) {
            editor.restate(id, stay.withType(type.id()));
        }
        Run run = editor.run(id);
        if (run.coupled() && (run.types() & type.bit()) != 0 && editor.plan.allowed(id) != type.bit()) {
            List<Composition> holding = editor.network.compositions(run).stream()
                    .filter(composition -> composition.count(type) > 0)
                    .toList();
            if (!holding.isEmpty()) {
                Composition drawn = holding.get(editor.random.nextInt(holding.size()));
                editor.compose(editor.run(run.lead()), arranged(drawn, run, type, editor.plan));
            }
        }
    }

    /** The composition in the order that gives this run the type, and leaves most other runs theirs. */
    private static List<IndexedType> arranged(Composition composition, Run run, IndexedType type, WorkingPlan plan) {
        List<IndexedType> units = new ArrayList<>(composition.units());
        boolean[] settled = new boolean[units.size()];
        settle(units, settled, run.id() - run.lead(), type.bit());
        for (int unit = 0; unit < units.size(); unit++) {
            settle(units, settled, unit, plan.allowed(run.lead() + unit));
        }
        return units;
    }

    private static void settle(List<IndexedType> units, boolean[] settled, int unit, long wanted) {
        for (int other = 0; other < units.size() && !settled[unit]; other++) {
            if (!settled[other] && units.get(other).bit() == wanted) {
                Collections.swap(units, unit, other);
                settled[unit] = true;
            }
        }
    }
}
