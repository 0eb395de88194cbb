package org.jiaolu.line;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;

/**
 * States a line's timetable as the input of a roster. A roster knows nothing of headways or turnback tracks, so it is
 * held to what was checked: connections become required links, runs to and from depots become trains, and no further
 * empty run is allowed unless the rules say so.
 */
public final class Rostering {
    private static final Rules FOR_A_LINE =
            Rules.DEFAULTS.with(Rule.HOME_DEPOT, "no").with(Rule.EMPTY_RUNS, "no");

    private Rostering() {}

    /** {@code fleet} gives the depots, types, units and rules. */
    public static Scenario scenario(Line line, LineTimetable timetable, Scenario fleet) {
        Map<String, Train> trains = new LinkedHashMap<>();
        Map<String, Integer> turnarounds = new LinkedHashMap<>();
        line.terminals().forEach(terminal -> turnarounds.merge(terminal.station(), terminal.turnSeconds(), Math::min));
        for (LineTrain train : timetable.movements()) {
            Double km = line.network().km(train.stations());
            trains.put(
                    train.number(),
                    new Train(
                            train.number(),
                            train.from(),
                            train.to(),
                            train.departure(),
                            train.arrival(),
                            km,
                            List.of(),
                            1));
            turnarounds.putIfAbsent(train.from(), line.rules().whole(LineRule.TURNBACK_SECONDS));
            turnarounds.putIfAbsent(train.to(), line.rules().whole(LineRule.TURNBACK_SECONDS));
        }
        List<Link> links = new ArrayList<>();
        for (LineTrain train : timetable.trains()) {
            String next = train.next();
            if (next != null) {
                links.add(link(trains, train.number(), next));
            }
        }
        for (DepotRun run : timetable.depotRuns()) {
            String number = run.run().number();
            Link link = run.exit() ? link(trains, number, run.train()) : link(trains, run.train(), number);
            links.add(link);
            // A unit that carries straight on needs less time than one that reverses.
            turnarounds.merge(
                    link.train().to(), link.next().departure() - link.train().arrival(), Math::min);
        }
        List<Station> stations = new ArrayList<>();
        turnarounds.forEach((name, seconds) -> stations.add(new Station(name, null, seconds, null, List.of())));
        return fleet.toBuilder()
                .trains(List.copyOf(trains.values()))
                .stations(stations)
                .links(links)
                .rules(FOR_A_LINE.with(fleet.rules()))
                .build();
    }

    private static Link link(Map<String, Train> trains, String train, String next) {
        return new Link(
                Objects.requireNonNull(trains.get(train)),
                Objects.requireNonNull(trains.get(next)),
                Link.Kind.REQUIRED);
    }
}
