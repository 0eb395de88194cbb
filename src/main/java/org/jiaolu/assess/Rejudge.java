package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;

/**
 * Judges plans that differ from one already judged in a few rotations, and work the same trains. The judge's own rules
 * run before and after on just those rotations, the ones that lead into them, and the ones that share a train with
 * them; whatever a rule finds only for want of the rest, it finds both times, and so that cancels. The cost is one pass
 * over the rotations, and one over the legs where the scenario has links. Any thread may use an instance.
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
    private final Map<Train, List<String>> workers = new HashMap<>();
    private final List<Violation> brokenLinks;

    public Rejudge(Assessment base) {
        this.base = base;
        scenario = base.scenario();
        for (RotationFigures figures : base.rotations()) {
            Rotation rotation = figures.rotation();
            positions.put(rotation.id(), positions.size());
            previous.put(rotation.next(), rotation.id());
            for (Train train : Legs.trains(rotation.legs())) {
                workers.computeIfAbsent(train, unused -> new ArrayList<>(1)).add(rotation.id());
            }
        }
        brokenLinks = base.violations().stream()
                .filter(broken -> broken.kind() == Kind.REQUIRED_LINK || broken.kind() == Kind.FORBIDDEN_LINK)
                .toList();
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

        Set<String> affected = affected(removed, added);
        JudgedRotations before = JudgedRotations.of(scenario, base.plan(), within(base.rotations(), affected));
        JudgedRotations after = JudgedRotations.of(scenario, plan, within(rotations, affected));
        List<Violation> was = before.violations(false);
        List<Violation> now = after.violations(false);
        checkCapacity(before, after, was, now);
        was.addAll(brokenLinks);
        LinkRules.check(scenario, plan, now);

        Figures figures = Judge.figures(
                scenario,
                rotations,
                base.figures().emptyRuns() - before.emptyRuns() + after.emptyRuns(),
                base.figures().connectionSeconds() - before.connectionSeconds() + after.connectionSeconds());
        Score score = Score.of(scenario, figures, base.violations().size() - was.size() + now.size());
        return new Verdict(
                figures, score, Violation.without(now, was), Violation.without(was, now), removed, List.copyOf(added));
    }

    private Set<String> affected(List<RotationFigures> removed, List<RotationFigures> added) {
        Set<String> direct = new HashSet<>();
        Stream.concat(removed.stream(), added.stream()).forEach(figures -> {
            String id = figures.rotation().id();
            direct.add(id);
            direct.add(previous.getOrDefault(id, id));
        });
        Set<String> affected = new HashSet<>(direct);
        for (String id : direct) {
            List<Leg> legs =
                    positions.containsKey(id) ? base.plan().rotation(id).legs() : List.of();
            for (Leg leg : legs) {
                affected.addAll(workers.getOrDefault(leg.train(), List.of()));
            }
        }
        return affected;
    }

    private static List<RotationFigures> within(List<RotationFigures> rotations, Set<String> ids) {
        return rotations.stream()
                .filter(figures -> ids.contains(figures.rotation().id()))
                .toList();
    }

    private void checkCapacity(
            JudgedRotations before, JudgedRotations after, List<Violation> was, List<Violation> now) {
        Counts units = Counts.of(base.unitsByType(), before.units(), after.units());
        Counts inspections = Counts.of(base.inspectionsByDepot(), before.inspections(), after.inspections());
        Counts overnight = Counts.of(base.overnightByStation(), before.overnight(), after.overnight());
        CapacityRules.check(scenario, units.was(), inspections.was(), overnight.was(), was);
        CapacityRules.check(scenario, units.now(), inspections.now(), overnight.now(), now);
    }

    /** The whole plan's counts, for just the names that the affected rotations count towards. */
    private record Counts(Map<String, Integer> was, Map<String, Integer> now) {
        static Counts of(Map<String, Integer> whole, Map<String, Integer> before, Map<String, Integer> after) {
            Counts counts = new Counts(new LinkedHashMap<>(), new LinkedHashMap<>());
            Stream.concat(before.keySet().stream(), after.keySet().stream()).forEach(name -> {
                int was = whole.getOrDefault(name, 0);
                counts.was.put(name, was);
                counts.now.put(name, was - before.getOrDefault(name, 0) + after.getOrDefault(name, 0));
            });
            return counts;
        }
    }
}
