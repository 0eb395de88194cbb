package org.jiaolu.read.roster;

import static org.jiaolu.format.RosterForm.DAY;
import static org.jiaolu.format.RosterForm.INSPECTION;
import static org.jiaolu.format.RosterForm.LEAVES;
import static org.jiaolu.format.RosterForm.NEXT;
import static org.jiaolu.format.RosterForm.TYPE;
import static org.jiaolu.format.RosterForm.WAIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.format.RosterForm;
import org.jiaolu.format.Words;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.Stretch.Named;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** The rows that bear one rotation's name, cut into {@link Stretch}es at every inspection among them. */
final class RotationRows {
    /** Rows with trains, and the inspection that follows them. */
    private static final class Run {
        final List<DayRow> rows = new ArrayList<>();

        @Nullable
        Named inspection;

        @Nullable
        Row inspectionRow;
    }

    private final Scenario scenario;
    private final String name;
    private final List<DayRow> rows;
    private final Set<String> takenNames;

    RotationRows(Scenario scenario, String name, List<DayRow> rows, Set<String> takenNames) {
        this.scenario = scenario;
        this.name = name;
        this.rows = rows;
        this.takenNames = takenNames;
    }

    /** @param days from day 1 of these rows to day 1 of {@code next} */
    record Onward(String next, int days) {}

    Onward onward() {
        int wait = rowGiving(WAIT)
                .map(row -> row.integer(WAIT, -RotationsReader.MOST_DAYS, RotationsReader.MOST_DAYS))
                .orElse(1);
        int lastDay = rows.stream()
                .filter(DayRow::counts)
                .reduce((one, later) -> later)
                .map(DayRow::day)
                .orElse(0);
        return new Onward(rowGiving(NEXT).map(row -> row.text(NEXT)).orElse(name), lastDay + wait - 1);
    }

    /** None where every chain was emptied. */
    List<Stretch> stretches() {
        List<Run> runs = runs();
        Optional<Row> nextRow = rowGiving(NEXT);
        Onward onward = onward();
        String type = type();
        Named leaves = rowGiving(LEAVES).map(row -> depot(row, LEAVES)).orElse(null);
        if (runs.isEmpty()) {
            return List.of();
        }
        warnOfMissingDays();
        List<DayRow> counted = rows.stream().filter(DayRow::counts).toList();
        int firstDay = scenario.period().isWeek() ? WeekdayCells.firstDay(name, counted) : 0;
        List<Stretch> stretches = new ArrayList<>();
        String id = name;
        int begins = 1;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            boolean last = i == runs.size() - 1;
            String next = last ? onward.next() : freshName();
            int ends = last ? onward.days() + 1 : runs.get(i + 1).rows.get(0).day();
            Row lastRow = run.rows.get(run.rows.size() - 1).row();
            stretches.add(new Stretch(
                    id,
                    next,
                    ends - begins,
                    type,
                    run.inspection,
                    i == 0 ? leaves : null,
                    legs(run, begins),
                    scenario.period().wrap(firstDay + begins - 1),
                    night(run, firstDay, begins),
                    run.rows.get(0).row(),
                    lastRow,
                    last ? nextRow.orElse(lastRow) : lastRow));
            id = next;
            begins = ends;
        }
        return stretches;
    }

    /** An inspection on a row without trains follows the last trains above it. */
    private List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        Run open = null;
        for (DayRow day : rows) {
            if (!day.legs().isEmpty()) {
                if (open == null) {
                    open = new Run();
                    runs.add(open);
                }
                open.rows.add(day);
            }
            Named inspection = depot(day.row(), INSPECTION);
            if (inspection != null && open != null) {
                open.inspection = inspection;
                open.inspectionRow = day.row();
                open = null;
            } else if (inspection != null && hasTrains()) {
                day.row()
                        .warn(
                                INSPECTION,
                                Text.of("No train comes before this inspection.", "此次一级修之前没有担当任何车次。"),
                                Text.of("This inspection is left out.", "此次一级修已略去。"));
            }
        }
        return runs;
    }

    private @Nullable Integer night(Run run, int firstDay, int begins) {
        if (run.inspectionRow == null || !scenario.period().isWeek()) {
            return null;
        }
        Integer night = WeekdayCells.night(
                run.inspectionRow, firstDay, run.rows.get(run.rows.size() - 1).day());
        return night == null ? null : Integer.valueOf(night - begins + 1);
    }

    private boolean hasTrains() {
        return rows.stream().anyMatch(row -> !row.legs().isEmpty());
    }

    private static List<Leg> legs(Run run, int begins) {
        return run.rows.stream()
                .flatMap(row -> row.legs().stream())
                .map(leg -> leg.onDay(leg.day() - begins + 1))
                .toList();
    }

    private void warnOfMissingDays() {
        int latest = 0;
        for (DayRow day : rows) {
            if (day.counts() && day.day() > latest + 1) {
                day.row()
                        .warn(
                                DAY,
                                Text.of(
                                        "{0} has no trains on day {1}, so its unit stands idle that day.",
                                        "{0} 的第 {1} 天没有车次，按动车组当天停留计算。", name, latest + 1),
                                Text.of(
                                        "If that is not meant, number its days from 1 without a gap.",
                                        "如非本意，请将日次从 1 起连续编号。"));
            }
            latest = day.counts() ? Math.max(latest, day.day()) : latest;
        }
    }

    /** R1b, R1c, … for what follows an inspection that was added within R1. */
    private String freshName() {
        for (int count = 1; ; count++) {
            String fresh = name + (count < 26 ? String.valueOf((char) ('a' + count)) : "." + (count + 1));
            if (takenNames.add(fresh)) {
                return fresh;
            }
        }
    }

    /** What holds for a whole rotation may stand on any of its rows, but not differently on two. */
    private Optional<Row> rowGiving(Column column) {
        List<Row> giving = rows.stream()
                .map(DayRow::row)
                .filter(row -> !row.text(column).isEmpty())
                .toList();
        for (Row row : giving) {
            Row first = giving.get(0);
            if (!row.text(column).equals(first.text(column))) {
                row.fault(
                        column,
                        Text.of(
                                "{0} already has {1} in cell {2}.",
                                "{0} 已在单元格 {2} 填了 {1}。",
                                name,
                                first.text(column),
                                first.cell(column).place().cell()),
                        Text.of("Keep one of the two, or give this row another rotation.", "请只保留一处，或将此行改属其他交路。"));
            }
        }
        return giving.stream().findFirst();
    }

    private @Nullable String type() {
        Optional<Row> given = rowGiving(TYPE);
        if (given.isPresent()) {
            Named type = named(given.get(), TYPE, scenario.typeNames(), Text.of("type", "车型"));
            return type == null ? null : type.name();
        }
        List<String> fitting = scenario.typeNames().stream()
                .filter(type -> rows.stream()
                        .flatMap(row -> row.legs().stream())
                        .map(Leg::train)
                        .filter(Objects::nonNull)
                        .allMatch(train -> train.allows(type)))
                .toList();
        List<String> possible = fitting.isEmpty() ? scenario.typeNames() : fitting;
        if (possible.size() > 1 && hasTrains()) {
            rows.get(0)
                    .row()
                    .fault(
                            TYPE,
                            Text.of("{0} has no type.", "{0} 未填车型。", name),
                            Text.of(
                                    "In the column {0}, give one of {1}.",
                                    "请在“{0}”列填写其中之一：{1}。", TYPE.name(), possible));
        }
        return possible.isEmpty() ? null : possible.get(0);
    }

    private @Nullable Named depot(Row row, Column column) {
        List<String> depots = scenario.depots().stream().map(Depot::name).toList();
        return named(row, column, depots, Text.of("depot", "动车所"));
    }

    private static @Nullable Named named(Row row, Column column, List<String> known, Text kind) {
        String text = row.text(column);
        if (text.isEmpty()) {
            return null;
        }
        if (known.contains(text)) {
            return new Named(text);
        }
        String key = Words.plain(Words.name(text));
        List<String> alike =
                known.stream().filter(name -> Words.plain(name).equals(key)).toList();
        if (alike.size() == 1) {
            return new Named(alike.get(0));
        }
        if (text.equals(RosterForm.NONE.en()) || text.equals(RosterForm.NONE.zh())) {
            return new Named(null);
        }
        Text problem = Text.of("The input has no such {0}.", "输入中没有这个{0}。", kind);
        if (known.isEmpty()) {
            row.warn(column, problem, Text.of("It is not used.", "该内容未被采用。"));
        } else {
            Text choices = Text.of("Give one of {0}.", "请填写其中之一：{0}。", known.subList(0, Math.min(10, known.size())));
            row.fault(column, problem, Nearest.hint(text, known, choices));
        }
        return null;
    }
}
