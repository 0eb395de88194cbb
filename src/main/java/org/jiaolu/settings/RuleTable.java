package org.jiaolu.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * The rules that one enum declares: finds them by name, and checks their values.
 *
 * @param unknown the problem with a name that is none of them
 * @param elsewhere for such a name, the remedy if it belongs in another table
 */
public record RuleTable<R extends Enum<R> & Setting>(
        Class<R> type, Text unknown, Function<String, Optional<Text>> elsewhere) {

    /** The rule of this English or Chinese name, whatever its case, spaces, hyphens and underscores. */
    public Optional<R> named(String name) {
        return EnumSet.allOf(type).stream()
                .filter(rule -> ValueForm.spells(name, rule.label())
                        || rule.otherNames().stream().anyMatch(other -> ValueForm.spells(name, Text.verbatim(other))))
                .findFirst();
    }

    /** Whether {@code rule=value} names a rule of this table. */
    public boolean isNamedIn(String setting) {
        return named(sides(setting)[0]).isPresent();
    }

    /** The remedy for a name that is no rule of this table. */
    public Text hint(String name) {
        List<Text> labels = EnumSet.allOf(type).stream().map(Setting::label).toList();
        List<String> names = labels.stream()
                .flatMap(label -> Stream.of(label.en(), label.zh()))
                .toList();
        return elsewhere
                .apply(name)
                .orElseGet(() -> Nearest.hint(name, names, Text.of("The rules are {0}.", "可用的规则有：{0}。", labels)));
    }

    /** The values in their canonical forms, in the order of the rules. */
    public Map<R, String> checked(Map<R, String> given) {
        Map<R, String> checked = new EnumMap<>(type);
        given.forEach((rule, value) -> checked.put(
                rule,
                rule.canonical(value)
                        .orElseThrow(() -> new IllegalArgumentException(rule.key() + " cannot be " + value))));
        return Collections.unmodifiableMap(checked);
    }

    public Map<R, String> merged(Map<R, String> given, Map<R, String> overrides) {
        Map<R, String> merged = new EnumMap<>(type);
        merged.putAll(given);
        merged.putAll(overrides);
        return merged;
    }

    /**
     * Reads settings written as {@code rule=value}. Of two for one rule, the later wins.
     *
     * @param source what the faults call the place that the settings came from
     * @throws BadInputException with every unknown rule and unusable value
     */
    public Map<R, String> parse(List<String> settings, String source) {
        Map<R, String> given = new EnumMap<>(type);
        List<Fault> faults = new ArrayList<>();
        Place place = Place.of(source);
        for (String setting : settings) {
            String[] sides = sides(setting);
            R rule = named(sides[0]).orElse(null);
            if (sides.length < 2) {
                R example = EnumSet.allOf(type).stream()
                        .filter(any -> any.form().isNumber())
                        .findFirst()
                        .orElseThrow();
                Text remedy = Text.of(
                        "Write rule=value, such as {0}={1}.",
                        "请写成 规则=值，如 {0}={1}。", example.key(), example.defaultValue());
                faults.add(new Fault(place, setting, Text.of("There is no value.", "没有给出值。"), remedy));
            } else if (rule == null) {
                faults.add(new Fault(place, setting, unknown, hint(sides[0])));
            } else if (rule.canonical(sides[1]).isEmpty()) {
                faults.add(new Fault(place, setting, rule.unusable(), rule.howToWrite()));
            } else {
                given.put(rule, sides[1]);
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return checked(given);
    }

    private static String[] sides(String setting) {
        return setting.split("[=＝]", 2);
    }
}
