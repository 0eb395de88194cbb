package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.network.Stays;
import org.jiaolu.text.Text;

/**
 * Which maintenance limit keeps the inspections as many as they are. It looks at every pair of rotations of one depot
 * and type that could run as one without another unit, and at how far that would pass each limit.
 */
final class BindingLimits {
    /** A raise that a railway might grant as a tolerance. */
    private static final double SMALL_RAISE = 0.1;

    /** Beyond this, a limit is too far away to be called binding. */
    private static final double LARGEST_RAISE = 0.5;

    private static final int NEAREST_TRIED = 3;

    /**
     * The rotation that ends at one inspection runs on into the one that begins at another, and the other two
     * rotations meet at the one inspection left.
     *
     * @param excess for each limit that is passed, by what fraction
     */
    private record Join(int end, int start, int staySeconds, int inspectionSeconds, Map<Rule, Double> excess) {
        double largestExcess() {
            return excess.values().stream().mapToDouble(value -> value).max().orElse(0);
        }
    }

    private final Assessment present;
    private final Scenario scenario;
    private final Workings workings;
    private final Map<String, RotationFigures> figures = new HashMap<>();

    private BindingLimits(Assessment present) {
        this.present = present;
        this.scenario = present.scenario();
        workings = Workings.of(present);
        present.rotations().forEach(each -> figures.put(each.rotation().id(), each));
    }

    static List<Advice> of(Assessment present) {
        BindingLimits search = new BindingLimits(present);
        List<Join> joins = search.joins();
        List<Advice> found = new ArrayList<>();
        for (Rule limit : List.of(Rule.LEVEL1_KM, Rule.LEVEL1_HOURS, Rule.MAX_UTILISATION_HOURS)) {
            List<Join> near = joins.stream()
                    .filter(join -> join.excess().keySet().equals(Set.of(limit)) && join.largestExcess() <= SMALL_RAISE)
                    .toList();
            search.confirm(near)
                    .or(() -> search.confirm(near.stream().limit(1).toList()))
                    .ifPresent(found::add);
        }
        for (int i = 0; i < Math.min(NEAREST_TRIED, joins.size()) && found.isEmpty(); i++) {
            search.confirm(List.of(joins.get(i))).ifPresent(found::add);
        }
        return found;
    }

    /** Nearest first. */
    private List<Join> joins() {
        Map<List<String>, List<Integer>> inspections = new LinkedHashMap<>();
        for (int i = 0; i < present.connections().size(); i++) {
            Connection stay = connection(i);
            if (stay.inspection()) {
                List<String> pool = List.of(
                        Objects.toString(stay.rotation().toDepot()),
                        Objects.toString(stay.rotation().type()));
                inspections.computeIfAbsent(pool, unused -> new ArrayList<>()).add(i);
            }
        }
        List<Join> joins = new ArrayList<>();
        for (List<Integer> pool : inspections.values()) {
            pool.forEach(end -> pool.forEach(start -> join(end, start).ifPresent(joins::add)));
        }
        joins.sort(Comparator.comparingDouble(Join::largestExcess));
        return joins;
    }

    private Optional<Join> join(int end, int start) {
        Connection in = connection(end);
        Connection out = connection(start);
        if (in.rotation().id().equals(out.rotation().next())
                || !in.station().equals(out.after().from())) {
            return Optional.empty();
        }
        int needed = scenario.turnTimes()
                .seconds(
                        in.before(),
                        out.after(),
                        in.rotation().type(),
                        coupled(in.rotation(), in.before()) || coupled(out.rotation(), out.after()));
        int stay = in.secondsUntil(out, scenario.period(), needed);
        int left = (end == start ? 0 : in.seconds()) + out.seconds() - stay;
        Depot depot = scenario.depot(in.rotation().toDepot()).orElseThrow();
        if (left < 0
                || (end != start
                        && !Stays.inspects(scenario, depot, in.rotation().type(), out.before(), left, in.after()))) {
            return Optional.empty();
        }
        Join join = new Join(end, start, stay, left, excess(in, out, stay));
        return join.excess().isEmpty() || join.largestExcess() > LARGEST_RAISE ? Optional.empty() : Optional.of(join);
    }

    private boolean coupled(Rotation rotation, Leg leg) {
        TrainRun run = rotation.run(scenario.period(), leg);
        return run != null && workings.units(run) > 1;
    }

    private Map<Rule, Double> excess(Connection in, Connection out, int stay) {
        RotationFigures first = Objects.requireNonNull(figures.get(in.rotation().id()));
        RotationFigures second =
                Objects.requireNonNull(figures.get(out.rotation().next()));
        Limits limits = first.limits();
        double withinSegment = Stays.daysBetween(in.before(), stay, out.after()) == 0 ? stay : 0;
        Map<Rule, Double> excess = new EnumMap<>(Rule.class);
        excess.put(Rule.LEVEL1_KM, (first.km() + second.km()) / limits.level1Km() - 1);
        excess.put(
                Rule.LEVEL1_HOURS,
                (first.spanSeconds() + stay + second.spanSeconds()) / (double) limits.level1SpanSeconds() - 1);
        excess.put(
                Rule.MAX_UTILISATION_HOURS,
                (first.utilisationSeconds() + withinSegment + second.utilisationSeconds())
                                / limits.maxUtilisationSeconds()
                        - 1);
        excess.values().removeIf(fraction -> fraction <= 0);
        return excess;
    }

    /** Makes as many of the joins as share no rotation, and has the judge say what that takes and gives. */
    private Optional<Advice> confirm(List<Join> joins) {
        if (joins.isEmpty()) {
            return Optional.empty();
        }
        Rewiring rewiring = new Rewiring(present);
        Set<String> touched = new HashSet<>();
        List<Text> made = new ArrayList<>();
        for (Join join : joins) {
            Connection in = connection(join.end());
            Connection out = connection(join.start());
            List<String> rotations = List.of(
                    in.rotation().id(),
                    in.rotation().next(),
                    out.rotation().id(),
                    out.rotation().next());
            if (rotations.stream().noneMatch(touched::contains)) {
                touched.addAll(rotations);
                made.add(Text.verbatim(in.rotation().id() + "+" + out.rotation().next()));
                rewiring.connect(
                        join.start(),
                        join.end(),
                        join.inspectionSeconds(),
                        true,
                        in.rotation().toDepot());
                rewiring.connect(join.end(), join.start(), join.staySeconds(), false, null);
            }
        }
        List<Text> limits =
                joins.get(0).excess().keySet().stream().map(Rule::label).toList();
        return Concession.forPlan(scenario, rewiring.plan())
                .filter(concession -> concession.improvesOn(present))
                .map(concession -> new Advice(
                        Advice.Kind.BINDING,
                        limits.size() == 1 ? limits.get(0).en() : "",
                        List.of(),
                        Text.of(
                                "Binding on inspections: {0}. With {1}, {2} could run as one, which gives {3}.",
                                "一级修次数受{0}制约。若{1}，{2}可合并运用，{3}。",
                                limits,
                                concession.text(),
                                made.size() == 1
                                        ? Text.of("{0}", "{0} ", made.get(0))
                                        : Text.of("each of {0} pairs of rotations", "有 {0} 对交路", made.size()),
                                Gains.between(present.figures(), concession.figures())),
                        concession.proof()));
    }

    private Connection connection(int index) {
        return present.connections().get(index);
    }
}
