package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Finds one train listed twice. Trains may share a number, as on a metro, but not a number, origin and departure. */
final class DuplicateTrains {
    private static final Pattern OWN_NUMBER = Pattern.compile("0?[A-Z]{1,2}\\d+(/.*)?");
    private static final int MOST_COMPARED = 3;

    private final Findings findings;
    private final List<DraftTrain> again = new ArrayList<>();
    private final List<DraftTrain> namesakes = new ArrayList<>();
    private final List<DraftTrain> twins = new ArrayList<>();

    private DuplicateTrains(Findings findings) {
        this.findings = findings;
    }

    /**
     * The drafts, without those that only repeat a train of another sheet.
     *
     * @param cancelled the keys of numbers that have cancellations, so that a row with dates retimes the train
     */
    static List<DraftTrain> remove(
            List<DraftTrain> drafts, boolean raiseDoubts, Set<String> cancelled, Findings findings) {
        DuplicateTrains repeats = new DuplicateTrains(findings);
        nameApart(drafts);
        List<DraftTrain> kept = repeats.byIdentity(drafts);
        if (raiseDoubts) {
            repeats.byNumber(kept.stream()
                    .filter(draft ->
                            draft.days.dates().isEmpty() || !cancelled.contains(TrainNumbers.key(draft.number)))
                    .toList());
            repeats.byRun(kept);
        }
        repeats.warn(repeats.again, "Trains that another sheet has too were read once: {0}.", "其他表中已有的车次只读入一次：{0}。");
        repeats.warn(
                repeats.namesakes,
                "These numbers are used by more than one train, and all were read: {0}.",
                "以下车次号被多个车次使用，均已读入：{0}。");
        repeats.warn(
                repeats.twins,
                "These have the same stations and times as an earlier train, and were read as trains of their own: {0}.",
                "以下车次与前面某个车次的车站、时刻完全相同，已作为独立车次读入：{0}。");
        return kept;
    }

    /** Whether it is a number such as a railway gives to one train, as against the name of a line. */
    static boolean isOwnNumber(String number) {
        return OWN_NUMBER.matcher(number).matches();
    }

    /** Whether two rows for the same days are at odds. A dated row may stand in for a regular one that is cancelled. */
    static boolean clash(RunningDays one, RunningDays other) {
        return !Collections.disjoint(one.weekdays(), other.weekdays())
                || !Collections.disjoint(one.dates(), other.dates());
    }

    /** Trains without numbers that leave one station in one minute are told apart by where or when they arrive. */
    private static void nameApart(List<DraftTrain> drafts) {
        Map<String, List<DraftTrain>> byName = drafts.stream()
                .filter(draft -> draft.unnumbered && draft.isSound())
                .collect(Collectors.groupingBy(draft -> draft.number));
        for (List<DraftTrain> group : byName.values()) {
            for (DraftTrain draft : group) {
                List<DraftTrain> others = group.stream()
                        .filter(other -> other.days.meets(draft.days))
                        .toList();
                if (others.stream().anyMatch(other -> !other.to.name().equals(draft.to.name()))) {
                    draft.number += "-" + draft.to.name();
                }
                if (others.stream()
                        .anyMatch(other -> other.anchor.sheet().equals(draft.anchor.sheet())
                                && other.to.name().equals(draft.to.name())
                                && other.arrival.seconds() != draft.arrival.seconds())) {
                    draft.number += "-" + Times.clock(draft.arrival.seconds()).replace(":", "");
                }
            }
        }
    }

    private List<DraftTrain> byIdentity(List<DraftTrain> drafts) {
        Map<List<Object>, List<DraftTrain>> seen = new HashMap<>();
        List<DraftTrain> kept = new ArrayList<>();
        for (DraftTrain draft : drafts) {
            List<DraftTrain> earlier = draft.isSound()
                    ? seen.computeIfAbsent(
                            List.of(TrainNumbers.key(draft.number), draft.from.name(), draft.departure.seconds()),
                            unused -> new ArrayList<>(1))
                    : new ArrayList<>();
            DraftTrain first = earlier.stream()
                    .filter(other -> clash(other.days, draft.days))
                    .findFirst()
                    .or(() -> earlier.stream()
                            .filter(other -> differInDaysOnly(other, draft))
                            .findFirst())
                    .orElse(null);
            if (first == null) {
                earlier.add(draft);
                kept.add(draft);
            } else if (differInDaysOnly(first, draft) && !first.days.meets(draft.days)) {
                first.days = first.days.plus(draft.days);
            } else if (agree(first, draft) && !first.anchor.sheet().equals(draft.anchor.sheet())) {
                first.km = first.km == null ? draft.km : first.km;
                first.types = first.types.isEmpty() ? draft.types : first.types;
                first.days = first.days.plus(draft.days);
                again.add(draft);
            } else if (differInDaysOnly(first, draft)
                    && !first.daysCell.text().equals(draft.daysCell.text())
                    && !first.days.equals(draft.days)) {
                first.days = first.days.plus(draft.days);
            } else {
                listedTwice(first, draft, agree(first, draft));
                kept.add(draft);
            }
        }
        return kept;
    }

    private static boolean differInDaysOnly(DraftTrain one, DraftTrain other) {
        return agree(one, other) && Objects.equals(one.km, other.km) && one.types.equals(other.types);
    }

    private static boolean agree(DraftTrain one, DraftTrain other) {
        return one.to.name().equals(other.to.name())
                && one.arrival.seconds() == other.arrival.seconds()
                && one.units == other.units
                && one.toTrain().needs().equals(other.toTrain().needs())
                && one.ends.equals(other.ends)
                && (one.km == null || other.km == null || Objects.equals(one.km, other.km))
                && (one.types.isEmpty() || other.types.isEmpty() || one.types.equals(other.types));
    }

    /** Where the two differ, neither can be trusted, so that skipping leaves out both. */
    private static void listedTwice(DraftTrain first, DraftTrain second, boolean alike) {
        Text twice = alike
                ? Text.of("It is listed twice", "该车次列出了两次")
                : Text.of("It is listed twice, and differently", "该车次列出了两次且内容不同");
        second.fault(
                second.anchor,
                second.stops.isEmpty()
                        ? Text.of(
                                "{0}: see {1}.",
                                "{0}，另见 {1}。", twice, first.anchor.place().text())
                        : Text.of(
                                "{0}, so its times run backwards here: see {1}.",
                                "{0}，其时刻在此倒流，另见 {1}。",
                                twice,
                                first.anchor.place().text()),
                alike
                        ? Text.of("Delete one. For a coupled train, write 2 under units.", "请删除其一；如为重联，请在“组数”列填 2。")
                        : Text.of("Delete one, or give each its own running days.", "请删除其一，或分别填写各自的开行日期。"));
        if (!alike) {
            first.faults.addAll(second.faults);
        }
    }

    /** A number that many trains share is a line's name. Two or three under way at once are versions of one train. */
    private void byNumber(List<DraftTrain> drafts) {
        Map<String, List<DraftTrain>> groups = new LinkedHashMap<>();
        drafts.stream()
                .filter(DraftTrain::isSound)
                .forEach(draft -> groups.computeIfAbsent(TrainNumbers.key(draft.number), unused -> new ArrayList<>())
                        .add(draft));
        groups.forEach((number, group) -> {
            if (group.size() > 1 && group.size() <= MOST_COMPARED && isOwnNumber(number)) {
                for (int later = 1; later < group.size(); later++) {
                    DraftTrain second = group.get(later);
                    group.subList(0, later).stream()
                            .filter(first -> overlap(first, second) && clash(first.days, second.days))
                            .findFirst()
                            .ifPresent(first -> listedTwice(first, second, false));
                }
            }
            if (group.stream().allMatch(DraftTrain::isSound) && shareADay(group)) {
                namesakes.add(group.get(1));
            }
        });
    }

    private static boolean shareADay(List<DraftTrain> group) {
        RunningDays taken = group.get(0).days;
        for (DraftTrain draft : group.subList(1, group.size())) {
            if (taken.meets(draft.days)) {
                return true;
            }
            taken = taken.plus(draft.days);
        }
        return false;
    }

    /** The first and the last train of a day may have one number, but 24:05 and 00:05 are one departure. */
    private static boolean overlap(DraftTrain one, DraftTrain other) {
        int apart = other.departure.seconds() % Times.DAY - one.departure.seconds() % Times.DAY;
        boolean sameWay =
                one.from.name().equals(other.from.name()) || one.to.name().equals(other.to.name());
        return sameWay && apart < one.runningSeconds() && -apart < other.runningSeconds();
    }

    /** A train whose number changes on the way is often listed under each of its numbers. */
    private void byRun(List<DraftTrain> drafts) {
        Map<List<Object>, DraftTrain> seen = new HashMap<>();
        for (DraftTrain draft : drafts) {
            DraftTrain first = draft.isSound()
                    ? seen.putIfAbsent(
                            List.of(
                                    draft.from.name(),
                                    draft.to.name(),
                                    draft.departure.seconds(),
                                    draft.arrival.seconds()),
                            draft)
                    : null;
            if (first == null || !clash(first.days, draft.days)) {
                continue;
            }
            if (!Collections.disjoint(TrainNumbers.parts(first.number), TrainNumbers.parts(draft.number))) {
                listedTwice(first, draft, true);
            } else {
                twins.add(draft);
            }
        }
    }

    private void warn(List<DraftTrain> drafts, String en, String zh) {
        if (!drafts.isEmpty()) {
            findings.warn(drafts.get(0)
                    .anchor
                    .fault(
                            Text.of(
                                    en,
                                    zh,
                                    HiddenData.some(drafts.stream()
                                            .map(draft -> draft.number)
                                            .toList())),
                            Text.of("Delete any that is one train listed twice.", "如属同一车次重复列出，请删除多余的。")));
        }
    }
}
