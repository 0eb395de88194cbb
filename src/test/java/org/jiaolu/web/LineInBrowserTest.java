package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.jiaolu.cli.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Line planning in the page. */
class LineInBrowserTest extends InBrowser {
    @BeforeEach
    void openView() {
        page.open(editor.address());
        page.click("#view-line");
        page.click("#line-layered");
    }

    private static void awaitPicture(String step) {
        String loaded = "return document.querySelector('#line-" + step + " img')?.naturalWidth > 0";
        page.await(
                () -> "the picture of " + step, () -> (Boolean) page.browser().executeScript(loaded));
    }

    @Test
    void aLineGoesFromItsPassengersToARoster() throws IOException {
        page.click("#line-example");
        page.awaitText("#line-demand", "Busiest section");
        awaitPicture("demand");
        page.click("#line-to-timetable");
        page.awaitText("#line-timetable", "No conflict");
        awaitPicture("timetable");
        assertThat(page.text("#line-view")).doesNotContain("--", "jiaolu line");

        page.browser().navigate().refresh();
        page.click("#line-timetable-diagram");
        assertThat(Files.readString(awaitDownload("made-up-line-timetable.svg")))
                .startsWith("<svg");
        page.click("#line-timetable-workbook");
        Cli.run(folder, "import", awaitDownload("made-up-line-timetable.xlsx"), "-o", folder.resolve("trains.csv"))
                .expect(0);

        page.click("#line-to-roster");
        page.click("#method-compact");
        page.click("#plan");
        page.awaitShown(Page.bar("D1"));
        assertThat(page.count("#broken:not([hidden])")).isZero();
    }

    @Test
    void aFaultIsShownAtItsCellAndARuleOverridesTheFiles() throws IOException {
        page.drop("sections.csv", "from,to,down_seconds\nA,B,soon\n");
        page.awaitText("#line-chosen", "sections.csv");
        page.click("#line-plan-timetable");
        page.awaitText("#line-faults", "sections.csv, cell C2");

        Files.writeString(folder.resolve("sections.csv"), "from,to,down_seconds\nA,B,720\n");
        Files.writeString(folder.resolve("routes.csv"), "route,from,to\nall,A,B\n");
        Files.writeString(folder.resolve("service.csv"), "start,end,route,pairs\n6:00,8:00,all,12\n");
        page.element("#line-files")
                .sendKeys(folder.resolve("sections.csv") + "\n" + folder.resolve("routes.csv") + "\n"
                        + folder.resolve("service.csv"));
        page.awaitText("#line-chosen", "service.csv");
        page.click("#line-rules summary");
        page.type("#line-rule-min_headway_seconds", "1200");
        page.click("#line-plan-timetable");
        page.awaitText("#line-timetable .breach", "No timetable was found");
        assertThat(page.count("#line-to-roster, #line-timetable img, #line-faults"))
                .isZero();
    }
}
