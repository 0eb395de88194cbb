package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/** Gives each unit its state before the first date: what is given, and for the rest what suits its first task. */
final class Starts {

    /** Its multiples spread evenly over a cycle, however few of them are taken. */
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private static final int KM_ROUNDED_TO = 10;

    private final RosterNetwork network;
    private final LocalDate from;

    /** For each station, when the first of the units that the roster has standing there leaves. */
    private final Map<String, Integer> firstTrackFreed = new HashMap<>();

    private int staggered;

    Starts(RosterNetwork network, LocalDate from) {
        this.network = network;
        this.from = from;
        for (Task task : network.tasks) {
            if (task.endDepot() == null) {
                firstTrackFreed.merge(task.to(), network.next(task).departure(), Math::min);
            }
        }
    }

    int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(from, date);
    }

    /**
     * The berth of a unit, with what is given of it in place of what is assumed.
     *
     * @param assumed where it would stand if nothing were given
     */
    Berth berth(Recruit recruit, Berth assumed) {
        Unit unit = recruit.unit();
        Wear wear = assumed.wear();
        if (unit.kmSinceLevel1() != null || unit.hoursSinceLevel1() != null) {
            double hours = Objects.requireNonNullElse(unit.hoursSinceLevel1(), 0.0);
            double km = Objects.requireNonNullElse(unit.kmSinceLevel1(), hours > 0 ? wear.km() : 0);
            int began = hours > 0 ? (int) -Math.round(hours * HOUR) : Wear.UNKNOWN;
            wear = km > 0 || hours > 0 ? new Wear(true, km, began, Wear.UNKNOWN) : Wear.NONE;
        }
        if (wear.hasRun() && unit.utilisationSinceLevel1() != null) {
            wear = new Wear(true, wear.km(), wear.began(), (int) Math.round(unit.utilisationSinceLevel1() * HOUR));
        }
        if (!recruit.isPlaced()) {
            int ready = Objects.requireNonNullElse(unit.readySeconds(), assumed.ready());
            return new Berth(assumed.station(), assumed.depot(), ready, wear, assumed.standsUntil());
        }
        DepotBookings depot = network.workshop(unit.place());
        int ready = Objects.requireNonNullElse(unit.readySeconds(), Berth.ALL_ALONG);
        int standsUntil = Math.max(assumed.standsUntil(), firstTrackFreed.getOrDefault(unit.place(), 0));
        return new Berth(depot == null ? unit.place() : null, depot, ready, wear, standsUntil);
    }

    /** A unit that takes up a path of the roster. One whose level-2 state is not given is staggered. */
    UnitPath onPath(Recruit recruit, Berth assumed, Task first) {
        Berth berth = berth(recruit, assumed);
        DepotBookings depot = network.workshop(first.duty().rotation().fromDepot());
        UnitPath track = new UnitPath(network, recruit, berth, home(recruit, berth, depot), 0);
        double part = recruit.missing() ? 0 : (0.5 + staggered++ * GOLDEN_SECTION) % 1;
        setLevel2(track, network.kmPerDay(first), part, 0);
        return track;
    }

    /** A unit without work so far. One whose level-2 state is not given is fresh. */
    UnitPath spare(Recruit recruit, Berth assumed, int firstDay) {
        Berth berth = berth(recruit, assumed);
        int since = recruit.missing() ? firstDay : 0;
        UnitPath track = new UnitPath(network, recruit, berth, home(recruit, berth, null), since);
        Limits limits = track.limits;
        setLevel2(track, limits.level2Km() / limits.level2Days(), 0, since);
        return track;
    }

    /** Where a unit without work stands unless its place is given: in its depot, or where its type is most wanted. */
    Berth spareBerth(Recruit recruit) {
        DepotBookings own = network.workshop(recruit.unit().depot());
        if (own != null) {
            return Berth.in(own);
        }
        for (Task task : network.tasks) {
            if (task.type().equals(recruit.type()) && (task.endDepot() != null || !network.maintained())) {
                return task.endDepot() != null ? Berth.in(task.endDepot()) : Berth.at(task.to());
            }
        }
        List<DepotBookings> able = network.workshops(recruit.type());
        return able.isEmpty() ? Berth.at(network.tasks.get(0).from()) : Berth.in(able.get(0));
    }

    private @Nullable DepotBookings home(Recruit recruit, Berth berth, @Nullable DepotBookings ofPath) {
        DepotBookings own = network.workshop(recruit.unit().depot());
        if (own != null || ofPath != null || berth.depot() != null) {
            return own != null ? own : ofPath != null ? ofPath : berth.depot();
        }
        List<DepotBookings> near = network.workshopsAt(berth.place(), recruit.type());
        return near.isEmpty() ? spareBerth(recruit).depot() : near.get(0);
    }

    /** @param part how far through its level-2 interval the unit is taken to be, if nothing says */
    private void setLevel2(UnitPath track, double kmPerDay, double part, int firstDay) {
        Unit unit = track.recruit.unit();
        Limits limits = track.limits;
        Wear wear = track.wear;
        double intervalDays = Math.min(limits.level2Days(), limits.level2Km() / kmPerDay);
        double age = part * intervalDays;
        if (unit.lastLevel2() != null) {
            age = Math.min(intervalDays, -1 - day(unit.lastLevel2()));
        } else if (unit.kmSinceLevel2() != null && kmPerDay > 0) {
            age = Math.min(intervalDays, unit.kmSinceLevel2() / kmPerDay);
        }
        int freshest = firstDay - 1;
        if (wear.hasRun()) {
            freshest = Math.min(freshest, wear.began() == Wear.UNKNOWN ? -2 : Math.floorDiv(wear.began(), DAY) - 1);
        }
        double km = Math.max(wear.km(), Math.floor(age * kmPerDay / KM_ROUNDED_TO) * KM_ROUNDED_TO);
        track.kmSinceLevel2 = Objects.requireNonNullElse(unit.kmSinceLevel2(), km);
        track.level2Day =
                unit.lastLevel2() != null ? day(unit.lastLevel2()) : Math.min(freshest, firstDay - 1 - (int) age);
        track.kmSlack = unit.kmSinceLevel2() == null ? km - wear.km() : 0;
        track.daysSlack = unit.lastLevel2() == null ? freshest - track.level2Day : 0;
        track.startKmSinceLevel2 = track.kmSinceLevel2;
        track.startLevel2Day = track.level2Day;
    }

    /** The unit's row of the {@code units} table, with nothing left open. */
    Unit completed(UnitPath track) {
        Unit unit = track.recruit.unit();
        Berth berth = track.berth;
        Integer ready = berth.ready() > 0 ? Integer.valueOf(berth.ready()) : unit.readySeconds();
        if (!network.maintained()) {
            return new Unit(unit.name(), unit.type(), null, null, null, berth.place(), null, null, ready, null);
        }
        Wear wear = berth.wear();
        Double hours = unit.hoursSinceLevel1();
        if (hours == null && wear.began() != Wear.UNKNOWN) {
            hours = hours(-wear.began());
        }
        Double utilisation = unit.utilisationSinceLevel1();
        if (utilisation == null && wear.utilisationSeconds() != Wear.UNKNOWN) {
            utilisation = hours(wear.utilisationSeconds());
        }
        return new Unit(
                unit.name(),
                unit.type(),
                track.home == null ? null : track.home.name(),
                track.startKmSinceLevel2,
                from.plusDays(track.startLevel2Day),
                berth.place(),
                wear.km(),
                hours,
                ready,
                utilisation);
    }

    /** With enough decimals to give the seconds back. */
    private static double hours(int seconds) {
        return Math.rint(seconds * 1e4 / HOUR) / 1e4;
    }
}
