package org.jiaolu.solve.compact;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Times;

/** Evaluates the rotations around a swap by walking them, to steer the swapping. The judge evaluates the finished plan. */
final class RotationEvaluator {
    static final double SAME_PENALTY = 1e-6;

    /** What passing a limit costs before the excess; less than 1, so that halving a long rotation is progress. */
    private static final double OVER_LIMIT = 0.3;

    /**
     * What some rotations come to; less is better, in this order.
     *
     * @param penalty about one for each broken rule, and for each time over that a limit is passed
     * @param staySeconds a day more is a unit more
     * @param unevenness squared distances from the mean daily work, summed over segments
     */
    record Evaluation(double penalty, long staySeconds, int inspections, double unevenness) {
        Evaluation minus(Evaluation other) {
            return new Evaluation(
                    penalty - other.penalty,
                    staySeconds - other.staySeconds,
                    inspections - other.inspections,
                    unevenness - other.unevenness);
        }
    }

    private final LinkedLegs linked;
    private final boolean maintenance;
    private final boolean homeDepot;
    private final boolean byKm;
    private double meanDailyWork;
    private long visit;
    private long legsWalked;

    private double penalty;
    private long staySeconds;
    private int rotations;
    private double unevenness;
    private double work;
    private int segments;

    RotationEvaluator(Scenario scenario, LinkedLegs linked) {
        this.linked = linked;
        maintenance = scenario.plansMaintenance();
        homeDepot = scenario.rules().homeDepot();
        byKm = scenario.rules().balanceKm();
    }

    /** The work done so far, which bounds the swapping the same way on every machine. */
    long legsWalked() {
        return legsWalked;
    }

    /** Takes the mean daily work afresh, and returns the variance around it. */
    double recentre() {
        UnitLeg[] all = linked.unitLegs().toArray(UnitLeg[]::new);
        evaluate(all);
        meanDailyWork = work / Math.max(1, segments);
        return evaluate(all).unevenness() / Math.max(1, segments);
    }

    /** Whether the leg's rotation breaks a rule, or its stay adds to a depot or siding that is too full. */
    boolean strained(UnitLeg unitLeg) {
        Stay stay = unitLeg.stay;
        return breaksRule(unitLeg)
                || (stay.room() != null && stay.places() > 0 && stay.room().excess() > 0);
    }

    boolean breaksRule(UnitLeg unitLeg) {
        evaluate(unitLeg);
        return penalty > 0;
    }

    /** The legs of the rotation that holds this one, or of its circuit where that is never inspected. */
    static List<UnitLeg> rotationOf(UnitLeg member) {
        UnitLeg first = firstOf(member);
        List<UnitLeg> unitLegs = new ArrayList<>(List.of(first));
        for (UnitLeg unitLeg = first;
                !unitLeg.stay.endsRotation() && !unitLeg.next.equals(first);
                unitLeg = unitLeg.next) {
            unitLegs.add(unitLeg.next);
        }
        return unitLegs;
    }

    /** Of the rotations that hold these legs, each counted once, and of all depots and sidings. */
    Evaluation evaluate(UnitLeg... unitLegs) {
        visit++;
        penalty = 0;
        staySeconds = 0;
        rotations = 0;
        unevenness = 0;
        work = 0;
        segments = 0;
        for (UnitLeg unitLeg : unitLegs) {
            if (unitLeg.visit != visit) {
                addRotation(firstOf(unitLeg));
            }
        }
        return new Evaluation(penalty + linked.excess(), staySeconds, maintenance ? rotations : 0, unevenness);
    }

    private static UnitLeg firstOf(UnitLeg unitLeg) {
        UnitLeg first = unitLeg;
        while (!first.previous.stay.endsRotation() && !first.previous.equals(unitLeg)) {
            first = first.previous;
        }
        return first;
    }

    private void addRotation(UnitLeg first) {
        double km = 0;
        long span = 0;
        long utilisation = 0;
        int days = 0;
        UnitLeg unitLeg = first.previous;
        do {
            unitLeg = unitLeg.next;
            legsWalked++;
            unitLeg.visit = visit;
            Stay stay = unitLeg.stay;
            int running = unitLeg.leg.arrival() - unitLeg.leg.departure();
            km += unitLeg.km;
            span += running;
            utilisation += running;
            penalty += stay.broken();
            staySeconds += stay.seconds();
            if (stay.endsRotation() || stay.days() != 0) {
                days++;
            } else {
                utilisation += stay.seconds();
            }
            span += stay.endsRotation() ? 0 : stay.seconds();
        } while (!unitLeg.stay.endsRotation() && !unitLeg.next.equals(first));
        if (maintenance) {
            penalty += maintenancePenalty(first, unitLeg, km, span, utilisation);
        }
        double total = byKm ? km : Times.minutes(utilisation);
        double off = total / days - meanDailyWork;
        unevenness += off * off * days;
        work += total;
        segments += days;
        rotations++;
    }

    private double maintenancePenalty(UnitLeg first, UnitLeg last, double km, long span, long utilisation) {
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
