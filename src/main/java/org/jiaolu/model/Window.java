package org.jiaolu.model;

import static org.jiaolu.text.Times.DAY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jiaolu.text.Times;

/**
 * The hours of every day in which a depot inspects.
 *
 * @param opens seconds from 00:00, less than a day
 * @param length seconds, at most a day; or {@link Integer#MAX_VALUE} for a window that never closes
 */
public record Window(int opens, int length) {
    public static final Window ANY_TIME = new Window(0, Integer.MAX_VALUE);

    /** What {@link #earliestStart} gives for work that is longer than the window. */
    public static final int NEVER = Integer.MAX_VALUE;

    private static final int NOON = DAY / 2;

    /** A window that closes no later than it opens runs past midnight. */
    public static Window between(int opens, int closes) {
        return new Window(Math.floorMod(opens, DAY), Math.floorMod(closes - opens - 1, DAY) + 1);
    }

    /** Reads {@code 19:00-07:00}. */
    public static Optional<Window> parse(String text) {
        String[] ends = text.split("\\s*[-–—~至]\\s*(?:次日)?", -1);
        List<Integer> times = Arrays.stream(ends)
                .flatMap(end -> Times.parseClock(end).stream())
                .filter(time -> time < DAY + Times.HOUR)
                .toList();
        return ends.length == 2 && times.size() == 2
                ? Optional.of(between(times.get(0), times.get(1)))
                : Optional.empty();
    }

    public boolean anyTime() {
        return length == Integer.MAX_VALUE;
    }

    /** The first moment from {@code from} on at which {@code seconds} of unbroken work can begin. */
    public int earliestStart(int from, int seconds) {
        if (anyTime()) {
            return from;
        }
        if (seconds > length) {
            return NEVER;
        }
        int sinceOpening = Math.floorMod(from - opens, DAY);
        return sinceOpening + seconds <= length ? from : from + DAY - sinceOpening;
    }

    /** Whether {@code seconds} of unbroken work fit between two moments on one clock. */
    public boolean fits(int from, int until, int seconds) {
        return (long) earliestStart(from, seconds) + seconds <= until;
    }

    /**
     * Whether the work fits between two moments on a given night. A window that is over by noon belongs to the night
     * before. Without a window, a night takes the work that begins from its noon until the next.
     *
     * @param night counted from 0 on the clock of the two moments
     */
    public boolean fitsOnNight(int night, int from, int until, int seconds) {
        int opening = opensOnNight(night);
        if (anyTime()) {
            return from < opening + DAY && until - Math.max(from, opening) >= seconds;
        }
        return night >= Math.floorDiv(from, DAY) - 1
                && Math.min(until, opening + length) - Math.max(from, opening) >= seconds;
    }

    /** The moment from which work may begin on a night, both counted from 0 on one clock. */
    public int opensOnNight(int night) {
        return anyTime() ? night * DAY + NOON : opens + (opens + length <= NOON ? night + 1 : night) * DAY;
    }

    /** The first night in which work that is possible from this moment on can be done. */
    public int firstNight(int from, int seconds) {
        return Math.floorDiv(earliestStart(from, seconds) - opensOnNight(0), DAY);
    }

    /** Every night on which the work {@linkplain #fitsOnNight fits}, in order. */
    public IntStream nights(int from, int until, int seconds) {
        return IntStream.rangeClosed(Math.floorDiv(from, DAY) - 1, Math.floorDiv(until, DAY))
                .filter(night -> fitsOnNight(night, from, until, seconds));
    }

    /** {@code 19:00-07:00}; empty for any time. */
    @Override
    public String toString() {
        return anyTime() ? "" : Times.clock(opens) + "-" + Times.clock((opens + length) % DAY);
    }
}
