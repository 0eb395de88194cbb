package org.jiaolu.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads rules written as {@code rule=value}. */
public final class RuleSettings {
    private RuleSettings() {}

    /**
     * Of two settings of one rule, the later wins.
     *
     * @param source what the faults call the place that the settings came from
     * @throws BadInputException with every unknown rule and unusable value
     */
    public static Rules parse(List<String> settings, String source) {
        Rules rules = Rules.DEFAULTS;
        List<Fault> faults = new ArrayList<>();
        Place place = Place.of(source);
        for (String setting : settings) {
            String[] sides = setting.split("[=＝]", 2);
            Optional<Rule> rule = Rule.named(sides[0]);
            if (sides.length < 2) {
                faults.add(new Fault(
                        place,
                        setting,
                        Text.of("There is no value.", "没有给出值。"),
                        Text.of("Write rule=value, such as min_turnaround=20.", "请写成 规则=值，如 min_turnaround=20。")));
            } else if (rule.isEmpty()) {
                faults.add(new Fault(place, setting, Text.of("There is no such rule.", "没有这条规则。"), nearest(sides[0])));
            } else if (rule.get().canonical(sides[1]).isEmpty()) {
                faults.add(new Fault(
                        place,
                        setting,
                        Text.of(
                                "{0} cannot take this value.",
                                "{0}不能取此值。", rule.get().label()),
                        Text.of("Give {0}.", "请给出：{0}。", rule.get().form().expected())));
            } else {
                rules = rules.with(rule.get(), sides[1]);
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return rules;
    }

    private static Text nearest(String name) {
        List<Text> labels = Arrays.stream(Rule.values()).map(Rule::label).toList();
        List<String> names = labels.stream()
                .flatMap(label -> Stream.of(label.en(), label.zh()))
                .toList();
        return Nearest.hint(name, names, Text.of("The rules are {0}.", "可用的规则有{0}。", labels));
    }
}
