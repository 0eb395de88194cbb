package org.jiaolu.web.work;

import java.time.Instant;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The work as it stood after one change. Any of its tables may differ from those of the step before.
 *
 * @param plan null before the first plan
 * @param starting whether later plans are compared with this one
 * @param source how the input was read, where this step took in files; see {@link Work#source}
 * @param calendar the one that this step made or edited, of its own plan; see {@link Variant#calendarStep}
 */
public record Step(
        Text label,
        Instant time,
        Scenario scenario,
        @Nullable Plan plan,
        Origin origin,
        boolean starting,
        @Nullable Source source,
        @Nullable SavedCalendar calendar) {

    public Step(Text label, Instant time, Scenario scenario, @Nullable Plan plan, Origin origin, boolean starting) {
        this(label, time, scenario, plan, origin, starting, null, null);
    }

    /** A plan that owes nothing to the one before it. */
    public static Step start(Text label, Scenario scenario, @Nullable Plan plan, Origin origin) {
        return new Step(label, Instant.now(), scenario, plan, origin, true);
    }

    public static Step change(Text label, Scenario scenario, @Nullable Plan plan, Origin origin) {
        return new Step(label, Instant.now(), scenario, plan, origin, false);
    }

    public Step withSource(@Nullable Source read) {
        return new Step(label, time, scenario, plan, origin, starting, read, calendar);
    }

    public Step withCalendar(SavedCalendar made) {
        return new Step(label, time, scenario, plan, origin, starting, source, made);
    }
}
