package org.jiaolu.web.work;

import java.time.Instant;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The work as it stood after one change.
 *
 * @param scenario differs from that of other steps only in its rules and links
 * @param plan null before the first plan
 * @param starting whether later plans are compared with this one
 */
public record Step(
        Text label,
        Instant time,
        Scenario scenario,
        @Nullable Plan plan,
        Origin origin,
        boolean starting) {

    /** A plan that owes nothing to the one before it. */
    public static Step start(Text label, Scenario scenario, @Nullable Plan plan, Origin origin) {
        return new Step(label, Instant.now(), scenario, plan, origin, true);
    }

    public static Step change(Text label, Scenario scenario, @Nullable Plan plan, Origin origin) {
        return new Step(label, Instant.now(), scenario, plan, origin, false);
    }
}
