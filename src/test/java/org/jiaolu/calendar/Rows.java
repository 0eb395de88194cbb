package org.jiaolu.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.model.Absence;
import org.jiaolu.model.AllowedTrains;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Carryover;
import org.jiaolu.model.DepotRoom;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.model.Window;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Times;

/**
 * States units and calendars a line each. A bar starts the next date, and {@code last} is the day of the last level 2,
 * {@code from} the last train of the day before, and {@code L2:axles,bogies} a visit for those packages.
 *
 * <pre>
 * U1 type=X depot=Home place=A km1=0 hours=0 km2=900 last=-3 ready=1:30 : R1-1 L1 | R1-1 L2@Home | -
 * </pre>
 */
public final class Rows {

    public static final LocalDate FROM = LocalDate.of(2009, 4, 1);

    private Rows() {}

    public static FleetCalendar calendar(Scenario scenario, Plan plan, String text) {
        Map<String, Duty> duties = Duty.allOf(plan).stream().collect(Collectors.toMap(Duty::name, duty -> duty));
        List<UnitSchedule> rows = new ArrayList<>();
        for (String line : text.lines().toList()) {
            String[] halves = line.split(" : ", -1);
            List<List<Entry>> days = new ArrayList<>();
            for (String day : halves[1].split("\\|", -1)) {
                days.add(Arrays.stream(day.strip().split("\\s+", -1))
                        .filter(word -> !word.equals("-"))
                        .<Entry>map(word -> word.contains(">")
                                ? transfer(word)
                                : word.startsWith("L") ? inspection(word) : duties.get(word))
                        .toList());
            }
            rows.add(new UnitSchedule(unit(halves[0]), days));
        }
        return new FleetCalendar(scenario, plan, FROM, rows.get(0).days().size(), rows);
    }

    private static PositioningRun transfer(String word) {
        String[] parts = word.split("[>@]", -1);
        return new PositioningRun(parts[0], parts[1], Scenarios.time(parts[2]));
    }

    private static Inspection inspection(String word) {
        Inspection.Level level = word.startsWith("L2") ? Inspection.Level.LEVEL2 : Inspection.Level.LEVEL1;
        List<String> packages = word.contains(":") ? List.of(word.substring(3).split(",", -1)) : List.of();
        return new Inspection(level, word.contains("@") ? word.substring(3) : null, packages);
    }

    public static Unit unit(String line) {
        String[] words = line.strip().split("\\s+", -1);
        Map<String, String> set = Arrays.stream(words, 1, words.length)
                .map(word -> word.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return new Unit(
                words[0],
                set.get("type"),
                set.get("depot"),
                number(set.get("km2")),
                set.containsKey("last") ? FROM.plusDays(Integer.parseInt(set.get("last"))) : null,
                set.get("place"),
                number(set.get("km1")),
                number(set.get("hours")),
                set.containsKey("ready") ? Integer.valueOf(Scenarios.time(set.get("ready"))) : null,
                null,
                set.containsKey("trains")
                        ? new AllowedTrains(List.of(set.get("trains").split(",", -1)))
                        : AllowedTrains.ANY,
                new Carryover(set.get("from"), set.containsKey("from") ? FROM.minusDays(1) : null, null));
    }

    private static Double number(String text) {
        return text == null ? null : Double.valueOf(text);
    }

    public static Scenario withUnits(Scenario scenario, String lines) {
        return scenario.toBuilder()
                .units(lines.lines().map(Rows::unit).toList())
                .build();
    }

    public static Scenario withAbsence(Scenario scenario, String unit, int firstDay, int lastDay) {
        List<Absence> absences = new ArrayList<>(scenario.absences());
        absences.add(new Absence(unit, FROM.plusDays(firstDay), FROM.plusDays(lastDay)));
        return scenario.toBuilder().absences(absences).build();
    }

    /** A unit's dates as {@link #calendar} reads them. */
    public static String text(UnitSchedule row) {
        return row.days().stream()
                .map(day -> day.isEmpty() ? "-" : day.stream().map(Rows::text).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | "));
    }

    private static String text(Entry entry) {
        if (entry instanceof Inspection inspection) {
            return inspection.level().mark().en()
                    + (inspection.packages().isEmpty() ? "" : ":" + String.join(",", inspection.packages()))
                    + (inspection.depot() == null ? "" : "@" + inspection.depot());
        }
        if (entry instanceof PositioningRun run) {
            return run.from() + ">" + run.to() + "@" + Times.clock(run.departure());
        }
        return entry.toString();
    }

    /** Packages as {@code name km days minutes}, with a dash for no limit and {@code any} after one that has no window. */
    public static Scenario withPackages(Scenario scenario, String lines) {
        List<Level2Package> packages = lines.lines()
                .map(line -> line.strip().split("\\s+", -1))
                .map(word -> new Level2Package(
                        word[0],
                        null,
                        word[1].equals("-") ? null : Double.valueOf(word[1]),
                        word[2].equals("-") ? null : Integer.valueOf(word[2]),
                        Integer.parseInt(word[3]) * 60,
                        word.length > 4 ? Window.ANY_TIME : null))
                .toList();
        return withTables(scenario, scenario.calendarTables().withPackages(packages));
    }

    /** States of packages as {@code unit package km last}. */
    public static Scenario withPackageStates(Scenario scenario, String lines) {
        List<UnitPackage> states = lines.lines()
                .map(line -> line.strip().split("\\s+", -1))
                .map(word -> new UnitPackage(
                        word[0], word[1], Double.parseDouble(word[2]), FROM.plusDays(Integer.parseInt(word[3]))))
                .toList();
        return withTables(scenario, scenario.calendarTables().withUnitPackages(states));
    }

    public static Scenario withCancellation(Scenario scenario, String train, int firstDay, int lastDay) {
        List<Cancellation> rows = new ArrayList<>(scenario.calendarTables().cancellations());
        rows.add(new Cancellation(train, FROM.plusDays(firstDay), FROM.plusDays(lastDay)));
        return withTables(scenario, scenario.calendarTables().withCancellations(rows));
    }

    public static Scenario withRoom(Scenario scenario, String depot, int day, Integer level1, Integer level2) {
        CalendarTables tables = scenario.calendarTables();
        List<DepotRoom> room = List.of(new DepotRoom(depot, FROM.plusDays(day), FROM.plusDays(day), level1, level2));
        return withTables(
                scenario,
                new CalendarTables(
                        tables.cancellations(), tables.packages(), tables.unitPackages(), room, tables.readings()));
    }

    public static Scenario withTables(Scenario scenario, CalendarTables tables) {
        return scenario.toBuilder().calendarTables(tables).build();
    }
}
