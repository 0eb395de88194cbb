package org.jiaolu.solve.optimise.state;

import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * A plan under construction: each run's transfer to the next, the rotations that result, and their totals. It may break
 * rules. Only a {@link Trial} changes it.
 */
public final class WorkingPlan {
    private final SearchModel model;
    final Decisions decisions;
    final RunningTotals totals;
    final int[] previous;
    final Transfer[] transfers;
    private final RotationSummary[] rotations;

    /** Every circuit of the decisions must end a rotation somewhere. */
    public WorkingPlan(SearchModel model, Decisions decided) {
        this.model = model;
        decisions = decided.copy();
        totals = new RunningTotals(model);
        int runs = model.network().runCount();
        previous = new int[runs];
        transfers = new Transfer[runs];
        rotations = new RotationSummary[runs];
        for (int run = 0; run < runs; run++) {
            previous[decisions.next(run)] = run;
            transfers[run] = model.transferAfter(run, decisions);
            totals.enter(run(run), transfers[run], 1);
        }
        for (Transfer transfer : transfers) {
            if (transfer.endsRotation()) {
                RotationSummary rotation = model.walker().walk(transfer, transfers, decisions);
                totals.enter(rotation, 1);
                install(rotation);
            }
        }
    }

    private WorkingPlan(WorkingPlan other) {
        model = other.model;
        decisions = other.decisions.copy();
        totals = new RunningTotals(other.totals);
        previous = other.previous.clone();
        transfers = other.transfers.clone();
        rotations = other.rotations.clone();
    }

    public WorkingPlan copy() {
        return new WorkingPlan(this);
    }

    /** A copy with other decisions for some runs, which must lead to the same runs as before, in some order. */
    public WorkingPlan with(Decisions other, int[] runs) {
        WorkingPlan changed = copy();
        Trial trial = new Trial(changed);
        for (int run : runs) {
            if (other.next(run) != next(run)
                    || !other.stay(run).equals(stay(run))
                    || other.allowed(run) != allowed(run)) {
                trial.connect(run, other.next(run), other.stay(run));
                trial.allow(run, other.allowed(run));
            }
        }
        trial.route();
        trial.walk();
        trial.commit();
        return changed;
    }

    void install(RotationSummary rotation) {
        int run = rotation.first();
        for (int i = 0; i < rotation.runs(); i++) {
            rotations[run] = rotation;
            run = next(run);
        }
    }

    public SearchModel model() {
        return model;
    }

    public IndexedScenario network() {
        return model.network();
    }

    public Run run(int id) {
        return model.network().run(id);
    }

    public int runCount() {
        return previous.length;
    }

    /** A copy. */
    public Decisions decisions() {
        return decisions.copy();
    }

    public int next(int run) {
        return decisions.next(run);
    }

    public int previous(int run) {
        return previous[run];
    }

    public StayChoice stay(int run) {
        return decisions.stay(run);
    }

    public long allowed(int run) {
        return decisions.allowed(run);
    }

    public Transfer transfer(int run) {
        return transfers[run];
    }

    public RotationSummary rotation(int run) {
        return rotations[run];
    }

    public boolean startsRotation(int run) {
        return rotations[run].first() == run;
    }

    /** The id of the rotation's last run. */
    public int last(RotationSummary rotation) {
        int run = rotation.first();
        for (int i = 1; i < rotation.runs(); i++) {
            run = next(run);
        }
        return run;
    }

    /** Whether a run's rotation or transfer breaks a rule. */
    public boolean faulty(int run) {
        return rotations[run].faults() > 0 || transfers[run].faults() > 0;
    }

    /** Whether a run is inspected at a depot that has too little room on that night. */
    public boolean overfillsDepot(int run) {
        Transfer transfer = transfers[run];
        int slot = transfer.stay().inspects()
                ? model.capacities().depotSlot(transfer.stay().depot(), run(run).day() + transfer.inspectionDelay())
                : Capacities.UNLIMITED;
        return slot != Capacities.UNLIMITED && totals.occupancy().spare(slot) < 0;
    }

    /** Whether the run's train is followed by different trains over a week. */
    public boolean irregular(int run) {
        return totals.connections().varies(run(run), transfers[run].next());
    }

    public RunningTotals totals() {
        return totals;
    }

    public SearchScore score() {
        Range range = Range.EMPTY;
        for (RotationSummary rotation : rotations) {
            range = range.with(rotation.daily());
        }
        return SearchScore.of(totals, range.width());
    }

    /** The totals of some whole rotations alone. */
    public RunningTotals totalsOf(int[] runs) {
        RunningTotals part = new RunningTotals(model);
        for (int run : runs) {
            part.enter(run(run), transfers[run], 1);
            if (startsRotation(run)) {
                part.enter(rotations[run], 1);
            }
        }
        return part;
    }
}
