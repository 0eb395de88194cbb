package org.jiaolu.web.work;

import java.util.List;
import java.util.Objects;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterReport.Method;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Solution.Ending;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How a step's plan came about, and what is known of it beyond what the judge can tell.
 *
 * @param bounds proved for the step's scenario; null where nothing is
 * @param notes what the summary says of how it was made
 */
public record Origin(
        Method method,
        @Nullable Bounds bounds,
        @Nullable Ending ending,
        @Nullable Long seed,
        List<Text> notes,
        List<Text> advice) {

    public static final Origin HAND = of(Method.HAND, List.of());

    public Origin {
        notes = List.copyOf(notes);
        advice = List.copyOf(advice);
    }

    public static Origin of(Method method, List<Text> notes) {
        return new Origin(method, null, null, null, notes, List.of());
    }

    public static Origin of(RosterReport report) {
        List<Text> advice = report.advice().stream()
                .map(each -> Text.of("{0}: {1}", "{0}：{1}", each.kind().label(), each.message()))
                .toList();
        Method method = Objects.requireNonNullElse(report.method(), Method.HAND);
        return new Origin(method, report.bounds(), report.ending(), report.seed(), report.notes(), advice);
    }

    /** After an edit that leaves the scenario, and so the bounds, as they were. */
    public Origin edited() {
        return new Origin(Method.HAND, bounds, null, null, List.of(), List.of());
    }
}
