package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Settles the running days that the sheets give: cancelled trains, words not understood, and weekly clocks. */
final class DraftDays {
    private static final int END_OF_NIGHT = 4 * Times.HOUR;

    /** A departure before this belongs to the night after its own day, as 24:30 does. */
    private static final int THIRD_DAY = 2 * Times.DAY;

    private DraftDays() {}

    /** The drafts that are not marked as cancelled. */
    static List<DraftTrain> running(List<DraftTrain> drafts, Findings findings) {
        Map<Boolean, List<DraftTrain>> byCancelled =
                drafts.stream().collect(Collectors.partitioningBy(draft -> draft.days.equals(RunningDays.NEVER)));
        List<DraftTrain> cancelled = byCancelled.getOrDefault(true, List.of());
        if (!cancelled.isEmpty()) {
            findings.warn(cancelled
                    .get(0)
                    .daysCell
                    .fault(
                            Text.of(
                                    "Trains marked as cancelled were left out: {0}.",
                                    "标为停运的车次未纳入：{0}。",
                                    HiddenData.some(cancelled.stream()
                                            .map(draft -> draft.number)
                                            .toList())),
                            Text.of("Clear the mark of any that runs.", "如实际开行，请清除该标记。")));
        }
        return byCancelled.getOrDefault(false, List.of());
    }

    /** Words that are not understood do no harm to a day's plan where every train has the same. */
    static void checkUnderstood(List<DraftTrain> drafts, boolean periodGiven, List<Text> account) {
        List<DraftTrain> unknown =
                drafts.stream().filter(draft -> !draft.daysUnderstood).toList();
        if (!periodGiven
                && unknown.size() == drafts.size()
                && unknown.stream()
                                .map(draft -> draft.daysCell.text())
                                .distinct()
                                .count()
                        == 1) {
            account.add(Text.of(
                    "Every train runs on \"{0}\", which is taken as daily",
                    "各车次的开行日期均为“{0}”，按每日开行处理", unknown.get(0).daysCell.text()));
            return;
        }
        unknown.forEach(draft -> draft.fault(
                draft.daysCell,
                Text.of("These running days are not understood.", "无法识别此开行日期。"),
                Text.of(
                        "Write daily, dates such as 2024-07-01~2024-08-31, or weekdays such as Mon-Fri.",
                        "请写成“每日”、日期（如 2024-07-01~2024-08-31）或星期（如 周一至周五）。")));
    }

    /**
     * A table of one date is a sample of every day, as programs stamp a date on their times. So is one whose later
     * departures all leave in the small hours of the next date.
     */
    static void takeOneDateAsDaily(List<DraftTrain> drafts, @Nullable PlanPeriod asked) {
        if (drafts.isEmpty()
                || !drafts.stream()
                        .allMatch(draft -> draft.days.dates().size() == 1
                                && draft.days.weekdays().isEmpty())) {
            return;
        }
        NavigableSet<LocalDate> dates = new TreeSet<>();
        drafts.forEach(draft -> dates.addAll(draft.days.dates()));
        LocalDate first = dates.first();
        boolean oneNight = drafts.stream()
                        .allMatch(draft -> draft.days.includes(first)
                                || (draft.days.includes(first.plusDays(1)) && draft.departure.seconds() < END_OF_NIGHT))
                && drafts.stream().map(draft -> draft.number).distinct().count() == drafts.size();
        if ((dates.size() == 1 || oneNight) && (asked == null || (!asked.isWeek() && dates.contains(asked.start())))) {
            drafts.forEach(draft -> draft.days = RunningDays.DAILY);
        }
    }

    /**
     * Some timetables count their hours through the week, so that 165:40 is 21:40 on Sunday. That is believed where no
     * train has running days and the late ones are no stray few. Any other departure from 48:00 on is a fault.
     */
    static void unfoldWeekClock(List<DraftTrain> all, Findings findings) {
        List<DraftTrain> drafts = all.stream().filter(DraftTrain::isSound).toList();
        List<DraftTrain> late = drafts.stream()
                .filter(draft -> draft.departure.seconds() >= THIRD_DAY)
                .toList();
        boolean weekClock = late.size() > 1
                && late.size() * 3 >= drafts.size()
                && drafts.stream()
                        .allMatch(draft -> draft.days.isDaily()
                                && draft.daysCell.equals(draft.anchor)
                                && draft.departure.seconds() < PlanPeriod.WEEK.seconds() + END_OF_NIGHT);
        if (!weekClock) {
            late.forEach(draft -> draft.fault(
                    draft.departure.cell(),
                    Text.of("This departure lies two days or more after the train's own day.", "此发车时刻比该车次的开行日晚两天或更多。"),
                    Text.of(
                            "Write it as {0}, the arrival as {1}, and its weekday in a days column.",
                            "请将发车时刻写成 {0}，到达时刻写成 {1}，并在“开行日期”列填写星期。",
                            Times.clock(draft.departure.seconds() % Times.DAY),
                            Times.clock(draft.departure.seconds() % Times.DAY + draft.runningSeconds()))));
            return;
        }
        findings.warn(late.get(0)
                .departure
                .cell()
                .fault(
                        Text.of(
                                "The hours are counted through the week from Monday 00:00, so each row runs once a week.",
                                "表中时刻按自周一 00:00 起累计的小时读入，每行每周开行一次。"),
                        Text.of(
                                "If not, write times of day, and weekdays in a days column.",
                                "如非如此，请填写当日时刻，并在“开行日期”列填写星期。")));
        for (DraftTrain draft : drafts) {
            int day = draft.departure.seconds() / Times.DAY;
            draft.days = RunningDays.weekly(Set.of(PlanPeriod.weekday(day)));
            draft.departure = earlier(draft.departure, day);
            draft.arrival = earlier(draft.arrival, day);
        }
    }

    private static DraftTrain.Timed earlier(DraftTrain.Timed time, int days) {
        return new DraftTrain.Timed(time.seconds() - days * Times.DAY, time.dayCertain(), time.cell());
    }
}
