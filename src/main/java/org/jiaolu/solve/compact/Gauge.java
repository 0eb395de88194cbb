package org.jiaolu.solve.compact;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Times;

/** Weighs the rotations around a swap by walking them, to steer the swapping. The judge weighs the finished plan. */
final class Gauge {
    static final double SAME_STRAIN = 1e-6;

    /** What passing a limit costs before the excess; less than 1, so that halving a long rotation is progress. */
    private static final double OVER_LIMIT = 0.3;

    /**
     * What some rotations come to; less is better, in this order.
     *
     * @param strain about one for each broken rule, and for each time over that a limit is passed
     * @param staySeconds a day more is a unit more
     * @param unevenness squared distances from the mean daily work, summed over segments
     */
    record Weight(double strain, long staySeconds, int inspections, double unevenness) {
        Weight minus(Weight other) {
            return new Weight(
                    strain - other.strain,
                    staySeconds - other.staySeconds,
                    inspections - other.inspections,
                    unevenness - other.unevenness);
        }
    }

    private final LinkedDuties roster;
    private final boolean maintenance;
    private final boolean homeDepot;
    private final boolean byKm;
    private double meanDailyWork;
    private long visit;
    private long dutiesWalked;

    private double strain;
    private long staySeconds;
    private int rotations;
    private double unevenness;
    private double work;
    private int segments;

    Gauge(Scenario scenario, LinkedDuties roster) {
        this.roster = roster;
        maintenance = scenario.plansMaintenance();
        homeDepot = scenario.rules().homeDepot();
        byKm = scenario.rules().balanceKm();
    }

    /** The work done so far, which bounds the swapping the same way on every machine. */
    long dutiesWalked() {
        return dutiesWalked;
    }

    /** Takes the mean daily work afresh, and returns the variance around it. */
    double recentre() {
        UnitLeg[] all = roster.duties().toArray(UnitLeg[]::new);
        weigh(all);
        meanDailyWork = work / Math.max(1, segments);
        return weigh(all).unevenness() / Math.max(1, segments);
    }

    /** Whether the duty's rotation breaks a rule, or its stay adds to a depot or siding that is too full. */
    boolean strained(UnitLeg duty) {
        Stay stay = duty.stay;
        return breaksRule(duty)
                || (stay.room() != null && stay.places() > 0 && stay.room().excess() > 0);
    }

    boolean breaksRule(UnitLeg duty) {
        weigh(duty);
        return strain > 0;
    }

    /** The duties of the rotation that holds this one, or of its circuit where that is never inspected. */
    static List<UnitLeg> rotationOf(UnitLeg member) {
        UnitLeg first = firstOf(member);
        List<UnitLeg> duties = new ArrayList<>(List.of(first));
        for (UnitLeg duty = first; !duty.stay.endsRotation() && !duty.next.equals(first); duty = duty.next) {
            duties.add(duty.next);
        }
        return duties;
    }

    /** Of the rotations that hold these duties, each counted once, and of all depots and sidings. */
    Weight weigh(UnitLeg... duties) {
        visit++;
        strain = 0;
        staySeconds = 0;
        rotations = 0;
        unevenness = 0;
        work = 0;
        segments = 0;
        for (UnitLeg duty : duties) {
            if (duty.visit != visit) {
                addRotation(firstOf(duty));
            }
        }
        return new Weight(strain + roster.excess(), staySeconds, maintenance ? rotations : 0, unevenness);
    }

    private static UnitLeg firstOf(UnitLeg duty) {
        UnitLeg first = duty;
        while (!first.previous.stay.endsRotation() && !first.previous.equals(duty)) {
            first = first.previous;
        }
        return first;
    }

    private void addRotation(UnitLeg first) {
        double km = 0;
        long span = 0;
        long utilisation = 0;
        int days = 0;
        UnitLeg duty = first.previous;
        do {
            duty = duty.next;
            dutiesWalked++;
            duty.visit = visit;
            Stay stay = duty.stay;
            int running = duty.leg.arrival() - duty.leg.departure();
            km += duty.km;
            span += running;
            utilisation += running;
            strain += stay.broken();
            staySeconds += stay.seconds();
            if (stay.endsRotation() || stay.days() != 0) {
                days++;
            } else {
                utilisation += stay.seconds();
            }
            span += stay.endsRotation() ? 0 : stay.seconds();
        } while (!duty.stay.endsRotation() && !duty.next.equals(first));
        if (maintenance) {
            strain += maintenanceStrain(first, duty, km, span, utilisation);
        }
        double total = byKm ? km : Times.minutes(utilisation);
        double off = total / days - meanDailyWork;
        unevenness += off * off * days;
        work += total;
        segments += days;
        rotations++;
    }

    private double maintenanceStrain(UnitLeg first, UnitLeg last, double km, long span, long utilisation) {
        Limits limits = first.limits;
        double kmShare = (km - Limits.KM_SLACK) / limits.level1Km();
        double spanShare = (double) span / limits.level1SpanSeconds();
        double utilisationShare = (double) utilisation / limits.maxUtilisationSeconds();
        Depot from = first.previous.stay.depot();
        Depot to = last.stay.depot();
        if (from == null || to == null) {
            return 1 + kmShare + spanShare + utilisationShare;
        }
        boolean away = homeDepot && !from.name().equals(to.name());
        return over(kmShare) + over(spanShare) + over(utilisationShare) + (away ? 1 : 0);
    }

    private static double over(double share) {
        return share > 1 ? OVER_LIMIT + share - 1 : 0;
    }
}
