package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Carryover;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;

/** Reads the columns of the {@code units} table in which one period hands on to the next. */
final class EndStateCells {

    private static final int MOST_NIGHTS = 100;
    private static final Pattern PACKAGE = Pattern.compile("(.+)[:：]\\s*(\\d{1,8}(?:\\.\\d+)?)\\s*[:：]([^:：]+)");

    private EndStateCells() {}

    /** A last train that the timetable lacks is only a doubt: a list of units outlasts a timetable. */
    static Carryover carryover(Row row, NamedTrains trains) {
        String train = row.name(Tables.LAST_TRAIN);
        if (!train.isEmpty()
                && trains.complete()
                && trains.timetable().find(train).isEmpty()) {
            row.warn(
                    Tables.LAST_TRAIN,
                    Text.of("The timetable has no such train.", "时刻表中没有这个车次。"),
                    Text.of("No link or turn of it is heeded.", "不考虑它的指定接续和接续时间。"));
        }
        return new Carryover(
                train.isEmpty() ? null : train,
                row.date(Tables.LAST_TRAIN_DATE),
                row.integer(Tables.LEVEL2_NIGHTS, 0, MOST_NIGHTS));
    }

    /** The absences before, and those of the cells such as {@code 2027-01-03~2027-02-28}. */
    static List<Absence> absences(List<Row> units, List<Absence> before) {
        Set<Absence> absences = new LinkedHashSet<>(before);
        for (Row row : units) {
            for (String part : parts(row, Tables.UNIT_ABSENCES)) {
                List<Optional<LocalDate>> ends = Stream.of(part.split("[~～]", -1))
                        .map(String::strip)
                        .map(DateCells::parse)
                        .toList();
                LocalDate from = ends.get(0).orElse(null);
                LocalDate to = ends.get(ends.size() - 1).orElse(null);
                if (ends.size() > 2 || from == null || to == null || to.isBefore(from)) {
                    refuse(row, Tables.UNIT_ABSENCES, part, "2027-01-03~2027-02-28");
                } else {
                    absences.add(new Absence(row.name(Tables.UNIT), from, to));
                }
            }
        }
        return List.copyOf(absences);
    }

    /** The states before, with those of the cells such as {@code axles:41200:2026-12-05} in their place. */
    static List<UnitPackage> packages(List<Row> units, List<UnitPackage> before, KnownNames packageNames) {
        Map<List<String>, UnitPackage> states = new LinkedHashMap<>();
        before.forEach(state -> states.put(List.of(state.unit(), state.name()), state));
        for (Row row : units) {
            for (String part : parts(row, Tables.PACKAGE_STATES)) {
                Matcher fields = PACKAGE.matcher(part);
                Optional<LocalDate> last =
                        fields.matches() ? DateCells.parse(fields.group(3).strip()) : Optional.empty();
                if (last.isEmpty()) {
                    refuse(row, Tables.PACKAGE_STATES, part, "axles:41200:2026-12-05");
                    continue;
                }
                String unit = row.name(Tables.UNIT);
                String name = packageNames.refer(Words.name(fields.group(1)), row, Tables.PACKAGE_STATES);
                states.put(
                        List.of(unit, name),
                        new UnitPackage(unit, name, Double.parseDouble(fields.group(2)), last.get()));
            }
        }
        return List.copyOf(states.values());
    }

    private static List<String> parts(Row row, Column column) {
        return Stream.of(row.text(column).split("[|｜]", -1))
                .map(String::strip)
                .filter(part -> !Words.meansNothing(part))
                .toList();
    }

    private static void refuse(Row row, Column column, String part, String example) {
        row.fault(
                column,
                Text.of("\"{0}\" is not understood.", "无法识别“{0}”。", part),
                Text.of("Write it like {0}, with | between several.", "请写成 {0} 的形式，多项之间用 | 分隔。", example));
    }
}
