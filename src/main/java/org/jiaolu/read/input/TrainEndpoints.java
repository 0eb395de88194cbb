package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.read.table.Question;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Settles where each train starts and ends: one name a station, missing destinations, and runs that are cut off. */
final class TrainEndpoints {
    private TrainEndpoints() {}

    static void rename(List<DraftTrain> drafts, StationNames names) {
        for (DraftTrain draft : drafts) {
            draft.from = renamed(draft.from, names);
            draft.to = renamed(draft.to, names);
            draft.statedFrom = draft.statedFrom == null ? null : renamed(draft.statedFrom, names);
            draft.statedTo = draft.statedTo == null ? null : renamed(draft.statedTo, names);
        }
    }

    private static DraftTrain.Named renamed(DraftTrain.Named station, StationNames names) {
        return new DraftTrain.Named(names.of(station.name()), station.cell());
    }

    /** A train without a destination goes to the second line end if it starts at the first, and else to the first. */
    static void fillDestinations(List<DraftTrain> drafts, List<String> lineEnds, Findings findings) {
        List<DraftTrain> open = drafts.stream()
                .filter(draft -> draft.to.name().isEmpty() && !draft.from.name().isEmpty())
                .toList();
        if (open.isEmpty()) {
            return;
        }
        Map<String, Integer> origins = new LinkedHashMap<>();
        open.forEach(draft -> origins.merge(draft.from.name(), 1, Integer::sum));
        if (lineEnds.isEmpty()) {
            List<String> busiest = origins.keySet().stream()
                    .sorted(Comparator.comparing(name -> -origins.getOrDefault(name, 0)))
                    .toList();
            String example = busiest.get(0) + "|" + (busiest.size() > 1 ? busiest.get(1) : "…");
            Text remedy = Text.of(
                    "Fill it in, or name the two ends of the line: --set \"line_ends={0}\".",
                    "请补填，或指明线路两端：--set \"line_ends={0}\"。", example);
            if (open.size() * 2 <= drafts.size() && open.size() <= 10) {
                open.forEach(
                        draft -> draft.fault(draft.to.cell(), Text.of("It has no destination.", "缺少终到站。"), remedy));
            } else {
                Text home = Text.of(
                        "If they all end at one station, name it: {0}. {1}",
                        "如均终到于同一车站，请指明该站：{0}。{1}", Question.HOME.option("…"), remedy);
                findings.fault(open.get(0)
                        .to
                        .cell()
                        .fault(
                                Text.of(
                                        "{0} trains have no destination: {1}.",
                                        "{0} 个车次缺少终到站：{1}。",
                                        open.size(),
                                        HiddenData.some(open.stream()
                                                .map(draft -> draft.number)
                                                .toList())),
                                open.stream().allMatch(draft -> draft.to.cell().equals(draft.anchor)) ? home : remedy));
            }
            return;
        }
        Set<String> known = new HashSet<>();
        drafts.forEach(draft -> known.addAll(List.of(draft.from.name(), draft.to.name())));
        known.remove("");
        for (String end : lineEnds) {
            if (!known.contains(end) && (end.equals(lineEnds.get(0)) || known.size() > 1)) {
                findings.fault(open.get(0)
                        .to
                        .cell()
                        .fault(
                                Text.of(
                                        "line_ends names {0}, where no train starts or ends.",
                                        "“线路两端”中的 {0} 没有车次始发或终到。", end),
                                Nearest.hint(
                                        end, known, Text.of("Name two stations of the timetable.", "请填写时刻表中的两个车站。"))));
            }
        }
        open.forEach(draft -> draft.to =
                new DraftTrain.Named(lineEnds.get(draft.from.name().equals(lineEnds.get(0)) ? 1 : 0), draft.to.cell()));
    }

    /** A stated end without times is a fault, as the train is certainly cut off. A time beyond its end is a warning. */
    static void checkCutOff(List<DraftTrain> drafts, Answers answers, Findings findings) {
        String answer = answers.to(Question.THROUGH).orElse("");
        List<DraftTrain> doubtful = new ArrayList<>();
        for (DraftTrain draft : drafts) {
            boolean cutOff = draft.seemsCutOff() && (draft.isSound() || draft.stops.size() == 1);
            if (cutOff && (answer.equals("omit") || (answer.equals("cut") && !draft.isSound()))) {
                draft.leftOut = true;
            } else if (cutOff && answer.equals("cut")) {
                doubtful.add(draft);
            } else if (draft.isSound()) {
                checkStated(draft, draft.statedFrom, draft.from, Text.of("start", "始于"));
                checkStated(draft, draft.statedTo, draft.to, Text.of("end", "止于"));
                if (draft.isSound()
                        && ((draft.runsInto != null && draft.statedFrom == null)
                                || (draft.runsOn != null && draft.statedTo == null))) {
                    doubtful.add(draft);
                }
            }
        }
        doubtful.stream()
                .findFirst()
                .ifPresent(first -> findings.warn(Optional.ofNullable(first.runsInto)
                        .or(() -> Optional.ofNullable(first.runsOn))
                        .orElse(first.anchor)
                        .fault(
                                Text.of(
                                        "Through trains seem cut off at the edge of the sheet, as they come from before their first station or go on after their last: {0}. They are planned as if they started and ended there.",
                                        "以下车次自首站之前开来或在末站之后继续运行，像是在表的边界被截断的跨线列车：{0}。现按在该站始发、终到编制。",
                                        HiddenData.some(doubtful.stream()
                                                .map(draft -> draft.number)
                                                .toList())),
                                Text.of(
                                        "Give their whole runs. If other units work them, give {0}.",
                                        "请补全其全程时刻；如由其他动车组担当，请使用 {0}。", Question.THROUGH.option("omit")))));
    }

    private static void checkStated(
            DraftTrain draft, DraftTrain.@Nullable Named stated, DraftTrain.Named timed, Text verb) {
        if (stated == null || stated.name().equals(timed.name())) {
            return;
        }
        Text problem = Text.of(
                "It is cut off at the edge of the sheet: its times {0} at {1}.",
                "该车次在表的边界被截断：其时刻{0}{1}。", verb, timed.name());
        if (draft.endTimesConfirmed) {
            draft.warn(
                    stated.cell(),
                    problem,
                    Text.of(
                            "It is planned so; if it does reach {0}, add its time there.",
                            "现照此编制；如确实运行至{0}，请补上该站的时刻。", stated.name()));
        } else {
            draft.fault(
                    stated.cell(),
                    problem,
                    Text.of(
                            "Give its time at {0}, or the sheet that has it. For all such trains: {1}",
                            "请补上其在{0}的时刻，或一并提供含该站的表。对所有这类车次，{1}",
                            stated.name(),
                            Question.THROUGH
                                    .ask(stated.cell(), problem, List.of("omit", "cut"))
                                    .remedy()));
        }
    }

    /**
     * A station that only one train has, and that is a slip away from another, is probably that one. It is a fault
     * where the stations table lists all the others.
     */
    static void checkSpelling(List<DraftTrain> drafts, Set<String> listed) {
        Map<String, Integer> uses = new LinkedHashMap<>();
        drafts.forEach(
                draft -> Stream.of(draft.from, draft.to).forEach(end -> uses.merge(end.name(), 1, Integer::sum)));
        uses.remove("");
        List<String> common = uses.keySet().stream()
                .filter(name -> uses.getOrDefault(name, 0) > 1 || listed.contains(name))
                .toList();
        boolean allListed = listed.containsAll(common);
        // In a large network some unrelated name is always one character away.
        boolean crowded = common.size() > 40;
        for (DraftTrain draft : drafts) {
            for (DraftTrain.Named end : List.of(draft.from, draft.to)) {
                if (uses.getOrDefault(end.name(), 0) == 1 && !listed.contains(end.name()) && (allListed || !crowded)) {
                    Nearest.Slip.STATION.of(end.name(), common).ifPresent(meant -> {
                        Text problem = Text.of("No other train starts or ends at this station.", "没有其他车次在此站始发或终到。");
                        Text remedy = Nearest.didYouMean(
                                meant, Text.of("If not, add it to the stations table.", "如不是，请将其加入“车站”表。"));
                        if (allListed) {
                            draft.fault(end.cell(), problem, remedy);
                        } else {
                            draft.warn(end.cell(), problem, remedy);
                        }
                    });
                }
            }
        }
    }
}
