package org.jiaolu.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Finds by arithmetic alone what forbids a service. A service that passes may still have no timetable. */
public final class LineCapacity {
    private final Line line;
    private final List<Obstacle> found = new ArrayList<>();

    private LineCapacity(Line line) {
        this.line = line;
    }

    public static List<Obstacle> obstacles(Line line) {
        LineCapacity capacity = new LineCapacity(line);
        for (Period period : line.periods()) {
            capacity.checkTracks(period);
            line.terminals().forEach(terminal -> capacity.checkTurnback(terminal, period));
            line.countingPoints().forEach(point -> capacity.checkLongestHeadway(point, period));
        }
        if (line.rules().yes(LineRule.FULL_LENGTH_ENDS)) {
            line.corridors().forEach(capacity::checkEnds);
        }
        line.courses().forEach(capacity::checkDay);
        return capacity.found.stream().distinct().toList();
    }

    private void add(String station, Period period, Text reason) {
        add(station, period, true, reason);
    }

    private void add(String station, Period period, boolean certain, Text reason) {
        Text message = Text.of("{0}, {1}: {2}", "{0}，{1}：{2}", station, period, reason);
        found.add(new Obstacle(station, period, message, certain));
    }

    /** Names only the tightest place, since one overload shows all along a shared section. */
    private void checkTracks(Period period) {
        record Demand(String station, int trains, int headway) {}
        List<Demand> demands = new ArrayList<>();
        for (Course course : line.courses()) {
            for (Track track : course.tracks()) {
                int trains = line.courses().stream()
                        .filter(other -> other.tracks().contains(track))
                        .mapToInt(other -> period.pairs(other.route()))
                        .sum();
                demands.add(new Demand(track.from(), trains, line.railway().headwaySeconds(track.from())));
            }
        }
        demands.stream()
                .max(Comparator.comparingLong(demand -> (long) demand.trains * demand.headway))
                .filter(demand -> (long) demand.trains * demand.headway > period.seconds())
                .ifPresent(demand -> add(
                        demand.station,
                        period,
                        (long) (demand.trains - 1) * demand.headway >= period.seconds(),
                        Text.of(
                                "{0} trains at least {1} s apart need {2} s, and the period has {3} s. At most {4} fit.",
                                "{0} 列车按最小间隔 {1} 秒共需 {2} 秒，而该时段只有 {3} 秒，最多可开行 {4} 列。",
                                demand.trains,
                                demand.headway,
                                (long) demand.trains * demand.headway,
                                period.seconds(),
                                period.seconds() / demand.headway)));
    }

    private void checkTurnback(Terminal terminal, Period period) {
        int trains = line.courses().stream()
                .filter(course -> line.destination(course).equals(terminal))
                .mapToInt(course -> period.pairs(course.route()))
                .sum();
        long held = (long) trains * terminal.heldSeconds();
        if (held > (long) terminal.tracks() * period.seconds()) {
            Text sum = terminal.behind()
                    ? Text.of(
                            "{0} s to turn − 2 × {1} s at the platforms",
                            "折返 {0} 秒 - 2 × 停站 {1} 秒", terminal.turnSeconds(), terminal.dwellSeconds())
                    : Text.of(
                            "{0} s to turn + {1} s to clear",
                            "折返 {0} 秒 + 发到间隔 {1} 秒", terminal.turnSeconds(), terminal.clearSeconds());
            add(
                    terminal.station(),
                    period,
                    false,
                    Text.of(
                            "one turnback track takes a train every {0} s ({1}), and they come every {2} s ({3} s ÷ {4}"
                                    + " trains). That needs {5} tracks, and it has {6}.",
                            "一条折返线每 {0} 秒（{1}）办理一列，而列车每 {2} 秒（{3} 秒 ÷ {4} 列）到达一列，需要 {5} 条折返线，现有 {6} 条。",
                            terminal.heldSeconds(),
                            sum,
                            period.seconds() / (double) trains,
                            period.seconds(),
                            trains,
                            (held + period.seconds() - 1) / period.seconds(),
                            terminal.tracks()));
        }
        int longest = line.rules().limit(LineRule.MAX_TURNBACK_SECONDS);
        if (trains > 0 && terminal.turnSeconds() > longest) {
            add(
                    terminal.station(),
                    period,
                    false,
                    Text.of(
                            "a unit needs {0} s to turn, and may wait only {1} s.",
                            "折返需要 {0} 秒，而最长只允许停留 {1} 秒。", terminal.turnSeconds(), longest));
        }
    }

    private void checkLongestHeadway(Corridor point, Period period) {
        int trains = point.trains(period);
        int longest = line.rules().limit(LineRule.MAX_HEADWAY_SECONDS);
        if (trains > 0 && line.meanHeadwaySeconds(point, period) > longest) {
            add(
                    point.entry().from(),
                    period,
                    Text.of(
                            "{0} trains in {1} s come every {2} s, and the headway may be {3} s at most.",
                            "{1} 秒内开行 {0} 列，平均间隔 {2} 秒，超过最大行车间隔 {3} 秒。",
                            trains,
                            period.seconds(),
                            line.meanHeadwaySeconds(point, period),
                            longest));
        }
    }

    private void checkEnds(Corridor corridor) {
        List<Period> served = line.periods().stream()
                .filter(period -> corridor.trains(period) > 0)
                .toList();
        for (Period period : List.of(served.get(0), served.get(served.size() - 1))) {
            int fullLength = corridor.courses().stream()
                    .filter(course -> !line.turnsShort(course, corridor))
                    .mapToInt(course -> period.pairs(course.route()))
                    .sum();
            int needed = Math.min(corridor.trains(period), served.size() == 1 ? 2 : 1);
            if (fullLength < needed) {
                add(
                        corridor.entry().from(),
                        period,
                        Text.of(
                                "the first and last trains must run full length, which takes {0} here, and the period has {1}.",
                                "首末班车须为大交路，该时段需要 {0} 列，而只有 {1} 列。", needed, fullLength));
            }
        }
    }

    /** The timetable repeats daily, so one day's trains must start after 00:00 and be gone before the next day's. */
    private void checkDay(Course course) {
        List<Period> served = line.periods().stream()
                .filter(period -> period.pairs(course.route()) > 0)
                .toList();
        Period first = served.get(0);
        Period last = served.get(served.size() - 1);
        String origin = course.firstTrack().from();
        int lead = line.countedAfterSeconds(course);
        if (first.start() < lead) {
            add(
                    origin,
                    first,
                    Text.of(
                            "trains leave {0} s before they are counted, which is before 00:00. Write the night hours as 24:00 and later.",
                            "列车须在计数前 {0} 秒始发，早于 00:00。请将夜间时段写作 24:00 及以后。", lead));
        }
        int span = last.end() + course.seconds() - line.periods().get(0).start();
        if (span > Times.DAY) {
            add(
                    origin,
                    last,
                    Text.of(
                            "the service and its last run take {0}, and a day has 24h00.",
                            "运营时间连同末班车运行共 {0}，超过一天 24h00。", Times.duration(span)));
        }
    }
}
