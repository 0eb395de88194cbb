package org.jiaolu.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jiaolu.text.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Lists the commands and declares the options that all of them take. Alone, it shows the help. */
@Command(
        name = "jiaolu",
        description = {"Plans the circulations of railway multiple units.", "编制动车组交路。"})
final class RootCommand implements Callable<Integer> {
    private static final List<Class<?>> COMMANDS = List.of(
            PlanCommand.class,
            CheckCommand.class,
            SwapCommand.class,
            CalendarCommand.class,
            ServeCommand.class,
            TemplateCommand.class,
            ImportCommand.class,
            PrintCommand.class,
            ExportCommand.class,
            LineCommand.class);

    private final Environment environment;

    @Spec
    CommandSpec spec;

    /** Only checked here: the language is needed before parsing, so {@link Arguments#language} reads it. */
    @Option(
            names = "--lang",
            paramLabel = "en|zh",
            scope = ScopeType.INHERIT,
            description = {"Language of messages and sheets. Default: the computer's.", "提示和表格的语言。默认随系统。"})
    @Nullable
    Language language;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = {"Show this help.", "显示本帮助。"})
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = {"Show the version.", "显示版本。"})
    boolean version;

    private RootCommand(Environment environment) {
        this.environment = environment;
    }

    /** Reading every command's options slows the start, so where the first word names a command, it alone is added. */
    static CommandLine parser(Environment environment, String firstWord) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(firstWord))
                .toList();
        CommandLine parser = new CommandLine(new RootCommand(environment));
        (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
        return parser;
    }

    static String version() {
        return Objects.requireNonNullElse(RootCommand.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    Environment environment() {
        return environment;
    }

    @Override
    public Integer call() {
        environment.err().print(HelpPage.of(spec.commandLine(), environment.language()));
        return ExitStatus.BAD_INPUT;
    }
}
