package org.jiaolu.write.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.format.Column;
import org.jiaolu.format.Field;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Absence;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Link;
import org.jiaolu.model.Omission;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.model.UnitType;
import org.jiaolu.model.Window;
import org.jiaolu.text.Language;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.file.CsvText;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jspecify.annotations.Nullable;

/**
 * An input table as it is written, to a sheet or to CSV. A column that format 1 lacks is left out where it is empty.
 *
 * @param rows of texts, numbers, dates and {@link Clock}s; null for an empty cell
 */
public record InputTable(TableForm form, List<Column> columns, List<List<@Nullable Object>> rows) {
    private static final List<Field> FORMAT_1_FIELDS = List.of(
            Field.TRAIN, Field.FROM, Field.TO, Field.DEPARTURE, Field.ARRIVAL, Field.KM, Field.TYPE, Field.UNITS);
    static final List<Field> FURTHER_FIELDS = List.of(
            Field.DAYS,
            Field.SEATS,
            Field.SEATS_FIRST,
            Field.MAX_CARS,
            Field.FROM_SIDE,
            Field.TO_SIDE,
            Field.MIN_TURNAROUND);

    private static final Map<Column, List<Text>> CHOICES = Map.of(
            Tables.KIND, List.of(Tables.REQUIRED, Tables.FORBIDDEN, Tables.THROUGH),
            Tables.MOVEMENT, List.of(Tables.REVERSE, Tables.RUN_ON),
            Tables.PERIOD_LENGTH, List.of(Tables.DAY, Tables.WEEK));

    /** A time of day, in seconds from 00:00. */
    record Clock(int seconds) {}

    /** The stamp of a workbook that holds these tables: format 1, unless a reader of that format would misread them. */
    public static Stamp stamp(Stamp kind, Scenario scenario) {
        List<Train> trains = scenario.allTrains().trains();
        boolean further = Stream.concat(Stream.of(timetable(trains)), sideTables(scenario).stream())
                        .anyMatch(InputTable::isFurther)
                || trains.stream()
                        .anyMatch(train -> train.units() > 2 || train.needs().mostUnits() != null)
                || scenario.allLinks().stream().anyMatch(link -> link.kind() == Link.Kind.THROUGH)
                || !scenario.rules().listed().stream().allMatch(Rule::alwaysListed);
        return kind.inVersion(further ? 2 : 1);
    }

    /** What was left out changes no plan, so a reader that passes over that table misreads nothing. */
    private boolean isFurther() {
        return Tables.FURTHER.contains(form)
                ? !rows.isEmpty() && !form.equals(Tables.LEFT_OUT)
                : columns.stream().anyMatch(InputTable::isFurther);
    }

    private static boolean isFurther(Column column) {
        return Tables.FURTHER_COLUMNS.contains(column)
                || FURTHER_FIELDS.stream().anyMatch(field -> field.column().equals(column));
    }

    /** Every table, with or without rows, in the order of {@link Tables#ALL} and with all the columns that it may have. */
    public static List<InputTable> all(Scenario scenario) {
        InputTable rules = of(
                Tables.RULES,
                List.of(Rule.values()),
                rule -> cells(
                        rule.label(), ruleValue(rule, scenario.rules().given().get(rule))));
        return Stream.concat(Stream.of(timetable(scenario.allTrains().trains()), rules), sideTables(scenario).stream())
                .sorted(Comparator.comparingInt(table -> Tables.ALL.indexOf(table.form())))
                .map(InputTable::withAllColumns)
                .toList();
    }

    private static List<Column> allColumns(TableForm form) {
        return form.equals(Tables.TIMETABLE)
                ? Stream.concat(FORMAT_1_FIELDS.stream(), FURTHER_FIELDS.stream())
                        .map(Field::column)
                        .toList()
                : form.columns();
    }

    private InputTable withAllColumns() {
        List<Column> all = allColumns(form);
        int[] places = all.stream().mapToInt(columns::indexOf).toArray();
        return new InputTable(
                form, all, rows.stream().map(row -> cellsAt(row, places)).toList());
    }

    /** A place below zero gives an empty cell. */
    private static List<@Nullable Object> cellsAt(List<@Nullable Object> row, int[] places) {
        return cells(Arrays.stream(places)
                .<@Nullable Object>mapToObj(at -> at < 0 ? null : row.get(at))
                .toArray());
    }

    static InputTable timetable(List<Train> trains) {
        boolean dated = trains.stream().anyMatch(train -> !train.days().isDaily());
        return of(
                Tables.TIMETABLE,
                allColumns(Tables.TIMETABLE),
                trains,
                train -> cells(
                        train.number(),
                        train.from(),
                        train.to(),
                        new Clock(train.departure()),
                        new Clock(train.arrival()),
                        train.km(),
                        list(train.types()),
                        unitsCell(train),
                        dated ? DaysText.of(train.days()) : null,
                        train.needs().seats(),
                        train.needs().seatsFirst(),
                        train.needs().maxCars(),
                        train.ends().fromSide(),
                        train.ends().toSide(),
                        minutes(train.ends().minTurnaroundSeconds())));
    }

    /** Empty where the seats decide. A range has a tilde, since Excel turns 1-3 into a date. */
    private static @Nullable Object unitsCell(Train train) {
        Integer most = train.needs().mostUnits();
        if (most == null) {
            return train.needs().asksForSeats() && train.units() == 1 ? null : (Object) train.units();
        }
        return most == train.units() ? most : train.units() + "~" + most;
    }

    /** Every table but the timetable and the rules, with or without rows. */
    public static List<InputTable> sideTables(Scenario scenario) {
        Timetable timetable = scenario.allTrains();
        List<List<@Nullable Object>> depots = new ArrayList<>();
        scenario.depots()
                .forEach(depot -> depot.accessSeconds()
                        .forEach((station, seconds) -> depots.add(cells(
                                depot.name(),
                                station,
                                minutes(seconds),
                                list(depot.types()),
                                depot.level1PerNight(),
                                depot.level2PerNight()))));
        CalendarTables dated = scenario.calendarTables();
        PlanPeriod period = scenario.period();
        // A period that the running days imply is not written, so that it follows them when they are edited.
        boolean implied = period.equals(PlanPeriod.of(timetable.trains()))
                && timetable.trains().stream()
                                        .filter(train -> train.days().weekdays().isEmpty())
                                        .count()
                                * 2
                        <= timetable.trains().size();
        return List.of(
                of(
                        Tables.STATIONS,
                        scenario.stations(),
                        station -> cells(
                                station.name(),
                                station.kmPost(),
                                minutes(station.minTurnaroundSeconds()),
                                station.overnightUnits(),
                                list(station.aliases()))),
                of(Tables.DEPOTS, depots, row -> row),
                of(Tables.TYPES, scenario.types(), InputTable::typeRow),
                of(
                        Tables.EMPTY_RUNS,
                        scenario.listedEmptyRuns(),
                        run -> cells(run.from(), run.to(), minutes(run.seconds()), run.km())),
                of(
                        Tables.LINKS,
                        scenario.allLinks(),
                        link -> cells(
                                timetable.label(link.train()), timetable.label(link.next()), Tables.name(link.kind()))),
                of(
                        Tables.TURN_TIMES,
                        scenario.listedTurnTimes(),
                        time -> cells(time.station(), time.type(), movement(time.movement()), minutes(time.seconds()))),
                units(scenario.units()),
                of(Tables.UNAVAILABLE, scenario.absences(), away -> cells(away.unit(), away.from(), away.to())),
                of(Tables.CANCELLATIONS, dated.cancellations(), off -> cells(off.train(), off.from(), off.to())),
                of(
                        Tables.PACKAGES,
                        dated.packages(),
                        job -> cells(
                                job.name(),
                                job.type(),
                                job.km(),
                                job.days(),
                                minutes(job.workSeconds()),
                                window(job.window()))),
                of(
                        Tables.UNIT_PACKAGES,
                        dated.unitPackages(),
                        state -> cells(state.unit(), state.name(), state.kmSince(), state.last())),
                of(
                        Tables.DEPOT_ROOM,
                        dated.depotRoom(),
                        room -> cells(
                                room.depot(), room.from(), room.to(), room.level1PerNight(), room.level2PerNight())),
                of(
                        Tables.LEFT_OUT,
                        scenario.omissions(),
                        omission -> cells(Arrays.stream(Omission.Kind.values())
                                .<@Nullable Object>map(kind -> kind == omission.kind() ? omission.name() : null)
                                .toArray())),
                of(
                        Tables.READINGS,
                        dated.readings(),
                        reading -> cells(reading.unit(), reading.date(), reading.kmSinceLevel2())),
                of(
                        Tables.PERIOD,
                        implied ? List.<PlanPeriod>of() : List.of(period),
                        chosen -> cells(chosen.isWeek() ? Tables.WEEK : Tables.DAY, chosen.start())));
    }

    private static InputTable units(List<Unit> units) {
        return endState(new FleetState(units, List.of(), List.of()));
    }

    /** The {@code units} table, with each unit's absences and packages in columns of their own. */
    public static InputTable endState(FleetState state) {
        Map<String, String> absences = state.absences().stream()
                .collect(Collectors.groupingBy(
                        Absence::unit,
                        Collectors.mapping(away -> away.from() + "~" + away.to(), Collectors.joining("|"))));
        Map<String, String> packages = state.packages().stream()
                .collect(Collectors.groupingBy(
                        UnitPackage::unit,
                        Collectors.mapping(
                                row -> row.name() + ":" + Numbers.exact(row.kmSince()) + ":" + row.last(),
                                Collectors.joining("|"))));
        return of(
                Tables.UNITS,
                state.units(),
                unit -> cells(
                        unit.name(),
                        unit.type(),
                        unit.depot(),
                        unit.kmSinceLevel2(),
                        unit.lastLevel2(),
                        unit.place(),
                        unit.kmSinceLevel1(),
                        unit.hoursSinceLevel1(),
                        unit.readySeconds() == null ? null : new Clock(unit.readySeconds()),
                        unit.utilisationSinceLevel1(),
                        list(unit.trains().names()),
                        unit.carryover().lastTrain(),
                        unit.carryover().lastTrainDate(),
                        unit.carryover().level2Nights(),
                        absences.get(unit.name()),
                        packages.get(unit.name())));
    }

    private static List<@Nullable Object> typeRow(UnitType type) {
        List<@Nullable Object> row = new ArrayList<>(cells(type.name(), type.fleet()));
        Tables.TYPE_RULES
                .keySet()
                .forEach(rule -> row.add(ruleValue(rule, type.rules().given().get(rule))));
        UnitBuild build = type.build();
        row.addAll(cells(build.seats(), build.seatsFirst(), build.cars(), list(build.couplesWith())));
        return row;
    }

    static @Nullable Object ruleValue(Rule rule, @Nullable String value) {
        return value == null ? null : rule.cellValue(value);
    }

    private static <T> InputTable of(TableForm form, List<T> rows, Function<T, List<@Nullable Object>> cells) {
        return of(form, form.columns(), rows, cells);
    }

    private static <T> InputTable of(
            TableForm form, List<Column> columns, List<T> rows, Function<T, List<@Nullable Object>> cells) {
        InputTable whole =
                new InputTable(form, columns, rows.stream().map(cells).toList());
        return whole.without(column -> isFurther(column) && whole.holdsOnly(column, null));
    }

    /** Whether every row has this value in the column. */
    boolean holdsOnly(Column column, @Nullable Object value) {
        int at = columns.indexOf(column);
        return rows.stream().allMatch(row -> Objects.equals(row.get(at), value));
    }

    InputTable without(Predicate<Column> dropped) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(at -> !dropped.test(columns.get(at)))
                .toArray();
        return new InputTable(
                form,
                Arrays.stream(kept).mapToObj(columns::get).toList(),
                rows.stream().map(row -> cellsAt(row, kept)).toList());
    }

    /** Adds the header and the rows to a sheet. */
    public void writeTo(SheetWriter sheet) {
        sheet.header(columns.stream().map(Column::name).toList());
        rows.forEach(row -> sheet.row(row.stream()
                .map(cell -> cell instanceof Clock time ? StyledValue.time(time.seconds()) : StyledValue.of(cell))
                .toList()));
    }

    /** With English headers and words. */
    public void writeCsv(Path file) {
        WholeFiles.write(file, out -> out.write(CsvText.bytes(lines(Language.EN))));
    }

    /** The header and then the rows, as a planner would type them. */
    public List<List<String>> lines(Language language) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(column -> column.name().in(language)).toList());
        rows.forEach(
                row -> lines.add(row.stream().map(cell -> text(cell, language)).toList()));
        return lines;
    }

    /** The words that a column takes, where it takes only a few. */
    public static List<Text> choices(Column column) {
        return CHOICES.getOrDefault(column, List.of());
    }

    private static String text(@Nullable Object cell, Language language) {
        if (cell instanceof Clock time) {
            return Times.clock(time.seconds());
        } else if (cell instanceof Text words) {
            return words.in(language);
        }
        return cell instanceof Double number ? Numbers.exact(number) : Objects.toString(cell, "");
    }

    private static List<@Nullable Object> cells(@Nullable Object... contents) {
        return Arrays.asList(contents);
    }

    private static @Nullable Text movement(TurnTime.@Nullable Movement movement) {
        if (movement == null) {
            return null;
        }
        return movement == TurnTime.Movement.REVERSE ? Tables.REVERSE : Tables.RUN_ON;
    }

    private static @Nullable Object window(@Nullable Window window) {
        if (window == null) {
            return null;
        }
        return window.anyTime() ? Tables.ANY_TIME : window.toString();
    }

    private static @Nullable Double minutes(@Nullable Integer seconds) {
        return seconds == null ? null : Times.minutes(seconds);
    }

    private static @Nullable String list(List<String> names) {
        return names.isEmpty() ? null : String.join("|", names);
    }
}
