package org.jiaolu.web.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jiaolu.app.InputTables;
import org.jiaolu.format.Column;
import org.jiaolu.format.Field;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Source;
import org.jiaolu.write.input.InputTable;

/**
 * Every input table, as text in one language.
 *
 * @param warnings what is doubtful in them now
 * @param account how the files were read
 * @param fileWarnings what was doubtful in the files
 */
public record TablesView(
        List<TableView> tables,
        List<FaultView> warnings,
        List<Unmeasured> unmeasured,
        List<String> termini,
        List<Text> account,
        List<FaultView> fileWarnings) {

    private static final List<Column> OF_EVERY_TRAIN = Stream.of(
                    Field.TRAIN, Field.FROM, Field.TO, Field.DEPARTURE, Field.ARRIVAL)
            .map(Field::column)
            .toList();

    /**
     * @param sheet its name in an edit
     * @param usual false for a table that most railways do without
     * @param rows without the header, so that the first is row 2
     */
    record TableView(String sheet, Text name, boolean usual, List<ColumnView> columns, List<List<String>> rows) {}

    record ColumnView(Text name, boolean required, List<Text> choices) {}

    /** The rows of the trains between two stations, either way, whose km are unknown. */
    record Unmeasured(List<String> stations, List<Integer> rows) {}

    public static TablesView of(InputTables input, Source source, Language language) {
        return new TablesView(
                input.tables().stream().map(table -> table(table, language)).toList(),
                input.warnings().stream()
                        .map(warning -> FaultView.of(
                                warning, input.book().sheetAt(warning.place()).orElse(null)))
                        .toList(),
                unmeasured(input.scenario()),
                List.copyOf(input.scenario().allTrains().stations()),
                Stream.concat(source.account().stream(), source.notes().stream())
                        .toList(),
                source.warnings().stream().map(FaultView::of).toList());
    }

    private static TableView table(InputTable table, Language language) {
        List<List<String>> lines = table.lines(language);
        return new TableView(
                table.form().name().en(),
                table.form().name(),
                !Tables.FURTHER.contains(table.form()) || table.form().equals(Tables.TURN_TIMES),
                table.columns().stream()
                        .map(column -> new ColumnView(
                                column.name(),
                                column.isRequired() || OF_EVERY_TRAIN.contains(column),
                                InputTable.choices(column)))
                        .toList(),
                lines.subList(1, lines.size()));
    }

    private static List<Unmeasured> unmeasured(Scenario scenario) {
        Map<List<String>, List<Integer>> rows = new LinkedHashMap<>();
        Timetable timetable = scenario.allTrains();
        timetable.trains().stream()
                .filter(train -> scenario.km(train) == null)
                .forEach(train -> rows.computeIfAbsent(
                                Stream.of(train.from(), train.to()).sorted().toList(), unused -> new ArrayList<>())
                        .add(timetable.indexOf(train) + 2));
        return rows.entrySet().stream()
                .map(pair -> new Unmeasured(pair.getKey(), pair.getValue()))
                .sorted(Comparator.comparingInt(pair -> -pair.rows().size()))
                .toList();
    }
}
