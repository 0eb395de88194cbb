package org.jiaolu.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that a plan is made for and judged by: the input tables, and what follows from them. */
public final class Scenario {
    private final Timetable allTrains;
    private final PlanPeriod period;
    private final List<Station> stations;
    private final List<Depot> depots;
    private final List<UnitType> types;
    private final List<EmptyRun> listedEmptyRuns;
    private final List<Link> allLinks;
    private final List<TurnTime> listedTurnTimes;
    private final List<Unit> units;
    private final List<Absence> absences;
    private final CalendarTables calendarTables;
    private final List<Omission> omissions;
    private final Rules rules;

    private final ServiceCalendar service;
    private final Timetable timetable;
    private final List<Link> links;
    private final Formations formations;
    private final boolean choosesFormations;

    private final Map<String, Station> stationsByName;
    private final Map<String, Depot> depotsByName;
    private final Map<String, UnitType> typesByName;
    private final Map<String, Limits> limitsByType = new HashMap<>();
    private final Limits commonLimits;
    private final double commonWorthKm;
    private final Map<String, Double> worthByType = new HashMap<>();
    private final TurnTimes turnTimes;
    private final List<String> typeNames;
    private final EmptyRuns emptyRuns;
    private final Window window;

    private Scenario(Builder tables) {
        allTrains = tables.timetable;
        period = tables.period == null ? PlanPeriod.of(allTrains.trains()) : tables.period;
        stations = List.copyOf(tables.stations);
        depots = List.copyOf(tables.depots);
        types = List.copyOf(tables.types);
        listedEmptyRuns = List.copyOf(tables.emptyRuns);
        allLinks = List.copyOf(tables.links);
        listedTurnTimes = List.copyOf(tables.turnTimes);
        units = List.copyOf(tables.units);
        absences = List.copyOf(tables.absences);
        calendarTables = tables.calendarTables;
        omissions = List.copyOf(tables.omissions);
        rules = tables.rules;

        service = new ServiceCalendar(allTrains, period, calendarTables.cancellations());
        timetable = service.periodTrains();
        links = allLinks.stream()
                .filter(link -> timetable.indexOf(link.train()) >= 0 && timetable.indexOf(link.next()) >= 0)
                .toList();
        formations = new Formations(types);
        choosesFormations = timetable.trains().stream().anyMatch(formations::isChosen);

        stationsByName = byName(stations, Station::name);
        depotsByName = byName(depots, Depot::name);
        typesByName = byName(types, UnitType::name);
        types.forEach(
                type -> limitsByType.put(type.name(), rules.with(type.rules()).limits()));
        types.forEach(
                type -> worthByType.put(type.name(), rules.with(type.rules()).unitWorthKm()));
        commonLimits = rules.limits();
        commonWorthKm = rules.unitWorthKm();
        turnTimes = new TurnTimes(allTrains.trains(), stations, listedTurnTimes, allLinks, rules);
        window = rules.window();
        typeNames = gatherTypeNames(allTrains, types, depots);
        if (!rules.emptyRuns()) {
            emptyRuns = new EmptyRuns(List.of());
        } else if (listedEmptyRuns.isEmpty()) {
            emptyRuns = EmptyRuns.alongTrains(allTrains.trains(), this::km);
        } else {
            emptyRuns = new EmptyRuns(listedEmptyRuns);
        }
    }

    private static <T> Map<String, T> byName(List<T> rows, Function<T, String> name) {
        return Collections.unmodifiableMap(rows.stream().collect(Collectors.toMap(name, Function.identity())));
    }

    private static List<String> gatherTypeNames(Timetable timetable, List<UnitType> types, List<Depot> depots) {
        Set<String> names = new LinkedHashSet<>();
        types.forEach(type -> names.add(type.name()));
        timetable.trains().forEach(train -> names.addAll(train.types()));
        if (names.isEmpty()) {
            depots.forEach(depot -> names.addAll(depot.types()));
        }
        return List.copyOf(names);
    }

    public static Builder builder(List<Train> trains) {
        return new Builder(new Timetable(trains));
    }

    public Builder toBuilder() {
        return new Builder(allTrains)
                .period(period)
                .stations(stations)
                .depots(depots)
                .types(types)
                .emptyRuns(listedEmptyRuns)
                .links(allLinks)
                .turnTimes(listedTurnTimes)
                .calendarTables(calendarTables)
                .units(units)
                .absences(absences)
                .omissions(omissions)
                .rules(rules);
    }

    /** This scenario under {@code --set}: the overrides win over the rules table and over each type's own values. */
    public Scenario with(Rules overrides) {
        List<UnitType> overridden = types.stream()
                .map(type ->
                        type.withRules(type.rules().without(overrides.given().keySet())))
                .toList();
        return toBuilder().types(overridden).rules(rules.with(overrides)).build();
    }

    /** This scenario with each train replaced, in the timetable and in the links. */
    public Scenario withTrains(UnaryOperator<Train> replacement) {
        return toBuilder()
                .trains(allTrains.trains().stream().map(replacement).toList())
                .links(allLinks.stream()
                        .map(link ->
                                new Link(replacement.apply(link.train()), replacement.apply(link.next()), link.kind()))
                        .toList())
                .build();
    }

    public PlanPeriod period() {
        return period;
    }

    /** Every row of the timetable, also those that run on no day of the period. A stored input keeps them all. */
    public Timetable allTrains() {
        return allTrains;
    }

    public ServiceCalendar service() {
        return service;
    }

    /** Each train on each day of the period on which it runs, in the timetable's order. */
    public List<TrainRun> runs() {
        return trains().stream()
                .flatMap(train -> period.eachDay()
                        .filter(day -> service.runs(train, day))
                        .mapToObj(day -> new TrainRun(train, day)))
                .toList();
    }

    /** The trains that run in the period. */
    public Timetable timetable() {
        return timetable;
    }

    public List<Train> trains() {
        return timetable.trains();
    }

    /** The rows of the {@code stations} table, which need not name every station. */
    public List<Station> stations() {
        return stations;
    }

    public List<Depot> depots() {
        return depots;
    }

    /** The rows of the {@code types} table, which need not name every type. */
    public List<UnitType> types() {
        return types;
    }

    /** The rows of the {@code empty_runs} table; {@link #emptyRuns()} says what a plan may use. */
    public List<EmptyRun> listedEmptyRuns() {
        return listedEmptyRuns;
    }

    /** Every row of the {@code links} table. */
    public List<Link> allLinks() {
        return allLinks;
    }

    /** The rows of the {@code turn_times} table; {@link #turnTimes()} says what a turn needs. */
    public List<TurnTime> listedTurnTimes() {
        return listedTurnTimes;
    }

    public CalendarTables calendarTables() {
        return calendarTables;
    }

    public Formations formations() {
        return formations;
    }

    /** Whether the timetable leaves the units of some train open. */
    public boolean choosesFormations() {
        return choosesFormations;
    }

    /** The links between trains of the period. */
    public List<Link> links() {
        return links;
    }

    public List<Unit> units() {
        return units;
    }

    public List<Absence> absences() {
        return absences;
    }

    /** The rows of the {@code left_out} table. */
    public List<Omission> omissions() {
        return omissions;
    }

    public Rules rules() {
        return rules;
    }

    public Window window() {
        return window;
    }

    public EmptyRuns emptyRuns() {
        return emptyRuns;
    }

    /** Without depots, inspections and their limits are left out. */
    public boolean plansMaintenance() {
        return !depots.isEmpty();
    }

    /** The types that a rotation may have. Where there are none, its type is null. */
    public List<String> typeNames() {
        return typeNames;
    }

    public Optional<Station> station(String name) {
        return Optional.ofNullable(stationsByName.get(name));
    }

    public Optional<Depot> depot(@Nullable String name) {
        return Optional.ofNullable(depotsByName.get(name));
    }

    /** The units of this type that are owned, where that is given. */
    public Optional<Integer> fleet(@Nullable String type) {
        return Optional.ofNullable(typesByName.get(type)).map(UnitType::fleet);
    }

    /** The empty km a day that cost as much as one unit of this type. */
    public double unitWorthKm(@Nullable String type) {
        return worthByType.getOrDefault(type, commonWorthKm);
    }

    public Limits limits(@Nullable String type) {
        return limitsByType.getOrDefault(type, commonLimits);
    }

    /** The type's rows of the {@code packages} table, or else the one package that the rules make. */
    public List<Level2Package> level2Packages(@Nullable String type) {
        Map<String, Level2Package> own = new LinkedHashMap<>();
        for (Level2Package row : calendarTables.packages()) {
            if (row.type() == null) {
                own.putIfAbsent(row.name(), row);
            } else if (row.type().equals(type)) {
                own.put(row.name(), row);
            }
        }
        return own.isEmpty() ? List.of(Level2Package.of(limits(type))) : List.copyOf(own.values());
    }

    public TurnTimes turnTimes() {
        return turnTimes;
    }

    /** The train's own km, or else the distance between the km posts of its ends; null where neither is known. */
    public @Nullable Double km(Train train) {
        if (train.km() != null) {
            return train.km();
        }
        Optional<Double> from = station(train.from()).map(Station::kmPost);
        Optional<Double> to = station(train.to()).map(Station::kmPost);
        boolean measurable = from.isPresent() && to.isPresent() && !train.from().equals(train.to());
        return measurable ? Double.valueOf(Math.abs(from.get() - to.get())) : null;
    }

    /** The km that a leg counts for: zero where they are unknown. */
    public double km(Leg leg) {
        Train train = leg.train();
        if (train == null) {
            return emptyRuns.between(leg.from(), leg.to()).map(EmptyRun::km).orElse(0.0);
        }
        Double km = km(train);
        return km == null ? 0 : km;
    }

    private List<Object> tables() {
        return List.of(
                allTrains,
                period,
                stations,
                depots,
                types,
                listedEmptyRuns,
                allLinks,
                listedTurnTimes,
                units,
                absences,
                calendarTables,
                omissions,
                rules);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario scenario && tables().equals(scenario.tables());
    }

    @Override
    public int hashCode() {
        return tables().hashCode();
    }

    @Override
    public String toString() {
        return tables().toString();
    }

    /** Collects the tables; all but the timetable are optional. */
    public static final class Builder {
        private Timetable timetable;
        private List<Station> stations = List.of();
        private List<Depot> depots = List.of();
        private List<UnitType> types = List.of();
        private List<EmptyRun> emptyRuns = List.of();
        private List<Link> links = List.of();
        private List<Unit> units = List.of();
        private List<Absence> absences = List.of();
        private List<TurnTime> turnTimes = List.of();
        private CalendarTables calendarTables = CalendarTables.NONE;
        private List<Omission> omissions = List.of();
        private Rules rules = Rules.DEFAULTS;
        private @Nullable PlanPeriod period;

        private Builder(Timetable timetable) {
            this.timetable = timetable;
        }

        public Builder trains(List<Train> rows) {
            timetable = new Timetable(rows);
            return this;
        }

        /** Null for the one that {@linkplain PlanPeriod#of suits the trains}. */
        public Builder period(@Nullable PlanPeriod planned) {
            period = planned;
            return this;
        }

        public Builder turnTimes(List<TurnTime> rows) {
            turnTimes = rows;
            return this;
        }

        public Builder calendarTables(CalendarTables tables) {
            calendarTables = tables;
            return this;
        }

        public Builder stations(List<Station> rows) {
            stations = rows;
            return this;
        }

        public Builder depots(List<Depot> rows) {
            depots = rows;
            return this;
        }

        public Builder types(List<UnitType> rows) {
            types = rows;
            return this;
        }

        public Builder emptyRuns(List<EmptyRun> rows) {
            emptyRuns = rows;
            return this;
        }

        public Builder links(List<Link> rows) {
            links = rows;
            return this;
        }

        public Builder units(List<Unit> rows) {
            units = rows;
            return this;
        }

        public Builder absences(List<Absence> rows) {
            absences = rows;
            return this;
        }

        public Builder omissions(List<Omission> rows) {
            omissions = rows;
            return this;
        }

        public Builder rules(Rules values) {
            rules = values;
            return this;
        }

        public Scenario build() {
            return new Scenario(this);
        }
    }
}
