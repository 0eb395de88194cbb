package org.jiaolu.calendar.replay;

import java.util.List;
import org.jiaolu.assess.Compliance;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.model.Unit;
import org.jiaolu.text.Text;

/**
 * The replay's word on one calendar.
 *
 * @param duties the roster's segments
 * @param workers for each duty and then each date, the units that work it: exactly one, if all is well
 * @param accounts in the order of the calendar's units
 * @param visits by depot, night and start
 * @param breaches by date
 * @param remarks what deserves a look, though it breaks no rule
 */
public record CalendarAssessment(
        FleetCalendar calendar,
        CalendarFigures figures,
        List<Duty> duties,
        List<List<List<String>>> workers,
        List<UnitAccount> accounts,
        List<Visit> visits,
        List<Breach> breaches,
        List<Unchecked> unchecked,
        List<Text> remarks) {

    public boolean compliant() {
        return breaches.isEmpty();
    }

    public Compliance compliance() {
        return Compliance.of(compliant(), unchecked);
    }

    public List<String> workers(Duty duty, int day) {
        return workers.get(duty.index()).get(day);
    }

    /** The next period's {@code units} table. */
    public List<Unit> endState() {
        return accounts.stream().map(UnitAccount::end).toList();
    }
}
