package org.jiaolu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.text.Language;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command and turns whatever happens into a message and an exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        System.exit(run(Environment.ofThisProcess(), arguments));
    }

    /** Runs a command inside this process, with relative paths taken from {@code folder}. */
    public static int run(PrintWriter out, PrintWriter err, Path folder, String... arguments) {
        return run(new Environment(out, err, folder, Language.EN, false, false), arguments);
    }

    static int run(Environment given, String... arguments) {
        Environment environment = given.speaking(Arguments.language(List.of(arguments), given.language()));
        try {
            Arguments.requireLegible(List.of(arguments));
            return execute(environment, arguments);
        } catch (ParameterException e) {
            return Failures.report(UsageFaults.of(e), environment);
        } catch (ExecutionException e) {
            return Failures.report(e.getCause() == null ? e : e.getCause(), environment);
        } catch (RuntimeException | Error e) {
            return Failures.report(e, environment);
        } finally {
            environment.out().flush();
            environment.err().flush();
        }
    }

    private static int execute(Environment environment, String... arguments) {
        CommandLine root = RootCommand.parser(environment, arguments.length == 0 ? "" : arguments[0])
                .setOut(environment.out())
                .setErr(environment.err())
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        Arguments.registerConverters(root, environment.folder());
        ParseResult parsed = root.parseArgs(arguments);
        List<CommandLine> commands = parsed.asCommandLineList();
        if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            environment.out().print(HelpPage.of(commands.get(commands.size() - 1), environment.language()));
            return ExitStatus.OK;
        }
        if (root.isVersionHelpRequested()) {
            environment.out().println("Jiaolu " + RootCommand.version());
            return ExitStatus.OK;
        }
        return new CommandLine.RunLast().execute(parsed);
    }
}
