package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code import} and {@code template}, as a planner runs them. */
class ImportCommandTest {
    @TempDir
    Path folder;

    private void saveStops(String secondArrival) throws IOException {
        Files.writeString(
                folder.resolve("stops.csv"),
                "车次\t车站\t到时\t发时\nD1\t上海\t--\t6:20\n\t南京\t8:46\t--\nD2\t南京\t--\t13:10\n\t上海\t" + secondArrival
                        + "\t--\n",
                Charset.forName("GBK"));
    }

    @Test
    void importWritesTheTimetableAndSaysHowItWasRead() throws IOException {
        saveStops("15:30");
        assertThat(Cli.run(folder, "import", "stops.csv", "-o", "clean.xlsx")
                        .expect(0)
                        .out())
                .contains(
                        "GBK, separated by tabs",
                        "a row for each stop",
                        "station in column B",
                        "2 trains between 2 stations");
        Cli.run(folder, "import", "clean.xlsx", "-o", "clean.csv").expect(0);
        assertThat(Files.readAllLines(folder.resolve("clean.csv")))
                .containsExactly(
                        "\ufefftrain,from,to,departure,arrival", "D1,上海,南京,06:20,08:46", "D2,南京,上海,13:10,15:30");
    }

    @Test
    void nothingIsWrittenForBadInputUnlessItIsSkipped() throws IOException {
        saveStops("3:30");
        assertThat(Cli.run(folder, "import", "stops.csv", "-o", "clean.csv", "--lang", "zh")
                        .expect(2)
                        .err())
                .contains("C5", "是否应为 15:30");
        assertThat(folder.resolve("clean.csv")).doesNotExist();
        assertThat(Cli.run(folder, "import", "stops.csv", "-o", "clean.csv", "--skip-bad-rows")
                        .expect(0)
                        .err())
                .contains("Left out for their faults: D2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "zh"})
    void theTemplatePlansAsItIs(String language) {
        Cli.run(folder, "template", "--lang", language).expect(0);
        assertThat(Cli.run(folder, "plan", "template.xlsx", "--method", "compact", "--lang", "en")
                        .expect(0)
                        .err())
                .doesNotContain("Warning");
    }
}
