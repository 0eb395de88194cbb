package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarRoutesTest {
    @TempDir
    Path folder;

    private Editor editor;
    private EditorClient tab;

    @BeforeEach
    void openRosterOfOneUnit() throws IOException {
        editor = Editor.start(folder.resolve("work"), 0, Language.EN);
        Scenario scenario = Scenarios.of("""
                G1 A 08:00 B 09:00 km=100
                G2 B 10:00 A 11:00 km=100
                depot Home A
                """);
        Rosters.open(editor, scenario, Plans.of(scenario, "R1 G1 G2"));
        tab = new EditorClient(editor.address());
        giveUnits("U1");
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    private void giveUnits(String... names) throws IOException {
        Path units = Files.writeString(
                folder.resolve("units.csv"), "unit,depot\n" + String.join(",Home\n", names) + ",Home\n");
        tab.upload("add", Map.of(), units).ok();
    }

    private JsonNode calendarAfter(String route, Map<String, Object> order) {
        tab.post(route, order).ok();
        tab.awaitJob();
        tab.reload();
        return tab.get("calendar").json().path("calendar");
    }

    @Test
    void aCalendarThatIsNotSavedLeavesTheRevisionAlone() {
        JsonNode revision = tab.state().path("revision");
        assertThat(calendarAfter("calendar", Map.of("from", "2027-01-04", "days", 3))
                        .path("dates"))
                .hasSize(3);
        assertThat(tab.state().path("revision")).isEqualTo(revision);
    }

    @Test
    void aUnitThatIsAddedStandsInForOneThatHasFailed() throws IOException {
        calendarAfter("calendar", Map.of("from", "2027-01-04", "days", 5, "save", true));
        tab.post("calendar/edit", Map.of("kind", "unavailable", "unit", "U1", "from", "2027-01-06"))
                .ok();
        Map<String, Object> replan = Map.of("from", "2027-01-06");
        assertThat(calendarAfter("calendar/replan", replan).path("verdict").asText())
                .isEqualTo("not_compliant");

        giveUnits("U1", "U2");
        JsonNode mended = calendarAfter("calendar/replan", replan);
        assertThat(mended.path("breaches")).isEmpty();
        assertThat(mended.at("/units/1/name").asText()).isEqualTo("U2");
        assertThat(mended.at("/units/1/days/2/duties")).hasSize(1);

        String endState = tab.upload("export", Map.of("format", "units"), Map.of())
                .json()
                .path("content")
                .asText();
        assertThat(new String(Base64.getDecoder().decode(endState), StandardCharsets.UTF_8))
                .contains("U1", "U2");
    }

    @Test
    void anEditThatDoesNotFitChangesNothing() {
        calendarAfter("calendar", Map.of("from", "2027-01-04", "days", 5, "save", true));
        JsonNode revision = tab.state().path("revision");
        assertThat(tab.post("calendar/edit", Map.of("kind", "cancel", "train", "G9", "from", "2027-01-05"))
                        .code())
                .isEqualTo("bad_input");
        assertThat(tab.post("calendar/edit", Map.of("kind", "cancel", "train", "G1", "from", "2028-01-05"))
                        .code())
                .isEqualTo("bad_input");
        assertThat(tab.post("calendar/edit", Map.of("kind", "exchange", "unit", "U1", "from", "2027-01-05"))
                        .code())
                .isEqualTo("bad_request");
        assertThat(tab.reload().path("revision")).isEqualTo(revision);
    }
}
