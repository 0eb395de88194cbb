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
        System.exit(run(Surroundings.ofThisProcess(), arguments));
    }

    /** Runs a command inside this process, with relative paths taken from {@code folder}. */
    public static int run(PrintWriter out, PrintWriter err, Path folder, String... arguments) {
        return run(new Surroundings(out, err, folder, Language.EN, false, false), arguments);
    }

    static int run(Surroundings given, String... arguments) {
        Surroundings surroundings = given.speaking(Arguments.language(List.of(arguments), given.language()));
        try {
            Arguments.requireLegible(List.of(arguments));
            return execute(surroundings, arguments);
        } catch (ParameterException e) {
            return Failures.report(UsageFaults.of(e), surroundings);
        } catch (ExecutionException e) {
            return Failures.report(e.getCause() == null ? e : e.getCause(), surroundings);
        } catch (RuntimeException | Error e) {
            return Failures.report(e, surroundings);
        } finally {
            surroundings.out().flush();
            surroundings.err().flush();
        }
    }

    private static int execute(Surroundings surroundings, String... arguments) {
        CommandLine root = RootCommand.parser(surroundings, arguments.length == 0 ? "" : arguments[0])
                .setOut(surroundings.out())
                .setErr(surroundings.err())
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
        Arguments.registerConverters(root, surroundings.folder());
        ParseResult parsed = root.parseArgs(arguments);
        List<CommandLine> commands = parsed.asCommandLineList();
        if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            surroundings.out().print(HelpPage.of(commands.get(commands.size() - 1), surroundings.language()));
            return ExitStatus.OK;
        }
        if (root.isVersionHelpRequested()) {
            surroundings.out().println("Jiaolu " + RootCommand.version());
            return ExitStatus.OK;
        }
        return new CommandLine.RunLast().execute(parsed);
    }
}
