package org.jiaolu.calendar;

import java.util.List;
import org.jiaolu.model.Unit;

/**
 * One unit's row of a calendar.
 *
 * @param unit its state before the first date
 * @param days for each date, what it does, in order; empty where it stands spare or is away
 */
public record UnitSchedule(Unit unit, List<List<Entry>> days) {

    public UnitSchedule {
        days = days.stream().map(List::copyOf).toList();
    }

    public String name() {
        return unit.name();
    }
}
