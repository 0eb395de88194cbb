package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.assess.Connection;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Station;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.Unit;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** The rules of stays at stations that take several units to judge: room overnight, and time to couple or split. */
final class StationStays {

    /** A leg on one day of the calendar. */
    record DatedLeg(Leg leg, int day) {

        int departure() {
            return day * DAY + leg.departure();
        }

        int arrival() {
            return day * DAY + leg.arrival();
        }

        /** Null for an empty run. */
        @Nullable
        TrainRun run() {
            return leg.train() == null ? null : new TrainRun(leg.train(), day);
        }
    }

    private record Passage(
            @Nullable TrainRun before, @Nullable TrainRun after) {}

    /** A turn that is too short for coupling or splitting. */
    private record QuickTurn(String unit, String subject, Object name, DatedLeg in, DatedLeg out, int neededSeconds) {

        Passage passage() {
            return new Passage(in.run(), out.run());
        }
    }

    private final FleetCalendar calendar;
    private final DateCover cover;
    private final Map<String, Map<Integer, Integer>> standing = new LinkedHashMap<>();
    private final List<QuickTurn> quickTurns = new ArrayList<>();
    private final Map<TrainRun, Integer> unitsOn = new HashMap<>();

    StationStays(FleetCalendar calendar, DateCover cover) {
        this.calendar = calendar;
        this.cover = cover;
    }

    /** A unit stands at a station between two moments, counted from 00:00 of the first date. */
    void stand(String station, int arrival, int departure) {
        int first = Times.daysUp(arrival - Connection.NIGHT_COUNT);
        int end = Math.min(calendar.days(), first + Connection.nightsBetween(arrival, departure));
        for (int day = first; day < end; day++) {
            if (room(station, day).isPresent()) {
                standing.computeIfAbsent(station, unused -> new LinkedHashMap<>())
                        .merge(day, 1, Integer::sum);
            }
        }
    }

    private Optional<Integer> room(String station, int day) {
        return calendar.roster(day).scenario().station(station).map(Station::overnightUnits);
    }

    /** A unit works a leg. */
    void work(DatedLeg leg) {
        TrainRun run = leg.run();
        if (run != null && (run.day() < 0 || units(run) > 1)) {
            unitsOn.merge(run, 1, Integer::sum);
        }
    }

    /** A unit goes from one leg straight to the next, which has this name, having had at least the turnaround. */
    void turn(Unit unit, DatedLeg in, DatedLeg out, String subject, Object name) {
        int needed = calendar.roster(out.day()).scenario().turnTimes().seconds(in.leg(), out.leg(), unit.type(), true);
        if (out.departure() - in.arrival() < needed) {
            quickTurns.add(new QuickTurn(unit.name(), subject, name, in, out, needed));
        }
    }

    /** Before the first date, a train had the units that name it as their last. */
    private int units(@Nullable TrainRun run) {
        if (run == null) {
            return 1;
        }
        return Math.max(cover.units(run.train(), run.day()), run.day() < 0 ? unitsOn.getOrDefault(run, 0) : 0);
    }

    void check(BreachLog breachLog) {
        standing.forEach((station, nights) -> nights.forEach((day, count) -> {
            int room = room(station, day).orElseThrow();
            if (count > room) {
                Text message = Text.of(
                        "{0} has {1} units standing at 03:00 and room for {2}.",
                        "{0} 03:00 有 {1} 组停留，存车能力为 {2} 组。", station, count, room);
                breachLog.add(Breach.Kind.OVERNIGHT, day, null, station, message);
            }
        }));
        Map<Passage, Integer> together = new HashMap<>();
        quickTurns.forEach(turn -> together.merge(turn.passage(), 1, Integer::sum));
        for (QuickTurn turn : quickTurns) {
            if (changesFormation(turn.passage(), together.getOrDefault(turn.passage(), 0))) {
                Text message = Text.of(
                        "has {0} min before {1} and needs {2} to couple or split.",
                        "担当 {1} 前只有 {0} 分钟，重联或解编需要 {2} 分钟。",
                        Times.minutes(turn.out().departure() - turn.in().arrival()),
                        turn.name(),
                        Times.minutes(turn.neededSeconds()));
                breachLog.add(Breach.Kind.TIME, turn.out().day(), turn.unit(), turn.subject(), message);
            }
        }
    }

    /**
     * No time is needed where all units of the one train are all units of the other. Where some of them are lacking,
     * their segments are reported as left over.
     */
    private boolean changesFormation(Passage passage, int together) {
        int before = units(passage.before());
        return before != units(passage.after())
                || (before > 1
                        && (unitsOn.getOrDefault(passage.before(), 0) != together
                                || unitsOn.getOrDefault(passage.after(), 0) != together));
    }
}
