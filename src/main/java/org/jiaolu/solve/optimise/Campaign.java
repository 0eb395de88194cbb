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
    private static final int MENDING_SWEEPS = 60;
    private static final int MENDING_TRIES = 4;

    private final List<Part> parts;
    private final Prices prices;
    private final Regions regions;
    private final Sweeper sweeper;
    private final Clock clock;
    private final SplittableRandom random;
    private final Consumer<Draft> report;
    private Draft draft;

    /** {@code report} is shown each draft that may be the best so far. */
    Campaign(Draft first, List<Part> parts, Prices prices, Crew crew, Clock clock, long seed, Consumer<Draft> report) {
        this.parts = parts;
        this.prices = prices;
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

    /**
     * Looks for a compliant plan at the bound's cost, and pays to mend the faults that remain. On the way it mends a
     * copy now and then, so that a search that is stopped has a compliant plan to show.
     */
    void settle() {
        for (int round = 1; step(Pass.SETTLE, SETTLING_ENDS, false); round++) {
            clock.advance(0.3 * progress(Goal.FAULTS_AT_LEAST_COST));
            if (round >= 4 && Integer.bitCount(round) == 1) {
                report.accept(mended());
            }
        }
        draft = mended();
        report.accept(draft);
    }

    private Draft mended() {
        Draft mended = draft;
        for (int i = 0; i < MENDING_TRIES && mended.ledger.faults() > 0 && !clock.past(1); i++) {
            List<Job> jobs = new ArrayList<>();
            for (Part part : parts) {
                if (part.standing(mended).faults() > 0) {
                    addJobs(mended, part.runs(), faulty(mended), MENDING_SWEEPS << i, jobs);
                }
            }
            mended = sweeper.round(mended, Pass.MEND, jobs, () -> clock.past(1));
            if (Tune.LOG) Lab.log("MEND " + jobs.size(), mended);
        }
        return mended;
    }

    /** Works on cost and on inspections by turns, so that each has had some effort whenever the search ends. */
    void economise() {
        boolean busy = true;
        for (int round = 0; busy; round++) {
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
        if (Tune.LOG)
            Lab.log(pass + " " + jobs.size() + "x" + active.get(0).effort(goal).sweeps(), draft);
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
                    case FAULTS_AT_LEAST_COST -> faulty(draft);
                    case COST -> faulty(draft).or(run -> prices.overpays(run, draft.transfers[run]));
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
                addJobs(draft, runs.toArray(), needsWork, part.effort(goal).sweeps(), jobs);
            }
        }
        return jobs;
    }

    private void addJobs(Draft of, int[] runs, IntPredicate needsWork, int sweeps, List<Job> jobs) {
        List<int[]> cut = regions.cut(of, runs, needsWork, random);
        for (int[] region : cut.isEmpty() ? regions.cut(of, runs, run -> true, random) : cut) {
            jobs.add(new Job(region, sweeps));
        }
    }

    private static IntPredicate faulty(Draft of) {
        return of::faulty;
    }
}
