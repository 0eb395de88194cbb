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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jiaolu.format.Words;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.ClockTime;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.read.table.Question;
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
    private record Word(Cell cell, int timesBefore) {}

    private record Moment(int call, boolean departs, boolean either, int seconds, boolean dayCertain, Cell cell) {}

    private record Problem(Cell cell, Text problem, Text remedy) {}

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

    void fill(DraftTrain draft) {
        unreadable.forEach(problem -> draft.fault(problem.cell(), problem.problem(), problem.remedy()));
        words.forEach(word -> checkWord(draft, word));
        if (stations() < 2) {
            if (draft.isSound()) {
                fillSingleStation(draft);
            }
            return;
        }
        if (backwards.isEmpty()) {
            hourMissing.forEach(problem -> draft.fault(problem.cell(), problem.problem(), problem.remedy()));
        }
        Moment first = moments.get(0);
        Moment last = moments.get(moments.size() - 1);
        Moment leaves = moments.get(1).call() == first.call() ? moments.get(1) : first;
        Moment ends = moments.get(moments.size() - 2).call() == last.call() ? moments.get(moments.size() - 2) : last;
        // With just two times, the rest of the timetable is a better judge of a long step than its length is.
        if (moments.size() > 2 && !backwards.isEmpty()) {
            draft.fault(
                    backwards.get(0).cell(),
                    backwards.get(0).problem(),
                    backwards.get(0).remedy());
        }
        Call origin = calls.get(first.call());
        Call destination = calls.get(last.call());
        int shift = leaves.dayCertain() ? 0 : leaves.seconds() / DAY * DAY;
        draft.from = origin.station();
        draft.to = destination.station();
        draft.departure = new DraftTrain.Timed(leaves.seconds() - shift, leaves.dayCertain(), leaves.cell());
        int arrival = ends.seconds() + (ends.seconds() == leaves.seconds() ? DAY : 0);
        draft.arrival = new DraftTrain.Timed(
                arrival - shift,
                ends.dayCertain() || (moments.size() > 2 && arrival >= DAY && arrival == ends.seconds()),
                ends.cell());
        draft.stops = calls.subList(first.call(), last.call() + 1).stream()
                .map(call -> call.station().name())
                .toList();
        if (firstDate != null) {
            draft.days = RunningDays.on(Set.of(firstDate));
            draft.daysCell = first.cell();
        }
        if (first.seconds() != leaves.seconds()
                || CellPatterns.likePassing(origin.arrival().text())) {
            draft.runsInto = origin.arrival();
        }
        if (last.seconds() != ends.seconds()
                || CellPatterns.likePassing(destination.arrival().text())) {
            draft.runsOn = destination.departure();
        }
        if (draft.isSound()) {
            checkEnds(draft, leaves, ends, last);
        }
        measure(draft, calls.subList(first.call(), last.call() + 1));
        draft.passages = passages(leaves.seconds(), draft.km);
    }

    /** Their km count only where they add up to the train's. */
    private List<Passage> passages(int leaves, @Nullable Double trainKm) {
        double start = Objects.requireNonNullElse(post(moments.get(0)), 0.0);
        Double end = post(moments.get(moments.size() - 1));
        boolean measured = trainKm != null && end != null && Math.abs(Math.abs(end - start) - trainKm) < 1e-3;
        List<Passage> passages = new ArrayList<>();
        for (int at = 0; at < moments.size(); at++) {
            Moment arrives = moments.get(at);
            boolean both = at + 1 < moments.size() && moments.get(at + 1).call() == arrives.call();
            at += both ? 1 : 0;
            Call call = calls.get(arrives.call());
            Double post = passages.isEmpty() ? Double.valueOf(start) : post(arrives);
            passages.add(new Passage(
                    call.station().name(),
                    arrives.seconds() - leaves,
                    moments.get(at).seconds() - leaves,
                    both || CellPatterns.likePassing(call.arrival().text()),
                    measured && post != null ? Double.valueOf(Math.abs(post - start)) : null));
        }
        return passages;
    }

    private @Nullable Double post(Moment moment) {
        Cell km = calls.get(moment.call()).km();
        return km == null ? null : NumberCells.parse(km, "km", "公里", "千米").orElse(null);
    }

    /** Beyond its run, a printed timetable names the line that a train takes. Its stated ends show if it is cut off. */
    private void checkWord(DraftTrain draft, Word word) {
        Cell cell = word.cell();
        boolean beyondRun = !moments.isEmpty()
                && ((word.timesBefore() == 0 && draft.statedFrom != null)
                        || (word.timesBefore() == moments.size() && draft.statedTo != null));
        if (!NoStopMarks.mayBeMark(cell)) {
            draft.fault(cell, TimeCells.NOT_A_TIME, TimeCells.HOW_TO_WRITE);
        } else if (!beyondRun) {
            draft.fault(
                    cell,
                    TimeCells.NOT_A_TIME,
                    Text.of(
                            "{0} If it means that a train does not stop, give {1}.",
                            "{0}如表示不停车，请使用 {1}。",
                            TimeCells.HOW_TO_WRITE,
                            Question.NO_STOP.option(Words.name(cell.text()))));
        }
    }

    /** It is faulty, unless it proves to be the start or the end of a train that another sheet has. */
    private void fillSingleStation(DraftTrain draft) {
        draft.fault(
                moments.isEmpty() ? draft.anchor : moments.get(0).cell(),
                Text.of("It has times at fewer than two stations.", "有时刻的车站不足两个。"),
                Text.of("Give its times from origin to destination, or delete it.", "请补全自始发站至终到站的时刻，或删除该车次。"));
        if (!moments.isEmpty()) {
            Moment last = moments.get(moments.size() - 1);
            draft.from = calls.get(last.call()).station();
            draft.to = draft.from;
            draft.departure = new DraftTrain.Timed(last.seconds(), last.dayCertain(), last.cell());
            draft.arrival = draft.departure;
            draft.stops = List.of(draft.from.name());
            draft.passages = passages(last.seconds(), null);
        }
    }

    private void checkEnds(DraftTrain draft, Moment leaves, Moment ends, Moment last) {
        Call origin = calls.get(leaves.call());
        Call destination = calls.get(ends.call());
        if (style.zeroIsBlank()) {
            boolean late = last.seconds() % DAY >= 23 * HOUR && last.departs() && ends.call() + 1 < calls.size();
            Moment first = moments.get(0);
            boolean early = first.seconds() < HOUR && (first.either() || !first.departs()) && first.call() > 0;
            Cell beside = late
                    ? calls.get(ends.call() + 1).arrival()
                    : calls.get(Math.max(0, first.call() - 1)).departure();
            if ((late || early) && TimeStyle.isZero(beside)) {
                draft.fault(
                        beside,
                        Text.of(
                                "This sheet writes 00:00 for \"no stop\", but here it could be midnight.",
                                "此表用 00:00 表示不停车，但此处也可能是午夜零点。"),
                        Text.of("Write 24:00 for midnight, or empty the cell.", "如为午夜请写 24:00，否则请清空该单元格。"));
                return;
            }
        }
        if (!leaves.departs()) {
            draft.fault(
                    origin.departure(),
                    Text.of(
                            "It has no departure from {0}.",
                            "缺少在{0}的发车时刻。", origin.station().name()),
                    TimeCells.HOW_TO_WRITE);
        } else if (ends.departs() && !ends.either() && draft.runsOn == null) {
            draft.fault(
                    destination.arrival(),
                    Text.of(
                            "It has no arrival at {0}.",
                            "缺少在{0}的到达时刻。", destination.station().name()),
                    TimeCells.HOW_TO_WRITE);
        }
    }

    /** The km beside the stations count along the line, or else give the whole run's, once or on every row. */
    private static void measure(DraftTrain draft, List<Call> run) {
        Cell firstCell = run.get(0).km();
        Cell lastCell = run.get(run.size() - 1).km();
        if (firstCell == null || lastCell == null) {
            return;
        }
        List<Double> posts = new ArrayList<>();
        for (Call call : run) {
            if (call.km() != null) {
                TrainAttributes.km(draft, call.km()).ifPresent(posts::add);
            }
        }
        if (posts.isEmpty()) {
            return;
        }
        double first = Words.meansNothing(firstCell.text()) ? 0 : posts.get(0);
        double last = posts.get(posts.size() - 1);
        double travelled = Math.abs(posts.get(0) - first);
        for (int index = 1; index < posts.size(); index++) {
            travelled += Math.abs(posts.get(index) - posts.get(index - 1));
        }
        draft.kmCell = lastCell;
        if (travelled == 0) {
            draft.km = first > 0 ? Double.valueOf(first) : null;
        } else if (!Words.meansNothing(lastCell.text()) && travelled < Math.abs(last - first) + 1e-6) {
            draft.km = Math.round(travelled * 1e6) / 1e6;
        } else {
            draft.warn(
                    lastCell,
                    Text.of(
                            "Its km do not count steadily to its last station, so they are not used.",
                            "其里程不是逐站累计至终到站的，因此未予采用。"),
                    Text.of("Give the km from its origin at each station.", "请在各站填写自始发站起的累计里程。"));
        }
    }
}
