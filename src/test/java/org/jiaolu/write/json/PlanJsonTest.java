package org.jiaolu.write.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.RosterReport;
import org.jiaolu.solve.Bounds;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.Test;

class PlanJsonTest {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @Test
    void thePublishedPlanHasTheFixedFields() throws IOException {
        JsonNode json =
                parse(RosterReport.builder(Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan()))
                        .bounds(new Bounds(5500, 11, 6))
                        .build());
        assertThat(only(json, "format", "units", "empty_km", "cost", "cost_bound", "violations", "spread_minutes"))
                .isEqualTo("1 11 0 5500 5500 [] 88");
        assertThat(only(json.at("/rotations/0"), "id", "next", "days", "type", "from_depot", "to_depot"))
                .isEqualTo("\"R1\" \"R1\" 2 \"CRH2\" \"上海动车所\" \"上海动车所\"");
        assertThat(json.at("/rotations/0/legs/0")).isEqualTo(MAPPER.readTree("""
                {"day": 1, "train": "D5452", "from": "上海", "to": "常州", "departure": "05:40", "arrival": "07:00"}"""));
        assertThat(json.at("/limits/level1_km").asInt()).isEqualTo(4000);
    }

    @Test
    void namesakesKeepTheirPlainNumberAndWhatIsAbsentIsNull() throws IOException {
        Scenario scenario = Scenarios.of("""
                G1 A 08:00 B 09:00
                G1 A 23:30 B 24:40:30
                """);
        JsonNode json = parse(RosterReport.of(
                Judge.assess(scenario, Plans.of(scenario, "R1 G1@08:00 B>A@09:05-10:05 G1@23:30 B>A@25:00-26:00"))));
        assertThat(only(json.at("/rotations/0"), "type", "from_depot", "to_depot"))
                .isEqualTo("null null null");
        assertThat(only(json, "cost_bound", "compliant")).isEqualTo("null false");
        assertThat(only(json.at("/rotations/0/legs/2"), "train", "arrival")).isEqualTo("\"G1\" \"24:40:30\"");
        assertThat(json.at("/rotations/0/legs/3")).isEqualTo(MAPPER.readTree("""
                {"day": 1, "empty": true, "from": "B", "to": "A", "departure": "25:00", "arrival": "26:00"}"""));
        assertThat(only(json.at("/violations/0"), "rule", "rotation", "found", "limit"))
                .isEqualTo("\"turnaround\" \"R1\" 5 15");
    }

    @Test
    void aWeekGivesMeansForADayAndTotalsBesideThem() throws IOException {
        JsonNode json = parse(RosterReport.builder(Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN))
                .bounds(new Bounds(1000, 2, 7))
                .build());
        assertThat(only(
                        json,
                        "period",
                        "compliant",
                        "units",
                        "empty_km",
                        "inspections",
                        "inspections_bound",
                        "tight_minutes",
                        "distinct_connections"))
                .isEqualTo("7 true 2 14.285714 0.714286 1 2.142857 6");
        assertThat(only(json.at("/week"), "runs", "empty_km", "inspections", "tight_minutes"))
                .isEqualTo("19 100 5 15");
        assertThat(only(json.at("/rotations/2"), "weekday", "days", "inspection_night"))
                .isEqualTo("\"Fri\" 2 2");
        assertThat(only(json.at("/rotations/4"), "weekday", "days", "inspection_night"))
                .isEqualTo("\"Fri\" 7 3");
    }

    private static JsonNode parse(RosterReport report) throws IOException {
        return MAPPER.readTree(PlanJson.text(report, Language.EN));
    }

    private static String only(JsonNode object, String... fields) {
        StringBuilder values = new StringBuilder();
        for (String field : fields) {
            values.append(' ').append(object.required(field));
        }
        return values.substring(1);
    }
}
