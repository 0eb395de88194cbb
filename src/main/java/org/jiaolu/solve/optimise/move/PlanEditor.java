package org.jiaolu.solve.optimise.move;

import static org.jiaolu.solve.indexed.IndexedScenario.NO_RUN;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.StayChoice;
import org.jiaolu.solve.optimise.state.Trial;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * The steps of which moves are made, stated on a trial. In a week a move may be made on all weekdays: each step is then
 * repeated on every other day on which the same trains follow each other, so that a regular plan stays regular.
 */
final class PlanEditor {
    /** Where the inspection, route and type of two stays go when the units exchange what follows. */
    private enum Stays {
        WITH_ARRIVALS,
        WITH_DEPARTURES,
        BOTH_AS_FIRST,
        BOTH_AS_SECOND
    }

    final WorkingPlan plan;
    final IndexedScenario network;
    final Region region;
    final SplittableRandom random;
    final StaySampler stays;
    private final Trial trial;
    private final boolean everyStayHasType;
    private int days = 1;
    private int daysChanged = 1;

    PlanEditor(WorkingPlan plan, Region region, Trial trial, SplittableRandom random) {
        this.plan = plan;
        this.region = region;
        this.trial = trial;
        this.random = random;
        network = plan.network();
        stays = new StaySampler(plan, random);
        everyStayHasType = !network.plansMaintenance() || network.turns().dependOnType();
    }

    void begin(boolean onAllWeekdays) {
        days = onAllWeekdays ? network.period().days() : 1;
        daysChanged = 1;
    }

    int daysChanged() {
        return daysChanged;
    }

    Run run(int id) {
        return network.run(id);
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    /** Whether the type of the stay after this run bears on the plan. */
    boolean typeCounts(int run) {
        return plan.transfer(run).endsRotation() || network.turns().dependOnType();
    }

    /** Gives the stay after a run other choices, if the run is open. */
    void restate(int run, StayChoice stay) {
        if (!region.isOpen(run)) {
            return;
        }
        int made = 1;
        for (int shift = 1; shift < days; shift++) {
            int like = likeRun(run, shift);
            if (like != NO_RUN && plan.stay(like).depot() == plan.stay(run).depot()) {
                trial.connect(like, plan.next(like), stay);
                made++;
            }
        }
        trial.connect(run, plan.next(run), stay);
        daysChanged = Math.max(daysChanged, made);
    }

    /** Gives the runs of a coupled train a type each, if all are in the region. */
    void compose(Run lead, List<IndexedType> types) {
        for (int shift = 0; shift < days; shift++) {
            int first = network.shifted(lead, shift);
            if (first != NO_RUN
                    && network.compositions(run(first)).equals(network.compositions(lead))
                    && IntStream.range(first, first + types.size()).allMatch(region::has)) {
                IntStream.range(0, types.size())
                        .forEach(unit ->
                                trial.allow(first + unit, types.get(unit).bit()));
            }
        }
    }

    /** Two units exchange what follows. The other units of two coupled trains may do so too, and stay together. */
    void swap(int a, int b) {
        if (a == b || b == NO_RUN) {
            return;
        }
        exchange(a, b);
        Run one = run(a);
        Run other = run(b);
        if (one.coupled() && other.coupled() && one.lead() != other.lead() && random.nextBoolean()) {
            for (int step = 1; step < Math.min(one.units(), other.units()); step++) {
                int besideA = one.lead() + (a - one.lead() + step) % one.units();
                int besideB = other.lead() + (b - other.lead() + step) % other.units();
                if (region.isOpen(besideA) && region.isOpen(besideB)) {
                    exchange(besideA, besideB);
                }
            }
        }
    }

    /** Just these two open runs exchange what follows. */
    void exchange(int a, int b) {
        Stays choice = drawStays();
        int made = 1;
        for (int shift = 1; shift < days && run(a).trainId() != run(b).trainId(); shift++) {
            int likeA = likeRun(a, shift);
            int likeB = likeRun(b, shift);
            if (likeA != NO_RUN && likeB != NO_RUN) {
                exchange(likeA, likeB, choice);
                made++;
            }
        }
        exchange(a, b, choice);
        daysChanged = Math.max(daysChanged, made);
    }

    /** An inspection stays with the arrival or goes with the departure, and now and then one is dropped or added. */
    private Stays drawStays() {
        if (chance(Tuning.SELDOM)) {
            return random.nextBoolean() ? Stays.BOTH_AS_FIRST : Stays.BOTH_AS_SECOND;
        }
        return random.nextBoolean() ? Stays.WITH_ARRIVALS : Stays.WITH_DEPARTURES;
    }

    private void exchange(int a, int b, Stays choice) {
        StayChoice ofA = typed(a);
        StayChoice ofB = typed(b);
        Stays taken = ofA.inspects() || ofB.inspects() || everyStayHasType ? choice : Stays.WITH_ARRIVALS;
        int nextOfA = plan.next(a);
        trial.connect(a, plan.next(b), taken == Stays.WITH_ARRIVALS || taken == Stays.BOTH_AS_FIRST ? ofA : ofB);
        trial.connect(b, nextOfA, taken == Stays.WITH_ARRIVALS || taken == Stays.BOTH_AS_SECOND ? ofB : ofA);
    }

    /** Without depots any stay may come to end a rotation, so it must carry its unit's type. So must one that it times. */
    StayChoice typed(int run) {
        StayChoice stay = plan.stay(run);
        return everyStayHasType && !plan.transfer(run).endsRotation()
                ? stay.withType(plan.rotation(run).type())
                : stay;
    }

    /** The open run of the same train so many days later, if the same train follows it as many days later. */
    private int likeRun(int id, int shift) {
        int like = network.shifted(run(id), shift);
        if (like == NO_RUN || !region.isOpen(like)) {
            return NO_RUN;
        }
        Run next = run(plan.next(id));
        return run(plan.next(like)).lead() == network.leadRun(next.trainId(), next.day() + shift) ? like : NO_RUN;
    }

    /** An open run that arrives where an open run does. */
    int nearbyPartner(int run) {
        return region.fellowArrival(run, random);
    }

    /** A run with which a swap makes, moves or removes empty runs; {@code NO_RUN} if none is found. */
    int distantPartner(int id) {
        Run run = run(id);
        Run next = run(plan.next(id));
        if (network.hasEmptyRuns() && chance(Tuning.OFTEN)) {
            return region.arrivalAt(stays.stationNear(run.to()), run, random);
        }
        if (chance(Tuning.OFTEN)) {
            int other = region.openRuns()[random.nextInt(region.openRuns().length)];
            return run(other).cluster() == run.cluster() ? other : NO_RUN;
        }
        return random.nextBoolean()
                ? plan.previous(region.fellowDeparture(next.id(), random))
                : region.arrivalAt(next.from(), run, random);
    }
}
