package org.jiaolu.read.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.format.Column;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.read.table.Row;
import org.jiaolu.settings.RuleTable;
import org.jiaolu.settings.Setting;
import org.jiaolu.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a table of rules, the roster's or the line's. A rule whose value is empty keeps its default. */
public final class RuleRows {

    private RuleRows() {}

    /** The values that the rows give. */
    public static <R extends Enum<R> & Setting> Map<R, String> read(RuleTable<R> table, List<Row> rows) {
        RepeatedValues entries = new RepeatedValues();
        Map<R, String> given = new HashMap<>();
        for (Row row : rows) {
            String name = row.text(Tables.RULE);
            Optional<R> named = Column.readings(name).stream()
                    .flatMap(key -> table.named(key).stream())
                    .findFirst();
            if (named.isPresent()) {
                given.compute(
                        named.get(),
                        (rule, before) ->
                                entries.merge(rule, row, Tables.VALUE, before, value(rule, row, Tables.VALUE)));
            } else if (!name.isEmpty()) {
                row.fault(Tables.RULE, table.unknown(), table.hint(name));
            }
        }
        return given;
    }

    /** The canonical value in a cell; null where it is blank or faulty. */
    static @Nullable String value(Setting rule, Row row, Column column) {
        String text = row.text(column);
        Optional<String> asText = rule.canonical(text);
        if (text.isEmpty() || (Words.meansNothing(text) && asText.isEmpty() && !text.matches("(?i)none|无|不限"))) {
            return null;
        }
        // Only the cell's sheet can tell whether a comma in a number is a decimal one.
        Optional<String> asNumber =
                NumberCells.parse(row.cell(column)).map(Numbers::exact).flatMap(rule::canonical);
        Optional<String> value =
                rule.form().isNumber() && text.matches("[\\d.,]+") ? asNumber : asText.or(() -> asNumber);
        if (value.isEmpty()) {
            row.fault(column, rule.unusable(), rule.howToWrite());
        }
        return value.orElse(null);
    }
}
