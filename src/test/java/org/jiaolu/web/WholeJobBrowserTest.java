package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.cli.Cli;
import org.jiaolu.cli.Main;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** A planner's whole job in a real Chromium, with no file edited outside it. */
class WholeJobBrowserTest extends InBrowser {
    private static final Path AS_PRINTED = Path.of("src/test/resources/org/jiaolu/web/two-blocks-as-printed.xlsx");
    private static final String TRAINS = """
            train,from,to,departure,arrival,km
            G1,Aston,Bury,08:00,09:00,200
            G2,Bury,Aston,10:00,11:00,200
            """;

    /** The editor as a process of its own, which can be killed. */
    private Process serve() throws IOException {
        Path log = Files.createTempFile(folder, "serve", ".log");
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "serve",
                        "--no-browser",
                        "--port",
                        "0",
                        "--lang",
                        "en",
                        "--work-folder",
                        folder.resolve("saved").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        servers.add(server);
        Supplier<Optional<String>> address = () -> Pattern.compile("http://127\\.0\\.0\\.1:\\d+/")
                .matcher(contentOf(log.toFile()))
                .results()
                .map(MatchResult::group)
                .findFirst();
        page.await(() -> "the server's address", () -> address.get().isPresent());
        page.open(URI.create(address.get().orElseThrow()));
        return server;
    }

    private final List<Process> servers = new ArrayList<>();

    @AfterEach
    void stopServers() {
        servers.forEach(server -> server.destroyForcibly().onExit().join());
    }

    private static String cell(int row, int column) {
        return "#table-cells [data-cell='" + row + "," + column + "']";
    }

    private void cancel(String train, int left) {
        page.type("#table-search", train);
        page.awaitText(cell(0, 0), train);
        page.click("#remove-rows");
        page.awaitText("#reading .counts", "Trains " + left);
    }

    private void paste(String text) {
        page.browser().executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
                """, text);
    }

    @Test
    void fromThePrintedTimetableToACheckedRosterWhoseRepairOutlivesTheServer() throws IOException {
        Process server = serve();
        page.upload("#files", AS_PRINTED);
        page.awaitText("#faults", "Faults: 6");
        assertThat(page.text("main")).doesNotContain("--");
        page.click("#accept-all");
        page.awaitText("#faults", "Faults: 1");
        page.click("#faults .option");

        page.type("#depot-station", "上海");
        page.click("#use-depot");
        page.awaitNone("#guide-depot");
        List<String> km = List.of("301", "126", "165", "84");
        IntStream.range(0, km.size()).forEach(pair -> page.type("#km-" + pair, km.get(pair)));
        page.click("#use-km");
        page.awaitNone("#guide-km");
        page.click("#use-limits");
        page.awaitNone("#guide");
        page.click("#onward");
        page.click("#plan");
        page.awaitText("#verdict", "✓ Compliant");
        assertThat(page.text("#figure-units")).isEqualTo("11");
        assertThat(page.count("#caveats, #default-limits")).isZero();

        page.click("#download");
        Path roster = awaitDownload("two-blocks-as-printed-roster.xlsx");
        Cli.run(folder, "check", roster).expect(0);
        Scenario published = ShanghaiNanjing.scenario();
        assertThat(RosterReader.read(roster).scenario().trains())
                .extracting(Train::number, Train::to, Train::arrival, Train::km)
                .containsExactlyInAnyOrderElementsOf(published.trains().stream()
                        .map(train -> tuple(train.number(), train.to(), train.arrival(), published.km(train)))
                        .toList());
        page.click("#view-calendar");
        page.type("#calendar-days", "30");
        page.click("#make-calendar");
        page.click("#download-calendar");
        Cli.run(folder, "check", awaitDownload("two-blocks-as-printed-calendar.xlsx"))
                .expect(0);

        String firstUnit = page.text("#calendar tbody tr:nth-child(2) th");
        assertThat(firstUnit).isNotBlank();
        page.click("#view-roster");
        page.find("D5452");
        page.click("#link-required");
        page.awaitText("#side-pins", "Pins 1");
        page.click("#view-variants");
        page.click("#copy-variant-0");
        page.type("#answer", "Two fewer" + Keys.ENTER);
        page.awaitText("#variants th.open", "Two fewer");
        page.click("#view-input");
        cancel("D5402", 69);
        page.awaitText("#what-broke", "breaks rules");
        cancel("D5401", 68);
        page.click("#repair");
        page.awaitText("#verdict", "✓ Compliant");
        page.click("#view-variants");
        page.awaitText("#compared-step", "Repair");
        assertThat(page.text("#compared-trains td")).isEqualTo("70 68");
        assertThat(page.text("#compared-input")).contains("D5402, D5401");
        String compared = page.text("#variants");

        server.destroyForcibly().onExit().join();
        page.awaitShown("#offline");
        serve();
        page.click("#view-variants");
        page.awaitText("#variants", compared);
        page.click("#view-calendar");
        page.awaitText("#calendar tbody th", firstUnit);
        page.click("#view-roster");
        page.awaitText("#side-pins", "Pins 1");
        page.click("#undo");
        page.awaitText("#verdict", "broken rule");
    }

    @Test
    void cellsAreTypedPastedMendedAndUndoneAndARefusedRowOutlivesAReload() {
        page.open(editor.address());
        page.drop("april.csv", TRAINS);
        page.click("#add-row");
        page.press(
                "G3",
                Keys.TAB,
                "Aston",
                Keys.TAB,
                "Bury",
                Keys.TAB,
                "12:00",
                Keys.TAB,
                "1:00",
                Keys.TAB,
                "200",
                Keys.ENTER);
        page.awaitText("#table-findings", "timetable, row 4, arrival");
        assertThat(page.text("#table-cells .error")).isEqualTo("1:00");

        page.browser().navigate().refresh();
        page.click("#apply-drafts");
        page.click("#table-findings .suggestion");
        page.awaitText("#reading .counts", "Trains 3");
        page.awaitText(cell(2, 4) + "," + cell(2, 5), "13:00 200");

        page.click(cell(3, 0));
        paste("G4\tBury\tAston\t14:00\t15:00\r\nG5\tAston\tBury\t16:00\t17:00\r\n");
        page.awaitText("#reading .counts", "Trains 5");
        page.pressWithControl("z");
        page.awaitText("#reading .counts", "Trains 3");

        page.click("#table-depots");
        page.click(cell(0, 0));
        paste("车站\t动车所\nAston\tHome\n");
        page.click("#consent");
        page.awaitText(cell(0, 0) + "," + cell(0, 1), "Home Aston");
    }

    @Test
    void addedFilesLoseNothingAndAChangedFileIsNotReadFromItsOldCopy() throws IOException {
        Path timetable = Files.writeString(folder.resolve("april.csv"), TRAINS);
        page.open(editor.address());
        page.upload("#files", timetable);
        page.click("#onward");
        page.type("#rule-min_turnaround", "25");
        page.click("#plan");
        page.find("G1");
        page.click("#link-required");
        page.awaitText("#side-pins", "Pins 1");

        page.click("#view-input");
        Files.writeString(timetable, TRAINS.replace("10:00,", "09:20:00,"));
        page.browser().executeScript("document.getElementById('changed-files').click = () => {}");
        page.click("#read-again");
        page.awaitText("#notice", "april.csv has changed");
        page.upload("#changed-files", timetable);
        page.awaitText("#what-broke", "leaves 20 min and needs 25");
        page.click("#undo");
        page.awaitNone("#what-broke");

        page.browser().navigate().refresh();
        page.upload("#more-files", Files.writeString(folder.resolve("depots.csv"), "depot,station\nHome,Aston\n"));
        page.awaitText("#verdict", "✓ Compliant");
        assertThat(page.text("#default-limits")).contains("level1_km 4000").doesNotContain("min_turnaround");
        assertThat(page.text("#side-pins")).isEqualTo("Pins 1");
        assertThat(page.text("#side-history")).isEqualTo("Changes 4");
    }

    @Test
    void thePresentChainsStayToCompareWithAndVariantsAreRenamedAndDeleted() {
        page.open(editor.address());
        page.drop("april.csv", TRAINS + "G3,Aston,Bury,12:00,13:00,200\nG4,Bury,Aston,14:00,15:00,200\n");
        page.click("#onward");
        page.click("#chains-paste");
        page.type("#answer", "G1-G2\nG3-G4");
        page.click("#consent");
        page.awaitText("#figure-units", "2");
        page.click("#view-rules");
        page.click("#plan");
        page.awaitText("#figure-units", "1");
        assertThat(page.text("#figures .better")).contains("−1");

        page.click("#view-variants");
        page.awaitText("#variants h2", "Variant 1 Present chains");
        assertThat(page.text("#compared-units td")).isEqualToIgnoringWhitespace("1 2 +1");
        page.click("#rename-variant-0");
        page.type("#answer", "现行交路" + Keys.ENTER);
        page.awaitText("dialog[open]", "Another variant is named");
        page.click("#decline");
        page.click("#delete-variant-0");
        page.click("#consent");
        page.awaitText("#variants th.open", "Present chains");
        assertThat(page.text("#figure-units")).isEqualTo("2");
    }

    @Test
    void noMessageThatThePageCanGetNamesAFlagOrACommand() throws IOException {
        Pattern literal = Pattern.compile("\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"");
        List<String> messages;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/jiaolu"))) {
            messages = files.filter(file -> file.toString().endsWith(".java"))
                    .filter(
                            file -> !file.toString()
                                    .matches(
                                            ".*[/\\\\](cli|api|ortools|write)[/\\\\].*|.*(Editor|CalendarFiles|OmissionRows)\\.java"))
                    .flatMap(file -> literal.matcher(contentOf(file.toFile(), StandardCharsets.UTF_8)
                                    .replaceAll("\"\\s+\\+ \"", ""))
                            .results())
                    .map(match -> match.group(1).replace("\\\"", "\""))
                    .filter(text -> text.matches(".*(--[a-z]{2}|[\"“`]jiaolu [a-z]).*"))
                    .toList();
        }
        page.open(editor.address());
        Object shown = page.browser()
                .executeScript(
                        "return import('./flags.js').then(({withoutFlags}) => arguments[0].map((text) => withoutFlags(text, 'zh')))",
                        messages);
        assertThat(messages).hasSizeGreaterThan(30);
        assertThat((List<?>) shown)
                .filteredOn(text -> text.toString().matches(".*(--[a-z]{2}|jiaolu [a-z]).*"))
                .isEmpty();
    }
}
