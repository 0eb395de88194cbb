package org.jiaolu.edit;

import java.util.List;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/**
 * Two units that arrive at one station exchange all that follows, inspections included. Each leaves at the first
 * departure after its arrival, so a turn that is too short is a broken rule; a whole day's wait that the plan already
 * has goes with the leg that is waited for. Made twice, a swap restores the plan.
 *
 * @param bothUnits where both trains are coupled, whether their other two units swap as well
 * @param dropsWaits whether such a day's wait is dropped where the new connection does not need it; a swap that does
 *     this is not undone by a second one
 */
public record Swap(LegRef first, LegRef second, boolean bothUnits, boolean dropsWaits) implements Edit {

    public Swap(LegRef first, LegRef second) {
        this(first, second, false, false);
    }

    /**
     * The swap of two trains as a planner names them. Two coupled trains swap both units; otherwise a coupled train
     * means the unit that {@link SwapChoice} picks. {@code G1#1} or {@code G1#2} names one unit,
     * in the plan's order.
     *
     * @throws org.jiaolu.text.BadInputException with every name that is not one train of the plan
     */
    public static Swap of(Scenario scenario, Plan plan, String firstTrain, String secondTrain) {
        return new SwapChoice(scenario, firstTrain, secondTrain).of(plan);
    }

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        Leg one = first.in(plan);
        Leg other = second.in(plan);
        if (first.equals(second)) {
            throw Refusals.of(
                    Text.of("{0} cannot be swapped with itself.", "{0} 不能与自身交换。", first.name(plan)),
                    Text.of("Name two trains that arrive at one station.", "请指定终到同一车站的两个车次。"));
        }
        if (!one.to().equals(other.to())) {
            throw Refusals.of(
                    Text.of(
                            "{0} arrives at {1} and {2} at {3}.",
                            "{0} 终到 {1}，而 {2} 终到 {3}。", first.name(plan), one.to(), second.name(plan), other.to()),
                    Text.of("Name two trains that arrive at one station.", "请指定终到同一车站的两个车次。"));
        }
        EditedPlan editedPlan = new EditedPlan(plan);
        SwapSteps swapper = new SwapSteps(scenario, editedPlan, dropsWaits);
        swapper.swap(editedPlan.node(first), editedPlan.node(second));
        if (bothUnits) {
            List<LegRef> mates = List.of(mate(plan, first), mate(plan, second));
            if (!mates.contains(first) && !mates.contains(second)) {
                swapper.swap(editedPlan.node(mates.get(0)), editedPlan.node(mates.get(1)));
            }
        }
        return editedPlan.toPlan();
    }

    /** The other unit of a coupled train; the same unit where there is none. */
    private static LegRef mate(Plan plan, LegRef unit) {
        Train train = unit.in(plan).train();
        List<LegRef> units = train == null ? List.of() : LegRef.of(plan, train);
        return units.stream().filter(other -> !other.equals(unit)).findFirst().orElse(unit);
    }

    @Override
    public Text describe(Plan plan) {
        return Text.of(
                "Swap what follows {0} and {1} at {2}{3}{4}",
                "在 {2} 交换 {0} 与 {1} 的后续车次{3}{4}",
                first.name(plan),
                second.name(plan),
                first.in(plan).to(),
                bothUnits ? Text.of(", both units", "（重联两组）") : Text.EMPTY,
                dropsWaits ? Text.of(", without the day's wait", "，不再多停一天") : Text.EMPTY);
    }
}
