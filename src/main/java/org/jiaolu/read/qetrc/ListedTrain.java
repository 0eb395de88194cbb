package org.jiaolu.read.qetrc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A train as a graph lists it.
 *
 * @param name its full number, exactly as circuits call it
 * @param kind the graph's own class of train, such as 高速
 * @param origin where it really starts, which may be off the graph; empty where that is not said
 * @param stations those of its timetable, without their yards
 * @param passages the same with their times, and without km
 * @param fault why its times cannot be used, if they cannot
 */
public record ListedTrain(
        String name,
        String kind,
        String origin,
        String destination,
        List<String> stations,
        List<Passage> passages,
        int departure,
        int arrival,
        Place place,
        @Nullable Fault fault) {
    private static final Pattern LONE_DIGIT = Pattern.compile("(?<=:)\\d(?!\\d)");

    /** A graph has no dates: a time earlier than the one before is on the next day, unless that takes over 12 hours. */
    static ListedTrain of(JsonNode node, int position, Place place) {
        JsonNode number = node.path("checi");
        String name = (number.isArray() ? number.path(0) : number).asText("");
        List<String> stations = new ArrayList<>();
        node.path("timetable").forEach(call -> stations.add(station(call.path("zhanming"))));
        Clock clock = new Clock(name, place);
        if (name.isBlank()) {
            clock.fault = new Fault(
                    place,
                    "",
                    Text.of("Train {0} of the graph has no number.", "运行图中第 {0} 个车次没有车次号。", position),
                    Clock.CORRECT);
        } else if (stations.size() < 2
                || stations.contains("")
                || !node.path("timetable").isArray()) {
            clock.fault = new Fault(
                    place,
                    name,
                    Text.of("This train has fewer than two stations, or one without a name.", "该车次的时刻表少于两站，或有车站没有站名。"),
                    Clock.CORRECT);
        }
        int departure = 0;
        List<Passage> passages = new ArrayList<>();
        for (int i = 0; i < stations.size() && clock.fault == null; i++) {
            JsonNode call = node.path("timetable").path(i);
            if (i > 0) {
                clock.advance(call.path("ddsj").asText(""), stations.get(i));
            }
            int arrived = clock.now;
            if (i < stations.size() - 1) {
                clock.advance(call.path("cfsj").asText(""), stations.get(i));
            }
            departure = i == 0 ? clock.now : departure;
            // Two yards of one station are one passage.
            if (i > 0 && stations.get(i).equals(stations.get(i - 1))) {
                arrived = departure + passages.remove(passages.size() - 1).arrival();
            }
            passages.add(
                    new Passage(stations.get(i), i == 0 ? 0 : arrived - departure, clock.now - departure, true, null));
        }
        if (clock.fault == null && clock.now == departure) {
            clock.fault = new Fault(
                    place, name, Text.of("This train arrives when it leaves.", "该车次的终到时刻与始发时刻相同。"), Clock.CORRECT);
        }
        return new ListedTrain(
                name,
                node.path("type").asText(""),
                station(node.path("sfz")),
                station(node.path("zdz")),
                stations,
                passages,
                departure,
                clock.now,
                place,
                clock.fault);
    }

    /** {@code 北京南::城际场} is a yard of 北京南. */
    static String station(JsonNode name) {
        String whole = name.asText("");
        int yard = whole.indexOf("::");
        return Words.name(yard < 0 ? whole : whole.substring(0, yard));
    }

    String number() {
        return Words.trim(name);
    }

    String from() {
        return stations.get(0);
    }

    String to() {
        return stations.get(stations.size() - 1);
    }

    private static final class Clock {
        static final Text CORRECT = Text.of(
                "Correct it in qETRC, or go on without it with --skip-bad-rows.",
                "请在 qETRC 中更正，或加上 --skip-bad-rows 跳过该车次。");

        final String train;
        final Place place;
        int now = -1;

        @Nullable
        Fault fault;

        Clock(String train, Place place) {
            this.train = train;
            this.place = place;
        }

        void advance(String written, String station) {
            // qETRC also takes 6:5 for 06:05.
            Optional<Integer> time = Times.parseClock(
                            LONE_DIGIT.matcher(Words.plain(written)).replaceAll(digit -> "0" + digit.group()))
                    .filter(seconds -> seconds < 100 * Times.HOUR);
            if (fault != null) {
                return;
            }
            if (time.isEmpty()) {
                fault = new Fault(
                        place,
                        written,
                        Text.of("Train {0} has no valid time at {1}.", "车次 {0} 在 {1} 的时刻无效。", train, station),
                        CORRECT);
                return;
            }
            int seconds = time.get();
            int step = now < 0 ? seconds + 1 : Math.floorMod(seconds - now, Times.DAY);
            if (now >= 0 && step > Times.DAY / 2 && seconds < now % Times.DAY) {
                fault = new Fault(
                        place,
                        written,
                        Text.of(
                                "The times of train {0} run backwards at {1}: the time before is {2}.",
                                "车次 {0} 在 {1} 的时刻倒退：前一时刻为 {2}。", train, station, Times.clock(now % Times.DAY)),
                        CORRECT);
            } else if (now >= 0 && step > Times.DAY / 2) {
                fault = new Fault(
                        place,
                        written,
                        Text.of(
                                "Train {0} reaches this time at {1} over 12 hours after the time before, {2}.",
                                "车次 {0} 在 {1} 的时刻距前一时刻 {2} 超过 12 小时。", train, station, Times.clock(now % Times.DAY)),
                        CORRECT);
            }
            now += step;
        }
    }
}
