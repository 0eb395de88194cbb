package org.jiaolu.solve.optimise.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;

/** Numbers all that has limited room: each depot and each station on each night, and each fleet. Each is a slot. */
public final class Capacities {
    /** The slot of whatever has no limit. */
    static final int UNLIMITED = -1;

    private final int nights;
    private final int[] depotSlots;
    private final int[] fleetSlots;
    private final int[] stationSlots;
    private final int[] room;

    Capacities(IndexedScenario network) {
        nights = network.period().days();
        List<Integer> rooms = new ArrayList<>();
        depotSlots = new int[network.depots().size()];
        for (IndexedDepot depot : network.depots()) {
            depotSlots[depot.id()] = addNightly(depot.capacity(), rooms);
        }
        stationSlots = new int[network.stationCount()];
        for (int station = 0; station < stationSlots.length; station++) {
            stationSlots[station] = addNightly(network.overnightRoom(station), rooms);
        }
        fleetSlots = new int[network.typeCount()];
        for (int type = 0; type < fleetSlots.length; type++) {
            int fleet = network.type(type).fleet();
            fleetSlots[type] = fleet == IndexedScenario.UNLIMITED ? UNLIMITED : rooms.size();
            if (fleet != IndexedScenario.UNLIMITED) {
                rooms.add((int) Math.min(Integer.MAX_VALUE, (long) fleet * nights));
            }
        }
        room = rooms.stream().mapToInt(most -> most).toArray();
    }

    private int addNightly(int most, List<Integer> rooms) {
        if (most == IndexedScenario.UNLIMITED) {
            return UNLIMITED;
        }
        rooms.addAll(Collections.nCopies(nights, most));
        return rooms.size() - nights;
    }

    public int slots() {
        return room.length;
    }

    int room(int slot) {
        return room[slot];
    }

    /** It counts inspections. A night outside the period wraps round. */
    int depotSlot(int depot, int night) {
        return onNight(depotSlots[depot], night);
    }

    /** It counts units that stand there. */
    int stationSlot(int station, int night) {
        return onNight(stationSlots[station], night);
    }

    /** It counts the days of rotations. */
    int fleetSlot(int type) {
        return fleetSlots[type];
    }

    private int onNight(int first, int night) {
        return first == UNLIMITED ? UNLIMITED : first + Math.floorMod(night, nights);
    }

    /** None for a depot without a limit. */
    public IntStream depotSlots(int depot) {
        return IntStream.range(0, nights).map(night -> depotSlot(depot, night)).filter(slot -> slot != UNLIMITED);
    }

    public boolean limitsDepots() {
        return Arrays.stream(depotSlots).anyMatch(slot -> slot != UNLIMITED);
    }

    boolean limitsStations() {
        return Arrays.stream(stationSlots).anyMatch(slot -> slot != UNLIMITED);
    }
}
