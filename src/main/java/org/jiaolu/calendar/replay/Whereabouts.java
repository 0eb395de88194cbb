package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.calendar.replay.StationStays.DatedLeg;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Where a unit is, and from when. It is at a station, in a depot, or at a station and bound for a depot because its
 * rotation has ended. Where neither is known, it is wherever it is first wanted.
 *
 * @param since when it arrived or its inspection ended, in seconds from 00:00 of the first date
 * @param arrivedOn the leg from which it must turn; null where it comes out of a depot, or that leg is not known
 * @param notBefore when its starting state says that it can leave
 */
record Whereabouts(
        @Nullable String station,
        @Nullable Depot depot,
        int since,
        @Nullable DatedLeg arrivedOn,
        int notBefore) {

    private static final int LONG_AGO = -2 * DAY;

    /** @param last the run that it has come straight from, if that is known */
    static Whereabouts before(Scenario scenario, Unit unit, @Nullable TrainRun last) {
        int ready = Objects.requireNonNullElse(unit.readySeconds(), LONG_AGO);
        Depot depot = scenario.depot(unit.place()).orElse(null);
        if (last == null) {
            return new Whereabouts(depot == null ? unit.place() : null, depot, ready, null, ready);
        }
        DatedLeg leg = new DatedLeg(Leg.of(1, last.train()), last.day());
        return new Whereabouts(last.train().to(), depot, last.end(), leg, ready);
    }

    static Whereabouts after(DatedLeg leg, @Nullable Depot boundFor) {
        return new Whereabouts(leg.leg().to(), boundFor, leg.arrival(), leg, LONG_AGO);
    }

    static Whereabouts in(Depot depot, int since) {
        return new Whereabouts(null, depot, since, null, LONG_AGO);
    }

    /** The same place under the depots of another scenario. */
    Whereabouts under(Scenario scenario) {
        Depot same = depot == null ? null : scenario.depot(depot.name()).orElse(depot);
        return new Whereabouts(station, same, since, arrivedOn, notBefore);
    }

    /** The depot's name if it is in one or bound for one, or else the station's. */
    @Nullable
    String place() {
        return depot != null ? depot.name() : station;
    }

    /** When it can leave {@link #place()}, if its turn takes so long. */
    int ready(int turnSeconds) {
        return Math.max(Math.max(notBefore, since + turnSeconds), depot == null ? since : inside(depot));
    }

    /** What it must wait after {@code since} to leave without an inspection; a null train is an empty run. */
    int turnSeconds(Scenario scenario, @Nullable String type, @Nullable Train next) {
        return arrivedOn == null
                ? 0
                : scenario.turnTimes()
                        .seconds(arrivedOn.leg().train(), next, arrivedOn.leg().to(), type, false);
    }

    boolean reaches(Depot other) {
        if (station != null) {
            return other.serves(station);
        }
        return depot == null || depot.name().equals(other.name());
    }

    /** When it can be inside a depot that it reaches. */
    int inside(Depot other) {
        return Math.max(notBefore, since + (station == null ? 0 : other.access(station)));
    }

    /** When it can first leave a station: straight away, or by way of a depot. Nothing where it cannot get there. */
    Optional<Integer> earliestDeparture(Scenario scenario, @Nullable String type, Leg next) {
        String from = next.from();
        int turned = Math.max(notBefore, since + turnSeconds(scenario, type, next.train()));
        if (from.equals(station) || place() == null) {
            return Optional.of(turned);
        }
        Stream<Depot> ways = depot != null ? Stream.of(depot) : scenario.depots().stream();
        return ways.filter(way -> reaches(way) && way.serves(from))
                .map(way -> Math.max(turned, inside(way) + way.access(from)))
                .min(Integer::compare);
    }
}
