package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What all commands share: help, faults in arguments, failures and the console. */
class MainTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandAndOptionIsDescribedInBothLanguages() {
        CommandLine root = RootCommand.parser(environment(new StringWriter()), "");

        assertThat(withDescendants(root)).hasSizeGreaterThan(9).allSatisfy(command -> {
            CommandSpec spec = command.getCommandSpec();
            assertBilingual(spec.qualifiedName(), spec.usageMessage().description());
            spec.args().forEach(argument -> assertBilingual(spec.name() + " " + argument, argument.description()));
            for (Language language : Language.values()) {
                assertThat(HelpPage.of(command, language).lines().filter(line -> !line.startsWith("  jiaolu ")))
                        .allMatch(line -> TextColumns.width(line) < 80);
            }
        });
    }

    private static Stream<CommandLine> withDescendants(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(MainTest::withDescendants));
    }

    private static void assertBilingual(String what, String[] description) {
        assertThat(description).as(what).hasSize(2);
        assertThat(description[1]).as(what).containsPattern("\\p{IsHan}");
    }

    @Test
    void helpGoesToStandardOutputOnlyWhenAskedFor() {
        assertThat(Cli.run(folder, "plan", "--help").expect(0).out())
                .contains("--time-limit SECONDS", "level1_km=4000");
        assertThat(Cli.run(folder, "--lang", "zh", "swap", "-h").expect(0).out())
                .contains("即使违反规则也写出结果");
        assertThat(Cli.run(folder, "--version").expect(0).out()).startsWith("Jiaolu ");

        Cli bare = Cli.run(folder).expect(2);
        assertThat(bare.out()).isEmpty();
        assertThat(bare.err()).contains("Commands:", "plan");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paln x                                | has no command paln. Did you mean plan?
            roster x                              | The commands are plan, check
            plan x --time-limt 5                  | has no option --time-limt. Did you mean --time-limit?
            plan x --zebra                        | has no option --zebra. See: jiaolu plan --help
            plan x --min-turnaround 19            | Did you mean --set min_turnaround=
            plan x --set min_turnarond=19         | Did you mean min_turnaround?
            plan x --set 最小接续=19 --lang zh     | 是否应为 最小接续时间？
            plan x --set min_turnaround           | Write rule=value
            plan x --set level1_km=far --set a=1  | 2 faults were found
            plan x --method fast                  | found "fast". This value cannot be used. Give one of optimise, compact.
            plan x --time-limit 0                 | Give seconds above 0
            plan x --time-limit NaN               | Give seconds above 0
            plan x --time-limit soon              | Give a number.
            plan x --seed 1 --seed 2              | --seed: It is given more than once.
            plan x --date 2024-02-30              | Give a date
            plan x -o                             | Missing: -o ROSTER.xlsx.
            plan x -o --json p.json               | Missing: -o ROSTER.xlsx.
            plan --lang=zh                        | 缺少 INPUT。
            plan x --method compact --keep r.xlsx | cannot keep an earlier roster
            plan absent.csv                       | absent.csv: There is no such file
            plan \uFFFD.csv                       | LC_ALL=C.UTF-8
            swap r.xlsx G1                        | Missing: TRAIN TRAIN.
            swap r.xlsx G1 G2 G3                  | found "G3". This argument is one too many.
            """)
    void unusableArgumentsAreExplained(String line, String expected) {
        Cli run = Cli.run(folder, (Object[]) line.split(" ", -1)).expect(2);

        assertThat(run.err()).contains(expected).doesNotContain("Exception", "\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void ourOwnFailuresHaveTheirOwnStatusAndNoStackTrace() {
        StringWriter err = new StringWriter();
        Environment environment = environment(err);

        assertThat(Failures.report(new IllegalStateException("oops"), environment))
                .isEqualTo(3);
        assertThat(Failures.report(new CompletionException(new OutOfMemoryError()), environment))
                .isEqualTo(3);
        assertThat(Failures.report(new UncheckedIOException(new IOException("disk full")), environment))
                .isEqualTo(2);
        assertThat(err.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("Jiaolu itself failed", "oops"),
                        line -> assertThat(line).contains("ran out of memory", "-Xmx"),
                        line -> assertThat(line).contains("disk full"));
    }

    @ParameterizedTest
    @CsvSource({
        "ANSI_X3.4-1968, , UTF-8",
        "GBK, , GBK",
        "GBK, ms936, GBK",
        "GBK, UTF-8, UTF-8",
        "GBK, cp65001, UTF-8",
        "Cp1252, , UTF-8"
    })
    void theConsoleGetsAnEncodingThatCanWriteChinese(String system, String console, String expected) {
        Properties properties = new Properties();
        properties.setProperty("native.encoding", system);
        if (console != null) {
            properties.setProperty("sun.stdout.encoding", console);
        }

        assertThat(Environment.charset("stdout", properties).encode("交路"))
                .isEqualTo(Charset.forName(expected).encode("交路"));
    }

    @Test
    void theLanguageIsTheLocalesEvenWhereThatIsNotInstalled() {
        assertThat(Environment.language(Map.of(), Locale.CHINA)).isEqualTo(Language.ZH);
        assertThat(Environment.language(Map.of("LANG", "zh_CN.UTF-8"), Locale.ENGLISH))
                .isEqualTo(Language.ZH);
        assertThat(Environment.language(Map.of("LC_ALL", "C", "LANG", "zh_CN"), Locale.ENGLISH))
                .isEqualTo(Language.EN);
    }

    @Test
    void chineseCharactersCountAsTwoColumns() {
        List<List<Text>> rows = List.of(
                List.of(Text.verbatim("上海虹桥"), Text.verbatim("1")), List.of(Text.verbatim("Wuxi"), Text.verbatim("2")));

        assertThat(TextColumns.align(rows, Language.ZH)).containsExactly("  上海虹桥  1", "  Wuxi      2");
        assertThat(TextColumns.wrap("编制交路，写出", 8)).containsExactly("编制交", "路，写出");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-07-01", "2024/7/1", "2024.7.1", "2024年7月1日", "20240701"})
    void datesAreReadAsPlannersTypeThem(String typed) {
        assertThat(Arguments.date(typed)).isEqualTo(LocalDate.of(2024, 7, 1));
    }

    private Environment environment(StringWriter err) {
        return new Environment(
                new PrintWriter(new StringWriter()), new PrintWriter(err), folder, Language.EN, false, false);
    }
}
