package org.jiaolu.web.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.text.Times;

/**
 * The part of a week's connection matrix that belongs to one weekday: its arrivals, against the departures of that day
 * and the next and any later one that the plan connects them to. A cell for a train that has left holds the wait until
 * next week.
 */
final class WeekdayMatrix {
    private final Plan plan;
    private final int weekSeconds;
    private final int day;

    WeekdayMatrix(Assessment assessment, int day) {
        plan = assessment.plan();
        weekSeconds = assessment.scenario().period().seconds();
        this.day = day;
    }

    List<LegAt> arrivals(String station) {
        return LegAt.allOf(plan).stream()
                .filter(at -> at.ref().in(plan).to().equals(station) && arrival(at) < Times.DAY)
                .sorted(Comparator.comparingInt(this::arrival))
                .toList();
    }

    List<LegAt> departures(String station, List<LegAt> arrivals) {
        List<LegAt> made = arrivals.stream().map(at -> at.after(plan)).toList();
        return LegAt.allOf(plan).stream()
                .filter(at -> at.ref().in(plan).from().equals(station))
                .filter(at -> departure(at) < 2 * Times.DAY || made.contains(at))
                .sorted(Comparator.comparingInt(this::departure))
                .toList();
    }

    /** The waits from an arrival to each departure; for the one that the plan makes, with any whole weeks. */
    List<Integer> seconds(LegAt at, List<LegAt> departures, int made) {
        int arrival = arrival(at);
        List<Integer> seconds = new ArrayList<>(IntStream.range(0, departures.size())
                .mapToObj(column -> Math.floorMod(departure(departures.get(column)) - arrival, weekSeconds))
                .toList());
        if (made >= 0) {
            Rotation rotation = plan.rotation(at.rotation());
            Leg next =
                    at.leg() + 1 < rotation.legs().size() ? rotation.legs().get(at.leg() + 1) : plan.legAfter(rotation);
            seconds.set(made, next.start() - at.ref().in(plan).end());
        }
        return seconds;
    }

    private int arrival(LegAt at) {
        return sinceMidnight(at, at.ref().in(plan).end());
    }

    private int departure(LegAt at) {
        return sinceMidnight(at, at.ref().in(plan).start());
    }

    private int sinceMidnight(LegAt at, int time) {
        return Math.floorMod((plan.rotation(at.rotation()).firstDay() - day) * Times.DAY + time, weekSeconds);
    }
}
