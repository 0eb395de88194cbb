package org.jiaolu.calendar.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The units in service and their paths over the dates being worked on. It has one move, the exchange of all that
 * follows two stays in one station area, which keeps every task on exactly one path. Moves can be taken back.
 */
final class PathAssignment {

    /** What an exchange replaced. */
    private record Undo(
            UnitPath one,
            Forecast oneForecast,
            UnitPath other,
            Forecast otherForecast,
            PathNode oneNode,
            Layover oneLayover,
            PathNode otherNode,
            Layover otherLayover,
            double cost,
            Map<UnitPath, Forecast> partners) {}

    final RosterNetwork network;
    final List<UnitPath> unitPaths = new ArrayList<>();

    private final Layovers layovers;
    private final Forecaster forecaster;
    private final BooleanSupplier cancelled;
    private final Deque<Undo> journal = new ArrayDeque<>();
    private int firstDay;
    private int endDay;
    private double cost;
    private long exchanges;
    private long trials;

    PathAssignment(RosterNetwork network, Layovers layovers, Forecaster forecaster, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.network = network;
        this.layovers = layovers;
        this.forecaster = forecaster;
    }

    /** Turns to the days from {@code first} to before {@code end}. */
    void open(int first, int end) {
        firstDay = first;
        endDay = end;
        cost = 0;
        journal.clear();
        network.areas().forEach(area -> area.nodes.clear());
        for (UnitPath unitPath : unitPaths) {
            unitPath.forecast.release();
            unitPath.forecast = forecaster.of(unitPath, endDay);
            unitPath.forecast.book();
            for (PathNode node : path(unitPath)) {
                node.owner = unitPath;
                node.area.nodes.add(node);
            }
        }
        network.areas().forEach(area -> area.nodes.sort(Comparator.comparingInt(node -> node.end)));
    }

    int firstDay() {
        return firstDay;
    }

    /** Counted from where it stood when these dates were opened. */
    double cost() {
        return cost;
    }

    long exchanges() {
        return exchanges;
    }

    /** The exchanges priced so far: the measure of effort, the same on every machine. */
    long trials() {
        return trials;
    }

    /** Puts a unit that has no work yet into service. */
    void putInService(UnitPath unitPath) {
        unitPath.head.onward = layovers.between(unitPath.head, null);
        unitPath.forecast = forecaster.of(unitPath, endDay);
        cost += unitPath.forecast.book();
        unitPaths.add(unitPath);
        List<PathNode> nodes = unitPath.head.area.nodes;
        int at = 0;
        while (at < nodes.size() && nodes.get(at).end < unitPath.head.end) {
            at++;
        }
        nodes.add(at, unitPath.head);
    }

    /** Takes back {@link #putInService}. */
    void withdraw(UnitPath unitPath) {
        cost -= unitPath.forecast.release();
        unitPath.forecast = Forecast.NONE;
        unitPaths.remove(unitPath);
        unitPath.head.area.nodes.remove(unitPath.head);
    }

    /** Whether a node lies before the end of the dates being worked on. */
    boolean isOpen(PathNode node) {
        return node.day < endDay;
    }

    /** The nodes whose stays can still be changed. */
    List<PathNode> path(UnitPath unitPath) {
        List<PathNode> path = new ArrayList<>();
        path.add(unitPath.head);
        for (PathNode node = unitPath.head.next(); node != null && node.day < endDay; node = node.next()) {
            path.add(node);
        }
        return path;
    }

    /** The other units' nodes whose stays overlap this one's, in the station area where it ends. */
    List<PathNode> partners(PathNode node) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        List<PathNode> partners = new ArrayList<>();
        PathNode next = node.next();
        int leaves = next == null ? Integer.MAX_VALUE : next.departure();
        for (PathNode other : (next == null ? node.area : next.task().fromArea()).nodes) {
            if (other.end > leaves) {
                break;
            }
            PathNode otherNext = other.next();
            if (other.owner != node.owner && (otherNext == null ? next != null : otherNext.departure() >= node.end)) {
                partners.add(other);
            }
        }
        UnitPath owner = node.owner();
        if (next == null && node.depot == null && owner.isEverAway() && owner.home != null) {
            // A unit that goes away from a station is back at its own depot.
            StationArea home = network.area(owner.type, owner.home);
            if (home != node.area) {
                home.nodes.stream()
                        .filter(other -> other.owner != owner && other.next() != null && other.day > node.day)
                        .forEach(partners::add);
            }
        }
        return partners;
    }

    /**
     * Lets two units exchange all that follows these nodes, and choose their level-2 nights again.
     *
     * @param soundOnly whether to refuse an exchange that leaves a stay too short
     * @return whether it was made
     */
    boolean exchange(PathNode one, PathNode other, boolean soundOnly) {
        Layover oneLayover = layoverIfPossible(one, other.next(), soundOnly);
        Layover otherLayover = oneLayover == null ? null : layoverIfPossible(other, one.next(), soundOnly);
        if (oneLayover == null || otherLayover == null) {
            return false;
        }
        trials++;
        UnitPath first = one.owner();
        UnitPath second = other.owner();
        Map<UnitPath, Forecast> partners = coupledTo(one, other);
        journal.push(new Undo(
                first, first.forecast, second, second.forecast, one, one.onward, other, other.onward, cost, partners));
        cost -= first.forecast.release() + second.forecast.release();
        one.onward = oneLayover;
        other.onward = otherLayover;
        first.forecast = forecaster.of(first, endDay);
        cost += first.forecast.book();
        second.forecast = forecaster.of(second, endDay);
        cost += second.forecast.book();
        for (UnitPath partner : partners.keySet()) {
            cost -= partner.forecast.release();
            partner.forecast = forecaster.of(partner, endDay);
            cost += partner.forecast.book();
        }
        claim(one);
        claim(other);
        return true;
    }

    /** The further units that go on coupled from these nodes' trains, with their forecasts. */
    private static Map<UnitPath, Forecast> coupledTo(PathNode one, PathNode other) {
        if (one.coupled == null && other.coupled == null) {
            return Map.of();
        }
        Map<UnitPath, Forecast> partners = new LinkedHashMap<>();
        Stream.concat(Stream.ofNullable(one.coupled), Stream.ofNullable(other.coupled))
                .flatMap(List::stream)
                .filter(node -> node.onward.tight() && node.owner != one.owner && node.owner != other.owner)
                .forEach(node -> partners.put(node.owner(), node.owner().forecast));
        return partners;
    }

    private @Nullable Layover layoverIfPossible(PathNode from, @Nullable PathNode to, boolean soundOnly) {
        Layover layover = layovers.between(from, to);
        Layover own = from.owner().isEverAway() ? layovers.forUnit(from.owner(), from, layover) : layover;
        return own.possible() && !(soundOnly && own.broken() > 0) ? layover : null;
    }

    private void claim(PathNode from) {
        for (PathNode node = from.next(); node != null && node.day < endDay; node = node.next()) {
            node.owner = from.owner;
        }
    }

    /** A point to go back to. */
    int mark() {
        return journal.size();
    }

    void undoTo(int mark) {
        while (journal.size() > mark) {
            Undo undo = journal.pop();
            undo.one().forecast.release();
            undo.other().forecast.release();
            undo.oneNode().onward = undo.oneLayover();
            undo.otherNode().onward = undo.otherLayover();
            undo.one().forecast = undo.oneForecast();
            undo.other().forecast = undo.otherForecast();
            undo.oneForecast().book();
            undo.otherForecast().book();
            undo.partners().forEach((partner, forecast) -> {
                partner.forecast.release();
                partner.forecast = forecast;
                forecast.book();
            });
            claim(undo.oneNode());
            claim(undo.otherNode());
            cost = undo.cost();
        }
    }

    /** Keeps the exchanges made, for good. */
    void keep() {
        for (Undo undo : journal) {
            exchanges++;
            undo.one().changedAt = exchanges;
            undo.other().changedAt = exchanges;
        }
        journal.clear();
        cost = 0;
    }

    /** Lets a unit choose its level-2 nights again, unless that would cost {@code tolerance} more than now. */
    void rebook(UnitPath unitPath, double tolerance) {
        double before = unitPath.forecast.release();
        Forecast again = forecaster.of(unitPath, endDay);
        if (again.book() < before + tolerance) {
            unitPath.forecast = again;
        } else {
            again.release();
            unitPath.forecast.book();
        }
    }
}
