package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.model.Turn;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.UnitType;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A change of one cell or row of the input, in the words of the tables.
 *
 * @param setting what is changed; a later change of the same setting takes this one's place
 * @param value what it becomes; empty for a row that is added or dropped
 */
record InputChange(Text setting, String value, UnaryOperator<Scenario> edit) {
    Text text() {
        return value.isEmpty() ? setting : Text.of("{0} = {1}", "{0} = {1}", setting, value);
    }

    Scenario appliedTo(Scenario scenario) {
        return edit.apply(scenario);
    }

    static InputChange rule(Rule rule, String value) {
        return new InputChange(rule.label(), value, scenario -> scenario.with(Rules.DEFAULTS.with(rule, value)));
    }

    /** In the type's row where the type has a value of its own, and otherwise in the rules table. */
    static InputChange limit(Scenario scenario, @Nullable String type, Rule rule, double number) {
        String value = Numbers.exact(number);
        boolean own = scenario.types().stream()
                .anyMatch(row -> row.name().equals(type) && row.rules().given().containsKey(rule));
        if (type == null || !own) {
            return new InputChange(
                    rule.label(),
                    value,
                    old -> old.toBuilder().rules(old.rules().with(rule, value)).build());
        }
        return new InputChange(
                Text.of("{0} of {1}", "{1} 的{0}", rule.label(), type),
                value,
                ofType(type, row -> row.withRules(row.rules().with(rule, value))));
    }

    static InputChange fleet(String type, int units) {
        return new InputChange(
                Text.of("fleet of {0}", "{0} 的配属组数", type),
                Integer.toString(units),
                ofType(type, row -> row.withFleet(units)));
    }

    /** Shortens the turn after a leg in the row that set its time. Where the rule did, the station gets a time of its own. */
    static InputChange turn(Scenario scenario, Leg arriving, Turn turn, int seconds) {
        return switch (turn.source()) {
            case TRAIN -> turnaround(scenario, Objects.requireNonNull(arriving.train()), seconds);
            case TURN_TIMES -> turnaround(Objects.requireNonNull(turn.row()), seconds);
            case STATION, RULE -> turnaround(arriving.to(), seconds);
            case COUPLING, THROUGH_LINK -> throw new IllegalArgumentException("No row sets the turn " + turn);
        };
    }

    static InputChange turnaround(String station, int seconds) {
        return new InputChange(
                Text.of("{0} at {1}", "{1}的{0}", Rule.MIN_TURNAROUND.label(), station),
                minutes(seconds),
                ofStation(
                        station,
                        row -> new Station(station, row.kmPost(), seconds, row.overnightUnits(), row.aliases())));
    }

    private static InputChange turnaround(Scenario scenario, Train train, int seconds) {
        TrainEnds ends = new TrainEnds(train.ends().fromSide(), train.ends().toSide(), seconds);
        return new InputChange(
                Text.of(
                        "{0} of {1}",
                        "{1} 的{0}",
                        Rule.MIN_TURNAROUND.label(),
                        scenario.timetable().label(train)),
                minutes(seconds),
                old -> old.withTrains(each -> isRow(each, train) ? each.withEnds(ends) : each));
    }

    static InputChange turnaround(TurnTime row, int seconds) {
        List<Text> columns = new ArrayList<>();
        Stream.of(row.station(), row.type()).filter(Objects::nonNull).forEach(cell -> columns.add(Text.verbatim(cell)));
        if (row.movement() != null) {
            columns.add(row.movement().label());
        }
        UnaryOperator<TurnTime> shortened = each -> new TurnTime(each.station(), each.type(), each.movement(), seconds);
        return new InputChange(
                Text.of(
                        "minutes in the turn_times row for {0}",
                        "接续时间表中“{0}”一行的分钟数", columns.isEmpty() ? List.of(Text.of("every turn", "所有接续")) : columns),
                minutes(seconds),
                old -> old.toBuilder()
                        .turnTimes(old.listedTurnTimes().stream()
                                .map(each -> shortened.apply(each).equals(shortened.apply(row))
                                        ? shortened.apply(each)
                                        : each)
                                .toList())
                        .build());
    }

    private static String minutes(int seconds) {
        return Numbers.exact(Math.floor(Times.minutes(seconds * 100L)) / 100);
    }

    static InputChange overnight(String station, int units) {
        return new InputChange(
                Text.of("overnight_units at {0}", "{0}的过夜存放组数", station),
                Integer.toString(units),
                ofStation(
                        station,
                        row -> new Station(station, row.kmPost(), row.minTurnaroundSeconds(), units, row.aliases())));
    }

    static InputChange inspections(String depot, int perNight) {
        return new InputChange(
                Text.of("level1_per_night at {0}", "{0}的每晚一级修能力", depot),
                Integer.toString(perNight),
                ofDepot(
                        depot,
                        row -> new Depot(depot, row.accessSeconds(), row.types(), perNight, row.level2PerNight())));
    }

    static InputChange access(String depot, String station) {
        return new InputChange(
                Text.of("{0} also serves {1}, with no access time", "{0}增加衔接{1}（不计出入所时间）", depot, station),
                "",
                ofDepot(depot, row -> {
                    Map<String, Integer> served = new LinkedHashMap<>(row.accessSeconds());
                    served.putIfAbsent(station, 0);
                    return new Depot(depot, served, row.types(), row.level1PerNight(), row.level2PerNight());
                }));
    }

    static InputChange maintain(String depot, String type) {
        return new InputChange(
                Text.of("{0} also maintains {1}", "{0}增加检修 {1}", depot, type), "", ofDepot(depot, row -> {
                    List<String> types = new ArrayList<>(row.types());
                    types.add(type);
                    return new Depot(depot, row.accessSeconds(), types, row.level1PerNight(), row.level2PerNight());
                }));
    }

    static InputChange drop(Link link) {
        return new InputChange(
                Text.of(
                        "the link {0} → {1} is dropped",
                        "取消 {0} → {1} 的接续要求", link.train().number(), link.next().number()),
                "",
                scenario -> scenario.toBuilder()
                        .links(scenario.allLinks().stream()
                                .filter(other -> other.kind() != link.kind()
                                        || !isRow(other.train(), link.train())
                                        || !isRow(other.next(), link.next()))
                                .toList())
                        .build());
    }

    /** Whether two trains are one row of the timetable, whose own turnaround another change may have set. */
    private static boolean isRow(Train one, Train other) {
        return one.number().equals(other.number()) && one.withEnds(other.ends()).equals(other);
    }

    private static UnaryOperator<Scenario> ofType(String name, UnaryOperator<UnitType> edit) {
        return scenario -> scenario.toBuilder()
                .types(scenario.types().stream()
                        .map(row -> row.name().equals(name) ? edit.apply(row) : row)
                        .toList())
                .build();
    }

    private static UnaryOperator<Scenario> ofDepot(String name, UnaryOperator<Depot> edit) {
        return scenario -> scenario.toBuilder()
                .depots(scenario.depots().stream()
                        .map(row -> row.name().equals(name) ? edit.apply(row) : row)
                        .toList())
                .build();
    }

    private static UnaryOperator<Scenario> ofStation(String name, UnaryOperator<Station> edit) {
        return scenario -> {
            List<Station> rows = new ArrayList<>(scenario.stations());
            if (scenario.station(name).isEmpty()) {
                rows.add(new Station(name, null, null, null, List.of()));
            }
            rows.replaceAll(row -> row.name().equals(name) ? edit.apply(row) : row);
            return scenario.toBuilder().stations(rows).build();
        };
    }
}
