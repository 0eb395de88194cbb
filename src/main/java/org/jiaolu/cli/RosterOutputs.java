package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jiaolu.diagram.circulation.CirculationDiagram;
import org.jiaolu.report.RosterReport;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.json.PlanJson;
import org.jiaolu.write.roster.RosterWorkbook;
import org.jspecify.annotations.Nullable;

/** The files that one run writes of a roster: its workbook, JSON and diagram, each where it was asked for. */
final class RosterOutputs {
    private final ConsoleOutput terminal;
    private final OutputFiles files;
    private final @Nullable Path workbook;
    private final @Nullable Path json;
    private final @Nullable Path diagram;

    /** Takes a workbook that is already claimed from {@code files}, and claims the other two. */
    RosterOutputs(
            ConsoleOutput terminal,
            OutputFiles files,
            @Nullable Path workbook,
            JsonOption json,
            DiagramOption diagram) {
        this.terminal = terminal;
        this.files = files;
        this.workbook = workbook;
        this.json = json.claim(files).orElse(null);
        this.diagram = diagram.claim(files).orElse(null);
    }

    /** Whether a file will hold all that the console shortens. */
    boolean keepsDetails() {
        return workbook != null || json != null;
    }

    /** Writes each file that it can, and then throws for those that it could not. */
    void write(RosterReport report) {
        Language language = terminal.language();
        List<Fault> faults = new ArrayList<>();
        if (keepsDetails() || diagram != null) {
            terminal.blankLine();
        }
        if (!attempt(workbook, file -> RosterWorkbook.write(report, language, file), faults)) {
            terminal.note(Text.of("So that the plan is not lost, it goes to another file.", "为免方案丢失，改为写入另一个文件。"));
            rescue(report, faults);
        }
        attempt(json, file -> PlanJson.write(report, language, file), faults);
        attempt(
                diagram,
                file -> WholeFiles.writeText(file, CirculationDiagram.svg(report.assessment(), language)),
                faults);
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    /** Excel may have opened the workbook while a long search ran. */
    private void rescue(RosterReport report, List<Fault> faults) {
        try {
            Path other = files.fresh("roster", ".xlsx");
            attempt(other, file -> RosterWorkbook.write(report, terminal.language(), file), faults);
        } catch (BadInputException refusal) {
            faults.addAll(refusal.faults());
        }
    }

    private boolean attempt(@Nullable Path file, Consumer<Path> writer, List<Fault> faults) {
        try {
            if (file != null) {
                writer.accept(file);
                terminal.wrote(file);
            }
            return true;
        } catch (BadInputException refusal) {
            faults.addAll(refusal.faults());
            return false;
        }
    }
}
