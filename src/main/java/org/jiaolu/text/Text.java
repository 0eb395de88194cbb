package org.jiaolu.text;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A message in English and Chinese. Both are written at the one place that says it, so neither can be missing. */
public record Text(String en, String zh) {
    public static final Text EMPTY = new Text("", "");

    private static final int MOST_LISTED = 12;

    /**
     * Fills {@code {0}} to {@code {9}} in both patterns. A {@code Text} argument appears in the matching language, a
     * collection as a list, and a {@code Double} with one decimal at most. Arguments are never read as patterns.
     */
    public static Text of(String en, String zh, Object... arguments) {
        return new Text(fill(en, arguments, Language.EN), fill(zh, arguments, Language.ZH));
    }

    /** Text that is the same in both languages, such as a name from the input. */
    public static Text verbatim(String text) {
        return new Text(text, text);
    }

    /** The items, or the first few of many with their number. */
    public static Text some(List<?> items) {
        return items.size() <= MOST_LISTED
                ? Text.of("{0}", "{0}", items)
                : Text.of("{0} … ({1} in all)", "{0}……（共 {1} 个）", items.subList(0, MOST_LISTED), items.size());
    }

    /** Parts that may hold lists themselves, with semicolons between them. */
    public static Text clauses(Collection<Text> parts) {
        return new Text(
                parts.stream().map(Text::en).collect(Collectors.joining("; ")),
                parts.stream().map(Text::zh).collect(Collectors.joining("；")));
    }

    public String in(Language language) {
        return language == Language.ZH ? zh : en;
    }

    public boolean isEmpty() {
        return en.isEmpty();
    }

    private static String fill(String pattern, Object[] arguments, Language language) {
        if (arguments.length == 0) {
            return pattern;
        }
        StringBuilder filled = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            boolean braces = pattern.charAt(at) == '{' && at + 2 < pattern.length() && pattern.charAt(at + 2) == '}';
            int index = braces ? Character.digit(pattern.charAt(at + 1), 10) : -1;
            if (index >= 0) {
                filled.append(show(arguments[index], language));
                at += 3;
            } else {
                filled.append(pattern.charAt(at++));
            }
        }
        return filled.toString();
    }

    private static String show(Object argument, Language language) {
        if (argument instanceof Text text) {
            return text.in(language);
        }
        if (argument instanceof Double number) {
            return Numbers.rounded(number);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream()
                    .map(item -> show(item, language))
                    .collect(Collectors.joining(language == Language.ZH ? "、" : ", "));
        }
        return argument.toString();
    }
}
