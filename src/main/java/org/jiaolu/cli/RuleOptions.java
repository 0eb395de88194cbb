package org.jiaolu.cli;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Rules;
import picocli.CommandLine.Option;

/** The mixin for {@code --set}. */
final class RuleOptions {
    @Option(
            names = "--set",
            paramLabel = "RULE=VALUE",
            description = {"Set a rule, whatever the input says. May be repeated.", "设定一条规则，优先于输入中的值。可多次给出。"})
    List<String> settings = new ArrayList<>();

    /** The rules that were set, for {@code Scenario.with}; refuses every unknown rule and unusable value at once. */
    Rules overrides() {
        return Rules.parse(settings, "--set");
    }
}
