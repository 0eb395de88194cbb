package org.jiaolu.read.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.text.Times;

/** Reads how long something takes: {@code 34:30}, {@code 34h30}, {@code 1天10小时30分}, {@code PT34H30M}. */
public final class DurationCells {
    private static final String NUMBER = "(\\d{1,6}(?:\\.\\d+)?) ?";
    private static final Pattern SPELT = Pattern.compile("p?(?:" + NUMBER + "(?:days?|d|天|日),? ?)?t?"
            + "(?:(\\d{1,3}:\\d\\d(?::\\d\\d)?)|"
            + "(?:" + NUMBER + "(?:hours?|hrs?|h|个?小时|小時|時間|时|時),? ?)?"
            + "(?:" + NUMBER + "(?:minutes?|mins?|m|分钟|分鐘|分|′|'|$) ?)?"
            + "(?:" + NUMBER + "(?:seconds?|secs?|s|秒钟?))?)");
    private static final int LONGEST_TEXT = 40;
    private static final int LONGEST = 30 * Times.DAY;

    private DurationCells() {}

    /** Seconds. A bare number is not read, as only its column can tell its unit. */
    public static Optional<Integer> parse(String written) {
        String text = written.length() > LONGEST_TEXT ? "" : Words.plain(written);
        Matcher match = SPELT.matcher(text);
        if (text.matches("[\\d.]*|\\D*") || !match.matches()) {
            return Optional.empty();
        }
        Optional<Integer> clock = match.group(2) == null ? Optional.of(0) : Times.parseClock(match.group(2));
        double seconds = part(match, 1, Times.DAY)
                + part(match, 3, Times.HOUR)
                + part(match, 4, Times.MINUTE)
                + part(match, 5, 1);
        return clock.filter(unused -> seconds < LONGEST).map(time -> time + (int) Math.round(seconds));
    }

    private static double part(Matcher match, int group, int unit) {
        return match.group(group) == null ? 0 : Double.parseDouble(match.group(group)) * unit;
    }
}
