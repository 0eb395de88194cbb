package org.jiaolu.app;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.Carryover;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** The units' states on the date from which a calendar goes on: what its earlier dates lead to, and what is given anew. */
final class ResumedFleet {

    private ResumedFleet() {}

    /**
     * Only a next period can be given other states than the calendar leads to.
     *
     * @param changed the old calendar with the tables as they now stand
     */
    static FleetState on(FleetCalendar old, FleetCalendar changed, int day) {
        Scenario now = changed.scenario();
        List<UnitPackage> startingPackages = old.scenario().calendarTables().unitPackages();
        Scenario started = now.toBuilder()
                .calendarTables(now.calendarTables().withUnitPackages(startingPackages))
                .build();
        FleetState reached = Replay.of(changed.under(started).firstDays(day)).endState();
        boolean nextPeriod = day == old.days();
        List<Fault> faults = new ArrayList<>();

        Map<String, Unit> units = new LinkedHashMap<>();
        reached.units().forEach(unit -> units.put(unit.name(), unit));
        Set<Unit> starts = old.units().stream().map(UnitSchedule::unit).collect(Collectors.toSet());
        for (Unit given : now.units()) {
            boolean joinsMidway = day > 0 && !nextPeriod && !units.containsKey(given.name());
            if (starts.contains(given)) {
                continue;
            }
            if (joinsMidway && countsFromFirstDate(given)) {
                faults.add(cannotJoin(given));
            } else if (units.put(given.name(), joinsMidway ? newcomer(now, given) : given) != null && !nextPeriod) {
                faults.add(givenAgain(given.name()));
            }
        }

        Map<List<String>, UnitPackage> packages = byUnitAndName(reached.packages());
        Set<UnitPackage> unchanged = new HashSet<>(startingPackages);
        for (UnitPackage given : now.calendarTables().unitPackages()) {
            if (!unchanged.contains(given) && packages.put(key(given), given) != null && !nextPeriod) {
                faults.add(givenAgain(given.unit()));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.stream().distinct().toList());
        }
        return new FleetState(List.copyOf(units.values()), List.copyOf(packages.values()), reached.absences());
    }

    /** With the scenario's rows of {@code unit_packages} for the units and packages that the state does not know. */
    static FleetState withFurtherPackages(FleetState state, Scenario scenario) {
        Map<List<String>, UnitPackage> packages = byUnitAndName(state.packages());
        scenario.calendarTables().unitPackages().forEach(row -> packages.putIfAbsent(key(row), row));
        return new FleetState(state.units(), List.copyOf(packages.values()), state.absences());
    }

    private static Map<List<String>, UnitPackage> byUnitAndName(List<UnitPackage> rows) {
        Map<List<String>, UnitPackage> map = new LinkedHashMap<>();
        rows.forEach(row -> map.put(key(row), row));
        return map;
    }

    private static List<String> key(UnitPackage row) {
        return List.of(row.unit(), row.name());
    }

    private static boolean countsFromFirstDate(Unit unit) {
        return Objects.requireNonNullElse(unit.hoursSinceLevel1(), 0.0) > 0
                || unit.readySeconds() != null
                || !unit.carryover().equals(Carryover.NONE);
    }

    private static Fault cannotJoin(Unit unit) {
        return new Fault(
                Place.NOWHERE,
                unit.name(),
                Text.of(
                        "A unit that joins in replanning can have no hours_since_level1, ready, last_train or level2_nights, which count from the first date.",
                        "重新编制时新增的动车组不能填写一级修后小时数、可用时刻、最后担当车次和二级修剩余夜数，因为它们自计划首日起算。"),
                Text.of("Leave them empty. Use the unavailable table if it comes later.", "请留空；若该车稍后才到，请在停用表中填写。"));
    }

    private static Fault givenAgain(String unit) {
        return new Fault(
                Place.NOWHERE,
                unit,
                Text.of(
                        "This unit's state follows from the calendar, and cannot be given again in replanning.",
                        "该动车组的状态由运用计划推算，重新编制时不能另行给定。"),
                Text.of(
                        "Give only new units. Correct its km in the readings table, or anything else in the calendar's own sheets.",
                        "请只提供新增的动车组。里程可用“里程读数”表校正，其余请修改运用计划中的相应工作表。"));
    }

    /** It has worked none of the dates kept, so unless it is said otherwise it stands inspected in a depot. */
    private static Unit newcomer(Scenario scenario, Unit given) {
        String depot = given.depot() != null
                ? given.depot()
                : scenario.depots().stream()
                        .filter(able -> given.type() == null || able.maintains(given.type()))
                        .map(Depot::name)
                        .findFirst()
                        .orElse(null);
        return new Unit(
                given.name(),
                given.type(),
                given.depot(),
                given.kmSinceLevel2(),
                given.lastLevel2(),
                given.place() == null && scenario.plansMaintenance() ? depot : given.place(),
                Objects.requireNonNullElse(given.kmSinceLevel1(), 0.0),
                null,
                null,
                given.utilisationSinceLevel1(),
                given.trains(),
                Carryover.NONE);
    }
}
