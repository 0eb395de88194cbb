package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.text.Times;

/**
 * Finds the trips of one date that are parts of one train. A trip continues another at the station where that ends if
 * {@code transfers.txt} lets passengers stay on board and names no other portion, or if it goes on to new stations and
 * either follows in the same block within two minutes or carries on the same train number within half an hour.
 */
public final class ThroughTrains {
    private static final int CALL_SECONDS = 2 * Times.MINUTE;
    private static final int SAME_NUMBER_SECONDS = 30 * Times.MINUTE;
    private static final int NEW_NUMBER_SECONDS = 10 * Times.MINUTE;

    /** A longer stand on a ring or a loop is a layover, at which units may well change places. */
    private static final int NEXT_LAP_SECONDS = 5 * Times.MINUTE;

    private static final double LEAST_BEND_DEGREES = 60;

    private final List<TripRun> runs;
    private final List<LinkedTrips> declared;
    private final Map<TripRun, TripRun> seated = new HashMap<>();
    private final Map<TripRun, Integer> linksAtEnd = new HashMap<>();
    private final Map<TripRun, Integer> linksAtStart = new HashMap<>();

    /** The runs are in order of departure. Of the declared links, those within this date are taken. */
    ThroughTrains(List<TripRun> runs, List<LinkedTrips> allDeclared) {
        this.runs = runs;
        Set<TripRun> running = new HashSet<>(runs);
        declared = allDeclared.stream()
                .filter(linked ->
                        running.contains(linked.before()) && running.contains(linked.after()) && !linked.isOvernight())
                .toList();
        for (LinkedTrips linked : declared) {
            if (linked.isEndToEnd()) {
                linksAtEnd.merge(linked.before(), 1, Integer::sum);
                linksAtStart.merge(linked.after(), 1, Integer::sum);
            }
        }
        declared.stream()
                .filter(linked -> linked.isEndToEnd() && linked.onBoard())
                .filter(linked ->
                        linksAtEnd.getOrDefault(linked.before(), 0) + linksAtStart.getOrDefault(linked.after(), 0) == 2)
                .forEach(linked -> seated.put(linked.before(), linked.after()));
    }

    /** The parts of each train, in order of departure. */
    List<List<TripRun>> trains() {
        Map<TripRun, TripRun> next = continuations(TripRun::block);
        Set<TripRun> continuing = new HashSet<>(next.values());
        List<List<TripRun>> trains = new ArrayList<>();
        for (TripRun first : runs) {
            if (!continuing.contains(first)) {
                List<TripRun> parts = new ArrayList<>();
                for (TripRun part = first; part != null; part = next.get(part)) {
                    parts.add(part);
                }
                trains.add(parts);
            }
        }
        return trains;
    }

    /** Where one vehicle goes on to another train: as declared, or by running on in its block after a short stand. */
    List<LinkedTrips> links() {
        Map<TripRun, TripRun> joined = continuations(TripRun::block);
        Set<TripRun> continuing = new HashSet<>(joined.values());
        List<LinkedTrips> links = new ArrayList<>(declared);
        links.removeIf(linked -> linked.isEndToEnd() && linked.after().equals(joined.get(linked.before())));
        for (List<TripRun> inBlock : grouped(TripRun::block)) {
            neighbours(inBlock).stream()
                    .filter(pair ->
                            isUndeclared(pair) && !joined.containsKey(pair.get(0)) && !continuing.contains(pair.get(1)))
                    .filter(pair ->
                            goesOn(pair, NEW_NUMBER_SECONDS) || (meets(pair, NEXT_LAP_SECONDS) && goesRound(pair)))
                    .forEach(pair -> links.add(LinkedTrips.endToEnd(pair.get(0), pair.get(1), true)));
        }
        return links;
    }

    /** The run that continues each, if runs had these blocks. */
    public Map<TripRun, TripRun> continuations(Function<TripRun, String> block) {
        Map<TripRun, TripRun> next = new LinkedHashMap<>(seated);
        Set<TripRun> continuing = new HashSet<>(seated.values());
        List<List<TripRun>> pairs = new ArrayList<>();
        for (List<TripRun> inBlock : grouped(block)) {
            neighbours(inBlock).stream()
                    .filter(pair -> goesOn(pair, sameNumber(pair) ? SAME_NUMBER_SECONDS : CALL_SECONDS))
                    .forEach(pairs::add);
        }
        for (List<TripRun> namesakes : grouped(run -> run.trip().shortName)) {
            List<List<TripRun>> links = neighbours(namesakes);
            if (links.stream()
                    .allMatch(pair -> goesOn(pair, SAME_NUMBER_SECONDS)
                            && (block.apply(pair.get(0)).isEmpty()
                                    || block.apply(pair.get(1)).isEmpty()))) {
                pairs.addAll(links);
            }
        }
        for (List<TripRun> pair : pairs) {
            if (isUndeclared(pair) && !next.containsKey(pair.get(0)) && continuing.add(pair.get(1))) {
                next.put(pair.get(0), pair.get(1));
            }
        }
        return next;
    }

    /** What the feed states outright is never added to by a guess. */
    private boolean isUndeclared(List<TripRun> pair) {
        return !linksAtEnd.containsKey(pair.get(0)) && !linksAtStart.containsKey(pair.get(1));
    }

    private List<List<TripRun>> grouped(Function<TripRun, String> name) {
        Map<String, List<TripRun>> groups =
                runs.stream().collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
        groups.remove("");
        return List.copyOf(groups.values());
    }

    private static List<List<TripRun>> neighbours(List<TripRun> group) {
        List<List<TripRun>> pairs = new ArrayList<>();
        for (int i = 1; i < group.size(); i++) {
            pairs.add(group.subList(i - 1, i + 1));
        }
        return pairs;
    }

    private static boolean sameNumber(List<TripRun> pair) {
        return !pair.get(0).trip().shortName.isEmpty()
                && pair.get(0).trip().shortName.equals(pair.get(1).trip().shortName);
    }

    /** A trip that calls again where the one before has been is a return or another lap. */
    private static boolean goesOn(List<TripRun> pair, int withinSeconds) {
        if (!meets(pair, withinSeconds)) {
            return false;
        }
        Set<String> served = new HashSet<>(pair.get(0).stations());
        return pair.get(1).stations().stream().skip(1).noneMatch(served::contains);
    }

    /** Another lap passes the same stations in the same order. A train in a loop leaves by another way than it came. */
    private static boolean goesRound(List<TripRun> pair) {
        List<String> before = pair.get(0).stations().subList(0, pair.get(0).lastCall());
        List<String> after = pair.get(1).stations().subList(1, pair.get(1).lastCall() + 1);
        String cameFrom = before.get(before.size() - 1);
        if (cameFrom.equals(after.get(0))) {
            return false;
        }
        if (before.contains(after.get(0)) || after.contains(cameFrom)) {
            List<Integer> order = after.stream()
                    .map(before::indexOf)
                    .filter(index -> index >= 0)
                    .toList();
            return order.size() >= 2 && order.get(0) < order.get(1);
        }
        Position here = pair.get(1).call(0).stop().position();
        return here.degreesBetween(
                        pair.get(0).call(before.size() - 1).stop().position(),
                        pair.get(1).call(1).stop().position())
                >= LEAST_BEND_DEGREES;
    }

    private static boolean meets(List<TripRun> pair, int withinSeconds) {
        LinkedTrips linked = LinkedTrips.endToEnd(pair.get(0), pair.get(1), true);
        return linked.meets() && linked.waitSeconds() >= 0 && linked.waitSeconds() <= withinSeconds;
    }
}
