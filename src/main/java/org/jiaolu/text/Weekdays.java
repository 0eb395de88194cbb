package org.jiaolu.text;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Days of the week in words. */
public final class Weekdays {
    private static final List<String> ENGLISH = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final String CHINESE = "一二三四五六日";

    private Weekdays() {}

    /** {@code Mon} and {@code 周一}. The English name is the one that JSON uses. */
    public static Text name(DayOfWeek day) {
        return new Text(ENGLISH.get(day.ordinal()), "周" + CHINESE.charAt(day.ordinal()));
    }

    /** With three or more in a row as a range: {@code Mon–Thu, Sat}. */
    public static Text names(Collection<DayOfWeek> days) {
        List<DayOfWeek> sorted = days.stream().distinct().sorted().toList();
        List<Text> parts = new ArrayList<>();
        int first = 0;
        while (first < sorted.size()) {
            int last = first;
            while (last + 1 < sorted.size()
                    && sorted.get(last + 1) == sorted.get(last).plus(1)) {
                last++;
            }
            boolean range = last - first >= 2;
            Text from = name(sorted.get(first));
            parts.add(range ? Text.of("{0}–{1}", "{0}至{1}", from, name(sorted.get(last))) : from);
            first = range ? last + 1 : first + 1;
        }
        return Text.of("{0}", "{0}", parts);
    }

    /** The day of a name such as {@code Fri}, {@code friday}, {@code 周五} or {@code 星期五}. */
    public static Optional<DayOfWeek> named(String text) {
        String english = text.toUpperCase(Locale.ROOT);
        String chinese = text.replaceFirst("^(周|週|星期|礼拜|禮拜)", "").replace('天', '日');
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> (english.length() >= 3 && day.name().startsWith(english))
                        || chinese.equals(CHINESE.substring(day.ordinal(), day.ordinal() + 1)))
                .findFirst();
    }
}
