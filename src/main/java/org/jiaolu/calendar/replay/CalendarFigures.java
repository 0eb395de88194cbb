package org.jiaolu.calendar.replay;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;

/**
 * What a whole calendar comes to, in the order of the planner's aims.
 *
 * @param unitsUsed the units that work at least one segment
 * @param rosterUnits the units that the roster keeps busy
 * @param spares the units used beyond the roster's, type by type
 * @param level2Share the mean part used of the nearer level-2 limit, 1 for all; 0 without any level 2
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

    static CalendarFigures of(Plan plan, List<UnitAccount> accounts, List<Visit> visits) {
        List<UnitAccount> used =
                accounts.stream().filter(account -> account.daysWorked() > 0).toList();
        List<Visit> level2 = visits.stream().filter(Visit::isLevel2).toList();
        Map<List<Object>, Integer> nights = new HashMap<>();
        level2.forEach(visit -> nights.merge(List.of(visit.depot(), visit.night()), 1, Integer::sum));
        DoubleSummaryStatistics km = used.stream().mapToDouble(UnitAccount::km).summaryStatistics();
        return new CalendarFigures(
                accounts.size(),
                used.size(),
                plan.rotations().stream().mapToInt(Rotation::days).sum(),
                spares(plan, used),
                visits.size() - level2.size(),
                level2.size(),
                mean(level2, Visit::share),
                mean(level2, Visit::kmShare),
                mean(level2, Visit::daysShare),
                level2.stream()
                        .mapToDouble(visit -> Math.max(0, visit.limits().level2Km() - visit.kmSinceLevel2()))
                        .sum(),
                level2.stream()
                        .mapToInt(visit -> Math.max(0, visit.limits().level2Days() - visit.daysSinceLevel2()))
                        .sum(),
                nights.values().stream().max(Integer::compare).orElse(0),
                used.isEmpty() ? 0 : km.getMin(),
                used.isEmpty() ? 0 : km.getMax(),
                accounts.stream().mapToInt(UnitAccount::changesOfDuty).sum());
    }

    private static int spares(Plan plan, List<UnitAccount> used) {
        boolean typed = plan.rotations().stream().anyMatch(rotation -> rotation.type() != null);
        Map<String, Integer> beyond = new HashMap<>();
        for (Rotation rotation : plan.rotations()) {
            beyond.merge(Objects.requireNonNullElse(rotation.type(), ""), -rotation.days(), Integer::sum);
        }
        for (UnitAccount account : used) {
            beyond.merge(typed ? Objects.requireNonNullElse(account.end().type(), "") : "", 1, Integer::sum);
        }
        return beyond.values().stream().mapToInt(count -> Math.max(0, count)).sum();
    }

    private static double mean(List<Visit> visits, ToDoubleFunction<Visit> figure) {
        return visits.stream().mapToDouble(figure).average().orElse(0);
    }
}
