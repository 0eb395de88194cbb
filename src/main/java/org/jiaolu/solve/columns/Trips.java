package org.jiaolu.solve.columns;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Window;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.Composition;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Links;
import org.jiaolu.solve.indexed.Run;

/** One cluster's trips, with the rules as the program needs them. Types are named by their position in the cluster. */
final class Trips {
    private final IndexedScenario network;
    private final List<IndexedType> types;
    private final List<Run> runs;
    private final TripDemand[] trips;

    private final Window window;
    private final int days;

    Trips(IndexedScenario network, Cluster cluster) {
        this.network = network;
        types = cluster.types();
        runs = cluster.runs();
        window = network.scenario().window();
        days = network.period().days();
        Map<List<Long>, List<Integer>> alike = new LinkedHashMap<>();
        for (int position = 0; position < runs.size(); position++) {
            Run run = runs.get(position);
            alike.computeIfAbsent(List.of((long) run.lead(), run.types()), key -> new ArrayList<>())
                    .add(position);
        }
        trips = alike.values().stream().map(this::trip).toArray(TripDemand[]::new);
    }

    private TripDemand trip(List<Integer> positions) {
        Run run = runs.get(positions.get(0));
        return new TripDemand(
                positions.get(0),
                positions.stream().map(runs::get).toList(),
                run.from(),
                run.to(),
                run.departure() % period(),
                run.arrival() - run.departure(),
                run.km());
    }

    int count() {
        return trips.length;
    }

    TripDemand get(int trip) {
        return trips[trip];
    }

    int days() {
        return days;
    }

    /** In seconds. */
    int period() {
        return days * DAY;
    }

    /** How many periods have begun by then, the first aside. */
    int lap(int time) {
        return Math.floorDiv(time, period());
    }

    int stationCount() {
        return network.stationCount();
    }

    int typeCount() {
        return types.size();
    }

    IndexedType type(int type) {
        return types.get(type);
    }

    Limits limits(int type) {
        return types.get(type).limits();
    }

    double worthKm(int type) {
        return types.get(type).worthKm();
    }

    boolean allows(int trip, int type) {
        return (trips[trip].first().types() & types.get(type).bit()) != 0;
    }

    List<IndexedDepot> depots() {
        return network.depots();
    }

    boolean inspects(int depot, int type) {
        return depots().get(depot).maintains(types.get(type).id())
                && window.earliestStart(0, limits(type).level1WorkSeconds()) != Window.NEVER;
    }

    /** The number of the {@link Layer} whose rotations of this type begin at this depot. */
    int layer(int type, int depot) {
        return returnsHome() ? type * depots().size() + depot : type;
    }

    boolean returnsHome() {
        return network.scenario().rules().homeDepot();
    }

    boolean hasEmptyRuns() {
        return network.hasEmptyRuns();
    }

    EmptyPaths emptyPaths(int type) {
        return network.turns().paths(types.get(type).id());
    }

    /** The least stay between two trips. Where both have as many units, they are taken to stay coupled. */
    int turn(TripDemand in, TripDemand out, int type) {
        return network.turns()
                .between(
                        in.first(),
                        out.first(),
                        types.get(type).id(),
                        in.first().units() != out.first().units());
    }

    int turnBeforeEmptyRun(TripDemand in, int type) {
        return network.turns().beforeEmptyRun(in.first(), types.get(type).id());
    }

    int turnAfterEmptyRun(TripDemand out, int type) {
        return network.turns().afterEmptyRun(out.first(), types.get(type).id());
    }

    int longestTurn(int station) {
        return network.turns().longestAt(station);
    }

    /** A bit for each type, by its position, that can make up the trip's train together with these. */
    long typesBeside(int trip, List<IndexedType> taken) {
        long bits = 0;
        for (Composition composition : network.compositions(trips[trip].first())) {
            if (taken.stream().allMatch(type -> composition.count(type) >= Collections.frequency(taken, type))) {
                for (IndexedType type : composition.units()) {
                    bits |= composition.count(type) > Collections.frequency(taken, type)
                            ? 1L << types.indexOf(type)
                            : 0;
                }
            }
        }
        return bits;
    }

    /** The least km of empty runs that leave a station and are back within this time; infinite where none are. */
    double roundTripKm(int station, int seconds, int type) {
        double least = Double.POSITIVE_INFINITY;
        for (EmptyPaths.Hop hop : emptyPaths(type).hopsFrom(station)) {
            for (EmptyPath back : emptyPaths(type).between(hop.to(), station)) {
                least = hop.seconds() + back.seconds() <= seconds ? Math.min(least, hop.km() + back.km()) : least;
            }
        }
        return least;
    }

    /** Whether links say anything of what follows this trip. */
    boolean linked(int trip) {
        return network.links().constrains(trips[trip].first());
    }

    /** Whether all its units must take a train that leaves before an inspection could be over. */
    boolean goesStraightOn(int trip) {
        Run run = trips[trip].first();
        int work = types.stream()
                .mapToInt(type -> type.limits().level1WorkSeconds())
                .max()
                .orElse(0);
        return network.links().bindings(run).stream().anyMatch(binding -> {
            int wait = Math.floorMod(binding.next().departure() - run.arrival(), DAY);
            return binding.units() == run.units() && !window.fits(run.arrival(), run.arrival() + wait, work);
        });
    }

    /**
     * A required link rules the others out only where it takes all the units.
     *
     * @param strictly whether a through link holds for the next train's first departure only, or for any
     */
    boolean mayFollow(int trip, int next, boolean strictly) {
        Run run = trips[trip].first();
        Run following = trips[next].first();
        for (Links.Binding binding : network.links().bindings(run)) {
            boolean made =
                    strictly ? binding.leadsTo(following) : binding.next().trainId() == following.trainId();
            if (!made && binding.units() == run.units()) {
                return false;
            }
        }
        return !network.links().forbids(run, following);
    }

    /** The first night, counted like the days of the clock, in which a unit that enters a depot can be inspected. */
    int firstNight(int type, int enters) {
        return window.firstNight(enters, limits(type).level1WorkSeconds());
    }

    /** When the inspection is over, in that night or a later one. */
    int ready(int type, int enters, int night) {
        return Math.max(enters, window.opensOnNight(night)) + limits(type).level1WorkSeconds();
    }
}
