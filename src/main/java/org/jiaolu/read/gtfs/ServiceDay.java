package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jiaolu.model.Link;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** The trains of the dates that have the same services, as if they ran daily, and the trips that each is made of. */
public final class ServiceDay {
    private final ThroughTrains through;
    private final Map<Train, TripSections> parts = new LinkedHashMap<>();
    private final Map<TripSections.Point, Train> byEnd = new HashMap<>();
    private final Map<TripSections.Point, Train> byStart = new HashMap<>();
    private final List<Link> links = new ArrayList<>();

    ServiceDay(DayWorkings workings, Distances distances, UnitTypes types, Findings findings) {
        through = workings.through;
        Map<List<Object>, Long> namesakes =
                workings.trains.stream().collect(Collectors.groupingBy(ServiceDay::identity, Collectors.counting()));
        for (TripSections train : workings.trains) {
            boolean shared = namesakes.getOrDefault(identity(train), 0L) > 1;
            if (shared) {
                findings.warn(listedTwice(train));
            }
            Train made = new Train(
                    train.number(shared ? Trip::originalId : Trip::number),
                    train.start().station(),
                    train.end().station(),
                    train.departure(),
                    train.arrival(),
                    train.km(distances),
                    types.of(train),
                    workings.units(train));
            if (parts.put(made, train) != null) {
                findings.fault(listedTwice(train));
            }
            byStart.put(train.start(), made);
            byEnd.put(train.end(), made);
        }
        for (DayWorkings.Joint joint : workings.joints) {
            Train before = byEnd.get(joint.before().end());
            Train after = byStart.get(joint.after().start());
            if (before != null && after != null) {
                links.add(new Link(before, after, joint.kind()));
            }
        }
    }

    private static List<Object> identity(TripSections train) {
        return List.of(
                TrainNumbers.key(train.number(Trip::number)), train.start().station(), train.departure());
    }

    private static Fault listedTwice(TripSections train) {
        Trip trip = train.start().run().trip();
        return new Fault(
                trip.place,
                trip.id,
                Text.of(
                        "Several trips leave {1} at {2} as train {0}. Each is given a unit, under its trip_id.",
                        "有多个班次同以车次 {0} 于 {2} 由 {1} 始发，现按各自的 trip_id 分别安排车组。",
                        trip.number(),
                        train.start().station(),
                        Times.clock(train.departure())),
                Text.of("If they are one train listed twice, remove one.", "如为同一车次重复列出，请删去一个。"));
    }

    public ThroughTrains through() {
        return through;
    }

    /** In order of departure. */
    public Map<Train, TripSections> parts() {
        return parts;
    }

    public List<Train> trains() {
        return List.copyOf(parts.keySet());
    }

    public List<TripRun> runs() {
        return parts.values().stream()
                .flatMap(train -> train.runs().stream())
                .distinct()
                .toList();
    }

    List<Link> links() {
        return links;
    }

    /** The link to a train of the next date; none unless both trips run. */
    Optional<Link> linkInto(ServiceDay next, LinkedTrips linked) {
        Train before = byEnd.get(new TripSections.Point(linked.before(), linked.leavesAt()));
        Train after = next.byStart.get(new TripSections.Point(linked.after(), linked.joinsAt()));
        return before == null || after == null ? Optional.empty() : Optional.of(new Link(before, after, linked.kind()));
    }
}
