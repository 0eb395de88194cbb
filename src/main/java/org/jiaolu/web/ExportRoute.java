package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.jiaolu.app.Export;
import org.jiaolu.app.Inputs;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Compliance;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.InputTable;

/** Writes the work for another tool. It changes nothing. */
final class ExportRoute {
    private final OpenWork openWork;
    private final Language usualLanguage;

    /**
     * @param notes what was changed or left out in writing
     * @param content in Base64
     */
    record Exported(String name, List<Text> notes, String content) {}

    private enum Format {
        CHAINS(Text.of("chains", "交路文本"), Export.CHAINS),
        GTFS(Text.of("blocks", "车底交路"), Export.FEED),
        QETRC(Text.of("circuits", "交路"), Export.GRAPH),
        TIMETABLE(Text.of("timetable", "时刻表"), ".csv"),
        INPUT(Text.of("input", "输入"), ".xlsx"),
        UNITS(Text.of("units", "动车组"), ".csv");

        final Text kind;
        final String ending;

        Format(Text kind, String ending) {
            this.kind = kind;
            this.ending = ending;
        }
    }

    ExportRoute(OpenWork openWork, Language usualLanguage) {
        this.openWork = openWork;
        this.usualLanguage = usualLanguage;
    }

    Exported export(Context request) throws IOException {
        String seen = Requests.seen(request);
        Snapshot snapshot = openWork.snapshot(seen);
        Language language = Requests.language(request, usualLanguage);
        try (Uploads uploads = new Uploads()) {
            Requests.receive(request, uploads);
            Format format = Requests.choice(request, "format", Format.class);
            Path target = uploads.output("export" + format.ending);
            GatheredNotices notices = new GatheredNotices();
            try {
                switch (format) {
                    case TIMETABLE, INPUT -> Inputs.save(snapshot.scenario(), target, language, notices);
                    case UNITS ->
                        InputTable.endState(
                                        openWork.requireCalendar(seen).verdict().endState())
                                .writeCsv(target);
                    case CHAINS, GTFS, QETRC ->
                        roster(order(request, format, uploads), snapshot.assessment(), target, language, notices);
                }
            } catch (BadInputException e) {
                throw uploads.refusal(e, List.of(), null);
            }
            return new Exported(
                    Downloads.stem(snapshot, format.kind, language) + format.ending,
                    notices.notes().stream().map(uploads::renamed).toList(),
                    Base64.getEncoder().encodeToString(Files.readAllBytes(target)));
        }
    }

    private static Export order(Context request, Format format, Uploads uploads) {
        if (format == Format.CHAINS) {
            return new Export(null, null, List.of());
        }
        if (uploads.files().size() != 1) {
            throw Refusal.badRequest(
                    Text.of("Choose the one file that the roster was planned from.", "请选择编制此交路时所用的那个文件。"));
        }
        ReadOptions options = InputRoutes.options(request);
        return new Export(uploads.files().get(0), options.period().orElse(null), options.routes());
    }

    private static void roster(
            Export export, Assessment roster, Path target, Language language, GatheredNotices notices) {
        export.write(roster.scenario(), roster.plan(), target, language).notes().forEach(notices::note);
        if (roster.compliance() != Compliance.COMPLIANT) {
            notices.note(RosterSummary.verdict(roster));
        }
    }
}
