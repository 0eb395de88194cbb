package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** Gives the runs to the itineraries of a selection, and in each depot hands the units from rotation to rotation. */
final class NextRuns {
    private record Rotation(Itinerary itinerary, List<Run> runs) {
        int firstTrip() {
            return itinerary.trips()[0];
        }

        int lastTrip() {
            return itinerary.trips()[runs.size() - 1];
        }
    }

    private record Visit(int time, boolean leaves, Rotation rotation) {}

    private final Trips trips;
    private final List<NextRun> made = new ArrayList<>();
    private final List<Rotation> unended = new ArrayList<>();
    private final List<Rotation> unbegun = new ArrayList<>();

    private NextRuns(Trips trips) {
        this.trips = trips;
    }

    /** One for each run. A run that no itinerary works follows itself, and what a depot cannot match is matched anyhow. */
    static List<NextRun> of(Trips trips, Selection selection) {
        return new NextRuns(trips).list(selection);
    }

    private List<NextRun> list(Selection selection) {
        int[] given = new int[trips.count()];
        Map<List<Integer>, List<Visit>> depots = new LinkedHashMap<>();
        for (Itinerary own : selection.itineraries()) {
            List<Run> runs = new ArrayList<>();
            for (int trip : own.trips()) {
                runs.add(trips.get(trip).runs().get(given[trip]));
                given[trip]++;
            }
            for (int i = 1; i < runs.size(); i++) {
                made.add(new NextRun(runs.get(i - 1), runs.get(i), trips.type(own.type()), NextRun.NO_DEPOT, 0));
            }
            Rotation rotation = new Rotation(own, runs);
            depots.computeIfAbsent(List.of(own.type(), own.fromDepot()), key -> new ArrayList<>())
                    .add(new Visit(Math.floorMod(own.leaves(), trips.period()), true, rotation));
            depots.computeIfAbsent(List.of(own.type(), own.toDepot()), key -> new ArrayList<>())
                    .add(new Visit(Math.floorMod(own.ready(), trips.period()), false, rotation));
        }
        depots.values().forEach(this::handOver);
        for (int i = 0; i < unended.size(); i++) {
            join(unended.get(i), unbegun.get(i));
        }
        for (int trip = 0; trip < given.length; trip++) {
            int id = trip;
            IndexedType type = trips.type(IntStream.range(0, trips.typeCount())
                    .filter(own -> trips.allows(id, own))
                    .findFirst()
                    .orElse(0));
            trips.get(trip).runs().stream()
                    .skip(given[trip])
                    .forEach(run -> made.add(new NextRun(run, run, type, NextRun.NO_DEPOT, 0)));
        }
        return made;
    }

    /** From the moment at which the depot is emptiest, any unit that is ready serves as well as any other. */
    private void handOver(List<Visit> visits) {
        visits.sort(Comparator.comparingInt(Visit::time).thenComparing(Visit::leaves));
        int emptiest = 0;
        for (int i = 0, stock = 0, lowest = 0; i < visits.size(); i++) {
            stock += visits.get(i).leaves() ? -1 : 1;
            emptiest = stock < lowest ? i + 1 : emptiest;
            lowest = Math.min(lowest, stock);
        }
        List<Rotation> ready = new ArrayList<>();
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get((emptiest + i) % visits.size());
            if (!visit.leaves()) {
                ready.add(visit.rotation());
            } else if (ready.isEmpty()) {
                unbegun.add(visit.rotation());
            } else {
                join(ready.remove(fittest(ready, visit.rotation())), visit.rotation());
            }
        }
        unended.addAll(ready);
    }

    /** A unit that a link sends to this rotation, or else the first that its links allow. */
    private int fittest(List<Rotation> ready, Rotation next) {
        return IntStream.range(0, ready.size())
                .boxed()
                .min(Comparator.comparingInt(unit -> {
                    int last = ready.get(unit).lastTrip();
                    return !trips.mayFollow(last, next.firstTrip(), true) ? 2 : trips.linked(last) ? 0 : 1;
                }))
                .orElseThrow();
    }

    private void join(Rotation ending, Rotation next) {
        Itinerary own = ending.itinerary();
        made.add(new NextRun(
                ending.runs().get(ending.runs().size() - 1),
                next.runs().get(0),
                trips.type(own.type()),
                own.toDepot(),
                own.night()));
    }
}
