package org.jiaolu.read.roster;

import java.util.List;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;

/**
 * What a roster workbook holds, not yet judged.
 *
 * @param language the one that it was written in
 * @param warnings what was doubtful in it
 */
public record StoredRoster(Scenario scenario, Plan plan, Language language, List<Fault> warnings) {
    public StoredRoster {
        warnings = List.copyOf(warnings);
    }
}
