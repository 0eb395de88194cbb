package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point in a unit's path at which it comes to stand: a task on a date, or the place where it starts. Paths are
 * chains of these, so two units exchange all that follows by exchanging one stay each. Times count from 00:00 of the
 * first date.
 */
final class PathNode {

    /** Null where the unit starts here. */
    final @Nullable Task task;

    final String type;
    final int day;

    /** The arrival, or when a starting unit is ready. */
    final int end;

    /** Null inside a depot. */
    final @Nullable String station;

    /** The depot that the unit is in or bound for. */
    final @Nullable DepotBookings depot;

    final @Nullable DepotBookings home;
    final StationArea area;

    /** A starting unit's own; after a task, that of a unit that has kept to the roster. */
    final Level1Usage usage;

    /** For a starting unit, until when the roster has a track for it at its station. */
    final int standsUntil;

    /** Whether a starting unit is to have a level 1 before anything else, if there is time. */
    boolean level1First;

    Layover onward = Layover.FOR_GOOD;

    /** Known only in the dates being worked on. */
    @Nullable
    UnitPath owner;

    PathNode(Task task, int day) {
        this.task = task;
        this.day = day;
        type = task.type();
        end = day * DAY + task.arrival();
        station = task.to();
        depot = task.endDepot();
        home = task.home();
        area = task.toArea();
        standsUntil = 0;
        usage = task.before().onDay(day).after(task, day);
    }

    PathNode(RosterNetwork network, String type, StartState startState, @Nullable DepotBookings home, int day) {
        this.type = type;
        this.day = day;
        this.home = network.scenario.rules().homeDepot() ? home : null;
        task = null;
        end = startState.ready();
        station = startState.station();
        depot = startState.depot();
        usage = startState.usage();
        standsUntil = startState.standsUntil();
        area = depot != null ? network.area(type, depot) : network.area(type, Objects.requireNonNull(station));
    }

    /** The task of a node that is known to have one. */
    Task task() {
        return Objects.requireNonNull(task);
    }

    UnitPath owner() {
        return Objects.requireNonNull(owner);
    }

    /** Whether the roster has a unit go from this task to that one. */
    boolean leadsInRosterTo(@Nullable PathNode to) {
        return task != null && to != null && to.task().index() == task.next() && to.day - day == task.daysToNext();
    }

    int departure() {
        return day * DAY + task().departure();
    }

    @Nullable
    PathNode next() {
        return onward.next();
    }
}
