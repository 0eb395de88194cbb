package org.jiaolu.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.app.Notices;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What a command prints, as a mixin: the summary goes to standard output, progress and problems to standard error. */
@Command
final class ConsoleOutput implements Notices {
    private static final int WARNINGS_SHOWN = 20;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    Environment environment() {
        return ((RootCommand) command.root().userObject()).environment();
    }

    /** That of {@code --lang}, or else the computer's. */
    Language language() {
        return environment().language();
    }

    /** A line of the summary. */
    void say(Text line) {
        print(environment().out(), line.in(language()));
    }

    void blankLine() {
        say(Text.EMPTY);
    }

    /** Rows of the summary, in aligned columns. */
    void table(List<List<Text>> rows) {
        TextColumns.align(rows, language()).forEach(line -> print(environment().out(), line));
    }

    void wrote(Path file) {
        say(Text.of("Wrote {0}", "已写入 {0}", file.toString()));
    }

    @Override
    public void note(Text line) {
        print(environment().err(), line.in(language()));
    }

    @Override
    public void warn(List<Fault> warnings) {
        warnings.stream().limit(WARNINGS_SHOWN).forEach(fault -> note(Text.of("Warning: {0}", "警告：{0}", fault.text())));
        if (warnings.size() > WARNINGS_SHOWN) {
            note(Text.of("… and {0} more warnings.", "……另有 {0} 条警告。", warnings.size() - WARNINGS_SHOWN));
        }
    }

    /** Shows this command's help on standard error, for a command that was given nothing to do. */
    int helpInstead() {
        environment().err().print(HelpPage.of(command.commandLine(), language()));
        return ExitStatus.BAD_INPUT;
    }

    /** Names from the input may hold control characters, which a terminal would obey. */
    static void print(PrintWriter stream, String text) {
        stream.println(text.replaceAll("[\\p{Cc}&&[^\n]]", " ").replace("\n", System.lineSeparator()));
        stream.flush();
    }
}
