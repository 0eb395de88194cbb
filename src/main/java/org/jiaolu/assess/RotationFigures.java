package org.jiaolu.assess;

import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;
import org.jiaolu.text.Times;

/**
 * What one rotation comes to, and the limits that hold for it.
 *
 * @param km empty runs included
 * @param spanSeconds first departure to last arrival
 * @param kmKnown false where one of its trains has no km, and so counts for none
 */
public record RotationFigures(
        Rotation rotation,
        int segments,
        double km,
        double emptyKm,
        boolean kmKnown,
        int spanSeconds,
        int utilisationSeconds,
        Limits limits) {

    public static RotationFigures of(Scenario scenario, Rotation rotation) {
        double km = 0;
        double emptyKm = 0;
        boolean kmKnown = true;
        for (Leg leg : rotation.legs()) {
            double run = scenario.km(leg);
            km += run;
            emptyKm += leg.isEmptyRun() ? run : 0;
            kmKnown &= leg.train() == null || scenario.km(leg.train()) != null;
        }
        int segments = 0;
        int utilisation = 0;
        for (Segment segment : rotation.segments()) {
            segments++;
            utilisation += segment.utilisationSeconds();
        }
        int span = rotation.last().end() - rotation.first().start();
        return new RotationFigures(
                rotation, segments, km, emptyKm, kmKnown, span, utilisation, scenario.limits(rotation.type()));
    }

    public double dailyUtilisationMinutes() {
        return Times.minutes(utilisationSeconds) / segments;
    }

    public double dailyKm() {
        return km / segments;
    }

    /** Negative where the limit is passed. */
    public double kmMargin() {
        return limits.level1Km() - km;
    }

    public int spanMarginSeconds() {
        return limits.level1SpanSeconds() - spanSeconds;
    }

    /** Meaningful only where {@link Limits#limitsUtilisation()}. */
    public int utilisationMarginSeconds() {
        return limits.maxUtilisationSeconds() - utilisationSeconds;
    }
}
