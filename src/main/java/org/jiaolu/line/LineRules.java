package org.jiaolu.line;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The values of the line rules.
 *
 * @param given the values that were set, each in its {@linkplain LineRule#canonical canonical form}
 */
public record LineRules(Map<LineRule, String> given) {
    public static final LineRules DEFAULTS = new LineRules(Map.of());

    /** What {@link #limit} gives for a limit that is off: far above any real one, and safe to add times to. */
    public static final int NO_LIMIT = 10_000_000;

    public LineRules {
        Map<LineRule, String> checked = new EnumMap<>(LineRule.class);
        given.forEach((rule, value) -> checked.put(
                rule,
                rule.canonical(value)
                        .orElseThrow(() -> new IllegalArgumentException(rule.key() + " cannot be " + value))));
        given = Collections.unmodifiableMap(checked);
    }

    public LineRules with(LineRule rule, String value) {
        return with(new LineRules(Map.of(rule, value)));
    }

    public LineRules with(LineRules overrides) {
        Map<LineRule, String> merged = new EnumMap<>(LineRule.class);
        merged.putAll(given);
        merged.putAll(overrides.given);
        return new LineRules(merged);
    }

    /** The value in force; empty for a rule that is off. */
    public String value(LineRule rule) {
        return given.getOrDefault(rule, rule.defaultValue());
    }

    public boolean isSet(LineRule rule) {
        return !value(rule).isEmpty();
    }

    public boolean is(LineRule rule, String word) {
        return value(rule).equals(word);
    }

    public boolean yes(LineRule rule) {
        return is(rule, "yes");
    }

    public double number(LineRule rule) {
        return Double.parseDouble(value(rule));
    }

    public int whole(LineRule rule) {
        return Integer.parseInt(value(rule));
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
