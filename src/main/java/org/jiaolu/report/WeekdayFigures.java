package org.jiaolu.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;

/**
 * What one day of a week comes to.
 *
 * @param day from 0 for Monday
 * @param unitsWorking those with a train or an empty run on this day
 * @param km run by all units, empty runs included
 * @param inspections on the night that follows it
 */
public record WeekdayFigures(
        int day,
        int trains,
        int unitsWorking,
        int unitsStanding,
        double km,
        int emptyRuns,
        double emptyKm,
        int inspections) {
    /**
     * A figure under its name, from Monday to Sunday.
     *
     * @param addsUp whether the sum of its values means something
     */
    public record Line(Text label, List<Double> values, boolean addsUp) {
        private Line withoutSum() {
            return new Line(label, values, false);
        }
    }

    /** From Monday to Sunday. */
    public static List<WeekdayFigures> of(Assessment assessment) {
        List<UnitWeek> weeks = UnitWeek.of(assessment);
        return PlanPeriod.WEEK
                .eachDay()
                .mapToObj(day -> of(assessment.scenario(), weeks, day))
                .toList();
    }

    private static WeekdayFigures of(Scenario scenario, List<UnitWeek> weeks, int day) {
        List<UnitWeek.Day> days =
                weeks.stream().map(week -> week.days().get(day)).toList();
        List<Leg> legs = days.stream()
                .flatMap(unit -> unit.parts().stream())
                .flatMap(part -> part.segment().legs().stream())
                .toList();
        List<Leg> empty = legs.stream().filter(Leg::isEmptyRun).toList();
        int standing =
                (int) days.stream().filter(unit -> unit.parts().isEmpty()).count();
        return new WeekdayFigures(
                day,
                (int) scenario.trains().stream()
                        .filter(train -> scenario.service().runs(train, day))
                        .count(),
                days.size() - standing,
                standing,
                legs.stream().mapToDouble(scenario::km).sum(),
                empty.size(),
                empty.stream().mapToDouble(scenario::km).sum(),
                days.stream().mapToInt(unit -> unit.inspectedAt().size()).sum());
    }

    /** The figures as the rows of a table, without those that the input leaves unknown. */
    public static List<Line> lines(Assessment assessment) {
        Scenario scenario = assessment.scenario();
        List<WeekdayFigures> week = of(assessment);
        List<Line> lines = new ArrayList<>();
        lines.add(line(Text.of("Trains", "车次数"), week, WeekdayFigures::trains));
        lines.add(line(Text.of("Units at work", "上线组数"), week, WeekdayFigures::unitsWorking)
                .withoutSum());
        lines.add(line(Text.of("Units standing", "停留组数"), week, WeekdayFigures::unitsStanding)
                .withoutSum());
        if (scenario.trains().stream().anyMatch(train -> scenario.km(train) != null)) {
            lines.add(line(Text.of("Km of all units", "走行里程（公里）"), week, WeekdayFigures::km));
        }
        lines.add(line(Text.of("Empty runs", "回送趟数"), week, WeekdayFigures::emptyRuns));
        lines.add(line(Text.of("Empty km", "回送里程（公里）"), week, WeekdayFigures::emptyKm));
        if (scenario.plansMaintenance()) {
            lines.add(line(Text.of("Inspections that night", "当晚一级修次数"), week, WeekdayFigures::inspections));
        }
        return lines;
    }

    /** Under a row of headers. */
    public static List<List<Text>> table(List<Line> lines) {
        List<List<Text>> rows = new ArrayList<>();
        rows.add(
                Stream.concat(Stream.of(Text.EMPTY), PeriodDays.week().stream()).toList());
        for (Line line : lines) {
            rows.add(Stream.concat(
                            Stream.of(line.label()),
                            line.values().stream().map(value -> Text.verbatim(Numbers.rounded(value))))
                    .toList());
        }
        return rows;
    }

    private static Line line(Text label, List<WeekdayFigures> week, ToDoubleFunction<WeekdayFigures> figure) {
        return new Line(label, week.stream().map(figure::applyAsDouble).toList(), true);
    }
}
