package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;

import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Where a unit is, and from when. It is at a station, in a depot, or at a station and bound for a depot because its
 * rotation has ended. Where neither is known, it is wherever it is first wanted.
 *
 * @param since when it arrived or its inspection ended, in seconds from 00:00 of the first date
 * @param turnSeconds what it must wait after {@code since} before it leaves without an inspection, by the train that
 *     it takes; null is an empty run
 */
record Whereabouts(
        @Nullable String station, @Nullable Depot depot, int since, ToIntFunction<@Nullable Train> turnSeconds) {

    private static final int LONG_AGO = -2 * DAY;

    static Whereabouts before(Scenario scenario, Unit unit) {
        int ready = Objects.requireNonNullElse(unit.readySeconds(), LONG_AGO);
        Depot depot = scenario.depot(unit.place()).orElse(null);
        return new Whereabouts(depot == null ? unit.place() : null, depot, ready, next -> 0);
    }

    static Whereabouts after(Scenario scenario, Duty duty, int day) {
        Depot bound = scenario.depot(duty.rotation().toDepot())
                .filter(depot -> duty.endsRotation() && depot.serves(duty.to()))
                .orElse(null);
        Leg last = duty.segment().last();
        return new Whereabouts(
                duty.to(),
                bound,
                day * DAY + last.arrival(),
                next -> scenario.turnTimes()
                        .seconds(last.train(), next, duty.to(), duty.rotation().type(), false));
    }

    static Whereabouts afterEmptyRun(Scenario scenario, String station, @Nullable String type, int arrival) {
        return new Whereabouts(
                station, null, arrival, next -> scenario.turnTimes().seconds(null, next, station, type, false));
    }

    static Whereabouts in(Depot depot, int since) {
        return new Whereabouts(null, depot, since, next -> 0);
    }

    /** The depot's name if it is in one or bound for one, or else the station's. */
    @Nullable
    String place() {
        return depot != null ? depot.name() : station;
    }

    /** When it can leave {@link #place()}. */
    int ready() {
        return Math.max(since + turnSeconds.applyAsInt(null), depot == null ? since : inside(depot));
    }

    boolean reaches(Depot other) {
        if (station != null) {
            return other.serves(station);
        }
        return depot == null || depot.name().equals(other.name());
    }

    /** When it can be inside a depot that it reaches. */
    int inside(Depot other) {
        return since + (station == null ? 0 : other.access(station));
    }

    /** When it can first leave a station: straight away, or by way of a depot. Nothing where it cannot get there. */
    Optional<Integer> earliestDeparture(Scenario scenario, @Nullable Train train, String from) {
        int turned = since + turnSeconds.applyAsInt(train);
        if (from.equals(station) || place() == null) {
            return Optional.of(turned);
        }
        Stream<Depot> ways = depot != null ? Stream.of(depot) : scenario.depots().stream();
        return ways.filter(way -> reaches(way) && way.serves(from))
                .map(way -> Math.max(turned, inside(way) + way.access(from)))
                .min(Integer::compare);
    }
}
