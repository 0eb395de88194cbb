package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jiaolu.assess.Succession;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.DatedChange.Kind;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Lists how a calendar's dates differ from its rosters: in trains, in empty runs, and in the connections near them. */
final class ChangeList {

    private record Key(LocalDate date, Kind kind, Text what) {}

    private final FleetCalendar calendar;
    private final Map<Key, List<String>> found = new LinkedHashMap<>();
    private final Set<TrainPair> rosterConnections = new HashSet<>();

    private ChangeList(FleetCalendar calendar) {
        this.calendar = calendar;
    }

    static List<DatedChange> of(FleetCalendar calendar) {
        ChangeList list = new ChangeList(calendar);
        if (!calendar.changedDates().isEmpty()) {
            calendar.rosters()
                    .forEach(roster -> Succession.of(roster.plan())
                            .forEach(usual -> list.rosterConnections.add(new TrainPair(usual.train(), usual.next()))));
        }
        List<Set<Leg>> withdrawn = IntStream.range(0, calendar.days())
                .mapToObj(list::withdrawnLegs)
                .toList();
        calendar.units().forEach(row -> list.follow(row, withdrawn));
        return list.found.entrySet().stream()
                .map(change -> new DatedChange(
                        change.getKey().date(),
                        change.getKey().kind(),
                        change.getKey().what(),
                        List.copyOf(change.getValue())))
                .sorted(Comparator.comparing(DatedChange::date).thenComparing(DatedChange::kind))
                .toList();
    }

    /** The legs of the roster's segments that this day does not work as they stand. Notes the trains not run. */
    private Set<Leg> withdrawnLegs(int day) {
        Set<String> names = calendar.changes(day).withdrawn();
        if (names.isEmpty()) {
            return Set.of();
        }
        RosterInForce roster = calendar.roster(day);
        Set<Leg> legs = new LinkedHashSet<>();
        for (Duty duty : roster.dutiesOn(calendar.date(day))) {
            if (names.contains(duty.name())) {
                duty.legs().forEach(leg -> legs.add(leg.onDay(1)));
            }
        }
        for (Leg leg : legs) {
            if (leg.train() != null && !roster.scenario().service().runs(leg.train(), calendar.date(day))) {
                units(day, Kind.NOT_RUN, words(leg));
            }
        }
        return legs;
    }

    private void follow(UnitSchedule row, List<Set<Leg>> withdrawn) {
        Train last = null;
        boolean afterChange = false;
        for (int day = 0; day < calendar.days(); day++) {
            for (Entry entry : row.days().get(day)) {
                if (entry instanceof PositioningRun run) {
                    Leg leg = run.leg(calendar.roster(day).scenario());
                    units(day, Kind.EMPTY_RUN, words(leg)).add(row.name());
                } else if (entry instanceof Duty duty
                        && !calendar.changedDates().isEmpty()) {
                    for (Leg leg : duty.legs()) {
                        Train train = leg.train();
                        if (duty.isChanged() && !withdrawn.get(day).contains(leg)) {
                            units(day, train == null ? Kind.EMPTY_RUN : Kind.EXTRA_TRAIN, words(leg))
                                    .add(row.name());
                        }
                        if (train != null && last != null && (afterChange || duty.isChanged())) {
                            connect(day, last, train, row.name());
                        }
                        afterChange = duty.isChanged() || (train == null && afterChange);
                        last = train == null ? last : train;
                    }
                }
            }
        }
    }

    private void connect(int day, Train last, Train next, String unit) {
        if (!rosterConnections.contains(new TrainPair(last, next))) {
            Text what = Text.of("{0} to {1} at {2}", "{0} 在 {2} 接续 {1}", last.number(), next.number(), next.from());
            units(day, Kind.CONNECTION, what).add(unit);
        }
    }

    private List<String> units(int day, Kind kind, Text what) {
        return found.computeIfAbsent(new Key(calendar.date(day), kind, what), unused -> new ArrayList<>());
    }

    private static Text words(Leg leg) {
        String run =
                leg.from() + " " + Times.clock(leg.departure()) + " → " + leg.to() + " " + Times.clock(leg.arrival());
        return Text.verbatim(leg.train() == null ? run : leg.train().number() + " " + run);
    }
}
