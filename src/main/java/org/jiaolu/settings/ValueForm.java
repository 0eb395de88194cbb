package org.jiaolu.settings;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value that rules take.
 *
 * @param name what the editor's routes call it
 * @param expected what to type, as a noun phrase
 * @param measure null where the value is not a number
 * @param words the canonical words of a choice, each with its Chinese
 * @param reader from any accepted spelling to the canonical one
 */
public record ValueForm(
        String name,
        Text expected,
        @Nullable Measure measure,
        List<Text> words,
        Function<String, Optional<String>> reader) {
    private static final Set<String> NONE = Set.of("", "none", "any", "anytime", "无", "不限");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "是", "允许");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "否", "不允许");
    private static final Pattern NUMBER = Pattern.compile("([1-9]\\d{0,2}(?:,\\d{3})+|\\d+)(\\.\\d+)?\\s*(\\D*)");
    private static final int LONGEST_NUMBER = 40;

    public static final ValueForm YES_NO = new ValueForm(
            "yes_no",
            Text.of("yes or no", "是或否"),
            null,
            List.of(new Text("yes", "是"), new Text("no", "否")),
            value -> YES.contains(plain(value))
                    ? Optional.of("yes")
                    : NO.contains(plain(value)) ? Optional.of("no") : Optional.empty());

    public static ValueForm text(String name, Text expected, Function<String, Optional<String>> reader) {
        return new ValueForm(name, expected, null, List.of(), reader);
    }

    public static ValueForm number(Measure measure, double least, double most) {
        return new ValueForm(
                measure.name().toLowerCase(Locale.ROOT),
                Text.of("a number from {0} to {1}", "{0} 至 {1} 的数", Numbers.exact(least), Numbers.exact(most)),
                measure,
                List.of(),
                value -> amount(plain(value), measure)
                        .filter(number -> number >= least && number <= most)
                        .map(Numbers::exact));
    }

    public static ValueForm whole(Measure measure, int least, int most) {
        ValueForm any = number(measure, least, most);
        return new ValueForm(
                any.name,
                Text.of("a whole number from {0} to {1}", "{0} 至 {1} 的整数", least, most),
                measure,
                List.of(),
                value -> any.reader.apply(value).filter(number -> !number.contains(".")));
    }

    public static ValueForm wholeList(Measure measure, int least, int most) {
        ValueForm one = whole(measure, least, most);
        Text expected = Text.of("whole numbers from {0} to {1}, such as 4|6", "{0} 至 {1} 的整数，如 4|6", least, most);
        return text("list", expected, value -> {
            List<String> numbers = parts(value).stream()
                    .map(part -> one.reader.apply(part).orElse(""))
                    .toList();
            return numbers.contains("") ? Optional.empty() : Optional.of(String.join("|", numbers));
        });
    }

    public static ValueForm choice(String name, Text... choices) {
        List<Text> words = List.of(choices);
        Text expected = words.stream()
                .reduce((some, last) -> Text.of("{0} or {1}", "{0}或{1}", some, last))
                .orElseThrow();
        return new ValueForm(
                name,
                expected,
                null,
                words,
                value -> words.stream()
                        .filter(word -> spells(value, word))
                        .map(Text::en)
                        .findFirst());
    }

    /** The same form, described in other words. */
    public ValueForm expecting(String en, String zh) {
        return new ValueForm(name, new Text(en, zh), measure, words, reader);
    }

    public boolean isNumber() {
        return measure != null;
    }

    /** A canonical value as a planner writes it. */
    public Text shown(String value) {
        return words.stream()
                .filter(word -> word.en().equals(value))
                .findFirst()
                .orElse(Text.verbatim(value));
    }

    /** The items of a value such as {@code 4|6}. */
    public static List<String> parts(String value) {
        return Arrays.stream(value.split("[|｜]", -1)).map(String::strip).toList();
    }

    /** Half-width, lower case and without outer spaces. */
    public static String plain(String value) {
        return Normalizer.normalize(value, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    static boolean meansNone(String value) {
        return NONE.contains(plain(value).replaceAll("[\\s_]", ""));
    }

    /** Whether this is the word in either language, whatever its case, spaces, hyphens and underscores. */
    static boolean spells(String typed, Text word) {
        String key = key(typed);
        return key.equals(key(word.en())) || key.equals(word.zh());
    }

    private static String key(String word) {
        return plain(word).replaceAll("[\\s_-]", "").replace("ization", "isation");
    }

    private static Optional<Double> amount(String text, Measure measure) {
        Matcher match = NUMBER.matcher(text);
        if (text.length() <= LONGEST_NUMBER && match.matches() && measure.accepts(match.group(3))) {
            return Optional.of(
                    Double.parseDouble(text.substring(0, match.start(3)).replace(",", "")));
        }
        // 0:15 is a length of time. But 15:00 for minutes, or 2:00 for seconds, may mean minutes and seconds.
        return Times.parseClock(text).flatMap(seconds -> switch (measure) {
            case HOURS -> Optional.of(seconds / (double) Times.HOUR);
            case MINUTES -> seconds < 10 * Times.HOUR ? Optional.of(Times.minutes(seconds)) : Optional.empty();
            default -> Optional.empty();
        });
    }
}
