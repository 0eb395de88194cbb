package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.layout.WrittenDays;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Keeps the trains of one day. A plan repeats daily, so trains of different days are never planned together. */
final class DaySelection {
    private static final int END_OF_NIGHT = 4 * Times.HOUR;

    private DaySelection() {}

    /** Nothing where days are mixed and no date says which is meant. */
    static Optional<List<DraftTrain>> select(
            List<DraftTrain> drafts, @Nullable LocalDate date, Findings findings, List<Text> account) {
        List<DraftTrain> cancelled = drafts.stream()
                .filter(draft -> draft.days.equals(WrittenDays.NEVER))
                .toList();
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
        List<DraftTrain> running = drafts.stream()
                .filter(draft -> !draft.days.equals(WrittenDays.NEVER))
                .toList();
        if (isOneDay(running)
                && (date == null
                        || running.isEmpty()
                        || running.stream().anyMatch(draft -> draft.days.includes(date)))) {
            return Optional.of(running);
        }
        if (date == null) {
            reportMixed(running, findings);
            return Optional.empty();
        }
        running.stream()
                .filter(draft -> !draft.days.isUnderstood())
                .forEach(draft -> draft.fault(
                        draft.daysCell,
                        Text.of("These running days are not understood.", "无法识别此开行日期。"),
                        Text.of(
                                "Write daily, dates such as 2024-07-01~2024-08-31, or weekdays such as Mon-Fri.",
                                "请写成“每日”、日期（如 2024-07-01~2024-08-31）或星期（如 周一至周五）。")));
        List<DraftTrain> selected = running.stream()
                .filter(draft -> draft.days.includes(date) || !draft.days.isUnderstood())
                .toList();
        if (selected.isEmpty()) {
            findings.fault(running.get(0)
                    .daysCell
                    .fault(
                            Text.of("No train runs on {0}.", "{0} 没有车次开行。", date),
                            Text.of("Give another --date.", "请换一个 --date。")));
            return Optional.empty();
        }
        account.add(Text.of(
                "{0} of the {1} trains run on {2}", "{1} 个车次中，{0} 个在 {2} 开行", selected.size(), running.size(), date));
        return Optional.of(selected);
    }

    /** Departures that carry their dates make one day if the later ones all leave in the small hours. */
    private static boolean isOneDay(List<DraftTrain> drafts) {
        if (drafts.stream().allMatch(draft -> draft.days.equals(drafts.get(0).days))) {
            return true;
        }
        if (!drafts.stream().allMatch(draft -> draft.days.dates().size() == 1)) {
            return false;
        }
        LocalDate first = datesOf(drafts).first();
        return drafts.stream()
                        .allMatch(draft -> draft.days.includes(first)
                                || (draft.days.includes(first.plusDays(1)) && draft.departure.seconds() < END_OF_NIGHT))
                && drafts.stream().map(draft -> draft.number).distinct().count() == drafts.size();
    }

    private static NavigableSet<LocalDate> datesOf(List<DraftTrain> drafts) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        drafts.stream().map(draft -> draft.days).distinct().forEach(days -> dates.addAll(days.dates()));
        return dates;
    }

    private static void reportMixed(List<DraftTrain> drafts, Findings findings) {
        List<DraftTrain> partTime = drafts.stream()
                .filter(draft -> !draft.days.equals(WrittenDays.DAILY))
                .toList();
        NavigableSet<LocalDate> dates = datesOf(drafts);
        findings.fault(partTime.get(0)
                .daysCell
                .fault(
                        Text.of(
                                "Trains of different running days are mixed: {0} of the {1} trains do not run every day, such as {2}.",
                                "不同开行日期的车次混在一起：{1} 个车次中有 {0} 个并非每日开行，如 {2}。",
                                partTime.size(),
                                drafts.size(),
                                partTime.get(0).number),
                        dates.isEmpty()
                                ? Text.of("Choose the day to plan with --date YYYY-MM-DD.", "请用 --date 年-月-日 选定要编制的日期。")
                                : Text.of(
                                        "Choose the day to plan with --date, from {0} to {1}.",
                                        "请用 --date 选定要编制的日期（{0} 至 {1}）。", dates.first(), dates.last())));
    }
}
