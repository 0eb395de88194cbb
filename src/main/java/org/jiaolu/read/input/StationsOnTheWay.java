package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Tables;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.EmptyRuns;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Lets units reach a depot at a station which trains call at or pass, but at which none starts or ends. */
final class StationsOnTheWay {
    private final Map<Train, List<Passage>> ways;

    StationsOnTheWay(Map<Train, List<Passage>> ways) {
        this.ways = ways;
    }

    List<String> names() {
        return ways.values().stream()
                .flatMap(List::stream)
                .map(Passage::station)
                .distinct()
                .toList();
    }

    /**
     * A stored input has no stops, so the empty runs to such a depot must stand in its table; and since that table
     * names the only runs allowed, so must those between termini. A table of the user's own is left as it is.
     */
    Scenario withEmptyRuns(Scenario scenario, List<Row> depotRows, List<Text> account) {
        Set<String> termini = scenario.allTrains().stations();
        List<String> passed = names();
        List<String> depots = scenario.depots().stream()
                .flatMap(depot -> depot.accessSeconds().keySet().stream())
                .filter(station -> !termini.contains(station) && passed.contains(station))
                .distinct()
                .toList();
        if (depots.isEmpty()) {
            return scenario;
        }
        if (!scenario.listedEmptyRuns().isEmpty() || !scenario.rules().emptyRuns()) {
            warnOfUnreachable(scenario, depots, depotRows);
            return scenario;
        }
        Map<Train, @Nullable Double> stretches = new LinkedHashMap<>();
        ways.forEach((train, way) -> {
            List<Passage> ends = way.stream()
                    .filter(at -> termini.contains(at.station()) || depots.contains(at.station()))
                    .toList();
            for (int first = 0; first < ends.size(); first++) {
                for (Passage to : ends.subList(first + 1, ends.size())) {
                    Passage from = ends.get(first);
                    if ((depots.contains(from.station()) || depots.contains(to.station()))
                            && to.arrival() > from.departure()) {
                        Train stretch = stretch(from, to);
                        stretches.put(
                                stretch,
                                scenario.km(stretch) != null ? scenario.km(stretch) : share(scenario, train, stretch));
                    }
                }
            }
        });
        List<EmptyRun> runs = new ArrayList<>(scenario.emptyRuns().all());
        runs.addAll(EmptyRuns.alongTrains(List.copyOf(stretches.keySet()), stretches::get)
                .all());
        account.add(Text.of(
                "Units reach the depots at {0} by empty runs, timed from the trains that pass; the {1} table lists them with all others",
                "{0}没有始发终到车次，动车组按途经车次的运行时间回送至该站出入所；这些回送与其他回送一并列入“{1}”表", depots, Tables.EMPTY_RUNS.name()));
        return scenario.toBuilder().emptyRuns(runs).build();
    }

    private static Train stretch(Passage from, Passage to) {
        Double km = from.km() == null || to.km() == null ? null : rounded(Math.abs(to.km() - from.km()));
        return new Train("", from.station(), to.station(), 0, to.arrival() - from.departure(), km, List.of(), 1);
    }

    /** Of the train's km, by running time. */
    private static @Nullable Double share(Scenario scenario, Train train, Train stretch) {
        Double km = scenario.km(train);
        return km == null ? null : rounded(km * stretch.runningSeconds() / train.runningSeconds());
    }

    private static Double rounded(double km) {
        return Math.round(km * 10) / 10.0;
    }

    private static void warnOfUnreachable(Scenario scenario, List<String> stations, List<Row> depotRows) {
        Set<String> reached = scenario.emptyRuns().all().stream()
                .flatMap(run -> Stream.of(run.from(), run.to()))
                .collect(Collectors.toSet());
        for (Row row : depotRows) {
            String station = row.name(Tables.STATION);
            if (stations.contains(station) && !reached.contains(station)) {
                row.warn(
                        Tables.STATION,
                        Text.of(
                                "No train starts or ends at this station, and no empty run may go there, so no unit reaches the depot by it.",
                                "该站没有始发终到车次，也没有可用的回送径路，动车组无法经该站出入所。"),
                        Text.of("Allow empty runs to it and from it.", "请允许往返该站的回送。"));
            }
        }
    }
}
