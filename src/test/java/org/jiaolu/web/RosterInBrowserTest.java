package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.cli.Cli;
import org.jiaolu.edit.Edits;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.SmallWeek;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.interactions.Actions;

/** Weeks, turns, formations and print packs in the roster view. */
class RosterInBrowserTest extends InBrowser {
    private void open(Assessment plan) throws IOException {
        Rosters.open(editor, plan.scenario(), plan.plan());
        page.open(editor.address());
        page.awaitShown("#bars .leg");
    }

    private static Assessment judged(String timetable, String rotations) {
        Scenario scenario = Scenarios.of(timetable);
        return Judge.assess(scenario, Plans.of(scenario, rotations));
    }

    private void openWeekOfShuttles() throws IOException {
        open(Edits.asWeek(judged("""
                G1  A 08:00  B 09:00
                G2  B 10:00  A 11:00
                G3  A 08:30  B 09:30
                G4  B 12:00  A 13:00
                depot Home A
                """, "R1 G1 G2\nR2 G3 G4")));
    }

    private String nextTrainOn(int weekday) {
        page.click("#run-" + weekday);
        page.awaitShown("#run-" + weekday + "[aria-pressed=true]");
        return page.text("#next-leg");
    }

    @Test
    void aSwapInAWeekHoldsOnOneWeekdayOrOnAll() throws IOException {
        openWeekOfShuttles();
        assertThat(page.text("#bars .weekday")).isEqualTo("daily daily");
        page.find("G1");
        assertThat(nextTrainOn(4)).isEqualTo("G2");
        page.click("#reach-one");
        page.awaitText(".offer .weekdays", "Fri");
        assertThat(page.text(".offer")).contains("G1→G4 180 min · G3→G2 30 min");
        page.click(".offer");
        page.awaitText("#next-leg", "G4");
        assertThat(page.count("#run-4[aria-pressed=true]")).isOne();
        assertThat(nextTrainOn(3)).isEqualTo("G2");
        assertThat(page.count("#bars .rotation")).isEqualTo(4);
        assertThat(page.text("#bars .weekday")).contains("Mon–Thu", "Fri", "Sat");
        assertThat(page.count("#bars .mark.changed")).isEqualTo(2);

        page.click("#undo");
        page.awaitText("#bars .weekday", "daily daily");
        page.click("#reach-all");
        page.awaitText(".offer .weekdays", "daily");
        new Actions(page.browser())
                .dragAndDrop(page.element(Page.bar("G1")), page.element(Page.bar("G3")))
                .perform();
        page.awaitText("#next-leg", "G4");
        assertThat(List.of(nextTrainOn(0), nextTrainOn(6))).containsOnly("G4");
        assertThat(page.count("#bars .rotation")).isEqualTo(2);
    }

    @Test
    void theMatrixOfAWeekConnectsTheTrainsOfOneWeekday() throws IOException {
        openWeekOfShuttles();
        page.find("G1");
        nextTrainOn(2);
        page.click("#view-matrix");
        page.awaitText("#matrix .made", "[60] [150]");
        assertThat(page.text("#matrix thead")).contains("G210:00", "G2Thu 10:00");
        page.click("#matrix-reach-one");
        page.click("#matrix [data-cell='0,1']");
        page.awaitText("#matrix .made", "[180] [30]");
        assertThat(List.of(nextTrainOn(2), nextTrainOn(3))).containsExactly("G4", "G2");
    }

    @Test
    void theTableOfUnitsSaysWhatEachDoesOnFriday() throws IOException {
        open(Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN));
        page.click("#charts-units");
        page.awaitText("#unit-weeks [data-cell='1,4']", "08:30 A");
        assertThat(page.text("#unit-weeks [data-cell='1,3']")).contains("stands at A");
        page.click("#unit-weeks [data-cell='1,4']");
        page.awaitText("#train h2", "F1");
        assertThat(page.count("#weekday-4[aria-pressed=true]")).isOne();
        assertThat(page.count("#bars .rotation")).isEqualTo(2);
        assertThat(page.text("#bars text.weekday.other-day")).isEqualTo("Sat");
        assertThat(page.count("#runs button:enabled")).isOne();
    }

    @Test
    void aTrainShowsItsFormationAndWhatSetItsTurnAndAThroughLinkStays() throws IOException {
        open(judged("""
                G1 A 08:00 B 09:00 seats=150
                G2 B 09:30 C 10:30
                G3 C 10:32 A 12:00
                type X seats=200 cars=3
                turn station=B type=X minutes=22
                through G2 G3
                """, "R1 G1 G2 G3"));
        page.find("G1");
        assertThat(page.text("#formation")).isEqualTo("Formation: X · 3 cars · 200 seats · load 75%");
        assertThat(page.text("#turn")).isEqualTo("Needs 22 min, set by turn_times: B, X");
        page.click("#view-matrix");
        page.awaitShown("#matrix .made[title*='turn_times: B, X']");

        page.click("#view-roster");
        page.find("G2");
        assertThat(page.text("#turn")).contains("Goes straight on");
        assertThat(page.count("#bars .mark.through")).isOne();
        assertThat(page.count("#link-required, #link-forbidden")).isZero();
        page.click("#side-pins");
        page.awaitText(".pinned", "ThroughG2 → G3");
        assertThat(page.text(".pinned")).doesNotContain("Remove");
    }

    @Test
    void thePagePrintsTheCommandLinesPack() throws IOException {
        openPublished();
        page.click("#download");
        Path workbook = awaitDownload("roster-roster.xlsx");
        page.click("#print");
        page.type("#pack-title", "April <b>");
        page.type("#pack-approvedBy", "Office");
        page.click("#save-pack");
        Path pack = folder.resolve("pack.html");
        Cli.run(folder, "print", workbook, "--title", "April <b>", "--approved-by", "Office", "-o", pack)
                .expect(0);
        assertThat(Files.readString(awaitDownload("roster-print.html"))).isEqualTo(Files.readString(pack));

        String editorTab = page.browser().getWindowHandle();
        page.click("#consent");
        page.await(
                () -> "the pack's tab", () -> page.browser().getWindowHandles().size() == 2);
        page.browser().getWindowHandles().stream()
                .filter(tab -> !tab.equals(editorTab))
                .forEach(page.browser().switchTo()::window);
        try {
            page.awaitText("svg text", "April <b>");
            assertThat(page.element("body").getCssValue("margin")).isEqualTo("0px");
        } finally {
            page.browser().close();
            page.browser().switchTo().window(editorTab);
        }
    }
}
