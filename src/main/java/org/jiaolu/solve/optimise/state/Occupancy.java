package org.jiaolu.solve.optimise.state;

import org.jiaolu.assess.Connection;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.Run;

/** What a plan takes of each of the {@link Capacities}. Entries have a sign, so each can be taken back. */
public final class Occupancy {
    private final Capacities capacities;
    private final boolean countsStations;
    private final int[] used;
    private int overflow;
    private int overfull;

    Occupancy(Capacities capacities) {
        this.capacities = capacities;
        countsStations = capacities.limitsStations();
        used = new int[capacities.slots()];
    }

    Occupancy(Occupancy other) {
        capacities = other.capacities;
        countsStations = other.countsStations;
        used = other.used.clone();
        overflow = other.overflow;
        overfull = other.overfull;
    }

    void enter(Run run, Transfer transfer, int sign) {
        if (transfer.stay().inspects()) {
            use(capacities.depotSlot(transfer.stay().depot(), run.day() + transfer.inspectionDelay()), sign);
        }
        if (countsStations) {
            enterStands(run, transfer, sign);
        }
    }

    void enter(RotationSummary rotation, int sign) {
        use(capacities.fleetSlot(rotation.type()), sign * rotation.days());
    }

    private void enterStands(Run run, Transfer transfer, int sign) {
        int stays = run.arrival() + transfer.tailSeconds();
        int leaves = stays + transfer.staySeconds();
        if (transfer.tail().moves()) {
            stand(transfer.tail(), stays - transfer.tail().seconds(), sign);
            stand(run.to(), run.arrival(), stays - transfer.tail().seconds(), sign);
        }
        if (!transfer.stay().inspects()) {
            stand(transfer.tail().end(), stays, leaves, sign);
        }
        if (transfer.head().moves()) {
            stand(transfer.head(), leaves, sign);
            stand(transfer.next().from(), leaves + transfer.head().seconds(), leaves + transfer.headSeconds(), sign);
        }
    }

    /** Enters the turns between the runs of a path that leaves at {@code start}. */
    private void stand(EmptyPath path, int start, int sign) {
        EmptyPath before = path.before();
        if (before != null && before.moves()) {
            stand(before.end(), start + before.seconds(), start + path.seconds() - path.lastSeconds(), sign);
            stand(before, start, sign);
        }
    }

    private void stand(int station, int from, int until, int sign) {
        for (int night = Connection.nightsBetween(0, from); night < Connection.nightsBetween(0, until); night++) {
            use(capacities.stationSlot(station, night), sign);
        }
    }

    private void use(int slot, int amount) {
        if (slot != Capacities.UNLIMITED) {
            int before = Math.max(0, -spare(slot));
            used[slot] += amount;
            int after = Math.max(0, -spare(slot));
            overflow += after - before;
            overfull += Integer.signum(after) - Integer.signum(before);
        }
    }

    public int used(int slot) {
        return used[slot];
    }

    /** Negative where a capacity is passed. */
    public int spare(int slot) {
        return capacities.room(slot) - used[slot];
    }

    /** The slots whose capacity is passed. Each is one fault. */
    public int overfull() {
        return overfull;
    }

    /** By how much they are passed in all. */
    public int overflow() {
        return overflow;
    }
}
