package org.jiaolu.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.model.Omission;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.gtfs.GtfsReader;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.qetrc.QetrcReader;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.read.table.Book;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.ScenarioSheets;

/** Opens the files that a planner names. Every method throws a {@link BadInputException} with all that is wrong. */
public final class Inputs {
    private Inputs() {}

    /** The scenario of these inputs. Of a roster workbook among them, only the input tables are taken. */
    public static Opened read(List<Path> inputs, ReadOptions options) {
        return opened(ScenarioReader.read(inputs, options));
    }

    /** A lone roster workbook with its plan, less any trains that were deleted from it, or else the scenario of these inputs. */
    public static Opened open(List<Path> inputs, ReadOptions options) {
        Path first = inputs.get(0);
        if (inputs.size() == 1 && Files.isRegularFile(first) && !isOtherFormat(first)) {
            Book book = Book.read(first);
            return RosterReader.isRoster(book)
                    ? opened(RosterReader.readWithoutDeletedTrains(book.with(options.edits())), options)
                    : opened(ScenarioReader.readBooks(List.of(book), options));
        }
        return read(inputs, options);
    }

    /** As {@link #open}, and a roster keeps its plan where the files beside it add tables, such as units, and no trains. */
    public static Opened forEditing(List<Path> inputs, ReadOptions options) {
        Opened all = open(inputs, options);
        List<Opened> rosters = inputs.stream()
                .filter(file -> inputs.size() > 1 && isRoster(file))
                .map(file -> open(List.of(file), options))
                .filter(roster ->
                        roster.scenario().trains().equals(all.scenario().trains()))
                .toList();
        if (rosters.size() != 1) {
            return all;
        }
        List<Fault> warnings = Stream.concat(all.warnings().stream(), rosters.get(0).warnings().stream())
                .distinct()
                .toList();
        return new Opened(all.scenario(), rosters.get(0).plan(), all.account(), all.notes(), warnings);
    }

    static boolean isRoster(Path file) {
        return isWorkbook(file) && RosterReader.isRoster(Book.read(file));
    }

    private static boolean isWorkbook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.xlsx?");
    }

    /** A roster workbook with its plan. */
    public static Opened roster(Path file, ReadOptions options) {
        Book book = isOtherFormat(file) ? null : Book.read(file);
        if (book == null || !RosterReader.isRoster(book)) {
            throw new BadInputException(
                    Place.of(file.toString()),
                    "",
                    Text.of("This is not a roster workbook.", "这不是交路工作簿。"),
                    Text.of(
                            "Give one that \"jiaolu plan\" wrote. To judge chains against a timetable, use \"jiaolu"
                                    + " check INPUT --circulations CHAINS.txt\".",
                            "请使用“jiaolu plan”写出的工作簿。如要按时刻表核查交路，请用“jiaolu check 输入 --circulations 交路.txt”。"));
        }
        return opened(RosterReader.read(book), options);
    }

    /** The scenario of changed inputs with the plan of an earlier roster, which may lend them its other tables. */
    public static Opened readAfter(Path earlierRoster, List<Path> inputs, ReadOptions options) {
        Opened earlier = roster(earlierRoster, ReadOptions.DEFAULTS);
        CarriedTables inheritance = new CarriedTables(earlier.scenario());
        Opened now = opened(inheritance.read(inputs, options));
        List<Text> notes = new ArrayList<>(now.notes());
        inheritance.note(earlierRoster).ifPresent(notes::add);
        List<Fault> warnings = new ArrayList<>(earlier.warnings());
        warnings.addAll(now.warnings());
        return new Opened(now.scenario(), earlier.plan(), now.account(), notes, warnings);
    }

    /** Writes what was understood of the inputs: a workbook of all the tables, or a .csv file of the timetable. */
    public static void save(Scenario scenario, Path file, Language language, Notices notices) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            List<Train> trains =
                    scenario.period().start() == null ? scenario.allTrains().trains() : undated(scenario);
            ScenarioSheets.writeTimetableCsv(trains, file);
            if (!scenario.equals(Scenario.builder(scenario.allTrains().trains())
                    .period(scenario.period())
                    .omissions(scenario.omissions())
                    .build())) {
                notices.note(Text.of(
                        "A CSV file holds the timetable only. Write an .xlsx file to keep the rules and other tables.",
                        "CSV 文件只含时刻表；如需保留规则和其他各表，请写成 .xlsx 文件。"));
            }
            if (scenario.omissions().stream().anyMatch(omission -> omission.kind() == Omission.Kind.TRAIN)) {
                notices.note(Text.of(
                        "A CSV file cannot record that trains were left out, so a plan made from it will not say so."
                                + " An .xlsx file can.",
                        "CSV 文件无法记录有车次未纳入，据此编制的计划不会再作提示；写成 .xlsx 文件则可以。"));
            }
        } else {
            ScenarioSheets.writeWorkbook(scenario, file, language);
        }
    }

    /** A CSV file cannot say which date or week was chosen, so it holds the trains of that period alone. */
    private static List<Train> undated(Scenario scenario) {
        PlanPeriod period = scenario.period();
        return scenario.trains().stream()
                .map(train -> train.withDays(RunningDays.weekly(Arrays.stream(DayOfWeek.values())
                        .filter(weekday -> scenario.service().runs(train, period.wrap(weekday.ordinal())))
                        .collect(Collectors.toSet()))))
                .distinct()
                .toList();
    }

    private static boolean isOtherFormat(Path file) {
        return QetrcReader.recognises(file) || GtfsReader.recognises(file);
    }

    static Opened opened(Reading reading) {
        return new Opened(reading.scenario(), null, reading.account(), List.of(), reading.warnings());
    }

    private static Opened opened(StoredRoster roster, ReadOptions options) {
        return new Opened(
                roster.scenario().with(options.overrides()), roster.plan(), List.of(), List.of(), roster.warnings());
    }
}
