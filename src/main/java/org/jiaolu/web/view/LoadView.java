package org.jiaolu.web.view;

import org.jiaolu.assess.RotationFigures;
import org.jiaolu.model.Limits;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** One rotation against its limits. */
record LoadView(String id, Gauge km, boolean kmKnown, Gauge hours, Gauge utilisationHours) {

    /** @param limit null where there is none */
    record Gauge(double value, @Nullable Double limit, boolean over) {
        static Gauge of(double value, double limit, boolean limited, boolean passed) {
            return limited ? new Gauge(value, limit, passed) : new Gauge(value, null, false);
        }
    }

    static LoadView of(RotationFigures figures, boolean maintenance) {
        Limits limits = figures.limits();
        return new LoadView(
                figures.rotation().id(),
                Gauge.of(figures.km(), limits.level1Km(), maintenance, figures.kmMargin() < -Limits.KM_SLACK),
                figures.kmKnown(),
                Gauge.of(
                        hours(figures.spanSeconds()),
                        hours(limits.level1SpanSeconds()),
                        maintenance,
                        figures.spanMarginSeconds() < 0),
                Gauge.of(
                        hours(figures.utilisationSeconds()),
                        hours(limits.maxUtilisationSeconds()),
                        maintenance && limits.limitsUtilisation(),
                        figures.utilisationMarginSeconds() < 0));
    }

    private static double hours(int seconds) {
        return seconds / (double) Times.HOUR;
    }
}
