package org.jiaolu.solve.optimise.move;

import org.jiaolu.solve.optimise.state.Transfer;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Two units that meet twice exchange what lies between, so each keeps its home and its place in its rotation. */
final class StretchExchange implements Move {
    @Override
    public void propose(int a, PlanEditor editor) {
        int b = editor.nearbyPartner(a);
        if (a == b) {
            return;
        }
        WorkingPlan plan = editor.plan;
        int period = editor.network.period().seconds();
        int apart = Math.floorMod(plan.run(b).arrival() - plan.run(a).arrival() + period / 2, period) - period / 2;
        int laterA = plan.next(a);
        int laterB = plan.next(b);
        long clockA = untilNextArrival(plan, a);
        long clockB = (long) apart + untilNextArrival(plan, b);
        for (int step = 0; step < 2 * Tuning.LONGEST_STRETCH; step++) {
            if (laterA == a || laterA == b || laterB == a || laterB == b) {
                return;
            }
            if (!editor.region.isOpen(laterA) || !editor.region.isOpen(laterB)) {
                return;
            }
            long leavesA = clockA + plan.transfer(laterA).seconds();
            long leavesB = clockB + plan.transfer(laterB).seconds();
            boolean meet = plan.run(laterA).to() == plan.run(laterB).to() && clockA < leavesB && clockB < leavesA;
            if (meet && laterA != laterB && !editor.chance(Tuning.OFTEN)) {
                editor.exchange(a, b);
                editor.exchange(laterA, laterB);
                return;
            }
            if (leavesA <= leavesB) {
                clockA += untilNextArrival(plan, laterA);
                laterA = plan.next(laterA);
            } else {
                clockB += untilNextArrival(plan, laterB);
                laterB = plan.next(laterB);
            }
        }
    }

    private static int untilNextArrival(WorkingPlan plan, int run) {
        Transfer transfer = plan.transfer(run);
        return transfer.seconds() + transfer.next().arrival() - transfer.next().departure();
    }
}
