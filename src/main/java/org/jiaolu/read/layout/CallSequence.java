package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.ClockTime;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A train's calls in one order, put on one clock. Each time is the first at or after the one before it; a step that
 * this makes longer than half a day is a time that runs backwards, and a shorter one is a run past midnight.
 */
final class CallSequence {
    private static final Pattern MINUTES = Pattern.compile(":?([0-5]?\\d)|([0-5]?\\d) ?([0-5]\\d)");
    private static final Pattern TWO_TIMES = Pattern.compile("(\\S+?) ?[-/~ ] ?(\\S+)");
    private static final int LONGEST_STEP = 12 * HOUR;
    private static final int LONGEST_CREDIBLE_STEP = 18 * HOUR;
    private static final int LONGEST_DWELL = 6 * HOUR;

    /** Where a sheet writes each new hour, bare minutes this far into the next one are more likely a slip. */
    private static final int LONGEST_STEP_WITHOUT_HOUR = 30 * MINUTE;

    /** The run between a train's first or last station and the one next to it that has a time. */
    record EndStep(DraftTrain.Named end, String neighbour, int seconds) {}

    /** A cell without figures that is no known mark, after so many times. */
    record Word(Cell cell, int timesBefore) {}

    record Moment(int call, boolean departs, boolean either, int seconds, boolean dayCertain, Cell cell) {}

    record Problem(Cell cell, Text problem, Text remedy) {}

    private final List<Call> calls;
    private final TimeStyle style;
    private final List<Moment> moments = new ArrayList<>();
    private final List<Problem> unreadable = new ArrayList<>();
    private final List<Problem> backwards = new ArrayList<>();
    private final List<Problem> hourMissing = new ArrayList<>();
    private final List<Word> words = new ArrayList<>();
    private @Nullable LocalDate firstDate;

    CallSequence(List<Call> calls, TimeStyle style) {
        this.calls = calls;
        this.style = style;
        for (int index = 0; index < calls.size(); index++) {
            Call call = calls.get(index);
            if (!call.hasOneCell()) {
                take(index, call.arrival(), call.arrival().text(), false, false);
                take(index, call.departure(), call.departure().text(), true, false);
                continue;
            }
            Cell cell = call.arrival();
            Matcher two = holdsTwoTimes(cell) ? TWO_TIMES.matcher(Words.plain(cell.text())) : null;
            if (two != null && two.matches() && !style.holdsSeconds(cell)) {
                take(index, cell, two.group(1), false, false);
                take(index, cell, two.group(2), true, false);
            } else {
                take(index, cell, cell.text(), true, true);
            }
        }
    }

    /** An arrival and a departure in one cell: {@code 6:19/6:21}, {@code 6:19/21}, or on two lines. */
    private static boolean holdsTwoTimes(Cell cell) {
        if (cell.text().length() < 6 || cell.text().length() > 24 || cell.kind() != Cell.Kind.TEXT) {
            return false;
        }
        Matcher two = TWO_TIMES.matcher(Words.plain(cell.text()));
        return two.matches()
                && TimeCells.parse(cell.text()).isEmpty()
                && List.of(two.group(1), two.group(2)).stream()
                        .anyMatch(part -> (part.contains(":") || part.contains("."))
                                && TimeCells.parse(part).isPresent());
    }

    static boolean holdsTime(Cell cell, TimeNotation notation) {
        return CellPatterns.likeTime(cell, notation) || holdsTwoTimes(cell);
    }

    private void take(int call, Cell cell, String text, boolean departs, boolean either) {
        if (CellPatterns.likeNoTime(text) || (style.zeroIsBlank() && TimeStyle.isZero(cell))) {
            return;
        }
        if (!CellPatterns.hasDigit(cell)) {
            if (!style.noStop().contains(Words.name(text))) {
                words.add(new Word(cell, moments.size()));
            }
            return;
        }
        Moment previous = moments.isEmpty() ? null : moments.get(moments.size() - 1);
        if (previous != null && takeMinutes(new Moment(call, departs, either, 0, false, cell), text, previous)) {
            return;
        }
        if (previous == null && style.minutesAndSeconds() && CellPatterns.likeHourless(cell)) {
            unreadable.add(
                    new Problem(cell, Text.of("Its first time has no hour.", "其第一个时刻缺少小时。"), TimeCells.HOW_TO_WRITE));
            return;
        }
        Optional<ClockTime> parsed = style.minutesAndSeconds() && CellPatterns.likeHourless(cell)
                ? Optional.empty()
                : text.equals(cell.text())
                        ? CellPatterns.time(cell, style.notation())
                        : CellPatterns.time(cell.withText(text), TimeNotation.CLOCK);
        if (parsed.isEmpty()) {
            unreadable.add(new Problem(cell, TimeCells.NOT_A_TIME, TimeCells.HOW_TO_WRITE));
            return;
        }
        ClockTime time = parsed.get();
        int seconds = time.seconds();
        boolean certain = time.dayStated();
        if (time.date() != null) {
            firstDate = firstDate == null ? time.date() : firstDate;
            long later = Math.max(0, Math.min(9, ChronoUnit.DAYS.between(firstDate, time.date())));
            seconds += (int) later * DAY;
            certain |= later > 0;
        }
        if (previous != null && seconds < previous.seconds()) {
            seconds += Times.daysUp(previous.seconds() - seconds) * DAY;
            int step = seconds - previous.seconds();
            if (step > (previous.call() == call ? LONGEST_DWELL : LONGEST_STEP) || certain) {
                backwards.add(backwards(cell, time.seconds(), step, previous));
            }
        }
        moments.add(new Moment(call, departs, either, seconds, certain, cell));
    }

    /** A printed timetable gives the hour only where it changes, and puts seconds straight after the minutes. */
    private boolean takeMinutes(Moment at, String text, Moment previous) {
        boolean leaving = previous.call() == at.call();
        if (text.length() > 5 || text.indexOf(':') > 0) {
            return false;
        }
        Matcher match = MINUTES.matcher(Words.plain(text));
        if (!match.matches() || style.notation().isCount() || (style.notation() == TimeNotation.DOTTED && !leaving)) {
            return false;
        }
        if (match.group(1) == null && !style.minutesAndSeconds()) {
            return false;
        }
        int ofHour = match.group(1) != null
                ? Integer.parseInt(match.group(1)) * MINUTE
                : Integer.parseInt(match.group(2)) * MINUTE + Integer.parseInt(match.group(3));
        // After 6:1030, "10" is the same minute and not the next hour's.
        boolean sameMinute = match.group(1) != null && ofHour == previous.seconds() % HOUR / MINUTE * MINUTE;
        int step = sameMinute ? 0 : Math.floorMod(ofHour - previous.seconds(), HOUR);
        int seconds = previous.seconds() + step;
        if (style.showsNewHours() && step > LONGEST_STEP_WITHOUT_HOUR && seconds / HOUR > previous.seconds() / HOUR) {
            hourMissing.add(new Problem(
                    at.cell(),
                    Text.of(
                            "These minutes are earlier than the time before them, {0} (cell {1}).",
                            "此处的分钟数早于前一个时刻 {0}（单元格 {1}）。",
                            Times.clock(previous.seconds() % DAY),
                            previous.cell().place().cell()),
                    Text.of(
                            "Correct one of the two, or write {0} in full.",
                            "请改正其中之一，或写成完整的 {0}。", Times.clock(seconds % DAY))));
        }
        moments.add(new Moment(at.call(), at.departs(), at.either(), seconds, false, at.cell()));
        return true;
    }

    private Problem backwards(Cell cell, int written, int step, Moment previous) {
        Text before = Text.of(
                "{0} at {1} (cell {2})",
                "{1} {0}（单元格 {2}）",
                Times.clock(previous.seconds() % DAY),
                calls.get(previous.call()).station().name(),
                previous.cell().place().cell());
        if (written < 12 * HOUR && step >= 12 * HOUR && step < 16 * HOUR) {
            return new Problem(
                    cell,
                    Text.of(
                            "After {0}, this looks like a time on the 12-hour clock.",
                            "此时刻在 {0}之后，像是按 12 小时制填写的。", before),
                    Text.of(
                            "Did you mean {0}? If it is the next day, write {1}.",
                            "是否应为 {0}？如确为次日，请写成 {1}。",
                            Times.clock(written + 12 * HOUR),
                            Times.clock(previous.seconds() + step)));
        }
        Text remedy = Text.of(
                "One of the two is wrong: this one should be {0} or later.",
                "两者必有一误：此处应不早于 {0}。", Times.clock(previous.seconds() % DAY));
        return new Problem(
                cell,
                Text.of("Its times run backwards: this comes after {0}.", "时刻倒流：此时刻排在 {0}之后。", before),
                step > LONGEST_CREDIBLE_STEP
                        ? remedy
                        : Text.of(
                                "{0} If it does take so long, write {1}.",
                                "{0}如确需这么久，请写成 {1}。", remedy, Times.clock(previous.seconds() + step)));
    }

    /** How many stations have a time. */
    int stations() {
        return (int) moments.stream().mapToInt(Moment::call).distinct().count();
    }

    /** Whether all its figures are times that follow one another. */
    boolean fits() {
        return unreadable.isEmpty() && backwards.isEmpty() && hourMissing.isEmpty();
    }

    /** Whether nothing is wrong with it but the order of its times. */
    boolean onlyRunsBackwards() {
        return unreadable.isEmpty() && words.isEmpty() && !backwards.isEmpty();
    }

    /** Whether it would stand at stations for more than half of its time. */
    boolean mostlyStands() {
        int balance = 0;
        for (int index = 1; index < moments.size(); index++) {
            int step = moments.get(index).seconds() - moments.get(index - 1).seconds();
            balance += moments.get(index).call() == moments.get(index - 1).call() ? step : -step;
        }
        return balance > 0;
    }

    int longestStep() {
        return IntStream.range(1, moments.size())
                .map(index ->
                        moments.get(index).seconds() - moments.get(index - 1).seconds())
                .max()
                .orElse(0);
    }

    /** The first time at each station that has one, in running order. */
    Map<DraftTrain.Named, Integer> times() {
        Map<DraftTrain.Named, Integer> times = new LinkedHashMap<>();
        moments.forEach(moment -> times.putIfAbsent(calls.get(moment.call()).station(), moment.seconds()));
        return times;
    }

    /** Its first step and its last; none where it has times at fewer than two stations. */
    List<EndStep> endSteps() {
        List<Map.Entry<DraftTrain.Named, Integer>> times = List.copyOf(times().entrySet());
        int last = times.size() - 1;
        return last < 1
                ? List.of()
                : List.of(step(times.get(0), times.get(1)), step(times.get(last), times.get(last - 1)));
    }

    private static EndStep step(Map.Entry<DraftTrain.Named, Integer> end, Map.Entry<DraftTrain.Named, Integer> next) {
        return new EndStep(end.getKey(), next.getKey().name(), Math.abs(end.getValue() - next.getValue()));
    }

    /** The names of its first and last station; none where it has times at fewer than two. */
    List<String> ends() {
        return endSteps().stream().map(step -> step.end().name()).toList();
    }

    /** Whether it starts with a departure alone and ends with an arrival alone, which settles its direction. */
    boolean hasClearEnds() {
        return stations() >= 2
                && moments.get(0).departs()
                && !moments.get(0).either()
                && !CellPatterns.likePassing(
                        calls.get(moments.get(0).call()).arrival().text())
                && !CellPatterns.likePassing(
                        calls.get(moments.get(moments.size() - 1).call())
                                .departure()
                                .text())
                && !moments.get(moments.size() - 1).departs();
    }

    /**
     * Whether the train more likely runs in this order than in the other. Two times fit either order, and then a lone
     * departure and a lone arrival decide.
     */
    boolean isLikelierThan(CallSequence other) {
        if (unreadable.size() != other.unreadable.size()) {
            return unreadable.size() < other.unreadable.size();
        }
        if (moments.size() > 2 && backwards.isEmpty() != other.backwards.isEmpty()) {
            return backwards.isEmpty();
        }
        return hasClearEnds() == other.hasClearEnds() ? strain() < other.strain() : hasClearEnds();
    }

    /** Whether it has two times and nothing that says which is the departure. */
    boolean hasTwoBareTimes() {
        return moments.size() == 2
                && stations() == 2
                && !hasClearEnds()
                && calls.stream()
                        .noneMatch(call -> call.has(cell -> CellPatterns.likePassing(cell.text()))
                                && call.has(CellPatterns::hasDigit));
    }

    /** Its journey time, and between equal ones a little more for each end that lacks its time. */
    private int strain() {
        if (moments.size() < 2) {
            return 0;
        }
        Moment first = moments.get(0);
        Moment last = moments.get(moments.size() - 1);
        boolean neverLeaves = !first.departs() && moments.get(1).call() != first.call();
        boolean neverArrives = last.departs()
                && !last.either()
                && moments.get(moments.size() - 2).call() != last.call()
                && !CellPatterns.likePassing(calls.get(last.call()).arrival().text());
        return last.seconds() - first.seconds() + (neverLeaves ? 1 : 0) + (neverArrives ? 1 : 0);
    }

    /** The times that were read, in order, and what was wrong among the cells. */
    record Timeline(
            List<Moment> moments,
            List<Problem> unreadable,
            List<Problem> backwards,
            List<Problem> hourMissing,
            List<Word> words,
            @Nullable LocalDate firstDate) {}

    void fill(DraftTrain draft) {
        new TrainFromCalls(
                        calls,
                        style,
                        stations(),
                        new Timeline(moments, unreadable, backwards, hourMissing, words, firstDate))
                .fill(draft);
    }
}
