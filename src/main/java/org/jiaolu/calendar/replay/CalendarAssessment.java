package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Compliance;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.text.Text;

/**
 * The replay's word on one calendar.
 *
 * @param duties every segment of its rosters, and then those that were changed for a date
 * @param workers for each date, the units that work each segment: exactly one, if all is well
 * @param accounts in the order of the calendar's units
 * @param visits by depot, night and start
 * @param changes what differs from the roster, by date
 * @param breaches by date
 * @param remarks what deserves a look, though it breaks no rule
 */
public record CalendarAssessment(
        FleetCalendar calendar,
        CalendarFigures figures,
        List<Duty> duties,
        List<Map<Duty, List<String>>> workers,
        List<UnitAccount> accounts,
        List<Visit> visits,
        List<DatedChange> changes,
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
        return workers.get(day).getOrDefault(duty, List.of());
    }

    /** Whether the segment is among those that need a unit on this day, or has one all the same. */
    public boolean has(Duty duty, int day) {
        return workers.get(day).containsKey(duty);
    }

    /** What the next period starts from. */
    public FleetState endState() {
        List<UnitPackage> packages = new ArrayList<>();
        for (UnitAccount account : accounts) {
            for (PackageUse use : account.packagesAtEnd()) {
                if (use.job().isNamed()) {
                    LocalDate last = calendar.lastDate().minusDays(use.days());
                    packages.add(new UnitPackage(account.name(), use.job().name(), use.km(), last));
                }
            }
        }
        return new FleetState(
                accounts.stream().map(UnitAccount::end).toList(),
                packages,
                calendar.scenario().absences().stream()
                        .filter(absence -> absence.to().isAfter(calendar.lastDate()))
                        .toList());
    }
}
