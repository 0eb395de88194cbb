package org.jiaolu.read.roster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.format.RosterForm;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.LapsedRows;
import org.jiaolu.read.input.OmissionRows;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads a roster workbook: its input tables, and the editable columns of its rotations. */
public final class RosterReader {
    private RosterReader() {}

    /** Throws a {@link BadInputException} with every fault, where the file is no roster or cannot be understood. */
    public static StoredRoster read(Path file) {
        return read(Book.read(file));
    }

    public static StoredRoster read(Book book) {
        return read(book, UnaryOperator.identity());
    }

    /** @param naming gives the scenario by whose trains the rotations were written */
    public static StoredRoster read(Book book, UnaryOperator<Scenario> naming) {
        return read(book, naming, false);
    }

    /**
     * For a roster that is to be repaired. A train that was deleted from its timetable is taken out of its rotations,
     * links and cancellations, with a warning for each.
     */
    public static StoredRoster readWithoutDeletedTrains(Book book) {
        try {
            return read(book, UnaryOperator.identity(), true);
        } catch (BadInputException refusal) {
            List<Fault> lapsed = LapsedRows.among(refusal.faults(), book);
            if (lapsed.isEmpty()) {
                throw refusal;
            }
            StoredRoster roster = read(book.with(LapsedRows.clearing(lapsed, book)), UnaryOperator.identity(), true);
            Stream<Fault> warnings = lapsed.stream()
                    .map(row -> new Fault(
                            row.place(), row.found(), row.problem(), Text.of("This row was left out.", "此行未予采用。")));
            return new StoredRoster(
                    roster.scenario(),
                    roster.plan(),
                    roster.language(),
                    Stream.concat(roster.warnings().stream(), warnings).toList());
        }
    }

    private static StoredRoster read(Book book, UnaryOperator<Scenario> naming, boolean dropsTrains) {
        stamp(book).ifPresent(found -> Stamp.ROSTER.refuseNewer(found, Place.of(book.file())));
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
        Scenario scenario = scenario(book);
        Plan plan = new RotationsReader(naming.apply(scenario), findings, dropsTrains).read(sheet);
        boolean chinese = sheet.name().contains(RosterForm.FORM.name().zh());
        return new StoredRoster(scenario, plan, chinese ? Language.ZH : Language.EN, findings.warnings());
    }

    /** Whether it is meant as a roster, and so is for {@link #read} to accept or refuse. */
    public static boolean isRoster(Book book) {
        return stamp(book)
                .map(found -> found.kind().equals(Stamp.ROSTER.kind()))
                .orElseGet(() -> rotations(book).isPresent());
    }

    private static Optional<Sheet> rotations(Book book) {
        Text name = RosterForm.FORM.name();
        return book.sheet(name.en(), name.zh());
    }

    /** A planner who edits a copy of the sheet must not think that it was checked. */
    private static void warnOfCopies(Book book, Sheet read, Findings findings) {
        for (Sheet copy : book.sheets(RosterForm.FORM)) {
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
        List<String> summary = summary(book).stream()
                .filter(text -> text.startsWith("Format") || text.startsWith("文件格式"))
                .toList();
        return Stamp.find(String.join(" ", book.properties().values())).or(() -> Stamp.find(String.join(" ", summary)));
    }

    /** Throws where a table that was written is gone. */
    private static Scenario scenario(Book book) {
        List<Fault> lost = Arrays.stream(book.properties()
                        .getOrDefault(RosterForm.TABLES_PROPERTY, "")
                        .split(",", -1))
                .filter(name -> !name.isEmpty() && book.sheet(name).isEmpty())
                .map(name -> lost(book, name))
                .toList();
        if (!lost.isEmpty()) {
            throw new BadInputException(lost);
        }
        Scenario stored = ScenarioReader.stored(book);
        return book.sheets(Tables.LEFT_OUT).isEmpty()
                ? stored.toBuilder()
                        .omissions(OmissionRows.inSentences(summary(book)))
                        .build()
                : stored;
    }

    private static List<String> summary(Book book) {
        return book.sheet(RosterForm.SUMMARY.en(), RosterForm.SUMMARY.zh())
                .map(sheet -> IntStream.rangeClosed(1, sheet.rowCount())
                        .mapToObj(row -> sheet.text(row, 1))
                        .toList())
                .orElse(List.of());
    }

    private static Fault lost(Book book, String name) {
        return new Fault(
                Place.of(book.file()),
                "",
                Text.of(
                        "The sheet {0} was deleted or renamed, and the plan cannot be judged without it.",
                        "工作表“{0}”已被删除或改名，缺少它就无法核查方案。", name),
                Text.of(
                        "Put it back under that name. To do without the table, keep its header and delete its rows.",
                        "请恢复该工作表及其名称。如确实不需要此表，请保留表头，只删除各行。"));
    }
}
