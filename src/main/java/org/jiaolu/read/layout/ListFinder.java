package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;

/** Finds the headers of lists in a sheet, each of up to three rows, and cuts the sheet into their blocks. */
final class ListFinder {
    private static final int DEEPEST_HEADER = 3;
    private static final int SAMPLE_ROWS = 40;
    private static final int LEAST_FIELDS = 3;
    private static final Pattern LEAVING = Pattern.compile("[发發発离離]|[开開](?!始)|\\bdep(?!ot)|leav");
    private static final Pattern ARRIVING = Pattern.compile("[到抵着]|\\barr");

    private final OrientedSheet view;
    private final Headers headers;

    private ListFinder(OrientedSheet view, Headers headers) {
        this.view = view;
        this.headers = headers;
    }

    /** Every block that has a few known headers, complete or not, from the top. */
    static List<ListRegion> find(OrientedSheet view, Headers headers) {
        return new ListFinder(view, headers).find();
    }

    private List<ListRegion> find() {
        List<ListRegion> blocks = new ArrayList<>();
        List<ListRegion> open = new ArrayList<>();
        int row = 1;
        while (row <= view.rows()) {
            int top = row;
            NavigableMap<Integer, Field> best = new TreeMap<>();
            for (int bottom = top; bottom < top + DEEPEST_HEADER && mayBeHeader(bottom); bottom++) {
                NavigableMap<Integer, Field> fields = fields(top, bottom);
                if (fields.size() >= 2 && worth(fields) > worth(best)) {
                    best = fields;
                    row = bottom;
                }
            }
            if (!best.isEmpty()) {
                best.values().removeIf(headers.byPosition()::containsValue);
                best.putAll(headers.byPosition());
            }
            if (best.size() >= LEAST_FIELDS) {
                List<ListRegion> found = split(row, byContent(withTimesByWord(best, row), row));
                for (ListRegion above : List.copyOf(open)) {
                    if (found.stream()
                            .anyMatch(block ->
                                    block.firstColumn <= above.lastColumn && above.firstColumn <= block.lastColumn)) {
                        above.lastRow = top - 1;
                        open.remove(above);
                    }
                }
                open.addAll(found);
                blocks.addAll(found);
            } else {
                row = top;
            }
            row++;
        }
        if (blocks.isEmpty() && headers.byPosition().size() >= LEAST_FIELDS && !view.turned()) {
            return split(rowBeforeFirstTime(), new TreeMap<>(headers.byPosition()));
        }
        return blocks;
    }

    /** A bare "station" or "time" counts for less than what a second row of the header makes of it. */
    private static int worth(Map<Integer, Field> fields) {
        return fields.values().stream()
                .mapToInt(field -> field == Field.STATION || field == Field.TIME ? 1 : 2)
                .sum();
    }

    /** Times are looked for first, as they rule out most rows at the least cost. */
    private boolean mayBeHeader(int row) {
        for (int column = 1; column <= view.width(row); column++) {
            String text = view.text(row, column);
            if (text.length() > 2
                    && Character.isDigit(text.charAt(0))
                    && !view.cell(row, column).isCopy()
                    && TimeCells.parse(text).isPresent()) {
                return false;
            }
        }
        return IntStream.rangeClosed(1, view.width(row))
                .anyMatch(column -> headers.field(view.text(row, column)).isPresent());
    }

    private int rowBeforeFirstTime() {
        List<Integer> timed = headers.byPosition().entrySet().stream()
                .filter(entry ->
                        List.of(Field.DEPARTURE, Field.ARRIVAL, Field.TIME).contains(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        int row = 1;
        while (row <= view.rows() && !hasDigitIn(row, timed)) {
            row++;
        }
        return row - 1;
    }

    private boolean hasDigitIn(int row, List<Integer> columns) {
        return columns.stream()
                .map(column -> view.cell(row, column))
                .anyMatch(cell -> !cell.isCopy() && cell.text().chars().anyMatch(Character::isDigit));
    }

    private NavigableMap<Integer, Field> fields(int top, int bottom) {
        NavigableMap<Integer, Field> fields = new TreeMap<>();
        String group = "";
        for (int column = 1; column <= Math.max(view.width(top), view.width(bottom)); column++) {
            List<String> labels = new ArrayList<>();
            boolean repeated = true;
            for (int row = top; row <= bottom; row++) {
                Cell cell = view.cell(row, column);
                repeated &= cell.isBlank() || (cell.isCopy() && cell.text().equals(view.text(row, column - 1)));
                if (!cell.isBlank() && !labels.contains(cell.text())) {
                    labels.add(cell.text());
                }
            }
            // A heading over several columns that is not merged stands in the first of them only.
            if (!view.text(top, column).isEmpty()) {
                group = view.text(top, column).equals(view.text(bottom, column))
                                || view.text(bottom, column).isEmpty()
                        ? ""
                        : view.text(top, column);
            } else if (!group.isEmpty() && !labels.isEmpty()) {
                labels.add(0, group);
            }
            int at = column;
            if (!repeated) {
                field(labels).ifPresent(field -> fields.put(at, field));
            }
        }
        return fields;
    }

    private Optional<Field> field(List<String> labels) {
        String lowest = labels.get(labels.size() - 1);
        if (labels.size() == 1) {
            return headers.field(lowest);
        }
        String above = labels.get(labels.size() - 2);
        return headers.field(above + lowest)
                .or(() -> headers.field(lowest + above))
                .or(() -> headers.field(lowest))
                .or(() -> lowest.matches("[(（].*") ? headers.field(above) : Optional.empty());
    }

    private List<Cell> sample(int column, int headerRow) {
        return view.column(column, headerRow + 1, Math.min(view.rows(), headerRow + SAMPLE_ROWS)).stream()
                .filter(cell -> !Words.meansNothing(cell.text())
                        && headers.field(cell.text()).isEmpty())
                .toList();
    }

    private static boolean areTimes(List<Cell> sample) {
        TimeNotation notation = TimeNotation.of(sample);
        return sample.stream()
                                .filter(cell -> CellPatterns.likeTime(cell, notation))
                                .count()
                        * 2
                > sample.size();
    }

    /**
     * A list of trains that has just two columns of times needs no more than a word for leaving in the header of one,
     * and a word for arriving in that of the other.
     */
    private NavigableMap<Integer, Field> withTimesByWord(NavigableMap<Integer, Field> fields, int headerRow) {
        if (lacks(fields, Field.TRAIN)
                || (lacks(fields, Field.FROM) && lacks(fields, Field.ROUTE))
                || (!lacks(fields, Field.DEPARTURE) && !lacks(fields, Field.ARRIVAL))) {
            return fields;
        }
        long markedStations = IntStream.rangeClosed(1, view.width(headerRow))
                .mapToObj(column -> view.text(headerRow, column))
                .filter(header -> !StationMarks.withoutJoinedMark(header).equals(header))
                .count();
        if (markedStations > 2) {
            return fields;
        }
        List<Integer> timed = IntStream.rangeClosed(1, view.width(headerRow))
                .filter(column -> !fields.containsKey(column)
                        || fields.get(column) == Field.DEPARTURE
                        || fields.get(column) == Field.ARRIVAL)
                .filter(column -> areTimes(sample(column, headerRow))
                        || sample(column, headerRow).stream().anyMatch(CellPatterns::likeClock))
                .limit(3)
                .boxed()
                .toList();
        for (int column : timed.size() == 2 ? timed : List.<Integer>of()) {
            String header = Words.plain(view.text(headerRow, column));
            boolean leaving = LEAVING.matcher(header).find();
            Field field = leaving ? Field.DEPARTURE : Field.ARRIVAL;
            if (leaving != ARRIVING.matcher(header).find() && lacks(fields, field) && !headers.isNamedByUser(field)) {
                fields.putIfAbsent(column, field);
            }
        }
        return fields;
    }

    /** "始发" and "Arrival" head stations in some sheets and times in others; a bare "time" belongs to its neighbour. */
    private NavigableMap<Integer, Field> byContent(NavigableMap<Integer, Field> fields, int headerRow) {
        boolean stationPairs = !fields.containsValue(Field.FROM)
                && Collections.frequency(fields.values(), Field.STATION)
                        == 2 * Collections.frequency(fields.values(), Field.TRAIN);
        NavigableMap<Integer, Field> settled = new TreeMap<>();
        Field lastEnd = Field.TO;
        Field previous = Field.TRAIN;
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            List<Cell> sample = sample(entry.getKey(), headerRow);
            boolean times = areTimes(sample);
            boolean names = !sample.isEmpty()
                    && sample.stream().allMatch(cell -> cell.text().chars().noneMatch(Character::isDigit));
            if (!headers.isNamedByUser(field)) {
                field = switch (field) {
                    case FROM -> times && lacks(fields, Field.DEPARTURE) ? Field.DEPARTURE : field;
                    case TO -> times && lacks(fields, Field.ARRIVAL) ? Field.ARRIVAL : field;
                    case DEPARTURE ->
                        names && !fields.containsValue(Field.FROM) && !fields.containsValue(Field.STATION)
                                ? Field.FROM
                                : field;
                    case ARRIVAL ->
                        names && !fields.containsValue(Field.TO) && !fields.containsValue(Field.STATION)
                                ? Field.TO
                                : field;
                    case STATION -> stationPairs ? (lastEnd == Field.TO ? Field.FROM : Field.TO) : field;
                    case TIME ->
                        previous == Field.FROM ? Field.DEPARTURE : (previous == Field.TO ? Field.ARRIVAL : field);
                    default -> field;
                };
            }
            lastEnd = field == Field.FROM || field == Field.TO ? field : lastEnd;
            previous = field;
            settled.put(entry.getKey(), field);
        }
        return settled;
    }

    private static boolean lacks(Map<Integer, Field> fields, Field field) {
        return !fields.containsValue(field);
    }

    /** With several train columns, a block ends where a field comes again, or at the gap just before that. */
    private List<ListRegion> split(int headerRow, NavigableMap<Integer, Field> fields) {
        boolean several = Collections.frequency(fields.values(), Field.TRAIN) > 1;
        List<ListRegion> blocks = new ArrayList<>();
        ListRegion block = new ListRegion(view, headerRow);
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            int column = entry.getKey();
            boolean complete = block.listsStops() || block.listsTrains();
            boolean again = block.has(entry.getValue()) && entry.getValue() != Field.NOTE;
            boolean afterGap = view.text(headerRow, column - 1).isEmpty()
                    && view.text(headerRow - 1, column - 1).isEmpty();
            if (several
                    && complete
                    && (again || afterGap)
                    && fields.tailMap(column).containsValue(Field.TRAIN)) {
                blocks.add(block);
                block = new ListRegion(view, headerRow);
            }
            block.add(entry.getValue(), column);
        }
        blocks.add(block);
        return blocks;
    }
}
