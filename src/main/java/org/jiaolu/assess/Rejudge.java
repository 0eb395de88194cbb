package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;

/**
 * Judges plans that differ from one already judged in a few rotations, and work the same trains. The judge's own rules
 * run before and after on just those rotations, the ones that lead into them, and the ones that share a train with
 * them; whatever a rule finds only for want of the rest, it finds both times, and so that cancels. The cost is one pass
 * over the rotations, and one over the legs where the scenario has links or is a week. Any thread may use an instance.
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
    private final Map<TrainRun, List<String>> workers = new HashMap<>();
    private final List<Violation> brokenLinks;

    public Rejudge(Assessment base) {
        this.base = base;
        scenario = base.scenario();
        for (RotationFigures figures : base.rotations()) {
            Rotation rotation = figures.rotation();
            positions.put(rotation.id(), positions.size());
            previous.put(rotation.next(), rotation.id());
            runs(rotation)
                    .forEach(run -> workers.computeIfAbsent(run, unused -> new ArrayList<>(1))
                            .add(rotation.id()));
        }
        brokenLinks = base.violations().stream()
                .filter(broken -> broken.kind().isLink())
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
                plan,
                rotations,
                JudgedRotations.Totals.of(base.figures()).changed(before.totals(), after.totals()));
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
            if (positions.containsKey(id)) {
                runs(base.plan().rotation(id)).forEach(run -> affected.addAll(workers.getOrDefault(run, List.of())));
            }
        }
        return affected;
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
