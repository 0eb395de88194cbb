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
    final Yard yard;

    /** A starting unit's own; after a task, that of a unit that has kept to the roster. */
    final Wear wear;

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
        yard = task.toYard();
        standsUntil = 0;
        wear = task.before().onDay(day).after(task, day);
    }

    PathNode(RosterNetwork network, String type, Berth berth, @Nullable DepotBookings home, int day) {
        this.type = type;
        this.day = day;
        this.home = network.scenario.rules().homeDepot() ? home : null;
        task = null;
        end = berth.ready();
        station = berth.station();
        depot = berth.depot();
        wear = berth.wear();
        standsUntil = berth.standsUntil();
        yard = depot != null ? network.yard(type, depot) : network.yard(type, Objects.requireNonNull(station));
    }

    /** The task of a stop that is known to have one. */
    Task task() {
        return Objects.requireNonNull(task);
    }

    UnitPath owner() {
        return Objects.requireNonNull(owner);
    }

    int departure() {
        return day * DAY + task().departure();
    }

    @Nullable
    PathNode next() {
        return onward.next();
    }
}
