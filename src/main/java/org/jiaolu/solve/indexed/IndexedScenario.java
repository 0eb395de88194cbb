package org.jiaolu.solve.indexed;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.text.Times;

/**
 * A scenario with its runs, stations, types and depots numbered from zero. A day is a period of one: a week only has more
 * runs. Safe to share among threads.
 */
public final class IndexedScenario {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Stands for the run of a train on a day on which it does not run. */
    public static final int NO_RUN = -1;

    private final Scenario scenario;
    private final int periodDays;
    private final List<String> stations;
    private final int[] overnightRoom;
    private final List<IndexedType> types;
    private final List<IndexedDepot> depots = new ArrayList<>();
    private final List<List<IndexedDepot>> depotsAt = new ArrayList<>();
    private final Run[] runs;
    private final int[] leadRuns;
    private final int[] firstRuns;
    private final List<List<Composition>> compositions = new ArrayList<>();
    private final List<Cluster> clusters = new ArrayList<>();
    private final EmptyRunGraph graph;
    private final boolean hasEmptyRuns;
    private final IndexedTurns turns;
    private final Links links;

    /** Each train has its least units. */
    public IndexedScenario(Scenario scenario) {
        this(scenario, Map.of());
    }

    /** A train that {@code formations} does not list for a day has its least units. */
    public IndexedScenario(Scenario scenario, Map<TrainRun, GivenFormation> formations) {
        this.scenario = scenario;
        periodDays = scenario.period().days();
        graph = new EmptyRunGraph(scenario);
        stations = graph.stations();
        overnightRoom = stations.stream()
                .mapToInt(name ->
                        scenario.station(name).map(Station::overnightUnits).orElse(UNLIMITED))
                .toArray();
        types = Families.of(scenario);
        scenario.depots().forEach(depot -> depots.add(indexed(depot)));
        stations.forEach(unused -> depotsAt.add(new ArrayList<>(0)));
        depots.forEach(depot ->
                depot.gates().forEach(gate -> depotsAt.get(gate.station()).add(depot)));
        leadRuns = new int[scenario.trains().size() * periodDays];
        firstRuns = new int[scenario.trains().size() + 1];
        runs = numberRuns(formations);
        hasEmptyRuns = !scenario.emptyRuns().all().isEmpty();
        turns = new IndexedTurns(scenario, graph, types);
        links = new Links(this);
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

    private Run[] numberRuns(Map<TrainRun, GivenFormation> formations) {
        UnionFind<Integer> joined = joinedStations();
        Compositions possible = new Compositions(scenario.formations(), types);
        Map<List<Integer>, Integer> clusterIds = new LinkedHashMap<>();
        List<Run> numbered = new ArrayList<>();
        Arrays.fill(leadRuns, NO_RUN);
        for (TrainRun dated : scenario.runs()) {
            Train train = dated.train();
            int trainId = scenario.timetable().indexOf(train);
            GivenFormation given = formations.getOrDefault(dated, new GivenFormation(train.units(), List.of()));
            Compositions.Options options = possible.of(train, given.units());
            List<IndexedType> fixed =
                    given.types().stream().map(this::typeNamed).toList();
            List<Composition> listed = fixed.isEmpty() ? options.listed() : List.of(new Composition(fixed));
            int from = station(train.from());
            int family = listed.get(0).units().get(0).family();
            int cluster = clusterIds.computeIfAbsent(List.of(family, joined.find(from)), unused -> clusterIds.size());
            int lead = numbered.size();
            for (int unit = 0; unit < given.units(); unit++) {
                numbered.add(new Run(
                        lead + unit,
                        train,
                        trainId,
                        dated.day(),
                        lead,
                        given.units(),
                        from,
                        station(train.to()),
                        dated.start(),
                        dated.end(),
                        Objects.requireNonNullElse(scenario.km(train), 0.0),
                        fixed.isEmpty() ? options.types() : fixed.get(unit).bit(),
                        cluster));
                compositions.add(listed);
            }
            leadRuns[trainId * periodDays + dated.day()] = lead;
            firstRuns[trainId + 1] = numbered.size();
        }
        Map<Integer, List<Run>> members = numbered.stream().collect(Collectors.groupingBy(Run::cluster));
        clusterIds.forEach((key, id) -> clusters.add(new Cluster(
                id,
                List.copyOf(members.getOrDefault(id, List.of())),
                types.stream().filter(type -> type.family() == key.get(0)).toList())));
        return numbered.toArray(Run[]::new);
    }

    private IndexedType typeNamed(String name) {
        return types.get(scenario.typeNames().indexOf(name));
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

    public PlanPeriod period() {
        return scenario.period();
    }

    /** The id of a train's first run on a day, or {@link #NO_RUN}. A day outside the period wraps round. */
    public int leadRun(int trainId, int day) {
        return leadRuns[trainId * periodDays + Math.floorMod(day, periodDays)];
    }

    /** A train's runs on all days have the ids from this one up to just before that of the next train. */
    public int firstRun(int trainId) {
        return firstRuns[trainId];
    }

    /** The id of the same share of the same train so many days later, or {@link #NO_RUN}. */
    public int shifted(Run run, int days) {
        int lead = leadRun(run.trainId(), run.day() + days);
        int unit = run.id() - run.lead();
        return lead == NO_RUN || unit >= runs[lead].units() ? NO_RUN : lead + unit;
    }

    /**
     * The changes of day from one run to another, for a unit that needs {@code seconds} between them. Their sum over a
     * plan is its fleet times the days of the period.
     */
    public int daysBetween(Run run, int seconds, Run next) {
        int least = Times.daysUp(run.ownArrival() + seconds - next.ownDeparture());
        return periodDays == 1 ? least : least + Math.floorMod(next.day() - run.day() - least, periodDays);
    }

    /** From the arrival of one run to the departure of another, so many {@linkplain #daysBetween days} later. */
    public static int secondsBetween(Run run, int days, Run next) {
        return next.ownDeparture() + days * Times.DAY - run.ownArrival();
    }

    /** What the run's train may be made of on its day: those of one type first, and never none. */
    public List<Composition> compositions(Run run) {
        return compositions.get(run.id());
    }

    public Cluster clusterOf(Run run) {
        return clusters.get(run.cluster());
    }

    public List<Cluster> clusters() {
        return clusters;
    }

    public int typeCount() {
        return types.size();
    }

    public IndexedType type(int id) {
        return types.get(id);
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

    public IndexedTurns turns() {
        return turns;
    }

    public int overnightRoom(int station) {
        return overnightRoom[station];
    }

    public boolean hasEmptyRuns() {
        return hasEmptyRuns;
    }

    /** The empty runs that start at a station. {@link IndexedTurns#paths} joins them into paths. */
    public List<EmptyPaths.Hop> emptyRunsFrom(int station) {
        return graph.paths().hopsFrom(station);
    }

    /** Without depots, inspections and their limits are left out. */
    public boolean plansMaintenance() {
        return !depots.isEmpty();
    }

    public Links links() {
        return links;
    }
}
