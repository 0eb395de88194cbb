package org.jiaolu.line;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jiaolu.settings.RuleValues;

/** The values of the line rules. */
public record LineRules(Map<LineRule, String> given) implements RuleValues<LineRule> {
    public static final LineRules DEFAULTS = new LineRules(Map.of());

    /** What {@link #limit} gives for a limit that is off: far above any real one, and safe to add times to. */
    public static final int NO_LIMIT = 10_000_000;

    public LineRules {
        given = LineRule.TABLE.checked(given);
    }

    /** Reads {@code rule=value} settings; the faults of any that cannot be used name {@code source}. */
    public static LineRules parse(List<String> settings, String source) {
        return new LineRules(LineRule.TABLE.parse(settings, source));
    }

    public LineRules with(LineRule rule, String value) {
        return with(new LineRules(Map.of(rule, value)));
    }

    public LineRules with(LineRules overrides) {
        return new LineRules(LineRule.TABLE.merged(given, overrides.given));
    }

    public List<Integer> wholes(LineRule rule) {
        return Arrays.stream(value(rule).split("\\|", -1)).map(Integer::valueOf).toList();
    }

    public int limit(LineRule rule) {
        return isSet(rule) ? whole(rule) : NO_LIMIT;
    }

    /** The least headway with its buffer. */
    public int headwaySeconds() {
        return whole(LineRule.MIN_HEADWAY_SECONDS) + whole(LineRule.HEADWAY_BUFFER_SECONDS);
    }

    /** Whether trains are counted and spaced at each route's origin, rather than in the shared section. */
    public boolean evenByRoute() {
        return is(LineRule.EVENNESS, "route");
    }

    /** The headway that a period's trains should keep. */
    public double meanHeadwaySeconds(Period period, int trains) {
        return period.seconds() / (double) Math.max(1, is(LineRule.MEAN_HEADWAY, "gaps") ? trains - 1 : trains);
    }
}
