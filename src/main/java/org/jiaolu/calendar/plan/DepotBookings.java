package org.jiaolu.calendar.plan;

import java.util.Arrays;
import java.util.Objects;
import org.jiaolu.model.Depot;

/** A depot and its bookings, night by night. The cost of a booking is what it adds to those made before it. */
final class DepotBookings {

    /** A unit that arrives in the small hours of the first date is inspected in the night before it. */
    private static final int NIGHTS_BEFORE = 2;

    private static final double PRESSURE = 1e4;
    private static final double BOOKED_OUT = 0.9;

    final Depot given;
    private final int days;
    private final double sameNightCost;
    private final int rosterLevel1;
    private final int level1Room;
    private final int level2Room;
    private final int[] level1;
    private final int[] level2;
    private final int[] timesOverfull;

    /** @param rosterLevel1 the roster's own inspections a night, for which there is room whatever the depot says */
    DepotBookings(Depot depot, int rosterLevel1, int days, int nights, double sameNightCost) {
        this.sameNightCost = sameNightCost;
        given = depot;
        this.days = days;
        this.rosterLevel1 = rosterLevel1;
        level1Room = Math.max(rosterLevel1, Objects.requireNonNullElse(depot.level1PerNight(), Integer.MAX_VALUE));
        level2Room = Objects.requireNonNullElse(depot.level2PerNight(), Integer.MAX_VALUE);
        level1 = new int[nights + NIGHTS_BEFORE];
        level2 = new int[level1.length];
        timesOverfull = new int[level1.length];
    }

    String name() {
        return given.name();
    }

    boolean limitsLevel1() {
        return level1Room != Integer.MAX_VALUE;
    }

    /** Whether a night has room for a level 1 besides the roster's own. */
    boolean hasLevel1ToSpare() {
        return level1Room > rosterLevel1;
    }

    /** Whether level 2 fills nine in ten of the calendar's nights. */
    boolean isBookedOut() {
        return doesLevel2()
                && Arrays.stream(level2, NIGHTS_BEFORE, NIGHTS_BEFORE + days)
                                .filter(booked -> booked >= level2Room)
                                .count()
                        >= BOOKED_OUT * days;
    }

    boolean doesLevel2() {
        return level2Room > 0;
    }

    double level1Cost(int night) {
        return level1[night + NIGHTS_BEFORE] >= level1Room ? Costs.brokenByChange(night, days) : 0;
    }

    double level2Cost(int night) {
        int booked = level2[night + NIGHTS_BEFORE];
        return booked * sameNightCost + (booked >= level2Room ? overfullCost(night) : 0);
    }

    /** Dearer than a limit that is just passed, so that what cannot be mended shows on the unit that needs relief. */
    private double overfullCost(int night) {
        return 2 * Costs.broken(night, days);
    }

    void addLevel1(int night, int count) {
        level1[night + NIGHTS_BEFORE] += count;
    }

    void addLevel2(int night, int count) {
        level2[night + NIGHTS_BEFORE] += count;
    }

    /** What the night's last booking of this kind costs by being one too many; zero where there is room. */
    double excessCost(int night, boolean ofLevel2) {
        int at = night + NIGHTS_BEFORE;
        if (ofLevel2) {
            return level2[at] > level2Room ? overfullCost(night) : 0;
        }
        return level1[at] > level1Room ? Costs.brokenByChange(night, days) : 0;
    }

    /** Makes a unit that must overfill some night try another next time, and so displace a unit that can move. */
    void noteOverfull(int night) {
        timesOverfull[night + NIGHTS_BEFORE]++;
    }

    double pressure(int night) {
        return timesOverfull[night + NIGHTS_BEFORE] * (night < days ? PRESSURE : PRESSURE / 100);
    }
}
