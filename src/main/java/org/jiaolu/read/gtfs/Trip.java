package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jiaolu.read.gtfs.FeedRoutes.Route;
import org.jiaolu.read.gtfs.Stops.Stop;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;

/** A row of {@code trips.txt}, which gathers its calls, start times and faults as the other tables are read. */
public final class Trip {
    /** What {@link GtfsWriter} adds to the id of a trip's copy for one date. */
    private static final Pattern COPY_SUFFIX = Pattern.compile("~\\d{8}(~\\d{6,7})?\\+*$");

    /**
     * A row of {@code stop_times.txt}.
     *
     * @param arrival {@link FeedRow#NO_TIME} where neither time is given
     * @param distance in the feed's own unit; NaN where it is not given
     */
    record Call(int sequence, Stop stop, int arrival, int departure, double distance, int row) {}

    public final String id;
    final Route route;
    public final String service;
    final String shortName;
    final String block;
    final String shape;
    final Place place;
    /** Whether it runs on one of the chosen dates. What is wrong with any other stops nothing. */
    final boolean planned;

    final List<Call> calls = new ArrayList<>();
    /** The departures that {@code frequencies.txt} gives it. */
    final List<Integer> starts = new ArrayList<>();

    final List<Fault> faults = new ArrayList<>();

    Trip(FeedRow row, Route route, boolean planned) {
        this.planned = planned;
        id = row.text("trip_id");
        this.route = route;
        service = row.text("service_id");
        shortName = row.text("trip_short_name");
        block = row.text("block_id");
        shape = row.text("shape_id");
        place = row.place("trip_id");
    }

    /** The id that it had before it was copied for one date. */
    public String originalId() {
        return id.contains("~") ? COPY_SUFFIX.matcher(id).replaceFirst("") : id;
    }

    String number() {
        return shortName.isEmpty() ? originalId() : shortName;
    }

    Call first() {
        return calls.get(0);
    }

    Call last() {
        return calls.get(calls.size() - 1);
    }

    public List<TripRun> runs() {
        return starts.isEmpty()
                ? List.of(new TripRun(this, first().departure()))
                : starts.stream().map(start -> new TripRun(this, start)).toList();
    }
}
