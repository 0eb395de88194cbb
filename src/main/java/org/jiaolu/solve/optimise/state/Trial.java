package org.jiaolu.solve.optimise.state;

import org.jiaolu.solve.indexed.Run;

/**
 * One change to a working plan, tried in three steps of rising cost so that most bad changes are dropped early: state it,
 * {@link #route()} its transfers, {@link #walk()} its rotations. Then {@link #commit()} or {@link #undo()} it. The work
 * is proportional to the length of the rotations touched.
 */
public final class Trial {
    private final WorkingPlan plan;
    private final RunningTotals totals;

    private final int[] changed;
    private final boolean[] isChanged;
    private final long[] oldAllowed;
    private final Transfer[] oldTransfers;
    private int changes;
    private int routed;

    private final RotationSummary[] oldRotations;
    private final RotationSummary[] newRotations;
    private final boolean[] startsOld;
    private final boolean[] startsNew;
    private int oldCount;
    private int newCount;
    private double replacedSeverity;
    private double replacedSurchargeKm;
    private boolean whole;

    public Trial(WorkingPlan plan) {
        this.plan = plan;
        totals = plan.totals;
        int runs = plan.runCount();
        changed = new int[runs];
        isChanged = new boolean[runs];
        oldAllowed = new long[runs];
        oldTransfers = new Transfer[runs];
        oldRotations = new RotationSummary[runs];
        newRotations = new RotationSummary[runs];
        startsOld = new boolean[runs];
        startsNew = new boolean[runs];
    }

    /** Over a whole trial, the runs given as {@code next} must be the old ones in some order. */
    public void connect(int run, int next, StayChoice stay) {
        note(run);
        plan.decisions.connect(run, next, stay);
    }

    public void allow(int run, long types) {
        note(run);
        plan.decisions.allow(run, types);
    }

    public int changes() {
        return changes;
    }

    public int changed(int index) {
        return changed[index];
    }

    private void note(int run) {
        if (!isChanged[run]) {
            isChanged[run] = true;
            changed[changes] = run;
            oldAllowed[changes] = plan.allowed(run);
            oldTransfers[changes] = plan.transfers[run];
            changes++;
        }
    }

    /** Enters the new transfers in the totals. */
    public void route() {
        if (plan.model().unitsInteract()) {
            noteCoupledUnits();
        }
        for (; routed < changes; routed++) {
            int run = changed[routed];
            Transfer transfer = plan.model().transferAfter(run, plan.decisions);
            totals.enter(plan.run(run), oldTransfers[routed], -1);
            totals.enter(plan.run(run), transfer, 1);
            plan.transfers[run] = transfer;
            plan.previous[plan.next(run)] = run;
            replace(plan.rotation(run));
            replace(plan.rotation(oldTransfers[routed].next().id()));
        }
    }

    private void noteCoupledUnits() {
        for (int i = changes - 1; i >= 0; i--) {
            Run run = plan.run(changed[i]);
            for (int unit = run.lead(); unit < run.endOfFormation(); unit++) {
                if (!isChanged[unit]
                        && plan.model().transferAfter(unit, plan.decisions).faults() != plan.transfers[unit].faults()) {
                    note(unit);
                }
            }
        }
    }

    private void replace(RotationSummary rotation) {
        if (!startsOld[rotation.first()]) {
            startsOld[rotation.first()] = true;
            oldRotations[oldCount] = rotation;
            oldCount++;
            replacedSeverity += rotation.severity();
            replacedSurchargeKm += rotation.surchargeKm();
        }
    }

    /** After routing: that of the rotations which the walk will replace, and so the most that it can remove. */
    public double replacedSeverity() {
        return replacedSeverity;
    }

    public double replacedSurchargeKm() {
        return replacedSurchargeKm;
    }

    /** Enters the new rotations in the totals, if the change {@linkplain #isWhole is whole}. */
    public void walk() {
        int unplaced = 0;
        for (int i = 0; i < oldCount; i++) {
            unplaced += oldRotations[i].runs();
            walkAfter(plan.transfers[plan.previous[oldRotations[i].first()]]);
        }
        for (int i = 0; i < changes; i++) {
            walkAfter(plan.transfers[changed[i]]);
        }
        for (int i = 0; i < newCount; i++) {
            unplaced -= newRotations[i].runs();
        }
        whole = unplaced == 0;
        if (whole) {
            enterRotations(1);
        }
    }

    /** After the walk: false if some runs are left in a circuit that no rotation ends in. It must then be undone. */
    public boolean isWhole() {
        return whole;
    }

    private void walkAfter(Transfer opening) {
        if (opening.endsRotation() && !startsNew[opening.next().id()]) {
            startsNew[opening.next().id()] = true;
            newRotations[newCount] = plan.model().walker().walk(opening, plan.transfers, plan.decisions);
            newCount++;
        }
    }

    private void enterRotations(int sign) {
        for (int i = 0; i < oldCount; i++) {
            totals.enter(oldRotations[i], -sign);
        }
        for (int i = 0; i < newCount; i++) {
            totals.enter(newRotations[i], sign);
        }
    }

    /** What becomes of {@code before}, the range of {@code outside} and of the rotations that start among {@code runs}. */
    public Range rangeAfter(Range before, Range outside, int[] runs) {
        boolean narrows = false;
        for (int i = 0; i < oldCount; i++) {
            narrows |= before.endsAt(oldRotations[i].daily()) && !outside.endsAt(oldRotations[i].daily());
        }
        Range range = before;
        if (narrows) {
            range = outside;
            for (int run : runs) {
                if (plan.startsRotation(run) && !startsOld[run]) {
                    range = range.with(plan.rotation(run).daily());
                }
            }
        }
        for (int i = 0; i < newCount; i++) {
            range = range.with(newRotations[i].daily());
        }
        return range;
    }

    public void commit() {
        if (!whole) {
            throw new IllegalStateException("A circuit ends no rotation");
        }
        for (int i = 0; i < newCount; i++) {
            plan.install(newRotations[i]);
        }
        clear();
    }

    public void undo() {
        if (whole) {
            enterRotations(-1);
        }
        for (int i = 0; i < changes; i++) {
            int run = changed[i];
            Transfer old = oldTransfers[i];
            if (i < routed) {
                totals.enter(plan.run(run), plan.transfers[run], -1);
                totals.enter(plan.run(run), old, 1);
                plan.transfers[run] = old;
                plan.previous[old.next().id()] = run;
            }
            plan.decisions.connect(run, old.next().id(), old.stay());
            plan.decisions.allow(run, oldAllowed[i]);
        }
        clear();
    }

    private void clear() {
        for (int i = 0; i < changes; i++) {
            isChanged[changed[i]] = false;
        }
        for (int i = 0; i < oldCount; i++) {
            startsOld[oldRotations[i].first()] = false;
        }
        for (int i = 0; i < newCount; i++) {
            startsNew[newRotations[i].first()] = false;
        }
        changes = 0;
        routed = 0;
        oldCount = 0;
        newCount = 0;
        replacedSeverity = 0;
        replacedSurchargeKm = 0;
        whole = false;
    }
}
