package org.jiaolu.solve.optimise;

import org.jiaolu.assess.Connection;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/** The running totals of a draft. Transfers and rounds are entered with a sign, so each entry can be taken back. */
final class Ledger {
    private static final double KM_SCALE = 1e6;

    private final IndexedScenario network;
    private final double worthKm;
    private final boolean countsNights;

    /** Depots, then types, then stations: everything that has a capacity. */
    private final int[] room;

    private final int[] used;

    private int days;
    private long emptyKm;
    private int faults;
    private int clashes;
    private int impossible;
    private double severity;
    private int overflow;
    private int overfull;
    private int inspections;
    private int kept;
    private int segments;
    private double dailySum;
    private double dailySquares;

    Ledger(IndexedScenario network) {
        this.network = network;
        worthKm = network.scenario().rules().unitWorthKm();
        room = new int[stationSlot(network.stationCount())];
        used = new int[room.length];
        network.depots().forEach(depot -> room[depot.id()] = depot.capacity());
        for (int type = 0; type < network.typeCount(); type++) {
            room[typeSlot(type)] = network.type(type).fleet();
        }
        boolean limited = false;
        for (int station = 0; station < network.stationCount(); station++) {
            room[stationSlot(station)] = network.overnightRoom(station);
            limited |= network.overnightRoom(station) != IndexedScenario.UNLIMITED;
        }
        countsNights = limited;
    }

    private int typeSlot(int type) {
        return network.depots().size() + type;
    }

    private int stationSlot(int station) {
        return typeSlot(network.typeCount()) + station;
    }

    void enter(Run run, Transfer transfer, int sign) {
        days += sign * transfer.days();
        faults += sign * transfer.faults();
        severity += sign * transfer.faults();
        impossible += transfer.impossible() ? sign : 0;
        kept += transfer.kept() ? sign : 0;
        if (transfer.runsEmpty()) {
            emptyKm += sign * Math.round(transfer.km() * KM_SCALE);
        }
        if (transfer.way().inspects()) {
            inspections += sign;
            use(transfer.way().depot(), sign);
        }
        if (countsNights) {
            enterNights(run, transfer, sign);
        }
    }

    private void enterNights(Run run, Transfer transfer, int sign) {
        int stays = run.arrival() + transfer.tailSeconds();
        int leaves = stays + transfer.staySeconds();
        if (transfer.tail().moves()) {
            stand(transfer.tail(), stays - transfer.tail().seconds(), sign);
            stand(run.to(), run.arrival(), stays - transfer.tail().seconds(), sign);
        }
        if (!transfer.way().inspects()) {
            stand(transfer.tail().end(), stays, leaves, sign);
        }
        if (transfer.head().moves()) {
            stand(transfer.head(), leaves, sign);
            stand(transfer.next().from(), leaves + transfer.head().seconds(), leaves + transfer.headSeconds(), sign);
        }
    }

    /** Enters the turnarounds between the runs of a path that leaves at {@code start}. */
    private void stand(EmptyPath path, int start, int sign) {
        EmptyPath before = path.before();
        if (before != null && before.moves()) {
            stand(before.end(), start + before.seconds(), start + path.seconds() - path.lastSeconds(), sign);
            stand(before, start, sign);
        }
    }

    private void stand(int station, int from, int until, int sign) {
        use(stationSlot(station), sign * Connection.nightsBetween(from, until));
    }

    void enter(Round round, int sign) {
        faults += sign * round.faults();
        clashes += sign * round.clashes();
        severity += sign * round.severity();
        use(typeSlot(round.type()), sign * round.days());
        segments += sign * round.segments();
        dailySum += sign * round.segments() * round.daily();
        dailySquares += sign * round.segments() * round.daily() * round.daily();
    }

    private void use(int slot, int amount) {
        int before = used[slot];
        used[slot] = before + amount;
        if (room[slot] != IndexedScenario.UNLIMITED) {
            overflow += Math.max(0, used[slot] - room[slot]) - Math.max(0, before - room[slot]);
            overfull += (used[slot] > room[slot] ? 1 : 0) - (before > room[slot] ? 1 : 0);
        }
    }

    int slots() {
        return room.length;
    }

    int used(int slot) {
        return used[slot];
    }

    /** Negative where a capacity is passed. */
    long spare(int slot) {
        return (long) room[slot] - used[slot];
    }

    /** The depots, fleets and stations whose capacity is passed. Each is one fault. */
    int overfull() {
        return overfull;
    }

    /** By how much they are passed in all. */
    int overflow() {
        return overflow;
    }

    int faults() {
        return faults + overfull;
    }

    int clashes() {
        return clashes;
    }

    double severity() {
        return severity + overfull;
    }

    int units() {
        return days;
    }

    double cost() {
        return days * worthKm + emptyKm / KM_SCALE;
    }

    int impossibleTransfers() {
        return impossible;
    }

    int kept() {
        return kept;
    }

    int inspections() {
        return inspections;
    }

    int segments() {
        return segments;
    }

    double mean() {
        return segments == 0 ? 0 : dailySum / segments;
    }

    /** The sum over segments of the squared distance from the mean. */
    double scatter() {
        return Math.max(0, dailySquares - dailySum * mean());
    }

    double deviation() {
        return segments == 0 ? 0 : Math.sqrt(scatter() / segments);
    }
}
