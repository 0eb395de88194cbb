package org.jiaolu.read.line;

import static org.jiaolu.format.LineTables.END;
import static org.jiaolu.format.LineTables.HEADWAY;
import static org.jiaolu.format.LineTables.HOUR_END;
import static org.jiaolu.format.LineTables.LOAD_FACTOR;
import static org.jiaolu.format.LineTables.PAIRS;
import static org.jiaolu.format.LineTables.ROUTE;
import static org.jiaolu.format.LineTables.SHARE;
import static org.jiaolu.format.LineTables.START;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jiaolu.format.Column;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.Period;
import org.jiaolu.line.RatioMatching;
import org.jiaolu.line.RatioMatching.Match;
import org.jiaolu.line.Route;
import org.jiaolu.line.demand.Demand.Hour;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Reads the tables that divide the day: the service by period, and the demand by hour. */
final class ServiceRows {
    private static final int MOST_TRAINS = 5000;

    private record Span(int start, int end) {
        static final Comparator<Span> IN_ORDER =
                Comparator.comparingInt(Span::start).thenComparingInt(Span::end);
    }

    private final List<Period> periods = new ArrayList<>();
    private final List<Match> matches = new ArrayList<>();

    ServiceRows(List<Row> rows, LineNames routeNames, List<Route> routes, LineRules rules) {
        Map<Span, List<Row>> bySpan = new TreeMap<>(Span.IN_ORDER);
        for (Row row : rows) {
            routeNames.one(row, ROUTE);
            span(row, END)
                    .ifPresent(span -> bySpan.computeIfAbsent(span, unused -> new ArrayList<>())
                            .add(row));
        }
        checkApart(bySpan);
        bySpan.forEach((span, own) -> addPeriod(span, own, routes, rules));
        if (trains() > MOST_TRAINS) {
            rows.get(0)
                    .fault(
                            PAIRS,
                            Text.of(
                                    "The service has {0} trains, and may have {1}.",
                                    "开行计划共 {0} 列，最多允许 {1} 列。", trains(), MOST_TRAINS),
                            Text.of("Check the pairs, or plan each line by itself.", "请核对对数，或分线路编制。"));
        }
    }

    List<Period> periods() {
        return periods;
    }

    List<Match> matches() {
        return matches;
    }

    int trains() {
        return periods.stream()
                .flatMap(period -> period.pairs().values().stream())
                .mapToInt(pairs -> 2 * pairs)
                .sum();
    }

    private void addPeriod(Span span, List<Row> rows, List<Route> routes, LineRules rules) {
        Map<String, Double> wanted = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        boolean byHeadway = true;
        for (Row row : rows) {
            Integer pairs = row.integer(PAIRS, 0, MOST_TRAINS);
            Double minutes = row.number(HEADWAY, 0.5, 1440, "min", "分", "分钟");
            if (row.isSound() && (pairs == null) == (minutes == null)) {
                row.fault(
                        PAIRS,
                        Text.of("A row gives either pairs or headway_minutes.", "每行应填写“开行对数”或“行车间隔分钟”之一。"),
                        Text.of("Fill in just one of them.", "请只填写其中一项。"));
            } else if (row.isSound() && !seen.add(row.name(ROUTE))) {
                LineNames.repeated(row, ROUTE);
            } else if (minutes != null) {
                wanted.put(row.name(ROUTE), Times.minutes(span.end - span.start) / minutes);
            } else if (pairs != null && pairs > 0) {
                wanted.put(row.name(ROUTE), (double) pairs);
                byHeadway = false;
            }
        }
        boolean matching =
                rules.is(LineRule.MATCH_RATIO, "all") || (byHeadway && rules.is(LineRule.MATCH_RATIO, "headways"));
        if (matching && wanted.size() > 1) {
            Match match = RatioMatching.match(span.start, span.end, routes, wanted);
            matches.add(match);
            periods.add(match.period());
        } else {
            Map<String, Integer> pairs = new LinkedHashMap<>();
            wanted.forEach((route, trains) -> pairs.put(route, RatioMatching.roundUp(trains)));
            periods.add(new Period(span.start, span.end, pairs));
        }
    }

    static List<Hour> hours(List<Row> rows) {
        Map<Span, List<Row>> bySpan = new TreeMap<>(Span.IN_ORDER);
        List<Hour> hours = new ArrayList<>();
        for (Row row : rows) {
            Double share = row.number(SHARE, 0, 10);
            Double loadFactor = row.number(LOAD_FACTOR, 0.05, 3);
            span(row, HOUR_END).ifPresent(span -> {
                if (bySpan.putIfAbsent(span, List.of(row)) != null) {
                    LineNames.repeated(row, START);
                } else if (share != null) {
                    hours.add(new Hour(span.start, span.end, share, loadFactor));
                }
            });
        }
        checkApart(bySpan);
        hours.sort(Comparator.comparingInt(Hour::start));
        return hours;
    }

    /** An hour long where the end is blank. An end of 00:00 is the midnight that follows. */
    private static Optional<Span> span(Row row, Column endColumn) {
        Integer start = row.time(START);
        Integer given = row.time(endColumn);
        if (start == null || !row.isSound()) {
            return Optional.empty();
        }
        int end = given == null ? start + Times.HOUR : given == 0 ? Times.DAY : given;
        if (end <= start) {
            row.fault(
                    endColumn,
                    Text.of("A period must end after it starts.", "时段的结束时刻必须晚于开始时刻。"),
                    Text.of("Write 00:30 of the next day as 24:30.", "次日 00:30 请写作 24:30。"));
            return Optional.empty();
        }
        return Optional.of(new Span(start, end));
    }

    private static void checkApart(Map<Span, List<Row>> bySpan) {
        Span before = new Span(0, 0);
        for (Map.Entry<Span, List<Row>> entry : bySpan.entrySet()) {
            Span span = entry.getKey();
            if (span.start < before.end) {
                entry.getValue()
                        .get(0)
                        .fault(
                                START,
                                Text.of(
                                        "This period overlaps {0}–{1}.",
                                        "此时段与 {0}–{1} 重叠。", Times.clock(before.start), Times.clock(before.end)),
                                Text.of("Divide the day into the same periods for every route.", "请对所有交路采用相同的时段划分。"));
            }
            before = span.end > before.end ? span : before;
        }
    }
}
