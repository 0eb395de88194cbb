package org.jiaolu.read.gtfs;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jiaolu.read.gtfs.Stops.Stop;
import org.jiaolu.read.gtfs.Trip.Call;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Gives trips their calls and start times, and each trip whose times cannot be trusted its faults. */
final class TripTimes {
    private static final int MOST_CALLS = 5_000_000;
    private static final String DISTANCE = "shape_dist_traveled";

    private final Feed feed;
    private final FeedTable stopTimes;
    private final Map<String, Trip> trips;
    private final Findings findings;
    private int calls;
    private int repeats;
    private boolean warnedOfDistance;

    private TripTimes(Feed feed, Map<String, Trip> trips, Findings findings) {
        this.feed = feed;
        this.trips = trips;
        this.findings = findings;
        stopTimes = feed.table(Feed.STOP_TIMES);
    }

    static void read(Feed feed, Map<String, Trip> trips, Findings findings) {
        TripTimes times = new TripTimes(feed, trips, findings);
        Stops stops = new Stops(feed, findings);
        times.stopTimes.scan(
                List.of("trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"),
                row -> times.readCall(row, stops));
        feed.table("frequencies.txt")
                .scan(List.of("trip_id", "start_time", "end_time", "headway_secs"), times::readFrequency);
        trips.values().stream().filter(trip -> trip.faults.isEmpty()).forEach(times::check);
    }

    private void readCall(FeedRow row, Stops stops) {
        Trip trip = trips.get(row.text("trip_id"));
        if (trip == null) {
            return;
        }
        if (++calls > MOST_CALLS) {
            throw feed.tooLarge(Text.of("{0} stop times on the dates read", "所读日期共 {0} 条停站时刻", MOST_CALLS));
        }
        Stop stop = stops.find(row.text("stop_id"));
        int sequence = row.whole("stop_sequence");
        int arrival = row.time("arrival_time");
        int departure = row.time("departure_time");
        if (stop == null || sequence < 0 || arrival == FeedRow.BAD_TIME || departure == FeedRow.BAD_TIME) {
            if (trip.faults.isEmpty()) {
                trip.faults.add(
                        stop == null
                                ? row.unknownIn("stop_id", "stops.txt")
                                : sequence < 0
                                        ? row.notWhole("stop_sequence")
                                        : row.notATime(
                                                arrival == FeedRow.BAD_TIME ? "arrival_time" : "departure_time"));
            }
            return;
        }
        double distance = row.decimal(DISTANCE);
        if (Double.isNaN(distance) && !row.text(DISTANCE).isEmpty() && trip.planned && !warnedOfDistance) {
            warnedOfDistance = true;
            findings.warn(row.fault(
                    DISTANCE,
                    Text.of(
                            "This is not a plain number. Such distances are taken from the map instead.",
                            "这不是普通的数字；此类里程改按地图量取。"),
                    Text.of("Write it as 12500.5.", "请写成 12500.5。")));
        }
        trip.calls.add(new Call(
                sequence,
                stop,
                arrival < 0 ? departure : arrival,
                departure < 0 ? arrival : departure,
                distance,
                row.number()));
    }

    /** A trip starts at {@code start_time} and after each headway, while that is before {@code end_time}. */
    private void readFrequency(FeedRow row) {
        Trip trip = trips.get(row.text("trip_id"));
        if (trip == null) {
            return;
        }
        int start = row.time("start_time");
        int end = row.time("end_time");
        int headway = row.whole("headway_secs");
        if (start < 0 || end < 0) {
            trip.faults.add(row.notATime(start < 0 ? "start_time" : "end_time"));
        } else if (headway <= 0) {
            trip.faults.add(row.fault(
                    "headway_secs",
                    Text.of("A headway must be a whole number above 0.", "行车间隔须为大于 0 的整数。"),
                    Text.of("Give it in seconds.", "请以秒为单位填写。")));
        } else if (end < start) {
            trip.faults.add(row.fault(
                    "end_time", Text.of("This is before start_time.", "此时刻早于 start_time。"), pastMidnight(end)));
        } else {
            for (int departure = start; departure < end || departure == start; departure += headway) {
                SizeLimits.checkTrains(feed.file(), ++repeats);
                trip.starts.add(departure);
            }
        }
    }

    private void check(Trip trip) {
        if (trip.calls.size() < 2) {
            trip.faults.add(new Fault(
                    trip.place,
                    trip.id,
                    Text.of("This trip has fewer than two stops.", "该班次的停站少于两个。"),
                    Text.of("Add them to stop_times.txt.", "请在 stop_times.txt 中补上。")));
            return;
        }
        if (new HashSet<>(trip.starts).size() < trip.starts.size()) {
            trip.faults.add(new Fault(
                    trip.place,
                    trip.id,
                    Text.of("frequencies.txt starts this trip twice at one time.", "frequencies.txt 使该班次在同一时刻开行两次。"),
                    Text.of("See that its periods do not overlap.", "请检查各时段是否重叠。")));
        }
        trip.calls.sort(Comparator.comparingInt(Call::sequence));
        for (Call end : List.of(trip.first(), trip.last())) {
            if (end.arrival() < 0) {
                trip.faults.add(new Fault(
                        stopTimes.place(end.row(), "arrival_time"),
                        "",
                        Text.of("Trip {0} has no time at its first or last stop.", "班次 {0} 的始发站或终到站没有时刻。", trip.id),
                        Text.of("Fill it in.", "请补上。")));
                return;
            }
        }
        checkOrder(trip);
        if (trip.faults.isEmpty() && trip.last().arrival() <= trip.first().departure()) {
            trip.faults.add(new Fault(
                    stopTimes.place(trip.last().row(), "arrival_time"),
                    Times.clock(trip.last().arrival()),
                    Text.of("Trip {0} arrives no later than it leaves.", "班次 {0} 的终到时刻不晚于始发时刻。", trip.id),
                    pastMidnight(trip.last().arrival())));
        }
    }

    /** Times that run backwards are a fault where they cast doubt on the trip's ends, and otherwise a warning. */
    private void checkOrder(Trip trip) {
        Call timed = trip.first();
        for (int i = 1; i < trip.calls.size() && trip.faults.isEmpty(); i++) {
            Call call = trip.calls.get(i);
            if (call.sequence() == trip.calls.get(i - 1).sequence()) {
                trip.faults.add(new Fault(
                        stopTimes.place(call.row(), "stop_sequence"),
                        Integer.toString(call.sequence()),
                        Text.of("Trip {0} has this stop_sequence twice.", "班次 {0} 的这个 stop_sequence 出现了两次。", trip.id),
                        Text.of("Remove one of the rows, or number them anew.", "请删去其中一行，或重新编号。")));
            } else if (call.arrival() >= 0) {
                if (call.arrival() < timed.departure()) {
                    Fault backwards = new Fault(
                            stopTimes.place(call.row(), "arrival_time"),
                            Times.clock(call.arrival()),
                            Text.of(
                                    "The times of trip {0} run backwards: it left the stop before at {1}.",
                                    "班次 {0} 的时刻倒退：前一站的出发时刻为 {1}。", trip.id, Times.clock(timed.departure())),
                            timed.departure() - call.arrival() > Times.DAY / 2
                                    ? pastMidnight(call.arrival())
                                    : Text.of("Correct one of the two.", "请更正其中一个时刻。"));
                    if (timed.equals(trip.first())
                            || call.equals(trip.last())
                            || trip.last().arrival() < timed.departure()) {
                        trip.faults.add(backwards);
                    } else if (trip.planned && trip.route.wanted()) {
                        findings.warn(backwards);
                    }
                }
                timed = call;
            }
        }
    }

    private static Text pastMidnight(int time) {
        return Text.of("If it is past midnight, write {0}.", "如已过午夜，请写成 {0}。", Times.clock(time + Times.DAY));
    }
}
