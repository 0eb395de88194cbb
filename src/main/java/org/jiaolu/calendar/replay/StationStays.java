package org.jiaolu.calendar.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Connection;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** The rules of stays at stations that take several units to judge: room overnight, and time to couple or split. */
final class StationStays {

    private record Passage(
            @Nullable Object before, @Nullable Object after, int arrival, int departure) {}

    /** A coupled train on one date. */
    private record CoupledRun(@Nullable Object train, int arrival) {}

    /** @param coupledRuns the trains before and after it; none unless both are coupled */
    private record QuickTurn(
            String unit, int day, Duty duty, Passage passage, int neededSeconds, List<CoupledRun> coupledRuns) {}

    private final Scenario scenario;
    private final Map<String, Map<Integer, Integer>> standing = new LinkedHashMap<>();
    private final List<QuickTurn> quickTurns = new ArrayList<>();
    private final Map<CoupledRun, Integer> unitsOn = new HashMap<>();

    StationStays(Scenario scenario) {
        this.scenario = scenario;
    }

    /** A unit stands at a station between two moments, counted from 00:00 of the first date. */
    void stand(String station, int arrival, int departure) {
        if (scenario.station(station).map(Station::overnightUnits).isEmpty()) {
            return;
        }
        int first = Times.daysUp(arrival - Connection.NIGHT_COUNT);
        for (int night = 0; night < Connection.nightsBetween(arrival, departure); night++) {
            standing.computeIfAbsent(station, unused -> new LinkedHashMap<>()).merge(first + night, 1, Integer::sum);
        }
    }

    /** A unit works a duty. */
    void work(Duty duty, int day) {
        for (Leg leg : duty.segment().legs()) {
            if (leg.units() > 1) {
                unitsOn.merge(new CoupledRun(leg.train(), day * Times.DAY + leg.arrival()), 1, Integer::sum);
            }
        }
    }

    /** A unit goes from one duty straight to the next, having had at least the turnaround. */
    void turn(String unit, Duty before, int arrival, Duty after, int day) {
        Leg in = before.segment().last();
        Leg out = after.segment().first();
        int departure = day * Times.DAY + out.departure();
        int needed = scenario.turnTimes().seconds(in, out, after.rotation().type(), true);
        if (in.units() + out.units() > 2 && departure - arrival < needed) {
            Passage passage = new Passage(in.train(), out.train(), arrival, departure);
            List<CoupledRun> both = in.units() > 1 && out.units() > 1
                    ? List.of(
                            new CoupledRun(in.train(), arrival),
                            new CoupledRun(out.train(), day * Times.DAY + out.arrival()))
                    : List.of();
            quickTurns.add(new QuickTurn(unit, day, after, passage, needed, both));
        }
    }

    /** The same after an empty run that is not in the roster, which a unit makes alone. */
    void turnFromEmpty(String unit, int arrival, Duty after, int day) {
        Leg out = after.segment().first();
        int departure = day * Times.DAY + out.departure();
        int needed = scenario.turnTimes().afterEmptyRun(out, after.rotation().type());
        if (out.units() > 1 && departure - arrival < needed) {
            quickTurns.add(new QuickTurn(
                    unit, day, after, new Passage(null, out.train(), arrival, departure), needed, List.of()));
        }
    }

    void check(int days, BreachLog breachLog) {
        standing.forEach((station, nights) -> {
            int room = scenario.station(station).map(Station::overnightUnits).orElseThrow();
            nights.forEach((day, count) -> {
                if (count > room && day < days) {
                    Text message = Text.of(
                            "{0} has {1} units standing at 03:00 and room for {2}.",
                            "{0} 03:00 有 {1} 组停留，存车能力为 {2} 组。", station, count, room);
                    breachLog.add(Breach.Kind.OVERNIGHT, day, null, station, message);
                }
            });
        });
        Map<Passage, Integer> together = new HashMap<>();
        quickTurns.forEach(turn -> together.merge(turn.passage(), 1, Integer::sum));
        for (QuickTurn turn : quickTurns) {
            // No time is needed where all units of the one train are all units of the other. Where that is a single
            // unit, its partner's segments are reported as left over.
            int units = together.getOrDefault(turn.passage(), 0);
            if (turn.coupledRuns().isEmpty()
                    || turn.coupledRuns().stream().anyMatch(run -> unitsOn.getOrDefault(run, 0) != units)) {
                Text message = Text.of(
                        "has {0} min before {1} and needs {2} to couple or split.",
                        "担当 {1} 前只有 {0} 分钟，重联或解编需要 {2} 分钟。",
                        Times.minutes(
                                turn.passage().departure() - turn.passage().arrival()),
                        turn.duty().name(),
                        Times.minutes(turn.neededSeconds()));
                breachLog.add(
                        Breach.Kind.TIME, turn.day(), turn.unit(), turn.duty().name(), message);
            }
        }
    }
}
