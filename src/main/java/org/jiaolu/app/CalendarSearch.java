package org.jiaolu.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.plan.Emphasis;
import org.jiaolu.calendar.plan.Planned;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.CalendarFigures;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;

/**
 * Ranks the aims. One search can only weigh them, so a case that is quick to plan is searched with several emphases, and each aim in
 * turn keeps the calendars that serve it best. A difference too small to matter leaves the choice to the next aim.
 */
final class CalendarSearch {
    /** A further search is made if it is likely to keep all within this effort, which a large or hard case uses up. */
    private static final int TRIALS_A_DAY = 1_000;

    private static final double SAME_SHARE = 0.005;
    private static final double SAME_SPREAD = 0.01;

    /** Less is better; what is within {@code margin} of the best is as good. */
    private record Aim(ToDoubleFunction<CalendarReport> measure, double margin) {}

    private CalendarSearch() {}

    private static List<Aim> aims(CalendarRequest request) {
        return List.of(
                new Aim(
                        report -> report.verdict().breaches().stream()
                                .filter(breach -> breach.kind() != Breach.Kind.LEFT_OVER)
                                .count(),
                        0),
                new Aim(CalendarSummary::unitsMissing, 0),
                new Aim(report -> report.verdict().breaches().size(), 0),
                aim(figures -> request.useAllUnits() ? -figures.unitsUsed() : figures.unitsUsed(), 0),
                // A level 2 left to fall due, or trouble put off past the last date, must not pass for thrift.
                new Aim(report -> CalendarSummary.notes(report).size(), 0),
                aim(figures -> thrownAway(figures, figures.level2Share()), SAME_SHARE),
                aim(figures -> thrownAway(figures, figures.level2KmShare()), SAME_SHARE),
                aim(CalendarFigures::mostLevel2InANight, 0),
                aim(figures -> (figures.mostKm() - figures.leastKm()) / Math.max(1, figures.mostKm()), SAME_SPREAD),
                aim(CalendarFigures::changesOfDuty, 0));
    }

    private static Aim aim(ToDoubleFunction<CalendarFigures> measure, double margin) {
        return new Aim(report -> measure.applyAsDouble(report.verdict().figures()), margin);
    }

    private static double thrownAway(CalendarFigures figures, double shareUsed) {
        return figures.level2Count() == 0 ? 0 : 1 - shareUsed;
    }

    static CalendarReport best(
            CalendarRequest request, Function<Emphasis, Planned> search, Function<Planned, CalendarReport> judge) {
        List<CalendarReport> found = new ArrayList<>();
        long trials = 0;
        for (Emphasis emphasis : Emphasis.VARIED) {
            Planned planned = search.apply(emphasis);
            found.add(judge.apply(planned));
            trials += planned.trials();
            if (trials + planned.trials() > (long) TRIALS_A_DAY * request.days()) {
                break;
            }
        }
        return ranked(found, aims(request));
    }

    private static CalendarReport ranked(List<CalendarReport> found, List<Aim> aims) {
        List<CalendarReport> left = found;
        for (Aim aim : aims) {
            double best = left.stream().mapToDouble(aim.measure()).min().orElseThrow();
            left = left.stream()
                    .filter(report -> aim.measure().applyAsDouble(report) <= best + aim.margin())
                    .toList();
        }
        return left.get(0);
    }
}
