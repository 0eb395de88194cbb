package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.text.Text;
import org.jiaolu.write.calendar.CalendarWorkbook;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.json.CalendarJson;

/** What one run says and writes of a calendar. The files are claimed already. */
record CalendarOutputs(ConsoleOutput terminal, Optional<Path> workbook, Optional<Path> json, Optional<Path> endState) {

    private static final int BROKEN_RULES_SHOWN = 20;

    /** @return the exit status */
    int deliver(CalendarReport report) {
        print(report);
        if (workbook.isPresent() || json.isPresent()) {
            terminal.blankLine();
        }
        workbook.ifPresent(file -> {
            CalendarWorkbook.write(report, terminal.language(), file);
            terminal.wrote(file);
        });
        json.ifPresent(file -> {
            CalendarJson.write(report, terminal.language(), file);
            terminal.wrote(file);
        });
        endState.ifPresent(file -> {
            InputTable.endState(report.verdict().endState()).writeCsv(file);
            terminal.wrote(file);
        });
        return ExitStatus.of(report.compliant());
    }

    private void print(CalendarReport report) {
        terminal.say(CalendarSummary.headline(report));
        CalendarSummary.shortage(report).ifPresent(terminal::say);
        terminal.blankLine();
        terminal.table(SummaryRow.cells(CalendarSummary.figures(report)));
        terminal.blankLine();
        CalendarSummary.limits(report).forEach(terminal::say);
        CalendarSummary.notes(report).forEach(terminal::say);
        List<Breach> breaches = report.verdict().breaches();
        if (breaches.isEmpty()) {
            return;
        }
        terminal.blankLine();
        terminal.say(Text.of("Broken rules:", "违反的规则："));
        int shown = workbook.isPresent() || json.isPresent()
                ? Math.min(BROKEN_RULES_SHOWN, breaches.size())
                : breaches.size();
        breaches.subList(0, shown)
                .forEach(breach -> terminal.say(
                        Text.of("  [{0}] {1}", "  [{0}] {1}", breach.kind().label(), breach.message())));
        if (shown < breaches.size()) {
            terminal.say(
                    Text.of("  … and {0} more, in the output file.", "  ……另有 {0} 条，见输出文件。", breaches.size() - shown));
        }
    }
}
