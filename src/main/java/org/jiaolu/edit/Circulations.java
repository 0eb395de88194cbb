package org.jiaolu.edit;

import java.util.List;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;

/** Closed chains of trains, one a line, as a plan with the fewest inspections that comply. */
public final class Circulations {
    private Circulations() {}

    /** The plan of a file's text; bad input, with every line that cannot be read. */
    public static Plan read(Scenario scenario, String text, String fileName) {
        throw new UnsupportedOperationException("not built yet");
    }

    /** The plan of closed chains; the legs' days are ignored. */
    public static Plan plan(Scenario scenario, List<List<Leg>> chains) {
        throw new UnsupportedOperationException("not built yet");
    }

    /** One line for each circuit of the plan. */
    public static String write(Scenario scenario, Plan plan) {
        throw new UnsupportedOperationException("not built yet");
    }
}
