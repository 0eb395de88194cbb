package org.jiaolu.web.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Succession;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.StationOrder;
import org.jiaolu.text.Text;

/**
 * A whole plan as the judge sees it.
 *
 * @param start the figures of the starting plan, under the rules that it was made for
 * @param changes the trains that are followed by another train than in the starting plan
 * @param periodDays 1, or 7 for a week
 * @param stations in the order of every diagram, from top to bottom
 * @param packs the depots, or else the types, that there is a print pack for
 */
public record RosterView(
        FiguresView figures,
        FiguresView start,
        List<RotationView> rotations,
        List<ViolationView> violations,
        String verdict,
        List<UncheckedView> unchecked,
        List<Text> caveats,
        List<ChangeView> changes,
        int periodDays,
        List<String> stations,
        List<String> packs) {

    /** @param days those of the period on which the train is followed by another than before */
    record ChangeView(String train, String station, List<String> was, List<String> now, List<Integer> days) {}

    public static RosterView of(
            Assessment now, Assessment start, List<Text> inputNotes, RotationPatterns patterns, StationOrder stations) {
        Timetable timetable = now.scenario().timetable();
        return new RosterView(
                FiguresView.of(now),
                FiguresView.of(start),
                RotationView.allOf(now, patterns),
                ViolationView.of(now.violations(), timetable),
                now.compliance().key(),
                UncheckedView.of(now.unchecked()),
                Stream.concat(inputNotes.stream(), RosterSummary.reservations(now).stream())
                        .toList(),
                changes(
                        PlanChanges.between(
                                start.plan(), now.plan(), now.scenario().period()),
                        now.scenario()),
                now.scenario().period().days(),
                stations.all(),
                List.copyOf(patterns.groups().keySet()));
    }

    private static List<ChangeView> changes(PlanChanges changes, Scenario scenario) {
        Timetable timetable = scenario.timetable();
        Map<Train, SortedSet<Integer>> days = Stream.concat(changes.dropped().stream(), changes.made().stream())
                .collect(Collectors.groupingBy(
                        Succession::train,
                        Collectors.mapping(
                                succession -> scenario.period().wrap(succession.day()),
                                Collectors.toCollection(TreeSet::new))));
        Map<Train, List<String>> was = new HashMap<>(followers(changes.dropped(), timetable));
        changes.alteredTrains()
                .forEach(pair -> Optional.ofNullable(was.get(pair.earlier()))
                        .ifPresent(followers -> was.put(pair.later(), followers)));
        Map<Train, List<String>> now = followers(changes.made(), timetable);
        return timetable.trains().stream()
                .filter(train -> was.containsKey(train) || now.containsKey(train))
                .map(train -> new ChangeView(
                        timetable.label(train),
                        train.to(),
                        was.getOrDefault(train, List.of()),
                        now.getOrDefault(train, List.of()),
                        List.copyOf(days.getOrDefault(train, new TreeSet<>()))))
                .toList();
    }

    private static Map<Train, List<String>> followers(List<Succession> successions, Timetable timetable) {
        return successions.stream()
                .collect(Collectors.groupingBy(
                        Succession::train,
                        Collectors.mapping(succession -> timetable.label(succession.next()), Collectors.toList())));
    }
}
