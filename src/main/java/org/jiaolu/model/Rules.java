package org.jiaolu.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.settings.RuleValues;
import org.jiaolu.text.Times;

/** The values of the rules. */
public record Rules(Map<Rule, String> given) implements RuleValues<Rule> {
    public static final Rules DEFAULTS = new Rules(Map.of());

    public Rules {
        given = Rule.TABLE.checked(given);
    }

    /** Reads {@code rule=value} settings; the faults of any that cannot be used name {@code source}. */
    public static Rules parse(List<String> settings, String source) {
        return new Rules(Rule.TABLE.parse(settings, source));
    }

    public Rules with(Rule rule, String value) {
        return with(new Rules(Map.of(rule, value)));
    }

    /** These rules, with every value given in {@code overrides} taking the place of its own. */
    public Rules with(Rules overrides) {
        return new Rules(Rule.TABLE.merged(given, overrides.given));
    }

    /** These rules, with the named ones no longer given. */
    public Rules without(Set<Rule> rules) {
        Map<Rule, String> rest = new EnumMap<>(Rule.class);
        rest.putAll(given);
        rest.keySet().removeAll(rules);
        return new Rules(rest);
    }

    public int minTurnaroundSeconds() {
        return leastSeconds(Rule.MIN_TURNAROUND);
    }

    /** Zero where none is set. */
    public int preferredTurnaroundSeconds() {
        return leastSeconds(Rule.PREFERRED_TURNAROUND);
    }

    public int couplingSeconds() {
        return leastSeconds(Rule.COUPLING_MINUTES);
    }

    public Window window() {
        return Window.parse(value(Rule.MAINTENANCE_WINDOW)).orElse(Window.ANY_TIME);
    }

    public boolean homeDepot() {
        return yes(Rule.HOME_DEPOT);
    }

    public boolean emptyRuns() {
        return yes(Rule.EMPTY_RUNS);
    }

    public double unitWorthKm() {
        return number(Rule.UNIT_WORTH_KM);
    }

    public boolean balanceKm() {
        return is(Rule.BALANCE, "km");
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
                whole(Rule.LEVEL2_DAYS),
                leastSeconds(Rule.LEVEL2_MINUTES));
    }

    /** Times are whole seconds, so a least time rounds up and a most time down. */
    private int leastSeconds(Rule minutes) {
        return (int) Math.ceil(number(minutes) * Times.MINUTE - 1e-7);
    }

    private static int mostSeconds(double hours) {
        return (int) Math.floor(hours * Times.HOUR + 1e-7);
    }

    /** The rules that workbooks and summaries list. */
    public List<Rule> listed() {
        return Arrays.stream(Rule.values())
                .filter(rule -> rule.alwaysListed() || !value(rule).isEmpty())
                .toList();
    }
}
