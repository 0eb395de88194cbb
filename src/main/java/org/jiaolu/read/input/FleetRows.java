package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitType;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the tables of rolling stock: types, units, and the dates on which units are unavailable. */
final class FleetRows {
    private static final int MOST_HOURS = 100_000;

    private FleetRows() {}

    static List<UnitType> types(List<Row> rows, List<UnitType> before, KnownNames names) {
        RepeatedValues entries = new RepeatedValues();
        Map<String, UnitType> types = new LinkedHashMap<>();
        before.forEach(type -> types.put(type.name(), type));
        for (Row row : rows) {
            String name = names.add(row.name(Tables.TYPE));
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
            types.put(name, new UnitType(name, fleet, rules));
        }
        return List.copyOf(types.values());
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
            StationNames spellings) {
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
                            reference(types, row.name(Tables.UNIT_TYPE), row, Tables.UNIT_TYPE),
                            reference(depots, row.name(Tables.UNIT_DEPOT), row, Tables.UNIT_DEPOT),
                            row.km(Tables.KM_SINCE_LEVEL2),
                            row.date(Tables.LAST_LEVEL2),
                            reference(places, depots.has(place) ? place : spellings.of(place), row, Tables.PLACE),
                            row.km(Tables.KM_SINCE_LEVEL1),
                            row.number(Tables.HOURS_SINCE_LEVEL1, -MOST_HOURS, MOST_HOURS, "h", "小时"),
                            row.time(Tables.READY),
                            row.number(Tables.UTILISATION_SINCE_LEVEL1, 0, MOST_HOURS, "h", "小时")));
        }
        return List.copyOf(units.values());
    }

    /** Where the input has no names of a kind at all, any will do. */
    private static @Nullable String reference(KnownNames known, String name, Row row, Column column) {
        if (name.isEmpty()) {
            return null;
        }
        return known.isEmpty() ? name : known.refer(name, row, column);
    }

    static List<Absence> absences(List<Row> rows, List<Absence> before, KnownNames units) {
        List<Absence> absences = new ArrayList<>(before);
        for (Row row : rows) {
            String unit = reference(units, row.name(Tables.UNIT), row, Tables.UNIT);
            LocalDate from = row.date(Tables.FIRST_DAY);
            LocalDate to = row.date(Tables.LAST_DAY);
            if (unit == null || from == null || to == null) {
                continue;
            }
            if (to.isBefore(from)) {
                row.fault(
                        Tables.LAST_DAY,
                        Text.of("This is before the first date, {0}.", "此日期早于开始日期 {0}。", from),
                        Text.of("Correct one of them.", "请改正其中之一。"));
            } else if (!absences.contains(new Absence(unit, from, to))) {
                absences.add(new Absence(unit, from, to));
            }
        }
        return absences;
    }
}
