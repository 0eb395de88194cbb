package org.jiaolu.web.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Succession;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.report.RotationGroups;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.TrainFormation;
import org.jiaolu.report.Turns;
import org.jspecify.annotations.Nullable;

/**
 * One rotation with its legs.
 *
 * @param pattern the name that it shares with the rotations that do the same work on other weekdays
 * @param firstDay the day of the period on which it begins, from 0 for Monday
 * @param homeDepot the depot under which it is listed and printed
 */
record RotationView(
        String id,
        String next,
        int days,
        @Nullable String type,
        @Nullable String fromDepot,
        @Nullable String toDepot,
        LoadView load,
        List<LegView> legs,
        String pattern,
        int firstDay,
        @Nullable String homeDepot) {

    /**
     * @param train null for an empty run
     * @param km null where unknown
     * @param staySeconds until the unit's next leg
     * @param nextTrain the unit's next train; null for an empty run
     * @param turn after it; only where turn times differ by more than the station, and not for a stay in a depot
     * @param formation only where the input asks for more than one unit, or two of a kind
     */
    record LegView(
            @Nullable String train,
            int day,
            String from,
            String to,
            int departure,
            int arrival,
            @Nullable Double km,
            int units,
            int staySeconds,
            int nights,
            @Nullable String nextTrain,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            TurnView turn,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            FormationView formation) {}

    static List<RotationView> allOf(Assessment plan, RotationPatterns patterns) {
        Scenario scenario = plan.scenario();
        Map<String, Deque<Train>> nextTrains = new HashMap<>();
        for (Succession succession : Succession.of(plan.plan())) {
            nextTrains
                    .computeIfAbsent(succession.rotation(), unused -> new ArrayDeque<>())
                    .add(succession.next());
        }
        Workings turns = Turns.vary(scenario) ? Workings.of(plan) : null;
        Map<TrainRun, FormationView> formations = TrainFormation.matter(scenario)
                ? FormationView.byRun(scenario, turns == null ? Workings.of(plan) : turns)
                : Map.of();
        Iterator<Connection> stays = plan.connections().iterator();
        List<RotationView> views = new ArrayList<>();
        for (RotationFigures figures : plan.rotations()) {
            Rotation rotation = figures.rotation();
            Deque<Train> following = nextTrains.getOrDefault(rotation.id(), new ArrayDeque<>());
            List<LegView> legs = new ArrayList<>();
            for (Leg leg : rotation.legs()) {
                Connection stay = stays.next();
                TrainRun run = formations.isEmpty() ? null : rotation.run(scenario.period(), leg);
                legs.add(leg(
                        scenario,
                        stay,
                        leg.isEmptyRun() ? null : following.poll(),
                        turns == null || stay.inspection()
                                ? null
                                : TurnView.of(turns.turn(stay), !Turns.isTurn(scenario, stay)),
                        run == null ? null : formations.get(run)));
            }
            views.add(new RotationView(
                    rotation.id(),
                    rotation.next(),
                    rotation.days(),
                    rotation.type(),
                    rotation.fromDepot(),
                    rotation.toDepot(),
                    LoadView.of(figures, scenario.plansMaintenance()),
                    legs,
                    patterns.containing(rotation).name(),
                    rotation.firstDay(),
                    RotationGroups.homeDepot(rotation)));
        }
        return views;
    }

    private static LegView leg(
            Scenario scenario,
            Connection stay,
            @Nullable Train next,
            @Nullable TurnView turn,
            @Nullable FormationView formation) {
        Leg leg = stay.before();
        Train train = leg.train();
        return new LegView(
                train == null ? null : scenario.timetable().label(train),
                leg.day(),
                leg.from(),
                leg.to(),
                leg.departure(),
                leg.arrival(),
                train == null ? Double.valueOf(scenario.km(leg)) : scenario.km(train),
                formation == null ? leg.units() : formation.units(),
                stay.seconds(),
                stay.nights(),
                next == null ? null : scenario.timetable().label(next),
                turn,
                formation);
    }
}
