package org.jiaolu.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** Times are whole seconds from 00:00 of some day; this class reads and writes them. */
public final class Times {
    public static final int MINUTE = 60;
    public static final int HOUR = 3600;
    public static final int DAY = 86_400;

    /** What {@link #parseClock} reads, without groups, for the patterns of text that holds a time. */
    public static final String CLOCK = "\\d{1,3}[:：][0-5]\\d(?:[:：][0-5]\\d)?";

    private static final Pattern WHOLE_CLOCK = Pattern.compile(CLOCK);

    private Times() {}

    /** The seconds of {@code 5:40}, {@code 05:40:30} or {@code 24:40}; nothing for any other text. */
    public static Optional<Integer> parseClock(String text) {
        // Most cells of a timetable are hh:mm, and are spared the pattern.
        if (text.length() == 5 && text.charAt(2) == ':') {
            int hours = twoDigitsAt(text, 0);
            int minutes = twoDigitsAt(text, 3);
            return hours < 0 || minutes < 0 || minutes > 59
                    ? Optional.empty()
                    : Optional.of(hours * HOUR + minutes * MINUTE);
        }
        if (!WHOLE_CLOCK.matcher(text).matches()) {
            return Optional.empty();
        }
        int colon = text.replace('：', ':').indexOf(':');
        return Optional.of(Integer.parseInt(text, 0, colon, 10) * HOUR
                + Integer.parseInt(text, colon + 1, colon + 3, 10) * MINUTE
                + (text.length() > colon + 3 ? Integer.parseInt(text, colon + 4, text.length(), 10) : 0));
    }

    /** Negative where they are no digits. */
    private static int twoDigitsAt(String text, int at) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -1 : tens * 10 + ones;
    }

    /** {@code 05:40}, {@code 05:40:30}, and {@code 24:40} for 00:40 of the next day. */
    public static String clock(int seconds) {
        String minutes = twoDigits(seconds / HOUR) + ":" + twoDigits(seconds % HOUR / MINUTE);
        return seconds % MINUTE == 0 ? minutes : minutes + ":" + twoDigits(seconds % MINUTE);
    }

    /** A length of time to the nearest minute: {@code 28h15}. */
    public static String duration(int seconds) {
        int minutes = (Math.abs(seconds) + MINUTE / 2) / MINUTE;
        return (seconds < 0 && minutes > 0 ? "-" : "") + minutes / 60 + "h" + twoDigits(minutes % 60);
    }

    public static double minutes(long seconds) {
        return seconds / (double) MINUTE;
    }

    /** The fewest whole days that are at least {@code seconds} long; zero or negative where {@code seconds} is. */
    public static int daysUp(int seconds) {
        return -Math.floorDiv(-seconds, DAY);
    }

    private static String twoDigits(int number) {
        return number >= 0 && number < 10 ? "0" + number : Integer.toString(number);
    }
}
