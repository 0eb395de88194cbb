package org.jiaolu.calendar.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jiaolu.model.Absence;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Depot;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Refuses rows of the {@code units} and {@code unavailable} tables that do not fit the roster or the dates. */
public final class UnitFaults {

    private static final int OLDEST_LEVEL2_YEARS = 50;

    private static final Text EARLIER_STATE =
            Text.of("Give its state before the first date, or choose another first date.", "请填写首日之前的状态，或改正首日。");

    private UnitFaults() {}

    /** The units with the type filled in where the roster has just one. */
    public static List<Unit> checked(Scenario scenario, Plan plan, List<Unit> units, LocalDate from) {
        return checked(scenario, plan, units, unit -> from);
    }

    /** @param from for each unit, the date before which its state holds */
    public static List<Unit> checked(Scenario scenario, Plan plan, List<Unit> units, Function<Unit, LocalDate> from) {
        List<String> types = plan.rotations().stream()
                .map(Rotation::type)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Set<String> places = new LinkedHashSet<>(scenario.allTrains().stations());
        scenario.depots().forEach(depot -> places.add(depot.name()));
        scenario.depots().forEach(depot -> places.addAll(depot.accessSeconds().keySet()));
        scenario.stations().forEach(station -> places.add(station.name()));
        scenario.listedEmptyRuns().forEach(run -> places.add(run.to()));
        plan.rotations().forEach(rotation -> rotation.legs().forEach(leg -> places.add(leg.to())));
        List<Fault> faults = new ArrayList<>();
        List<Unit> typed = new ArrayList<>();
        for (Unit given : units) {
            Unit unit = given.type() == null && types.size() == 1 ? given.withType(types.get(0)) : given;
            typed.add(unit);
            checkType(scenario, types, unit, faults);
            checkPlace(scenario, places, unit, faults);
            checkDate(unit, from.apply(unit), faults);
            checkLastTrain(unit, from.apply(unit), faults);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return typed;
    }

    private static void checkType(Scenario scenario, List<String> types, Unit unit, List<Fault> faults) {
        Text oneOf = Text.of("Give it one of: {0}.", "请填写以下车型之一：{0}。", types);
        if (unit.type() == null && !types.isEmpty()) {
            Text problem = Text.of("has no type, and the roster has several.", "没有车型，而交路涉及多种车型。");
            faults.add(fault(unit, "", problem, oneOf));
        } else if (unit.type() != null
                && !types.isEmpty()
                && !scenario.typeNames().contains(unit.type())) {
            Text problem = Text.of("is of a type that the input does not know.", "的车型在输入中不存在。");
            faults.add(fault(unit, unit.type(), problem, Nearest.hint(unit.type(), types, oneOf)));
        }
    }

    private static void checkPlace(Scenario scenario, Set<String> places, Unit unit, List<Fault> faults) {
        if (unit.place() != null && !places.contains(unit.place())) {
            Text problem = Text.of("stands at no known station or depot.", "的所在位置不是已知的车站或动车所。");
            Text remedy = Text.of("Name one, or leave it empty.", "请填写车站或动车所，或者留空。");
            faults.add(fault(unit, unit.place(), problem, Nearest.hint(unit.place(), places, remedy)));
        }
        if (unit.depot() == null || !scenario.plansMaintenance()) {
            return;
        }
        Depot depot = scenario.depot(unit.depot()).orElse(null);
        if (depot == null || !depot.maintains(unit.type())) {
            List<String> able = scenario.depots().stream()
                    .filter(other -> other.maintains(unit.type()))
                    .map(Depot::name)
                    .toList();
            Text problem = Text.of("belongs to no depot that maintains its type.", "的配属动车所不存在，或不检修该车型。");
            Text remedy = Text.of("Name a depot that does, or leave it empty.", "请填写能检修该车型的动车所，或者留空。");
            faults.add(fault(unit, unit.depot(), problem, Nearest.hint(unit.depot(), able, remedy)));
        }
    }

    private static void checkDate(Unit unit, LocalDate from, List<Fault> faults) {
        LocalDate last = unit.lastLevel2();
        if (last != null && (last.isAfter(from) || last.isBefore(from.minusYears(OLDEST_LEVEL2_YEARS)))) {
            Text problem = Text.of(
                    "cannot have had its last level 2 then, if the calendar starts on {0}.",
                    "的上次二级修日期与计划首日 {0} 不符。", from);
            faults.add(fault(unit, last.toString(), problem, EARLIER_STATE));
        }
    }

    private static void checkLastTrain(Unit unit, LocalDate from, List<Fault> faults) {
        LocalDate date = unit.carryover().lastTrainDate();
        if (date != null && (!date.isBefore(from) || date.isBefore(from.minusYears(OLDEST_LEVEL2_YEARS)))) {
            Text problem = Text.of(
                    "cannot have worked its last train then, if the calendar starts on {0}.",
                    "的最后担当日期与计划首日 {0} 不符。", from);
            faults.add(fault(unit, date.toString(), problem, EARLIER_STATE));
        }
    }

    /** A row of {@code unit_packages} gives the state before the first date, as the {@code units} table does. */
    static void checkPackages(Scenario scenario, LocalDate from) {
        List<Fault> faults = scenario.calendarTables().unitPackages().stream()
                .filter(row -> row.last().isAfter(from) || row.last().isBefore(from.minusYears(OLDEST_LEVEL2_YEARS)))
                .map(row -> new Fault(
                        Place.NOWHERE,
                        row.last().toString(),
                        Text.of(
                                "In unit_packages, {0} cannot have had {1} then, if the calendar starts on {2}.",
                                "{0} 的修程包 {1} 的上次检修日期与计划首日 {2} 不符。", row.unit(), row.name(), from),
                        EARLIER_STATE))
                .toList();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    private static Fault fault(Unit unit, String found, Text problem, Text remedy) {
        Text sentence = Text.of("In the units table, {0} {1}", "动车组表中，{0} {1}", unit.name(), problem);
        return new Fault(Place.NOWHERE, found, sentence, remedy);
    }

    /** A row for a unit that does not exist is most likely meant for one that does, which would then be run wrongly. */
    public static void checkNames(Scenario scenario, Collection<String> names) {
        Set<String> known = new HashSet<>(names);
        CalendarTables tables = scenario.calendarTables();
        Map<Text, Stream<String>> named = new LinkedHashMap<>();
        named.put(Text.of("unavailable", "停用"), scenario.absences().stream().map(Absence::unit));
        named.put(
                Text.of("unit_packages", "车组修程包"),
                tables.unitPackages().stream().map(UnitPackage::unit));
        named.put(Text.of("readings", "里程读数"), tables.readings().stream().map(OdometerReading::unit));
        Text like = Text.of(
                "The units are named like {0}.",
                "动车组的名称形如 {0}。", names.stream().limit(1).toList());
        List<Fault> faults = new ArrayList<>();
        named.forEach((table, units) -> units.distinct()
                .filter(name -> !known.contains(name))
                .forEach(name -> faults.add(new Fault(
                        Place.NOWHERE,
                        name,
                        Text.of("The {0} table names a unit that the fleet does not have.", "{0}表中的动车组不存在。", table),
                        Nearest.hint(name, names, like)))));
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }
}
