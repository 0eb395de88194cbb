package org.jiaolu.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.calendar.replay.PackageUse;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.calendar.replay.Visit;
import org.jspecify.annotations.Nullable;

/**
 * When one level-2 package of one unit falls due.
 *
 * @param atStart on the first date; null for a package that comes into force later
 * @param planned the nights on which the calendar has it done
 * @param atEnd on the last date
 * @param next when it is likely to fall due after that: by its days, or by its km at its type's mean daily km
 */
public record ComingDue(
        String unit, @Nullable PackageUse atStart, List<LocalDate> planned, PackageUse atEnd, LocalDate next) {

    /** Unit by unit, in the order of the {@code packages} table. */
    public static List<ComingDue> of(CalendarAssessment verdict) {
        FleetCalendar calendar = verdict.calendar();
        Map<List<String>, List<LocalDate>> nights = new HashMap<>();
        for (Visit visit : verdict.visits()) {
            visit.packages()
                    .forEach(use -> nights.computeIfAbsent(
                                    List.of(visit.unit(), use.job().name()), unused -> new ArrayList<>())
                            .add(visit.night()));
        }
        Map<Optional<String>, Double> kmPerDay = verdict.accounts().stream()
                .filter(account -> account.daysWorked() > 0)
                .collect(Collectors.groupingBy(
                        account -> Optional.ofNullable(account.end().type()),
                        Collectors.averagingDouble(account -> account.km() / calendar.days())));
        List<ComingDue> rows = new ArrayList<>();
        for (UnitAccount account : verdict.accounts()) {
            double daily =
                    kmPerDay.getOrDefault(Optional.ofNullable(account.end().type()), 0.0);
            for (PackageUse end : account.packagesAtEnd()) {
                String name = end.job().name();
                double byKm =
                        daily > 0 ? Math.max(0, end.job().kmLimit() - end.km()) / daily : Double.POSITIVE_INFINITY;
                long days = (long) Math.min(
                        FleetCalendar.MOST_DAYS, Math.min(byKm, end.job().dayLimit() - end.days()));
                rows.add(new ComingDue(
                        account.name(),
                        account.packagesAtStart().stream()
                                .filter(use -> use.job().name().equals(name))
                                .findFirst()
                                .orElse(null),
                        nights.getOrDefault(List.of(account.name(), name), List.of()).stream()
                                .sorted()
                                .toList(),
                        end,
                        calendar.lastDate().plusDays(days)));
            }
        }
        return rows;
    }
}
