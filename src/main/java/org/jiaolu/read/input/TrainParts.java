package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Makes one train of the parts that several sheets or blocks give under one number. Parts may meet at a station, share
 * several, or leave a gap between two pages; the less they share, the more must show that they are one train.
 */
final class TrainParts {
    private static final int LONGEST_HALT = 60 * Times.MINUTE;

    /** Between parts that state the same origin and destination. */
    private static final int LONGEST_GAP = 6 * Times.HOUR;

    /** More drafts than this under one number are the trains of a line, whose parts must meet at a station. */
    private static final int MOST_PARTS = 40;

    private final Map<String, List<DraftTrain>> byNumber = new HashMap<>();
    private final Map<List<String>, List<DraftTrain>> byStart = new HashMap<>();
    private final Set<DraftTrain> absorbed = new HashSet<>();
    private final Set<DraftTrain> joined = new LinkedHashSet<>();
    private final List<DraftTrain> parts;

    private TrainParts(List<DraftTrain> drafts) {
        parts = drafts.stream()
                .filter(draft -> !draft.stops.isEmpty() && !draft.unnumbered && !draft.number.isEmpty())
                .toList();
        for (DraftTrain part : parts) {
            for (String number : TrainNumbers.parts(part.number)) {
                byNumber.computeIfAbsent(number, unused -> new ArrayList<>()).add(part);
                byStart.computeIfAbsent(List.of(number, part.from.name()), unused -> new ArrayList<>())
                        .add(part);
            }
        }
    }

    static List<DraftTrain> join(List<DraftTrain> drafts, Findings findings, List<Text> account) {
        TrainParts trains = new TrainParts(drafts);
        trains.joinWhere((first, next) -> meets(first, next) || overlaps(first, next));
        trains.joinWhere(TrainParts::goesOnAfterGap);
        List<DraftTrain> guessed = trains.joinWhere(trains::mayGoOnOverThePage);
        trains.dropPartsOfOthers();
        if (!guessed.isEmpty()) {
            findings.warn(guessed.get(0)
                    .anchor
                    .fault(
                            Text.of(
                                    "These end on one sheet and start soon after at another station on the next. Each was read as one train: {0}.",
                                    "以下车次在一张表中结束后，随即从另一张表的别站开始，已各按一个车次读入：{0}。", numbers(guessed)),
                            Text.of("Give any that are two trains different numbers.", "如实为两个车次，请使用不同的车次号。")));
        }
        trains.joined.removeAll(trains.absorbed);
        if (!trains.joined.isEmpty()) {
            account.add(
                    Text.of("Joined from several sheets or blocks: {0}", "由多张表或多块拼接的车次：{0}", numbers(trains.joined)));
        }
        return drafts.stream().filter(draft -> !trains.absorbed.contains(draft)).toList();
    }

    private static Text numbers(Collection<DraftTrain> drafts) {
        return HiddenData.some(
                drafts.stream().map(draft -> draft.number).distinct().toList());
    }

    /** Sound, or faulty only in having times at a single station. */
    private static boolean isReadable(DraftTrain part) {
        return part.isSound() || (part.stops.size() == 1 && part.faults.size() == 1);
    }

    private Stream<DraftTrain> namesakes(DraftTrain part) {
        return TrainNumbers.parts(part.number).stream()
                .flatMap(number -> {
                    List<DraftTrain> all = byNumber.getOrDefault(number, List.of());
                    return (all.size() <= MOST_PARTS
                                    ? all
                                    : byStart.getOrDefault(List.of(number, part.to.name()), List.of()))
                            .stream();
                })
                .filter(other -> !other.equals(part) && !absorbed.contains(other) && runOnSameDays(part, other));
    }

    /** The days may be given on one of the sheets only. */
    private static boolean runOnSameDays(DraftTrain one, DraftTrain other) {
        return one.days.equals(other.days) || (stateSameRun(one, other) && (!statesDays(one) || !statesDays(other)));
    }

    private static boolean statesDays(DraftTrain part) {
        return !part.days.isDaily() || !part.daysCell.equals(part.anchor);
    }

    private List<DraftTrain> joinWhere(BiPredicate<DraftTrain, DraftTrain> continues) {
        List<DraftTrain> longer = new ArrayList<>();
        for (DraftTrain first : parts) {
            while (!absorbed.contains(first) && isReadable(first)) {
                Optional<DraftTrain> next = namesakes(first)
                        .filter(other -> isReadable(other) && continues.test(first, other))
                        .min(Comparator.comparingInt(other -> lead(first, other)));
                if (next.isEmpty()) {
                    break;
                }
                append(first, next.get());
                absorbed.add(next.get());
                longer.add(first);
            }
        }
        joined.addAll(longer);
        return longer;
    }

    /** From the departure of one part to that of the other. */
    private static int lead(DraftTrain first, DraftTrain next) {
        int halt = halt(first, next);
        return first.runningSeconds()
                + (halt > Times.DAY - first.runningSeconds() - 1 && halt > LONGEST_GAP ? halt - Times.DAY : halt);
    }

    private static int halt(DraftTrain first, DraftTrain next) {
        return Math.floorMod(next.departure.seconds() - first.arrival.seconds(), Times.DAY);
    }

    private static boolean stateSameRun(DraftTrain one, DraftTrain other) {
        return isSame(one.statedFrom, other.statedFrom) && isSame(one.statedTo, other.statedTo);
    }

    private static boolean isSame(DraftTrain.@Nullable Named one, DraftTrain.@Nullable Named other) {
        return one != null && other != null && one.name().equals(other.name());
    }

    /** Whether both state one run, which the first has not finished and the second has begun. */
    private static boolean areOfStatedRun(DraftTrain first, DraftTrain next) {
        return stateSameRun(first, next) && !isSame(first.to, first.statedTo) && !isSame(next.from, next.statedFrom);
    }

    private static boolean meets(DraftTrain first, DraftTrain next) {
        if (!isSame(first.to, next.from) || first.stops.size() == 1 || next.stops.size() == 1) {
            return false;
        }
        return areOfStatedRun(first, next)
                ? halt(first, next) <= LONGEST_GAP
                : !isSame(next.to, first.from) && halt(first, next) <= LONGEST_HALT;
    }

    private static boolean overlaps(DraftTrain first, DraftTrain next) {
        int lead = lead(first, next);
        return lead > 0
                && lead <= first.runningSeconds()
                && lead + next.runningSeconds() > first.runningSeconds()
                && !isSame(first.from, next.from)
                && !isSame(first.to, next.to)
                && first.stops.contains(next.stops.get(0))
                && next.stops.contains(first.stops.get(first.stops.size() - 1));
    }

    private static boolean goesOnAfterGap(DraftTrain first, DraftTrain next) {
        boolean open = first.runsOn != null && next.runsInto != null && halt(first, next) <= LONGEST_HALT;
        return Collections.disjoint(first.stops, next.stops)
                && ((areOfStatedRun(first, next) && halt(first, next) <= LONGEST_GAP) || open);
    }

    /** With nothing but the number to go by, it must be a railway's number that no sheet has twice. */
    private boolean mayGoOnOverThePage(DraftTrain first, DraftTrain next) {
        List<DraftTrain> all =
                byNumber.getOrDefault(TrainNumbers.parts(first.number).get(0), List.of());
        return first.statedTo == null
                && next.statedFrom == null
                && DuplicateTrains.isOwnNumber(first.number)
                && all.stream().map(part -> part.anchor.sheet()).distinct().count() == all.size()
                && halt(first, next) <= LONGEST_HALT
                && Collections.disjoint(first.stops, next.stops);
    }

    private static void append(DraftTrain first, DraftTrain next) {
        boolean meets = isSame(first.to, next.from);
        int lead = lead(first, next);
        int arrival = first.departure.seconds() + lead + next.runningSeconds();
        // A station that both parts have keeps the times of the first, so that the stand there proves nothing.
        first.passages = Stream.concat(
                        first.passages.stream(),
                        next.passages.stream()
                                .skip(meets ? 1 : 0)
                                .dropWhile(at -> !meets && first.stops.contains(at.station()))
                                .map(at -> at.after(lead, meets ? first.km : null)))
                .toList();
        first.faults.clear();
        joinKm(first, next, meets);
        first.arrival = new DraftTrain.Timed(arrival, true, next.arrival.cell());
        first.to = next.to;
        first.statedTo = next.statedTo;
        first.runsOn = next.runsOn;
        first.stops = Stream.concat(first.stops.stream(), next.stops.stream()).toList();
        takeParticulars(first, next);
    }

    /** Km that are counted along the stations add up where the parts meet. Those beside its number may be the whole run's. */
    private static void joinKm(DraftTrain first, DraftTrain next, boolean meets) {
        boolean stated = first.km != null
                && stateSameRun(first, next)
                && (first.kmCell.row() == first.anchor.row() || first.kmCell.column() == first.anchor.column());
        if (stated && Objects.equals(first.km, next.km)) {
            return;
        }
        if (first.km != null && next.km != null && meets) {
            first.km += next.km;
        } else if (first.km != null || next.km != null) {
            first.warn(
                    first.km == null ? next.kmCell : first.kmCell,
                    Text.of(
                            "The km of its parts do not make up its whole run, so they are not used.",
                            "各段里程不能合成全程里程，因此未予采用。"),
                    Text.of("Give km posts in the stations table.", "请在“车站”表中填写各站里程。"));
            first.km = null;
        }
    }

    /** What one part alone says of the train holds for all of it. */
    private static void takeParticulars(DraftTrain train, DraftTrain part) {
        if (!train.types.isEmpty() && !part.types.isEmpty() && !train.types.equals(part.types)) {
            train.fault(
                    part.anchor,
                    Text.of(
                            "Its type is not the one given at {0}.",
                            "其车型与 {0} 处不一致。", train.anchor.place().text()),
                    Text.of("Make the two agree, or clear one.", "请使两者一致，或清除其一。"));
        }
        train.types = train.types.isEmpty() ? part.types : train.types;
        train.units = Math.max(train.units, part.units);
        train.needs = train.needs.equals(FormationNeeds.NONE) ? part.needs : train.needs;
        if (isSame(train.to, part.to)) {
            train.ends = new TrainEnds(
                    train.ends.fromSide(),
                    part.ends.toSide() == null ? train.ends.toSide() : part.ends.toSide(),
                    part.ends.minTurnaroundSeconds() == null
                            ? train.ends.minTurnaroundSeconds()
                            : part.ends.minTurnaroundSeconds());
        }
        if (!statesDays(train) && statesDays(part)) {
            train.days = part.days;
            train.daysCell = part.daysCell;
        }
        train.number = part.number.length() > train.number.length() ? part.number : train.number;
        train.warnings.addAll(part.warnings);
    }

    /** A stretch that another sheet has too adds nothing, and the rest of a faulty train must not be planned alone. */
    private void dropPartsOfOthers() {
        for (DraftTrain part : parts) {
            if (absorbed.contains(part) || !isReadable(part)) {
                continue;
            }
            namesakes(part)
                    .filter(other -> other.stops.size() > 1)
                    .filter(other -> other.isSound() ? liesWithin(part, other) : goesWithFaulty(part, other))
                    .findFirst()
                    .ifPresent(whole -> {
                        takeParticulars(whole, part);
                        absorbed.add(part);
                    });
        }
    }

    private static boolean liesWithin(DraftTrain part, DraftTrain whole) {
        int lead = Math.floorMod(part.departure.seconds() - whole.departure.seconds(), Times.DAY);
        boolean stretch = part.stops.size() == 1
                || (part.seemsCutOff() && !(isSame(part.from, whole.from) && isSame(part.to, whole.to)));
        return stretch
                && whole.stops.contains(part.stops.get(0))
                && whole.stops.contains(part.stops.get(part.stops.size() - 1))
                && lead + part.runningSeconds() <= whole.runningSeconds()
                && (!isSame(part.from, whole.from) || lead == 0);
    }

    private static boolean goesWithFaulty(DraftTrain part, DraftTrain faulty) {
        boolean meet = isSame(part.to, faulty.from) != isSame(part.from, faulty.to);
        return part.seemsCutOff()
                || part.stops.size() == 1
                || (meet && !part.anchor.sheet().equals(faulty.anchor.sheet()));
    }
}
