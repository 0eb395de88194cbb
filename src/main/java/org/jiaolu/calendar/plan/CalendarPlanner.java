package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.text.Text;

/**
 * Puts numbered units on a roster's segments, date by date, and plans their inspections.
 *
 * <p>Every segment on every date lies on one unit's path, at first as the roster chains them. For a given path the
 * level-2 nights are a shortest path ({@link Level2Chooser}); the paths themselves change only by two units exchanging
 * all that follows a stay in one yard ({@link Board}). Broken rules are mended first ({@link Mender}), a spare is
 * called up only for what remains ({@link Relief}), and then the lesser aims are served ({@link Polisher}), in the
 * order of {@link Costs}.
 *
 * <p>It works on forty days at a time and settles the first ten, so the time grows in step with the days. It is a local
 * search: the same input gives the same calendar, but not one proved best. {@link SpareBound} limits what could be
 * gained in spares. The only empty runs that it adds take a spare to its first task ({@link Approaches}).
 */
public final class CalendarPlanner {

    private static final int DAYS_SETTLED = 10;
    private static final int DAYS_POLISHED = 20;

    private final CalendarRequest request;
    private final Precedent precedent;
    private final RosterNetwork network;
    private final Layovers stays;
    private final Starts starts;
    private final Approaches approaches;
    private final Fleet fleet;
    private final Board board;
    private final Settler settler;

    private CalendarPlanner(
            Scenario scenario,
            Plan plan,
            CalendarRequest request,
            List<Unit> units,
            Precedent precedent,
            Emphasis emphasis) {
        this.request = request;
        this.precedent = precedent;
        network = new RosterNetwork(scenario, plan, request.days(), emphasis);
        stays = new Layovers(network);
        starts = new Starts(network, request.from());
        approaches = new Approaches(network);
        fleet = new Fleet(network, request.from(), UnitFaults.checked(scenario, plan, units, request.from()));
        Forecaster forecaster = new Forecaster(network, stays, precedent);
        board = new Board(network, stays, forecaster, request.cancelled());
        settler = new Settler(network, forecaster);
    }

    /** One search, with the usual emphasis. */
    public static Planned plan(Scenario scenario, Plan plan, CalendarRequest request) {
        return plan(scenario, plan, request, Emphasis.USUAL);
    }

    /** Plans for the scenario's units, or for a numbered fleet if it has none. */
    public static Planned plan(Scenario scenario, Plan plan, CalendarRequest request, Emphasis emphasis) {
        return new CalendarPlanner(scenario, plan, request, scenario.units(), Precedent.NONE, emphasis).plan();
    }

    /**
     * Plans the requested dates again, as near to the old calendar as it can. The result holds only those dates.
     *
     * @param units their states before the first date requested
     */
    public static Planned replan(FleetCalendar old, CalendarRequest request, List<Unit> units, Emphasis emphasis) {
        Precedent precedent = new Precedent(old, old.day(request.from()), request.days());
        return new CalendarPlanner(old.scenario(), old.plan(), request, units, precedent, emphasis).plan();
    }

    private Planned plan() {
        Paths paths = new Paths(network, stays);
        fleet.idle().forEach(this::sendAsBefore);
        board.tracks.addAll(new Lineup(network, stays, fleet, starts, precedent).of(paths.openings()));
        for (Recruit recruit : fleet.idle()) {
            if (request.useAllUnits() || precedent.works(recruit.name())) {
                UnitPath track = idleTrack(recruit);
                track.head.onward = stays.between(track.head, null);
                board.tracks.add(track);
            }
        }
        paths.follow(precedent, board.tracks);
        for (int first = 0; first < network.days; first += DAYS_SETTLED) {
            int settled = first;
            board.tracks.forEach(track -> settler.settle(track, settled));
            improve(first);
        }
        List<Text> warnings = new ArrayList<>(Remarks.warnings(network, board.tracks, request.useAllUnits()));
        for (Recruit recruit : fleet.idle()) {
            board.enlist(idleTrack(recruit));
        }
        board.tracks.forEach(track -> settler.settleAll(track, network.reach));
        warnings.addAll(Remarks.onWorkshops(network, board.tracks));
        UnitFaults.checkAbsences(
                network.scenario, fleet.all().stream().map(Recruit::name).toList());
        return new Planned(calendar(), shortages(), Remarks.assumptions(network, fleet), warnings, board.trials());
    }

    /** In replanning, a spare that was to run empty to its first task still does. */
    private void sendAsBefore(Recruit recruit) {
        precedent.reachedEmpty(recruit.name(), network).ifPresent(work -> {
            UnitPath track = starts.spare(recruit, starts.spareBerth(recruit), 0);
            if (approaches.send(track, work.task(), work.day())) {
                track.head.onward = stays.between(track.head, null);
                board.tracks.add(track);
                fleet.take(recruit);
            }
        });
    }

    private UnitPath idleTrack(Recruit recruit) {
        UnitPath track = starts.spare(recruit, starts.spareBerth(recruit), 0);
        track.head.level1First = precedent.beginsWithInspection(recruit.name());
        fleet.take(recruit);
        return track;
    }

    private void improve(int firstDay) {
        board.open(firstDay, Math.min(firstDay + DAYS_SETTLED, network.days) + RosterNetwork.LOOK_AHEAD_DAYS);
        Mender mender = new Mender(board);
        mender.mendAll(List.copyOf(board.tracks));
        new Relief(board, fleet, starts, approaches, mender).relieveAll();
        new Polisher(board, mender).polish(Math.min(firstDay + DAYS_POLISHED, network.days));
    }

    private FleetCalendar calendar() {
        Map<String, UnitPath> byName = new HashMap<>();
        board.tracks.stream()
                .filter(Predicate.not(UnitPath::isMissing))
                .forEach(track -> byName.put(track.name(), track));
        Level1Skips skips = new Level1Skips(network, precedent);
        Map<String, List<UnitSchedule>> rows = new LinkedHashMap<>();
        for (Recruit recruit : fleet.all()) {
            UnitPath track = Objects.requireNonNull(byName.get(recruit.name()));
            rows.computeIfAbsent(fleet.isNumbered() ? track.type : "", unused -> new ArrayList<>())
                    .add(new UnitSchedule(starts.completed(track), entries(track, skips.stepsOf(track))));
        }
        List<UnitSchedule> units = rows.values().stream().flatMap(List::stream).toList();
        return FleetCalendar.of(network.scenario, network.plan, request.from(), units);
    }

    private List<List<Entry>> entries(UnitPath track, List<Booking> steps) {
        List<List<Entry>> days = new ArrayList<>();
        for (int day = 0; day < network.days; day++) {
            days.add(new ArrayList<>(2));
        }
        if (!steps.isEmpty()) {
            track.approach.forEach(run -> days.get(run.day()).add(run.transfer()));
        }
        DepotBookings boundFor = track.approach.isEmpty() ? track.berth.depot() : null;
        for (Booking step : steps) {
            if (step instanceof Booking.Work work) {
                days.get(step.day()).add(work.task().duty());
                boundFor = work.task().endDepot();
            } else {
                DepotBookings workshop =
                        step instanceof Booking.Level2 level2 ? level2.workshop() : ((Booking.Level1) step).workshop();
                Inspection.Level level =
                        step instanceof Booking.Level2 ? Inspection.Level.LEVEL2 : Inspection.Level.LEVEL1;
                boolean plain =
                        workshop == boundFor || network.scenario.depots().size() == 1;
                days.get(step.day()).add(new Inspection(level, plain ? null : workshop.name()));
                boundFor = workshop;
            }
        }
        return days;
    }

    private List<Shortage> shortages() {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (UnitPath track : board.tracks) {
            if (track.isMissing()
                    && track.steps.stream()
                            .anyMatch(step -> step instanceof Booking.Work && step.day() < network.days)) {
                counts.merge(List.of(track.type, track.berth.place()), 1, Integer::sum);
            }
        }
        List<Shortage> shortages = new ArrayList<>();
        counts.forEach((key, count) ->
                shortages.add(new Shortage(key.get(0).isEmpty() ? null : key.get(0), key.get(1), count)));
        return shortages;
    }
}
