package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.model.Link;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle goes from one trip to another. Where one of the two only calls at the station, the train divides or joins.
 *
 * @param leavesAt the call of {@code before} at which it leaves that trip, counted from 0
 * @param joinsAt the call of {@code after} at which it takes that trip up
 * @param onBoard whether passengers may stay in their seats
 */
public record LinkedTrips(TripRun before, int leavesAt, TripRun after, int joinsAt, boolean onBoard) {
    public static final String TRANSFERS = "transfers.txt";
    public static final int MUST_ALIGHT = 5;
    private static final int STAYS_ON_BOARD = 4;
    private static final int LONGEST_WAIT_FOR_PORTION = Times.HOUR;
    private static final int LONGEST_WAIT_OVERNIGHT = 12 * Times.HOUR;

    static LinkedTrips endToEnd(TripRun before, TripRun after, boolean onBoard) {
        return new LinkedTrips(before, before.lastCall(), after, 0, onBoard);
    }

    /** Whether a row of {@code transfers.txt} says that one vehicle works both its trips. */
    public static boolean isDeclaredBy(FeedRow row) {
        return row.whole("transfer_type") == STAYS_ON_BOARD || row.whole("transfer_type") == MUST_ALIGHT;
    }

    /** Those that {@code transfers.txt} declares. */
    static List<LinkedTrips> read(Feed feed, FeedTrips trips, Findings findings) {
        List<LinkedTrips> declared = new ArrayList<>();
        feed.table(TRANSFERS).scan(List.of(), row -> {
            TripRun before = single(trips.trip(row.text("from_trip_id")));
            TripRun after = single(trips.trip(row.text("to_trip_id")));
            if (before == null || after == null || !isDeclaredBy(row)) {
                return;
            }
            Optional<LinkedTrips> linked = meeting(before, after, row.whole("transfer_type") == STAYS_ON_BOARD);
            linked.ifPresent(declared::add);
            if (linked.isEmpty()
                    && Stream.of(before, after)
                            .allMatch(run ->
                                    run.trip().planned && run.trip().route.wanted())) {
                findings.warn(row.fault(
                        "to_trip_id",
                        Text.of(
                                "This trip continues {0} but is planned apart from it: it does not go on from the same station and soon after.",
                                "该班次接续 {0}，但并非随后在同一车站继续运行，因此按两个车次编制。", before.trip().id),
                        Text.of("If one unit must work both, add a required link.", "如须由同一组车担当，请添加指定接续。")));
            }
        });
        return declared.stream().distinct().toList();
    }

    private static @Nullable TripRun single(@Nullable Trip trip) {
        return trip == null || !trip.faults.isEmpty() || !trip.starts.isEmpty()
                ? null
                : trip.runs().get(0);
    }

    private static Optional<LinkedTrips> meeting(TripRun before, TripRun after, boolean onBoard) {
        LinkedTrips atEnds = endToEnd(before, after, onBoard);
        if (atEnds.meets() && (atEnds.waitSeconds() >= 0 ? atEnds.waitSeconds() <= Times.DAY : atEnds.isOvernight())) {
            return Optional.of(atEnds);
        }
        List<LinkedTrips> onTheWay = new ArrayList<>();
        for (int call = 1; call < before.lastCall(); call++) {
            onTheWay.add(new LinkedTrips(before, call, after, 0, true));
        }
        for (int call = 1; call < after.lastCall(); call++) {
            onTheWay.add(new LinkedTrips(before, before.lastCall(), after, call, true));
        }
        return onTheWay.stream()
                .filter(linked ->
                        linked.meets() && linked.waitSeconds() >= 0 && linked.waitSeconds() <= LONGEST_WAIT_FOR_PORTION)
                .findFirst();
    }

    /** Whether both calls are at one station, and have times. */
    boolean meets() {
        Trip.Call in = before.call(leavesAt);
        Trip.Call out = after.call(joinsAt);
        return Objects.equals(in.stop().station(), out.stop().station()) && in.arrival() >= 0 && out.departure() >= 0;
    }

    /** Below zero where the second trip belongs to the next service day. */
    int waitSeconds() {
        return after.departure(joinsAt) - before.arrival(leavesAt);
    }

    boolean isOvernight() {
        return waitSeconds() < 0
                && waitSeconds() + Times.DAY >= 0
                && waitSeconds() + Times.DAY <= LONGEST_WAIT_OVERNIGHT;
    }

    Link.Kind kind() {
        return onBoard ? Link.Kind.THROUGH : Link.Kind.REQUIRED;
    }

    boolean isEndToEnd() {
        return leavesAt == before.lastCall() && joinsAt == 0;
    }
}
