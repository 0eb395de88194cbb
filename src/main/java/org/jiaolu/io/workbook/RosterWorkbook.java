package org.jiaolu.io.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.Stamp;

/**
 * The roster workbook. It carries its input tables, so it is the only file that a planner has to keep. Of its other
 * sheets only the editable columns of the rotations are ever read back.
 */
public final class RosterWorkbook {
    static final Stamp STAMP = new Stamp("roster", 1);

    private RosterWorkbook() {}

    /** Writes the file whole or not at all. The same report gives the same bytes. */
    public static void write(RosterReport report, Language language, Path file) {
        BookWriter.write(file, language, STAMP, book -> fill(book, report));
    }

    public static byte[] bytes(RosterReport report, Language language) {
        return BookWriter.bytes(language, STAMP, book -> fill(book, report));
    }

    /** Adds what {@link #read} needs, the rotations and the input tables, to a workbook of another kind. */
    public static void appendRoster(BookWriter book, Assessment assessment) {
        new RotationsSheet(new Sheets(book, assessment)).write();
        InputSheets.write(assessment.scenario(), book);
    }

    private static void fill(BookWriter book, RosterReport report) {
        Sheets sheets = new Sheets(book, report.assessment());
        DiagramSheets diagram = new DiagramSheets(sheets);
        SummarySheet.write(sheets, report);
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
        NightsSheet.write(sheets);
        EmptyRunSheets.write(sheets, report.imbalances());
        new ConnectionSheets(sheets).write();
        if (report.compact() != null) {
            CompactSheet.write(sheets, report.compact());
        }
        InputSheets.write(report.scenario(), book);
        if (!diagram.takesOneSheet()) {
            diagram.write();
        }
    }

    /** Throws a {@link BadInputException} with every fault, where the file is no roster or cannot be understood. */
    public static StoredRoster read(Path file) {
        return read(Book.read(file));
    }

    public static StoredRoster read(Book book) {
        stamp(book).ifPresent(found -> STAMP.refuseNewer(found, Place.of(book.file())));
        Sheet sheet = rotations(book)
                .orElseThrow(() -> new BadInputException(
                        Place.of(book.file()),
                        "",
                        Text.of("This is not a roster: it has no sheet named Rotations.", "这不是交路文件：其中没有名为“交路表”的工作表。"),
                        Text.of(
                                "Give a workbook that \"jiaolu plan\" wrote, with its sheets named as they were.",
                                "请使用“jiaolu plan”生成的工作簿，且不要更改工作表名称。")));
        Findings findings = new Findings();

        warnOfCopies(book, sheet, findings);
        Scenario scenario = InputSheets.read(book);
        Plan plan = new RotationsReader(scenario, findings).read(sheet);
        boolean chinese = sheet.name().contains(RotationColumns.FORM.name().zh());
        return new StoredRoster(scenario, plan, chinese ? Language.ZH : Language.EN, findings.warnings());
    }

    /** Whether it is meant as a roster, and so is for {@link #read} to accept or refuse. */
    public static boolean isRoster(Book book) {
        return stamp(book)
                .map(found -> found.kind().equals(STAMP.kind()))
                .orElseGet(() -> rotations(book).isPresent());
    }

    private static Optional<Sheet> rotations(Book book) {
        Text name = RotationColumns.FORM.name();
        return book.sheet(name.en(), name.zh());
    }

    /** A planner who edits a copy of the sheet must not think that it was checked. */
    private static void warnOfCopies(Book book, Sheet read, Findings findings) {
        for (Sheet copy : book.sheets(RotationColumns.FORM)) {
            if (!copy.name().equals(read.name())) {
                findings.warn(new Fault(
                        copy.place(),
                        "",
                        Text.of("This sheet is not read; only {0} is.", "本表未被读取，只读取了“{0}”。", read.name()),
                        Text.of("Rename the one that you mean.", "如要使用本表，请更改工作表名称。")));
            }
        }
    }

    /** From the document's properties, or from the summary where a program has dropped those in saving. */
    private static Optional<Stamp> stamp(Book book) {
        List<String> summary = book.sheet(SummarySheet.NAME.en(), SummarySheet.NAME.zh())
                .map(sheet -> IntStream.rangeClosed(1, sheet.rowCount())
                        .mapToObj(row -> sheet.text(row, 1))
                        .filter(text -> text.startsWith("Format") || text.startsWith("文件格式"))
                        .toList())
                .orElse(List.of());
        return Stamp.find(String.join(" ", book.properties().values())).or(() -> Stamp.find(String.join(" ", summary)));
    }
}
