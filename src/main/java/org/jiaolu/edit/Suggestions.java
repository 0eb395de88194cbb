package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Rejudge;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;
import org.jiaolu.network.Stays;

/**
 * The edits that are possible at one leg of a plan, best first by the order of {@link org.jiaolu.assess.Score}, and
 * those that break a rule after those that do not. One instance serves any number of legs, from any thread.
 */
public final class Suggestions {
    private static final Comparator<Preview> BEST_FIRST = Comparator.<Preview, Boolean>comparing(preview ->
                    preview.difference().violations() >= 0 && !preview.broken().isEmpty())
            .thenComparingInt(preview -> preview.difference().violations())
            .thenComparingLong(preview -> rounded(preview.difference().cost()))
            .thenComparingLong(preview -> rounded(preview.difference().unitKm()))
            .thenComparingInt(preview -> preview.difference().distinctConnections())
            .thenComparingLong(preview -> preview.difference().tightSeconds())
            .thenComparingInt(preview -> preview.difference().inspections())
            .thenComparingLong(preview -> rounded(preview.difference().spread()))
            .thenComparingLong(preview -> rounded(preview.difference().deviation()));

    private final Assessment current;
    private final Scenario scenario;
    private final Plan plan;
    private final PlanPeriod period;
    private final RunUnits units;
    private final Rejudge judge;

    public Suggestions(Assessment current) {
        this.current = current;
        scenario = current.scenario();
        plan = current.plan();
        period = scenario.period();
        units = new RunUnits(scenario, plan);
        judge = new Rejudge(current);
    }

    /** Sums differ in their last bits, which must not decide the order. */
    private static long rounded(double difference) {
        return Math.round(difference * 1e6);
    }

    /**
     * A {@link Swap} with every other unit that arrives at the leg's station on the same day, or that stands there at the
     * same time; {@code first} is the leg. In a week, each is also offered for all the days on which both trains run.
     */
    public List<Preview> swaps(LegRef selected) {
        Leg leg = selected.in(plan);
        int day = selected.day(period, plan);
        List<Edit> swaps = new ArrayList<>();
        for (Rotation rotation : plan.rotations()) {
            for (int i = 0; i < rotation.legs().size(); i++) {
                Leg other = rotation.legs().get(i);
                LegRef ref = new LegRef(rotation.id(), i);
                int otherDay = rotation.periodDay(period, other.day());
                if (other.to().equals(leg.to())
                        && !ref.equals(selected)
                        && (otherDay == day || selected.meets(ref, period, plan))) {
                    addSwaps(selected, ref, false, swaps);
                    boolean sameRun = otherDay == day && other.onDay(1).equals(leg.onDay(1));
                    if (units.coupled(leg, day) && units.coupled(other, otherDay) && !sameRun) {
                        addSwaps(selected, ref, true, swaps);
                    }
                }
            }
        }
        return ranked(swaps);
    }

    private void addSwaps(LegRef first, LegRef second, boolean bothUnits, List<Edit> swaps) {
        for (boolean everyDay : new boolean[] {true, false}) {
            Swap plain = new Swap(first, second, bothUnits, false, everyDay);
            if (everyDay && (!period.isWeek() || plain.days(units).size() == 1)) {
                continue;
            }
            swaps.add(plain);
            if (Math.max(first.staySeconds(plan), second.staySeconds(plan)) >= period.seconds()) {
                Swap shorter = new Swap(first, second, bothUnits, true, everyDay);
                if (!shorter.apply(units).equals(plain.apply(units))) {
                    swaps.add(shorter);
                }
            }
        }
    }

    /** The days of the period on which a swap of this plan holds. */
    public List<Integer> days(Swap swap) {
        return swap.days(units);
    }

    /** A {@link SegmentExchange} with every other segment of its weekday that begins and ends where the leg's does. */
    public List<Preview> segmentExchanges(LegRef selected) {
        int day = selected.in(plan).day();
        Segment own = plan.rotation(selected.rotation()).segments().stream()
                .filter(segment -> segment.day() == day)
                .findFirst()
                .orElseThrow();
        List<Edit> exchanges = new ArrayList<>();
        for (Rotation rotation : plan.rotations()) {
            for (Segment segment : rotation.segments()) {
                boolean itself = rotation.id().equals(selected.rotation()) && segment.day() == day;
                if (!itself
                        && rotation.periodDay(period, segment.day()) == selected.day(period, plan)
                        && segment.first().from().equals(own.first().from())
                        && segment.last().to().equals(own.last().to())) {
                    LegRef ref = new LegRef(rotation.id(), rotation.legs().indexOf(segment.first()));
                    exchanges.add(new SegmentExchange(selected, ref));
                }
            }
        }
        return ranked(exchanges);
    }

    /**
     * What can be done about inspections after the leg: to add one or move a neighbouring one here, at each depot with
     * access; or, where there is one, to remove it, change its depot or move it to any other stay at a depot.
     */
    public List<Preview> inspections(LegRef selected) {
        selected.in(plan);
        Rotation rotation = plan.rotation(selected.rotation());
        List<Edit> edits = new ArrayList<>();
        if (selected.index() < rotation.legs().size() - 1) {
            String previous = plan.rotations().stream()
                    .filter(other -> other.next().equals(rotation.id()))
                    .findFirst()
                    .orElseThrow()
                    .id();
            for (String depot : depotsAfter(selected)) {
                edits.add(new AddInspection(selected, depot));
                edits.add(new MoveInspection(rotation.id(), selected, depot));
                edits.add(new MoveInspection(previous, selected, depot));
            }
        } else if (scenario.plansMaintenance()) {
            if (!rotation.next().equals(rotation.id())) {
                edits.add(new RemoveInspection(rotation.id()));
            }
            depotsAfter(selected).stream()
                    .filter(depot -> !depot.equals(rotation.toDepot()))
                    .forEach(depot -> edits.add(new AddInspection(selected, depot)));
            addMoves(rotation, rotation, edits);
            addMoves(rotation, plan.next(rotation), edits);
        }
        return ranked(edits.stream().distinct().toList());
    }

    private void addMoves(Rotation ended, Rotation into, List<Edit> edits) {
        for (int i = 0; i < into.legs().size() - 1; i++) {
            LegRef stay = new LegRef(into.id(), i);
            depotsAfter(stay).forEach(depot -> edits.add(new MoveInspection(ended.id(), stay, depot)));
        }
    }

    private List<String> depotsAfter(LegRef ref) {
        Leg in = ref.in(plan);
        Leg out = ref.following(plan);
        return scenario.depots().stream()
                .filter(depot -> Stays.reaches(depot, in, out))
                .map(Depot::name)
                .toList();
    }

    private List<Preview> ranked(List<Edit> edits) {
        return edits.parallelStream().map(this::preview).sorted(BEST_FIRST).toList();
    }

    /** What any edit would do, from the rotations that it touches. */
    public Preview preview(Edit edit) {
        if (edit instanceof SetLink) {
            return Preview.of(Change.of(current, edit));
        }
        Rejudge.Verdict verdict =
                judge.assess(edit instanceof Swap swap ? swap.apply(units) : edit.apply(scenario, plan));
        return new Preview(
                edit,
                verdict.score().minus(current.score()),
                verdict.figures().units() - current.figures().units(),
                verdict.figures(),
                verdict.broken(),
                verdict.mended(),
                verdict.removed(),
                verdict.added());
    }
}
