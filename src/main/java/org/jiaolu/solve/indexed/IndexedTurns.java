package org.jiaolu.solve.indexed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime.Movement;
import org.jiaolu.model.TurnTimes;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.network.EmptyRunGraph;
import org.jspecify.annotations.Nullable;

/** The scenario's {@link TurnTimes} in tables, which spare the search a look-up by name. Types are given by id. */
public final class IndexedTurns {
    /** The times of one type. Those that {@code turn_times} does not name share a table. */
    private static final class Table {
        private final @Nullable String type;
        private final int[] reversing;
        private final int[] runningOn;
        private final int[] afterEmptyRun;
        private final EmptyPaths paths;
        private final EmptyPaths unhurriedPaths;

        Table(Scenario scenario, EmptyRunGraph graph, @Nullable String type) {
            this.type = type;
            TurnTimes times = scenario.turnTimes();
            reversing = afterTrains(scenario, Movement.REVERSE, type);
            runningOn = afterTrains(scenario, Movement.RUN_ON, type);
            afterEmptyRun = graph.stations().stream()
                    .flatMapToInt(station -> IntStream.of(
                            times.seconds(null, null, station, type, false),
                            times.seconds(null, null, station, type, true)))
                    .toArray();
            paths = graph.paths(type, 0);
            unhurriedPaths = graph.paths(type, scenario.rules().preferredTurnaroundSeconds());
        }

        private static int[] afterTrains(Scenario scenario, Movement movement, @Nullable String type) {
            TurnTimes times = scenario.turnTimes();
            return scenario.trains().stream()
                    .flatMapToInt(train -> IntStream.of(
                            times.seconds(train, movement, type, false), times.seconds(train, movement, type, true)))
                    .toArray();
        }
    }

    private final TurnTimes times;
    private final Table[] tableOfType;
    private final int[] unlikeTypes;
    private final BitSet goingThrough = new BitSet();
    private final int[] longestAt;

    IndexedTurns(Scenario scenario, EmptyRunGraph graph, List<IndexedType> types) {
        times = scenario.turnTimes();
        Map<@Nullable String, Table> tables = new HashMap<>();
        tableOfType = types.stream()
                .map(type -> tables.computeIfAbsent(
                        isNamed(scenario, type) ? type.name() : null, name -> new Table(scenario, graph, name)))
                .toArray(Table[]::new);
        unlikeTypes = IntStream.range(0, types.size())
                .filter(type -> Arrays.asList(tableOfType).indexOf(tableOfType[type]) == type)
                .toArray();
        scenario.links().stream()
                .filter(link -> link.kind() == Link.Kind.THROUGH)
                .forEach(link -> goingThrough.set(scenario.timetable().indexOf(link.train())));
        longestAt = new int[graph.stations().size()];
        tables.values().forEach(table -> noteLongest(table, scenario.trains(), graph));
    }

    private static boolean isNamed(Scenario scenario, IndexedType type) {
        return scenario.listedTurnTimes().stream()
                .anyMatch(row -> row.type() != null && row.type().equals(type.name()));
    }

    private void noteLongest(Table table, List<Train> trains, EmptyRunGraph graph) {
        Arrays.setAll(longestAt, station -> Math.max(longestAt[station], table.afterEmptyRun[cell(station, true)]));
        for (int train = 0; train < trains.size(); train++) {
            int station = graph.station(trains.get(train).to());
            int longer = Math.max(table.reversing[cell(train, true)], table.runningOn[cell(train, true)]);
            longestAt[station] = Math.max(longestAt[station], longer);
        }
    }

    private static int cell(int row, boolean formationChanges) {
        return 2 * row + (formationChanges ? 1 : 0);
    }

    public boolean dependOnType() {
        return unlikeTypes.length > 1;
    }

    /** From one train to another at the same station. */
    public int between(Run run, Run next, int type, boolean formationChanges) {
        return goesThrough(run, next)
                ? times.seconds(run.train(), next.train(), run.train().to(), tableOfType[type].type, formationChanges)
                : apartFromLinks(run, next, type, formationChanges);
    }

    /** The same as if no through link joined the two. Of the next train it depends only on the side that it leaves by. */
    public int apartFromLinks(Run run, Run next, int type, boolean formationChanges) {
        int cell = cell(run.trainId(), formationChanges);
        int reversing = tableOfType[type].reversing[cell];
        int runningOn = tableOfType[type].runningOn[cell];
        return reversing == runningOn || Movement.between(run.train(), next.train()) == Movement.REVERSE
                ? reversing
                : runningOn;
    }

    public boolean goesThrough(Run run, Run next) {
        return goingThrough.get(run.trainId()) && times.goesThrough(run.train(), next.train());
    }

    /** Units run empty alone, so a coupled train is split. */
    public int beforeEmptyRun(Run run, int type) {
        return tableOfType[type].reversing[cell(run.trainId(), run.coupled())];
    }

    public int afterEmptyRun(Run next, int type) {
        return tableOfType[type].afterEmptyRun[cell(next.from(), next.coupled())];
    }

    public int betweenEmptyRuns(int station, int type) {
        return tableOfType[type].afterEmptyRun[cell(station, false)];
    }

    /** What the quickest type needs between two trains at the same station. */
    public int least(Run run, Run next) {
        int least = Integer.MAX_VALUE;
        for (int type : unlikeTypes) {
            least = Math.min(least, between(run, next, type, run.units() != next.units()));
        }
        return least;
    }

    /** No turn after this run needs less. */
    public int leastAfter(Run run) {
        int least = goingThrough.get(run.trainId()) ? 0 : Integer.MAX_VALUE;
        int cell = cell(run.trainId(), false);
        for (int type : unlikeTypes) {
            least = Math.min(least, Math.min(tableOfType[type].reversing[cell], tableOfType[type].runningOn[cell]));
        }
        return least;
    }

    /** No turn at this station needs more. */
    public int longestAt(int station) {
        return longestAt[station];
    }

    /** The paths of empty runs, with the type's own turns between them. */
    public EmptyPaths paths(int type) {
        return tableOfType[type].paths;
    }

    /** The same with turns of at least {@code preferred_turnaround}. */
    public EmptyPaths unhurriedPaths(int type) {
        return tableOfType[type].unhurriedPaths;
    }
}
