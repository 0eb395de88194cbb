package org.jiaolu.line;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jiaolu.model.Rule;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;

/**
 * A kind of value that line rules take.
 *
 * @param reader from any accepted spelling to the canonical one
 * @param chinese the Chinese for each canonical word
 */
record LineRuleForm(Text expected, Function<String, Optional<String>> reader, Map<String, String> chinese) {
    private static final Set<String> NONE = Set.of("", "none", "无", "不限");

    static LineRuleForm whole(int least, int most) {
        return new LineRuleForm(
                Text.of("a whole number from {0} to {1}", "{0} 至 {1} 的整数", least, most),
                value -> within(value, least, most).filter(number -> !number.contains(".")),
                Map.of());
    }

    static LineRuleForm number(double least, double most) {
        return new LineRuleForm(
                Text.of("a number from {0} to {1}", "{0} 至 {1} 的数", Numbers.exact(least), Numbers.exact(most)),
                value -> within(value, least, most),
                Map.of());
    }

    static LineRuleForm wholeList(int least, int most) {
        LineRuleForm one = whole(least, most);
        return new LineRuleForm(
                Text.of("whole numbers from {0} to {1}, such as 4|6", "{0} 至 {1} 的整数，如 4|6", least, most),
                value -> {
                    List<String> numbers = new ArrayList<>();
                    String[] parts = value.split("[|｜]", -1);
                    for (String part : parts) {
                        one.reader.apply(part).ifPresent(numbers::add);
                    }
                    return numbers.size() == parts.length ? Optional.of(String.join("|", numbers)) : Optional.empty();
                },
                Map.of());
    }

    static LineRuleForm words() {
        return new LineRuleForm(
                Text.of("up to 200 characters", "不超过 200 个字符的文字"),
                value -> Optional.of(value.strip()).filter(text -> text.length() <= 200),
                Map.of());
    }

    /** Spelt as in the rules of a roster. */
    static LineRuleForm yesOrNo() {
        return new LineRuleForm(
                Rule.HOME_DEPOT.form().expected(), Rule.HOME_DEPOT::canonical, Map.of("yes", "是", "no", "否"));
    }

    /** Each English word is followed by its Chinese. */
    static LineRuleForm choice(String... words) {
        Map<String, String> chinese = new LinkedHashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            chinese.put(words[i], words[i + 1]);
        }
        return new LineRuleForm(
                new Text(String.join(" or ", chinese.keySet()), String.join("或", chinese.values())),
                value -> chinese.entrySet().stream()
                        .filter(word -> fold(word.getKey()).equals(fold(value))
                                || word.getValue().equals(fold(value)))
                        .map(Map.Entry::getKey)
                        .findFirst(),
                chinese);
    }

    static boolean meansNone(String value) {
        return NONE.contains(fold(value));
    }

    static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[\\s_-]", "")
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<String> within(String value, double least, double most) {
        return Optional.of(Normalizer.normalize(value, Normalizer.Form.NFKC).strip())
                .filter(text -> text.matches("\\d{1,9}(\\.\\d{1,20})?"))
                .map(Double::parseDouble)
                .filter(number -> number >= least && number <= most)
                .map(Numbers::exact);
    }
}
