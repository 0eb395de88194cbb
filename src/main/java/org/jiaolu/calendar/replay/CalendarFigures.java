package org.jiaolu.calendar.replay;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jiaolu.calendar.FleetCalendar;

/**
 * What a whole calendar comes to, in the order of the planner's aims.
 *
 * @param unitsUsed the units that work at least one segment
 * @param rosterUnits the units that the roster keeps busy
 * @param spares the units used beyond the roster's, type by type
 * @param level2Share over all packages done, the mean part used of the nearer limit, 1 for all; 0 without any level 2
 * @param kmThrownAway the km that were left at each level 2, summed
 * @param daysThrownAway the days that were left at each level 2, summed
 * @param mostLevel2InANight at one depot
 * @param leastKm of a unit that is used
 */
public record CalendarFigures(
        int units,
        int unitsUsed,
        int rosterUnits,
        int spares,
        int level1Count,
        int level2Count,
        double level2Share,
        double level2KmShare,
        double level2DaysShare,
        double kmThrownAway,
        int daysThrownAway,
        int mostLevel2InANight,
        double leastKm,
        double mostKm,
        int changesOfDuty) {

    static CalendarFigures of(FleetCalendar calendar, List<UnitAccount> accounts, List<Visit> visits) {
        List<UnitAccount> used =
                accounts.stream().filter(account -> account.daysWorked() > 0).toList();
        List<Visit> level2 = visits.stream().filter(Visit::isLevel2).toList();
        List<PackageUse> jobs =
                level2.stream().flatMap(visit -> visit.packages().stream()).toList();
        List<PackageUse> byKm =
                jobs.stream().filter(use -> use.kmLeft() != null).toList();
        List<PackageUse> byDays =
                jobs.stream().filter(use -> use.daysLeft() != null).toList();
        Map<List<Object>, Integer> nights = new HashMap<>();
        level2.forEach(visit ->
                visit.level2Nights().forEach(night -> nights.merge(List.of(visit.depot(), night), 1, Integer::sum)));
        DoubleSummaryStatistics km = used.stream().mapToDouble(UnitAccount::km).summaryStatistics();
        Map<String, Integer> rosterUnits = calendar.rosterUnits();
        return new CalendarFigures(
                accounts.size(),
                used.size(),
                rosterUnits.values().stream().mapToInt(Integer::intValue).sum(),
                spares(rosterUnits, used),
                visits.size() - level2.size(),
                level2.size(),
                mean(jobs, PackageUse::share),
                mean(byKm, use -> use.km() / use.job().kmLimit()),
                mean(byDays, use -> use.days() / (double) use.job().dayLimit()),
                byKm.stream()
                        .mapToDouble(use -> Math.max(0, use.job().kmLimit() - use.km()))
                        .sum(),
                byDays.stream()
                        .mapToInt(use -> Math.max(0, use.job().dayLimit() - use.days()))
                        .sum(),
                nights.values().stream().max(Integer::compare).orElse(0),
                used.isEmpty() ? 0 : km.getMin(),
                used.isEmpty() ? 0 : km.getMax(),
                accounts.stream().mapToInt(UnitAccount::changesOfDuty).sum());
    }

    private static int spares(Map<String, Integer> rosterUnits, List<UnitAccount> used) {
        boolean typed = !rosterUnits.containsKey("");
        Map<String, Integer> beyond = new HashMap<>();
        rosterUnits.forEach((type, units) -> beyond.put(type, -units));
        for (UnitAccount account : used) {
            beyond.merge(typed ? Objects.requireNonNullElse(account.end().type(), "") : "", 1, Integer::sum);
        }
        return beyond.values().stream().mapToInt(count -> Math.max(0, count)).sum();
    }

    private static double mean(List<PackageUse> jobs, ToDoubleFunction<PackageUse> figure) {
        return jobs.stream().mapToDouble(figure).average().orElse(0);
    }
}
