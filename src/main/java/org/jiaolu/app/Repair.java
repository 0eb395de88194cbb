package org.jiaolu.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.advice.Advice;
import org.jiaolu.advice.Advisor;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Succession;
import org.jiaolu.assess.Violation;
import org.jiaolu.edit.Change;
import org.jiaolu.edit.Edit;
import org.jiaolu.edit.LegRef;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.edit.Preview;
import org.jiaolu.edit.Suggestions;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.report.RosterReport;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.bound.LowerBounds;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Makes a plan compliant again with few changed connections. The optimiser keeps connections only as far as the best
 * cost allows, so alone it would redraw a costly plan that has one fault. So single edits by hand are tried first, which
 * leave all else as it is. Then the optimiser runs with every sound connection pinned, then with those near the faults
 * set free, and only then with none pinned. The first result that is compliant and {@linkplain #affordable affordable}
 * is taken. That no repair changes less is not proved.
 */
public final class Repair {
    /** For each search with pins, where no limit is given: they may allow no plan at all. */
    private static final Duration PINNED_SEARCH = Duration.ofSeconds(20);

    /** More faults than this are no matter for edits by hand. */
    private static final int MOST_EDITS = 20;

    private final Assessment broken;
    private final Search search;
    private final Bounds bounds;

    private Repair(Assessment broken, Search search) {
        this.broken = broken;
        this.search = search.keeping(broken.plan());
        bounds = LowerBounds.of(broken.scenario());
    }

    /**
     * A time limit holds for each of the searches. The result is not compliant where no search found such a plan.
     *
     * @throws BadInputException with the reasons, where it is proved that there is none
     */
    public static RosterReport of(Assessment broken, Search search) {
        Repair repair = new Repair(broken, search);
        repair.refuseImpossible();
        Assessment best = repair.best();
        return Planning.judge(best, RosterReport.Method.OPTIMISE, repair.bounds).toBuilder()
                .seed(search.seed())
                .changes(PlanChanges.between(
                        broken.plan(), best.plan(), broken.scenario().period()))
                .build();
    }

    private void refuseImpossible() {
        List<Advice> proofs = Advisor.review(broken, bounds);
        if (proofs.stream().anyMatch(proof -> proof.kind() == Advice.Kind.IMPOSSIBLE)) {
            throw new BadInputException(proofs.stream()
                    .map(proof -> new Fault(Place.NOWHERE, "", proof.message(), Text.EMPTY))
                    .toList());
        }
    }

    private Assessment best() {
        Assessment edited = broken;
        for (int edits = 0;
                edits < MOST_EDITS && !edited.compliant() && !search.progress().cancelled();
                edits++) {
            Optional<Edit> edit = mending(edited, edited.violations().get(0));
            if (edit.isEmpty()) {
                break;
            }
            edited = Change.of(edited, edit.get()).after();
        }
        return affordable(edited) ? edited : searched();
    }

    /** The best swap or change of an inspection, at the place of a fault, that breaks nothing and takes no unit. */
    private static Optional<Edit> mending(Assessment plan, Violation fault) {
        if (fault.rotation() == null) {
            return Optional.empty();
        }
        List<Leg> legs = plan.plan().rotation(fault.rotation()).legs();
        Suggestions suggestions = new Suggestions(plan);
        return IntStream.range(0, legs.size())
                .filter(leg -> fault.trains().isEmpty()
                        || fault.trains().stream()
                                .anyMatch(train -> train.equals(legs.get(leg).train())))
                .mapToObj(leg -> new LegRef(Objects.requireNonNull(fault.rotation()), leg))
                .flatMap(leg -> Stream.concat(suggestions.swaps(leg).stream(), suggestions.inspections(leg).stream()))
                .filter(edit -> edit.broken().isEmpty() && edit.mended().contains(fault) && edit.units() <= 0)
                .min(Comparator.comparing(Preview::difference))
                .map(Preview::edit);
    }

    private Assessment searched() {
        Set<String> rotations = broken.violations().stream()
                .map(Violation::rotation)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<List<Train>> unsound =
                broken.violations().stream().map(Violation::trains).collect(Collectors.toSet());
        Set<String> stations = new HashSet<>();
        for (List<Train> trains : unsound) {
            if (trains.size() == 1 || trains.size() == 2) {
                stations.addAll(List.of(
                        trains.get(0).to(), trains.get(trains.size() - 1).from()));
            }
        }
        List<Predicate<Succession>> freed = List.of(
                made -> unsound.contains(List.of(made.train(), made.next())),
                made -> rotations.contains(made.rotation())
                        || stations.contains(made.train().to()),
                made -> true);
        List<Assessment> found = new ArrayList<>();
        for (List<Link> pins : freed.stream().map(this::pins).distinct().toList()) {
            Assessment repaired = optimise(pins);
            found.add(repaired);
            if (affordable(repaired)) {
                return repaired;
            }
            if (search.progress().cancelled()) {
                break;
            }
        }
        return Collections.min(
                found,
                Comparator.<Assessment>comparingInt(plan -> plan.violations().size())
                        .thenComparingLong(plan -> Math.round(plan.figures().cost()))
                        .thenComparingInt(plan -> PlanChanges.between(
                                        broken.plan(),
                                        plan.plan(),
                                        broken.scenario().period())
                                .made()
                                .size()));
    }

    /** No plan costs less; or it needs no more units, and fewer added empty km than a unit is worth. */
    private boolean affordable(Assessment repaired) {
        double cost = repaired.figures().cost();
        double usual = Math.max(broken.figures().cost(), bounds.cost());
        return repaired.compliant()
                && (cost <= bounds.cost() + Limits.KM_SLACK
                        || (repaired.figures().units() <= broken.figures().units()
                                && cost < usual + broken.scenario().rules().unitWorthKm()));
    }

    /** A pin holds on every day and for every unit, so only a connection that its two trains always make gets one. */
    private List<Link> pins(Predicate<Succession> free) {
        List<Succession> all = Succession.of(broken.plan());
        Map<Train, List<Succession>> after =
                all.stream().collect(Collectors.groupingBy(Succession::train, LinkedHashMap::new, Collectors.toList()));
        Map<Train, List<Succession>> before = all.stream().collect(Collectors.groupingBy(Succession::next));
        List<Link> own = broken.scenario().allLinks();
        List<Link> pins = new ArrayList<>();
        after.forEach((train, made) -> {
            Train next = made.get(0).next();
            boolean ruled = own.stream()
                    .anyMatch(link -> link.binds()
                            ? link.train().equals(train) || link.next().equals(next)
                            : link.train().equals(train) && link.next().equals(next));
            if (!ruled && made.equals(before.get(next)) && made.stream().noneMatch(free)) {
                pins.add(new Link(train, next, Link.Kind.REQUIRED));
            }
        });
        return pins;
    }

    private Assessment optimise(List<Link> pins) {
        Scenario scenario = broken.scenario();
        Scenario pinned = scenario.toBuilder()
                .links(Stream.concat(scenario.allLinks().stream(), pins.stream())
                        .toList())
                .build();
        Search limited = pins.isEmpty()
                ? search
                : search.withTimeLimit(Objects.requireNonNullElse(search.timeLimit(), PINNED_SEARCH))
                        .reportingTo(new UntilRepaired());
        return Judge.assess(
                scenario, Optimiser.optimise(pinned, limited).assessment().plan());
    }

    /** With most connections pinned, going on would do little but move inspections that were in order. */
    private final class UntilRepaired implements Progress {
        private volatile boolean repaired;

        @Override
        public void improved(Assessment best) {
            repaired = best.compliant();
            search.progress().improved(best);
        }

        @Override
        public boolean cancelled() {
            return repaired || search.progress().cancelled();
        }
    }
}
