package org.jiaolu.write.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.Field;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Link;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitType;
import org.jiaolu.text.Language;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.file.CsvText;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jspecify.annotations.Nullable;

/** Writes a scenario's input tables so that {@link ScenarioReader} reads them back equal. */
public final class ScenarioSheets {

    private static final int TAB_COLOUR = 0xE0B84C;
    private static final List<Field> TIMETABLE_FIELDS = List.of(
            Field.TRAIN, Field.FROM, Field.TO, Field.DEPARTURE, Field.ARRIVAL, Field.KM, Field.TYPE, Field.UNITS);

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

    /** A workbook of all nine tables, ready to be filled in further, after a sheet that explains them. */
    public static void writeWorkbook(Scenario scenario, Path file, Language language) {
        writeWorkbook(scenario, file, language, Text.EMPTY);
    }

    static void writeWorkbook(Scenario scenario, Path file, Language language, Text preface) {
        BookWriter.write(file, language, Stamp.INPUT, book -> {
            Guide.write(book, preface);
            new ScenarioSheets(scenario, book, true).write();
        });
    }

    /** The timetable alone, with English headers. Of the optional columns it has those that some train needs. */
    public static void writeTimetableCsv(List<Train> trains, Path file) {
        List<Field> fields = TIMETABLE_FIELDS.stream()
                .filter(field -> trains.stream()
                        .anyMatch(
                                train -> !text(train, field).isEmpty() && (field != Field.UNITS || train.units() > 1)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(fields.stream().map(field -> field.label().en()).toList());
        trains.forEach(train ->
                rows.add(fields.stream().map(field -> text(train, field)).toList()));
        WholeFiles.write(file, out -> out.write(CsvText.bytes(rows)));
    }

    /** The headers of the units table. */
    public static List<Text> unitColumns() {
        return Tables.UNITS.columns().stream().map(Column::name).toList();
    }

    /** A unit's row under {@link #unitColumns()}. */
    public static List<StyledValue> unitRow(Unit unit) {
        return cells(unitFacts(unit, StyledValue::time));
    }

    /** The units table alone, with English headers. */
    public static void writeUnitsCsv(List<Unit> units, Path file) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(unitColumns().stream().map(Text::en).toList());
        for (Unit unit : units) {
            rows.add(Arrays.stream(unitFacts(unit, Times::clock))
                    .map(fact -> fact instanceof Double number ? Numbers.exact(number) : Objects.toString(fact, ""))
                    .toList());
        }
        WholeFiles.write(file, out -> out.write(CsvText.bytes(rows)));
    }

    private static @Nullable Object[] unitFacts(Unit unit, IntFunction<Object> time) {
        return new @Nullable Object[] {
            unit.name(),
            unit.type(),
            unit.depot(),
            unit.kmSinceLevel2(),
            unit.lastLevel2(),
            unit.place(),
            unit.kmSinceLevel1(),
            unit.hoursSinceLevel1(),
            unit.readySeconds() == null ? null : time.apply(unit.readySeconds()),
            unit.utilisationSinceLevel1()
        };
    }

    private static String text(Train train, Field field) {
        return switch (field) {
            case TRAIN -> train.number();
            case FROM -> train.from();
            case TO -> train.to();
            case DEPARTURE -> Times.clock(train.departure());
            case ARRIVAL -> Times.clock(train.arrival());
            case KM -> train.km() == null ? "" : Numbers.exact(train.km());
            case TYPE -> String.join("|", train.types());
            default -> Integer.toString(train.units());
        };
    }

    private void write() {
        if (withEmptyTables || !scenario.trains().isEmpty()) {
            timetable();
        }
        table(
                Tables.STATIONS,
                scenario.stations(),
                station -> cells(
                        station.name(),
                        station.kmPost(),
                        minutes(station.minTurnaroundSeconds()),
                        station.overnightUnits(),
                        list(station.aliases())));
        List<List<StyledValue>> depotRows = new ArrayList<>();
        scenario.depots()
                .forEach(depot -> depot.accessSeconds()
                        .forEach((station, seconds) -> depotRows.add(cells(
                                depot.name(),
                                station,
                                minutes(seconds),
                                list(depot.types()),
                                depot.level1PerNight(),
                                depot.level2PerNight()))));
        table(Tables.DEPOTS, depotRows, Function.identity());
        table(Tables.TYPES, scenario.types(), ScenarioSheets::typeRow);
        table(
                Tables.EMPTY_RUNS,
                scenario.listedEmptyRuns(),
                run -> cells(run.from(), run.to(), minutes(run.seconds()), run.km()));
        table(
                Tables.LINKS,
                scenario.links(),
                link -> cells(
                        scenario.timetable().label(link.train()),
                        scenario.timetable().label(link.next()),
                        link.kind() == Link.Kind.REQUIRED ? Tables.REQUIRED : Tables.FORBIDDEN));
        table(Tables.UNITS, scenario.units(), ScenarioSheets::unitRow);
        table(Tables.UNAVAILABLE, scenario.absences(), absence -> cells(absence.unit(), absence.from(), absence.to()));
        rules();
        if (!scenario.omissions().isEmpty()) {
            table(
                    Tables.LEFT_OUT,
                    scenario.omissions(),
                    omission -> omission.kind() == Omission.Kind.TRAIN
                            ? cells(omission.name(), null)
                            : cells(null, omission.name()));
        }
    }

    private SheetWriter sheet(TableForm form, List<Text> headers) {
        SheetWriter sheet = book.sheet(form.name());
        sheet.gridLines();
        sheet.tabColour(TAB_COLOUR);
        sheet.header(headers);
        sheet.textColumn(0);
        return sheet;
    }

    private void timetable() {
        SheetWriter sheet = sheet(
                Tables.TIMETABLE, TIMETABLE_FIELDS.stream().map(Field::label).toList());
        sheet.timeColumn(TIMETABLE_FIELDS.indexOf(Field.DEPARTURE));
        sheet.timeColumn(TIMETABLE_FIELDS.indexOf(Field.ARRIVAL));
        for (Train train : scenario.trains()) {
            sheet.row(
                    train.number(),
                    train.from(),
                    train.to(),
                    StyledValue.time(train.departure()),
                    StyledValue.time(train.arrival()),
                    train.km(),
                    list(train.types()),
                    train.units());
        }
    }

    private <T> void table(TableForm form, List<T> rows, Function<T, List<StyledValue>> cells) {
        if (rows.isEmpty() && !withEmptyTables) {
            return;
        }
        SheetWriter sheet =
                sheet(form, form.columns().stream().map(Column::name).toList());
        if (form.equals(Tables.LINKS)) {
            sheet.choices(
                    form.columns().indexOf(Tables.KIND),
                    List.of(Tables.REQUIRED.in(book.language()), Tables.FORBIDDEN.in(book.language())));
        }
        rows.forEach(row -> sheet.row(cells.apply(row)));
    }

    private static List<StyledValue> typeRow(UnitType type) {
        return Stream.concat(
                        cells(type.name(), type.fleet()).stream(),
                        Tables.TYPE_RULES.keySet().stream()
                                .map(rule ->
                                        ruleValue(rule, type.rules().given().get(rule))))
                .toList();
    }

    /** Every rule has a row, so that the sheet shows what can be set. */
    private void rules() {
        SheetWriter sheet = sheet(
                Tables.RULES,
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
        return value == null ? StyledValue.BLANK : StyledValue.of(rule.cellValue(value));
    }

    private static List<StyledValue> cells(@Nullable Object... contents) {
        return Arrays.stream(contents).map(StyledValue::of).toList();
    }

    private static @Nullable Double minutes(@Nullable Integer seconds) {
        return seconds == null ? null : Times.minutes(seconds);
    }

    private static @Nullable String list(List<String> names) {
        return names.isEmpty() ? null : String.join("|", names);
    }
}
