package org.jiaolu.settings;

import java.util.Map;

/** The values in force for the rules of one table. */
public interface RuleValues<R extends Setting> {
    /** The values that were set, each in its {@linkplain Setting#canonical canonical form}. */
    Map<R, String> given();

    /** The value in force; empty for a rule that is off. */
    default String value(R rule) {
        return given().getOrDefault(rule, rule.defaultValue());
    }

    default boolean isSet(R rule) {
        return !value(rule).isEmpty();
    }

    default boolean is(R rule, String word) {
        return value(rule).equals(word);
    }

    default boolean yes(R rule) {
        return is(rule, "yes");
    }

    /** The value of a numeric rule; zero where it is off. */
    default double number(R rule) {
        String value = value(rule);
        return value.isEmpty() ? 0 : Double.parseDouble(value);
    }

    default int whole(R rule) {
        return (int) number(rule);
    }
}
