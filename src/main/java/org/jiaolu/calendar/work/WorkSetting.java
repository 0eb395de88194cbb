package org.jiaolu.calendar.work;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.network.EmptyRunGraph;
import org.jspecify.annotations.Nullable;

/** What all replanning of one calendar shares. */
final class WorkSetting {

    private final RosterInForce roster;
    private final Nights nights;
    private final Map<Train, List<Link>> linksAfter;
    private final Set<List<TrainRun>> published;
    private final BooleanSupplier cancelled;
    private final Map<List<String>, List<List<EmptyRun>>> routes = new HashMap<>();
    private @Nullable EmptyRunGraph graph;

    WorkSetting(RosterInForce roster, Set<List<TrainRun>> published, BooleanSupplier cancelled) {
        this.roster = roster;
        this.published = published;
        this.cancelled = cancelled;
        nights = new Nights(scenario().window());
        linksAfter = scenario().allLinks().stream().collect(Collectors.groupingBy(Link::train));
    }

    Scenario scenario() {
        return roster.scenario();
    }

    Nights nights() {
        return nights;
    }

    LocalDate date(int day) {
        return roster.from().plusDays(day);
    }

    void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** The links that a unit must heed after this run. */
    List<Link> linksAfter(@Nullable TrainRun run) {
        return run == null ? List.of() : scenario().service().heeded(linksAfter.get(run.train()), date(run.day()));
    }

    boolean forbids(@Nullable TrainRun last, @Nullable TrainRun next) {
        return next != null
                && !linksAfter.isEmpty()
                && linksAfter(last).stream()
                        .anyMatch(link -> !link.binds() && link.next().equals(next.train()));
    }

    /** Whether the calendar that is being replanned has a unit go from the one run to the other. */
    boolean wasPublished(@Nullable TrainRun last, @Nullable TrainRun next) {
        return last != null && next != null && !published.isEmpty() && published.contains(List.of(last, next));
    }

    /** The shortest route of empty runs between two stations and, if that is another, the quickest. */
    List<List<EmptyRun>> routes(String from, String to) {
        return routes.computeIfAbsent(List.of(from, to), unused -> {
            graph = graph == null ? new EmptyRunGraph(scenario()) : graph;
            return Stream.of(graph.shortest(from, to), graph.quickest(from, to))
                    .filter(route -> !route.isEmpty())
                    .distinct()
                    .toList();
        });
    }

    static double km(List<EmptyRun> route) {
        return route.stream().mapToDouble(EmptyRun::km).sum();
    }
}
