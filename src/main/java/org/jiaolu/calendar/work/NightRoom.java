package org.jiaolu.calendar.work;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Judge;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.model.Depot;
import org.jiaolu.model.DepotRoom;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** The level-1 places of depots and the tracks of stations that are free, night by night. */
final class NightRoom {

    /** A night in a depot, or at a station. */
    record Key(boolean depot, String place, int night) {}

    private final Scenario scenario;
    private final LocalDate from;
    private final @Nullable NightRoom base;
    private final Map<Key, Integer> taken = new HashMap<>();

    private final Set<String> limitedDepots;

    /** What the roster takes on its fullest night, for which there is room unless a dated row says otherwise. */
    private final Map<String, Integer> usualInspections;

    private final Map<String, Integer> usualStanding;

    NightRoom(RosterInForce inForce) {
        scenario = inForce.scenario();
        from = inForce.from();
        base = null;
        Assessment roster = Judge.assess(scenario, inForce.plan());
        usualInspections = roster.inspectionsByDepot();
        usualStanding = roster.overnightByStation();
        limitedDepots = Stream.concat(
                        scenario.depots().stream()
                                .filter(depot -> depot.level1PerNight() != null)
                                .map(Depot::name),
                        scenario.calendarTables().depotRoom().stream()
                                .filter(row -> row.level1PerNight() != null)
                                .map(DepotRoom::depot))
                .collect(Collectors.toSet());
    }

    private NightRoom(NightRoom base) {
        this.base = base;
        scenario = base.scenario;
        from = base.from;
        usualInspections = base.usualInspections;
        usualStanding = base.usualStanding;
        limitedDepots = base.limitedDepots;
    }

    /** A copy on which to try bookings out. */
    NightRoom trial() {
        return new NightRoom(this);
    }

    /** Makes the bookings of a trial those of what it was copied from. */
    void keep() {
        taken.forEach(Objects.requireNonNull(base)::add);
        taken.clear();
    }

    /** {@link Integer#MAX_VALUE} for no limit. */
    int level1Room(Depot depot, int night) {
        int room = scenario.calendarTables().level1Room(depot, from.plusDays(night));
        boolean usual = room == Objects.requireNonNullElse(depot.level1PerNight(), Integer.MAX_VALUE);
        return usual ? Math.max(room, usualInspections.getOrDefault(depot.name(), 0)) : room;
    }

    int freeLevel1(Depot depot, int night) {
        return limitedDepots.contains(depot.name())
                ? level1Room(depot, night) - taken(new Key(true, depot.name(), night))
                : Integer.MAX_VALUE;
    }

    void inspect(Depot depot, int night, int count) {
        if (limitedDepots.contains(depot.name())) {
            add(new Key(true, depot.name(), night), count);
        }
    }

    boolean hasFewTracks(String station) {
        return scenario.station(station).map(Station::overnightUnits).isPresent();
    }

    int freeTracks(String station, int night) {
        return scenario.station(station)
                .map(Station::overnightUnits)
                .map(room ->
                        Math.max(room, usualStanding.getOrDefault(station, 0)) - taken(new Key(false, station, night)))
                .orElse(Integer.MAX_VALUE);
    }

    /** The nights on which a unit that stands between two moments takes one of a station's limited tracks. */
    IntStream trackNights(String station, int arrival, int departure) {
        int first = Times.daysUp(arrival - Connection.NIGHT_COUNT);
        int nights = Connection.nightsBetween(arrival, departure);
        return nights > 0 && hasFewTracks(station) ? IntStream.range(first, first + nights) : IntStream.empty();
    }

    void stand(String station, int arrival, int departure, int count) {
        trackNights(station, arrival, departure).forEach(night -> add(new Key(false, station, night), count));
    }

    /**
     * Books what these duties of one unit take, or gives it up.
     *
     * @param next the departure that follows them; null where the unit stands from then on
     */
    void book(Iterable<DatedDuty> duties, @Nullable LegOnDay next, int count) {
        LegOnDay standing = null;
        for (DatedDuty duty : duties) {
            for (PlannedLeg planned : duty.legs) {
                LegOnDay leg = new LegOnDay(planned, duty.day());
                if (standing != null) {
                    stand(standing.leg().to(), standing.arrival(), leg.departure(), count);
                }
                standing = leg;
            }
            Depot depot = duty.end().depot();
            if (depot != null) {
                inspect(depot, duty.day() + duty.end().night(), count);
            }
            standing = duty.end().boundFor() == null ? standing : null;
        }
        if (standing != null && next != null) {
            stand(standing.leg().to(), standing.arrival(), next.departure(), count);
        }
    }

    private void add(Key key, int count) {
        taken.merge(key, count, Integer::sum);
    }

    private int taken(Key key) {
        return taken.getOrDefault(key, 0) + (base == null ? 0 : base.taken(key));
    }
}
