package org.jiaolu.web.view;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jiaolu.app.LinePlanning;
import org.jiaolu.line.Obstacle;
import org.jiaolu.line.demand.ServicePlan;
import org.jiaolu.line.timetable.LineSolution;
import org.jiaolu.report.DemandSummary;
import org.jiaolu.report.LineSummary;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.report.TimetableSummary;
import org.jiaolu.text.Text;

/**
 * A line's service plan or timetable, as the commands sum it up.
 *
 * @param id differs for each result
 * @param source the name of the file that it was made from
 * @param written whether there is a workbook and a diagram
 * @param leadsOn whether its workbook can be the input of the next step
 * @param problems why the trains do not fit, or the conflicts
 * @param figures rows of name, value and remark
 * @param tables each under a row of headers
 */
public record LineView(
        String id,
        String source,
        Text title,
        boolean written,
        boolean leadsOn,
        List<Text> problems,
        List<Text> notes,
        List<List<Text>> figures,
        List<List<List<Text>>> tables,
        List<FaultView> warnings) {

    public static LineView of(String source, LinePlanning.Service service, List<FaultView> warnings) {
        ServicePlan plan = service.plan();
        boolean timed = plan.line().network().timed();
        List<List<List<Text>>> tables = new ArrayList<>(List.of(DemandSummary.hours(plan)));
        tables.addAll(DemandSummary.comparisons(plan));
        if (!plan.overtakings().isEmpty()) {
            tables.add(Stream.concat(Stream.of(Text.of("Overtaking", "越行")), DemandSummary.overtakings(plan).stream())
                    .map(List::of)
                    .toList());
        }
        return new LineView(
                UUID.randomUUID().toString(),
                source,
                LineSummary.title(plan.line(), Text.of("Service plan", "全日行车计划")),
                true,
                timed,
                plan.obstacles().isEmpty()
                        ? List.of()
                        : problems(LineSummary.overload(plan.obstacles()), plan.obstacles()),
                timed ? List.of() : List.of(DemandSummary.nextStep(plan)),
                SummaryRow.cells(DemandSummary.figures(plan)),
                tables,
                warnings);
    }

    public static LineView of(String source, LinePlanning.Outcome outcome, List<FaultView> warnings) {
        LineSolution solution = outcome.solution();
        List<Text> problems = new ArrayList<>();
        List<Text> notes = new ArrayList<>();
        if (solution == null) {
            Text headline =
                    Text.of("{0} No timetable was found.", "{0}未找到可行的运行图。", LineSummary.overload(outcome.obstacles()));
            problems.addAll(problems(headline, outcome.obstacles()));
        } else {
            (solution.verdict().compliant() ? notes : problems).add(TimetableSummary.verdict(solution.verdict()));
            solution.verdict().conflicts().forEach(conflict -> problems.add(conflict.message()));
            notes.addAll(TimetableSummary.notes(solution));
        }
        return new LineView(
                UUID.randomUUID().toString(),
                source,
                LineSummary.title(outcome.input().line(), Text.of("Timetable", "列车运行图")),
                solution != null,
                solution != null,
                problems,
                notes,
                solution == null ? List.of() : SummaryRow.cells(TimetableSummary.figures(solution)),
                solution == null
                        ? List.of()
                        : TimetableSummary.tables(solution, outcome.input().matches()),
                warnings);
    }

    private static List<Text> problems(Text headline, List<Obstacle> obstacles) {
        return Stream.concat(Stream.of(headline), obstacles.stream().map(Obstacle::message))
                .toList();
    }
}
