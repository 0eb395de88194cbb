package org.jiaolu.write.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jiaolu.assess.Judge;
import org.jiaolu.format.RosterForm;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.report.RosterReport;
import org.jiaolu.text.Language;
import org.jiaolu.text.Times;

class RosterRoundTripTest {
    @Property(tries = 120, seed = "2009", shrinking = ShrinkingMode.OFF)
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void aWrittenRosterReadsBackEqual(@ForAll long seed, @ForAll Language language) throws IOException {
        RandomRosters random = new RandomRosters(seed);
        Scenario scenario = random.scenario();
        Plan plan = random.plan(scenario);
        Path file = Files.createTempFile("roster", ".xlsx");
        try {
            Files.write(file, RosterWorkbook.bytes(RosterReport.of(Judge.assess(scenario, plan)), language));
            StoredRoster read = RosterReader.read(file);
            assertThat(read.scenario()).isEqualTo(scenario);
            assertThat(read.plan()).isEqualTo(plan);
            assertThat(read.language()).isEqualTo(language);
            assertThat(read.warnings())
                    .noneMatch(
                            warning -> RosterForm.FORM.isNamed(warning.place().sheet()));
        } finally {
            Files.delete(file);
        }
        covers("a week", scenario.period().isWeek());
        covers("no depots", !scenario.plansMaintenance());
        covers(
                "several depots and types",
                scenario.depots().size() > 1 && scenario.types().size() > 1);
        covers("coupled trains", scenario.trains().stream().anyMatch(train -> train.units() == 2));
        covers("trains past midnight", scenario.trains().stream().anyMatch(train -> train.arrival() > Times.DAY));
        covers(
                "empty runs",
                plan.rotations().stream().anyMatch(r -> r.legs().stream().anyMatch(Leg::isEmptyRun)));
        covers(
                "another rotation next",
                plan.rotations().stream().anyMatch(r -> !r.next().equals(r.id())));
        covers("no days", plan.rotations().stream().anyMatch(r -> r.days() == 0));
    }

    private static void covers(String feature, boolean present) {
        Statistics.label(feature)
                .collect(present)
                .coverage(tries -> tries.check(true).count(count -> count >= 10));
    }
}
