package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Chooses the day or the week that a timetable is planned for. */
final class PeriodChoice {
    private static final int FEW_EXTRAS = 50;

    private final List<Train> trains;
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final List<RunningDays> patterns;

    private PeriodChoice(List<Train> trains) {
        this.trains = trains;
        patterns = trains.stream().map(Train::days).distinct().toList();
        patterns.forEach(days -> dates.addAll(days.dates()));
    }

    /**
     * The scenario with its period: the one asked for, or else the one that its running days show.
     *
     * @param daysCell a cell that holds running days, at which a fault is located
     */
    static Scenario apply(
            Scenario scenario,
            @Nullable PlanPeriod asked,
            @Nullable Cell daysCell,
            Findings findings,
            List<Text> account) {
        PeriodChoice choice = new PeriodChoice(scenario.allTrains().trains());
        Optional<PlanPeriod> period = asked == null ? choice.shownByDays() : Optional.of(asked);
        if (period.isEmpty()) {
            findings.fault(at(
                    daysCell,
                    Text.of(
                            "Trains of different running days are mixed, and no weekly pattern explains their dates.",
                            "不同开行日期的车次混在一起，且这些日期没有按周重复的规律。"),
                    Text.of(
                            "Choose a week with --week or a day with --date, from {0} to {1}.",
                            "请用 --week 选定一周，或用 --date 选定一天（{0} 至 {1}）。", choice.dates.first(), choice.dates.last())));
            return scenario;
        }
        boolean everyDayAlike = choice.patterns.stream().allMatch(RunningDays::isDaily)
                && scenario.calendarTables().cancellations().isEmpty();
        PlanPeriod chosen = everyDayAlike && !period.get().isWeek() ? PlanPeriod.DAY : period.get();
        Scenario planned = chosen.equals(scenario.period())
                ? scenario
                : scenario.toBuilder().period(chosen).build();
        if (planned.trains().isEmpty() && !choice.trains.isEmpty()) {
            findings.fault(at(
                    daysCell,
                    Text.of("No train runs {0}.", "{0}没有车次开行。", when(chosen)),
                    Text.of("Give another {0}.", "请换一个 {0}。", chosen.isWeek() ? "--week" : "--date")));
        } else {
            describe(planned, account);
        }
        return planned;
    }

    /** Whether a train with these days runs in a period that has a date. */
    static boolean covers(PlanPeriod period, RunningDays days) {
        LocalDate start = period.start();
        return start == null || period.eachDay().anyMatch(day -> days.includes(start.plusDays(day)));
    }

    private static Fault at(@Nullable Cell cell, Text problem, Text remedy) {
        return cell == null ? new Fault(Place.NOWHERE, "", problem, remedy) : cell.fault(problem, remedy);
    }

    /** A few dated trains among the regular ones are extras, and leave the usual day or week as it is. */
    private Optional<PlanPeriod> shownByDays() {
        long dated = trains.stream()
                .filter(train -> train.days().weekdays().isEmpty())
                .count();
        if (dated * 5 <= trains.size() || (dated <= FEW_EXTRAS && dated * 2 <= trains.size())) {
            return Optional.of(PlanPeriod.of(trains));
        }
        LocalDate first = dates.first();
        if (dates.stream().allMatch(date -> alike(date, first))
                && patterns.stream().allMatch(days -> days.includes(first))) {
            return Optional.of(PlanPeriod.dayOf(first));
        }
        // The week of the first date may have days before it, on which nothing runs in any week.
        return Stream.of(first, first.plusWeeks(1))
                .map(PlanPeriod::weekOf)
                .filter(this::explainsEveryDate)
                .findFirst();
    }

    private boolean explainsEveryDate(PlanPeriod week) {
        LocalDate monday = Objects.requireNonNull(week.start());
        return !dates.last().isBefore(dates.first().plusDays(PlanPeriod.WEEK_DAYS - 1))
                && dates.first()
                        .datesUntil(dates.last().plusDays(1))
                        .allMatch(date -> alike(date, monday.plusDays(week.dayFor(date))));
    }

    private boolean alike(LocalDate one, LocalDate other) {
        return patterns.stream().allMatch(days -> days.includes(one) == days.includes(other));
    }

    private static Text when(PlanPeriod period) {
        String start = String.valueOf(period.start());
        return period.isWeek() ? Text.of("in the week from {0}", "{0} 起的一周内", start) : Text.of("on {0}", "{0} ", start);
    }

    private static void describe(Scenario scenario, List<Text> account) {
        int planned = scenario.trains().size();
        int all = scenario.allTrains().trains().size();
        if (scenario.period().start() != null) {
            account.add(Text.of(
                    "{0} of the {1} trains run {2}", "{1} 个车次中，{0} 个在 {2}开行", planned, all, when(scenario.period())));
            return;
        }
        if (scenario.period().isWeek()) {
            account.add(Text.of(
                    "The running days differ by weekday, so the plan is for a week: {0} runs of {1} trains",
                    "各车次按星期开行的日期不同，因此按一周编制：{1} 个车次，共开行 {0} 列", scenario.runs().size(), planned));
        }
        if (planned < all) {
            account.add(Text.of(
                    "Trains that run on certain dates only are left to the calendar, or to --date or --week: {0}",
                    "仅在个别日期开行的车次留待运用计划安排，也可用 --date 或 --week 编入：{0}",
                    HiddenData.some(scenario.allTrains().trains().stream()
                            .filter(train -> scenario.timetable().indexOf(train) < 0)
                            .map(Train::number)
                            .distinct()
                            .toList())));
        }
    }
}
