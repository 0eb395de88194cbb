package org.jiaolu.calendar.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The units in service and their paths over the dates being worked on. It has one move, the exchange of all that
 * follows two stays in one yard, which keeps every task on exactly one path. Moves can be taken back.
 */
final class Board {

    /** What an exchange replaced. */
    private record Undo(
            UnitPath one,
            Forecast oneForecast,
            UnitPath other,
            Forecast otherForecast,
            PathNode oneStop,
            Layover oneStay,
            PathNode otherStop,
            Layover otherStay,
            double cost) {}

    final RosterNetwork network;
    final List<UnitPath> tracks = new ArrayList<>();

    private final Layovers stays;
    private final Forecaster forecaster;
    private final BooleanSupplier cancelled;
    private final Deque<Undo> journal = new ArrayDeque<>();
    private int firstDay;
    private int endDay;
    private double cost;
    private long exchanges;
    private long trials;

    Board(RosterNetwork network, Layovers stays, Forecaster forecaster, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.network = network;
        this.stays = stays;
        this.forecaster = forecaster;
    }

    /** Turns to the days from {@code first} to before {@code end}. */
    void open(int first, int end) {
        firstDay = first;
        endDay = end;
        cost = 0;
        journal.clear();
        network.yards().forEach(yard -> yard.stops.clear());
        for (UnitPath track : tracks) {
            track.forecast.release();
            track.forecast = forecaster.of(track, endDay);
            track.forecast.book();
            for (PathNode stop : path(track)) {
                stop.owner = track;
                stop.yard.stops.add(stop);
            }
        }
        network.yards().forEach(yard -> yard.stops.sort(Comparator.comparingInt(stop -> stop.end)));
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
    void enlist(UnitPath track) {
        track.head.onward = stays.between(track.head, null);
        track.forecast = forecaster.of(track, endDay);
        cost += track.forecast.book();
        tracks.add(track);
        List<PathNode> stops = track.head.yard.stops;
        int at = 0;
        while (at < stops.size() && stops.get(at).end < track.head.end) {
            at++;
        }
        stops.add(at, track.head);
    }

    /** Takes back {@link #enlist}. */
    void discharge(UnitPath track) {
        cost -= track.forecast.release();
        track.forecast = Forecast.NONE;
        tracks.remove(track);
        track.head.yard.stops.remove(track.head);
    }

    /** The stops whose stays can still be changed. */
    List<PathNode> path(UnitPath track) {
        List<PathNode> path = new ArrayList<>();
        path.add(track.head);
        for (PathNode stop = track.head.next(); stop != null && stop.day < endDay; stop = stop.next()) {
            path.add(stop);
        }
        return path;
    }

    /** The other units' stops whose stays overlap this one's, in the yard where it ends. */
    List<PathNode> partners(PathNode stop) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        List<PathNode> partners = new ArrayList<>();
        PathNode next = stop.next();
        int leaves = next == null ? Integer.MAX_VALUE : next.departure();
        for (PathNode other : (next == null ? stop.yard : next.task().fromYard()).stops) {
            if (other.end > leaves) {
                break;
            }
            PathNode otherNext = other.next();
            if (other.owner != stop.owner && (otherNext == null ? next != null : otherNext.departure() >= stop.end)) {
                partners.add(other);
            }
        }
        UnitPath owner = stop.owner();
        if (next == null && stop.depot == null && owner.isEverAway() && owner.home != null) {
            // A unit that goes away from a station is back at its own depot.
            Yard home = network.yard(owner.type, owner.home);
            if (home != stop.yard) {
                home.stops.stream()
                        .filter(other -> other.owner != owner && other.next() != null && other.day > stop.day)
                        .forEach(partners::add);
            }
        }
        return partners;
    }

    /**
     * Lets two units exchange all that follows these stops, and choose their level-2 nights again.
     *
     * @param soundOnly whether to refuse an exchange that leaves a stay too short
     * @return whether it was made
     */
    boolean exchange(PathNode one, PathNode other, boolean soundOnly) {
        Layover oneStay = stayIfPossible(one, other.next(), soundOnly);
        Layover otherStay = oneStay == null ? null : stayIfPossible(other, one.next(), soundOnly);
        if (oneStay == null || otherStay == null) {
            return false;
        }
        trials++;
        UnitPath first = one.owner();
        UnitPath second = other.owner();
        journal.push(
                new Undo(first, first.forecast, second, second.forecast, one, one.onward, other, other.onward, cost));
        cost -= first.forecast.release() + second.forecast.release();
        one.onward = oneStay;
        other.onward = otherStay;
        first.forecast = forecaster.of(first, endDay);
        cost += first.forecast.book();
        second.forecast = forecaster.of(second, endDay);
        cost += second.forecast.book();
        claim(one);
        claim(other);
        return true;
    }

    private @Nullable Layover stayIfPossible(PathNode from, @Nullable PathNode to, boolean soundOnly) {
        Layover stay = stays.between(from, to);
        Layover own = from.owner().isEverAway() ? stays.forUnit(from.owner(), from, stay) : stay;
        return own.possible() && !(soundOnly && own.broken() > 0) ? stay : null;
    }

    private void claim(PathNode from) {
        for (PathNode stop = from.next(); stop != null && stop.day < endDay; stop = stop.next()) {
            stop.owner = from.owner;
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
            undo.oneStop().onward = undo.oneStay();
            undo.otherStop().onward = undo.otherStay();
            undo.one().forecast = undo.oneForecast();
            undo.other().forecast = undo.otherForecast();
            undo.oneForecast().book();
            undo.otherForecast().book();
            claim(undo.oneStop());
            claim(undo.otherStop());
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
    void rebook(UnitPath track, double tolerance) {
        double before = track.forecast.release();
        Forecast again = forecaster.of(track, endDay);
        if (again.book() < before + tolerance) {
            track.forecast = again;
        } else {
            again.release();
            track.forecast.book();
        }
    }
}
