package org.jiaolu.solve.optimise.state;

import org.jiaolu.solve.indexed.Run;

/**
 * The totals of a working plan over its period. Transfers and rotations are entered with a sign, so each entry can be
 * taken back. A transfer's days are entered at the worth of its cluster's cheapest type, and its rotation adds the rest.
 */
public final class RunningTotals {
    /** Costs are summed in whole millionths of a km, so that taking an entry back is exact. */
    private static final double STEPS_A_KM = 1e6;

    private final SearchModel model;
    private final long[] dayCosts;
    private final Occupancy occupancy;
    private final ConnectionCounts connections;

    private int days;
    private long cost;
    private long surcharge;
    private int faults;
    private int clashes;
    private int impossible;
    private double severity;
    private int inspections;
    private int kept;
    private long tightSeconds;
    private int segments;
    private double dailySum;
    private double dailySquares;

    RunningTotals(SearchModel model) {
        this.model = model;
        dayCosts = model.network().clusters().stream()
                .mapToLong(cluster -> steps(cluster.leastWorthKm()))
                .toArray();
        occupancy = new Occupancy(model.capacities());
        connections = new ConnectionCounts(model.network());
    }

    RunningTotals(RunningTotals other) {
        model = other.model;
        dayCosts = other.dayCosts;
        occupancy = new Occupancy(other.occupancy);
        connections = new ConnectionCounts(other.connections);
        days = other.days;
        cost = other.cost;
        surcharge = other.surcharge;
        faults = other.faults;
        clashes = other.clashes;
        impossible = other.impossible;
        severity = other.severity;
        inspections = other.inspections;
        kept = other.kept;
        tightSeconds = other.tightSeconds;
        segments = other.segments;
        dailySum = other.dailySum;
        dailySquares = other.dailySquares;
    }

    private static long steps(double km) {
        return km == 0 ? 0 : Math.round(km * STEPS_A_KM);
    }

    void enter(Run run, Transfer transfer, int sign) {
        days += sign * transfer.days();
        cost += sign * (transfer.days() * dayCosts[run.cluster()] + steps(transfer.km()));
        faults += sign * transfer.faults();
        severity += sign * transfer.faults();
        impossible += transfer.impossible() ? sign : 0;
        kept += model.kept().joins(run, transfer.next()) ? sign : 0;
        tightSeconds += (long) sign * transfer.tightSeconds();
        inspections += transfer.stay().inspects() ? sign : 0;
        occupancy.enter(run, transfer, sign);
        connections.enter(run, transfer.next(), sign);
    }

    void enter(RotationSummary rotation, int sign) {
        surcharge += sign * steps(rotation.surchargeKm());
        faults += sign * rotation.faults();
        clashes += sign * rotation.clashes();
        severity += sign * rotation.severity();
        segments += sign * rotation.segments();
        dailySum += sign * rotation.segments() * rotation.daily();
        dailySquares += sign * rotation.segments() * rotation.daily() * rotation.daily();
        occupancy.enter(rotation, sign);
    }

    public Occupancy occupancy() {
        return occupancy;
    }

    ConnectionCounts connections() {
        return connections;
    }

    public int faults() {
        return faults + occupancy.overfull();
    }

    public int clashes() {
        return clashes;
    }

    public double severity() {
        return severity + occupancy.overfull();
    }

    public int impossibleTransfers() {
        return impossible;
    }

    public int units() {
        return model.network().period().units(days);
    }

    /** The worth of each unit on each day, and all empty km. */
    public double periodCost() {
        return (cost + surcharge) / STEPS_A_KM;
    }

    /** The part of the period's cost that would go if every unit were of its cluster's cheapest type. */
    public double surchargeKm() {
        return surcharge / STEPS_A_KM;
    }

    /** That of a mean day. */
    public double surcharge() {
        return model.network().period().perDay(surchargeKm());
    }

    /** That of a mean day, as the judge gives it. */
    public double cost() {
        return model.network().period().perDay(periodCost());
    }

    public int kept() {
        return kept;
    }

    public int distinctConnections() {
        return connections.distinct();
    }

    /** A smooth stand-in for the distinct connections. */
    public double irregularity() {
        return connections.irregularity();
    }

    public long tightSeconds() {
        return tightSeconds;
    }

    public int inspections() {
        return inspections;
    }

    /** Of the daily figure that is to be balanced. */
    public double mean() {
        return segments == 0 ? 0 : dailySum / segments;
    }

    /** The sum over segments of the squared distance from the mean. */
    public double scatter() {
        return Math.max(0, dailySquares - dailySum * mean());
    }

    public double deviation() {
        return segments == 0 ? 0 : Math.sqrt(scatter() / segments);
    }
}
