package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.List;
import java.util.Objects;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.StartState;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.TrainRun;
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

    /** What the dated work has its unit do next; null at a start, and where it goes into reserve. */
    @Nullable
    PathNode planned;

    /** The unit's last train, where a link may depend on it. */
    @Nullable
    TrainRun lastRun;

    /** The link that a starting unit must make. */
    @Nullable
    Link boundTo;

    /** The leg from which the unit must turn; null where there is none. */
    final @Nullable Leg lastLeg;

    /** The units of that leg. */
    int units;

    /** This node and those of the other units of that leg, where they may go on too soon to be split. */
    @Nullable
    List<PathNode> coupled;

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
        usage = task.after(task.before().onDay(day), day);
        lastLeg = task.duty().segment().last();
        units = task.unitsIn();
    }

    PathNode(RosterNetwork network, String type, StartState startState, @Nullable DepotBookings home, int day) {
        this.type = type;
        this.day = day;
        this.home = network.scenario.rules().homeDepot() ? home : null;
        task = null;
        end = startState.ready();
        station = startState.station();
        depot = network.bookings(startState.depot());
        lastRun = startState.lastRun();
        lastLeg = lastRun != null && startState.turns() ? Leg.of(1, lastRun.train()) : null;
        units = 1;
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

    /** Whether the dated work has a unit go from this task to that one, or into reserve. */
    boolean leadsAsPlannedTo(@Nullable PathNode to) {
        return task != null && to == planned;
    }

    /** When {@link #lastLeg} arrives. */
    int arrival() {
        return task == null && lastRun != null ? lastRun.end() : end;
    }

    /** The first train from this task on, as the dated work goes. */
    @Nullable
    TrainRun firstRun() {
        for (PathNode node = this; node != null; node = node.planned) {
            for (Leg leg : node.task().duty().legs()) {
                if (leg.train() != null) {
                    return new TrainRun(leg.train(), node.day);
                }
            }
        }
        return null;
    }

    /** Whether its unit goes on too soon to be split from the others of its train, and some of them do not go with it. */
    boolean lacksPartner() {
        PathNode next = next();
        if (!onward.tight() || coupled == null || next == null) {
            return false;
        }
        return coupled.stream()
                        .filter(other -> other.onward.tight())
                        .map(PathNode::next)
                        .filter(others -> others != null && Objects.equals(others.firstRun(), next.firstRun()))
                        .count()
                < units;
    }

    int departure() {
        return day * DAY + task().departure();
    }

    @Nullable
    PathNode next() {
        return onward.next();
    }
}
