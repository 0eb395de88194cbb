package org.jiaolu.read.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.Column;
import org.jiaolu.format.Words;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Row;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.Table;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the segments that take the place of the roster's on certain dates. */
final class ChangedSegments {

    private final FleetCalendar calendar;
    private final Map<LocalDate, Set<String>> withdrawn = new TreeMap<>();
    private final Map<LocalDate, Map<String, List<Row>>> added = new TreeMap<>();

    private ChangedSegments(FleetCalendar calendar) {
        this.calendar = calendar;
    }

    /** @param calendar gives the dates and their rosters; rows of other dates are passed over */
    static Map<LocalDate, ChangedDate> read(Optional<Sheet> sheet, FleetCalendar calendar, Findings findings) {
        ChangedSegments segments = new ChangedSegments(calendar);
        sheet.ifPresent(found -> Table.read(found, CalendarForm.CHANGED_SEGMENTS, findings)
                .rows()
                .forEach(segments::add));
        Map<LocalDate, ChangedDate> changes = new TreeMap<>();
        Stream.concat(segments.withdrawn.keySet().stream(), segments.added.keySet().stream())
                .distinct()
                .forEach(date -> changes.put(date, segments.on(date)));
        return changes;
    }

    private void add(Row row) {
        LocalDate date = row.date(CalendarForm.DATE);
        if (date == null || !row.isSound() || date.isBefore(calendar.from()) || date.isAfter(calendar.lastDate())) {
            return;
        }
        String name = row.text(CalendarForm.CHANGED_SEGMENT).strip();
        Optional<Duty> usual = calendar.roster(calendar.day(date)).duties().stream()
                .filter(duty -> duty.name().equalsIgnoreCase(name))
                .findFirst();
        if (says(row, CalendarForm.NOT_WORKED)) {
            usual.ifPresentOrElse(
                    duty -> withdrawn
                            .computeIfAbsent(date, unused -> new LinkedHashSet<>())
                            .add(duty.name()),
                    () -> row.fault(
                            CalendarForm.CHANGED_SEGMENT,
                            Text.of("The roster has no such segment.", "交路表中没有此交路段。"),
                            Text.of("Name one that it has.", "请填写交路中已有的交路段。")));
        } else if (usual.isPresent()) {
            row.fault(
                    CalendarForm.CHANGED_SEGMENT,
                    Text.of("The roster has a segment of this name.", "交路表中已有同名的交路段。"),
                    Text.of("Give the changed one another, such as {0}*.", "请为变更的交路段另取名称，如 {0}*。", name));
        } else {
            added.computeIfAbsent(date, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(row);
        }
    }

    private static boolean says(Row row, Text word) {
        String key = Words.key(row.text(CalendarForm.TRAIN));
        return key.equals(Words.key(word.en())) || key.equals(word.zh());
    }

    private ChangedDate on(LocalDate date) {
        Scenario scenario = calendar.roster(calendar.day(date)).scenario();
        List<Duty> duties = new ArrayList<>();
        added.getOrDefault(date, Map.of()).forEach((name, rows) -> {
            List<Leg> legs = rows.stream()
                    .flatMap(row -> leg(scenario, date, row).stream())
                    .toList();
            List<String> depots = scenario.depots().stream().map(Depot::name).toList();
            String type = known(rows.get(0), CalendarForm.TYPE, scenario.typeNames());
            String depot = known(rows.get(rows.size() - 1), CalendarForm.THEN_DEPOT, depots);
            if (!legs.isEmpty()) {
                duties.add(Duty.changed(name, type, legs, depot));
            }
        });
        return new ChangedDate(withdrawn.getOrDefault(date, Set.of()), duties);
    }

    /** Null for an empty cell, and with a fault for a name that is not among these. */
    private static @Nullable String known(Row row, Column column, List<String> names) {
        String name = row.text(column).strip();
        if (!name.isEmpty() && !names.contains(name)) {
            row.fault(
                    column,
                    Text.of("The input does not know this name.", "输入中没有这个名称。"),
                    Nearest.hint(name, names, Text.of("Give one of: {0}.", "请填写以下之一：{0}。", Text.some(names))));
        }
        return names.contains(name) ? name : null;
    }

    /** A train has the timetable's stations and times, whatever the row says. */
    private static Optional<Leg> leg(Scenario scenario, LocalDate date, Row row) {
        if (says(row, CalendarForm.EMPTY_RUN)) {
            return emptyRun(row);
        }
        String name = row.text(CalendarForm.TRAIN).strip();
        List<Train> found = scenario.allTrains().find(name);
        List<Train> running = found.stream()
                .filter(train -> scenario.service().runs(train, date))
                .toList();
        if (found.size() == 1 || running.size() == 1) {
            return Optional.of(Leg.of(1, (found.size() == 1 ? found : running).get(0)));
        }
        List<String> labels = found.stream().map(scenario.allTrains()::label).toList();
        row.fault(
                CalendarForm.TRAIN,
                found.isEmpty()
                        ? Text.of("There is no such train.", "没有这个车次。")
                        : Text.of("Several trains have this number.", "有多个车次使用此车次号。"),
                found.isEmpty()
                        ? Nearest.hint(
                                name,
                                scenario.allTrains().labels(),
                                Text.of("Name a train of the timetable.", "请填写时刻表中的车次。"))
                        : Text.of("Give one of: {0}.", "请填写以下之一：{0}。", labels));
        return Optional.empty();
    }

    private static Optional<Leg> emptyRun(Row row) {
        String from = row.text(CalendarForm.FROM).strip();
        String to = row.text(CalendarForm.TO).strip();
        Integer departure = row.time(CalendarForm.DEPARTS);
        Integer arrival = row.time(CalendarForm.ARRIVES);
        if (from.isEmpty() || to.isEmpty() || departure == null || arrival == null || arrival < departure) {
            row.fault(
                    CalendarForm.TRAIN,
                    Text.of("An empty run needs both stations and both times.", "回送须填写起止车站和到发时刻。"),
                    Text.of("Fill them in. Write an arrival after midnight like 24:40.", "请补填；零点后到达请写成 24:40 的形式。"));
            return Optional.empty();
        }
        return Optional.of(Leg.empty(1, from, to, departure, arrival));
    }
}
