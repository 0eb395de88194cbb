package org.jiaolu.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jiaolu.cli.Cli;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Language;
import org.jiaolu.web.EditorClient.Answer;
import org.jiaolu.write.input.ScenarioSheets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest {
    private static final Scenario TWO_DAYS = Scenarios.of("""
            G1  A 08:00  B 09:00  km=300
            G2  B 10:00  A 11:00  km=300
            G3  A 08:30  B 09:30  km=300
            G4  B 20:00  A 21:00  km=300
            depot  Home  A
            """);

    @TempDir
    Path folder;

    private Editor editor;
    private EditorClient tab;

    @BeforeEach
    void start() throws IOException {
        editor = Editor.start(folder.resolve("work"), 0, Language.EN);
        tab = new EditorClient(editor.address());
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    private void openPublished() throws IOException {
        Rosters.openPublished(editor);
        tab.reload();
    }

    private Answer swap(EditorClient client, String first, String second) {
        return client.post("edit", Map.of("kind", "swap", "at", client.leg(first), "other", client.leg(second)));
    }

    private Path download(String route, String name) throws IOException {
        return Files.write(folder.resolve(name), tab.get(route).ok().response().body());
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimise", "compact"})
    void theDownloadIsTheWorkbookThatTheCommandLineWrites(String method) throws IOException {
        Path input = folder.resolve("april.xlsx");
        ScenarioSheets.writeWorkbook(ShanghaiNanjing.scenario(), input, Language.EN);
        tab.upload("open", Map.of(), input).ok();
        tab.post("plan", Map.of("method", method)).ok();
        tab.awaitJob();

        Cli.run(folder, "plan", input, "--method", method, "--lang", "zh", "-o", "cli.xlsx")
                .expect(0);
        assertThat(download("workbook?lang=zh", "editor.xlsx")).hasSameBinaryContentAs(folder.resolve("cli.xlsx"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not work\n", "{\"format\":1,\"name\":\"april\"}\n{\"sour", "{\"format\":99}\n"})
    void savedWorkThatCannotBeReadIsListedWithTheReason(String content) throws IOException {
        Files.writeString(folder.resolve("work/april.jsonl"), content);
        JsonNode listed = tab.get("earlier").json().get(0);

        assertThat(listed.path("name").asText()).isEqualTo("april");
        assertThat(listed.at("/unreadable/en").asText()).contains(content.contains("99") ? "newer Jiaolu" : "damaged");
        assertThat(listed.at("/unreadable/zh").asText()).contains(content.contains("99") ? "较新版本" : "已损坏");
        assertThat(editor.resumeLatest().resumed()).isNull();
    }

    @Test
    void theExampleIsThePublishedCaseAndADownloadOpensAgainWithItsPlan() throws IOException {
        tab.post("example").ok();
        String chains = String.join("\n", Plans.chains(ShanghaiNanjing.publishedPlan()))
                .replace(" / ", "-")
                .replace(' ', '-');
        tab.upload("chains", Map.of(), Map.of("chains.txt", chains.getBytes(UTF_8)))
                .ok();
        JsonNode rotations = tab.roster().path("rotations");
        assertThat(tab.roster().at("/figures/spread").asDouble()).isEqualTo(88);

        Path roster = download("workbook", "roster.xlsx");
        assertThat(RosterReader.read(roster).scenario()).isEqualTo(ShanghaiNanjing.scenario());
        tab.upload("open", Map.of(), roster).ok();
        assertThat(tab.roster().path("rotations")).isEqualTo(rotations);
        assertThat(tab.get("earlier").json().findValuesAsText("name")).containsExactly("shanghai-nanjing-2009");
    }

    @Test
    void aRosterKeepsItsPlanBesideATableOfUnits() throws IOException {
        openPublished();
        JsonNode rotations = tab.roster().path("rotations");
        Path units = Files.writeString(folder.resolve("units.csv"), "unit,type\nCRH2-001,CRH2\n");
        tab.upload("open", Map.of(), units, download("workbook", "roster.xlsx")).ok();
        assertThat(tab.roster().path("rotations")).isEqualTo(rotations);
        assertThat(tab.get("reading").json().path("counts").findValuesAsText("en"))
                .contains("Numbered units");
    }

    @Test
    void aPlanWithoutSomeRowsSaysSo() {
        byte[] csv = "train,from,to,departure,arrival\nG1,A,B,8:00,9:00\nG2,B,A,10:00,11:00\nG3,A,B,soon,9:00"
                .getBytes(UTF_8);
        tab.upload("open", Map.of("skipBadRows", "true"), Map.of("some.csv", csv))
                .ok();
        tab.upload("chains", Map.of(), Map.of("chains.txt", "G1-G2".getBytes(UTF_8)))
                .ok();
        assertThat(tab.roster().at("/caveats/1/en").asText()).contains("G3", "does not cover");
        assertThat(tab.roster().at("/unchecked/1/kind").asText()).isEqualTo("trains_left_out");
        assertThat(tab.roster().at("/verdict").asText()).isEqualTo("not_fully_checked");
    }

    @Test
    void aSwapIsRefusedByTheRulesInForce() throws IOException {
        openPublished();
        Answer refused = swap(tab, "D5441", "D5439");
        assertThat(refused.code()).isEqualTo("breaks_rules");
        assertThat(refused.json().at("/breaks/0/kind").asText()).isEqualTo("turnaround");

        tab.post("rules", Map.of("values", Map.of("min_turnaround", "13"))).ok();
        swap(tab, "D5441", "D5439").ok();
        assertThat(tab.roster().path("changes").findValuesAsText("train")).contains("D5441", "D5439");
        assertThat(tab.roster().at("/start/spread").asDouble()).isEqualTo(88);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swap", "segments", "inspection"})
    void anOfferDoesWhatItPromised(String kind) throws IOException {
        openPublished();
        JsonNode before = tab.roster();
        JsonNode offers = tab.offers(kind, tab.leg("D5451")).ok().json();
        assertThat(offers).isNotEmpty();
        for (JsonNode offer : offers) {
            ObjectNode edit = offer.path("edit").deepCopy();
            assertThat(tab.post("edit", edit).code())
                    .isEqualTo(offer.path("breaks").isEmpty() ? "" : "breaks_rules");
            if (!offer.path("breaks").isEmpty()) {
                tab.post("edit", edit.put("force", true)).ok();
            }
            for (String figure : List.of("violations", "units", "inspections", "spread")) {
                double promised = before.path("figures").path(figure).asDouble()
                        + offer.path("change").path(figure).asDouble();
                assertThat(tab.roster().path("figures").path(figure).asDouble())
                        .isCloseTo(promised, org.assertj.core.data.Offset.offset(1e-6));
            }
            assertThat(tab.roster().path("rotations").findValues("load")).containsAll(offer.path("loads"));
            tab.post("undo").ok();
            assertThat(tab.roster()).isEqualTo(before);
        }
    }

    @Test
    void aCellOfTheMatrixConnectsItsTwoTrains() throws IOException {
        Rosters.open(editor, TWO_DAYS, Plans.of(TWO_DAYS, "R1 G1 G2\nR2 G3 G4"));
        tab.reload();
        JsonNode matrix = tab.get("matrix?station=B").ok().json();
        assertThat(matrix.path("arrivals").findValues("seconds")).hasToString("[[3600,39600], [1800,37800]]");
        assertThat(matrix.path("arrivals").findValuesAsText("made")).containsExactly("0", "1");

        Map<String, Object> edit =
                Map.of("kind", "connect", "at", matrix.at("/arrivals/1/at"), "other", matrix.at("/departures/0"));
        tab.post("edit", edit).ok();
        assertThat(tab.trainAfter("G3")).isEqualTo("G2");
    }

    @Test
    void aTabThatIsBehindChangesNothing() throws IOException {
        openPublished();
        EditorClient behind = new EditorClient(editor.address());
        String seen = behind.state().path("revision").asText();
        tab.post("rules", Map.of("values", Map.of("min_turnaround", "13"))).ok();

        assertThat(swap(behind, "D5441", "D5439").code()).isEqualTo("stale");
        assertThat(behind.post("undo").code()).isEqualTo("stale");
        assertThat(behind.post("example").code()).isEqualTo("stale");
        assertThat(behind.get("workbook?revision=" + seen).code()).isEqualTo("stale");
        assertThat(behind.reload()).isEqualTo(tab.state());
    }

    @Test
    void faultsNameTheUploadAndShowTheCellsAround() {
        byte[] csv = "车次,始发站,终到站,发车时刻,到达时刻\nG1,上海,南京,8:00,九点\n".getBytes(Charset.forName("GBK"));
        JsonNode fault =
                tab.upload("open", Map.of(), Map.of("../时刻表.csv", csv)).json().at("/faults/0");

        assertThat(fault.at("/place/en").asText()).isEqualTo("时刻表.csv, cell E2");
        assertThat(fault.at("/excerpt/column").asText()).isEqualTo("E");
        assertThat(fault.at("/excerpt/rows/1")).hasToString("[\"G1\",\"上海\",\"南京\",\"8:00\",\"九点\"]");
        assertThat(tab.reload().path("work").isNull()).isTrue();
    }

    @Test
    void theCalendarBelongsToOneRevisionAndItsWorkbookPassesCheck() throws IOException {
        openPublished();
        tab.post("calendar", Map.of("from", "2009-04-01", "days", 7)).ok();
        tab.awaitJob();
        assertThat(tab.get("calendar").json().at("/calendar/dates/6").asText()).isEqualTo("2009-04-07");
        Cli.run(folder, "check", download("calendar/workbook", "calendar.xlsx")).expect(0);

        tab.post("rules", Map.of("values", Map.of("level2_days", "20"))).ok();
        assertThat(tab.get("calendar/workbook").code()).isEqualTo("no_calendar");
    }

    @Test
    void theTemplateOpens() throws IOException {
        tab.upload("open", Map.of(), download("template?lang=zh", "template.xlsx"))
                .ok();
        assertThat(tab.get("reading").json().path("trains")).isNotEmpty();
    }

    @Test
    void whatIsMalformedIsRefusedAndChangesNothing() throws IOException {
        openPublished();
        JsonNode before = tab.state();
        String leg = "{'rotation':'R1','leg':0}";
        List<String> changes = List.of(
                "edit {",
                "edit null",
                "edit {}",
                "edit {'kind':'fly'}",
                "edit {'kind':'swap','at':{},'other':" + leg + "}",
                "edit {'kind':'swap','at':" + leg + ",'other':" + leg + "}",
                "edit {'kind':'connect','at':" + leg + ",'other':{'rotation':'R99','leg':0}}",
                "edit {'kind':'segments','at':" + leg + ",'other':{'rotation':'R2','leg':-1}}",
                "link {'train':'D5452','next':'X1','kind':'required'}",
                "link {}",
                "rules {'values':{'min_turnaround':'soon'}}",
                "rules {'values':{'speed':'1'}}",
                "rules {}",
                "step {'step':9}",
                "plan {'method':'guess'}",
                "plan {'timeLimitSeconds':-1}",
                "calendar {'from':'2009-02-30','days':3}",
                "calendar {'from':'2009-04-01','days':0}",
                "resume {'id':'../work'}",
                "open {}",
                "chains {}");
        for (String change : changes) {
            String[] parts = change.replace('\'', '"').split(" ", 2);
            assertThat(tab.post(parts[0], parts[1]).status()).as(change).isIn(400, 422);
        }
        assertThat(tab.change("open", "multipart/form-data; boundary=x", "--x\r\nbroken".getBytes(UTF_8))
                        .status())
                .isEqualTo(400);
        for (String lookUp : List.of(
                "offers",
                "offers?kind=swap&rotation=R1&leg=x",
                "offers?kind=swap&rotation=R9&leg=0",
                "matrix",
                "workbook?lang=fr")) {
            assertThat(tab.get(lookUp).status()).as(lookUp).isIn(400, 422);
        }
        assertThat(tab.reload()).isEqualTo(before);
    }
}
