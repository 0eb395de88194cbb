package org.jiaolu.bench;

import java.io.IOException;
import java.util.Locale;
import org.jiaolu.text.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The benchmark's command line. Tables go to standard output as Markdown, a row as soon as it is known. */
@Command(
        name = "bench/run",
        description =
                "Measures Jiaolu. A CASE is a folder or file that `jiaolu plan` takes, or a made-up network"
                        + " KIND:TRAINS[:SEED], where KIND is fixed, unbalanced, choice, formations, nightly, home or national.",
        subcommands = {SolveBenchmark.class, ReadBenchmark.class, CalendarBenchmark.class, Generate.class})
public final class Benchmark {
    private static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    /** Without arguments, compares the methods on one made-up network of each kind. */
    public static void main(String[] arguments) {
        CommandLine line = new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof BadInputException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return BAD_INPUT;
                });
        System.exit(line.execute(arguments.length == 0 ? new String[] {"solve"} : arguments));
    }

    @Command(name = "editor", description = "Time swaps, suggestions and scrolling in the editor; needs Chromium.")
    void editor(@Parameters(paramLabel = "FOLDER", description = "A case folder.") String folder) throws IOException {
        System.out.println(machine());
        EditorBenchmark.main(new String[] {folder});
    }

    static String machine() {
        Runtime runtime = Runtime.getRuntime();
        return String.format(
                Locale.ROOT,
                "Java %s on %s %s, %d cores, heap of %,d MB.",
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                runtime.availableProcessors(),
                runtime.maxMemory() >> 20);
    }
}
