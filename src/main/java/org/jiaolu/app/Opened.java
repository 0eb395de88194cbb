package org.jiaolu.app;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.RosterReport;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What was found in the files that a planner named.
 *
 * @param scenario with the overrides applied
 * @param plan that of a roster workbook, where one was opened
 * @param account how the files were read, a line each
 * @param notes what the plan's summary must say about its input
 */
public record Opened(
        Scenario scenario, @Nullable Plan plan, List<Text> account, List<Text> notes, List<Fault> warnings) {

    /** The judge's word on the plan, which must be there. */
    public Assessment judged() {
        return Judge.assess(scenario, Objects.requireNonNull(plan));
    }

    /** The report, with these notes and warnings in it. */
    public RosterReport annotate(RosterReport report) {
        return report.toBuilder()
                .notes(Stream.concat(notes.stream(), report.notes().stream()).toList())
                .warnings(warnings)
                .build();
    }
}
