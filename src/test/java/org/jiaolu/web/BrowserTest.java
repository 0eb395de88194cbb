package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.assess.Succession;
import org.jiaolu.cli.Cli;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Language;
import org.jiaolu.write.input.ScenarioSheets;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The editor in a real Chromium. */
class BrowserTest extends InBrowser {
    @Test
    void aPlannerGoesFromAWorkbookToARosterThatPassesCheck() throws IOException {
        Path workbook = folder.resolve("april.xlsx");
        ScenarioSheets.writeWorkbook(ShanghaiNanjing.scenario(), workbook, Language.ZH);
        page.open(editor.address());
        page.upload("#files", workbook);
        page.awaitText("#reading .counts", "Trains 70");
        page.click("#onward");
        page.type("#rule-level2_days", "28");
        page.click("#plan");
        page.awaitText("#figure-spread", "19.5");
        page.awaitShown("#bars .leg");
        assertThat(page.text("#figure-units")).isEqualTo("11");
        assertThat(page.text("#verdict")).contains("Compliant");

        EditorClient observer = new EditorClient(editor.address());
        String train = ShanghaiNanjing.scenario().timetable().labels().stream()
                .filter(label -> observer.offers("swap", observer.leg(label)).json().findValues("breaks").stream()
                        .anyMatch(JsonNode::isEmpty))
                .findFirst()
                .orElseThrow();
        page.find(train);
        String planned = page.text("#next-leg");
        page.click(".offer:not(.breaks)");
        page.awaitText("#side-history", "Changes 3");
        String swapped = page.text("#next-leg");
        assertThat(swapped).isNotEqualTo(planned);
        page.click("#link-required");
        page.awaitShown("#bars .mark.pin");

        JsonNode outcomeOfPlanning = observer.reload().path("outcome");
        page.click("#reoptimise");
        page.click("#pick-reoptimise");
        page.await(
                () -> "the search to end",
                () -> !observer.reload().path("outcome").equals(outcomeOfPlanning));
        assertThat(observer.state().at("/outcome/failed").asBoolean()).isFalse();

        page.browser().navigate().refresh();
        page.find(train);
        assertThat(page.text("#next-leg")).isEqualTo(swapped);
        page.awaitShown("#link-required[aria-pressed=true]");

        page.click("#download");
        Path download = awaitDownload("april-roster.xlsx");
        Cli.run(folder, "check", download).expect(0);
        StoredRoster roster = RosterReader.read(download);
        assertThat(roster.scenario().rules().value(Rule.LEVEL2_DAYS)).isEqualTo("28");
        assertThat(roster.scenario().links())
                .extracting(link -> link.next().number())
                .containsExactly(swapped);
        assertThat(Succession.of(roster.plan()))
                .extracting(made -> made.train().number() + " " + made.next().number())
                .contains(train + " " + swapped);
    }

    @Test
    void reoptimisingKeepsWhatIsPinnedAndDropsWhatIsForbidden() throws IOException {
        openPublished();
        page.find("D5441");
        String forbidden = page.text("#next-leg");
        page.click("#link-forbidden");
        page.awaitText("#broken", "Forbidden link");
        page.find("D5402");
        String pinned = page.text("#next-leg");
        page.press("p");
        page.awaitShown("#link-required[aria-pressed=true]");

        page.click("#reoptimise");
        page.click("#pick-reoptimise");
        page.awaitText("#verdict", "Compliant");
        assertThat(page.text("#next-leg")).isEqualTo(pinned);
        page.find("D5441");
        assertThat(page.text("#next-leg")).isNotEqualTo(forbidden);
        page.click("#side-comparison");
        page.awaitText(".changed-connection", "was " + forbidden);
    }

    @Test
    void aSwapThatBreaksARuleIsRefusedUnlessInsistedOnAndThenStaysInViewUntilUndone() throws IOException {
        openPublished();
        page.find("D5441");
        String before = page.text("#next-leg");
        String offer = ".offer.breaks[data-other='D5439']";
        assertThat(page.count(".offer.breaks")).isZero();
        page.click("#refused");
        page.awaitText(offer, "leaves 13 min and needs 15");
        assertThat(page.text(offer)).contains("Minimum turnaround");
        page.click(offer);
        page.awaitText("dialog[open]", "leaves 13 min and needs 15");
        page.click("#decline");
        page.awaitNone("dialog[open]");
        assertThat(new EditorClient(editor.address()).trainAfter("D5441")).isEqualTo(before);

        page.click(offer);
        page.click("#consent");
        page.awaitText("#verdict", "1 broken rule");
        page.find("D5452");
        page.click(".violation");
        page.awaitText("#train .connection", "13 min");
        page.awaitShown("#bars .stay.broken");

        page.pressWithControl("z");
        page.awaitText("#verdict", "Compliant");
        assertThat(page.text("#figure-spread")).isEqualTo("88");
        page.click("#redo");
        page.awaitText("#verdict", "1 broken rule");
    }

    private void openShuttles(int pairs) throws IOException {
        Scenario scenario = Scenarios.of(IntStream.range(0, pairs)
                .mapToObj(pair -> "G" + (2 * pair + 1) + " A 08:00 B 10:00\nG" + (2 * pair + 2) + " B 12:00 A 14:00\n")
                .collect(Collectors.joining()));
        String rotations = IntStream.range(0, pairs)
                .mapToObj(pair -> "R" + (pair + 1) + " G" + (2 * pair + 1) + " G" + (2 * pair + 2) + "\n")
                .collect(Collectors.joining());
        Rosters.open(editor, scenario, Plans.of(scenario, rotations));
        page.open(editor.address());
        page.awaitShown(Page.bar("G1"));
    }

    @Test
    void swapsAreMadeByDraggingByTheKeyboardAndInTheMatrix() throws IOException {
        openShuttles(3);
        page.find("G1");
        new Actions(page.browser())
                .dragAndDrop(page.element(Page.bar("G1")), page.element(Page.bar("G3")))
                .perform();
        page.awaitText("#next-leg", "G4");
        page.awaitShown("#offers");
        new Actions(page.browser())
                .dragAndDrop(page.element(Page.bar("G1")), page.element(Page.bar("G6")))
                .perform();
        page.awaitText("#next-leg", "G6");

        page.press(Keys.ARROW_DOWN);
        page.awaitText("#train h2", "G3");
        page.awaitShown("#offers");
        page.press(Keys.ENTER, Keys.ENTER);
        page.click("#side-history");
        page.awaitText("#step-3", "Swap what follows G3");

        page.click("#view-matrix");
        page.awaitText("#matrix .made", "[120]");
        page.click("#matrix [data-cell='2,0']");
        page.awaitShown("#matrix .made[data-cell='2,0']");
        assertThat(new EditorClient(editor.address()).trainAfter("G5")).isEqualTo("G2");
    }

    @Test
    void onlyTheRotationsInViewAreDrawn() throws IOException {
        openShuttles(150);
        assertThat(page.count("#bars .rotation")).isBetween(3, 20);
        page.find("G299");
        page.awaitShown(Page.bar("G299") + ".selected");
        assertThat(page.count(Page.bar("G1"))).isZero();
        assertThat(page.count("#diagram .leg.selected[data-train='G299']")).isOne();
    }

    @Test
    void aMetroOpensOnHoursThatCanBeReadAndItsStationsKeepTheirTurnarounds() throws IOException {
        Path timetable = folder.resolve("metro.xlsx");
        Path line = Files.createDirectories(folder.resolve("line"));
        Files.writeString(line.resolve("sections.csv"), "from,to,down_seconds\nA,B,720\n");
        Files.writeString(line.resolve("service.csv"), "start,end,route,pairs\n6:00,22:00,all,32\n");
        Files.writeString(line.resolve("routes.csv"), "route,from,to\nall,A,B\n");
        Cli.run(folder, "line", "timetable", line, "--method", "layered", "-o", timetable)
                .expect(0);
        page.open(editor.address());
        page.upload("#files", timetable);
        page.click("#onward");
        page.awaitText("#own-turnarounds", "A 2 min");
        page.click("#method-compact");
        page.click("#plan");

        page.awaitText(Page.bar("D1") + " .name", "D1");
        assertThat(page.count(Page.bar("D32"))).isZero();
        page.click("#zoom-day");
        page.awaitShown(Page.bar("D32"));
    }

    @Test
    void faultsAreShownAtTheirCellsAndMarkupStaysText() {
        String station = "<img/src=x><b>A&amp;";
        page.open(editor.address());
        page.drop("markup.csv", """
                train,from,to,departure,arrival
                G1,STATION,B,08:00,09:00
                G2,B,STATION,10:00,11:00
                G3,B,STATION,<i>noon</i>,13:00
                """.replace("STATION", station));
        page.awaitText("#faults", "markup.csv, cell D4");
        assertThat(page.text("#faults .faulty")).isEqualTo("<i>noon</i>");

        page.click("#option-skipBadRows");
        page.click("#read-again");
        page.awaitText("#table-cells", station);
        page.click("#onward");
        page.click("#plan");
        page.awaitText("#bars .station", "<img");
        page.find("G1");
        assertThat(page.text("#train")).contains(station + " 08:00");
        assertThat(page.text("#diagram .terminus-name title")).contains(station);
        assertThat(page.text("#filter-station")).contains(station);
        page.click("#view-matrix");
        page.awaitText("#matrix-station", station);
        assertThat(page.count("main img, main i")).isZero();
    }

    @Test
    void aTabFollowsAnotherAndCannotOverwriteIt() throws IOException {
        openPublished();
        page.find("D5441");
        page.click("#refused");
        page.click(".offer[data-other='D5439']");
        page.awaitShown("#consent");
        EditorClient otherTab = new EditorClient(editor.address());
        otherTab.post("rules", Map.of("values", Map.of("min_turnaround", "14"))).ok();
        page.awaitText("#side-history", "Changes 1");

        page.click("#consent");
        page.awaitText("dialog[open]", "changed meanwhile");
        assertThat(otherTab.reload().at("/work/steps")).hasSize(2);
    }

    @Test
    void savedWorkThatCannotBeReadIsListedAsSuch() throws IOException {
        Files.writeString(folder.resolve("work/april.jsonl"), "not work\n");
        page.open(editor.address());
        page.awaitText(".recent .unreadable", "Cannot be read.");
        page.click("#language");
        page.awaitText(".recent .unreadable", "保存的工作在此处已损坏");
    }

    @Test
    void theExampleGivesACalendarInChinese() {
        page.open(editor.address());
        page.click("#language");
        page.click("#example");
        page.awaitText("#reading .counts", "车次 70");
        page.click("#onward");
        page.type("#rule-min_turnaround", "很快");
        page.click("#plan");
        page.awaitText("#rules .breach", "分钟数");
        page.type("#rule-min_turnaround", "15");
        page.click("#method-compact");
        page.click("#plan");
        page.awaitText("#verdict", "方案合规");
        page.click("#view-calendar");
        page.click("#make-calendar");
        page.awaitText("#calendar", "二级修");
        assertThat(page.count("#calendar tbody th")).isEqualTo(12);
        page.click("#calendar .working");
        page.click("#show-duty");
        page.awaitShown("#bars .leg.selected");
    }
}
