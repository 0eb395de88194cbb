package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.model.UnitType;
import org.jiaolu.model.Window;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Text;

/** Reads every table but the timetable and the rules, and checks their names against the trains and each other. */
final class SideTables {
    /** The timetable adds its own to these. */
    final KnownNames types;

    private final KnownNames places;
    private final KnownNames depotNames;
    private final List<UnitType> unitTypes;
    private final Scenario base;
    private final SheetClassifier sources;
    private final StationNames spellings;
    private final boolean strict;
    private final Findings findings;

    /** @param strict whether an unknown name is a fault, and not just a warning */
    SideTables(Scenario base, SheetClassifier sources, StationNames spellings, boolean strict, Findings findings) {
        this.base = base;
        this.sources = sources;
        this.spellings = spellings;
        this.strict = strict;
        this.findings = findings;
        types = known(Tables.TYPE, Tables.TYPES, strict);
        places = known(Tables.STATION, Tables.STATIONS, strict);
        depotNames = known(Tables.DEPOT, Tables.DEPOTS, strict);
        types.addAll(base.typeNames());
        unitTypes = FleetRows.types(sources.rows(Tables.TYPES), base.types(), types);
    }

    private static KnownNames known(Column column, TableForm table, boolean strict) {
        return new KnownNames(
                new Text(column.name().en(), table.name().zh()),
                Text.of("Add it to the {0} table.", "请将其加入“{0}”表。", table.name()),
                strict);
    }

    /** @param tables with the timetable and what was left out of it */
    Scenario addTo(
            Scenario.Builder tables,
            Timetable timetable,
            List<Station> stations,
            TrainPassages passages,
            Rules rules,
            Rules overrides) {
        timetable.trains().forEach(train -> types.addAll(train.types()));
        Set<String> termini = new LinkedHashSet<>(timetable.stations());
        termini.addAll(ScenarioAssembler.endsOf(sources.drafts));
        StationsOnTheWay onTheWay =
                new StationsOnTheWay(namesOtherStations(termini) ? passages.of(timetable.trains()) : Map.of());
        addNetwork(tables, timetable, stations, termini, onTheWay);

        Set<String> numbers = new HashSet<>();
        sources.drafts.forEach(draft -> numbers.addAll(TrainNumbers.parts(draft.number)));
        NamedTrains trains = new NamedTrains(timetable, numbers, !sources.timetableIncomplete);
        ImportedRows imported = new ImportedRows(base, passages.files(), timetable, spellings);
        LinkRows links = new LinkRows(trains);
        tables.rules(rules)
                .types(unitTypes)
                .links(links.read(sources.rows(Tables.LINKS), imported.links()))
                .turnTimes(TurnTimeRows.read(
                        sources.rows(Tables.TURN_TIMES),
                        base.listedTurnTimes(),
                        timetable.trains(),
                        spellings,
                        places,
                        types));
        addCalendarTables(
                tables, trains, imported.cancellations(), rules.with(overrides).window());
        sources.account.addAll(spellings.account());
        Scenario scenario = onTheWay.withEmptyRuns(
                imported.withoutWaitsOfADay(tables.build().with(overrides), findings),
                sources.rows(Tables.DEPOTS),
                sources.account);
        links.check(scenario);
        FleetRows.checkBuilds(sources.rows(Tables.TYPES), scenario, types);
        return scenario;
    }

    private void addNetwork(
            Scenario.Builder tables,
            Timetable timetable,
            List<Station> listed,
            Set<String> termini,
            StationsOnTheWay onTheWay) {
        List<String> listedNames = listed.stream().map(Station::name).toList();
        places.addAll(termini);
        places.addAll(listedNames);
        places.addAll(onTheWay.names());
        List<EmptyRun> emptyRuns =
                NetworkRows.emptyRuns(sources.rows(Tables.EMPTY_RUNS), base.listedEmptyRuns(), spellings, places);
        List<Depot> depots = NetworkRows.depots(sources.rows(Tables.DEPOTS), base.depots(), spellings, places, types);
        depotNames.addAll(depots.stream().map(Depot::name).toList());
        Set<String> mentioned = new LinkedHashSet<>();
        depots.forEach(depot -> mentioned.addAll(depot.accessSeconds().keySet()));
        emptyRuns.forEach(run -> mentioned.addAll(List.of(run.from(), run.to())));
        // A station on the way, or one whose trains were all left out, gets a row, so that the tables read back.
        Set<String> passed = new HashSet<>(onTheWay.names());
        List<Station> stations = new ArrayList<>(listed);
        mentioned.stream()
                .filter(name -> termini.contains(name) || passed.contains(name))
                .filter(name -> !timetable.stations().contains(name) && !listedNames.contains(name))
                .forEach(name -> stations.add(new Station(name, null, null, null, List.of())));
        tables.stations(stations).depots(depots).emptyRuns(emptyRuns);
        if (strict) {
            sources.drafts.forEach(draft -> mentioned.addAll(draft.stops));
            NetworkRows.checkStationsUsed(sources.rows(Tables.STATIONS), termini, mentioned);
            Set<String> used = new LinkedHashSet<>();
            base.allTrains().trains().forEach(train -> used.addAll(train.types()));
            sources.drafts.forEach(draft -> used.addAll(draft.types));
            FleetRows.checkTypesUsed(sources.rows(Tables.TYPES), used, types);
        }
    }

    /** Whether a depot or an empty run is at a station where no train starts or ends. */
    private boolean namesOtherStations(Set<String> termini) {
        return Stream.of(
                        base.depots().stream().flatMap(depot -> depot.accessSeconds().keySet().stream()),
                        sources.rows(Tables.DEPOTS).stream().map(row -> row.name(Tables.STATION)),
                        sources.rows(Tables.EMPTY_RUNS).stream()
                                .flatMap(row -> Stream.of(row.name(Tables.RUN_FROM), row.name(Tables.RUN_TO))))
                .flatMap(names -> names)
                .anyMatch(name -> !termini.contains(spellings.of(name)));
    }

    private void addCalendarTables(
            Scenario.Builder tables, NamedTrains trains, List<Cancellation> cancelled, Window window) {
        places.addAll(depotNames.names());
        List<Unit> units =
                FleetRows.units(sources.rows(Tables.UNITS), base.units(), types, depotNames, places, spellings, trains);
        KnownNames unitNames = known(Tables.UNIT, Tables.UNITS, strict);
        unitNames.addAll(units.stream().map(Unit::name).toList());
        CalendarTables before = base.calendarTables();
        List<Level2Package> packages =
                PackageRows.packages(sources.rows(Tables.PACKAGES), before.packages(), types, window);
        KnownNames packageNames = known(Tables.PACKAGE, Tables.PACKAGES, strict);
        packageNames.addAll(packages.stream().map(Level2Package::name).toList());
        List<UnitPackage> states = PackageRows.unitPackages(
                sources.rows(Tables.UNIT_PACKAGES),
                EndStateCells.packages(sources.rows(Tables.UNITS), before.unitPackages(), packageNames),
                packages,
                packageNames,
                units,
                unitNames);
        tables.units(units)
                .absences(DatedRows.absences(
                        sources.rows(Tables.UNAVAILABLE),
                        EndStateCells.absences(sources.rows(Tables.UNITS), base.absences()),
                        unitNames))
                .calendarTables(new CalendarTables(
                        DatedRows.cancellations(sources.rows(Tables.CANCELLATIONS), cancelled, trains),
                        packages,
                        states,
                        DatedRows.depotRoom(sources.rows(Tables.DEPOT_ROOM), before.depotRoom(), depotNames),
                        DatedRows.readings(sources.rows(Tables.READINGS), before.readings(), unitNames)));
    }
}
