package org.jiaolu.calendar.work;

import static org.jiaolu.text.Times.DAY;

import org.jiaolu.model.Window;

/**
 * When work can be done in each date's night. A window that is over by noon belongs to the date before. Without a
 * window, work counts for the date under which it is listed, and on a date without duties it starts at noon.
 */
public record Nights(Window window) {

    /** When work can begin that is the first thing listed under this date. */
    public int firstMoment(int day, boolean dutyFollows) {
        return day * DAY + (window.anyTime() && dutyFollows ? 0 : window.opensOnNight(0));
    }

    /** When work that can begin at {@code from} is over at the earliest; beyond any time if it never fits. */
    public long end(int from, int seconds) {
        return (long) window.earliestStart(from, seconds) + seconds;
    }

    /** The night of work that is listed under {@code day} and can begin at {@code from}. */
    public int of(int day, int from, int seconds) {
        int start = window.earliestStart(from, seconds);
        return window.anyTime() || start == Window.NEVER ? day : window.firstNight(from, seconds);
    }
}
