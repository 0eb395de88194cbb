package org.jiaolu.solve.indexed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.network.EmptyRunGraph;

/** A scenario with its runs, stations, types and depots numbered from zero. Safe to share among threads. */
public final class IndexedScenario {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private final Scenario scenario;
    private final List<String> stations;
    private final int[] turnaround;
    private final int[] overnightRoom;
    private final int[] regroupingTurnaround;
    private final IndexedType[] types;
    private final List<IndexedDepot> depots = new ArrayList<>();
    private final List<List<IndexedDepot>> depotsAt = new ArrayList<>();
    private final Run[] runs;
    private final int[] leadRuns;
    private final List<Cluster> clusters = new ArrayList<>();
    private final EmptyRunGraph graph;
    private final boolean hasEmptyRuns;
    private final Links links;

    public IndexedScenario(Scenario scenario) {
        this.scenario = scenario;
        graph = new EmptyRunGraph(scenario);
        stations = graph.stations();
        turnaround = turnSeconds(false);
        overnightRoom = stations.stream()
                .mapToInt(name ->
                        scenario.station(name).map(Station::overnightUnits).orElse(UNLIMITED))
                .toArray();
        regroupingTurnaround = turnSeconds(true);
        types = Families.of(scenario).toArray(IndexedType[]::new);
        scenario.depots().forEach(depot -> depots.add(indexed(depot)));
        stations.forEach(unused -> depotsAt.add(new ArrayList<>(0)));
        depots.forEach(depot ->
                depot.gates().forEach(gate -> depotsAt.get(gate.station()).add(depot)));
        leadRuns = new int[scenario.trains().size()];
        runs = numberRuns();
        hasEmptyRuns = !scenario.emptyRuns().all().isEmpty();
        links = new Links(runs.length, scenario.links(), train -> leadRun(train).id());
    }

    /** One time for each station serves every train and type, and spares the search a look-up by name. */
    private int[] turnSeconds(boolean formationChanges) {
        return stations.stream()
                .mapToInt(station -> scenario.turnTimes().seconds(null, null, station, null, formationChanges))
                .toArray();
    }

    private IndexedDepot indexed(Depot depot) {
        List<IndexedDepot.Gate> gates = new ArrayList<>();
        depot.accessSeconds()
                .forEach((station, seconds) -> gates.add(new IndexedDepot.Gate(station(station), seconds)));
        BitSet maintained = new BitSet();
        for (IndexedType type : types) {
            maintained.set(type.id(), depot.maintains(type.name()));
        }
        int capacity = Objects.requireNonNullElse(depot.level1PerNight(), UNLIMITED);
        return new IndexedDepot(depots.size(), depot.name(), List.copyOf(gates), maintained, capacity);
    }

    private Run[] numberRuns() {
        UnionFind<Integer> joined = joinedStations();
        Map<List<Integer>, Integer> clusterIds = new LinkedHashMap<>();
        List<Run> numbered = new ArrayList<>();
        for (int t = 0; t < leadRuns.length; t++) {
            Train train = scenario.trains().get(t);
            long allowed = 0;
            int family = 0;
            for (IndexedType type : types) {
                if (train.allows(type.name())) {
                    allowed |= type.bit();
                    family = type.family();
                }
            }
            int from = station(train.from());
            int to = station(train.to());
            clusterIds.putIfAbsent(List.of(family, joined.find(from)), clusterIds.size());
            int cluster = clusterIds.getOrDefault(List.of(family, joined.find(from)), 0);
            double km = Objects.requireNonNullElse(scenario.km(train), 0.0);
            int lead = numbered.size();
            leadRuns[t] = lead;
            for (int unit = 0; unit < train.units(); unit++) {
                int twin = train.units() == 1 ? -1 : lead + 1 - unit;
                numbered.add(new Run(
                        lead + unit, train, twin, from, to, train.departure(), train.arrival(), km, allowed, cluster));
            }
        }
        Map<Integer, List<Run>> members = numbered.stream().collect(Collectors.groupingBy(Run::cluster));
        clusterIds.forEach((key, id) -> clusters.add(new Cluster(
                id,
                List.copyOf(members.getOrDefault(id, List.of())),
                List.of(types).stream()
                        .filter(type -> type.family() == key.get(0))
                        .toList())));
        return numbered.toArray(Run[]::new);
    }

    private UnionFind<Integer> joinedStations() {
        UnionFind<Integer> joined = new UnionFind<>(
                IntStream.range(0, stations.size()).boxed().collect(Collectors.toCollection(LinkedHashSet::new)));
        scenario.trains().forEach(train -> joined.union(station(train.from()), station(train.to())));
        for (EmptyRun run : scenario.emptyRuns().all()) {
            joined.union(station(run.from()), station(run.to()));
        }
        for (IndexedDepot depot : depots) {
            depot.gates().forEach(gate -> joined.union(depot.gates().get(0).station(), gate.station()));
        }
        return joined;
    }

    public Scenario scenario() {
        return scenario;
    }

    public int runCount() {
        return runs.length;
    }

    public Run run(int id) {
        return runs[id];
    }

    /** The first run of a train of this timetable. */
    public Run leadRun(Train train) {
        return runs[leadRuns[scenario.timetable().indexOf(train)]];
    }

    public List<Cluster> clusters() {
        return clusters;
    }

    public int typeCount() {
        return types.length;
    }

    public IndexedType type(int id) {
        return types[id];
    }

    public List<IndexedDepot> depots() {
        return depots;
    }

    public List<IndexedDepot> depotsAt(int station) {
        return depotsAt.get(station);
    }

    public int stationCount() {
        return stations.size();
    }

    public String stationName(int station) {
        return stations.get(station);
    }

    /** The station's number, or -1 for one that the scenario does not know. */
    public int station(String name) {
        return graph.station(name);
    }

    public int turnaround(int station) {
        return turnaround[station];
    }

    /** The least stay at a station, where a coupled train may be joined or split. */
    public int leastStay(int station, boolean regrouping) {
        return regrouping ? regroupingTurnaround[station] : turnaround[station];
    }

    public int overnightRoom(int station) {
        return overnightRoom[station];
    }

    public boolean hasEmptyRuns() {
        return hasEmptyRuns;
    }

    public EmptyPaths emptyPaths() {
        return graph.paths();
    }

    public Links links() {
        return links;
    }
}
