package org.jiaolu.read.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads the links table. */
final class LinkRows {
    private static final Map<Link.Kind, Set<String>> KINDS = Map.of(
            Link.Kind.REQUIRED, Set.of("required", "require", "must", "必须", "必须接续", "指定", "固定", "必須"),
            Link.Kind.FORBIDDEN, Set.of("forbidden", "forbid", "never", "禁止", "禁止接续", "不得", "不允许"),
            Link.Kind.THROUGH, Set.of("through", "continues", "直通", "贯通", "贯通运行", "换号", "变更车次"));

    /** No train stands so long before it goes on: the next one has just left. */
    private static final int DOUBTFUL_STAND = 12 * Times.HOUR;

    private final NamedTrains trains;
    private final Map<Link, Row> sources = new LinkedHashMap<>();

    LinkRows(NamedTrains trains) {
        this.trains = trains;
    }

    /** A number that has other times on other days is linked on each of them. */
    List<Link> read(List<Row> rows, List<Link> before) {
        RepeatedValues entries = new RepeatedValues();
        Map<List<Train>, Link> links = new LinkedHashMap<>();
        before.forEach(link -> links.put(List.of(link.train(), link.next()), link));
        for (Row row : rows) {
            List<Train> earlier = named(row, Tables.TRAIN);
            List<Train> later = named(row, Tables.NEXT_TRAIN);
            Link.Kind kind = kind(row);
            if (kind == null) {
                continue;
            }
            for (Train train : earlier) {
                for (Train next : later) {
                    Link link = new Link(train, next, kind);
                    if (earlier.size() * later.size() == 1 || !link.binds() || shareADay(link)) {
                        Link old = links.put(List.of(train, next), link);
                        entries.merge(List.of(train, next), row, Tables.KIND, old == null ? null : old.kind(), kind);
                        sources.put(link, row);
                    }
                }
            }
        }
        return List.copyOf(links.values());
    }

    private static boolean shareADay(Link link) {
        boolean overnight = link.kind() == Link.Kind.THROUGH && link.standSeconds() < DOUBTFUL_STAND;
        return link.train()
                .days()
                .later(overnight ? link.daysToFirstDeparture() : 0)
                .meets(link.next().days());
    }

    /** Reports the links that cannot mean what they say. */
    void check(Scenario scenario) {
        sources.forEach((link, row) -> {
            if (link.kind() == Link.Kind.THROUGH) {
                checkThrough(link, row);
            } else if (link.kind() == Link.Kind.REQUIRED) {
                checkRequired(link, row, scenario);
            }
        });
    }

    private static void checkThrough(Link link, Row row) {
        Train train = link.train();
        Train next = link.next();
        if (!train.to().equals(next.from())) {
            row.fault(
                    Tables.NEXT_TRAIN,
                    Text.of(
                            "{0} ends at {1}, so it cannot go on as {2}, which starts at {3}.",
                            "{0} 终到{1}，而 {2} 由{3}始发，二者不能直通。", train.number(), train.to(), next.number(), next.from()),
                    Text.of(
                            "Correct the train, or write {0} if the unit runs empty between them.",
                            "请改正车次；如两者之间需要回送，类别请填“{0}”。", Tables.REQUIRED));
        } else if (link.standSeconds() >= DOUBTFUL_STAND) {
            row.warn(
                    Tables.NEXT_TRAIN,
                    Text.of(
                            "{0} arrives at {1} and {2} leaves at {3}, so the train stands for {4} hours.",
                            "{0} 于 {1} 到达，{2} 于 {3} 出发，列车将停留 {4} 小时。",
                            train.number(),
                            Times.clock(train.arrival()),
                            next.number(),
                            Times.clock(next.departure()),
                            link.standSeconds() / Times.HOUR),
                    Text.of("Check the times, and the order of the two trains.", "请核对时刻及两个车次的先后顺序。"));
        }
    }

    private static void checkRequired(Link link, Row row, Scenario scenario) {
        Train train = link.train();
        Train next = link.next();
        if (!train.to().equals(next.from())) {
            return;
        }
        int needed = neededSeconds(link, scenario);
        if (link.standSeconds() < needed) {
            row.warn(
                    Tables.KIND,
                    Text.of(
                            "{0} leaves {1} min after {2} arrives, and a turn needs {3} min, so the unit waits a day for it.",
                            "{0} 在 {2} 到达后 {1} 分钟出发，而接续至少需要 {3} 分钟，动车组只能等到次日。",
                            next.number(),
                            Numbers.exact(Times.minutes(link.standSeconds())),
                            train.number(),
                            Numbers.exact(Times.minutes(needed))),
                    Text.of(
                            "If the train goes on under another number, write {0} as the kind.",
                            "如为同一列车变更车次继续运行，类别请填“{0}”（through）。", Tables.THROUGH));
        }
    }

    /** The least that the turn between the two trains needs, whichever type works them. */
    static int neededSeconds(Link link, Scenario scenario) {
        Train train = link.train();
        Train next = link.next();
        boolean changes = train.units() != next.units();
        return scenario.typeNames().stream()
                .filter(type -> train.allows(type) && next.allows(type))
                .mapToInt(type -> scenario.turnTimes().seconds(train, next, train.to(), type, changes))
                .min()
                .orElseGet(() -> scenario.turnTimes().seconds(train, next, train.to(), null, changes));
    }

    private static Link.@Nullable Kind kind(Row row) {
        String word = Words.key(row.text(Tables.KIND));
        for (Link.Kind kind : Link.Kind.values()) {
            if (KINDS.getOrDefault(kind, Set.of()).contains(word)) {
                return kind;
            }
        }
        if (!row.cell(Tables.KIND).isBlank()) {
            row.fault(
                    Tables.KIND,
                    Text.of("There is no such kind of link.", "没有这种接续类别。"),
                    Text.of(
                            "Write {0}, {1} or {2}.",
                            "请填“{0}”“{1}”或“{2}”。", Tables.REQUIRED, Tables.FORBIDDEN, Tables.THROUGH));
        }
        return null;
    }

    private List<Train> named(Row row, Column column) {
        List<Train> found = trains.in(row, column);
        if (found.stream()
                .anyMatch(train -> found.stream()
                        .anyMatch(
                                other -> !train.equals(other) && DuplicateTrains.clash(train.days(), other.days())))) {
            row.fault(
                    column,
                    Text.of("Several trains have this number.", "有多个车次使用此车次号。"),
                    Text.of(
                            "Write one of {0}.",
                            "请写成以下之一：{0}。",
                            found.stream()
                                    .limit(5)
                                    .map(trains.timetable()::label)
                                    .toList()));
            return List.of();
        }
        return found;
    }
}
