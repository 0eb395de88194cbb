package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Station;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the tables of places: stations, depots and empty runs. Each adds to what was there before. */
final class NetworkRows {
    static final int MOST_UNITS = 1_000_000;

    private NetworkRows() {}

    static List<Station> stations(List<Row> rows, List<Station> before) {
        RepeatedValues entries = new RepeatedValues();
        Map<String, Station> stations = new LinkedHashMap<>();
        before.forEach(station -> stations.put(station.name(), station));
        for (Row row : rows) {
            String name = row.name(Tables.STATION);
            Station old = stations.getOrDefault(name, new Station(name, null, null, null, List.of()));
            Station station = new Station(
                    name,
                    entries.merge(name, row, Tables.KM_POST, old.kmPost(), kmPost(row)),
                    entries.merge(
                            name,
                            row,
                            Tables.TURNAROUND,
                            old.minTurnaroundSeconds(),
                            row.minutesAsSeconds(Tables.TURNAROUND)),
                    entries.merge(
                            name,
                            row,
                            Tables.OVERNIGHT,
                            old.overnightUnits(),
                            row.integer(Tables.OVERNIGHT, 0, MOST_UNITS)),
                    union(old.aliases(), row.list(Tables.ALIASES)));
            if (!name.isEmpty()) {
                stations.put(name, station);
            }
        }
        Map<String, String> owners = new HashMap<>();
        stations.keySet().forEach(name -> owners.put(name, name));
        for (Row row : rows) {
            for (String alias : row.list(Tables.ALIASES)) {
                String owner = owners.putIfAbsent(alias, row.name(Tables.STATION));
                if (owner != null && !owner.equals(row.name(Tables.STATION))) {
                    row.fault(
                            Tables.ALIASES,
                            Text.of("{0} already stands for the station {1}.", "{0} 已用于表示车站 {1}。", alias, owner),
                            Text.of("Give each name to one station.", "每个名称只能属于一个车站。"));
                }
            }
        }
        return List.copyOf(stations.values());
    }

    /** Also as surveyors write it: K84+500. */
    private static @Nullable Double kmPost(Row row) {
        String text = row.text(Tables.KM_POST);
        return text.matches("[Kk]?\\d{1,5}\\+\\d{3}")
                ? Double.valueOf(text.replaceFirst("[Kk]", "").replace('+', '.'))
                : row.number(Tables.KM_POST, -NumberCells.MOST_KM, NumberCells.MOST_KM, "km", "公里", "千米");
    }

    /**
     * The table may list stations along the way. But a row that no train uses, where a terminus of nearly its name has
     * none, would leave that terminus without its limits.
     */
    static void checkStationsUsed(List<Row> rows, Set<String> termini, Set<String> mentioned) {
        List<String> listed = rows.stream().map(row -> row.name(Tables.STATION)).toList();
        List<String> unlisted =
                termini.stream().filter(name -> !listed.contains(name)).toList();
        for (Row row : rows) {
            String name = row.name(Tables.STATION);
            if (name.isEmpty() || termini.contains(name) || mentioned.contains(name)) {
                continue;
            }
            Text problem = Text.of("No train starts or ends at this station.", "没有车次在此站始发或终到。");
            Optional<String> meant = Nearest.Slip.STATION.of(name, unlisted);
            if (meant.isPresent()) {
                row.fault(
                        Tables.STATION,
                        problem,
                        Nearest.didYouMean(
                                meant.get(), Text.of("If not, give that station a row too.", "如不是，请为该站也加一行。")));
            } else if (!row.cell(Tables.TURNAROUND).isBlank()
                    || !row.cell(Tables.OVERNIGHT).isBlank()) {
                row.warn(
                        Tables.STATION,
                        problem,
                        Nearest.hint(name, unlisted, Text.of("Its limits have no effect.", "其各项限制不起作用。")));
            }
        }
    }

    /** A depot's capacity is the least over its rows, and its types are those of all its rows. */
    static List<Depot> depots(
            List<Row> rows, List<Depot> before, StationNames spellings, KnownNames stations, KnownNames types) {
        RepeatedValues entries = new RepeatedValues();
        Map<String, Depot> depots = new LinkedHashMap<>();
        before.forEach(depot -> depots.put(depot.name(), depot));
        boolean typesFree = types.isEmpty();
        for (Row row : rows) {
            String name = row.name(Tables.DEPOT);
            String station = stations.refer(spellings.of(row.name(Tables.STATION)), row, Tables.STATION);
            Depot old = depots.getOrDefault(name, new Depot(name, Map.of(), List.of(), null, null));
            Map<String, Integer> access = new LinkedHashMap<>(old.accessSeconds());
            Integer seconds = entries.merge(
                    List.of(name, station),
                    row,
                    Tables.ACCESS,
                    access.get(station),
                    row.minutesAsSeconds(Tables.ACCESS));
            access.put(station, seconds == null ? 0 : seconds);
            List<String> maintained = row.list(Tables.MAINTAINED).stream()
                    .map(type -> typesFree ? types.add(type) : types.refer(type, row, Tables.MAINTAINED))
                    .toList();
            depots.put(
                    name,
                    new Depot(
                            name,
                            access,
                            union(old.types(), maintained),
                            least(old.level1PerNight(), row.integer(Tables.LEVEL1_SLOTS, 0, MOST_UNITS)),
                            least(old.level2PerNight(), row.integer(Tables.LEVEL2_SLOTS, 0, MOST_UNITS))));
        }
        return List.copyOf(depots.values());
    }

    /** A place that no train has, such as a siding, is known by having runs both to it and from it. */
    static List<EmptyRun> emptyRuns(
            List<Row> rows, List<EmptyRun> before, StationNames spellings, KnownNames stations) {
        List<String> origins = rows.stream()
                .map(row -> spellings.of(row.name(Tables.RUN_FROM)))
                .toList();
        List<String> established = new ArrayList<>(stations.names());
        for (Row row : rows) {
            String place = spellings.of(row.name(Tables.RUN_TO));
            if (!stations.has(place) && origins.contains(place)) {
                Nearest.Slip.STATION
                        .of(place, established)
                        .ifPresent(meant -> row.warn(
                                Tables.RUN_TO,
                                Text.of("No train starts or ends at this station.", "没有车次在此站始发或终到。"),
                                Nearest.didYouMean(
                                        meant, Text.of("If not, add it to the stations table.", "如不是，请将其加入“车站”表。"))));
                stations.add(place);
            }
        }
        RepeatedValues entries = new RepeatedValues();
        Map<List<String>, EmptyRun> runs = new LinkedHashMap<>();
        before.forEach(run -> runs.put(List.of(run.from(), run.to()), run));
        for (Row row : rows) {
            String from = stations.refer(spellings.of(row.name(Tables.RUN_FROM)), row, Tables.RUN_FROM);
            String to = stations.refer(spellings.of(row.name(Tables.RUN_TO)), row, Tables.RUN_TO);
            List<String> ends = List.of(from, to);
            EmptyRun old = runs.get(ends);
            Integer seconds = entries.merge(
                    ends,
                    row,
                    Tables.RUN_MINUTES,
                    old == null ? null : old.seconds(),
                    row.minutesAsSeconds(Tables.RUN_MINUTES));
            Double km = entries.merge(ends, row, Tables.RUN_KM, old == null ? null : old.km(), row.km(Tables.RUN_KM));
            if (from.equals(to) && row.isSound()) {
                row.fault(
                        Tables.RUN_TO,
                        Text.of("An empty run joins two different stations.", "回送的起点和终点不能相同。"),
                        Text.of("Correct one of them.", "请改正其中之一。"));
            } else if (seconds != null && seconds == 0) {
                row.fault(
                        Tables.RUN_MINUTES,
                        Text.of("An empty run takes some time.", "回送的运行时间不能为 0。"),
                        Text.of("Give its minutes.", "请填写分钟数。"));
            } else if (seconds != null && km != null) {
                runs.put(ends, new EmptyRun(from, to, seconds, km));
            }
        }
        return List.copyOf(runs.values());
    }

    static List<String> union(Collection<String> some, Collection<String> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }

    private static @Nullable Integer least(@Nullable Integer one, @Nullable Integer other) {
        return Stream.of(one, other)
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .orElse(null);
    }
}
