package org.jiaolu.report.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Compliance;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.text.Text;

/**
 * What one depot is issued, apart from its diagram.
 *
 * @param name the {@linkplain RotationGroups#of depot or type}
 * @param summary sentences for the first page
 * @param before the tables that come before the diagram; none is empty
 * @param after those that follow it
 */
public record DepotPack(
        String name,
        PackHeading heading,
        Compliance compliance,
        List<Text> summary,
        List<PackTable> before,
        List<PackTable> after) {
    /** One for each depot, or for each type where maintenance is not planned. */
    public static List<DepotPack> of(Assessment assessment, PackHeading heading) {
        PlanPeriod period = assessment.scenario().period();
        RotationPatterns patterns = RotationPatterns.of(assessment);
        RotationTables rotations = new RotationTables(assessment, patterns);
        WorkTables work = new WorkTables(assessment, patterns);
        List<DepotPack> packs = new ArrayList<>();
        patterns.groups().forEach((name, own) -> {
            List<Text> summary =
                    new ArrayList<>(List.of(RotationPatterns.totals(period, own), RosterSummary.verdict(assessment)));
            summary.addAll(RosterSummary.reservations(assessment));
            packs.add(new DepotPack(
                    name,
                    heading.orDatesOf(period),
                    assessment.compliance(),
                    summary,
                    filled(work.brokenRules(name), rotations.unitWeeks(name), rotations.legs(own)),
                    filled(work.inspections(name), work.differences(own), work.formationChanges(own))));
        });
        return packs;
    }

    private static List<PackTable> filled(PackTable... tables) {
        return Stream.of(tables).filter(table -> !table.blocks().isEmpty()).toList();
    }
}
