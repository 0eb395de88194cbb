package org.jiaolu.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.format.Tables;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Text;

/**
 * Lends an earlier roster's tables to a changed timetable that comes alone, which would otherwise be planned without
 * maintenance. An input that has depots of its own is taken to be complete, and is lent nothing.
 */
final class CarriedTables {
    private final Scenario earlier;
    private final List<Text> lent = new ArrayList<>();

    CarriedTables(Scenario earlier) {
        this.earlier = earlier;
    }

    Reading read(List<Path> inputs, ReadOptions options) {
        ReadOptions sufficient = options;
        Reading alone;
        try {
            alone = ScenarioReader.read(inputs, options);
        } catch (BadInputException refusal) {
            if (earlier.rules().lineEnds().isEmpty()) {
                throw refusal;
            }
            Rules lineEnds = Rules.DEFAULTS.with(Rule.LINE_ENDS, earlier.rules().value(Rule.LINE_ENDS));
            sufficient = options.withOverrides(lineEnds.with(options.overrides()));
            alone = ScenarioReader.read(inputs, sufficient);
        }
        if (alone.scenario().plansMaintenance()) {
            return alone;
        }
        Scenario lacking = lacking(alone.scenario());
        Reading whole = lent.isEmpty() ? alone : ScenarioReader.addTo(lacking, inputs, sufficient);
        Map<Train, Train> same = TrainPair.match(
                earlier.allTrains().trains(), whole.scenario().allTrains().trains());
        return new Reading(
                withCancellations(withLinks(whole.scenario(), same), same),
                whole.warnings(),
                whole.skipped(),
                whole.account());
    }

    /** Says which tables the last reading borrowed, if any. */
    Optional<Text> note(Path roster) {
        return lent.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of(
                        "Taken from {0}, since the input lacks them: {1}.",
                        "输入中缺少的内容沿用 {0}：{1}。", String.valueOf(roster.getFileName()), lent));
    }

    private Scenario lacking(Scenario given) {
        Rules rules = earlier.rules().without(given.rules().given().keySet());
        if (!rules.given().isEmpty()) {
            lent.add(Text.of("rules", "规则"));
        }
        return Scenario.builder(List.of())
                .rules(rules)
                .stations(lend(given.stations(), earlier.stations(), Text.of("stations", "车站")))
                .depots(lend(given.depots(), earlier.depots(), Text.of("depots", "动车所")))
                .types(lend(given.types(), earlier.types(), Text.of("types", "车型")))
                .emptyRuns(lend(given.listedEmptyRuns(), earlier.listedEmptyRuns(), Text.of("empty_runs", "回送")))
                .units(lend(given.units(), earlier.units(), Text.of("units", "动车组")))
                .absences(
                        given.units().isEmpty()
                                ? lend(given.absences(), earlier.absences(), Text.of("unavailable", "停用"))
                                : List.of())
                .turnTimes(lend(given.listedTurnTimes(), earlier.listedTurnTimes(), Tables.TURN_TIMES.name()))
                .calendarTables(lacking(given.calendarTables(), given.units().isEmpty()))
                .build();
    }

    /** What speaks of the earlier units goes with them alone. Cancellations come later, with their trains. */
    private CalendarTables lacking(CalendarTables own, boolean sameUnits) {
        CalendarTables old = earlier.calendarTables();
        return new CalendarTables(
                List.of(),
                lend(own.packages(), old.packages(), Tables.PACKAGES.name()),
                sameUnits && own.packages().isEmpty()
                        ? lend(own.unitPackages(), old.unitPackages(), Tables.UNIT_PACKAGES.name())
                        : List.of(),
                lend(own.depotRoom(), old.depotRoom(), Tables.DEPOT_ROOM.name()),
                sameUnits ? lend(own.readings(), old.readings(), Tables.READINGS.name()) : List.of());
    }

    /** A cancellation follows its train to a new time, and lapses with it. */
    private Scenario withCancellations(Scenario now, Map<Train, Train> same) {
        List<Cancellation> carried = new ArrayList<>();
        for (Cancellation row : earlier.calendarTables().cancellations()) {
            List<Train> named = earlier.allTrains().find(row.train());
            List<Train> namedNow = now.allTrains().find(row.train());
            if (named.size() > 1
                    && named.size() == namedNow.size()
                    && named.stream()
                            .allMatch(train -> same.containsKey(train) && namedNow.contains(same.get(train)))) {
                // A row for each train would also cancel one that runs in another's place.
                carried.add(row);
                continue;
            }
            row.trainsIn(earlier.allTrains()).stream()
                    .filter(same::containsKey)
                    .forEach(train -> carried.add(new Cancellation(
                            now.allTrains().label(Objects.requireNonNull(same.get(train))), row.from(), row.to())));
        }
        List<Cancellation> borrowed = lend(now.calendarTables().cancellations(), carried, Tables.CANCELLATIONS.name());
        return borrowed.isEmpty()
                ? now
                : now.toBuilder()
                        .calendarTables(now.calendarTables().withCancellations(borrowed))
                        .build();
    }

    /** A link goes with its trains: it follows them to their new times, and lapses where one is cancelled. */
    private Scenario withLinks(Scenario now, Map<Train, Train> same) {
        List<Link> links = new ArrayList<>();
        for (Link link : earlier.allLinks()) {
            Train train = same.get(link.train());
            Train next = same.get(link.next());
            if (train != null
                    && next != null
                    && (link.kind() != Link.Kind.THROUGH || train.to().equals(next.from()))) {
                links.add(new Link(train, next, link.kind()));
            }
        }
        List<Link> borrowed = lend(now.allLinks(), links, Text.of("links", "指定接续"));
        return borrowed.isEmpty() ? now : now.toBuilder().links(borrowed).build();
    }

    private <T> List<T> lend(List<T> own, List<T> earlierRows, Text table) {
        if (!own.isEmpty() || earlierRows.isEmpty()) {
            return List.of();
        }
        lent.add(table);
        return earlierRows;
    }
}
