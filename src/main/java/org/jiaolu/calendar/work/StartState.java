package org.jiaolu.calendar.work;

import static org.jiaolu.text.Times.HOUR;

import java.time.LocalDate;
import java.util.Objects;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.Unit;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a unit starts: at a station or in a depot.
 *
 * @param ready when it can leave, from 00:00 of the first date
 * @param standsUntil until when the roster has a track for it at its station
 * @param lastRun its last train, where a link or its next turn depends on it
 * @param turns whether it comes straight from that train
 */
public record StartState(
        @Nullable String station,
        @Nullable Depot depot,
        int ready,
        Level1Usage usage,
        int standsUntil,
        @Nullable TrainRun lastRun,
        boolean turns) {

    static final int ALL_ALONG = -Times.DAY;

    public StartState(@Nullable String station, @Nullable Depot depot, int ready, Level1Usage usage, int standsUntil) {
        this(station, depot, ready, usage, standsUntil, null, false);
    }

    public static StartState in(Depot depot) {
        return new StartState(null, depot, ALL_ALONG, Level1Usage.NONE, 0);
    }

    public static StartState at(String station) {
        return new StartState(station, null, ALL_ALONG, Level1Usage.NONE, 0);
    }

    /** This state as an assumption, with what is given of a unit in its place. */
    public StartState given(Unit unit, Scenario scenario, LocalDate from) {
        Level1Usage used = usageOf(unit);
        TrainRun last = unit.carryover().lastRun(scenario.allTrains(), from).orElse(null);
        if (unit.place() == null) {
            int leaves = Objects.requireNonNullElse(unit.readySeconds(), ready);
            return new StartState(station, depot, leaves, used, standsUntil, last, false);
        }
        Depot inside = scenario.depot(unit.place()).orElse(null);
        return new StartState(
                inside == null ? unit.place() : null,
                inside,
                Objects.requireNonNullElse(unit.readySeconds(), ALL_ALONG),
                used,
                standsUntil,
                last,
                unit.turnsFrom(scenario, from).isPresent());
    }

    private Level1Usage usageOf(Unit unit) {
        Level1Usage used = usage;
        if (unit.kmSinceLevel1() != null || unit.hoursSinceLevel1() != null) {
            double hours = Objects.requireNonNullElse(unit.hoursSinceLevel1(), 0.0);
            double km = Objects.requireNonNullElse(unit.kmSinceLevel1(), hours > 0 ? usage.km() : 0);
            int began = hours > 0 ? (int) -Math.round(hours * HOUR) : Level1Usage.UNKNOWN;
            used = km > 0 || hours > 0 ? new Level1Usage(true, km, began, Level1Usage.UNKNOWN) : Level1Usage.NONE;
        }
        if (used.hasRun() && unit.utilisationSinceLevel1() != null) {
            return new Level1Usage(
                    true, used.km(), used.began(), (int) Math.round(unit.utilisationSinceLevel1() * HOUR));
        }
        return used;
    }

    public StartState standingUntil(int moment) {
        return new StartState(station, depot, ready, usage, moment, lastRun, turns);
    }

    public String place() {
        return depot != null ? depot.name() : Objects.requireNonNull(station);
    }
}
