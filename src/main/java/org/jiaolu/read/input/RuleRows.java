package org.jiaolu.read.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.model.Rule;
import org.jiaolu.model.RuleForm;
import org.jiaolu.model.Rules;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Column;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.read.table.Row;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.Words;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads the rules table. A rule whose value is empty keeps its default. */
final class RuleRows {
    private RuleRows() {}

    static Rules read(List<Row> rows, Rules before) {
        Entries entries = new Entries();
        Rules rules = before;
        for (Row row : rows) {
            String name = row.text(Tables.RULE);
            Optional<Rule> rule = Column.readings(name).stream()
                    .flatMap(key -> Rule.named(key).stream())
                    .findFirst();
            if (rule.isPresent()) {
                String value = entries.merge(
                        rule.get(),
                        row,
                        Tables.VALUE,
                        rules.given().get(rule.get()),
                        value(rule.get(), row, Tables.VALUE));
                rules = value == null ? rules : rules.with(rule.get(), value);
            } else if (!name.isEmpty()) {
                List<Text> labels =
                        Arrays.stream(Rule.values()).map(Rule::label).toList();
                row.fault(
                        Tables.RULE,
                        Text.of("There is no such rule.", "没有这条规则。"),
                        Nearest.hint(
                                name,
                                labels.stream()
                                        .flatMap(label -> Stream.of(label.en(), label.zh()))
                                        .toList(),
                                Text.of("The rules are {0}.", "可用的规则有：{0}。", labels)));
            }
        }
        return rules;
    }

    /** The canonical value in a cell; null where it is blank or faulty. */
    static @Nullable String value(Rule rule, Row row, Column column) {
        Cell cell = row.cell(column);
        String text = row.text(column);
        if (text.isEmpty()
                || (Words.meansNothing(text) && rule.canonical(text).isEmpty() && !text.matches("(?i)none|无|不限"))) {
            return null;
        }
        Optional<String> value = NumberCells.parse(cell)
                .map(Numbers::exact)
                .or(() -> asLength(rule, cell))
                .or(() -> text.matches("[\\d.,]+") ? Optional.empty() : Optional.of(text))
                .flatMap(rule::canonical);
        if (value.isEmpty()) {
            row.fault(
                    column,
                    Text.of("{0} cannot take this value.", "{0}不能取此值。", rule.label()),
                    Text.of("Give {0}.", "请填写：{0}。", rule.form().expected()));
        }
        return value.orElse(null);
    }

    /** A length of time typed as {@code 0:15} or {@code 48:00}. */
    private static Optional<String> asLength(Rule rule, Cell cell) {
        boolean hours = rule.form() == RuleForm.HOURS;
        if (!cell.text().matches(hours ? "\\d+:\\d\\d(:\\d\\d)?" : "0?\\d:\\d\\d(:\\d\\d)?")
                || !(hours || rule.form() == RuleForm.MINUTES)) {
            return Optional.empty();
        }
        return TimeCells.parse(cell.text())
                .map(time -> Numbers.exact(time.seconds() / (double) (hours ? Times.HOUR : Times.MINUTE)));
    }
}
