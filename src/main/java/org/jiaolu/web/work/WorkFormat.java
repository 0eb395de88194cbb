package org.jiaolu.web.work;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jiaolu.model.Absence;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitType;
import org.jiaolu.read.input.OmissionRows;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a work file: a {@link Heading}, an {@link Input}, and then an {@link Entry} for each change. A step
 * holds only what differs from the step that it follows. Trains are named by their position in the timetable.
 */
final class WorkFormat {
    static final int FORMAT = 2;

    private WorkFormat() {}

    /** @param fingerprint the same for the same input, so that opening it again finds the work done on it */
    record Heading(int format, String name, String fingerprint) {}

    /** The tables as they were opened, but for the settings. */
    record Input(
            Source source,
            List<Train> trains,
            List<Station> stations,
            List<Depot> depots,
            List<EmptyRun> emptyRuns,
            List<Unit> units,
            List<Absence> absences,
            PlanPeriod period,
            @Nullable List<TurnTime> turnTimes,
            CalendarTables calendarTables,
            @Nullable List<Omission> omissions) {

        static Input of(Source source, Scenario scenario) {
            return new Input(
                    source,
                    scenario.allTrains().trains(),
                    scenario.stations(),
                    scenario.depots(),
                    scenario.listedEmptyRuns(),
                    scenario.units(),
                    scenario.absences(),
                    scenario.period(),
                    scenario.listedTurnTimes().isEmpty() ? null : scenario.listedTurnTimes(),
                    scenario.calendarTables(),
                    scenario.omissions().isEmpty() ? null : scenario.omissions());
        }

        Scenario scenario() {
            return Scenario.builder(trains)
                    .stations(stations)
                    .depots(depots)
                    .emptyRuns(emptyRuns)
                    .units(units)
                    .absences(absences)
                    .period(period)
                    .turnTimes(turnTimes == null ? List.of() : turnTimes)
                    .calendarTables(calendarTables)
                    .omissions(omissions == null ? omissionsInWords() : omissions)
                    .build();
        }

        private List<Omission> omissionsInWords() {
            return OmissionRows.inSentences(Stream.concat(source.notes().stream(), source.account().stream())
                    .map(Text::en)
                    .toList());
        }
    }

    /** Just one of the three: a new step, a move to an existing one, or a change of the variants. */
    record Entry(
            @Nullable StepChange step,
            @Nullable Integer at,
            @Nullable VariantChange variants) {
        static Entry of(@Nullable Step before, Step after) {
            return new Entry(StepChange.between(before, after), null, null);
        }

        Work after(Work work) {
            if (step != null) {
                return work.then(
                        step.after(work.current().scenario(), work.current().plan()));
            }
            return variants == null ? work.at(Objects.requireNonNull(at)) : work.after(variants);
        }

        /** Whether format 1 has no place for it. */
        boolean needsFormat2() {
            return variants != null
                    || (step != null && (step.tables() != null || step.source() != null || step.calendar() != null));
        }
    }

    /**
     * @param tables null where none changed
     * @param settings null where neither they nor the tables changed
     * @param order the ids of the rotations; null where it did not change
     * @param rotations those that are new or changed
     */
    record StepChange(
            Text label,
            Instant time,
            Origin origin,
            boolean starting,
            @Nullable Source source,
            @Nullable SavedCalendar calendar,
            @Nullable TableChanges tables,
            @Nullable Settings settings,
            @Nullable List<String> order,
            List<StoredRotation> rotations) {

        static StepChange between(@Nullable Step before, Step after) {
            Timetable timetable = after.scenario().allTrains();
            Settings settings = Settings.of(after.scenario());
            TableChanges tables = before == null ? null : TableChanges.between(before.scenario(), after.scenario());
            boolean sameSettings = before != null && tables == null && settings.equals(Settings.of(before.scenario()));
            List<Rotation> earlier = rotationsOf(before == null ? null : before.plan());
            List<Rotation> later = rotationsOf(after.plan());
            Map<String, Rotation> known = byId(earlier);
            return new StepChange(
                    after.label(),
                    after.time(),
                    after.origin(),
                    after.starting(),
                    after.source(),
                    after.calendar(),
                    tables,
                    sameSettings ? null : settings,
                    ids(later).equals(ids(earlier)) ? null : ids(later),
                    later.stream()
                            .filter(rotation -> !rotation.equals(known.get(rotation.id())))
                            .map(rotation -> StoredRotation.of(rotation, timetable))
                            .toList());
        }

        Step after(Scenario earlier, @Nullable Plan plan) {
            Scenario scenario = tables == null ? earlier : tables.in(earlier);
            Map<String, Rotation> known = byId(rotationsOf(plan));
            rotations.forEach(stored -> known.put(stored.id(), stored.in(scenario.allTrains())));
            List<Rotation> later = (order == null ? ids(rotationsOf(plan)) : order)
                    .stream()
                            .map(id -> Objects.requireNonNull(known.get(id), id))
                            .toList();
            return new Step(
                    label,
                    time,
                    settings == null ? scenario : settings.in(scenario),
                    later.isEmpty() ? null : new Plan(later),
                    origin,
                    starting,
                    source,
                    calendar);
        }

        private static List<Rotation> rotationsOf(@Nullable Plan plan) {
            return plan == null ? List.of() : plan.rotations();
        }

        private static List<String> ids(List<Rotation> rotations) {
            return rotations.stream().map(Rotation::id).toList();
        }

        private static Map<String, Rotation> byId(List<Rotation> rotations) {
            Map<String, Rotation> byId = new HashMap<>();
            rotations.forEach(rotation -> byId.put(rotation.id(), rotation));
            return byId;
        }
    }

    /** The tables that most steps change, if any. */
    record Settings(Rules rules, List<UnitType> types, List<StoredLink> links) {
        static Settings of(Scenario scenario) {
            Timetable timetable = scenario.allTrains();
            List<StoredLink> links = scenario.allLinks().stream()
                    .map(link -> new StoredLink(
                            timetable.indexOf(link.train()), timetable.indexOf(link.next()), link.kind()))
                    .toList();
            return new Settings(scenario.rules(), scenario.types(), links);
        }

        Scenario in(Scenario scenario) {
            List<Train> trains = scenario.allTrains().trains();
            return scenario.toBuilder()
                    .rules(rules)
                    .types(types)
                    .links(links.stream()
                            .map(link -> new Link(trains.get(link.train()), trains.get(link.next()), link.kind()))
                            .toList())
                    .build();
        }
    }

    record StoredLink(int train, int next, Link.Kind kind) {}

    record StoredRotation(
            String id,
            String next,
            int days,
            @Nullable String type,
            @Nullable String fromDepot,
            @Nullable String toDepot,
            List<StoredLeg> legs,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) int firstDay,
            @Nullable Integer inspectionNight) {

        static StoredRotation of(Rotation rotation, Timetable timetable) {
            return new StoredRotation(
                    rotation.id(),
                    rotation.next(),
                    rotation.days(),
                    rotation.type(),
                    rotation.fromDepot(),
                    rotation.toDepot(),
                    rotation.legs().stream()
                            .map(leg -> StoredLeg.of(leg, timetable))
                            .toList(),
                    rotation.firstDay(),
                    rotation.inspectionNight());
        }

        Rotation in(Timetable timetable) {
            return new Rotation(
                    id,
                    next,
                    days,
                    type,
                    fromDepot,
                    toDepot,
                    legs.stream().map(leg -> leg.in(timetable)).toList(),
                    firstDay,
                    inspectionNight);
        }
    }

    /** Either a train or an empty run. */
    record StoredLeg(
            int day, @Nullable Integer train, @Nullable Move empty) {
        static StoredLeg of(Leg leg, Timetable timetable) {
            return leg.train() == null
                    ? new StoredLeg(leg.day(), null, new Move(leg.from(), leg.to(), leg.departure(), leg.arrival()))
                    : new StoredLeg(leg.day(), timetable.indexOf(leg.train()), null);
        }

        Leg in(Timetable timetable) {
            return empty == null
                    ? Leg.of(day, timetable.trains().get(Objects.requireNonNull(train, "train")))
                    : Leg.empty(day, empty.from(), empty.to(), empty.departure(), empty.arrival());
        }
    }

    record Move(String from, String to, int departure, int arrival) {}
}
