package org.jiaolu.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.edit.CarriedPlan;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.read.input.LapsedRows;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.CellEdit;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.write.input.InputTable;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as tables that can be edited. An edit is written into their cells, and all are then read as files are, so
 * there is one set of checks. Their places have no file, and the table's English name as the sheet.
 */
public final class InputTables {
    private final Scenario scenario;
    private final List<InputTable> tables;
    private final Book book;

    /** Trains from a feed or a roster may have names that a reader would tidy, or times that it would doubt again. */
    private final boolean settled;

    private final List<Fault> warnings;

    public InputTables(Scenario scenario) {
        this.scenario = scenario;
        tables = InputTable.all(scenario);
        List<Sheet> sheets = tables.stream()
                .map(table -> Sheet.of("", table.form().name().en(), table.lines(Language.EN)))
                .toList();
        book = new Book("", sheets, Map.of());
        Optional<Reading> strict = readBack(false, new Findings())
                .filter(reading -> reading.scenario().allTrains().equals(scenario.allTrains()));
        settled = strict.isEmpty();
        Findings refused = new Findings();
        warnings =
                strict.or(() -> readBack(true, refused)).map(Reading::warnings).orElseGet(refused::faults);
    }

    private Optional<Reading> readBack(boolean asStored, Findings findings) {
        return findings.attempt(
                () -> ScenarioReader.over(book, Rules.DEFAULTS, asStored, List.of(), ReadOptions.DEFAULTS));
    }

    public Scenario scenario() {
        return scenario;
    }

    public List<InputTable> tables() {
        return tables;
    }

    /** The tables as the reader gets them. */
    public Book book() {
        return book;
    }

    /** What is doubtful in the tables as they stand. */
    public List<Fault> warnings() {
        return warnings;
    }

    /**
     * The input after the edits of the options, with each table that the files bring in place of its own. Rules are
     * replaced one by one. A roster among the files brings its plan and all its tables.
     *
     * @param plan is {@linkplain CarriedPlan carried over}
     * @throws BadInputException with all that is wrong, in the files or in these tables
     */
    public Opened revised(@Nullable Plan plan, List<Path> files, ReadOptions options) {
        Opened read = files.stream().anyMatch(Inputs::isRoster)
                ? Inputs.forEditing(files, options)
                : Inputs.opened(readFollowingTrains(files, options));
        if (plan == null || read.plan() != null) {
            return read;
        }
        Plan carried = CarriedPlan.of(plan, scenario, read.scenario()).orElse(null);
        return new Opened(read.scenario(), carried, read.account(), read.notes(), read.warnings());
    }

    /** A link or a cancellation follows its train to a new name, such as G1@08:05, and lapses with it. */
    private Reading readFollowingTrains(List<Path> files, ReadOptions options) {
        try {
            return read(files, options);
        } catch (BadInputException refusal) {
            List<Fault> lost = LapsedRows.among(refusal.faults(), book).stream()
                    .filter(fault -> textAt(fault.place()).equals(fault.found()))
                    .toList();
            if (lost.isEmpty()) {
                throw refusal;
            }
            Timetable later = read(files, also(options, LapsedRows.clearing(lost, book)))
                    .scenario()
                    .allTrains();
            Map<Train, Train> same = TrainPair.match(scenario.allTrains().trains(), later.trains());
            List<CellEdit> renamed = new ArrayList<>();
            List<Fault> gone = new ArrayList<>();
            for (Fault fault : lost) {
                scenario.allTrains().find(fault.found()).stream()
                        .map(same::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .ifPresentOrElse(
                                train -> renamed.add(new CellEdit(fault.place(), List.of(List.of(later.label(train))))),
                                () -> gone.add(fault));
            }
            return read(files, also(also(options, renamed), LapsedRows.clearing(gone, book)));
        }
    }

    private String textAt(Place place) {
        return book.sheetAt(place).orElseThrow().text(place.row(), place.column());
    }

    private static ReadOptions also(ReadOptions options, List<CellEdit> more) {
        return options.withEdits(
                Stream.concat(options.edits().stream(), more.stream()).toList());
    }

    private Reading read(List<Path> files, ReadOptions options) {
        return ScenarioReader.over(book, files.isEmpty() ? Rules.DEFAULTS : scenario.rules(), settled, files, options);
    }
}
