package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jiaolu.solve.optimise.Sweeper.Job;

/** Decides which pass each part gets next: first a compliant plan at least cost, then inspections, then balance. */
final class Campaign {
    /** The shares of a time limit after which a stage must give way to the next. */
    private static final double SETTLING_ENDS = 0.55;

    private static final double COST_ENDS = 0.8;
    private static final double INSPECTIONS_END = 0.88;
    private static final int MENDING_SWEEPS = 10;
    private static final int MENDING_TRIES = 8;
    static final int MANY_CLASHES = 40;
    private static final int ROUNDS_BEFORE_RECASTING = 5;

    private final List<Part> parts;
    private final Prices prices;
    private final Recasting recasting;
    private final Regions regions;
    private final Sweeper sweeper;
    private final Clock clock;
    private final SplittableRandom random;
    private final Consumer<Draft> report;
    private Draft draft;

    /** {@code report} is shown each draft that may be the best so far. */
    Campaign(
            Draft first,
            List<Part> parts,
            Prices prices,
            Recasting recasting,
            Crew crew,
            Clock clock,
            long seed,
            Consumer<Draft> report) {
        this.parts = parts;
        this.prices = prices;
        this.recasting = recasting;
        this.clock = clock;
        this.report = report;
        draft = first;
        random = new SplittableRandom(seed);
        regions = new Regions(first.network);
        sweeper = new Sweeper(crew, random.split());
    }

    Draft draft() {
        return draft;
    }

    /** Looks for a compliant plan at the bound's cost, and pays to mend the faults that remain. */
    void settle() {
        // Swaps remove a few clashes sooner than OR-Tools loads, and disturb an earlier plan less.
        if (draft.ledger.clashes() < MANY_CLASHES) {
            settleFor(ROUNDS_BEFORE_RECASTING);
        }
        if (draft.ledger.clashes() > 0 && draft.next.length > Schedule.FEW_RUNS && !clock.past(SETTLING_ENDS)) {
            draft = recasting.atLeastCost(draft);
        }
        settleFor(Integer.MAX_VALUE);
        mend();
        report.accept(draft);
    }

    private void settleFor(int rounds) {
        for (int round = 0; round < rounds && step(Pass.SETTLE, SETTLING_ENDS, false); round++) {
            clock.advance(0.3 * progress(Goal.FAULTS_AT_LEAST_COST));
        }
    }

    /** It goes on for a while even when the search is stopped, since a plan that breaks rules is of no use. */
    private void mend() {
        if (draft.ledger.clashes() > 0) {
            draft = recasting.withoutClashes(draft);
        }
        for (int i = 0; i < MENDING_TRIES && draft.ledger.faults() > 0 && !clock.overdue(); i++) {
            draft = ShortCircuits.of(draft);
            List<Job> jobs = new ArrayList<>();
            for (Part part : parts) {
                if (part.standing(draft).faults() > 0) {
                    addJobs(part.runs(), draft::faulty, MENDING_SWEEPS << (i / 2), jobs);
                }
            }
            draft = sweeper.round(draft, Pass.MEND, jobs, clock::overdue);
        }
    }

    /** Works on cost and on inspections by turns, so that each has had some effort whenever the search ends. */
    void economise(int rounds) {
        boolean busy = true;
        for (int round = 0; busy && round < rounds; round++) {
            double deadline = draft.ledger.faults() > 0 ? 1 : COST_ENDS;
            boolean jointly = round % 3 == 2;
            busy = step(round % 2 == 0 ? Pass.TRADE : Pass.RESETTLE, deadline, jointly);
            busy |= step(Pass.THIN_INSPECTIONS, INSPECTIONS_END, jointly);
            report.accept(draft);
            clock.advance(0.3 + 0.25 * (progress(Goal.COST) + progress(Goal.INSPECTIONS)));
        }
    }

    void evenOut() {
        while (draft.ledger.deviation() > 1e-4 && step(Pass.EVEN_OUT, 1, false)) {
            report.accept(draft);
            clock.advance(0.8 + 0.2 * progress(Goal.BALANCE));
        }
    }

    private double progress(Goal goal) {
        double done = 0;
        for (Part part : parts) {
            done += part.runs().length
                    * (part.reached(goal, part.standing(draft))
                            ? 1
                            : part.effort(goal).progress());
        }
        return done / draft.next.length;
    }

    /** One round for every part that may still gain. False if there is none, or no time. */
    private boolean step(Pass pass, double deadline, boolean jointly) {
        Goal goal = pass.goal();
        List<Part> active = parts.stream()
                .filter(part -> !part.effort(goal).spent() && !part.reached(goal, part.standing(draft)))
                .toList();
        if (active.isEmpty() || clock.past(deadline)) {
            return false;
        }
        Draft before = draft;
        List<Job> jobs = jobs(active, goal, jointly);
        draft = sweeper.round(draft, pass, jobs, () -> clock.past(deadline));
        boolean evener = goal == Goal.BALANCE && draft.standing().clearlyEvenerThan(before.standing());
        for (Part part : active) {
            Standing was = part.standing(before);
            Standing is = part.standing(draft);
            part.effort(goal).after(evener || is.compare(was, goal) < 0);
            if (goal == Goal.COST && is.compare(was, goal) < 0) {
                part.effort(Goal.INSPECTIONS).reopen();
            }
        }
        return true;
    }

    /** With {@code jointly}, a part is searched together with one that holds room which it could use. */
    private List<Job> jobs(List<Part> active, Goal goal, boolean jointly) {
        IntPredicate needsWork =
                switch (goal) {
                    case FAULTS_AT_LEAST_COST -> draft::faulty;
                    case COST -> run -> draft.faulty(run) || prices.overpays(run, draft.transfers[run]);
                    case INSPECTIONS, BALANCE -> run -> true;
                };
        List<Job> jobs = new ArrayList<>();
        Set<Part> taken = new HashSet<>();
        Rivals rivals = jointly && parts.size() > 1 ? new Rivals(draft, parts) : null;
        for (Part part : active) {
            if (taken.add(part)) {
                IntStream runs = Arrays.stream(part.runs());
                List<Part> others = rivals == null
                        ? List.of()
                        : rivals.of(part).stream()
                                .filter(p -> !taken.contains(p))
                                .toList();
                if (!others.isEmpty()) {
                    Part rival = others.get(random.nextInt(others.size()));
                    taken.add(rival);
                    runs = IntStream.concat(runs, Arrays.stream(rival.runs()));
                }
                addJobs(runs.toArray(), needsWork, part.effort(goal).sweeps(), jobs);
            }
        }
        return jobs;
    }

    private void addJobs(int[] runs, IntPredicate needsWork, int sweeps, List<Job> jobs) {
        List<int[]> cut = regions.cut(draft, runs, needsWork, random);
        for (int[] region : cut.isEmpty() ? regions.cut(draft, runs, run -> true, random) : cut) {
            jobs.add(new Job(region, sweeps));
        }
    }
}
