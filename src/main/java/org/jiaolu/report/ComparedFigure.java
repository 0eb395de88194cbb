package org.jiaolu.report;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.text.Text;

/** One figure of two plans. Every comparison shows the same ones. */
public record ComparedFigure(SummaryRow before, SummaryRow after) {
    /** The figures that both have as numbers, and then the broken rules. */
    public static List<ComparedFigure> of(Assessment before, Assessment after) {
        Map<String, SummaryRow> earlier = rows(before).collect(Collectors.toMap(SummaryRow::key, Function.identity()));
        return rows(after)
                .flatMap(now -> Stream.ofNullable(earlier.get(now.key())).map(was -> new ComparedFigure(was, now)))
                .toList();
    }

    private static Stream<SummaryRow> rows(Assessment plan) {
        SummaryRow broken = SummaryRow.figure(
                "violations", Text.of("Broken rules", "违反规则"), plan.violations().size(), Text.EMPTY);
        return Stream.concat(FigureRows.of(RosterReport.of(plan)).stream(), Stream.of(broken))
                .filter(row -> row.number() != null);
    }
}
