package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.layout.Headers;
import org.jiaolu.read.layout.Layout;
import org.jiaolu.read.layout.LayoutReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Row;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.read.table.Table;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Decides which table each sheet of the inputs is, and gathers their rows. No sheet is passed over without a word. */
final class SheetClassifier {
    final List<DraftTrain> drafts = new ArrayList<>();
    final List<Text> account = new ArrayList<>();

    /** Whether some sheet that should have given trains did not, so that names cannot be checked against them. */
    boolean timetableIncomplete;

    private final Headers headers;
    private final Findings findings;
    private final Map<TableForm, List<Row>> rows = new HashMap<>();

    SheetClassifier(Headers headers, Findings findings) {
        this.headers = headers;
        this.findings = findings;
    }

    List<Row> rows(TableForm form) {
        return rows.getOrDefault(form, List.of());
    }

    static Optional<Stamp> stamp(Book book) {
        return book.properties().values().stream()
                .flatMap(value -> Stamp.find(value).stream())
                .findFirst();
    }

    /** Whether it is a roster or the like, whose other sheets are results and whose tables were accepted before. */
    static boolean isOutput(Book book) {
        return stamp(book)
                .filter(stamp -> !stamp.kind().equals(Stamp.INPUT.kind()))
                .isPresent();
    }

    /** Takes a book's sheets. One that is known to be ours gives only those that are named as tables. */
    void add(Book book, boolean ours) {
        stamp(book)
                .ifPresent(found ->
                        new Stamp(found.kind(), Stamp.INPUT.version()).refuseNewer(found, Place.of(book.file())));
        List<Sheet> named = new ArrayList<>();
        List<Sheet> others = new ArrayList<>();
        int tables = 0;
        for (Sheet sheet : book.sheets()) {
            Optional<TableForm> form = Tables.SIDE.stream()
                    .filter(side -> side.isNamed(sheet.name()))
                    .findFirst();
            if (sheet.rowCount() == 0 || isGuide(sheet)) {
                continue;
            }
            if (Tables.TIMETABLE.isNamed(sheet.name())) {
                named.add(sheet);
            } else if (form.isPresent() && !isLoneTimetable(book, sheet, form.get())) {
                addTable(sheet, form.get());
                tables++;
            } else if (!ours) {
                others.add(sheet);
            }
        }
        List<Layout> used = new ArrayList<>(
                named.stream().map(sheet -> LayoutReader.read(sheet, headers)).toList());
        List<Layout> rest = new ArrayList<>();
        for (Sheet sheet : others) {
            Layout layout = LayoutReader.read(sheet, headers);
            Optional<TableForm> form = layout.verdict() == Layout.Verdict.TIMETABLE && !isEndState(sheet)
                    ? Optional.empty()
                    : byHeaders(sheet).filter(found -> !found.equals(Tables.CANCELLATIONS) || hasDates(sheet));
            if (form.isPresent() && (book.sheets().size() == 1 || isMisspelt(sheet, form.get()))) {
                addTable(sheet, form.get());
                tables++;
            } else if (form.isPresent()) {
                notRead(
                        sheet,
                        Text.of(
                                "Its columns are those of the {0} table, but its name is not, so it was not read.",
                                "其列与“{0}”表相同，但名称不符，因此未读入。", form.get().name()),
                        Text.of(
                                "To have it read, name it {0}.",
                                "如需读入，请命名为“{0}”。", form.get().name()));
            } else {
                rest.add(layout);
            }
        }
        if (used.isEmpty()) {
            used.addAll(timetablesAmong(rest, tables > 0));
        }
        used.forEach(this::addTimetable);
        Set<String> numbers = new HashSet<>();
        used.forEach(layout -> layout.drafts().forEach(draft -> numbers.add(draft.number)));
        rest.stream().filter(layout -> !used.contains(layout)).forEach(layout -> passOver(layout, numbers));
        if (used.isEmpty() && tables == 0) {
            timetableIncomplete = true;
            findings.fault(new Fault(
                    Place.of(book.file()),
                    "",
                    Text.of("It holds no input table.", "其中没有任何输入表。"),
                    Text.of(
                            "\"jiaolu template\" writes a workbook that shows the tables.",
                            "可用“jiaolu template”生成带示例的模板。")));
        }
        SizeLimits.checkTrains(book.file(), drafts.size());
    }

    private boolean isLoneTimetable(Book book, Sheet sheet, TableForm form) {
        return book.sheets().size() == 1
                && !Table.fits(sheet, form)
                && LayoutReader.read(sheet, headers).verdict() == Layout.Verdict.TIMETABLE;
    }

    /** The table that a sheet has the headers of, and hardly any others. */
    /** Its hours and km can look like the times of a train. */
    private static boolean isEndState(Sheet sheet) {
        return Table.columnsIn(sheet, Tables.UNITS)
                .containsAll(List.of(Tables.UNIT, Tables.KM_SINCE_LEVEL2, Tables.HOURS_SINCE_LEVEL1));
    }

    private static Optional<TableForm> byHeaders(Sheet sheet) {
        return Tables.SIDE.stream()
                .filter(form -> Table.fits(sheet, form))
                .filter(form -> Table.columnsIn(sheet, form).size()
                        >= Math.max(Math.min(2, sheet.columnCount()), sheet.columnCount() - 2))
                .max(Comparator.comparingInt(
                        form -> Table.columnsIn(sheet, form).size()));
    }

    /** A timetable has the headers train, from and to as well, but no dates under them. */
    private static boolean hasDates(Sheet sheet) {
        return IntStream.rangeClosed(1, sheet.rowCount())
                .anyMatch(row -> sheet.filled(row).stream()
                                .filter(cell -> DateCells.parse(cell.text()).isPresent())
                                .count()
                        > 1);
    }

    private static boolean isMisspelt(Sheet sheet, TableForm form) {
        return Table.misspelt(
                        sheet.name(),
                        List.of(Column.optional(form.name().en(), form.name().zh())))
                .isPresent();
    }

    /** Every sheet that is a timetable, hidden ones aside; failing that, those whose faults say best why there is none. */
    private static List<Layout> timetablesAmong(List<Layout> layouts, boolean hasOtherTables) {
        List<Layout> timetables = layouts.stream()
                .filter(layout -> layout.verdict() == Layout.Verdict.TIMETABLE)
                .toList();
        List<Layout> visible =
                timetables.stream().filter(layout -> !layout.sheet().isHidden()).toList();
        List<Layout> puzzling = layouts.stream()
                .filter(layout -> layout.verdict() == Layout.Verdict.NOT_UNDERSTOOD)
                .toList();
        return Stream.of(visible, timetables, puzzling, hasOtherTables ? List.<Layout>of() : layouts)
                .filter(choice -> !choice.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void addTable(Sheet sheet, TableForm form) {
        List<Column> columns = Table.columnsIn(sheet, form);
        // A list of stations with their codes and positions has nothing for us, and need not be tidy.
        if (form.equals(Tables.STATIONS) && columns.size() <= 1 && sheet.columnCount() > 3) {
            account.add(Text.of("{0}: not used", "{0}：未采用", sheet.place().text()));
            return;
        }
        Table table = Table.read(sheet, form, findings);
        if (form.equals(Tables.RULES)
                && !table.has(Tables.VALUE)
                && !table.rows().isEmpty()) {
            findings.fault(new Fault(
                    sheet.place(),
                    "",
                    Text.of("The rules table has no column value.", "“规则”表缺少“值”列。"),
                    Text.of("Head the column of values so.", "请将取值所在列的表头写为“值”。")));
        }
        rows.computeIfAbsent(form, unused -> new ArrayList<>()).addAll(table.rows());
        if (!table.rows().isEmpty()) {
            account.add(Text.of(
                    "{0}: the {1} table; rows: {2}",
                    "{0}：“{1}”表，{2} 行", where(sheet), form.name(), table.rows().size()));
        }
    }

    private void addTimetable(Layout layout) {
        findings.addAll(layout.findings());
        timetableIncomplete |= layout.findings().hasFaults();
        drafts.addAll(layout.drafts());
        long repeats = layout.drafts().stream().filter(DraftTrain::isSound).count()
                - layout.drafts().stream()
                        .filter(DraftTrain::isSound)
                        .map(draft -> List.of(
                                draft.number, draft.from.name(), draft.departure.seconds(), draft.daysCell.text()))
                        .distinct()
                        .count();
        account.add(Text.of(
                "{0}: {1} trains; {2}",
                "{0}：{1} 个车次；{2}", where(layout.sheet()), layout.drafts().size() - repeats, layout.account()));
    }

    private static Text where(Sheet sheet) {
        return sheet.format().isEmpty()
                ? sheet.place().text()
                : Text.of("{0} ({1})", "{0}（{1}）", sheet.place().text(), sheet.format());
    }

    private void passOver(Layout layout, Set<String> numbersRead) {
        List<DraftTrain> unread = layout.drafts().stream()
                .filter(draft -> !numbersRead.contains(draft.number))
                .toList();
        int missed = unread.size();
        unread.forEach(draft -> findings.leaveOut(draft.name()));
        if (missed > 0) {
            notRead(
                    layout.sheet(),
                    layout.sheet().isHidden()
                            ? Text.of(
                                    "This hidden sheet has {0} more trains, which were not read.",
                                    "此隐藏的工作表另有 {0} 个车次，未读入。", missed)
                            : Text.of(
                                    "This has {0} more trains, which were not read, as another sheet is named timetable.",
                                    "此表另有 {0} 个车次；因已有名为“时刻表”的表，未予读入。", missed),
                    Text.of("To have them read, name it \"timetable 2\".", "如需读入，请命名为“时刻表2”。"));
        } else if (layout.verdict() == Layout.Verdict.NOT_UNDERSTOOD) {
            findings.leaveOut(layout.sheet().name());
            notRead(
                    layout.sheet(),
                    Text.of(
                            "This has times, but no shape of timetable fits it, so it was not read.",
                            "此表含有时刻，但不符合任何时刻表样式，因此未读入。"),
                    Text.of("If it holds trains, give it headers like the others.", "如其中有车次，请为其加上与其他表相同的表头。"));
        } else {
            account.add(
                    Text.of("{0}: not used", "{0}：未采用", layout.sheet().place().text()));
        }
    }

    private void notRead(Sheet sheet, Text problem, Text remedy) {
        findings.warn(new Fault(sheet.place(), "", problem, remedy));
    }

    private static boolean isGuide(Sheet sheet) {
        return List.of(Tables.GUIDE_TITLE.en(), Tables.GUIDE_TITLE.zh()).contains(sheet.text(1, 1));
    }
}
