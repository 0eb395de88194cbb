package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** A header and the rows under it. A sheet may have several, side by side or stacked. */
final class ListRegion {
    final OrientedSheet view;
    /** The last row of the header; zero where there is none. */
    final int headerRow;

    final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
    int lastRow;
    int firstColumn = Integer.MAX_VALUE;
    int lastColumn;

    /** For the stops of one train, its number as the title or the sheet's name gives it. */
    @Nullable
    Cell titleNumber;

    /** The station that stands for a missing column of origins or destinations; empty where none is known. */
    String home = "";

    /** The rows of each train that was read, in the order of the drafts. */
    final List<List<Integer>> trainRows = new ArrayList<>();

    /** Columns that no field has, as they only repeat what others say, and are compared with those. */
    final List<Integer> checkedColumns = new ArrayList<>();

    ListRegion(OrientedSheet view, int headerRow) {
        this.view = view;
        this.headerRow = headerRow;
        this.lastRow = view.rows();
    }

    void add(Field field, int column) {
        columns.computeIfAbsent(field, unused -> new ArrayList<>()).add(column);
        firstColumn = Math.min(firstColumn, column);
        lastColumn = Math.max(lastColumn, column);
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    List<Integer> all(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    /** Zero where it has none. */
    int column(Field field) {
        return has(field) ? all(field).get(0) : 0;
    }

    Cell cell(int row, Field field) {
        return field == Field.TRAIN && titleNumber != null ? titleNumber : view.cell(row, column(field));
    }

    List<Cell> cells(List<Integer> rows, Field field) {
        return rows.stream().map(row -> cell(row, field)).toList();
    }

    /** Whether it lists trains with this one of their two ends, and without the other. */
    boolean hasOnly(Field end) {
        return listsTrains() && has(end) && !has(Field.ROUTE) && !has(end == Field.FROM ? Field.TO : Field.FROM);
    }

    boolean listsStops() {
        return (has(Field.TRAIN) || titleNumber != null)
                && has(Field.STATION)
                && (has(Field.DEPARTURE) || has(Field.ARRIVAL) || has(Field.TIME));
    }

    boolean listsTrains() {
        return !listsStops() && has(Field.TRAIN) && has(Field.DEPARTURE) && has(Field.ARRIVAL);
    }

    boolean covers(int row, int column) {
        return row > headerRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }

    TimeNotation notation() {
        return view.notation(
                List.of(column(Field.DEPARTURE), column(Field.ARRIVAL), column(Field.TIME)), headerRow + 1, lastRow);
    }

    /** The notation that all its times show; nothing where that had to be asked. */
    Optional<TimeNotation> decideNotation(Answers answers, Findings findings) {
        List<Integer> timed = Stream.of(Field.DEPARTURE, Field.ARRIVAL, Field.TIME)
                .filter(field -> has(field) && (field != Field.TIME || !(has(Field.DEPARTURE) || has(Field.ARRIVAL))))
                .map(this::column)
                .toList();
        List<Cell> cells = new ArrayList<>();
        timed.forEach(column -> cells.addAll(view.column(column, headerRow + 1, lastRow)));
        String headers =
                timed.stream().map(column -> view.text(headerRow, column)).collect(Collectors.joining(" "));
        return TimeNotation.decide(cells, headers, answers, findings);
    }

    /** Reads the columns that say more of a train than its stations and times, from any of its rows. */
    void readParticulars(DraftTrain draft, List<Integer> rows, TrainAttributes particulars) {
        // Under our own header a type is a name like any other, as it is wherever the units are given apart.
        boolean typesAsWritten = !cell(rows.get(0), Field.UNITS).isBlank()
                || cell(headerRow, Field.TYPE).text().equalsIgnoreCase("type");
        for (Field field : TrainAttributes.PARTICULARS) {
            for (int column : all(field)) {
                Cell first = view.cell(rows.get(0), column);
                particulars.read(draft, field, first, typesAsWritten);
                for (int row : rows.subList(1, rows.size())) {
                    String text = view.text(row, column);
                    if (text.equals(first.text()) || Words.meansNothing(text)) {
                        continue;
                    }
                    Cell cell = view.cell(row, column);
                    if (field != Field.NOTE && field != Field.DAYS && Words.meansNothing(first.text())) {
                        first = cell;
                        particulars.read(draft, field, cell, typesAsWritten);
                    } else if (changesTrain(draft, field, text)) {
                        draft.warn(
                                cell,
                                Text.of("This is not what its first stop says, and is not used.", "此内容与其首站一行不同，未予采用。"),
                                Text.of(
                                        "If it holds for the whole train, write it at the first stop.",
                                        "如适用于全程，请填在首站一行。"));
                        break;
                    }
                }
            }
        }
    }

    /** A date or a weekday at a later stop only marks midnight, and most notes there concern the stop. */
    private static boolean changesTrain(DraftTrain draft, Field field, String text) {
        return switch (field) {
            case DAYS ->
                WrittenDays.parse(text)
                        .filter(days -> days.dates().size() + days.weekdays().size() != 1 && !days.equals(draft.days))
                        .isPresent();
            case NOTE ->
                TrainAttributes.speaksOfOtherDays(text) || (draft.units == 1 && TrainAttributes.speaksOfCoupling(text));
            default -> true;
        };
    }

    /** The columns that are read, or that only count rows. */
    Set<Integer> usedColumns() {
        Set<Integer> used = new HashSet<>(checkedColumns);
        columns.forEach((field, all) -> {
            if (field == Field.DURATION) {
                used.add(all.get(0));
            } else if (field != Field.TIME || listsStops()) {
                used.addAll(all);
            }
        });
        return used;
    }

    /** Each field that is used, with its column. */
    Text describe() {
        List<Text> parts = columns.keySet().stream()
                .filter(field -> field != Field.SERIAL)
                .sorted(Comparator.comparing(this::column))
                .map(field -> Text.of("{0} in {1}", "{0}取 {1}", field.label(), view.nameOfColumn(column(field))))
                .toList();
        return home.isEmpty()
                ? Text.of("{0}", "{0}", parts)
                : Text.of(
                        "{0}, {1} {2}", "{0}，{1}为{2}", parts, (has(Field.FROM) ? Field.TO : Field.FROM).label(), home);
    }
}
