package org.jiaolu.assess;

import java.util.stream.IntStream;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Times;

/**
 * A unit's stay between two legs, both on the clock of {@code rotation}.
 *
 * @param endsRotation whether {@code after} is the first leg of the next rotation
 * @param inspection whether the unit spends this stay in a depot, between two rotations
 */
public record Connection(Rotation rotation, Leg before, Leg after, boolean endsRotation, boolean inspection) {
    /** The moment at which units standing overnight are counted. */
    public static final int NIGHT_COUNT = 3 * Times.HOUR;

    /** How often a stay from {@code arrival} to {@code departure} includes 03:00. */
    public static int nightsBetween(int arrival, int departure) {
        return Times.daysUp(departure - NIGHT_COUNT) - Times.daysUp(arrival - NIGHT_COUNT);
    }

    /** Those nights, each as the day, counted from 1 on the same clock, on whose evening it begins. */
    public static IntStream nightsOf(int arrival, int departure) {
        return IntStream.range(Times.daysUp(arrival - NIGHT_COUNT), Times.daysUp(departure - NIGHT_COUNT));
    }

    public String station() {
        return before.to();
    }

    public int seconds() {
        return after.start() - before.end();
    }

    /** How long this unit would stay, were it to take the first departure of another's that leaves it this much time. */
    public int secondsUntil(Connection other, PlanPeriod period, int leastSeconds) {
        int apart = (other.rotation.firstDay() - rotation.firstDay()) * Times.DAY + other.after.start() - before.end();
        return leastSeconds + Math.floorMod(apart - leastSeconds, period.seconds());
    }

    public int nights() {
        return Math.max(0, nightsBetween(before.end(), after.start()));
    }

    /** The nights of the period, counted from 0, on which the unit stands here at 03:00. */
    public IntStream periodNights(PlanPeriod period) {
        return nightsOf(before.end(), after.start()).map(night -> rotation.periodDay(period, night));
    }

    /** What it lacks of {@code preferred_turnaround}. A through link or a stay in a depot lacks nothing. */
    public int tightSeconds(Scenario scenario, int preferredSeconds) {
        boolean exempt = inspection || scenario.turnTimes().goesThrough(before.train(), after.train());
        return exempt ? 0 : Math.max(0, preferredSeconds - seconds());
    }

    public boolean withinSegment() {
        return !endsRotation && before.day() == after.day();
    }
}
