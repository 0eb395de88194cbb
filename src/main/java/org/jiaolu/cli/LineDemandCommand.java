package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jiaolu.app.LinePlanning;
import org.jiaolu.diagram.Svg;
import org.jiaolu.diagram.line.DemandCharts;
import org.jiaolu.line.demand.ServicePlan;
import org.jiaolu.report.DemandSummary;
import org.jiaolu.report.LineSummary;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.json.LineJson;
import org.jiaolu.write.line.DemandWorkbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code jiaolu line demand}: from the demand matrix to a service plan. */
@Command(
        name = "demand",
        description = {
            "From passengers to section loads, trains by hour and the choice of routes.",
            "由客流计算断面客流和分时开行列车数，并比选开行方案。"
        })
final class LineDemandCommand implements Callable<Integer> {
    @Mixin
    LineOptions options = new LineOptions();

    @Mixin
    JsonOption json = new JsonOption();

    @Mixin
    ConsoleOutput terminal = new ConsoleOutput();

    @Override
    public Integer call() {
        OutputFiles outputs = new OutputFiles(terminal, options.inputs);
        Path workbook = outputs.workbook(options.output, "service");
        Optional<Path> jsonFile = json.claim(outputs);
        Optional<Path> svgFile = outputs.extra("--diagram", options.diagram, ".svg");
        LinePlanning.Service service = options.planning(terminal).service();
        ServicePlan plan = service.plan();
        DemandWorkbook.write(service.input(), plan, workbook, terminal.language());
        jsonFile.ifPresent(file -> WholeFiles.writeText(file, new LineJson(terminal.language()).of(plan)));
        svgFile.ifPresent(file -> WholeFiles.writeText(file, Svg.of(DemandCharts.pages(plan, terminal.language()))));

        summarise(plan);
        terminal.wrote(workbook);
        jsonFile.ifPresent(terminal::wrote);
        svgFile.ifPresent(terminal::wrote);
        return ExitStatus.of(plan.obstacles().isEmpty());
    }

    private void summarise(ServicePlan plan) {
        terminal.say(LineSummary.title(plan.line(), Text.of("Service plan", "全日行车计划")));
        terminal.table(SummaryRow.cells(DemandSummary.figures(plan)));
        terminal.blankLine();
        terminal.table(DemandSummary.hours(plan));
        for (List<List<Text>> table : DemandSummary.comparisons(plan)) {
            terminal.blankLine();
            terminal.table(table);
        }
        DemandSummary.overtakings(plan).forEach(terminal::say);
        terminal.blankLine();
        if (plan.obstacles().isEmpty()) {
            terminal.say(DemandSummary.nextStep(plan));
        } else {
            terminal.say(LineSummary.overload(plan.obstacles()));
            plan.obstacles().forEach(obstacle -> terminal.say(obstacle.message()));
        }
    }
}
