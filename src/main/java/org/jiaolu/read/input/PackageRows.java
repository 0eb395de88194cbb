package org.jiaolu.read.input;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.model.Window;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads the level-2 packages, and how far each unit has come since each. A row replaces an earlier input's. */
final class PackageRows {
    private static final Set<String> DAY_AND_NIGHT = Set.of("any", "anytime", "全天", "昼夜", "不限");
    private static final int MOST_KM = 10_000_000;
    private static final int MOST_DAYS = 10_000;
    private static final int MOST_MINUTES = 100_000;

    private PackageRows() {}

    /** @param usual the hours in which a package without a window of its own is done */
    static List<Level2Package> packages(List<Row> rows, List<Level2Package> before, KnownNames types, Window usual) {
        Map<List<@Nullable String>, Level2Package> packages = new LinkedHashMap<>();
        before.forEach(job -> packages.put(Arrays.asList(job.name(), job.type()), job));
        Set<Object> seen = new HashSet<>();
        for (Row row : rows) {
            String name = row.name(Tables.PACKAGE);
            String type = types.referIfAny(row, Tables.FOR_TYPE);
            Double km = row.number(Tables.PACKAGE_KM, 1, MOST_KM, "km", "公里", "千米");
            Integer days = row.integer(Tables.PACKAGE_DAYS, 1, MOST_DAYS);
            Double minutes = row.number(Tables.PACKAGE_MINUTES, 0, MOST_MINUTES, "min", "分", "分钟");
            Window window = window(row);
            List<@Nullable String> key = Arrays.asList(name, type);
            checkOnce(seen, key, row, Tables.PACKAGE);
            if (minutes == null || !row.isSound()) {
                continue;
            }
            int seconds = (int) Math.ceil(minutes * Times.MINUTE - 1e-7);
            Window hours = window == null ? usual : window;
            if (km == null && days == null) {
                row.fault(
                        Tables.PACKAGE_KM,
                        Text.of("This package would never fall due.", "该修程包没有周期，永远不会到期。"),
                        Text.of("Give its km, its days or both.", "请填写里程周期或天数周期。"));
            } else if (seconds > hours.length()) {
                row.warn(
                        Tables.PACKAGE_MINUTES,
                        Text.of("This work is longer than the window {0}.", "该作业时间超过检修时段 {0}。", hours.toString()),
                        Text.of(
                                "Write {0} under {1} if it goes on day and night.",
                                "如昼夜连续作业，请在“{1}”列填“{0}”。", Tables.ANY_TIME, Tables.PACKAGE_WINDOW.name()));
            }
            packages.put(key, new Level2Package(name, type, km, days, seconds, window));
        }
        return List.copyOf(packages.values());
    }

    private static @Nullable Window window(Row row) {
        if (DAY_AND_NIGHT.contains(Words.key(row.text(Tables.PACKAGE_WINDOW)))) {
            return Window.ANY_TIME;
        }
        String text = row.name(Tables.PACKAGE_WINDOW);
        Optional<Window> window = Rule.MAINTENANCE_WINDOW.canonical(text).flatMap(Window::parse);
        if (window.isEmpty() && !text.isEmpty()) {
            row.fault(
                    Tables.PACKAGE_WINDOW,
                    Text.of("This is no window.", "无法识别此检修时段。"),
                    Text.of(
                            "Write {0} for day and night, two times such as 19:00-07:00, or nothing for the rule.",
                            "昼夜均可作业请填“{0}”，或填起止时刻（如 19:00-07:00）；留空则按规则。", Tables.ANY_TIME));
        }
        return window.orElse(null);
    }

    static List<UnitPackage> unitPackages(
            List<Row> rows,
            List<UnitPackage> before,
            List<Level2Package> packages,
            KnownNames packageNames,
            List<Unit> units,
            KnownNames unitNames) {
        Map<List<String>, UnitPackage> states = new LinkedHashMap<>();
        before.forEach(state -> states.put(List.of(state.unit(), state.name()), state));
        Map<String, @Nullable String> types = new LinkedHashMap<>();
        units.forEach(unit -> types.put(unit.name(), unit.type()));
        Set<Object> seen = new HashSet<>();
        for (Row row : rows) {
            String unit = unitNames.referIfAny(row, Tables.UNIT);
            String name = packageNames.refer(row.name(Tables.PACKAGE), row, Tables.PACKAGE);
            Double km = row.number(Tables.KM_SINCE, 0, MOST_KM, "km", "公里", "千米");
            LocalDate last = row.date(Tables.LAST_DONE);
            if (unit == null || km == null || last == null) {
                continue;
            }
            checkOnce(seen, List.of(unit, name), row, Tables.PACKAGE);
            String type = types.get(unit);
            if (type != null
                    && packageNames.has(name)
                    && packages.stream()
                            .noneMatch(job ->
                                    job.name().equals(name) && (job.type() == null || type.equals(job.type())))) {
                row.warn(
                        Tables.PACKAGE,
                        Text.of("The type of {0}, {1}, has no such package.", "{0} 的车型 {1} 没有此修程包。", unit, type),
                        Text.of("This row has no effect.", "此行不起作用。"));
            }
            states.put(List.of(unit, name), new UnitPackage(unit, name, km, last));
        }
        return List.copyOf(states.values());
    }

    private static void checkOnce(Set<Object> seen, Object key, Row row, Column column) {
        if (!seen.add(List.of(key, row.cell(column).sheet()))) {
            row.fault(
                    column,
                    Text.of("An earlier row gives this package already.", "前面已有一行填写了该修程包。"),
                    Text.of("Keep one row.", "请只保留一行。"));
        }
    }
}
