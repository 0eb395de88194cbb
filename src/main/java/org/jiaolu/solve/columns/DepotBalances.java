package org.jiaolu.solve.columns;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The master problem's rows that balance the depots: a {@link DepotTimeline} for each depot and type that a layer has. */
final class DepotBalances {
    /** Many columns share a slot, so it weighs less than a trip, or it would slow every step. */
    private static final double SLOT_WEIGHT = 0.5;

    /** In hours. Any would do, since cuts are added where they are needed, but these save the first rounds. */
    private static final int[] FIRST_CUTS = {0, 3, 5, 7, 9, 13};

    private final Trips trips;
    private final int depots;
    private final @Nullable DepotTimeline[] timelines;
    private final BitSet inUse = new BitSet();

    DepotBalances(Trips trips, List<Layer> layers) {
        this.trips = trips;
        depots = trips.depots().size();
        timelines = new DepotTimeline[trips.typeCount() * depots];
        for (Layer layer : layers) {
            for (int depot : layer.depots) {
                timelines[layer.type * depots + depot] = firstTimeline(layer.type);
            }
        }
    }

    DepotBalances(DepotBalances other) {
        trips = other.trips;
        depots = other.depots;
        timelines = Arrays.stream(other.timelines)
                .map(own -> own == null ? null : own.copy())
                .toArray(DepotTimeline[]::new);
    }

    /** It is cut where units leave in the morning, and where a night's first inspection can be over. */
    private DepotTimeline firstTimeline(int type) {
        int firstReady = Math.floorMod(trips.ready(type, -DAY, 0), DAY);
        int[] cuts = IntStream.concat(IntStream.of(FIRST_CUTS).map(hour -> hour * HOUR), IntStream.of(firstReady))
                .distinct()
                .sorted()
                .toArray();
        int[] starts = IntStream.range(0, trips.days())
                .flatMap(day -> IntStream.of(cuts).map(cut -> day * DAY + cut))
                .toArray();
        return new DepotTimeline(trips.period(), starts, List.of(MasterRow.free(starts.length)));
    }

    DepotTimeline timeline(int type, int depot) {
        return Objects.requireNonNull(timelines[type * depots + depot]);
    }

    private List<MasterRow> slots(int line) {
        DepotTimeline timeline = timelines[line];
        return timeline == null ? List.of() : timeline.slots();
    }

    /** Whether any itinerary of the last linear program begins or ends there. */
    boolean uses(int type, int depot) {
        return inUse.get(type * depots + depot);
    }

    /** Adds the timelines that these itineraries use, with their waiting units. */
    List<MasterRow> addTo(
            ProximalLp lp,
            Stream<Itinerary> itineraries,
            RoomRows room,
            Objective objective,
            double weight,
            double missed) {
        inUse.clear();
        itineraries.forEach(itinerary -> {
            inUse.set(itinerary.type() * depots + itinerary.fromDepot());
            inUse.set(itinerary.type() * depots + itinerary.toDepot());
        });
        List<MasterRow> rows = new ArrayList<>();
        for (int line = 0; line < timelines.length; line++) {
            List<MasterRow> slots = slots(line);
            if (!inUse.get(line)) {
                slots.forEach(MasterRow::leaveOut);
                continue;
            }
            slots.forEach(slot -> rows.add(slot.addTo(lp, 0, SLOT_WEIGHT * weight, missed, missed)));
            for (int slot = 0; slot < slots.size(); slot++) {
                int laps = (slot + 1) / slots.size();
                slots.get(slot).put(lp, -1);
                slots.get((slot + 1) % slots.size()).put(lp, 1);
                room.putUnits(lp, line / depots, laps);
                slots.get(slot).endWaiting(lp, laps * objective.perUnit()[line / depots]);
            }
        }
        return rows;
    }

    void put(ProximalLp lp, Itinerary itinerary) {
        timeline(itinerary.type(), itinerary.fromDepot()).at(itinerary.leaves()).put(lp, -1);
        timeline(itinerary.type(), itinerary.toDepot()).at(itinerary.ready()).put(lp, 1);
    }

    /** The units that wait in a depot as the period ends. */
    double waitingUnits() {
        return inUse.stream()
                .mapToObj(this::slots)
                .mapToDouble(slots -> slots.get(slots.size() - 1).waiting)
                .sum();
    }

    /** Lowers prices until waiting gains nothing. */
    void levelPrices(RoomRows room) {
        for (int line = 0; line < timelines.length; line++) {
            DepotTimeline timeline = timelines[line];
            if (timeline != null) {
                timeline.levelPrices(room.unitPrice(line / depots));
            }
        }
    }

    double dualValue() {
        return inUse.stream()
                .boxed()
                .flatMap(line -> slots(line).stream())
                .mapToDouble(MasterRow::dualValue)
                .sum();
    }

    /** Cuts the timelines where a solution takes a unit that is not there yet. Returns whether it did. */
    boolean refine(List<Master.Column> used) {
        Map<DepotTimeline, List<DepotTimeline.Event>> events = new HashMap<>();
        for (Master.Column column : used) {
            Itinerary own = column.itinerary;
            events.computeIfAbsent(timeline(own.type(), own.fromDepot()), key -> new ArrayList<>())
                    .add(new DepotTimeline.Event(own.leaves(), -column.value));
            events.computeIfAbsent(timeline(own.type(), own.toDepot()), key -> new ArrayList<>())
                    .add(new DepotTimeline.Event(own.ready(), column.value));
        }
        boolean cut = false;
        for (Map.Entry<DepotTimeline, List<DepotTimeline.Event>> entry : events.entrySet()) {
            cut |= entry.getKey().refine(entry.getValue());
        }
        return cut;
    }
}
