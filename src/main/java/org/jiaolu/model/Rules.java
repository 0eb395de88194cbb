package org.jiaolu.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.text.Times;

/**
 * The values of the rules.
 *
 * @param given the values that were set, each in its {@linkplain Rule#canonical canonical form}
 */
public record Rules(Map<Rule, String> given) {
    public static final Rules DEFAULTS = new Rules(Map.of());

    public Rules {
        Map<Rule, String> checked = new EnumMap<>(Rule.class);
        given.forEach((rule, value) -> checked.put(
                rule,
                rule.canonical(value)
                        .orElseThrow(() -> new IllegalArgumentException(rule.key() + " cannot be " + value))));
        given = Collections.unmodifiableMap(checked);
    }

    public Rules with(Rule rule, String value) {
        return with(new Rules(Map.of(rule, value)));
    }

    /** These rules, with every value given in {@code overrides} taking the place of its own. */
    public Rules with(Rules overrides) {
        Map<Rule, String> merged = new EnumMap<>(Rule.class);
        merged.putAll(given);
        merged.putAll(overrides.given);
        return new Rules(merged);
    }

    /** These rules, with the named ones no longer given. */
    public Rules without(Set<Rule> rules) {
        Map<Rule, String> rest = new EnumMap<>(Rule.class);
        rest.putAll(given);
        rest.keySet().removeAll(rules);
        return new Rules(rest);
    }

    /** The value in force; empty for a rule that is off. */
    public String value(Rule rule) {
        return given.getOrDefault(rule, rule.defaultValue());
    }

    /** The value of a numeric rule; zero where it is off. */
    public double number(Rule rule) {
        String value = value(rule);
        return value.isEmpty() ? 0 : Double.parseDouble(value);
    }

    public int minTurnaroundSeconds() {
        return leastSeconds(Rule.MIN_TURNAROUND);
    }

    public int couplingSeconds() {
        return leastSeconds(Rule.COUPLING_MINUTES);
    }

    public Window window() {
        return RuleForm.window(value(Rule.MAINTENANCE_WINDOW)).orElse(Window.ANY_TIME);
    }

    public boolean homeDepot() {
        return value(Rule.HOME_DEPOT).equals("yes");
    }

    public boolean emptyRuns() {
        return value(Rule.EMPTY_RUNS).equals("yes");
    }

    public double unitWorthKm() {
        return number(Rule.UNIT_WORTH_KM);
    }

    public boolean balanceKm() {
        return value(Rule.BALANCE).equals("km");
    }

    /** Two stations, or none. */
    public List<String> lineEnds() {
        String value = value(Rule.LINE_ENDS);
        return value.isEmpty() ? List.of() : List.of(value.split("\\|", -1));
    }

    public Limits limits() {
        double raised = 1 + number(Rule.TOLERANCE_PERCENT) / 100;
        double utilisation = number(Rule.MAX_UTILISATION_HOURS);
        return new Limits(
                number(Rule.LEVEL1_KM) * raised,
                mostSeconds(number(Rule.LEVEL1_HOURS) * raised),
                leastSeconds(Rule.LEVEL1_MINUTES),
                utilisation == 0 ? Integer.MAX_VALUE : mostSeconds(utilisation),
                number(Rule.LEVEL2_KM),
                (int) number(Rule.LEVEL2_DAYS),
                leastSeconds(Rule.LEVEL2_MINUTES));
    }

    /** Times are whole seconds, so a least time rounds up and a most time down. */
    private int leastSeconds(Rule minutes) {
        return (int) Math.ceil(number(minutes) * Times.MINUTE - 1e-7);
    }

    private static int mostSeconds(double hours) {
        return (int) Math.floor(hours * Times.HOUR + 1e-7);
    }
}
