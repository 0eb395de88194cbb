package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Omission;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.layout.DraftTrain;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.FaultKinds;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Makes one scenario of all the rows: settles the trains and their period, and leaves the rest to {@link SideTables}. */
final class ScenarioAssembler {
    private static final Pattern WITHOUT_PASSENGERS = Pattern.compile("(0[A-Z]|DJ)\\d");

    private final Scenario base;
    private final SheetClassifier sources;
    private final ReadOptions options;
    private final Findings findings;
    private final boolean accepted;
    private final @Nullable PlanPeriod storedPeriod;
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
        storedPeriod = DatedRows.period(sources.rows(Tables.PERIOD));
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

    /** The scenario, which means nothing if faults were found. {@code imported} are files of other formats. */
    Scenario build(List<Imported> imported) {
        Rules rules = base.rules().with(new Rules(RuleRows.read(Rule.TABLE, sources.rows(Tables.RULES))));
        List<Station> stations = new ArrayList<>(NetworkRows.stations(sources.rows(Tables.STATIONS), base.stations()));
        List<Train> given = Stream.concat(
                        base.allTrains().trains().stream(), imported.stream().flatMap(file -> file.trains().stream()))
                .toList();
        if (accepted) {
            sources.drafts.forEach(ScenarioAssembler::takeAsWritten);
        }
        Set<String> written = endsOf(sources.drafts);
        Set<String> settled = new LinkedHashSet<>(accepted ? written : Set.of());
        given.forEach(train -> settled.addAll(List.of(train.from(), train.to())));
        StationNames spellings = new StationNames(stations, settled, written);
        SideTables tables =
                new SideTables(base, sources, spellings, !accepted && !sources.timetableIncomplete, findings);
        sources.drafts.forEach(draft -> draft.types =
                draft.types.stream().map(tables.types::add).distinct().toList());

        List<String> lineEnds = rules.with(options.overrides()).lineEnds().stream()
                .map(spellings::of)
                .toList();
        List<DraftTrain> drafts = settle(spellings, lineEnds, stations);
        TrainPassages passages = new TrainPassages(imported, drafts, spellings);
        List<Train> merged = merge(given, spellings, drafts);
        boolean sidesMatter = TurnTimeRows.dependOnSides(sources.rows(Tables.TURN_TIMES), base.listedTurnTimes());
        Timetable timetable = new Timetable(sidesMatter ? StationSides.fill(merged, passages.of(merged)) : merged);
        List<Omission> omitted = Stream.concat(
                        imported.stream().flatMap(file -> file.omissions().stream()),
                        findings.leftOut().stream().map(Omission::train))
                .toList();
        Scenario.Builder trains = Scenario.builder(timetable.trains())
                .omissions(OmissionRows.read(sources.rows(Tables.LEFT_OUT), base.omissions(), omitted, timetable));
        Scenario scenario = tables.addTo(trains, timetable, stations, passages, rules, options.overrides());
        if (PlanPeriod.DAY.equals(askedPeriod()) && scenario.period().isWeek()) {
            sources.rows(Tables.PERIOD)
                    .forEach(row -> row.warn(
                            Tables.PERIOD_LENGTH,
                            Text.of(
                                    "The trains run on different weekdays, and are planned as if all on one day.",
                                    "各车次在不同的星期开行，现按同一天全部开行编制。"),
                            Text.of("Give the date to plan, or write {0}.", "请填写要编制的日期，或改为“{0}”。", Tables.WEEK)));
        }
        PlanPeriod period = askedPeriod();
        // A roster's usual day or week stays what it is, however many dated trains are added to it.
        boolean planned =
                (accepted || !base.trains().isEmpty()) && !scenario.trains().isEmpty();
        if (period == null
                && (planned
                        || imported.stream().anyMatch(file -> file.operation().repeatsWeekly()))) {
            period = scenario.period();
        }
        return PeriodChoice.apply(scenario, period, firstDaysCell(), findings, sources.account);
    }

    /** The options win over the period table. Tables that are added to a scenario leave its period as it is. */
    private @Nullable PlanPeriod askedPeriod() {
        boolean chosen = !base.period().equals(PlanPeriod.of(base.allTrains().trains()));
        return options.period().orElse(storedPeriod == null && chosen ? base.period() : storedPeriod);
    }

    private @Nullable Cell firstDaysCell() {
        return sources.drafts.stream()
                .filter(draft -> !draft.days.isDaily())
                .map(draft -> draft.daysCell)
                .findFirst()
                .orElse(null);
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

    static Set<String> endsOf(List<DraftTrain> drafts) {
        Set<String> names = new LinkedHashSet<>();
        drafts.forEach(draft -> names.addAll(List.of(draft.from.name(), draft.to.name())));
        names.remove("");
        return names;
    }

    private List<DraftTrain> withoutLeftOut(List<DraftTrain> drafts) {
        List<DraftTrain> beyond = drafts.stream().filter(draft -> draft.leftOut).toList();
        beyond.forEach(draft -> findings.leaveOut(draft.name()));
        tell(beyond, "Left out, as they run beyond the timetable: {0}", "运行超出本表范围而未纳入的车次：{0}");
        return drafts.stream().filter(draft -> !draft.leftOut).toList();
    }

    /** The sound drafts. */
    private List<DraftTrain> settle(StationNames spellings, List<String> lineEnds, List<Station> stations) {
        TrainEndpoints.rename(sources.drafts, spellings);
        TrainEndpoints.fillDestinations(sources.drafts, lineEnds, findings);
        PlanPeriod asked = askedPeriod();
        List<DraftTrain> running = DraftDays.running(sources.drafts, findings);
        DraftDays.checkUnderstood(running, asked != null, sources.account);
        if (!accepted) {
            DraftDays.takeOneDateAsDaily(running, asked);
            DraftDays.unfoldWeekClock(running, findings);
        }
        List<DraftTrain> drafts = TrainParts.join(running, findings, sources.account);
        Set<DraftTrain> readable = drafts.stream().filter(DraftTrain::isSound).collect(Collectors.toSet());
        Answers answers = Answers.of(options.readAs());
        TrainEndpoints.checkCutOff(drafts, answers, findings);
        drafts = withoutLeftOut(drafts);
        TrainEndpoints.checkSpelling(
                drafts, new HashSet<>(stations.stream().map(Station::name).toList()));
        TimeChecks.raise(drafts, stations, answers);
        if (accepted) {
            readable.forEach(ScenarioAssembler::pardon);
        }
        Set<String> cancelled = sources.rows(Tables.CANCELLATIONS).stream()
                .map(row ->
                        TrainNumbers.key(row.cell(Tables.CANCELLED_TRAIN).text().replaceFirst("@.*", "")))
                .collect(Collectors.toSet());
        drafts = withoutFaultyOfOtherDays(DuplicateTrains.remove(drafts, !accepted, cancelled, findings), asked);
        List<DraftTrain> sound = drafts.stream().filter(DraftTrain::isSound).toList();
        Set<String> kept =
                new HashSet<>(sound.stream().map(draft -> draft.number).toList());
        long lost = drafts.stream()
                .filter(draft -> !draft.isSound() && !(kept.contains(draft.number) && readable.contains(draft)))
                .count();
        boolean skip = options.skipBadRows() && !sound.isEmpty() && lost <= sound.size();
        List<Fault> faults = new ArrayList<>();
        for (DraftTrain draft : drafts) {
            if (draft.isSound()) {
                draft.warnings.forEach(findings::warn);
            } else if (skip) {
                skipped.addAll(draft.faults);
                String name = draft.name();
                findings.leaveOut(name);
                skippedNumbers.add(
                        kept.contains(name)
                                ? Text.of("{0} (its other listing is kept)", "{0}（保留了另一处）", name)
                                : Text.verbatim(name));
            } else {
                faults.addAll(draft.faults);
            }
        }
        FaultKinds.gather(faults).forEach(findings::fault);
        if (options.skipBadRows() && !faults.isEmpty()) {
            findings.fault(new Fault(
                    Place.of(faults.get(0).place().file()),
                    "",
                    Text.of(
                            "{0} of the {1} trains have faults, so the rest may be misread too, and --skip-bad-rows does not apply.",
                            "{1} 个车次中有 {0} 个存在错误，其余车次也可能读错，因此不能用 --skip-bad-rows 跳过。", lost, lost + sound.size()),
                    Text.of("Mend the first fault, and read it again.", "请先改正第一个错误，再重新读入。")));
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

    /** What is wrong with a train of another date does not stop the plan that was asked for. */
    private List<DraftTrain> withoutFaultyOfOtherDays(List<DraftTrain> drafts, @Nullable PlanPeriod asked) {
        List<DraftTrain> kept = new ArrayList<>();
        List<DraftTrain> dropped = new ArrayList<>();
        for (DraftTrain draft : drafts) {
            boolean wanted = asked == null || PeriodChoice.covers(asked, draft.days);
            if (!wanted) {
                draft.warnings.clear();
            }
            (wanted || draft.isSound() ? kept : dropped).add(draft);
        }
        dropped.forEach(draft -> findings.leaveOut(draft.name()));
        if (!dropped.isEmpty()) {
            Fault first = dropped.get(0).faults.get(0);
            findings.warn(new Fault(
                    first.place(),
                    first.found(),
                    Text.of(
                            "{0} Faulty trains of other days were left out, and a calendar will lack them: {1}.",
                            "{0}其他日期开行且有错误的车次未纳入，运用计划中也不会有：{1}。",
                            first.problem(),
                            HiddenData.some(
                                    dropped.stream().map(draft -> draft.number).toList())),
                    first.remedy()));
        }
        return kept;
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

    /** A train that an earlier input has already is taken once, and must be the same on the days that both have. */
    private List<Train> merge(List<Train> given, StationNames spellings, List<DraftTrain> drafts) {
        List<Train> trains = new ArrayList<>();
        Map<List<Object>, List<Integer>> places = new HashMap<>();
        given.forEach(train -> add(
                trains, places, Place.NOWHERE, train.between(spellings.of(train.from()), spellings.of(train.to()))));
        drafts.forEach(draft -> add(trains, places, draft.anchor.place(), draft.toTrain()));
        return trains;
    }

    private void add(List<Train> trains, Map<List<Object>, List<Integer>> places, Place place, Train train) {
        List<Integer> namesakes = places.computeIfAbsent(
                List.of(train.number(), train.from(), train.departure()), unused -> new ArrayList<>(1));
        for (int index : namesakes) {
            Train first = trains.get(index);
            if (first.withDays(train.days()).equals(train)) {
                trains.set(index, first.withDays(first.days().plus(train.days())));
                return;
            }
            if (DuplicateTrains.clash(first.days(), train.days())) {
                findings.fault(new Fault(
                        place,
                        train.number(),
                        Text.of("Another input has this train too, and differently.", "另一个输入中也有该车次，且内容不同。"),
                        Text.of("Keep one of the two.", "请只保留一个。")));
                return;
            }
        }
        namesakes.add(trains.size());
        trains.add(train);
    }
}
