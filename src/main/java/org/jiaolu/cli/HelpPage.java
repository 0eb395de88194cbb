package org.jiaolu.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Rule;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help in one language. Each description in the annotations is a pair: English, then Chinese. */
final class HelpPage {
    private static final int WIDTH = 79;
    private static final int WIDEST_NAME = 28;

    private final List<String> lines = new ArrayList<>();
    private final Language language;

    private HelpPage(Language language) {
        this.language = language;
    }

    static String of(CommandLine command, Language language) {
        HelpPage page = new HelpPage(language);
        page.describe(command.getCommandSpec());
        return String.join(System.lineSeparator(), page.lines) + System.lineSeparator();
    }

    private void describe(CommandSpec command) {
        paragraph(pair(command.usageMessage().description()));
        lines.add("");
        lines.add(Text.of("Usage:", "用法：").in(language));
        synopses(command).forEach(synopsis -> lines.add("  " + synopsis));

        Map<String, Text> commands = new LinkedHashMap<>();
        command.subcommands()
                .forEach((name, sub) -> commands.put(
                        name, pair(sub.getCommandSpec().usageMessage().description())));
        section(Text.of("Commands:", "命令："), commands);

        Map<String, Text> arguments = new LinkedHashMap<>();
        command.positionalParameters().stream()
                .filter(parameter -> !parameter.hidden())
                .forEach(parameter -> arguments.put(label(parameter), pair(parameter.description())));
        command.options().stream()
                .filter(option -> !option.hidden())
                .sorted(Comparator.comparing(OptionSpec::inherited))
                .forEach(option -> arguments.put(label(option), pair(option.description())));
        section(Text.of("Arguments and options:", "参数和选项："), arguments);

        if (command.findOption("--set") != null) {
            section(Text.of("Rules for --set, with their defaults:", "--set 可用的规则及默认值："), rules());
        }
        lines.add("");
        if (!command.subcommands().isEmpty()) {
            paragraph(Text.of("For one command: {0} COMMAND --help", "查看某条命令：{0} 命令 --help", command.qualifiedName()));
        }
        paragraph(Text.of(
                "Exit status: 0 done and compliant; 1 rules are broken; 2 unusable input or arguments; 3 Jiaolu failed.",
                "退出码：0 完成且合规；1 违反规则；2 输入或参数不可用；3 程序自身故障。"));
    }

    private List<String> synopses(CommandSpec command) {
        if (command.usageMessage().customSynopsis().length > 0) {
            return List.of(command.usageMessage().customSynopsis());
        }
        List<String> words = new ArrayList<>(List.of(command.qualifiedName()));
        if (!command.subcommands().isEmpty()) {
            words.add(Text.of("COMMAND", "命令").in(language));
        }
        command.positionalParameters().stream()
                .filter(parameter -> !parameter.hidden())
                .forEach(parameter ->
                        words.add(parameter.arity().min() > 0 ? label(parameter) : "[" + label(parameter) + "]"));
        command.options().stream()
                .filter(OptionSpec::required)
                .forEach(option -> words.add(option.shortestName() + " " + option.paramLabel()));
        words.add(Text.of("[options]", "[选项]").in(language));
        return List.of(String.join(" ", words));
    }

    private static String label(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        boolean several = argument.isMultiValue() && !argument.paramLabel().endsWith("...");
        return argument.paramLabel() + (several ? "..." : "");
    }

    private Map<String, Text> rules() {
        Map<String, Text> rules = new LinkedHashMap<>();
        for (Rule rule : Rule.values()) {
            rules.put(rule.key() + "=" + rule.defaultValue(), Text.of("{0}", "{1}：{0}", rule.meaning(), rule.label()));
        }
        return rules;
    }

    private void section(Text heading, Map<String, Text> entries) {
        if (entries.isEmpty()) {
            return;
        }
        lines.add("");
        lines.add(heading.in(language));
        int names = entries.keySet().stream()
                .mapToInt(TextColumns::width)
                .filter(width -> width <= WIDEST_NAME)
                .max()
                .orElse(WIDEST_NAME);
        entries.forEach((name, description) -> {
            String lead = name;
            if (TextColumns.width(name) > names) {
                lines.add("  " + name);
                lead = "";
            }
            for (String line : TextColumns.wrap(description.in(language), WIDTH - names - 4)) {
                lines.add(("  " + TextColumns.pad(lead, names) + "  " + line).stripTrailing());
                lead = "";
            }
        });
    }

    private void paragraph(Text text) {
        lines.addAll(TextColumns.wrap(text.in(language), WIDTH));
    }

    private static Text pair(String[] description) {
        return description.length == 2
                ? new Text(description[0], description[1])
                : Text.verbatim(String.join(" ", description));
    }
}
