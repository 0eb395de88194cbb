package org.jiaolu.io.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.io.table.Findings;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * Finds the trips that are parts of one train. A trip continues another at the station where that ends if
 * {@code transfers.txt} lets passengers stay on board, or if it goes on without turning back and either follows in the
 * same block within two minutes or carries on the same train number within half an hour.
 */
final class ThroughTrains {
    static final String TRANSFERS = "transfers.txt";
    static final int MUST_ALIGHT = 5;
    private static final int STAYS_ON_BOARD = 4;
    private static final int CALL_SECONDS = 2 * Times.MINUTE;
    private static final int SAME_NUMBER_SECONDS = 30 * Times.MINUTE;

    private final List<Run> runs;
    private final Map<Run, Run> declared = new HashMap<>();
    private final Set<List<Trip>> ruledOut = new HashSet<>();

    /** The runs are in order of departure. */
    ThroughTrains(Feed feed, List<Run> runs, Findings findings) {
        this.runs = runs;
        Map<String, Run> single = runs.stream()
                .filter(run -> !run.repeated())
                .collect(Collectors.toMap(run -> run.trip().id, run -> run));
        Set<Run> continuing = new HashSet<>();
        feed.table(TRANSFERS).scan(List.of(), row -> {
            Run before = single.get(row.text("from_trip_id"));
            Run after = single.get(row.text("to_trip_id"));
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
    List<List<Run>> trains() {
        Map<Run, Run> next = continuations(Run::block);
        Set<Run> continuing = new HashSet<>(next.values());
        List<List<Run>> trains = new ArrayList<>();
        for (Run first : runs) {
            if (!continuing.contains(first)) {
                List<Run> parts = new ArrayList<>();
                for (Run part = first; part != null; part = next.get(part)) {
                    parts.add(part);
                }
                trains.add(parts);
            }
        }
        return trains;
    }

    /** The run that continues each, if runs had these blocks. */
    Map<Run, Run> continuations(Function<Run, String> block) {
        Map<Run, Run> next = new LinkedHashMap<>(declared);
        Set<Run> continuing = new HashSet<>(declared.values());
        List<List<Run>> pairs = new ArrayList<>();
        for (List<Run> inBlock : grouped(block)) {
            neighbours(inBlock).stream()
                    .filter(pair -> goesOn(pair, sameNumber(pair) ? SAME_NUMBER_SECONDS : CALL_SECONDS))
                    .forEach(pairs::add);
        }
        for (List<Run> namesakes : grouped(run -> run.trip().shortName)) {
            List<List<Run>> links = neighbours(namesakes);
            if (links.stream()
                    .allMatch(pair -> goesOn(pair, SAME_NUMBER_SECONDS)
                            && (block.apply(pair.get(0)).isEmpty()
                                    || block.apply(pair.get(1)).isEmpty()))) {
                pairs.addAll(links);
            }
        }
        for (List<Run> pair : pairs) {
            if (!ruledOut.contains(List.of(pair.get(0).trip(), pair.get(1).trip()))
                    && !next.containsKey(pair.get(0))
                    && continuing.add(pair.get(1))) {
                next.put(pair.get(0), pair.get(1));
            }
        }
        return next;
    }

    private List<List<Run>> grouped(Function<Run, String> name) {
        Map<String, List<Run>> groups =
                runs.stream().collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
        groups.remove("");
        return List.copyOf(groups.values());
    }

    private static List<List<Run>> neighbours(List<Run> group) {
        List<List<Run>> pairs = new ArrayList<>();
        for (int i = 1; i < group.size(); i++) {
            pairs.add(group.subList(i - 1, i + 1));
        }
        return pairs;
    }

    private static boolean sameNumber(List<Run> pair) {
        return !pair.get(0).trip().shortName.isEmpty()
                && pair.get(0).trip().shortName.equals(pair.get(1).trip().shortName);
    }

    /** A trip that calls again where the one before has been is a return or another lap. */
    private static boolean goesOn(List<Run> pair, int withinSeconds) {
        Run before = pair.get(0);
        Run after = pair.get(1);
        if (!meets(before, after, withinSeconds)) {
            return false;
        }
        Set<String> served =
                before.trip().calls.stream().map(call -> call.stop().station()).collect(Collectors.toSet());
        return after.trip().calls.stream()
                .skip(1)
                .noneMatch(call -> served.contains(call.stop().station()));
    }

    private static boolean meets(Run before, Run after, int withinSeconds) {
        int wait = after.departure() - before.arrival();
        return before.to().equals(after.from()) && wait >= 0 && wait <= withinSeconds;
    }
}
