package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.DepotRoom;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the tables whose rows hold on certain dates. Each adds to what was there before. */
final class DatedRows {
    private static final Set<String> A_DAY = Set.of("day", "1", "日", "天", "一天", "一日");
    private static final Set<String> A_WEEK = Set.of("week", "7", "周", "一周", "星期");

    private DatedRows() {}

    private record Dates(LocalDate from, LocalDate to) {
        static Optional<Dates> of(Row row) {
            LocalDate from = row.date(Tables.FIRST_DAY);
            LocalDate to = row.date(Tables.LAST_DAY);
            if (from == null || to == null) {
                return Optional.empty();
            }
            if (to.isBefore(from)) {
                row.fault(
                        Tables.LAST_DAY,
                        Text.of("This is before the first date, {0}.", "此日期早于开始日期 {0}。", from),
                        Text.of("Correct one of them.", "请改正其中之一。"));
                return Optional.empty();
            }
            return Optional.of(new Dates(from, to));
        }
    }

    static List<Absence> absences(List<Row> rows, List<Absence> before, KnownNames units) {
        Set<Absence> absences = new LinkedHashSet<>(before);
        for (Row row : rows) {
            String unit = units.referIfAny(row, Tables.UNIT);
            Optional<Dates> dates = Dates.of(row);
            if (unit != null) {
                dates.ifPresent(away -> absences.add(new Absence(unit, away.from(), away.to())));
            }
        }
        return List.copyOf(absences);
    }

    static List<Cancellation> cancellations(List<Row> rows, List<Cancellation> before, NamedTrains trains) {
        Set<Cancellation> cancellations = new LinkedHashSet<>(before);
        for (Row row : rows) {
            Optional<Dates> dates = Dates.of(row);
            if (!trains.in(row, Tables.CANCELLED_TRAIN).isEmpty()) {
                dates.ifPresent(off ->
                        cancellations.add(new Cancellation(row.name(Tables.CANCELLED_TRAIN), off.from(), off.to())));
            }
        }
        return List.copyOf(cancellations);
    }

    /** No two rows may give one depot different room on the same night. */
    static List<DepotRoom> depotRoom(List<Row> rows, List<DepotRoom> before, KnownNames depots) {
        List<DepotRoom> rooms = new ArrayList<>(before);
        for (Row row : rows) {
            String depot = depots.refer(row.name(Tables.DEPOT), row, Tables.DEPOT);
            Integer level1 = row.integer(Tables.LEVEL1_SLOTS, 0, NetworkRows.MOST_UNITS);
            Integer level2 = row.integer(Tables.LEVEL2_SLOTS, 0, NetworkRows.MOST_UNITS);
            Optional<Dates> dates = Dates.of(row);
            if (dates.isEmpty() || !row.isSound()) {
                continue;
            }
            DepotRoom room =
                    new DepotRoom(depot, dates.get().from(), dates.get().to(), level1, level2);
            if (level1 == null && level2 == null) {
                row.fault(
                        Tables.LEVEL1_SLOTS,
                        Text.of("This row gives no room.", "此行未填写检修能力。"),
                        Text.of(
                                "Fill in {0} or {1}; 0 closes the depot for that work.",
                                "请填写“{0}”或“{1}”；填 0 表示停止该级检修。",
                                Tables.LEVEL1_SLOTS.name(),
                                Tables.LEVEL2_SLOTS.name()));
            }
            // A later input corrects a row by giving the same dates again.
            rooms.removeIf(old -> before.contains(old) && sameNights(old, room));
            rooms.stream()
                    .filter(other -> contradict(other, room))
                    .findFirst()
                    .ifPresent(other -> row.fault(
                            Tables.FIRST_DAY,
                            Text.of(
                                    "Another row gives {0} other room from {1} to {2}.",
                                    "另一行已为 {0} 填写了 {1} 至 {2} 的检修能力，且数值不同。", depot, other.from(), other.to()),
                            Text.of("Give each date in one row only.", "每个日期请只在一行中填写。")));
            if (!rooms.contains(room)) {
                rooms.add(room);
            }
        }
        return rooms;
    }

    private static boolean sameNights(DepotRoom one, DepotRoom other) {
        return one.depot().equals(other.depot())
                && one.from().equals(other.from())
                && one.to().equals(other.to())
                && contradict(one, other);
    }

    private static boolean contradict(DepotRoom one, DepotRoom other) {
        return one.depot().equals(other.depot())
                && !one.from().isAfter(other.to())
                && !other.from().isAfter(one.to())
                && (differ(one.level1PerNight(), other.level1PerNight())
                        || differ(one.level2PerNight(), other.level2PerNight()));
    }

    private static boolean differ(@Nullable Integer one, @Nullable Integer other) {
        return one != null && other != null && !one.equals(other);
    }

    static List<OdometerReading> readings(List<Row> rows, List<OdometerReading> before, KnownNames units) {
        RepeatedValues entries = new RepeatedValues();
        Map<List<Object>, OdometerReading> readings = new LinkedHashMap<>();
        before.forEach(reading -> readings.put(List.of(reading.unit(), reading.date()), reading));
        for (Row row : rows) {
            String unit = units.referIfAny(row, Tables.UNIT);
            LocalDate date = row.date(Tables.READING_DATE);
            Double km = row.km(Tables.READING_KM);
            if (unit != null && date != null && km != null) {
                List<Object> key = List.of(unit, date);
                OdometerReading old = readings.put(key, new OdometerReading(unit, date, km));
                entries.merge(key, row, Tables.READING_KM, old == null ? null : old.kmSinceLevel2(), km);
            }
        }
        return List.copyOf(readings.values());
    }

    /** The period that the {@code period} table asks for; null without one. */
    static @Nullable PlanPeriod period(List<Row> rows) {
        RepeatedValues entries = new RepeatedValues();
        PlanPeriod period = null;
        for (Row row : rows) {
            String length = Words.key(row.text(Tables.PERIOD_LENGTH));
            LocalDate date = row.date(Tables.PERIOD_DATE);
            PlanPeriod given = null;
            if (A_DAY.contains(length)) {
                given = date == null ? PlanPeriod.DAY : PlanPeriod.dayOf(date);
            } else if (A_WEEK.contains(length)) {
                given = date == null ? PlanPeriod.WEEK : PlanPeriod.weekOf(date);
            } else if (!length.isEmpty()) {
                row.fault(
                        Tables.PERIOD_LENGTH,
                        Text.of("A plan repeats after a day or a week.", "交路只能按日或按周循环。"),
                        Text.of("Write {0} or {1}.", "请填“{0}”或“{1}”。", Tables.DAY, Tables.WEEK));
            }
            period = entries.merge(Tables.PERIOD, row, Tables.PERIOD_LENGTH, period, given);
        }
        return period;
    }
}
