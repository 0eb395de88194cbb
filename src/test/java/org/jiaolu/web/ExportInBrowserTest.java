package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jiaolu.app.Inputs;
import org.jiaolu.chains.Circulations;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.Test;

/** The roster, written from the page for other tools. */
class ExportInBrowserTest extends InBrowser {
    private static final Map<String, String> FEED = Map.of(
            "agency.txt", "agency_id,agency_name,agency_url,agency_timezone\n1,Made up,https://example.org,UTC\n",
            "routes.txt", "route_id,route_short_name,route_type\nr,R,2\n",
            "stops.txt", "stop_id,stop_name\na,A\nb,B\n",
            "calendar.txt", """
                    service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
                    s,1,1,1,1,1,1,1,20270104,20270110
                    """,
            "trips.txt", "route_id,service_id,trip_id,trip_short_name\nr,s,G1,G1\nr,s,G2,G2\n",
            "stop_times.txt", """
                    trip_id,arrival_time,departure_time,stop_id,stop_sequence
                    G1,08:00:00,08:00:00,a,1
                    G1,09:00:00,09:00:00,b,2
                    G2,10:00:00,10:00:00,b,1
                    G2,11:00:00,11:00:00,a,2
                    """);

    @Test
    void chainsAndTheTimetableNeedNoOtherFile() throws IOException {
        openPublished();
        page.click("#export");
        page.click("#pick-chains");
        assertThat(Files.readString(awaitDownload("roster-chains.txt")))
                .isEqualTo(Circulations.write(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan()));
        page.awaitText("dialog[open]", "closed chains");
        page.click("#decline");

        page.click("#export");
        page.click("#pick-timetable");
        assertThat(Inputs.read(List.of(awaitDownload("roster-timetable.csv")), ReadOptions.DEFAULTS)
                        .scenario()
                        .trains())
                .hasSize(70);
    }

    @Test
    void blocksAreWrittenIntoACopyOfTheFeed() throws IOException {
        Path feed = folder.resolve("feed.zip");
        try (OutputStream file = Files.newOutputStream(feed);
                ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> table : FEED.entrySet()) {
                zip.putNextEntry(new ZipEntry(table.getKey()));
                zip.write(table.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        Scenario scenario = Inputs.read(List.of(feed), ReadOptions.DEFAULTS).scenario();
        Rosters.open(editor, scenario, Plans.of(scenario, "R1 G1 G2"));
        page.open(editor.address());

        page.click("#export");
        page.click("#pick-qetrc");
        page.upload("#export-files", feed);
        page.click("#consent");
        page.awaitText("dialog[open]", "a copy of the train graph");
        assertThat(page.text("dialog[open]")).contains("feed.zip").doesNotContain("jiaolu-upload");
        page.click("#decline");

        page.click("#export");
        page.click("#pick-gtfs");
        page.upload("#export-files", feed);
        page.click("#consent");
        try (ZipFile zip = new ZipFile(awaitDownload("roster-blocks.zip").toFile())) {
            assertThat(new String(zip.getInputStream(zip.getEntry("trips.txt")).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("block_id", "R1");
        }
    }
}
