package org.jiaolu.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jiaolu.settings.Measure;
import org.jiaolu.settings.ValueForm;
import org.jiaolu.text.Text;

/** The kinds of value that the rules of a roster take. */
final class RuleForm {
    static final ValueForm MINUTES = ValueForm.number(Measure.MINUTES, 0, 10_000)
            .expecting("minutes from 0 to 10000, such as 15", "0 至 10000 的分钟数，如 15");
    static final ValueForm HOURS = ValueForm.number(Measure.HOURS, Double.MIN_VALUE, 10_000)
            .expecting("hours above 0 and up to 10000, such as 48", "大于 0 且不超过 10000 的小时数，如 48");
    static final ValueForm DAYS = ValueForm.whole(Measure.DAYS, 1, 10_000)
            .expecting("whole days from 1 to 10000, such as 30", "1 至 10000 的整数天数，如 30");
    static final ValueForm KM = ValueForm.number(Measure.KM, Double.MIN_VALUE, 10_000_000)
            .expecting("km above 0 and up to 10000000, such as 4000", "大于 0 且不超过 10000000 的公里数，如 4000");
    static final ValueForm PERCENT = ValueForm.number(Measure.PERCENT, 0, 100)
            .expecting("a percentage from 0 to 100, such as 10", "0 至 100 的百分数，如 10");
    static final ValueForm BALANCE = ValueForm.choice("balance", new Text("utilisation", "运用时间"), new Text("km", "里程"));
    static final ValueForm WINDOW = ValueForm.text(
            "window",
            Text.of("two times, such as 19:00-07:00", "起止时刻，如 19:00-07:00"),
            value -> Window.parse(ValueForm.plain(value)).map(Window::toString));
    static final ValueForm TWO_STATIONS = ValueForm.text(
            "two_stations", Text.of("two stations, such as 上海|南京", "两个车站，如 上海|南京"), RuleForm::twoStations);

    /** The first that a value holds divides it, so that the signs which also occur in names come last. */
    private static final List<Pattern> SEPARATORS = List.of(
            Pattern.compile("[|｜]"),
            Pattern.compile("[,，、;；]"),
            Pattern.compile("<?-+>|[→↔⇄~～]"),
            Pattern.compile("\\s(?:[-–—/]+|to)\\s"),
            Pattern.compile("[–—－]+"),
            Pattern.compile("[/／]"),
            Pattern.compile("-+"),
            Pattern.compile("(?<=.)至(?=.)"),
            Pattern.compile("[\\s\\u3000]+"));

    private RuleForm() {}

    private static Optional<String> twoStations(String value) {
        return SEPARATORS.stream()
                .map(separator -> Arrays.stream(separator.split(value.strip(), -1))
                        .map(String::strip)
                        .toList())
                .filter(names -> names.size() > 1)
                .findFirst()
                .filter(names -> names.size() == 2
                        && !names.contains("")
                        && !names.get(0).equals(names.get(1)))
                .map(names -> String.join("|", names));
    }
}
