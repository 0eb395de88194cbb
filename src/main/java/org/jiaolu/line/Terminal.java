package org.jiaolu.line;

import org.jiaolu.line.Turnback.Layout;

/**
 * The tracks on which the trains from one side of a station end and start again, with defaults and buffers filled in.
 *
 * @param in the track by which trains arrive
 * @param out the one by which they leave: the same section, except on a loop
 * @param row the row of the {@code turnbacks} table that it follows
 * @param turnSeconds the least time from a unit's arrival to its departure
 */
public record Terminal(Track in, Track out, Turnback row, int turnSeconds, int dwellSeconds, int clearSeconds) {
    public String station() {
        return in.to();
    }

    public boolean limited() {
        return row.tracks() != null;
    }

    public int tracks() {
        Integer tracks = row.tracks();
        return tracks == null ? Integer.MAX_VALUE : tracks;
    }

    public boolean behind() {
        return row.layout() == Layout.BEHIND;
    }

    /** When a unit that arrives then takes a turnback track. */
    public int takenFrom(int arrival) {
        return behind() ? arrival + dwellSeconds : arrival;
    }

    /** When the track of a unit that leaves then is free for another. */
    public int freeFrom(int departure) {
        return behind() ? departure - dwellSeconds : departure + clearSeconds;
    }

    /** The stay of a unit that comes from the depot or goes there without reversing: it holds no tail track. */
    public int passingSeconds() {
        return behind() ? 2 * dwellSeconds : dwellSeconds;
    }

    /** The least time for which a turning unit holds its track. */
    public int heldSeconds() {
        return freeFrom(turnSeconds) - takenFrom(0);
    }
}
