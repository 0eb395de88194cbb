package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.solve.indexed.IndexedType;

/** What the itineraries of a program may not do, though the graph allows it: links, and the decisions of a search. */
final class Restrictions {
    private static final int FREE = -1;

    private record Pair(int trip, int other) {}

    private final Trips trips;
    private final boolean[] once;
    private final long[] types;
    private final Map<Integer, List<IndexedType>> given = new HashMap<>();
    private final int[] layer;
    private final Set<Pair> barredLayers;
    private final int[] next;
    private final int[] previous;
    private final boolean[] bindsNext;
    private final Set<Pair> barredNext;
    private int onceCount;
    private boolean forPlans;

    Restrictions(Trips trips) {
        this.trips = trips;
        once = new boolean[trips.count()];
        types = new long[trips.count()];
        Arrays.fill(types, -1L);
        layer = new int[trips.count()];
        Arrays.fill(layer, FREE);
        barredLayers = new HashSet<>();
        next = layer.clone();
        previous = layer.clone();
        bindsNext = new boolean[trips.count()];
        for (int trip = 0; trip < bindsNext.length; trip++) {
            bindsNext[trip] = trips.linked(trip);
        }
        barredNext = new HashSet<>();
    }

    Restrictions(Restrictions other) {
        trips = other.trips;
        once = other.once.clone();
        types = other.types.clone();
        given.putAll(other.given);
        layer = other.layer.clone();
        barredLayers = new HashSet<>(other.barredLayers);
        next = other.next.clone();
        previous = other.previous.clone();
        bindsNext = other.bindsNext.clone();
        barredNext = new HashSet<>(other.barredNext);
        onceCount = other.onceCount;
        forPlans = other.forPlans;
    }

    /** A copy for a search that wants a plan and no bound. No itinerary works a trip twice. */
    Restrictions planning() {
        Restrictions copy = new Restrictions(this);
        Arrays.fill(copy.once, true);
        copy.forPlans = true;
        return copy;
    }

    /**
     * Whether an itinerary may work the trip on one day only. No plan does otherwise with a trip of one unit, but
     * remembering trips slows an exact search, so a bound asks for it only where a solution gains by the repeat.
     */
    boolean once(int trip) {
        return once[trip];
    }

    void workOnce(int trip) {
        onceCount += once[trip] ? 0 : 1;
        once[trip] = true;
    }

    int onceCount() {
        return onceCount;
    }

    /** The other units of its trips get types that make up a train with it. */
    void follow(Itinerary taken) {
        for (int trip : taken.trips()) {
            if (trips.get(trip).demand() > 1 && trips.typeCount() > 1) {
                List<IndexedType> known = new ArrayList<>(given.getOrDefault(trip, List.of()));
                known.add(trips.type(taken.type()));
                given.put(trip, known);
                types[trip] = trips.typesBeside(trip, known);
            }
        }
    }

    /** Whether a trip of one unit is worked in a layer; see {@link Trips#layer}. */
    void decideLayer(int trip, int id, boolean inIt) {
        if (inIt) {
            layer[trip] = id;
        } else {
            barredLayers.add(new Pair(trip, id));
        }
    }

    /** Whether a trip follows another within a rotation. Both need one unit. */
    void decideNext(int trip, int following, boolean follows) {
        bindsNext[trip] = true;
        if (follows) {
            next[trip] = following;
            previous[following] = trip;
        } else {
            barredNext.add(new Pair(trip, following));
        }
    }

    boolean allows(int trip, int type, int layerId) {
        return (types[trip] >> type & 1) != 0
                && (layer[trip] == FREE || layer[trip] == layerId)
                && (barredLayers.isEmpty() || !barredLayers.contains(new Pair(trip, layerId)));
    }

    boolean mayStart(int trip) {
        return previous[trip] == FREE;
    }

    /** The program cannot hold a link across an inspection, so a plan has none where a unit must go straight on. */
    boolean mayEnd(int trip) {
        return next[trip] == FREE && !(forPlans && trips.goesStraightOn(trip));
    }

    /** Whether the trips that may follow this one differ from those that may follow any other. */
    boolean bindsNext(int trip) {
        return bindsNext[trip];
    }

    boolean mayFollow(int trip, int following) {
        if (previous[following] != FREE && previous[following] != trip) {
            return false;
        }
        return !bindsNext[trip]
                || ((next[trip] == FREE || next[trip] == following)
                        && !barredNext.contains(new Pair(trip, following))
                        && trips.mayFollow(trip, following, forPlans));
    }

    boolean forbids(Itinerary itinerary) {
        int[] path = itinerary.trips();
        int layerId = trips.layer(itinerary.type(), itinerary.fromDepot());
        for (int i = 0; i < path.length; i++) {
            if ((once[path[i]] && itinerary.repeats(i))
                    || !allows(path[i], itinerary.type(), layerId)
                    || !(i == 0 ? mayStart(path[i]) : mayFollow(path[i - 1], path[i]))) {
                return true;
            }
        }
        return path.length > 0 && !mayEnd(path[path.length - 1]);
    }
}
