package org.jiaolu.read.layout;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.DurationCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.NotationVote;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * Makes what a sheet says of its trains' journey times and days of arrival agree with their two times. These columns
 * are all that shows a run of more than a day. Each method takes one cell for each draft.
 */
final class JourneyLengths {
    /** What a bare number of a column of journey times may count; zero is for 3430 as 34h30. */
    private static final List<Integer> UNITS = List.of(Times.MINUTE, Times.HOUR, 0, 1, Times.DAY);

    private static final int MOST_DAYS = 9;

    /** A column of which so many first cells are no journey times is not looked at further. */
    private static final int SAMPLE = 50;

    private static final Pattern ARRIVES =
            Pattern.compile("到[达達站着]?|终到|抵达|着|\\b(?:arr(?:ives?|ival|iving)?\\b\\.?|on|the)(?![a-z])");
    private static final Pattern LATER_DAY = Pattern.compile("次日|翌日|第[2-5二三四五][日天]|next day");

    private JourneyLengths() {}

    static void takeDurations(List<DraftTrain> drafts, List<Cell> cells, Findings findings) {
        List<Integer> rows = stated(drafts, cells);
        int unit = unit(drafts, cells, rows);
        List<Integer> odd = rows.stream()
                .filter(row -> extraDays(drafts.get(row), cells.get(row), unit).isEmpty())
                .toList();
        // A column that hardly ever fits holds something else, such as the time without the stops.
        if (odd.size() > 2 && odd.size() * 2 > rows.size()) {
            findings.warn(cells.get(odd.get(0))
                    .fault(
                            Text.of(
                                    "For {0} of the {1} trains this column is not the time from departure to arrival, so it is not used.",
                                    "{1} 个车次中有 {0} 个的此列内容不等于发车至到达的历时，因此未采用此列。", odd.size(), rows.size()),
                            Text.of(
                                    "Check the times. If it holds something else, give --columns duration=none.",
                                    "请核对时刻；如此列另有含义，请使用 --columns 历时=none。")));
            return;
        }
        for (int row : rows) {
            DraftTrain draft = drafts.get(row);
            Cell cell = cells.get(row);
            Optional<Integer> extra = extraDays(draft, cell, unit);
            if (extra.isPresent()) {
                if (draft.runningSeconds() + extra.get() * Times.DAY > Times.DAY / 2) {
                    setArrivalDay(draft, cell, arrivalDay(draft) + extra.get());
                }
            } else {
                draft.fault(
                        cell,
                        seconds(cell, unit).isEmpty()
                                ? Text.of("This is not a journey time.", "这不是有效的历时。")
                                : Text.of(
                                        "This journey time does not fit its departure and arrival.", "此历时与发车、到达时刻不符。"),
                        Text.of(
                                "Correct a time, or write {0} here, with 24 hours more for each further day.",
                                "请改正时刻，或在此填写 {0}（每多一天加 24 小时）。", Times.clock(draft.runningSeconds())));
            }
        }
    }

    /** Of a column that fits as journey times, a cell that makes its train days longer. */
    static Optional<Cell> lengthens(List<DraftTrain> drafts, List<Cell> cells) {
        List<Integer> rows = stated(drafts, cells);
        if (rows.stream()
                .limit(SAMPLE)
                .noneMatch(row -> UNITS.stream()
                        .anyMatch(unit ->
                                extraDays(drafts.get(row), cells.get(row), unit).isPresent()))) {
            return Optional.empty();
        }
        int unit = unit(drafts, cells, rows);
        List<Integer> fitting = rows.stream()
                .filter(row -> extraDays(drafts.get(row), cells.get(row), unit).isPresent())
                .toList();
        return fitting.stream()
                .filter(row -> fitting.size() * 2 > rows.size()
                        && extraDays(drafts.get(row), cells.get(row), unit).orElse(0) > 0)
                .map(cells::get)
                .findFirst();
    }

    /** Whether the cell is the train's journey time. */
    static boolean isJourneyTime(DraftTrain draft, Cell cell) {
        return extraDays(draft, cell, Times.MINUTE).equals(Optional.of(0));
    }

    private static List<Integer> stated(List<DraftTrain> drafts, List<Cell> cells) {
        return IntStream.range(0, drafts.size())
                .filter(row -> drafts.get(row).isSound()
                        && !Words.meansNothing(cells.get(row).text()))
                .boxed()
                .toList();
    }

    private static int unit(List<DraftTrain> drafts, List<Cell> cells, List<Integer> rows) {
        List<Integer> bare = rows.stream()
                .filter(row -> NumberUtils.isParsable(cells.get(row).text()))
                .toList();
        return NotationVote.best(
                        UNITS,
                        bare,
                        (unit, row) ->
                                extraDays(drafts.get(row), cells.get(row), unit).isPresent())
                .get(0);
    }

    private static Optional<Double> seconds(Cell cell, int unit) {
        if (!NumberUtils.isParsable(cell.text())) {
            return DurationCells.parse(cell.text()).map(Integer::doubleValue);
        }
        if (unit > 0) {
            return NumberCells.parse(cell).map(count -> count * unit);
        }
        return TimeCells.parse(cell, cell.text().contains(".") ? TimeNotation.DOTTED : TimeNotation.PACKED)
                .map(time -> (double) time.seconds());
    }

    /** The whole days by which the cell exceeds the train's times. Hours may be rounded to a tenth. */
    private static Optional<Integer> extraDays(DraftTrain draft, Cell cell, int unit) {
        int slack = cell.text().contains(".") && unit != 0 ? 3 * Times.MINUTE : Times.MINUTE;
        return seconds(cell, unit)
                .map(seconds -> seconds - draft.runningSeconds())
                .filter(extra -> extra >= -slack
                        && extra <= MOST_DAYS * Times.DAY
                        && Math.abs(Math.IEEEremainder(extra, Times.DAY)) <= slack)
                .map(extra -> (int) Math.round(extra / Times.DAY));
    }

    /** Takes 次日, +2, a date, or numbers that count from 0 or from 1 as the whole column shows. */
    static void takeArrivalDays(List<DraftTrain> drafts, List<Cell> cells) {
        List<Integer> rows = stated(drafts, cells);
        boolean fromZero = cells.stream().anyMatch(cell -> Words.meansNothing(cell.text()))
                || rows.stream()
                        .anyMatch(row -> cells.get(row).text().equals(Integer.toString(arrivalDay(drafts.get(row)))));
        for (int row : rows) {
            DraftTrain draft = drafts.get(row);
            Cell cell = cells.get(row);
            Optional<LocalDate> date = DateCells.parse(cell.text());
            if (date.isPresent() && draft.days.dates().size() != 1) {
                continue;
            }
            Optional<Integer> day = cell.text().matches("\\d")
                    ? Optional.of(Integer.parseInt(cell.text()) - (fromZero ? 0 : 1))
                    : date.map(end -> (int) ChronoUnit.DAYS.between(
                                    draft.days.dates().iterator().next(), end))
                            .or(() -> daySaid(cell.text()));
            if (day.isEmpty()) {
                dayNotUnderstood(draft, cell);
            } else if (date.isEmpty() || day.get() != 0) {
                // Programs often stamp one date on everything, so only a later date says anything.
                setArrivalDay(draft, cell, day.get());
            }
        }
    }

    static void dayNotUnderstood(DraftTrain draft, Cell cell) {
        draft.fault(
                cell,
                Text.of("This day of arrival is not understood.", "无法识别此到达日。"),
                Text.of("Write +0, +1 or +2.", "请填“当日”“次日”或“第三日”。"));
    }

    /** Takes a remark such as 次日到达. One that speaks of a later day in other words is a warning if it would matter. */
    static void takeRemark(DraftTrain draft, Cell cell, String remark) {
        Matcher later = LATER_DAY.matcher(remark);
        boolean speaks = later.find();
        Optional<Integer> day = speaks || remark.contains("+") ? daySaid(remark) : Optional.empty();
        if (!draft.isSound()) {
            return;
        }
        if (day.isPresent()) {
            setArrivalDay(draft, cell, day.get());
        } else if (speaks
                && ARRIVES.matcher(remark).find()
                && TimeCells.daysAdded(later.group()).orElse(0) > arrivalDay(draft)) {
            draft.warn(
                    cell,
                    Text.of("This note speaks of a later day, but was not acted on.", "备注提到次日或更晚，但未据此处理。"),
                    Text.of(
                            "If it arrives a day later, write its arrival as {0}.",
                            "如晚一天到达，请将到达时刻写成 {0}。", Times.clock(draft.arrival.seconds() + Times.DAY)));
        }
    }

    /** The days after the departure's that words such as "arrives next day" name. */
    static Optional<Integer> daySaid(String words) {
        String bare = ARRIVES.matcher(Words.plain(words)).replaceAll("").strip();
        return bare.equals("same day") ? Optional.of(0) : TimeCells.daysAdded(bare);
    }

    static int arrivalDay(DraftTrain draft) {
        return draft.arrival.seconds() / Times.DAY;
    }

    static void setArrivalDay(DraftTrain draft, Cell cell, int day) {
        int arrival = draft.arrival.seconds() % Times.DAY + day * Times.DAY;
        // An arrival at 24:00 sharp is on either day.
        if (arrival == draft.arrival.seconds() - Times.DAY && arrival % Times.DAY == 0) {
            return;
        }
        if (day > MOST_DAYS || day < arrivalDay(draft) || (day > arrivalDay(draft) && draft.arrival.dayCertain())) {
            draft.fault(
                    cell,
                    Text.of(
                            "This does not fit its times, by which it runs for {0}.",
                            "此项与其时刻不符：按时刻计算历时 {0}。", Times.duration(draft.runningSeconds())),
                    Text.of(
                            "Correct this, or its arrival in cell {0}.",
                            "请改正此项，或单元格 {0} 中的到达时刻。",
                            draft.arrival.cell().place().cell()));
        } else {
            draft.arrival = new DraftTrain.Timed(arrival, true, draft.arrival.cell());
        }
    }
}
