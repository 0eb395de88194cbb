package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jiaolu.format.Words;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.read.layout.CallSequence.Moment;
import org.jiaolu.read.layout.CallSequence.Timeline;
import org.jiaolu.read.layout.CallSequence.Word;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.read.table.Question;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Gives a train the ends, times, stops and km of its {@link CallSequence}, and the faults found in them. */
final class TrainFromCalls {
    private final List<Call> calls;
    private final TimeStyle style;
    private final int stations;
    private final Timeline timeline;
    private final List<Moment> moments;

    /** @param stations how many of the calls have a time */
    TrainFromCalls(List<Call> calls, TimeStyle style, int stations, Timeline timeline) {
        this.calls = calls;
        this.style = style;
        this.stations = stations;
        this.timeline = timeline;
        moments = timeline.moments();
    }

    void fill(DraftTrain draft) {
        timeline.unreadable().forEach(problem -> draft.fault(problem.cell(), problem.problem(), problem.remedy()));
        timeline.words().forEach(word -> checkWord(draft, word));
        if (stations < 2) {
            if (draft.isSound()) {
                fillSingleStation(draft);
            }
            return;
        }
        if (timeline.backwards().isEmpty()) {
            timeline.hourMissing().forEach(problem -> draft.fault(problem.cell(), problem.problem(), problem.remedy()));
        }
        Moment first = moments.get(0);
        Moment last = moments.get(moments.size() - 1);
        Moment leaves = moments.get(1).call() == first.call() ? moments.get(1) : first;
        Moment ends = moments.get(moments.size() - 2).call() == last.call() ? moments.get(moments.size() - 2) : last;
        // With just two times, the rest of the timetable is a better judge of a long step than its length is.
        if (moments.size() > 2 && !timeline.backwards().isEmpty()) {
            draft.fault(
                    timeline.backwards().get(0).cell(),
                    timeline.backwards().get(0).problem(),
                    timeline.backwards().get(0).remedy());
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
        if (timeline.firstDate() != null) {
            draft.days = RunningDays.on(Set.of(timeline.firstDate()));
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
