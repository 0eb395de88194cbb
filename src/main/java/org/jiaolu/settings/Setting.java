package org.jiaolu.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jiaolu.text.Text;

/** One rule of a {@link RuleTable}: a constant of an enum, whose name in lower case is the rule's English name. */
public interface Setting {
    /** @param defaultValue empty for a rule that is off by default */
    record Definition(String chineseName, ValueForm form, String defaultValue, Text meaning) {}

    String name();

    Definition definition();

    /** The English name, such as {@code min_turnaround}. */
    default String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    default Text label() {
        return new Text(key(), definition().chineseName());
    }

    /** Further names by which planners know it. */
    default List<String> otherNames() {
        return List.of();
    }

    default Text meaning() {
        return definition().meaning();
    }

    default ValueForm form() {
        return definition().form();
    }

    default String defaultValue() {
        return definition().defaultValue();
    }

    /** The value in the form that is kept, or nothing where this rule cannot take it. Empty text turns it off. */
    default Optional<String> canonical(String value) {
        return defaultValue().isEmpty() && ValueForm.meansNone(value)
                ? Optional.of("")
                : form().reader().apply(value);
    }

    /** A canonical value as a sheet holds it: a {@code Double}, or else a {@link Text}. */
    default Object cellValue(String value) {
        if (value.isEmpty()) {
            return Text.of("none", "无");
        }
        return form().isNumber() ? Double.valueOf(value) : form().shown(value);
    }

    /** The problem with a value that has no canonical form. */
    default Text unusable() {
        return Text.of("{0} cannot take this value.", "{0}不能取此值。", label());
    }

    /** The remedy for it. */
    default Text howToWrite() {
        return Text.of("Give {0}.", "请填写：{0}。", form().expected());
    }
}
