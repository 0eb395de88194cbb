package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitType;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Makes one scenario of all the rows: settles the trains first, and then checks the other tables against them. */
final class ScenarioAssembler {
    private static final Pattern WITHOUT_PASSENGERS = Pattern.compile("(0[A-Z]|DJ)\\d");

    private final Scenario base;
    private final SheetClassifier sources;
    private final ReadOptions options;
    private final Findings findings;
    private final boolean accepted;
    private final List<Fault> skipped = new ArrayList<>();
    private final List<Text> skippedNumbers = new ArrayList<>();

    /**
     * Prepares to add the sources' rows to {@code base}.
     *
     * @param accepted whether we wrote these tables ourselves, so that names are final and doubts were settled then
     */
    ScenarioAssembler(
            Scenario base, SheetClassifier sources, ReadOptions options, boolean accepted, Findings findings) {
        this.base = base;
        this.sources = sources;
        this.options = options;
        this.accepted = accepted;
        this.findings = findings;
    }

    /** The faults of the trains that were left out, after one that names them all. */
    List<Fault> skipped() {
        return skipped;
    }

    Optional<Fault> skippedSummary() {
        return skipped.isEmpty()
                ? Optional.empty()
                : Optional.of(new Fault(
                        Place.of("--skip-bad-rows"),
                        "",
                        Text.of(
                                "Left out for their faults: {0}.",
                                "因有错误而未纳入的车次：{0}。",
                                skippedNumbers.stream().distinct().toList()),
                        Text.of("The plan does not cover them.", "计划中不含这些车次。")));
    }

    /** The scenario, which means nothing if faults were found. {@code imported} are trains from other formats. */
    Scenario build(List<Train> imported) {
        Rules rules = base.rules().with(new Rules(RuleRows.read(Rule.TABLE, sources.rows(Tables.RULES))));
        List<Station> stations = new ArrayList<>(NetworkRows.stations(sources.rows(Tables.STATIONS), base.stations()));
        List<Train> given =
                Stream.concat(base.trains().stream(), imported.stream()).toList();
        if (accepted) {
            sources.drafts.forEach(ScenarioAssembler::takeAsWritten);
        }
        Set<String> written = endsOf(sources.drafts);
        Set<String> settled = new LinkedHashSet<>(accepted ? written : Set.of());
        given.forEach(train -> settled.addAll(List.of(train.from(), train.to())));
        StationNames spellings = new StationNames(stations, settled, written);
        KnownNames types = known(Text.of("type", "车型"), Text.of("Add it to the types table.", "请将其加入“车型”表。"));
        types.addAll(base.typeNames());
        List<UnitType> unitTypes = FleetRows.types(sources.rows(Tables.TYPES), base.types(), types);
        sources.drafts.forEach(draft ->
                draft.types = draft.types.stream().map(types::add).distinct().toList());

        List<String> lineEnds = rules.with(options.overrides()).lineEnds().stream()
                .map(spellings::of)
                .toList();
        Timetable timetable = new Timetable(merge(given, spellings, settle(spellings, lineEnds, stations)));
        timetable.trains().forEach(train -> types.addAll(train.types()));

        Set<String> termini = new LinkedHashSet<>(timetable.stations());
        termini.addAll(endsOf(sources.drafts));
        KnownNames places = known(Text.of("station", "车站"), Text.of("Add it to the stations table.", "请将其加入“车站”表。"));
        places.addAll(termini);
        places.addAll(stations.stream().map(Station::name).toList());
        List<EmptyRun> emptyRuns =
                NetworkRows.emptyRuns(sources.rows(Tables.EMPTY_RUNS), base.listedEmptyRuns(), spellings, places);
        List<Depot> depots = NetworkRows.depots(sources.rows(Tables.DEPOTS), base.depots(), spellings, places, types);
        // A depot's station whose trains were all left out stays known, so that the tables can be read again.
        depots.stream()
                .flatMap(depot -> depot.accessSeconds().keySet().stream())
                .distinct()
                .filter(name -> termini.contains(name) && !timetable.stations().contains(name))
                .filter(name ->
                        stations.stream().noneMatch(station -> station.name().equals(name)))
                .toList()
                .forEach(name -> stations.add(new Station(name, null, null, null, List.of())));
        if (isStrict()) {
            checkUsed(termini, emptyRuns, depots, types);
        }
        KnownNames depotNames = known(Text.of("depot", "动车所"), Text.of("Add it to the depots table.", "请将其加入“动车所”表。"));
        depotNames.addAll(depots.stream().map(Depot::name).toList());
        places.addAll(depotNames.names());
        List<Unit> units =
                FleetRows.units(sources.rows(Tables.UNITS), base.units(), types, depotNames, places, spellings);
        KnownNames unitNames = known(Text.of("unit", "动车组"), Text.of("Add it to the units table.", "请将其加入“动车组”表。"));
        unitNames.addAll(units.stream().map(Unit::name).toList());
        Set<String> numbers = new HashSet<>();
        sources.drafts.forEach(draft -> numbers.addAll(TrainNumbers.parts(draft.number)));
        sources.account.addAll(spellings.account());
        return Scenario.builder(timetable.trains())
                .stations(stations)
                .depots(depots)
                .types(unitTypes)
                .emptyRuns(emptyRuns)
                .links(
                        sources.timetableIncomplete
                                ? List.of()
                                : new LinkRows(timetable, numbers).read(sources.rows(Tables.LINKS), base.links()))
                .units(units)
                .absences(FleetRows.absences(sources.rows(Tables.UNAVAILABLE), base.absences(), unitNames))
                .rules(rules)
                .build()
                .with(options.overrides());
    }

    /** Names that came from other formats were never tidied, and must come back as they went. */
    private static void takeAsWritten(DraftTrain draft) {
        if (draft.isSound() && draft.stops.isEmpty()) {
            draft.number = draft.anchor.text();
            draft.from = asWritten(draft.from);
            draft.to = asWritten(draft.to);
        }
    }

    private static DraftTrain.Named asWritten(DraftTrain.Named station) {
        String text = station.cell().text();
        return Words.name(text).equals(station.name()) ? new DraftTrain.Named(text, station.cell()) : station;
    }

    private boolean isStrict() {
        return !accepted && !sources.timetableIncomplete;
    }

    private KnownNames known(Text kind, Text otherwise) {
        return new KnownNames(kind, otherwise, isStrict());
    }

    private static Set<String> endsOf(List<DraftTrain> drafts) {
        Set<String> names = new LinkedHashSet<>();
        drafts.forEach(draft -> names.addAll(List.of(draft.from.name(), draft.to.name())));
        names.remove("");
        return names;
    }

    private void checkUsed(Set<String> termini, List<EmptyRun> emptyRuns, List<Depot> depots, KnownNames types) {
        Set<String> mentioned = new HashSet<>();
        sources.drafts.forEach(draft -> mentioned.addAll(draft.stops));
        emptyRuns.forEach(run -> mentioned.addAll(List.of(run.from(), run.to())));
        depots.forEach(depot -> mentioned.addAll(depot.accessSeconds().keySet()));
        NetworkRows.checkStationsUsed(sources.rows(Tables.STATIONS), termini, mentioned);
        Set<String> used = new LinkedHashSet<>();
        base.trains().forEach(train -> used.addAll(train.types()));
        sources.drafts.forEach(draft -> used.addAll(draft.types));
        FleetRows.checkTypesUsed(sources.rows(Tables.TYPES), used, types);
    }

    /** The sound drafts of the day. */
    private List<DraftTrain> settle(StationNames spellings, List<String> lineEnds, List<Station> stations) {
        TrainEndpoints.rename(sources.drafts, spellings);
        TrainEndpoints.fillDestinations(sources.drafts, lineEnds, findings);
        Optional<List<DraftTrain>> ofDay =
                DaySelection.select(sources.drafts, options.date(), findings, sources.account);
        List<DraftTrain> drafts = TrainEndpoints.joinSections(ofDay.orElse(sources.drafts));
        List<DraftTrain> readable = drafts.stream().filter(DraftTrain::isSound).toList();
        TrainEndpoints.checkCutOff(drafts, findings);
        TrainEndpoints.checkSpelling(
                drafts, new HashSet<>(stations.stream().map(Station::name).toList()));
        TimeChecks.raise(drafts, stations);
        if (accepted) {
            readable.forEach(ScenarioAssembler::pardon);
        }
        drafts = ofDay.isPresent() ? DuplicateTrains.remove(drafts, !accepted, findings) : drafts;
        List<DraftTrain> sound = drafts.stream().filter(DraftTrain::isSound).toList();
        Set<String> kept =
                new HashSet<>(sound.stream().map(draft -> draft.number).toList());
        boolean skip = options.skipBadRows() && !sound.isEmpty();
        for (DraftTrain draft : drafts) {
            if (draft.isSound()) {
                draft.warnings.forEach(findings::warn);
            } else if (skip) {
                skipped.addAll(draft.faults);
                String name = draft.number.isEmpty() ? draft.anchor.place().cell() : draft.number;
                skippedNumbers.add(
                        kept.contains(name)
                                ? Text.of("{0} (its other listing is kept)", "{0}（保留了另一处）", name)
                                : Text.verbatim(name));
            } else {
                draft.faults.forEach(findings::fault);
            }
        }
        tell(
                sound.stream()
                        .filter(draft ->
                                WITHOUT_PASSENGERS.matcher(draft.number).lookingAt())
                        .toList(),
                "Empty-stock and inspection runs, planned like any train: {0}",
                "回送、出入库及确认列车，与其他车次一样安排担当：{0}");
        tell(sound.stream().filter(draft -> draft.units == 2).toList(), "Coupled, with two units: {0}", "按两组重联处理：{0}");
        return sound;
    }

    /** Our own tables must always open again. We state every next day, so an implied one was typed in afterwards. */
    private static void pardon(DraftTrain draft) {
        if (draft.arrival.dayCertain() || draft.arrival.seconds() < Times.DAY) {
            draft.warnings.addAll(draft.faults);
            draft.faults.clear();
        }
    }

    private void tell(List<DraftTrain> drafts, String en, String zh) {
        if (!drafts.isEmpty()) {
            sources.account.add(Text.of(
                    en,
                    zh,
                    HiddenData.some(drafts.stream().map(draft -> draft.number).toList())));
        }
    }

    /** A train that an earlier input has already is taken once, and must be the same. */
    private List<Train> merge(List<Train> given, StationNames spellings, List<DraftTrain> drafts) {
        Map<List<Object>, Train> trains = new LinkedHashMap<>();
        for (Train train : given) {
            add(
                    trains,
                    Place.NOWHERE,
                    new Train(
                            train.number(),
                            spellings.of(train.from()),
                            spellings.of(train.to()),
                            train.departure(),
                            train.arrival(),
                            train.km(),
                            train.types(),
                            train.units()));
        }
        for (DraftTrain draft : drafts) {
            add(
                    trains,
                    draft.anchor.place(),
                    new Train(
                            draft.number,
                            draft.from.name(),
                            draft.to.name(),
                            draft.departure.seconds(),
                            draft.arrival.seconds(),
                            draft.km,
                            draft.types,
                            draft.units));
        }
        return List.copyOf(trains.values());
    }

    private void add(Map<List<Object>, Train> trains, Place place, Train train) {
        Train first = trains.putIfAbsent(List.of(train.number(), train.from(), train.departure()), train);
        // With any other fault, days may still be mixed, and trains seem to be there twice.
        if (first != null && !first.equals(train) && !findings.hasFaults()) {
            findings.fault(new Fault(
                    place,
                    train.number(),
                    Text.of("Another input has this train too, and differently.", "另一个输入中也有该车次，且内容不同。"),
                    Text.of("Keep one of the two.", "请只保留一个。")));
        }
    }
}
