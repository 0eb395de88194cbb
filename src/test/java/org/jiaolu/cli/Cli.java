package org.jiaolu.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line inside the test's process, in English unless it says {@code --lang zh}. */
public record Cli(int status, String out, String err) {
    /** Relative paths and default outputs are in {@code folder}. Arguments may be strings, paths or numbers. */
    public static Cli run(Path folder, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), folder, words);
        return new Cli(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    /** This run, once it is known to have ended so; a failure shows all that it printed. */
    public Cli expect(int expected) {
        if (status != expected) {
            throw new AssertionError("Exit status " + status + ", not " + expected + "\n" + out + err);
        }
        return this;
    }
}
