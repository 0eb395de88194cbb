package org.jiaolu.read.input;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.model.Station;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Question;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * Doubts about a train's two times, judged by its km and by the other trains between the same stations. What is
 * almost surely wrong is a fault, and what may be a real night train is a warning. An arrival that states its day, as
 * 30:05 does, is taken at its word.
 */
final class TimeChecks {
    private static final int HALF_DAY = 12 * HOUR;
    private static final int SHORT_RUN = 4 * HOUR;
    private static final int NEARLY_A_DAY = 18 * HOUR;
    private static final double FASTEST_KMH = 500;
    private static final double FASTEST_USUAL_KMH = 350;
    private static final double SLOWEST_LONG_RUN_KMH = 40;
    private static final double SLOWEST_KMH = 5;
    private static final Pattern EVEN_HOURS = Pattern.compile("\\d\\d?([.,](25|5))?");

    /** For each pair of stations, the running times under half a day, sorted. */
    private final Map<List<String>, List<Integer>> peers = new HashMap<>();

    private final Map<String, Double> kmPosts = new HashMap<>();

    private TimeChecks(List<DraftTrain> drafts, List<Station> stations) {
        stations.forEach(
                station -> Optional.ofNullable(station.kmPost()).ifPresent(km -> kmPosts.put(station.name(), km)));
        for (DraftTrain draft : drafts) {
            if (draft.runningSeconds() <= HALF_DAY) {
                peers.computeIfAbsent(pair(draft), unused -> new ArrayList<>()).add(draft.runningSeconds());
            }
        }
        peers.values().forEach(Collections::sort);
    }

    static void raise(List<DraftTrain> all, List<Station> stations, Answers answers) {
        List<DraftTrain> drafts = all.stream().filter(DraftTrain::isSound).toList();
        if (answers.to(Question.TIMES).isEmpty()) {
            checkDecimalHours(drafts);
        }
        TimeChecks doubts = new TimeChecks(drafts, stations);
        for (int index = 0; index < drafts.size(); index++) {
            DraftTrain draft = drafts.get(index);
            if (!draft.arrival.dayCertain()
                    && draft.runningSeconds() > HALF_DAY
                    && doubts.kmh(draft, draft.runningSeconds()).orElse(0.0) < SLOWEST_LONG_RUN_KMH) {
                doubts.checkLongRun(draft);
            } else if (index > 0 && index + 1 < drafts.size()) {
                checkOrder(drafts.get(index - 1), draft, drafts.get(index + 1));
            }
            if (draft.isSound()) {
                doubts.checkSpeed(draft);
            }
        }
        doubts.checkReturnRuns(drafts);
    }

    /**
     * Where the trains of the other direction take more than a day, a much quicker one lacks a day too. Beside a single
     * train of its own direction it may be an express, so that is only a warning.
     */
    private void checkReturnRuns(List<DraftTrain> drafts) {
        Map<List<String>, DraftTrain> quickest = new HashMap<>();
        drafts.forEach(draft -> quickest.merge(
                List.of(draft.from.name(), draft.to.name()),
                draft,
                (one, other) -> one.runningSeconds() <= other.runningSeconds() ? one : other));
        Map<List<String>, List<DraftTrain>> byPair = drafts.stream().collect(Collectors.groupingBy(TimeChecks::pair));
        for (DraftTrain draft : drafts) {
            List<DraftTrain> both = byPair.getOrDefault(pair(draft), List.of());
            DraftTrain back = quickest.get(List.of(draft.to.name(), draft.from.name()));
            DraftTrain other = back != null ? back : both.size() == 2 ? both.get(1 - both.indexOf(draft)) : draft;
            if (draft.isSound()
                    && !draft.arrival.dayCertain()
                    && draft.stops.size() <= 2
                    && other.runningSeconds() > DAY
                    && other.runningSeconds() - draft.runningSeconds() > HALF_DAY) {
                int arrival = draft.arrival.seconds();
                report(
                        draft,
                        draft.arrival.cell(),
                        back != null,
                        Text.of(
                                "It would run for {0}, where {1} takes {2}.",
                                "照此将运行 {0}，而 {1} 历时 {2}。",
                                Times.duration(draft.runningSeconds()),
                                other.number,
                                Times.duration(other.runningSeconds())),
                        Text.of(
                                "If it arrives a day later, write {0}. If not, write {1}.",
                                "如晚一天到达，请写成 {0}；否则请写成 {1}。",
                                Times.clock(arrival + DAY),
                                Times.clock(arrival) + (arrival < DAY ? "+0" : "")));
            }
        }
    }

    /** Any fraction but a quarter or a half shows that 6.5 is 06:50, or is refused. These alone leave it open. */
    private static void checkDecimalHours(List<DraftTrain> drafts) {
        if (drafts.stream()
                .allMatch(draft -> Stream.of(draft.departure, draft.arrival)
                        .allMatch(time -> EVEN_HOURS.matcher(time.cell().text()).matches()))) {
            for (DraftTrain draft : drafts.subList(0, Math.min(1, drafts.size()))) {
                draft.warn(
                        draft.departure.cell(),
                        Text.of(
                                "Times such as 6.5 were read as 06:50, not as six and a half hours.",
                                "6.5 这类时刻按 06:50 读入，而不是六点半。"),
                        Text.of(
                                "If they are decimal hours, give {0}.",
                                "如果是以小数表示的小时，请使用 {0}。", Question.TIMES.option("hours")));
            }
        }
    }

    private static List<String> pair(DraftTrain draft) {
        String from = draft.from.name();
        String to = draft.to.name();
        return from.compareTo(to) < 0 ? List.of(from, to) : List.of(to, from);
    }

    private Optional<Double> kmh(DraftTrain draft, int seconds) {
        Double from = kmPosts.get(draft.from.name());
        Double to = kmPosts.get(draft.to.name());
        return Optional.ofNullable(draft.km)
                .or(() -> from == null || to == null ? Optional.empty() : Optional.of(Math.abs(from - to)))
                .filter(km -> km > 0)
                .map(km -> km * HOUR / seconds);
    }

    private Optional<Integer> usualSeconds(DraftTrain draft) {
        return Optional.ofNullable(peers.get(pair(draft))).map(runs -> runs.get(runs.size() / 2));
    }

    private void checkLongRun(DraftTrain draft) {
        int departure = draft.departure.seconds();
        int arrival = draft.arrival.seconds();
        int shorter = draft.runningSeconds() - HALF_DAY;
        boolean nextDay = arrival / DAY > departure / DAY;
        Optional<Integer> usual = usualSeconds(draft);
        boolean fitsShorter = kmh(draft, shorter).orElse(0.0) <= FASTEST_USUAL_KMH
                && usual.map(seconds -> shorter * 2 >= seconds && shorter <= seconds * 2 + HOUR / 2)
                        .orElse(shorter < 8 * HOUR);
        boolean likeNightTrain = departure % DAY >= 15 * HOUR && arrival % DAY >= 4 * HOUR + HOUR / 2;
        boolean evidence = kmh(draft, shorter).isPresent()
                || usual.filter(seconds -> seconds <= SHORT_RUN).isPresent();
        Text length = Text.of("It would run for {0}.", "照此将运行 {0}。", Times.duration(draft.runningSeconds()));
        if (nextDay && arrival % DAY < HALF_DAY && fitsShorter) {

            report(
                    draft,
                    draft.arrival.cell(),
                    evidence || !likeNightTrain,
                    Text.of("This looks like a time on the 12-hour clock. {0}", "此时刻像是按 12 小时制填写的。{0}", length),
                    Text.of(
                            "Did you mean {0}? If it does arrive the next day, write {1}.",
                            "是否应为 {0}？如确为次日到达，请写成 {1}。", Times.clock(arrival % DAY + HALF_DAY), Times.clock(arrival)));
        } else if (!nextDay && departure < HALF_DAY && fitsShorter && (evidence || departure < 5 * HOUR)) {
            report(
                    draft,
                    draft.departure.cell(),
                    evidence,
                    Text.of("This looks like a time on the 12-hour clock. {0}", "此时刻像是按 12 小时制填写的。{0}", length),
                    Text.of(
                            "Did you mean {0}? If not, write the arrival as {1}+0.",
                            "是否应为 {0}？如不是，请将到达时刻写成 {1}+0。", Times.clock(departure + HALF_DAY), Times.clock(arrival)));
        } else if (nextDay
                && (draft.runningSeconds() >= NEARLY_A_DAY
                        || usual.filter(seconds -> seconds <= SHORT_RUN / 2).isPresent())) {
            Text likely = usual.map(seconds -> Text.of(
                            "Like the others, it would arrive at about {0}. ",
                            "按同区段其他车次推算，应在 {0} 前后到达。", Times.clock((departure + seconds) / 60 * 60)))
                    .orElse(Text.of("Correct one of the two times. ", "请改正其中一个时刻。"));
            report(
                    draft,
                    draft.arrival.cell(),
                    true,
                    Text.of("Its times run backwards: it departs at {0}.", "时刻倒流：其发车时刻为 {0}。", Times.clock(departure)),
                    Text.of(
                            "{0}If it does arrive the next day, write {1}.",
                            "{0}如确为次日到达，请写成 {1}。", likely, Times.clock(arrival)));
        }
    }

    private static void report(DraftTrain draft, Cell cell, boolean sure, Text problem, Text remedy) {
        if (sure) {
            draft.fault(cell, problem, remedy);
        } else {
            draft.warn(cell, problem, remedy);
        }
    }

    /** Where both times are on the 12-hour clock, only the train's place in the list shows it. */
    private static void checkOrder(DraftTrain before, DraftTrain draft, DraftTrain after) {
        int later = draft.departure.seconds() + HALF_DAY;
        boolean sameOrigin = before.from.name().equals(draft.from.name())
                && after.from.name().equals(draft.from.name());
        boolean between = before.departure.seconds() <= later
                && later <= after.departure.seconds()
                && after.departure.seconds() - before.departure.seconds() <= 2 * HOUR;
        if (sameOrigin
                && between
                && draft.arrival.seconds() < HALF_DAY
                && draft.departure.seconds() >= HOUR
                && !draft.arrival.dayCertain()) {
            draft.warn(
                    draft.departure.cell(),
                    Text.of(
                            "It stands among afternoon trains, so its times may be on the 12-hour clock.",
                            "该车次排在下午的车次之间，其时刻可能是按 12 小时制填写的。"),
                    Text.of(
                            "Did you mean {0} to {1}?",
                            "是否应为 {0} 至 {1}？", Times.clock(later), Times.clock(draft.arrival.seconds() + HALF_DAY)));
        }
    }

    private void checkSpeed(DraftTrain draft) {
        Optional<Double> kmh = kmh(draft, draft.runningSeconds());
        if (kmh.isPresent() && (kmh.get() > FASTEST_USUAL_KMH || kmh.get() < SLOWEST_KMH)) {
            double km = kmh.get() * draft.runningSeconds() / HOUR;
            Text problem = Text.of(
                    "{0} km in {1} is an impossible speed of {2} km/h.",
                    "{0} 公里用时 {1}，速度为 {2} km/h，不合常理。",
                    km,
                    Times.duration(draft.runningSeconds()),
                    Math.round(kmh.get()));
            // Over such a distance a day more gives the speed of a sleeper.
            boolean dayMissing = !draft.arrival.dayCertain()
                    && draft.runningSeconds() > SHORT_RUN
                    && kmh.get() > FASTEST_USUAL_KMH
                    && kmh.get() <= 2 * FASTEST_KMH;
            Text remedy = dayMissing
                    ? Text.of(
                            "If it arrives a day later, write its arrival as {0}. If not, check its km and its times.",
                            "如晚一天到达，请将到达时刻写成 {0}；否则请核对里程和时刻。", Times.clock(draft.arrival.seconds() + DAY))
                    : likelyCause(draft, km, kmh.get());
            report(
                    draft,
                    draft.km == null ? draft.arrival.cell() : draft.kmCell,
                    kmh.get() > FASTEST_KMH || dayMissing,
                    problem,
                    remedy);
        } else if (kmh.isEmpty()
                && peers.getOrDefault(pair(draft), List.of()).size() >= 4
                && !draft.from.name().equals(draft.to.name())) {
            int usual = usualSeconds(draft).orElseThrow();
            if (draft.runningSeconds() * 4 < usual && usual > HOUR / 2) {
                draft.warn(
                        draft.arrival.cell(),
                        Text.of(
                                "{0} is an impossible speed where the others take about {1}.",
                                "其他车次约需 {1}，该车次仅用 {0}，速度不合常理。",
                                Times.duration(draft.runningSeconds()),
                                Times.duration(usual)),
                        Text.of(
                                "Did you mean about {0}?",
                                "是否应在 {0} 前后？", Times.clock(draft.departure.seconds() + usual)));
            }
        }
    }

    private Text likelyCause(DraftTrain draft, double km, double kmh) {
        Optional<Integer> usual = usualSeconds(draft)
                .filter(seconds -> km * HOUR / seconds <= FASTEST_USUAL_KMH && kmh > FASTEST_USUAL_KMH);
        if (usual.isPresent()) {
            return Text.of(
                    "Like the others, it would arrive at about {0} (cell {1}).",
                    "按同区段其他车次推算，应在 {0} 前后到达（单元格 {1}）。",
                    Times.clock(draft.departure.seconds() + usual.get()),
                    draft.arrival.cell().place().cell());
        }
        for (int factor : List.of(10, 1000)) {
            if (kmh / factor >= SLOWEST_LONG_RUN_KMH / 2 && kmh / factor <= FASTEST_USUAL_KMH) {
                return Text.of("Did you mean {0} km? If not, check its times.", "是否应为 {0} 公里？如不是，请核对时刻。", km / factor);
            }
        }
        return Text.of("Check its km and its times.", "请核对里程和时刻。");
    }
}
