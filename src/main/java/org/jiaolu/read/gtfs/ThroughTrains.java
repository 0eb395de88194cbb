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
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * Finds the trips that are parts of one train. A trip continues another at the station where that ends if
 * {@code transfers.txt} lets passengers stay on board, or if it goes on without turning back and either follows in the
 * same block within two minutes or carries on the same train number within half an hour.
 */
public final class ThroughTrains {
    public static final String TRANSFERS = "transfers.txt";
    public static final int MUST_ALIGHT = 5;
    private static final int STAYS_ON_BOARD = 4;
    private static final int CALL_SECONDS = 2 * Times.MINUTE;
    private static final int SAME_NUMBER_SECONDS = 30 * Times.MINUTE;

    private final List<TripRun> runs;
    private final Map<TripRun, TripRun> declared = new HashMap<>();
    private final Set<List<Trip>> ruledOut = new HashSet<>();

    /** The runs are in order of departure. */
    ThroughTrains(Feed feed, List<TripRun> runs, Findings findings) {
        this.runs = runs;
        Map<String, TripRun> single = runs.stream()
                .filter(run -> !run.repeated())
                .collect(Collectors.toMap(run -> run.trip().id, run -> run));
        Set<TripRun> continuing = new HashSet<>();
        feed.table(TRANSFERS).scan(List.of(), row -> {
            TripRun before = single.get(row.text("from_trip_id"));
            TripRun after = single.get(row.text("to_trip_id"));
            if (before == null || after == null) {
                return;
            }
            if (row.whole("transfer_type") == MUST_ALIGHT) {
                ruledOut.add(List.of(before.trip(), after.trip()));
            } else if (row.whole("transfer_type") == STAYS_ON_BOARD && !after.equals(declared.get(before))) {
                if (meets(before, after, Times.DAY) && !declared.containsKey(before) && continuing.add(after)) {
                    declared.put(before, after);
                } else {
                    findings.warn(row.fault(
                            "to_trip_id",
                            Text.of(
                                    "This trip continues {0} but is planned apart from it: the train divides or joins here, or goes on from another station or on another date.",
                                    "该班次接续 {0}，但按两个车次编制：列车在此分解或合并，或在别的车站、别的日期接续。", before.trip().id),
                            Text.of("If one unit must work both, add a required link.", "如须由同一组车担当，请添加指定接续。")));
                }
            }
        });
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

    /** The run that continues each, if runs had these blocks. */
    public Map<TripRun, TripRun> continuations(Function<TripRun, String> block) {
        Map<TripRun, TripRun> next = new LinkedHashMap<>(declared);
        Set<TripRun> continuing = new HashSet<>(declared.values());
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
            if (!ruledOut.contains(List.of(pair.get(0).trip(), pair.get(1).trip()))
                    && !next.containsKey(pair.get(0))
                    && continuing.add(pair.get(1))) {
                next.put(pair.get(0), pair.get(1));
            }
        }
        return next;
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
        TripRun before = pair.get(0);
        TripRun after = pair.get(1);
        if (!meets(before, after, withinSeconds)) {
            return false;
        }
        Set<String> served =
                before.trip().calls.stream().map(call -> call.stop().station()).collect(Collectors.toSet());
        return after.trip().calls.stream()
                .skip(1)
                .noneMatch(call -> served.contains(call.stop().station()));
    }

    private static boolean meets(TripRun before, TripRun after, int withinSeconds) {
        int wait = after.departure() - before.arrival();
        return before.to().equals(after.from()) && wait >= 0 && wait <= withinSeconds;
    }
}
