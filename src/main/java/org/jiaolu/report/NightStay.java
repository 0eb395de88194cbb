package org.jiaolu.report;

import java.util.Comparator;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A unit's stay in a depot, or at a station over night.
 *
 * @param nights the days of the period on whose nights it is inspected, or stands
 * @param work the earliest time for its inspection, on the rotation's clock; null where there is none or it cannot be done
 */
public record NightStay(
        Connection connection,
        List<Integer> nights,
        @Nullable Work work) {
    private static final int NOON = 12 * Times.HOUR;

    /** When an inspection begins and ends. */
    public record Work(int from, int until) {}

    /** Inspections first, by place and night, in the order in which the units come in. */
    public static List<NightStay> of(Assessment assessment) {
        return assessment.connections().stream()
                .filter(stay -> stay.inspection() || stay.nights() > 0)
                .map(stay -> of(assessment, stay))
                .sorted(Comparator.<NightStay, Boolean>comparing(
                                stay -> !stay.connection().inspection())
                        .thenComparing(NightStay::place)
                        .thenComparing(stay -> stay.nights().get(0))
                        .thenComparingInt(
                                stay -> Math.floorMod(stay.connection().before().end() - NOON, Times.DAY)))
                .toList();
    }

    private static NightStay of(Assessment assessment, Connection stay) {
        Scenario scenario = assessment.scenario();
        if (!stay.inspection()) {
            return new NightStay(
                    stay, stay.periodNights(scenario.period()).boxed().toList(), null);
        }
        DepotStay visit = DepotStay.after(scenario, assessment.plan(), stay.rotation());
        boolean week = scenario.period().isWeek();
        boolean reached = scenario.depot(stay.rotation().toDepot())
                .filter(depot -> depot.serves(stay.station())
                        && depot.serves(stay.after().from()))
                .isPresent();
        Work work = null;
        if (reached && (week ? visit.fitsOn(visit.night()) : visit.fits())) {
            int ready =
                    week ? Math.max(visit.enters(), visit.window().opensOnNight(visit.night() - 1)) : visit.enters();
            int from = visit.window().earliestStart(ready, visit.workSeconds());
            work = new Work(from, from + visit.workSeconds());
        }
        return new NightStay(stay, List.of(stay.rotation().periodDay(scenario.period(), visit.night())), work);
    }

    /** The rotation's day, counted from 1, on which a moment of its clock falls by the calendar. */
    public static int dayOf(int moment) {
        return Math.floorDiv(moment, Times.DAY) + 1;
    }

    /** The depot, or else the station. */
    public String place() {
        String depot = connection.rotation().toDepot();
        return connection.inspection() && depot != null ? depot : connection.station();
    }

    /** The rotation that the unit leaves with. */
    public Rotation leavesAs(Plan plan) {
        return connection.endsRotation() ? plan.next(connection.rotation()) : connection.rotation();
    }
}
