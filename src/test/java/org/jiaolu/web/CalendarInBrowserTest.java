package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jiaolu.cli.Cli;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The calendar, edited in the page. Its units are made up: first those of Home, then the one of Away. */
class CalendarInBrowserTest extends InBrowser {
    @BeforeEach
    void makeCalendar() throws IOException {
        Scenario scenario = Scenarios.of("""
                G1 A 08:00 B 09:00 km=100
                G2 B 10:00 A 11:00 km=100
                G3 A 08:30 B 09:30 km=100
                G4 B 12:00 A 13:00 km=100
                G5 C 08:00 B 09:00 km=100
                G6 B 14:00 C 15:00 km=100
                depot Home A
                depot Away C
                empty A B minutes=50 km=100
                rule level1_hours=400 level2_days=90
                """);
        Rosters.open(editor, scenario, Plans.of(scenario, "R1 G1 G2\nR2 G3 G4\nR3 G5 G6 from=Away to=Away"));
        page.open(editor.address());
        page.click("#view-calendar");
        page.awaitShown("#calendar-from");
        page.browser().executeScript("document.getElementById('calendar-from').value = '2027-01-04'");
        page.type("#calendar-days", "7");
        page.click("#make-calendar");
        page.awaitText("#calendar-verdict", "Compliant");
    }

    private static String cell(int row, int day) {
        return "#calendar [data-cell='" + row + "," + day + "']";
    }

    private static int rowOf(String duty, int day) {
        int row = 0;
        while (!page.text(cell(row, day)).contains(duty)) {
            assertThat(page.count(cell(++row, day))).as("a unit for " + duty).isOne();
        }
        return row;
    }

    private static String unit(int row) {
        return page.text("#calendar tbody tr:has([data-cell='" + row + ",0']) th")
                .replaceFirst("(Home|Away)$", "");
    }

    private static void exchange(int row, int other, int day) {
        page.click(cell(row, day));
        page.click("#exchange");
        page.choose("#edit-other", unit(other));
        page.click("#consent");
    }

    @Test
    void editsAreSavedWithTheWorkAndOutliveARestart() throws IOException {
        int first = rowOf("R1-1", 1);
        int second = rowOf("R2-1", 1);
        exchange(first, second, 1);
        page.awaitText(cell(first, 1), "R2-1");

        page.click(cell(rowOf("R2-1", 3), 3));
        page.click("#cancel-train");
        page.type("#edit-train", "G3");
        page.click("#consent");
        page.awaitText("#notice", "Replan the calendar from 2027-01-07");
        page.click("#calendar-empty");
        page.awaitText("#calendar-list", "2027-01-07");
        page.click("#calendar-changes");
        page.awaitText("#calendar-list", "Not runG3");

        page.click("#calendar-units");
        int failing = rowOf("R1-1", 5);
        page.click(cell(failing, 5));
        page.click("#unavailable");
        page.click("#edit-replan");
        page.click("#consent");
        page.awaitText("#calendar-verdict", "NOT COMPLIANT");
        String edited = page.text("#calendar");

        editor.close();
        editor = Editor.start(folder.resolve("work"), 0, Language.EN);
        editor.resumeLatest();
        page.open(editor.address());
        page.click("#view-calendar");
        page.awaitText("#calendar-verdict", "NOT COMPLIANT");
        assertThat(page.text("#calendar")).isEqualTo(edited);
        assertThat(page.text(cell(failing, 5))).contains("✕");

        page.click("#undo");
        page.awaitText("#calendar-verdict", "Compliant");
        assertThat(page.text(cell(first, 1))).contains("R2-1");
        page.click("#download-calendar");
        Path download = awaitDownload("roster-calendar.xlsx");
        Cli.run(folder, "check", download).expect(0);

        page.click("#redo");
        page.awaitText("#calendar-verdict", "NOT COMPLIANT");
        page.click("#replan");
        assertThat(page.element("#edit-from").getDomProperty("value")).isEqualTo("2027-01-09");
        page.click("#consent");
        page.awaitText(cell(failing, 5), "away");
        assertThat(page.text(cell(first, 1))).contains("R2-1");
    }

    @Test
    void aNewCalendarKeepsAnUnavailableUnitAndSoDoesTheRosterWorkbook() throws IOException {
        String failing = unit(0);
        EditorClient otherTab = new EditorClient(editor.address());
        otherTab.post("calendar/edit", Map.of("kind", "unavailable", "unit", failing, "from", "2027-01-06"))
                .ok();
        page.awaitText("#calendar-verdict", "NOT COMPLIANT");
        page.click("#make-calendar");
        page.click("#consent");
        page.awaitText(cell(0, 2), "away");
        assertThat(unit(0)).isEqualTo(failing);

        page.click("#download");
        assertThat(RosterReader.read(awaitDownload("roster-roster.xlsx"))
                        .scenario()
                        .absences())
                .extracting(Absence::unit)
                .containsExactly(failing);
    }

    @Test
    void anExchangeThatBreaksARuleNeedsConsent() {
        int home = rowOf("R1-1", 2);
        exchange(home, rowOf("R3-1", 2), 2);
        page.awaitText("dialog[open]", "Place of a unit");
        page.click("#consent");
        page.awaitText("#calendar-verdict", "NOT COMPLIANT");
        assertThat(page.text(cell(home, 2))).contains("R3-1");
    }

    @Test
    void aDepotSeesItsOwnUnitsAndWhatIsComingDue() {
        String own = unit(rowOf("R3-1", 0));
        String other = unit(rowOf("R1-1", 0));
        page.choose("#calendar-depot", "Away");
        assertThat(page.text("#calendar")).contains("R3-1").doesNotContain("R1-1");
        page.browser().executeScript("dispatchEvent(new Event('beforeprint'))");
        assertThat(page.text("#paper .cells")).contains("R3-1").doesNotContain("R1-1");
        page.click("#calendar-due");
        assertThat(page.text("#calendar-list td:first-child").split(" "))
                .contains(own)
                .doesNotContain(other);
    }

    @Test
    void itIsCheckedAgainstNewRulesAndMarkedAsOutdatedByANewRoster() {
        EditorClient otherTab = new EditorClient(editor.address());
        otherTab.post("rules", Map.of("values", Map.of("min_turnaround", "90"))).ok();
        page.awaitText("#calendar-verdict", "NOT COMPLIANT");
        otherTab.post("undo").ok();
        otherTab.post("edit", Map.of("kind", "swap", "at", otherTab.leg("G1"), "other", otherTab.leg("G3")))
                .ok();
        page.awaitShown("#calendar-outdated");
        assertThat(page.element("#replan").isEnabled()).isFalse();
        assertThat(otherTab.get("calendar/workbook").code()).isEqualTo("no_calendar");
        assertThat(otherTab.post("calendar/replan", Map.of("from", "2027-01-05"))
                        .code())
                .isEqualTo("no_calendar");
        otherTab.get("calendar/workbook?outdated=true").ok();

        page.click("#undo");
        page.awaitShown("#replan:enabled");
    }
}
