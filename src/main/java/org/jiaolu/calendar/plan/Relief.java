package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Puts spares into service, one at a time, for what the units in service cannot mend. The fleet's own come first. When
 * they are of no use a missing unit steps in, whose segments are the ones left over.
 */
final class Relief {

    private static final int UNPLACED_UNITS_TRIED = 3;
    private static final int CANDIDATES_TRIED = 3;

    /** A spare is called up only if it mends something within the calendar's dates. */
    private static final double LEAST_GAIN = Costs.LEFT_OVER / 2;

    /** Makes a depot the better place for a spare, wherever it does as much good as a station. */
    private static final double AT_A_STATION = Costs.BROKEN / 2;

    private record Candidate(UnitPath spare, double cost) {}

    private final Board board;
    private final RosterNetwork network;
    private final Fleet fleet;
    private final Starts starts;
    private final Approaches approaches;
    private final Mender mender;

    Relief(Board board, Fleet fleet, Starts starts, Approaches approaches, Mender mender) {
        this.approaches = approaches;
        this.board = board;
        this.fleet = fleet;
        this.starts = starts;
        this.mender = mender;
        network = board.network;
    }

    void relieveAll() {
        Set<UnitPath> beyondHelp = new HashSet<>();
        while (true) {
            Optional<UnitPath> worst = board.tracks.stream()
                    .filter(track -> Mender.fails(track) && !beyondHelp.contains(track))
                    .max(Comparator.comparingDouble(track -> track.forecast.troubleWhenBooked()));
            if (worst.isEmpty()) {
                return;
            }
            UnitPath track = worst.get();
            if (callUp(track, ownSpares(track)) || (mayAddFor(track) && callUp(track, anotherUnit(track)))) {
                mender.mendAll(board.tracks.stream()
                        .filter(other -> other.type.equals(track.type))
                        .toList());
            } else {
                beyondHelp.add(track);
            }
        }
    }

    /** No number of units helps a task that alone passes the level-2 limit, or a missing unit that breaks no rule. */
    private boolean mayAddFor(UnitPath track) {
        boolean workable = !network.maintained()
                || board.path(track).stream()
                        .allMatch(stop -> stop.task == null || stop.task.km() <= track.limits.level2Km());
        return workable && track.forecast.troubleWhenBooked() >= Costs.BROKEN;
    }

    private List<UnitPath> ownSpares(UnitPath track) {
        List<UnitPath> spares = new ArrayList<>();
        int unplaced = 0;
        for (Recruit recruit : fleet.idle(track.type)) {
            if (recruit.isPlaced() || recruit.unit().depot() != null) {
                spares.add(starts.spare(recruit, starts.spareBerth(recruit), board.firstDay()));
            } else if (unplaced < UNPLACED_UNITS_TRIED) {
                unplaced += recruit.away().isEmpty() ? 1 : 0;
                berthsAlong(track, !network.maintained())
                        .forEach(berth -> spares.add(starts.spare(recruit, berth, board.firstDay())));
            }
        }
        spares.addAll(sentEmpty(track));
        return spares;
    }

    /** The spares that could run empty to the first task that this unit is not there for. */
    private List<UnitPath> sentEmpty(UnitPath track) {
        List<UnitPath> spares = new ArrayList<>();
        board.path(track).stream()
                .skip(1)
                .filter(stop -> stop.day < network.days && (track.isMissing() || track.isAway(stop.day)))
                .findFirst()
                .ifPresent(stop -> fleet.idle(track.type).forEach(recruit -> {
                    UnitPath spare = starts.spare(recruit, starts.spareBerth(recruit), board.firstDay());
                    if (approaches.send(spare, stop.task(), stop.day)) {
                        spares.add(spare);
                    }
                }));
        return spares;
    }

    private static double costOfPlace(UnitPath spare) {
        if (!spare.approach.isEmpty()) {
            return Costs.EMPTY_RUN + spare.wear.km();
        }
        return spare.berth.depot() == null && !spare.recruit.isPlaced() ? AT_A_STATION : 0;
    }

    private List<UnitPath> anotherUnit(UnitPath track) {
        Recruit recruit = fleet.another(track.type);
        return berthsAlong(track, true).stream()
                .map(berth -> starts.spare(recruit, berth, board.firstDay()))
                .toList();
    }

    private Set<Berth> berthsAlong(UnitPath track, boolean stationsToo) {
        Set<Berth> berths = new LinkedHashSet<>();
        for (PathNode stop : board.path(track)) {
            PathNode next = stop.next();
            if (next != null) {
                List<DepotBookings> depots = network.workshopsAt(next.task().from(), track.type);
                depots.forEach(depot -> berths.add(Berth.in(depot)));
                if (depots.isEmpty() && stationsToo) {
                    berths.add(Berth.at(next.task().from()));
                }
            }
        }
        return berths;
    }

    /** Ranks the spares by what they would mend for all units, and keeps the first that proves itself. */
    private boolean callUp(UnitPath track, List<UnitPath> spares) {
        List<Candidate> candidates = new ArrayList<>();
        for (UnitPath spare : spares) {
            board.enlist(spare);
            double before = board.cost();
            mender.mend(track, 0);
            double cost = board.cost() - before;
            candidates.add(new Candidate(spare, cost + costOfPlace(spare)));
            board.undoTo(0);
            board.discharge(spare);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::cost));
        for (Candidate candidate : candidates.subList(0, Math.min(CANDIDATES_TRIED, candidates.size()))) {
            UnitPath spare = candidate.spare();
            board.enlist(spare);
            double goal = board.cost() - LEAST_GAIN;
            mender.mend(track, 2);
            if (board.cost() < goal) {
                board.keep();
                if (spare.head.next() == null) {
                    board.discharge(spare);
                } else {
                    fleet.take(spare.recruit);
                }
                return true;
            }
            board.undoTo(0);
            board.discharge(spare);
        }
        return false;
    }
}
