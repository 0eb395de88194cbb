package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import org.jiaolu.model.Window;

/**
 * When work can be done in each date's night. A window that is over by noon belongs to the date before. Without a
 * window, work counts for the date under which it is listed, and on a date without duties it starts at noon.
 */
final class Nights {

    private static final int NOON = 12 * HOUR;

    private final Window window;
    private final int opens;

    Nights(Window window) {
        this.window = window;
        if (window.anyTime()) {
            opens = NOON;
        } else {
            opens = window.opens() + (window.opens() + window.length() <= NOON ? DAY : 0);
        }
    }

    /** When work can begin that is the first thing listed under this date. */
    int firstMoment(int day, boolean dutyFollows) {
        return day * DAY + (window.anyTime() && dutyFollows ? 0 : opens);
    }

    /** When work that can begin at {@code from} is over at the earliest; beyond any time if it never fits. */
    long end(int from, int seconds) {
        return (long) window.earliestStart(from, seconds) + seconds;
    }

    /** The night of work that is listed under {@code day} and can begin at {@code from}. */
    int of(int day, int from, int seconds) {
        int start = window.earliestStart(from, seconds);
        return window.anyTime() || start == Window.NEVER ? day : Math.floorDiv(start - opens, DAY);
    }

    /** The last night whose work is over by {@code leaves}, when the next duty is on {@code nextDay}. */
    int last(int leaves, int nextDay, int seconds) {
        return Math.min(Math.floorDiv(leaves - seconds - opens, DAY), window.anyTime() ? nextDay - 1 : nextDay);
    }
}
