package org.jiaolu.model;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** The kinds of value that rules take, and the spellings of each. */
public enum RuleForm {
    MINUTES("minutes from 0 to 10000, such as 15", "0 至 10000 的分钟数，如 15"),
    HOURS("hours above 0 and up to 10000, such as 48", "大于 0 且不超过 10000 的小时数，如 48"),
    DAYS("whole days from 1 to 10000, such as 30", "1 至 10000 的整数天数，如 30"),
    KM("km above 0 and up to 10000000, such as 4000", "大于 0 且不超过 10000000 的公里数，如 4000"),
    PERCENT("a percentage from 0 to 100, such as 10", "0 至 100 的百分数，如 10"),
    YES_NO("yes or no", "是或否"),
    WINDOW("two times, such as 19:00-07:00", "起止时刻，如 19:00-07:00"),
    BALANCE("utilisation or km", "运用时间或里程"),
    TWO_STATIONS("two stations, such as 上海|南京", "两个车站，如 上海|南京");

    private static final Set<String> NONE = Set.of("", "none", "any", "any time", "无", "不限");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "是", "允许");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "否", "不允许");
    private static final Pattern NUMBER = Pattern.compile("([1-9]\\d{0,2}(?:,\\d{3})+|\\d+)(\\.\\d+)?\\s*(\\D*)");
    private static final String TIME = "([01]?\\d|2[0-4]):([0-5]\\d)(?::([0-5]\\d))?";
    private static final Pattern TWO_TIMES = Pattern.compile(TIME + "\\s*[-–—~至]\\s*(?:次日)?" + TIME);

    private final Text expected;

    RuleForm(String en, String zh) {
        this.expected = new Text(en, zh);
    }

    /** What to type, as a noun phrase. */
    public Text expected() {
        return expected;
    }

    static boolean meansNone(String value) {
        return NONE.contains(fold(value));
    }

    Optional<String> canonical(String value) {
        String text = fold(value);
        return switch (this) {
            case MINUTES -> number(text, 0, 10_000, "min", "minutes", "分", "分钟");
            case HOURS -> number(text, Double.MIN_VALUE, 10_000, "h", "hours", "小时");
            case DAYS -> number(text, 1, 10_000, "d", "days", "天").filter(days -> !days.contains("."));
            case KM -> number(text, Double.MIN_VALUE, 10_000_000, "km", "公里", "千米");
            case PERCENT -> number(text, 0, 100, "%");
            case YES_NO -> word(text, YES, "yes").or(() -> word(text, NO, "no"));
            case WINDOW -> window(text).map(Window::toString);
            case BALANCE ->
                word(text, Set.of("utilisation", "utilization", "运用时间"), "utilisation")
                        .or(() -> word(text, Set.of("km", "里程"), "km"));
            case TWO_STATIONS -> twoStations(value);
        };
    }

    private static String fold(String value) {
        return Normalizer.normalize(value, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    private static Optional<String> word(String text, Set<String> spellings, String canonical) {
        return spellings.contains(text) ? Optional.of(canonical) : Optional.empty();
    }

    private static Optional<String> number(String text, double least, double most, String... units) {
        Matcher match = NUMBER.matcher(text);
        if (text.length() > 40 || !match.matches()) {
            return Optional.empty();
        }
        double number = Double.parseDouble(text.substring(0, match.start(3)).replace(",", ""));
        boolean unitFits = match.group(3).isEmpty() || Arrays.asList(units).contains(match.group(3));
        return unitFits && number >= least && number <= most ? Optional.of(Numbers.exact(number)) : Optional.empty();
    }

    static Optional<Window> window(String text) {
        Matcher match = TWO_TIMES.matcher(text);
        return match.matches() ? Optional.of(Window.between(time(match, 1), time(match, 4))) : Optional.empty();
    }

    private static int time(Matcher match, int group) {
        String seconds = match.group(group + 2);
        return Integer.parseInt(match.group(group)) * Times.HOUR
                + Integer.parseInt(match.group(group + 1)) * Times.MINUTE
                + (seconds == null ? 0 : Integer.parseInt(seconds));
    }

    private static Optional<String> twoStations(String value) {
        List<String> names =
                Arrays.stream(value.split("[|｜]", -1)).map(String::strip).toList();
        boolean two = names.size() == 2 && !names.contains("") && !names.get(0).equals(names.get(1));
        return two ? Optional.of(String.join("|", names)) : Optional.empty();
    }
}
