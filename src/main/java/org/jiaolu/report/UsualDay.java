package org.jiaolu.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Legs;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * The day of a week's plan that is most like the others, and how they differ from it. Someone who knows this day and
 * the list knows the week.
 *
 * @param days the usual day, and those that are just like it
 * @param differences by their days, and then in order of departure
 */
public record UsualDay(List<Integer> days, List<Difference> differences) {
    public static final Text TITLE = Text.of("What differs from the usual day", "与基准日的差异");
    public static final Text KIND = Text.of("Difference", "差异");
    public static final Text INSTEAD = Text.of("Its unit's next work on these days", "这些天的后续任务");
    public static final Text USUALLY = Text.of("On the usual day", "基准日的后续任务");

    /** How a train differs from the usual day. */
    public enum Kind {
        EXTRA("Runs as well", "加开"),
        MISSING("Does not run", "停运"),
        OTHER_WORK("Worked differently", "接续不同");

        private final Text label;

        Kind(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }

    /**
     * @param days those on which it differs in this way
     * @param usually what its units do next on the usual day; empty for an extra train
     * @param instead what they do next on these days; empty where it does not run
     */
    public record Difference(Kind kind, Train train, List<Integer> days, Text usually, Text instead) {}

    public static UsualDay of(Assessment assessment) {
        Scenario scenario = assessment.scenario();
        Map<TrainRun, List<Text>> onward = onward(assessment);
        Map<Train, List<Text>> weeks = new LinkedHashMap<>();
        scenario.trains().stream()
                .sorted(Comparator.comparingInt(Train::departure))
                .forEach(train -> weeks.put(
                        train,
                        PlanPeriod.WEEK
                                .eachDay()
                                .mapToObj(day -> work(scenario, new TrainRun(train, day), onward))
                                .toList()));
        int usual = PlanPeriod.WEEK
                .eachDay()
                .boxed()
                .min(Comparator.comparingLong(day -> PlanPeriod.WEEK
                        .eachDay()
                        .mapToLong(other -> trainsDiffering(weeks.values(), day, other))
                        .sum()))
                .orElseThrow();
        List<Difference> differences = new ArrayList<>();
        weeks.forEach((train, week) -> differences.addAll(differences(train, week, week.get(usual))));
        differences.sort(
                Comparator.comparing(difference -> difference.days().toArray(Integer[]::new), Arrays::compare));
        return new UsualDay(
                PlanPeriod.WEEK
                        .eachDay()
                        .filter(day -> trainsDiffering(weeks.values(), usual, day) == 0)
                        .boxed()
                        .toList(),
                differences);
    }

    /** Which day is the usual one, as a sentence. */
    public Text sentence() {
        return differences.isEmpty()
                ? Text.of("Every day of the week is worked alike.", "一周各天的车次和接续完全相同。")
                : Text.of(
                        "The usual day, the one most like the others, is {0}.",
                        "基准日（与其余各天最接近的一天）为{0}。", PeriodDays.names(days));
    }

    private static long trainsDiffering(Collection<List<Text>> weeks, int day, int other) {
        return weeks.stream()
                .filter(week -> !week.get(day).equals(week.get(other)))
                .count();
    }

    private static List<Difference> differences(Train train, List<Text> week, Text usually) {
        Map<Text, List<Integer>> others = PlanPeriod.WEEK
                .eachDay()
                .filter(day -> !week.get(day).equals(usually))
                .boxed()
                .collect(Collectors.groupingBy(week::get, LinkedHashMap::new, Collectors.toList()));
        List<Difference> differences = new ArrayList<>();
        others.forEach((instead, days) -> {
            Kind running = instead.isEmpty() ? Kind.MISSING : Kind.OTHER_WORK;
            differences.add(new Difference(usually.isEmpty() ? Kind.EXTRA : running, train, days, usually, instead));
        });
        return differences;
    }

    /** Empty where the train neither runs nor is worked. */
    private static Text work(Scenario scenario, TrainRun run, Map<TrainRun, List<Text>> onward) {
        List<Text> units = onward.get(run);
        if (units == null) {
            return scenario.service().runs(run.train(), run.day()) ? Text.of("no unit works it", "无动车组担当") : Text.EMPTY;
        }
        return Text.clauses(
                units.stream().sorted(Comparator.comparing(Text::en)).toList());
    }

    /** For each unit of a run, what it does up to its next train. */
    private static Map<TrainRun, List<Text>> onward(Assessment assessment) {
        Map<TrainRun, List<Text>> onward = new HashMap<>();
        for (Rotation rotation : assessment.plan().rotations()) {
            for (int position = 0; position < rotation.legs().size(); position++) {
                TrainRun run = rotation.run(PlanPeriod.WEEK, rotation.legs().get(position));
                if (run != null) {
                    onward.computeIfAbsent(run, unused -> new ArrayList<>())
                            .add(upToNextTrain(assessment, rotation, position));
                }
            }
        }
        return onward;
    }

    private static Text upToNextTrain(Assessment assessment, Rotation start, int position) {
        List<Text> steps = new ArrayList<>();
        Rotation rotation = start;
        int at = position;
        int dayZero = -start.legs().get(position).day();
        Leg leg;
        do {
            if (++at == rotation.legs().size()) {
                if (rotation.toDepot() != null) {
                    steps.add(Text.of("level 1 at {0}", "{0}一级修", rotation.toDepot()));
                }
                dayZero += rotation.days();
                rotation = assessment.plan().next(rotation);
                at = 0;
            }
            leg = rotation.legs().get(at);
            steps.add(step(assessment.scenario(), leg, dayZero + leg.day()));
        } while (leg.isEmptyRun());
        boolean typed = assessment.scenario().typeNames().size() > 1 && start.type() != null;
        return Text.of(typed ? "{1}: {0}" : "{0}", typed ? "{1}：{0}" : "{0}", steps, String.valueOf(start.type()));
    }

    private static Text step(Scenario scenario, Leg leg, int daysLater) {
        Train train = leg.train();
        Text what = train == null
                ? Text.of("{0} at {1}", "{1} {0}", Legs.name(leg), Times.clock(leg.departure()))
                : Text.verbatim(scenario.timetable().label(train));
        return switch (daysLater) {
            case 0 -> what;
            case 1 -> Text.of("{0} next day", "次日 {0}", what);
            default -> Text.of("{0} after {1} days", "{1} 天后 {0}", what, daysLater);
        };
    }
}
