package org.jiaolu.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Segment;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What one unit does from Monday to Sunday. The fleet works all these weeks side by side, and on Monday each unit goes
 * on to the next.
 *
 * @param number counted from 1
 * @param next the number of the week that the same unit works afterwards
 * @param days seven, from Monday
 * @param rotations those that it works, or where it stands all week, the one that it worked last
 */
public record UnitWeek(int number, int next, @Nullable String type, List<Day> days, List<Rotation> rotations) {
    /** One day of a rotation. */
    public record Part(Rotation rotation, Segment segment) {
        /** {@code P3}, or {@code P3 day 2} where the pattern has several. */
        public Text name(RotationPatterns patterns) {
            String name = patterns.containing(rotation).name();
            return rotation.last().day() == 1
                    ? Text.verbatim(name)
                    : Text.of("{0} day {1}", "{0} 第 {1} 天", name, segment.day());
        }
    }

    /**
     * @param parts none where the unit stands
     * @param endsAt the station where its last run so far has ended
     * @param inspectedAt the depots that inspect it on this day's night
     */
    public record Day(List<Part> parts, String endsAt, List<String> inspectedAt) {
        /** What is said of a day without parts. */
        public Text standing() {
            return Text.of("stands at {0}", "在{0}停留", endsAt);
        }
    }

    /** One for each unit of a week's plan. */
    public static List<UnitWeek> of(Assessment assessment) {
        Plan plan = assessment.plan();
        List<UnitWeek> weeks = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Rotation first : plan.rotations()) {
            List<Rotation> circuit = new ArrayList<>();
            for (Rotation rotation = first; seen.add(rotation.id()); rotation = plan.next(rotation)) {
                circuit.add(rotation);
            }
            if (!circuit.isEmpty()) {
                addWeeks(assessment, circuit, weeks);
            }
        }
        return weeks;
    }

    private static void addWeeks(Assessment assessment, List<Rotation> circuit, List<UnitWeek> weeks) {
        Plan plan = assessment.plan();
        Rotation first = circuit.get(0);
        int length = Math.max(
                PlanPeriod.WEEK_DAYS,
                circuit.stream()
                        .mapToInt(rotation -> daysToNext(plan, rotation))
                        .sum());
        Map<Integer, List<Part>> parts = new HashMap<>();
        Map<Integer, List<String>> inspections = new HashMap<>();
        int dayZero = first.firstDay() - 1;
        for (Rotation rotation : circuit) {
            for (Segment segment : rotation.segments()) {
                parts.computeIfAbsent(Math.floorMod(dayZero + segment.day(), length), unused -> new ArrayList<>())
                        .add(new Part(rotation, segment));
            }
            if (rotation.toDepot() != null) {
                int night =
                        DepotStay.after(assessment.scenario(), plan, rotation).night();
                inspections
                        .computeIfAbsent(Math.floorMod(dayZero + night, length), unused -> new ArrayList<>())
                        .add(rotation.toDepot());
            }
            dayZero += daysToNext(plan, rotation);
        }
        parts.values()
                .forEach(day -> day.sort(
                        Comparator.comparingInt(part -> part.segment().first().departure())));
        List<Day> days = new ArrayList<>();
        List<Part> latest = new ArrayList<>();
        Part last = lastOf(Objects.requireNonNull(parts.get(Collections.max(parts.keySet()))));
        for (int day = 0; day < length; day++) {
            List<Part> worked = parts.getOrDefault(day, List.of());
            last = worked.isEmpty() ? last : lastOf(worked);
            latest.add(last);
            days.add(new Day(
                    List.copyOf(worked),
                    last.segment().last().to(),
                    List.copyOf(inspections.getOrDefault(day, List.of()))));
        }
        int before = weeks.size();
        int units = length / PlanPeriod.WEEK_DAYS;
        for (int unit = 0; unit < units; unit++) {
            List<Day> week = days.subList(unit * PlanPeriod.WEEK_DAYS, (unit + 1) * PlanPeriod.WEEK_DAYS);
            List<Rotation> rotations = Stream.concat(
                            week.stream().flatMap(day -> day.parts().stream()),
                            Stream.of(latest.get((unit + 1) * PlanPeriod.WEEK_DAYS - 1)))
                    .map(Part::rotation)
                    .distinct()
                    .toList();
            weeks.add(new UnitWeek(
                    before + unit + 1, before + (unit + 1) % units + 1, first.type(), List.copyOf(week), rotations));
        }
    }

    private static Part lastOf(List<Part> parts) {
        return parts.get(parts.size() - 1);
    }

    /** Where a rotation's days miss the next one's weekday, which breaks a rule, the unit is shown waiting for it. */
    private static int daysToNext(Plan plan, Rotation rotation) {
        return rotation.days()
                + PlanPeriod.WEEK.wrap(plan.next(rotation).firstDay() - rotation.firstDay() - rotation.days());
    }
}
