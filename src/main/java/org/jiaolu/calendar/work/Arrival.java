package org.jiaolu.calendar.work;

import java.util.HashSet;
import java.util.Set;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Link;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** A unit that comes free in a stretch of dates: after a leg, or as the stretch finds it. */
final class Arrival {

    /** Null in a depot. */
    final @Nullable String station;

    final @Nullable Depot depot;

    /** The day of its last leg; 0 where it has had none. */
    final int day;

    /** When it can leave at the earliest, its turn aside. */
    final int notBefore;

    /** The leg from which it must turn; null where it comes out of a depot, or that leg is not known. */
    final @Nullable LegOnDay turnsFrom;

    /** Its last train, where a link may depend on it. */
    final @Nullable TrainRun lastRun;

    /** The chain whose settled duties lead here; null within the stretch. */
    final @Nullable DutyChain chain;

    /** Exact at the beginning of the stretch, and within it that of a unit which has kept to the roster. */
    final Level1Usage usage;

    int index;

    /** Its place among the units of its train that this pool has. */
    int position;

    /** What the roster has it work next, if that is there to be worked. */
    @Nullable
    Departure kept;

    /** Whether that connection is as the roster has it, and so needs no check. */
    boolean keptIsSound;

    /** Whether it must keep that connection: for a link, or for want of time to be split from another unit. */
    boolean locked;

    /** A link that it must make, though the roster does not. */
    @Nullable
    Link bound;

    /** The most that it was found to have used up, where that led to a limit. */
    @Nullable
    Level1Usage worn;

    /** Whether it was found to overfill a station's tracks. */
    boolean mayNotStand;

    /** Whether it was found unable to get back to a depot. */
    boolean stranded;

    final Set<NightRoom.Key> fullNights = new HashSet<>(0);

    /** The round of the search in which something was last found out about it. */
    int learntIn;

    /** After a leg. */
    Arrival(LegOnDay leg, @Nullable DutyChain chain, Level1Usage usage, @Nullable TrainRun lastRun) {
        station = leg.leg().to();
        depot = null;
        day = leg.day();
        notBefore = leg.arrival();
        turnsFrom = leg;
        this.lastRun = lastRun;
        this.chain = chain;
        this.usage = usage;
    }

    Arrival(StartState state, int day, @Nullable LegOnDay turnsFrom, @Nullable DutyChain chain) {
        station = state.station();
        depot = state.depot();
        this.day = day;
        notBefore = state.ready();
        this.turnsFrom = turnsFrom;
        lastRun = state.lastRun();
        this.chain = chain;
        usage = state.usage();
    }

    /** Whether it follows a duty that an inspection can be listed after. */
    boolean followsDuty() {
        return depot == null && (chain == null ? turnsFrom != null : !chain.done.isEmpty());
    }

    int units() {
        return turnsFrom == null ? 1 : turnsFrom.planned().units;
    }
}
