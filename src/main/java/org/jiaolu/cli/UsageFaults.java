package org.jiaolu.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.ClassUtils;
import org.jiaolu.model.Rule;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in both languages what is wrong with a command line that could not be parsed. */
final class UsageFaults {
    private UsageFaults() {}

    static BadInputException of(ParameterException failure) {
        if (failure.getCause() instanceof BadInputException told) {
            return told;
        }
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        Text help = Text.of("See: {0} --help", "用法见：{0} --help", command.qualifiedName());
        List<String> unmatched = failure instanceof UnmatchedArgumentException unknown
                ? unknown.getUnmatched()
                : failure.getCommandLine().getUnmatchedArguments();
        if (!unmatched.isEmpty()) {
            return unmatched(unmatched.get(0), command, help);
        }
        if (failure instanceof MissingParameterException missing) {
            List<String> names =
                    missing.getMissing().stream().map(UsageFaults::withValue).toList();
            return fault("", "", Text.of("Missing: {0}.", "缺少 {0}。", names), help);
        }
        if (failure instanceof OverwrittenOptionException twice) {
            return fault(
                    name(twice.getOverwritten()),
                    "",
                    Text.of("It is given more than once.", "重复给出。"),
                    Text.of("Give it once.", "请只给一次。"));
        }
        ArgSpec argument = failure.getArgSpec();
        if (argument != null) {
            return fault(
                    name(argument),
                    Objects.requireNonNullElse(failure.getValue(), ""),
                    Text.of("This value cannot be used.", "无法使用此值。"),
                    Text.of("Give {0}.", "请给出{0}。", expected(argument)));
        }
        return fault("", "", Text.of("{0}.", "参数有误（{0}）。", String.valueOf(failure.getMessage())), help);
    }

    private static BadInputException unmatched(String word, CommandSpec command, Text help) {
        if (word.startsWith("-")) {
            String flag = word.split("=", -1)[0];
            Text remedy = Rule.TABLE
                    .named(flag)
                    .filter(rule -> command.findOption("--set") != null)
                    .map(rule -> Text.of("Did you mean --set {0}=…?", "是否应为 --set {0}=…？", rule.key()))
                    .orElseGet(() -> Nearest.hint(flag, command.optionsMap().keySet(), help));
            return fault(
                    "", "", Text.of("{0} has no option {1}.", "{0} 没有选项 {1}。", command.qualifiedName(), flag), remedy);
        }
        if (!command.subcommands().isEmpty()) {
            Text list = Text.of(
                    "The commands are {0}.",
                    "可用的命令有 {0}。", command.subcommands().keySet());
            return fault(
                    "",
                    "",
                    Text.of("{0} has no command {1}.", "{0} 没有命令 {1}。", command.qualifiedName(), word),
                    Nearest.hint(word, command.subcommands().keySet(), list));
        }
        return fault("", word, Text.of("This argument is one too many.", "这个参数是多余的。"), help);
    }

    private static Text expected(ArgSpec argument) {
        Class<?> type = ClassUtils.primitiveToWrapper(argument.auxiliaryTypes()[0]);
        if (type.isEnum()) {
            List<String> names = Arrays.stream(type.getEnumConstants())
                    .map(value -> value.toString().toLowerCase(Locale.ROOT))
                    .toList();
            return Text.of("one of {0}", "以下之一：{0}", names);
        } else if (type == Integer.class || type == Long.class) {
            return Text.of("a whole number", "整数");
        } else if (type == Double.class) {
            return Text.of("a number", "数字");
        } else if (type == LocalDate.class) {
            return Text.of("a date, such as 2024-07-01", "日期，如 2024-07-01");
        } else if (type == Path.class) {
            return Text.of("a file name", "文件名");
        }
        return Text.of("{0}", " {0}", argument.paramLabel());
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.shortestName() : argument.paramLabel();
    }

    private static String withValue(ArgSpec argument) {
        return argument.isOption() ? name(argument) + " " + argument.paramLabel() : name(argument);
    }

    private static BadInputException fault(String flag, String found, Text problem, Text remedy) {
        return new BadInputException(Place.of(flag), found, problem, remedy);
    }
}
