package org.jiaolu.read.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.model.UnitType;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;

/** Reads the tables of rolling stock: types and units. */
final class FleetRows {
    private static final int MOST_HOURS = 100_000;
    private static final int MOST_SEATS = 100_000;
    private static final int MOST_CARS = 100;

    private FleetRows() {}

    static List<UnitType> types(List<Row> rows, List<UnitType> before, KnownNames names) {
        RepeatedValues entries = new RepeatedValues();
        Map<String, UnitType> types = new LinkedHashMap<>();
        before.forEach(type -> types.put(type.name(), type));
        rows.forEach(row -> names.add(row.name(Tables.TYPE)));
        for (Row row : rows) {
            String name = names.spelling(row.name(Tables.TYPE));
            UnitType old = types.getOrDefault(name, new UnitType(name, null, Rules.DEFAULTS));
            Rules rules = old.rules();
            for (Map.Entry<Rule, Column> column : Tables.TYPE_RULES.entrySet()) {
                Rule rule = column.getKey();
                String value = entries.merge(
                        name,
                        row,
                        column.getValue(),
                        rules.given().get(rule),
                        RuleRows.value(rule, row, column.getValue()));
                rules = value == null ? rules : rules.with(rule, value);
            }
            Integer fleet = entries.merge(
                    name, row, Tables.FLEET, old.fleet(), row.integer(Tables.FLEET, 0, NetworkRows.MOST_UNITS));
            UnitBuild was = old.build();
            UnitBuild build = new UnitBuild(
                    entries.merge(name, row, Tables.SEATS, was.seats(), row.integer(Tables.SEATS, 0, MOST_SEATS)),
                    entries.merge(
                            name,
                            row,
                            Tables.SEATS_FIRST,
                            was.seatsFirst(),
                            row.integer(Tables.SEATS_FIRST, 0, MOST_SEATS)),
                    entries.merge(name, row, Tables.CARS, was.cars(), row.integer(Tables.CARS, 1, MOST_CARS)),
                    NetworkRows.union(
                            was.couplesWith(),
                            row.list(Tables.COUPLES_WITH).stream()
                                    .map(names::spelling)
                                    .toList()));
            types.put(name, new UnitType(name, fleet, rules, build));
        }
        return List.copyOf(types.values());
    }

    /** Call once every type is known. Seats or cars that only some types give would count as none for the others. */
    static void checkBuilds(List<Row> rows, Scenario scenario, KnownNames names) {
        boolean seats = scenario.formations().seatsCount()
                && scenario.allTrains().trains().stream()
                        .anyMatch(train -> train.needs().asksForSeats());
        boolean cars = scenario.allTrains().trains().stream()
                .anyMatch(train -> train.needs().maxCars() != null);
        for (Row row : rows) {
            row.list(Tables.COUPLES_WITH).forEach(other -> names.refer(other, row, Tables.COUPLES_WITH));
            UnitBuild build = scenario.formations().build(names.spelling(row.name(Tables.TYPE)));
            if (seats && build.seats() == null && build.seatsFirst() == null) {
                row.warn(
                        Tables.TYPE,
                        Text.of(
                                "This type gives no seats, so its units count as seating nobody.",
                                "该车型未填定员，其动车组按没有座位计。"),
                        Text.of("Fill in {0}.", "请填写“{0}”。", Tables.SEATS.name()));
            }
            if (cars && build.cars() == null) {
                row.warn(
                        Tables.TYPE,
                        Text.of(
                                "This type gives no cars, so no train's max_cars holds for it.",
                                "该车型未填辆数，车次的最多辆数对其不起作用。"),
                        Text.of("Fill in {0}.", "请填写“{0}”。", Tables.CARS.name()));
            }
        }
    }

    /** A row that no train uses, beside a type of nearly its name that has none, would leave that type without limits. */
    static void checkTypesUsed(List<Row> rows, Set<String> used, KnownNames names) {
        List<String> listed =
                rows.stream().map(row -> names.spelling(row.name(Tables.TYPE))).toList();
        List<String> unlisted =
                used.stream().filter(type -> !listed.contains(type)).toList();
        for (int index = 0; index < rows.size(); index++) {
            String name = listed.get(index);
            Row row = rows.get(index);
            if (!used.contains(name)) {
                Nearest.Slip.TYPE
                        .of(name, unlisted)
                        .ifPresent(near -> row.fault(
                                Tables.TYPE,
                                Text.of("No train has this type.", "没有车次使用此车型。"),
                                Nearest.didYouMean(
                                        near, Text.of("If not, give that type a row too.", "如不是，请为该车型也加一行。"))));
            }
        }
    }

    /** A row takes the place of an earlier input's row for the same unit. */
    static List<Unit> units(
            List<Row> rows,
            List<Unit> before,
            KnownNames types,
            KnownNames depots,
            KnownNames places,
            StationNames spellings,
            NamedTrains trains) {
        Map<String, Unit> units = new LinkedHashMap<>();
        before.forEach(unit -> units.put(unit.name(), unit));
        Set<List<Object>> seen = new HashSet<>();
        for (Row row : rows) {
            String name = row.name(Tables.UNIT);
            if (!name.isEmpty() && !seen.add(List.of(name, row.cell(Tables.UNIT).sheet()))) {
                row.fault(
                        Tables.UNIT,
                        Text.of("This unit is listed twice.", "该动车组列出了两次。"),
                        Text.of("Keep one row.", "请只保留一行。"));
            }
            String place = row.name(Tables.PLACE);
            units.put(
                    name,
                    new Unit(
                            name,
                            types.referIfAny(row, Tables.UNIT_TYPE),
                            depots.referIfAny(row, Tables.UNIT_DEPOT),
                            row.km(Tables.KM_SINCE_LEVEL2),
                            row.date(Tables.LAST_LEVEL2),
                            places.referIfAny(depots.has(place) ? place : spellings.of(place), row, Tables.PLACE),
                            row.km(Tables.KM_SINCE_LEVEL1),
                            row.number(Tables.HOURS_SINCE_LEVEL1, -MOST_HOURS, MOST_HOURS, "h", "小时"),
                            row.time(Tables.READY),
                            row.number(Tables.UTILISATION_SINCE_LEVEL1, 0, MOST_HOURS, "h", "小时"),
                            trains.allowed(row, Tables.UNIT_TRAINS),
                            EndStateCells.carryover(row, trains)));
        }
        return List.copyOf(units.values());
    }
}
