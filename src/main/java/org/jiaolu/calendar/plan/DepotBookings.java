package org.jiaolu.calendar.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.PlanPeriod;

/** A depot and its bookings, night by night. The cost of a booking is what it adds to those made before it. */
final class DepotBookings {

    /** A unit that arrives in the small hours of the first date is inspected in the night before it. */
    private static final int NIGHTS_BEFORE = 2;

    private static final double PRESSURE = 1e4;
    private static final double BOOKED_OUT = 0.9;

    final Depot given;
    private final int days;
    private final double sameNightCost;
    private final int[] level1Room;
    private final int[] level2Room;
    private final BitSet level1ToSpare = new BitSet();
    private final boolean limitsLevel1;
    private final boolean doesLevel2;
    private final int[] level1;
    private final int[] level2;
    private final int[] timesOverfull;

    /** What a level-2 place costs in each night, while {@link RoomPricing} has found it scarce. */
    private final double[] price;

    /** What one too many costs while prices are being found; zero at any other time, when it breaks a rule. */
    private double overbooking;

    DepotBookings(Depot depot, RosterNetwork network) {
        given = depot;
        days = network.days;
        sameNightCost = network.emphasis.sameNight();
        level1 = new int[NIGHTS_BEFORE + network.reach + 1];
        level2 = new int[level1.length];
        timesOverfull = new int[level1.length];
        price = new double[level1.length];
        level1Room = new int[level1.length];
        level2Room = new int[level1.length];
        for (int at = 0; at < level1.length; at++) {
            int night = at - NIGHTS_BEFORE;
            level1Room[at] = network.work.level1Room(depot, night);
            level2Room[at] = network.scenario.calendarTables().level2Room(depot, network.date(night));
            // The first nights also hold inspections from before the first date, as the same nights do a week later.
            int like = night <= 1 ? night + PlanPeriod.WEEK_DAYS : night;
            level1ToSpare.set(
                    at, Math.min(network.work.freeLevel1(depot, night), network.work.freeLevel1(depot, like)) > 0);
        }
        limitsLevel1 = Arrays.stream(level1Room).anyMatch(room -> room != Integer.MAX_VALUE);
        doesLevel2 = Arrays.stream(level2Room).anyMatch(room -> room > 0);
    }

    String name() {
        return given.name();
    }

    /** The nights that are not looked at share the last place. */
    private int at(int night) {
        return Math.min(night + NIGHTS_BEFORE, level1.length - 1);
    }

    boolean limitsLevel1() {
        return limitsLevel1;
    }

    /** Whether a night has room for a level 1 besides those of the dated work. */
    boolean hasLevel1ToSpare(int night) {
        return level1ToSpare.get(at(night));
    }

    /** Whether level 2 fills nine in ten of the calendar's nights. */
    boolean isBookedOut() {
        return doesLevel2
                && IntStream.range(at(0), at(days))
                                .filter(at -> level2[at] >= level2Room[at])
                                .count()
                        >= BOOKED_OUT * days;
    }

    boolean doesLevel2() {
        return doesLevel2;
    }

    double level1Cost(int night) {
        return level1[at(night)] >= level1Room[at(night)] ? Costs.brokenByChange(night, days) : 0;
    }

    /** Of work that takes room in so many nights. */
    double level2Cost(int first, int nights) {
        double cost = 0;
        for (int night = first; night < end(first, nights); night++) {
            int booked = level2[at(night)];
            int room = level2Room[at(night)];
            cost += booked * sameNightCost + price[at(night)];
            if (booked >= room) {
                cost += overbooking > 0 && room > 0 ? Math.min(overbooking, overfullCost(first)) : overfullCost(first);
            }
        }
        return cost;
    }

    private int end(int first, int nights) {
        return Math.min(first + nights, level2.length - NIGHTS_BEFORE);
    }

    /**
     * Dearer than a limit that is just passed, so that what cannot be mended shows on the unit that needs relief. Work
     * that begins within the calendar must have room to its end.
     */
    private double overfullCost(int first) {
        return 2 * Costs.broken(first, days);
    }

    void addLevel1(int night, int count) {
        level1[at(night)] += count;
    }

    void addLevel2(int first, int nights, int count) {
        for (int night = first; night < end(first, nights); night++) {
            level2[at(night)] += count;
        }
    }

    /** What the night's last level 1 costs by being one too many; zero where there is room. */
    double level1Excess(int night) {
        return level1[at(night)] > level1Room[at(night)] ? Costs.brokenByChange(night, days) : 0;
    }

    /** The same for level-2 work that is booked in so many nights. */
    double level2Excess(int first, int nights) {
        double cost = 0;
        for (int night = first; night < end(first, nights); night++) {
            cost += overbooking == 0 && level2[at(night)] > level2Room[at(night)] ? overfullCost(first) : 0;
        }
        return cost;
    }

    /** Makes a unit that must overfill some night try another next time, and so displace a unit that can move. */
    void noteOverfull(int night) {
        timesOverfull[at(night)]++;
    }

    double pressure(int night) {
        return timesOverfull[at(night)] * (night < days ? PRESSURE : PRESSURE / 100);
    }

    boolean limitsLevel2() {
        return Arrays.stream(level2Room).anyMatch(room -> room != Integer.MAX_VALUE);
    }

    /** Up to the night after the last date. */
    boolean isOverfull(int night) {
        return night <= days && level2[at(night)] > level2Room[at(night)];
    }

    boolean isPriced(int night) {
        return price[at(night)] > 0;
    }

    void allowOverbooking(double cost) {
        overbooking = cost;
    }

    /** @return the level-2 places that are lacking up to the night after the last date */
    int raisePrices(double step, double most) {
        int lacking = 0;
        for (int at = 0; at < price.length; at++) {
            int over = Math.max(0, level2[at] - level2Room[at]);
            price[at] = Math.min(most, price[at] + step * over);
            lacking += at <= at(days) ? over : 0;
        }
        return lacking;
    }

    void dropPrices() {
        Arrays.fill(price, 0);
    }
}
