package org.jiaolu.report.print;

import static org.jiaolu.report.print.PackTable.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Legs;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.report.FormationChange;
import org.jiaolu.report.NightStay;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.report.RotationPattern;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.TrainFormation;
import org.jiaolu.report.UsualDay;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** The tables of a print pack that say what its rotations ask of the depot and of stations. */
final class WorkTables {
    private final Assessment assessment;
    private final Scenario scenario;
    private final RotationPatterns patterns;
    private final List<NightStay> nights;
    private final List<FormationChange> changes;
    private final @Nullable UsualDay usual;

    WorkTables(Assessment assessment, RotationPatterns patterns) {
        this.assessment = assessment;
        this.patterns = patterns;
        scenario = assessment.scenario();
        nights = NightStay.of(assessment);
        changes = TrainFormation.matter(scenario) ? FormationChange.of(assessment) : List.of();
        usual = scenario.period().isWeek() ? UsualDay.of(assessment) : null;
    }

    /** Those of the depot's rotations, and those of no one rotation. */
    PackTable brokenRules(String group) {
        return PackTable.of(
                Text.of("Broken rules", "违反的规则"),
                Text.EMPTY,
                row(Text.of("Rule", "规则"), Text.of("What is wrong", "具体情况")),
                assessment.violations().stream()
                        .filter(broken -> broken.rotation() == null
                                || patterns.containing(assessment.plan().rotation(broken.rotation()))
                                        .group()
                                        .equals(group))
                        .map(broken -> row(broken.kind().label(), broken.message()))
                        .toList());
    }

    /** Every unit that comes in, whichever depot it left. A night stays on one page. */
    PackTable inspections(String depot) {
        Map<Integer, List<List<Text>>> byNight = nights.stream()
                .filter(stay -> stay.connection().inspection() && stay.place().equals(depot))
                .collect(Collectors.groupingBy(
                        stay -> stay.nights().get(0),
                        TreeMap::new,
                        Collectors.mapping(this::inspection, Collectors.toList())));
        Text room = scenario.depot(depot)
                .map(Depot::level1PerNight)
                .map(most -> Text.of("; room for {0}", "，能力 {0} 组", most))
                .orElse(Text.EMPTY);
        List<PackTable.Block> blocks = new ArrayList<>();
        byNight.forEach((night, rows) -> blocks.add(new PackTable.Block(
                Text.of(
                        "{0} night: {1}{2}",
                        "{0}晚：{1} 组{2}",
                        usual == null ? Text.of("Every", "每") : PlanPeriod.dayName(night),
                        rows.size(),
                        room),
                rows,
                Text.EMPTY)));
        return new PackTable(
                Text.of("Level-1 inspections", "一级修安排"),
                Text.of(
                        "An inspection is shown at its earliest. It may be put off within the maintenance window if the unit still leaves in time.",
                        "所列检修起止为最早可行时刻；在检修时段内、不耽误出所的前提下可以后移。"),
                row(
                        Terms.ROTATION,
                        typed(Terms.TYPE),
                        Text.of("Comes in with", "到达车次"),
                        Text.of("Arrives", "到达"),
                        Text.of("Level 1", "检修起止"),
                        Text.of("Leaves with", "出发车次"),
                        Text.of("Departs", "出发"),
                        Text.of("As rotation", "出发交路")),
                blocks);
    }

    private List<Text> inspection(NightStay night) {
        Connection stay = night.connection();
        NightStay.Work work = night.work();
        return row(
                patterns.containing(stay.rotation()).name(),
                typed(Objects.toString(stay.rotation().type(), "")),
                Legs.label(scenario, stay.before()),
                moment(stay.station(), stay.rotation(), stay.before().end()),
                work == null ? Text.of("cannot", "无法安排") : timeOfDay(work.from()) + "–" + timeOfDay(work.until()),
                Legs.label(scenario, stay.after()),
                moment(stay.after().from(), stay.rotation(), stay.after().start()),
                patterns.containing(night.leavesAs(assessment.plan())).name());
    }

    private Text moment(String station, Rotation rotation, int time) {
        return usual == null
                ? Text.verbatim(station + " " + timeOfDay(time))
                : Text.of(
                        "{0} {1} {2}",
                        "{0} {1} {2}", station, PeriodDays.name(rotation, NightStay.dayOf(time)), timeOfDay(time));
    }

    private static String timeOfDay(int time) {
        return Times.clock(Math.floorMod(time, Times.DAY));
    }

    /** Of the trains that the depot works on some day. */
    PackTable differences(List<RotationPattern> own) {
        Set<Train> trains = trains(own);
        List<UsualDay.Difference> differences = usual == null ? List.of() : usual.differences();
        return PackTable.of(
                UsualDay.TITLE,
                usual == null ? Text.EMPTY : usual.sentence(),
                row(
                        Terms.WEEKDAYS,
                        Terms.TRAIN,
                        Terms.FROM,
                        Terms.DEPARTS,
                        UsualDay.KIND,
                        UsualDay.INSTEAD,
                        UsualDay.USUALLY),
                differences.stream()
                        .filter(one -> trains.contains(one.train()))
                        .map(one -> row(
                                PeriodDays.names(one.days()),
                                scenario.timetable().label(one.train()),
                                one.train().from(),
                                Times.clock(one.train().departure()),
                                one.kind().label(),
                                one.instead(),
                                one.usually()))
                        .toList());
    }

    PackTable formationChanges(List<RotationPattern> own) {
        Set<Train> trains = trains(own);
        return PackTable.of(
                FormationChange.TITLE,
                FormationChange.NOTE,
                row(
                        Terms.STATION,
                        FormationChange.TIME,
                        weekly(Terms.WEEKDAYS),
                        FormationChange.KIND,
                        Terms.TRAIN,
                        FormationChange.PARTS),
                changes.stream()
                        .filter(change -> trains.contains(change.train()))
                        .map(change -> row(
                                change.station(),
                                Times.clock(change.time()),
                                weekly(PeriodDays.names(change.days())),
                                change.kind().label(),
                                scenario.timetable().label(change.train()),
                                Text.clauses(change.describe(scenario))))
                        .toList());
    }

    private static Set<Train> trains(List<RotationPattern> own) {
        return own.stream()
                .flatMap(pattern -> pattern.rotation().legs().stream())
                .map(Leg::train)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private @Nullable Object typed(Object cell) {
        return scenario.typeNames().isEmpty() ? null : cell;
    }

    private @Nullable Object weekly(Object cell) {
        return usual == null ? null : cell;
    }
}
