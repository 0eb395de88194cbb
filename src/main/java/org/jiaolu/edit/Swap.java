package org.jiaolu.edit;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.assess.Legs;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;
import org.jspecify.annotations.Nullable;

/**
 * Two units that arrive at one station exchange all that follows, inspections included. Each leaves at the first
 * departure after its arrival, so a turn that is too short is a broken rule; a whole period's wait that the plan already
 * has goes with the leg that is waited for. Made twice, a swap restores the plan.
 *
 * @param bothUnits where both trains are coupled, whether their other units swap as well, as many as both have
 * @param dropsWaits whether such a wait is dropped where the new connection does not need it; a swap that does this is
 *     not undone by a second one
 * @param everyDay in a week, whether the two trains also swap on each other day on which both run. They are then as
 *     many days apart as these two legs are.
 */
public record Swap(LegRef first, LegRef second, boolean bothUnits, boolean dropsWaits, boolean everyDay)
        implements Edit {
    private static final Text REMEDY = new Text("Name two trains that arrive at one station.", "请指定终到同一车站的两个车次。");

    public Swap(LegRef first, LegRef second) {
        this(first, second, false, false, false);
    }

    /**
     * The swap of two trains as a planner names them. Two coupled trains swap as many units as both have; otherwise a
     * coupled train means the unit that {@link SwapChoice} picks. {@code G1#2} names one unit, in the plan's order.
     *
     * @param weekday of the first train; null for every day on which both run
     * @throws org.jiaolu.text.BadInputException with every name that is not one train of the plan
     */
    public static Swap of(
            Scenario scenario, Plan plan, String firstTrain, String secondTrain, @Nullable DayOfWeek weekday) {
        return new SwapChoice(new SwapNames(scenario, firstTrain, secondTrain, weekday)).of(plan);
    }

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        return apply(new RunUnits(scenario, plan));
    }

    Plan apply(RunUnits units) {
        Plan plan = units.plan();
        Leg one = first.in(plan);
        Leg other = second.in(plan);
        if (first.equals(second)) {
            throw Refusals.of(Text.of("{0} cannot be swapped with itself.", "{0} 不能与自身交换。", Legs.name(one)), REMEDY);
        }
        requireOneStation(one, other);
        EditedPlan editedPlan = new EditedPlan(units.scenario(), plan);
        new SwapSteps(units, editedPlan, dropsWaits)
                .swap(pairs(units).stream()
                        .map(pair -> List.of(editedPlan.node(pair.first()), editedPlan.node(pair.second())))
                        .toList());
        return editedPlan.toPlan();
    }

    static void requireOneStation(Leg one, Leg other) {
        if (!one.to().equals(other.to())) {
            throw Refusals.of(
                    Text.of(
                            "{0} arrives at {1} and {2} at {3}.",
                            "{0} 终到 {1}，而 {2} 终到 {3}。", Legs.name(one), one.to(), Legs.name(other), other.to()),
                    REMEDY);
        }
    }

    /** The days of the period on which the first train swaps. */
    public List<Integer> days(Scenario scenario, Plan plan) {
        return days(new RunUnits(scenario, plan));
    }

    List<Integer> days(RunUnits units) {
        return pairs(units).stream()
                .map(pair -> pair.first().day(units.scenario().period(), units.plan()))
                .distinct()
                .sorted()
                .toList();
    }

    /** The swaps of one unit with one other that this comes to. No unit's leg is in two of them. */
    private List<Swap> pairs(RunUnits units) {
        List<Swap> pairs = new ArrayList<>(List.of(new Swap(first, second)));
        PlanPeriod period = units.scenario().period();
        Set<LegRef> used = new HashSet<>(List.of(first, second));
        for (int later = bothUnits ? 0 : 1; later < (everyDay ? period.days() : 1); later++) {
            List<LegRef> ones = alike(units, first, later);
            List<LegRef> others = alike(units, second, later);
            do {
                ones.removeAll(used);
                others.removeAll(used);
                others.removeAll(ones.stream().limit(1).toList());
                if (ones.isEmpty() || others.isEmpty()) {
                    break;
                }
                pairs.add(new Swap(ones.get(0), others.get(0)));
                used.addAll(List.of(ones.get(0), others.get(0)));
            } while (bothUnits);
        }
        pairs.sort(Comparator.comparingInt(pair -> pair.first().day(period, units.plan())));
        return pairs;
    }

    /** The units of a leg's train so many days later. Where only one swaps, those that go on as this one does come first. */
    private List<LegRef> alike(RunUnits units, LegRef unit, int later) {
        Plan plan = units.plan();
        Train train = unit.in(plan).train();
        if (train == null) {
            return new ArrayList<>();
        }
        List<LegRef> found =
                new ArrayList<>(units.of(train, unit.day(units.scenario().period(), plan) + later));
        Leg next = unit.following(plan).onDay(1);
        found.sort(Comparator.comparing(
                other -> !bothUnits && !other.following(plan).onDay(1).equals(next)));
        return found;
    }

    @Override
    public Text describe(Scenario scenario, Plan plan) {
        PlanPeriod period = scenario.period();
        int apart = period.wrap(second.day(period, plan) - first.day(period, plan));
        List<DayOfWeek> days =
                days(scenario, plan).stream().map(PlanPeriod::weekday).toList();
        boolean pairs = first.in(plan).units() <= 2 && second.in(plan).units() <= 2 && !scenario.choosesFormations();
        Text all = pairs ? Text.of(", both units", "（重联两组）") : Text.of(", as many units as both have", "（两车次共有的各组）");
        return Text.of(
                "Swap what follows {0} and {1} at {2}{3}{4}{5}",
                "{3}在 {2} 交换 {0} 与 {1} 的后续车次{4}{5}",
                Legs.name(first.in(plan)),
                later(Legs.name(second.in(plan)), apart),
                first.in(plan).to(),
                period.isWeek() ? Text.of(" on {0}", "{0}", Weekdays.names(days)) : Text.EMPTY,
                bothUnits ? all : Text.EMPTY,
                dropsWaits ? withoutWait(period) : Text.EMPTY);
    }

    private static Text later(Text train, int days) {
        return switch (days) {
            case 0 -> train;
            case 1 -> Text.of("the next day's {0}", "次日的 {0}", train);
            case PlanPeriod.WEEK_DAYS - 1 -> Text.of("the previous day's {0}", "前一日的 {0}", train);
            default -> Text.of("{0} of {1} days later", "{1} 天后的 {0}", train, days);
        };
    }

    private static Text withoutWait(PlanPeriod period) {
        return period.isWeek()
                ? Text.of(", without the week's wait", "，不再多停一周")
                : Text.of(", without the day's wait", "，不再多停一天");
    }
}
