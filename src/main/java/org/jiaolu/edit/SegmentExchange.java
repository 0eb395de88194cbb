package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/** Two whole segments of one weekday, each named by one of its legs, change places. Days, depots and {@code next} stay. */
public record SegmentExchange(LegRef first, LegRef second) implements Edit {

    @Override
    public Plan apply(Scenario scenario, Plan plan) {
        if (first.rotation().equals(second.rotation())
                && first.in(plan).day() == second.in(plan).day()) {
            throw Refusals.of(
                    Text.of("Both trains are in the same segment.", "两个车次属于同一个交路段。"),
                    Text.of("Choose two segments.", "请选择两个不同的交路段。"));
        }
        PlanPeriod period = scenario.period();
        if (first.day(period, plan) != second.day(period, plan)) {
            throw Refusals.of(
                    Text.of(
                            "The segments of {0} and {1} are on different weekdays.",
                            "{0} 与 {1} 所在的交路段不在同一天。", first.name(period, plan), second.name(period, plan)),
                    Text.of("Choose two segments of one weekday.", "请选择同一天的两个交路段。"));
        }
        List<Leg> one = segment(plan, first);
        List<Leg> other = segment(plan, second);
        List<Rotation> rotations = new ArrayList<>(plan.rotations());
        rotations.replaceAll(rotation -> with(with(rotation, first, one, other), second, other, one));
        Set<String> changed = new HashSet<>(List.of(first.rotation(), second.rotation()));
        Set<String> touched = rotations.stream()
                .filter(rotation -> changed.contains(rotation.id()) || changed.contains(rotation.next()))
                .map(Rotation::id)
                .collect(Collectors.toSet());
        return KeptNights.after(scenario, plan, new Plan(rotations), touched);
    }

    private static List<Leg> segment(Plan plan, LegRef ref) {
        int day = ref.in(plan).day();
        return plan.rotation(ref.rotation()).legs().stream()
                .filter(leg -> leg.day() == day)
                .toList();
    }

    private static Rotation with(Rotation old, LegRef where, List<Leg> leaving, List<Leg> coming) {
        if (!old.id().equals(where.rotation())) {
            return old;
        }
        int day = leaving.get(0).day();
        List<Leg> legs = new ArrayList<>(old.legs());
        int at = legs.indexOf(leaving.get(0));
        legs.removeAll(leaving);
        legs.addAll(at, coming.stream().map(leg -> leg.onDay(day)).toList());
        return old.withLegs(legs);
    }

    @Override
    public Text describe(Scenario scenario, Plan plan) {
        return Text.of(
                "Exchange day {1} of {0} with day {3} of {2}",
                "对调 {0} 第 {1} 天与 {2} 第 {3} 天的交路段",
                first.rotation(),
                first.in(plan).day(),
                second.rotation(),
                second.in(plan).day());
    }
}
