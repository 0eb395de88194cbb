package org.jiaolu.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jiaolu.app.Opened;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes that edit the input, keep variants and improve a plan. */
class TableRoutesTest {
    private static final Scenario SCENARIO = Scenarios.of("""
            G1 A 08:00 B 09:00 km=200
            G2 B 10:00 A 11:00 km=200
            G3 A 18:00 B 19:00 km=200
            G4 B 07:00 A 08:00 km=200
            depot Home A
            depot Away B
            rule home_depot=no
            """);

    @TempDir
    Path folder;

    private Editor editor;
    private EditorClient tab;

    @BeforeEach
    void open() throws IOException {
        editor = Editor.start(folder, 0, Language.EN);
        editor.open("april", new Opened(SCENARIO, null, List.of(), List.of(), List.of()));
        tab = new EditorClient(editor.address());
    }

    @AfterEach
    void close() throws IOException {
        editor.close();
    }

    private static Map<String, byte[]> file(String name, String content) {
        return Map.of(name, content.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'edits': [null]}",
                "{'edits': [{'sheet': 'nowhere', 'row': 2, 'column': 1, 'values': [['x']]}]}",
                "{'edits': [{'sheet': 'depots', 'row': 0, 'column': 1, 'values': [['x']]}]}",
                "{'edits': [{'sheet': 'depots', 'row': 2, 'column': 1, 'values': [[null]]}]}",
                "{'edits': [{'file': 'other.csv', 'row': 2, 'column': 1, 'values': [['x']]}]}"
            })
    void aMalformedEditIsRefused(String body) {
        assertThat(tab.post("tables", body.replace('\'', '"')).code()).isEqualTo("bad_request");
    }

    @Test
    void aFaultyEditChangesNothingAndNamesItsCell() {
        JsonNode fault = tab.post(
                        "tables",
                        Map.of(
                                "edits",
                                List.of(Map.of(
                                        "sheet",
                                        "timetable",
                                        "row",
                                        3,
                                        "column",
                                        4,
                                        "values",
                                        List.of(List.of("soon"))))))
                .json()
                .at("/faults/0");
        assertThat(fault.path("at").toString())
                .isEqualTo("{\"file\":\"\",\"sheet\":\"timetable\",\"row\":3,\"column\":4}");
        assertThat(fault.path("cell").asText()).isEqualTo("soon");
        assertThat(tab.reload().at("/work/steps")).hasSize(1);
    }

    @Test
    void presentChainsAreComparedUnderTheTimetableThatTheyWereMadeFor() {
        tab.upload(
                        "add",
                        Map.of(),
                        file(
                                "may.csv",
                                "train,from,to,departure,arrival,km\nG1,A,B,08:00,09:00,200\nG2,B,A,10:00,11:00,200\n"))
                .ok();
        tab.upload("present", Map.of(), file("chains.txt", "G1-G2\nG3-G4")).ok();
        JsonNode variants = tab.get("comparison").json().path("variants");
        assertThat(variants.findValuesAsText("trains")).containsExactly("2", "4");
        assertThat(variants.at("/1/input/0/en").asText()).isEqualTo("added G3, G4");
        assertThat(tab.roster().isNull()).isTrue();
    }

    @Test
    void theBestPlanMayChangeConnectionsThatReoptimisingKeeps() throws IOException {
        Scenario scenario = Scenarios.of("""
                G1 A 08:00 B 09:00 km=200
                G2 B 12:00 A 13:00 km=200
                G3 A 09:00 B 10:00 km=200
                G4 B 11:00 A 12:00 km=200
                """);
        Rosters.open(editor, scenario, Plans.of(scenario, "R1 G1 G2\nR2 G3 G4"));
        tab.reload();
        tab.post("plan", Map.of("method", "reoptimise")).ok();
        tab.awaitJob();
        assertThat(tab.trainAfter("G1")).isEqualTo("G2");

        tab.post("plan", Map.of("method", "best")).ok();
        tab.awaitJob();
        assertThat(tab.trainAfter("G1")).isEqualTo("G4");
        assertThat(tab.roster().at("/start/spread").asInt()).isEqualTo(120);
        assertThat(tab.roster().at("/figures/spread").asInt()).isZero();
    }

    @Test
    void theOnlyVariantStays() {
        assertThat(tab.post("variants", Map.of("action", "delete")).code()).isEqualTo("bad_request");
    }
}
