package org.jiaolu.report.print;

import static org.jiaolu.report.print.PackTable.row;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Legs;
import org.jiaolu.assess.Workings;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.Breaches;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.report.RotationPattern;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.UnitWeek;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** The tables of a print pack that give the rotations themselves. */
final class RotationTables {
    private final Scenario scenario;
    private final RotationPatterns patterns;
    private final Breaches breaches;
    private final Workings workings;
    private final boolean week;
    private final List<UnitWeek> unitWeeks;

    RotationTables(Assessment assessment, RotationPatterns patterns) {
        this.patterns = patterns;
        scenario = assessment.scenario();
        breaches = new Breaches(assessment);
        workings = Workings.of(assessment);
        week = scenario.period().isWeek();
        unitWeeks = week ? UnitWeek.of(assessment) : List.of();
    }

    /** Every run with both its times. */
    PackTable legs(List<RotationPattern> own) {
        return new PackTable(
                week ? Text.of("Rotations by pattern", "交路表（按模式）") : Text.of("Rotations", "交路表"),
                Text.of(
                        "Times count from midnight of their day, so 24:40 is 00:40 of the day after. The stay is the time to the next run.{0}",
                        "时刻从当天零点起算，24:40 即次日 00:40。“停留”是到下一趟始发的时间。{0}",
                        scenario.trains().stream()
                                        .anyMatch(train -> scenario.formations().mostUnits(train) > 1)
                                ? Text.of(" After + stand the rotations that are coupled to this one.", "“+”后是与之重联的交路。")
                                : Text.EMPTY),
                row(
                        week ? Text.of("Day", "日次、星期") : Terms.DAY,
                        Terms.TRAIN,
                        Terms.FROM,
                        Terms.DEPARTS,
                        Terms.TO,
                        Terms.ARRIVES,
                        Text.of("Km", "公里"),
                        Text.of("Stay", "停留")),
                own.stream().map(this::block).toList());
    }

    private PackTable.Block block(RotationPattern pattern) {
        Rotation rotation = pattern.rotation();
        List<Leg> legs = rotation.legs();
        List<List<Text>> rows = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);

            rows.add(row(
                    i > 0 && legs.get(i - 1).day() == leg.day() ? "" : day(pattern, leg.day()),
                    train(pattern, leg),
                    leg.from(),
                    Times.clock(leg.departure()),
                    leg.to(),
                    Times.clock(leg.arrival()),
                    leg.train() != null && scenario.km(leg.train()) == null ? "" : scenario.km(leg),
                    i + 1 < legs.size() ? Times.duration(legs.get(i + 1).start() - leg.end()) : ""));
        }
        return new PackTable.Block(caption(pattern), rows, patterns.ending(pattern));
    }

    private Object day(RotationPattern pattern, int day) {
        return week ? Text.of("{0}: {1}", "{0}：{1}", day, pattern.weekdays(day)) : day;
    }

    private Text train(RotationPattern pattern, Leg leg) {
        List<String> coupled = pattern.rotations().stream()
                .flatMap(rotation -> Stream.ofNullable(rotation.run(scenario.period(), leg)))
                .filter(run -> workings.units(run) > 1)
                .flatMap(run -> workings.rotations(run).stream())
                .map(mate -> patterns.containing(mate).name())
                .filter(name -> !name.equals(pattern.name()))
                .distinct()
                .toList();
        Text name = Legs.shortLabel(scenario, leg);
        return coupled.isEmpty() ? name : Text.of("{0} +{1}", "{0} +{1}", name, coupled);
    }

    private Text caption(RotationPattern pattern) {
        List<Text> broken = breaches.rules(pattern.rotation());
        return Text.of(
                "{0} · {1}{2}",
                "{0} · {1}{2}",
                pattern.name(),
                patterns.facts(pattern),
                broken.isEmpty() ? Text.EMPTY : Text.of(" · Breaks: {0}", " · 违反：{0}", broken));
    }

    /** The weeks of the units that work any of the depot's rotations. */
    PackTable unitWeeks(String group) {
        List<List<Text>> rows = new ArrayList<>();
        for (UnitWeek unit : unitWeeks) {
            if (unit.rotations().stream()
                    .anyMatch(rotation -> patterns.containing(rotation).group().equals(group))) {
                rows.add(Stream.of(
                                row(unit.number()),
                                unit.days().stream().map(this::day).toList(),
                                row(unit.next()))
                        .flatMap(List::stream)
                        .toList());
            }
        }
        return PackTable.of(
                Text.of("What each unit does on each day", "各组车一周的任务"),
                Text.of(
                        "A row is one unit's week. On Monday the unit goes on in the row named last.{0}",
                        "每行是一组车一周的任务。下周一起，该组车改按最后一列所指的行运行。{0}",
                        scenario.plansMaintenance()
                                ? Text.of(" ▲ marks a level-1 inspection that night.", "▲ 表示当晚一级修。")
                                : Text.EMPTY),
                Stream.of(row(Text.of("Row", "行号")), PeriodDays.week(), row(Text.of("Next week", "下周行号")))
                        .flatMap(List::stream)
                        .toList(),
                rows);
    }

    private Text day(UnitWeek.Day day) {
        Object work = day.parts().isEmpty()
                ? day.standing()
                : day.parts().stream().map(part -> part.name(patterns)).toList();
        return Text.of("{0}{1}", "{0}{1}", work, day.inspectedAt().isEmpty() ? "" : " ▲");
    }
}
