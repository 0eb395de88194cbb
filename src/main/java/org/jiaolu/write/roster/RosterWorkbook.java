package org.jiaolu.write.roster;

import java.nio.file.Path;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.format.RosterForm;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.TrainFormation;
import org.jiaolu.text.Language;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.input.ScenarioSheets;
import org.jiaolu.write.sheet.BookWriter;

/**
 * The roster workbook. It carries its input tables, so it is the only file that a planner has to keep. Of its other
 * sheets only the editable columns of the rotations are ever read back.
 */
public final class RosterWorkbook {

    private RosterWorkbook() {}

    /** Writes the file whole or not at all. The same report gives the same bytes. */
    public static void write(RosterReport report, Language language, Path file) {
        BookWriter.write(file, language, stamp(report), book -> fill(book, report));
    }

    public static byte[] bytes(RosterReport report, Language language) {
        return BookWriter.bytes(language, stamp(report), book -> fill(book, report));
    }

    static Stamp stamp(RosterReport report) {
        return InputTable.stamp(Stamp.ROSTER, report.assessment().scenario());
    }

    /** Adds what a reader needs, the rotations and a scenario's input tables, to a workbook of another kind. */
    public static void appendRoster(BookWriter book, Assessment rotations, Scenario input) {
        new RotationsSheet(new Sheets(book, rotations)).write();
        writeInput(input, book);
    }

    private static void fill(BookWriter book, RosterReport report) {
        Sheets sheets = new Sheets(book, report.assessment());
        DiagramSheets diagram = new DiagramSheets(sheets);
        SummarySheet.write(sheets, report);
        if (sheets.isWeek()) {
            new WeekSheets(sheets).write();
        }
        new RotationsSheet(sheets).write();
        if (diagram.takesOneSheet()) {
            diagram.write();
        }
        FindingSheets.brokenRules(sheets);
        FindingSheets.advice(sheets, report.advice());
        if (report.changes() != null) {
            ChangesSheet.write(sheets, report.changes());
        }
        if (report.present() != null) {
            ComparisonSheets.write(sheets, report.present());
        }
        SegmentsSheet.write(sheets);
        new TrainsSheet(sheets).write();
        if (TrainFormation.matter(report.scenario())) {
            FormationSheets.write(sheets);
        }
        NightsSheet.write(sheets);
        EmptyRunSheets.write(sheets, report.imbalances());
        new ConnectionSheets(sheets).write();
        if (report.compact() != null) {
            CompactSheet.write(sheets, report.compact());
        }
        writeInput(report.scenario(), book);
        if (!diagram.takesOneSheet()) {
            diagram.write();
        }
    }

    private static void writeInput(Scenario scenario, BookWriter book) {
        int before = book.sheetNames().size();
        ScenarioSheets.write(scenario, book);
        List<String> names = book.sheetNames();
        book.property(RosterForm.TABLES_PROPERTY, String.join(",", names.subList(before, names.size())));
    }
}
