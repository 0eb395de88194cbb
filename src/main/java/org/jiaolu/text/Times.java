package org.jiaolu.text;

/** Times are whole seconds from 00:00 of some day; this class writes them. */
public final class Times {
    public static final int MINUTE = 60;
    public static final int HOUR = 3600;
    public static final int DAY = 86_400;

    private Times() {}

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
