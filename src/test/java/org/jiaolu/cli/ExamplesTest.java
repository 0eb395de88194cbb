package org.jiaolu.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped Shanghai–Nanjing files are what the product writes today. */
class ExamplesTest {
    private static final boolean REGENERATE = System.getenv("JIAOLU_REGENERATE") != null;
    private static final String STALE = "%s is stale. Run: JIAOLU_REGENERATE=1 mvn test -Dtest=ExamplesTest";
    private static final String NAME = "shanghai-nanjing-2009";

    @TempDir
    Path folder;

    @Test
    void theWorkbookAndItsRostersAreCurrent() throws IOException {
        Cli.run(folder, "import", Shipped.FOLDER, "-o", "input.xlsx").expect(0);
        assertCurrent(Shipped.WORKBOOK, folder.resolve("input.xlsx"));

        Cli.run(
                        folder,
                        "plan",
                        Shipped.WORKBOOK,
                        "-o",
                        NAME + ".xlsx",
                        "--json",
                        NAME + ".json",
                        "--diagram",
                        NAME + ".svg")
                .expect(0);
        Cli.run(
                        folder,
                        "plan",
                        Shipped.FOLDER,
                        "--lang",
                        "zh",
                        "-o",
                        NAME + ".zh.xlsx",
                        "--diagram",
                        NAME + ".zh.svg",
                        "--json",
                        "zh.json")
                .expect(0);

        JsonNode plan =
                new ObjectMapper().readTree(folder.resolve(NAME + ".json").toFile());
        assertThat(plan.get("units").asInt()).isEqualTo(11);
        assertThat(plan.get("cost_bound").asDouble()).isEqualTo(5500);
        assertThat(plan.get("rotations")).hasSize(6);
        assertThat(plan.get("spread_minutes").asDouble()).isEqualTo(19.5);
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("zh.json").toFile())
                        .get("rotations"))
                .as("the same tables and seed give the same plan")
                .isEqualTo(plan.get("rotations"));
        for (String ending : List.of(".xlsx", ".json", ".svg", ".zh.xlsx", ".zh.svg")) {
            assertCurrent(Shipped.ROSTERS.resolve(NAME + ending), folder.resolve(NAME + ending));
        }
    }

    @Test
    void thePrintPackIsCurrent() throws IOException {
        Cli.run(folder, "plan", Shipped.WORKBOOK, "-o", "roster.xlsx").expect(0);
        String pack = NAME + "-print.zh.html";
        Cli.run(
                        folder,
                        "print",
                        "roster.xlsx",
                        "--title",
                        "沪宁线动车组交路",
                        "--from",
                        "2009-04-01",
                        "--to",
                        "2009-06-30",
                        "--lang",
                        "zh",
                        "-o",
                        pack)
                .expect(0);
        assertThat(Files.readString(folder.resolve(pack))).contains("沪宁线动车组交路", "2009-04-01 至 2009-06-30");
        assertCurrent(Shipped.ROSTERS.resolve(pack), folder.resolve(pack));
    }

    @Test
    void theMadeUpWeekIsCurrent() throws IOException {
        Path input = Shipped.FOLDER.resolveSibling("made-up-week");
        Cli.run(folder, "plan", input, "-o", "week.xlsx", "--json", "week.json").expect(0);
        Cli.run(folder, "plan", input, "-o", "week.zh.xlsx", "--lang", "zh").expect(0);
        JsonNode plan = new ObjectMapper().readTree(folder.resolve("week.json").toFile());
        assertThat(plan.get("period").asInt()).isEqualTo(7);
        assertThat(plan.get("verdict").asText()).isEqualTo("compliant");
        for (String ending : List.of("week.xlsx", "week.zh.xlsx")) {
            assertCurrent(Shipped.ROSTERS.resolve("made-up-" + ending), folder.resolve(ending));
        }
    }

    @Test
    void theFormationsExampleIsCurrent() throws IOException {
        String name = "amsterdam-vlissingen";
        Path workbook = Shipped.FORMATIONS.resolveSibling(name + ".xlsx");
        Cli.run(folder, "import", Shipped.FORMATIONS, "-o", "input.xlsx").expect(0);
        assertCurrent(workbook, folder.resolve("input.xlsx"));
        Cli.run(folder, "plan", workbook, "-o", "roster.xlsx", "--json", "plan.json")
                .expect(0);
        JsonNode plan = new ObjectMapper().readTree(folder.resolve("plan.json").toFile());
        assertThat(plan.get("units").asInt()).isEqualTo(17);
        assertThat(plan.get("cost").asDouble()).isEqualTo(8000);
        assertThat(plan.get("cost_bound").asDouble()).isEqualTo(8000);
        assertCurrent(Shipped.ROSTERS.resolve(name + ".xlsx"), folder.resolve("roster.xlsx"));
    }

    private static void assertCurrent(Path shipped, Path fresh) throws IOException {
        if (REGENERATE) {
            Files.copy(fresh, shipped, REPLACE_EXISTING);
        }
        assertThat(content(shipped)).as(STALE, shipped.getFileName()).containsExactlyElementsOf(content(fresh));
    }

    /** The lines of a text file, or every filled cell of a workbook. */
    private static List<String> content(Path file) throws IOException {
        if (!file.toString().endsWith(".xlsx")) {
            return Files.readAllLines(file);
        }
        List<String> rows = new ArrayList<>();
        for (Sheet sheet : Book.read(file).sheets()) {
            for (int row = 1; row <= sheet.rowCount(); row++) {
                StringBuilder line = new StringBuilder(sheet.name() + " " + row);
                for (int column = 1; column <= sheet.width(row); column++) {
                    line.append('|').append(sheet.text(row, column));
                }
                rows.add(line.toString());
            }
        }
        return rows;
    }
}
