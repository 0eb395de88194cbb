package org.jiaolu.write.input;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.Field;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jspecify.annotations.Nullable;

/** Writes a scenario's input tables so that {@link ScenarioReader} reads them back equal. */
public final class ScenarioSheets {

    private static final int TAB_COLOUR = 0xE0B84C;

    private final Scenario scenario;
    private final BookWriter book;
    private final boolean withEmptyTables;

    private ScenarioSheets(Scenario scenario, BookWriter book, boolean withEmptyTables) {
        this.scenario = scenario;
        this.book = book;
        this.withEmptyTables = withEmptyTables;
    }

    /** Appends the timetable, the rules, and each other table that has rows, in the book's language. */
    public static void write(Scenario scenario, BookWriter book) {
        new ScenarioSheets(scenario, book, false).write();
    }

    /** A workbook of the usual tables and any others in use, ready to be filled in further, after a sheet that explains them. */
    public static void writeWorkbook(Scenario scenario, Path file, Language language) {
        writeWorkbook(scenario, file, language, Text.EMPTY);
    }

    static void writeWorkbook(Scenario scenario, Path file, Language language, Text preface) {
        BookWriter.write(file, language, InputTable.stamp(Stamp.INPUT, scenario), book -> {
            Guide.write(book, preface);
            new ScenarioSheets(scenario, book, true).write();
        });
    }

    /** The timetable alone, with English headers. Of the optional columns it has those that some train needs. */
    public static void writeTimetableCsv(List<Train> trains, Path file) {
        InputTable table = InputTable.timetable(trains);
        boolean single = table.holdsOnly(Field.UNITS.column(), 1);
        table.without(column -> table.holdsOnly(column, null) || (single && column.equals(Field.UNITS.column())))
                .writeCsv(file);
    }

    private void write() {
        Stream.concat(
                        Stream.of(InputTable.timetable(scenario.allTrains().trains())),
                        InputTable.sideTables(scenario).stream())
                .filter(table -> !table.rows().isEmpty() || (withEmptyTables && !Tables.FURTHER.contains(table.form())))
                .forEach(this::table);
        rules();
    }

    private SheetWriter sheet(TableForm form) {
        SheetWriter sheet = book.sheet(form.name());
        sheet.gridLines();
        sheet.tabColour(TAB_COLOUR);
        sheet.textColumn(0);
        return sheet;
    }

    private void table(InputTable table) {
        SheetWriter sheet = sheet(table.form());
        for (int at = 0; at < table.columns().size(); at++) {
            Column column = table.columns().get(at);
            if (column.equals(Field.DEPARTURE.column()) || column.equals(Field.ARRIVAL.column())) {
                sheet.timeColumn(at);
            } else if (!InputTable.choices(column).isEmpty()) {
                sheet.choices(
                        at,
                        InputTable.choices(column).stream()
                                .map(word -> word.in(book.language()))
                                .toList());
            }
        }
        table.writeTo(sheet);
    }

    /** Every rule has a row, so that the sheet shows what can be set. */
    private void rules() {
        SheetWriter sheet = sheet(Tables.RULES);
        sheet.header(
                List.of(Tables.RULE.name(), Tables.VALUE.name(), Text.of("default", "默认值"), Text.of("meaning", "说明")));
        for (Rule rule : scenario.rules().listed()) {
            sheet.row(
                    rule.label(),
                    ruleValue(rule, scenario.rules().given().get(rule)).centred(),
                    ruleValue(rule, rule.defaultValue()).centred(),
                    rule.meaning());
        }
    }

    private static StyledValue ruleValue(Rule rule, @Nullable String value) {
        return StyledValue.of(InputTable.ruleValue(rule, value));
    }
}
