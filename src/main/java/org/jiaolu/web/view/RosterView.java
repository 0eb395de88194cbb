package org.jiaolu.web.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Succession;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A whole plan as the judge sees it.
 *
 * @param start the figures of the starting plan, under the rules that it was made for
 * @param changes the trains that are followed by another train than in the starting plan
 */
public record RosterView(
        FiguresView figures,
        FiguresView start,
        List<RotationView> rotations,
        List<ViolationView> violations,
        String verdict,
        List<UncheckedView> unchecked,
        List<Text> caveats,
        List<ChangeView> changes) {

    record RotationView(
            String id,
            String next,
            int days,
            @Nullable String type,
            @Nullable String fromDepot,
            @Nullable String toDepot,
            LoadView load,
            List<LegView> legs) {}

    /**
     * @param train null for an empty run
     * @param km null where unknown
     * @param staySeconds until the unit's next leg
     * @param nextTrain the unit's next train; null for an empty run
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
            @Nullable String nextTrain) {}

    record ChangeView(String train, String station, List<String> was, List<String> now) {}

    public static RosterView of(Assessment now, Assessment start, List<Text> inputNotes) {
        Timetable timetable = now.scenario().timetable();
        return new RosterView(
                FiguresView.of(now),
                FiguresView.of(start),
                rotations(now),
                ViolationView.of(now.violations(), timetable),
                now.compliance().key(),
                UncheckedView.of(now.unchecked()),
                Stream.concat(inputNotes.stream(), RosterSummary.reservations(now).stream())
                        .toList(),
                changes(PlanChanges.between(start.plan(), now.plan()), timetable));
    }

    private static List<RotationView> rotations(Assessment plan) {
        Scenario scenario = plan.scenario();
        Map<String, Deque<Train>> nextTrains = new HashMap<>();
        for (Succession succession : Succession.of(plan.plan())) {
            nextTrains
                    .computeIfAbsent(succession.rotation(), unused -> new ArrayDeque<>())
                    .add(succession.next());
        }
        Iterator<Connection> stays = plan.connections().iterator();
        List<RotationView> views = new ArrayList<>();
        for (RotationFigures figures : plan.rotations()) {
            Rotation rotation = figures.rotation();
            Deque<Train> following = nextTrains.getOrDefault(rotation.id(), new ArrayDeque<>());
            List<LegView> legs = new ArrayList<>();
            for (Leg leg : rotation.legs()) {
                legs.add(leg(scenario, stays.next(), leg.isEmptyRun() ? null : following.poll()));
            }
            views.add(new RotationView(
                    rotation.id(),
                    rotation.next(),
                    rotation.days(),
                    rotation.type(),
                    rotation.fromDepot(),
                    rotation.toDepot(),
                    LoadView.of(figures, scenario.plansMaintenance()),
                    legs));
        }
        return views;
    }

    private static LegView leg(Scenario scenario, Connection stay, @Nullable Train next) {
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
                leg.units(),
                stay.seconds(),
                stay.nights(),
                next == null ? null : scenario.timetable().label(next));
    }

    private static List<ChangeView> changes(PlanChanges changes, Timetable timetable) {
        Map<Train, List<String>> was = followers(changes.dropped(), timetable);
        Map<Train, List<String>> now = followers(changes.made(), timetable);
        return timetable.trains().stream()
                .filter(train -> was.containsKey(train) || now.containsKey(train))
                .map(train -> new ChangeView(
                        timetable.label(train),
                        train.to(),
                        was.getOrDefault(train, List.of()),
                        now.getOrDefault(train, List.of())))
                .toList();
    }

    private static Map<Train, List<String>> followers(List<Succession> successions, Timetable timetable) {
        return successions.stream()
                .collect(Collectors.groupingBy(
                        Succession::train,
                        Collectors.mapping(succession -> timetable.label(succession.next()), Collectors.toList())));
    }
}
