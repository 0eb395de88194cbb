package org.jiaolu.io.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.model.Rule;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads line rules from their table, and from settings written as {@code rule=value}. */
public final class LineSettings {
    private static final Text UNKNOWN = Text.of("There is no such line rule.", "没有这条线路规则。");

    private LineSettings() {}

    /** Whether a setting names a rule of the roster, and so is not for {@link #parse}. */
    public static boolean isForRoster(String setting) {
        return Rule.named(sides(setting)[0]).isPresent();
    }

    /** Of two settings of one rule, the later wins. Throws a {@link BadInputException} with every fault. */
    public static LineRules parse(List<String> settings, String source) {
        LineRules rules = LineRules.DEFAULTS;
        List<Fault> faults = new ArrayList<>();
        for (String setting : settings) {
            String[] sides = sides(setting);
            Optional<LineRule> rule = LineRule.named(sides[0]);
            if (rule.isEmpty()) {
                faults.add(new Fault(Place.of(source), setting, UNKNOWN, nearest(sides[0])));
            } else if (sides.length < 2 || rule.get().canonical(sides[1]).isEmpty()) {
                faults.add(new Fault(Place.of(source), setting, unusable(rule.get()), expected(rule.get())));
            } else {
                rules = rules.with(rule.get(), sides[1]);
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return rules;
    }

    /** A row without a value leaves its rule at the default. */
    static LineRules read(List<Row> rows) {
        LineRules rules = LineRules.DEFAULTS;
        for (Row row : rows) {
            String name = row.name(LineTables.RULE);
            String value = row.text(LineTables.VALUE);
            Optional<LineRule> rule = LineRule.named(name);
            if (rule.isEmpty() && row.isSound()) {
                row.fault(LineTables.RULE, UNKNOWN, nearest(name));
            } else if (rule.isPresent() && !value.isEmpty()) {
                Optional<String> canonical = rule.get().canonical(value);
                String earlier = rules.given().get(rule.get());
                if (canonical.isEmpty()) {
                    row.fault(LineTables.VALUE, unusable(rule.get()), expected(rule.get()));
                } else if (earlier != null && !earlier.equals(canonical.get())) {
                    Names.repeated(row, LineTables.VALUE);
                } else {
                    rules = rules.with(rule.get(), value);
                }
            }
        }
        return rules;
    }

    private static String[] sides(String setting) {
        return setting.split("[=＝]", 2);
    }

    private static Text unusable(LineRule rule) {
        return Text.of("{0} cannot take this value.", "{0}不能取此值。", rule.label());
    }

    private static Text expected(LineRule rule) {
        return Text.of("Give {0}.", "请给出：{0}。", rule.expected());
    }

    private static Text nearest(String name) {
        if (Rule.named(name).isPresent()) {
            return Text.of("It is a rule of the roster: put it in the rules table.", "这是交路编制的规则，请写入“规则”表。");
        }
        List<Text> labels =
                Arrays.stream(LineRule.values()).map(LineRule::label).toList();
        return Nearest.hint(
                name,
                labels.stream()
                        .flatMap(label -> Stream.of(label.en(), label.zh()))
                        .toList(),
                Text.of("The rules are {0}.", "可用的规则有{0}。", labels));
    }
}
