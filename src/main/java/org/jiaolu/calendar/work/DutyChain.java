package org.jiaolu.calendar.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** One unit's duties while they are being replanned, which goes forward through the dates. */
final class DutyChain {

    enum Origin {
        /** Where the roster would have left a unit. */
        ROSTER,
        /** Where a unit is given to be. */
        UNIT,
        /** A further unit. */
        SPARE
    }

    final Origin origin;
    final StartState start;

    /** The roster's leg before the first date, where the unit must go on from it as the roster does. */
    final @Nullable LegOnDay before;

    /** The duties of the dates that are settled. */
    final List<DatedDuty> done = new ArrayList<>();

    Deque<DatedDuty> ahead = new ArrayDeque<>();
    boolean inspectedFirst;

    DutyChain(Origin origin, StartState start, @Nullable LegOnDay before) {
        this.origin = origin;
        this.start = start;
        this.before = before;
    }

    void settleBefore(int day) {
        while (!ahead.isEmpty() && ahead.getFirst().day() < day) {
            done.add(ahead.removeFirst());
        }
    }

    /** The duties that are not settled and come before this day. */
    List<DatedDuty> until(int day) {
        return ahead.stream().takeWhile(duty -> duty.day() < day).toList();
    }

    /** Null where none is settled. */
    @Nullable
    DatedDuty lastDone() {
        return done.isEmpty() ? null : done.get(done.size() - 1);
    }

    /** What the unit has used up at the end of its settled duties, and of any inspection after them. */
    Level1Usage usage(Scenario scenario) {
        int first = done.size();
        while (first > 0 && !done.get(first - 1).end().endsRotation()) {
            first--;
        }
        Level1Usage usage = first > 0 || (inspectedFirst && !done.isEmpty()) ? Level1Usage.NONE : start.usage();
        for (DatedDuty duty : done.subList(first, done.size())) {
            Level1Need need = duty.need();
            usage = usage.known(Level1Usage.assumedBefore(duty.duty(), scenario), duty.day())
                    .plus(duty.first().departure(), need.km(), need.utilisationSeconds());
        }
        return usage;
    }

    /** Its last settled train, or else the one before the first date if that is known. */
    @Nullable
    TrainRun lastRun() {
        for (int i = done.size() - 1; i >= 0; i--) {
            List<Train> trains = done.get(i).duty().trains();
            if (!trains.isEmpty()) {
                return new TrainRun(trains.get(trains.size() - 1), done.get(i).day());
            }
        }
        return start.lastRun();
    }
}
