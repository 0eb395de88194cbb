package org.jiaolu.calendar.work;

import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Limits;

/** A duty on one day of the calendar, and what follows it. */
public final class DatedDuty {

    private final Duty duty;
    private final int day;
    private final DutyEnd end;
    final List<PlannedLeg> legs;

    DatedDuty(Duty duty, int day, List<PlannedLeg> legs, DutyEnd end) {
        this.duty = duty;
        this.day = day;
        this.legs = legs;
        this.end = end;
    }

    public Duty duty() {
        return duty;
    }

    public int day() {
        return day;
    }

    public DutyEnd end() {
        return end;
    }

    /** The units of its first leg. */
    public int unitsOut() {
        return legs.get(0).units;
    }

    /** The units of its last leg. */
    public int unitsIn() {
        return legs.get(legs.size() - 1).units;
    }

    /** The level-1 limits of its type, raised where its own rotation of the roster passes them. */
    public Limits limits() {
        return legs.get(0).limits;
    }

    Stream<LegOnDay> datedLegs() {
        return legs.stream().map(leg -> new LegOnDay(leg, day));
    }

    LegOnDay first() {
        return new LegOnDay(legs.get(0), day);
    }

    LegOnDay last() {
        return new LegOnDay(legs.get(legs.size() - 1), day);
    }

    public Level1Need need() {
        return legs.stream()
                .map(PlannedLeg::need)
                .reduce((one, next) -> one.then(next, 0, true))
                .orElseThrow();
    }

    DatedDuty endingWith(DutyEnd other) {
        return new DatedDuty(duty, day, legs, other);
    }

    DatedDuty as(Duty other) {
        return new DatedDuty(other, day, legs, end);
    }
}
