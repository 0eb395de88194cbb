package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;

/**
 * Judges plans that differ from one already judged in a few rotations, and work the same trains. The judge's own rules
 * run before and after on just those rotations, the ones that lead into them, and the ones that share a train with
 * them; whatever a rule finds only for want of the rest, it finds both times, and so that cancels. The cost is one pass
 * over the rotations. Any thread may use an instance.
 */
public final class Rejudge {

    /**
     * What the judge would say of the changed plan, as a difference.
     *
     * @param removed the rotations that only the first plan has
     * @param added the rotations that only the changed plan has
     */
    public record Verdict(
            Figures figures,
            Score score,
            List<Violation> broken,
            List<Violation> mended,
            List<RotationFigures> removed,
            List<RotationFigures> added) {}

    private final Assessment base;
    private final Scenario scenario;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, String> previous = new HashMap<>();
    private final Workings workings;
    private final Map<Train, List<Link>> linksFrom;

    /** How often each train is followed by each other; counted in a week only. */
    private final Map<List<Train>, Integer> pairs;

    public Rejudge(Assessment base) {
        this.base = base;
        scenario = base.scenario();
        for (Rotation rotation : base.plan().rotations()) {
            positions.put(rotation.id(), positions.size());
            previous.put(rotation.next(), rotation.id());
        }
        workings = Workings.of(base);
        linksFrom = scenario.links().stream().collect(Collectors.groupingBy(Link::train));
        pairs = scenario.period().isWeek() ? Succession.pairs(Succession.of(base.plan())) : Map.of();
    }

    public Verdict assess(Plan plan) {
        List<RotationFigures> rotations = new ArrayList<>(plan.rotations().size());
        List<RotationFigures> added = new ArrayList<>();
        BitSet gone = new BitSet();
        gone.set(0, positions.size());
        for (Rotation rotation : plan.rotations()) {
            Integer position = positions.get(rotation.id());
            if (position != null && base.rotations().get(position).rotation().equals(rotation)) {
                gone.clear(position);
                rotations.add(base.rotations().get(position));
            } else {
                RotationFigures figures = RotationFigures.of(scenario, rotation);
                added.add(figures);
                rotations.add(figures);
            }
        }
        List<RotationFigures> removed =
                gone.stream().mapToObj(base.rotations()::get).toList();

        Set<String> affected = changedOrLeadingIn(removed, added);
        Set<TrainRun> runs = affected.stream()
                .filter(positions::containsKey)
                .flatMap(id -> runs(base.plan().rotation(id)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        runs.forEach(run -> workings.rotations(run).forEach(worker -> affected.add(worker.id())));

        JudgedRotations before = JudgedRotations.of(scenario, base.plan(), within(base.rotations(), affected));
        JudgedRotations after = JudgedRotations.of(scenario, plan, within(rotations, affected));
        List<Succession> madeBefore = Succession.of(base.plan(), before.rotations());
        List<Succession> madeAfter = Succession.of(plan, after.rotations());
        List<Violation> was = violations(before, madeBefore, runs);
        List<Violation> now = violations(after, madeAfter, runs);
        checkCapacity(before, after, was, now);

        Figures figures = Judge.figures(
                scenario,
                rotations,
                JudgedRotations.Totals.of(base.figures()).changed(before.totals(), after.totals()),
                scenario.period().isWeek() ? distinctConnections(madeBefore, madeAfter) : 0);
        Score score = Score.of(scenario, figures, base.violations().size() - was.size() + now.size());
        return new Verdict(
                figures, score, Violation.without(now, was), Violation.without(was, now), removed, List.copyOf(added));
    }

    /** A rotation of empty runs alone has no train, so the one before it leads in too. */
    private Set<String> changedOrLeadingIn(List<RotationFigures> removed, List<RotationFigures> added) {
        Set<String> ids = new HashSet<>();
        Set<String> leading = new HashSet<>();
        Stream.concat(removed.stream(), added.stream()).forEach(figures -> {
            ids.add(figures.rotation().id());
            String id = previous.get(figures.rotation().id());
            while (id != null
                    && leading.add(id)
                    && runs(base.plan().rotation(id)).findAny().isEmpty()) {
                id = previous.get(id);
            }
        });
        ids.addAll(leading);
        return ids;
    }

    private List<Violation> violations(JudgedRotations part, List<Succession> successions, Set<TrainRun> runs) {
        List<Violation> found = part.violations(new Workings(scenario, part.connections(), workings), false);
        List<Link> links = runs.stream()
                .map(TrainRun::train)
                .distinct()
                .flatMap(train -> linksFrom.getOrDefault(train, List.of()).stream())
                .toList();
        LinkRules.check(scenario, workings, successions, links, runs::contains, found);
        return found;
    }

    private int distinctConnections(List<Succession> before, List<Succession> after) {
        Counts<List<Train>> counts = Counts.of(pairs, Succession.pairs(before), Succession.pairs(after));
        return pairs.size()
                + Collections.frequency(counts.was().values(), 0)
                - Collections.frequency(counts.now().values(), 0);
    }

    private Stream<TrainRun> runs(Rotation rotation) {
        return rotation.legs().stream()
                .map(leg -> rotation.run(scenario.period(), leg))
                .filter(Objects::nonNull);
    }

    private static List<RotationFigures> within(List<RotationFigures> rotations, Set<String> ids) {
        return rotations.stream()
                .filter(figures -> ids.contains(figures.rotation().id()))
                .toList();
    }

    private void checkCapacity(
            JudgedRotations before, JudgedRotations after, List<Violation> was, List<Violation> now) {
        Counts<String> units = Counts.of(base.daysByType(), before.unitDays(), after.unitDays());
        Counts<PlaceNight> inspections =
                Counts.of(base.inspectionsByNight(), before.inspections(), after.inspections());
        Counts<PlaceNight> overnight = Counts.of(base.overnightByNight(), before.overnight(), after.overnight());
        CapacityRules.check(scenario, units.was(), inspections.was(), overnight.was(), was);
        CapacityRules.check(scenario, units.now(), inspections.now(), overnight.now(), now);
    }

    /** The whole plan's counts, for just the names that the affected rotations count towards. */
    private record Counts<K>(Map<K, Integer> was, Map<K, Integer> now) {
        static <K> Counts<K> of(Map<K, Integer> whole, Map<K, Integer> before, Map<K, Integer> after) {
            Counts<K> counts = new Counts<>(new LinkedHashMap<>(), new LinkedHashMap<>());
            Stream.concat(before.keySet().stream(), after.keySet().stream()).forEach(name -> {
                int was = whole.getOrDefault(name, 0);
                counts.was.put(name, was);
                counts.now.put(name, was - before.getOrDefault(name, 0) + after.getOrDefault(name, 0));
            });
            return counts;
        }
    }
}
