package org.jiaolu.solve.optimise;

import static org.jiaolu.text.Times.DAY;

import java.util.SplittableRandom;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/** Proposes random changes within a region. Each is stated on a {@link Trial}, which may stay empty. */
final class Moves {
    private static final int LONGEST_STRETCH = 24;

    private final Draft draft;
    private final IndexedScenario network;
    private final Region region;
    private final Trial trial;
    private final SplittableRandom random;
    private final Ways ways;
    private final boolean maintained;

    Moves(Draft draft, Region region, Trial trial, SplittableRandom random) {
        this.draft = draft;
        this.region = region;
        this.trial = trial;
        this.random = random;
        network = draft.network;
        ways = new Ways(draft, random);
        maintained = !network.depots().isEmpty();
    }

    /** Proposes a change at an open run; where {@code bold}, now and then two at once. */
    void propose(int run, boolean bold) {
        int kind = random.nextInt(100);
        if (kind < 48) {
            swap(run, region.fellowArrival(run, random));
        } else if (kind < 68) {
            exchangeStretches(run, region.fellowArrival(run, random));
        } else if (kind < 74) {
            swap(run, distantPartner(run));
        } else if (kind < 77) {
            rotate(run, bold ? distantPartner(run) : region.fellowArrival(run, random));
        } else if (kind < 94 && maintained) {
            changeInspection(run);
        } else if (kind < 97 && network.typeCount() > 1) {
            changeType(run);
        } else {
            restate(run, ways.detour(run, draft.ways[run]));
        }
        if (bold && trial.changes() > 0 && random.nextInt(4) == 0) {
            adjust(trial.changed(random.nextInt(trial.changes())));
        }
    }

    /** Proposes a swap between two open runs, wherever they arrive. */
    void proposeSwap(int a, int b) {
        if (network.run(a).cluster() == network.run(b).cluster()) {
            swap(a, b);
        }
    }

    private void restate(int run, Way way) {
        if (region.isOpen(run)) {
            trial.connect(run, draft.next[run], way);
        }
    }

    private void adjust(int run) {
        if (!region.isOpen(run)) {
            return;
        }
        Way way = draft.ways[run];
        if (!maintained || random.nextInt(4) == 0) {
            restate(run, ways.detour(run, way));
        } else {
            restate(run, way.inspects() && random.nextBoolean() ? way.withDepot(Way.NO_DEPOT) : ways.inspection(run));
        }
    }

    /** Two units exchange what follows. The twins of a coupled train may follow suit, so that the pair stays whole. */
    private void swap(int a, int b) {
        if (a == b || b < 0) {
            return;
        }
        exchange(a, b);
        int twinOfA = network.run(a).twin();
        int twinOfB = network.run(b).twin();
        if (twinOfA >= 0 && twinOfB >= 0 && twinOfA != b && random.nextBoolean()) {
            if (region.isOpen(twinOfA) && region.isOpen(twinOfB)) {
                exchange(twinOfA, twinOfB);
            }
        }
    }

    /** An inspection stays with the arrival, or goes with the departure, or now and then is dropped or added. */
    private void exchange(int a, int b) {
        Way ofA = carried(a);
        Way ofB = carried(b);
        Way afterA = ofA;
        Way afterB = ofB;
        if (ofA.inspects() || ofB.inspects() || !maintained) {
            int choice = random.nextInt(16);
            if (choice < 7) {
                afterA = ofB;
                afterB = ofA;
            } else if (choice == 7) {
                afterA = ofB;
            } else if (choice == 8) {
                afterB = ofA;
            }
        }
        int nextOfA = draft.next[a];
        trial.connect(a, draft.next[b], afterA);
        trial.connect(b, nextOfA, afterB);
    }

    /** Without depots any transfer may come to end a rotation, so it must carry its unit's type. */
    private Way carried(int run) {
        Way way = draft.ways[run];
        return maintained || draft.transfers[run].endsRotation() ? way : way.withType(draft.roundOf[run].type());
    }

    /** Two units that meet twice exchange what lies between, so each keeps its home and its place in its rotation. */
    private void exchangeStretches(int a, int b) {
        if (a == b) {
            return;
        }
        int laterA = draft.next[a];
        int laterB = draft.next[b];
        int apart = Math.floorMod(network.run(b).arrival() - network.run(a).arrival() + DAY / 2, DAY) - DAY / 2;
        long clockA = untilNextArrival(a);
        long clockB = (long) apart + untilNextArrival(b);
        for (int step = 0; step < 2 * LONGEST_STRETCH; step++) {
            if (laterA == a || laterA == b || laterB == a || laterB == b) {
                return;
            }
            if (!region.isOpen(laterA) || !region.isOpen(laterB)) {
                return;
            }
            long leavesA = clockA + draft.transfers[laterA].seconds();
            long leavesB = clockB + draft.transfers[laterB].seconds();
            boolean meet = network.run(laterA).to() == network.run(laterB).to() && clockA < leavesB && clockB < leavesA;
            if (meet && laterA != laterB && random.nextInt(3) > 0) {
                exchange(a, b);
                exchange(laterA, laterB);
                return;
            }
            if (leavesA <= leavesB) {
                clockA += untilNextArrival(laterA);
                laterA = draft.next[laterA];
            } else {
                clockB += untilNextArrival(laterB);
                laterB = draft.next[laterB];
            }
        }
    }

    private int untilNextArrival(int run) {
        Transfer transfer = draft.transfers[run];
        return transfer.seconds() + transfer.next().arrival() - transfer.next().departure();
    }

    /** A run with which a swap makes, moves or removes empty runs; -1 if none is found. */
    private int distantPartner(int id) {
        Run run = network.run(id);
        Run next = network.run(draft.next[id]);
        return switch (random.nextInt(ways.emptyRuns() ? 5 : 3)) {
            case 0 -> draft.previous[region.fellowDeparture(next.id(), random)];
            case 1 -> region.arrivalAt(next.from(), run, random);
            case 2 -> {
                int other = region.openRuns()[random.nextInt(region.openRuns().length)];
                yield network.run(other).cluster() == run.cluster() ? other : -1;
            }
            default -> region.arrivalAt(ways.wander(run.to()), run, random);
        };
    }

    /** Three units pass on what follows. */
    private void rotate(int a, int b) {
        if (b < 0 || a == b) {
            return;
        }
        int c = random.nextBoolean() ? region.fellowArrival(b, random) : distantPartner(b);
        if (c >= 0 && c != a && c != b) {
            exchange(a, b);
            exchange(b, c);
        }
    }

    /** Adds an inspection, or drops, moves or changes the one at either end of the run's rotation. */
    private void changeInspection(int run) {
        Way way = draft.ways[run];
        if (way.inspects()) {
            restate(run, random.nextBoolean() ? way.withDepot(Way.NO_DEPOT) : ways.inspection(run));
            return;
        }
        if (!ways.nearDepot(run) && !(ways.emptyRuns() && draft.transfers[run].days() + random.nextInt(4) > 2)) {
            if (draft.roundOf[run].faults() == 0) {
                return;
            }
        }
        Round round = draft.roundOf[run];
        int choice = random.nextInt(7);
        int opening = draft.previous[round.first()];
        int closing = draft.last(round);
        restate(run, ways.inspection(run));
        if (choice < 2 || choice == 4) {
            restate(opening, draft.ways[opening].withDepot(Way.NO_DEPOT));
        }
        if (choice >= 2 && choice <= 4) {
            restate(closing, draft.ways[closing].withDepot(Way.NO_DEPOT));
        }
    }

    /** Gives another type, or another depot, to one place or to a unit's next rotations. */
    private void changeType(int run) {
        IndexedType type = ways.type(run);
        if (random.nextBoolean()) {
            retype(run, type);
            return;
        }
        int depot = maintained && random.nextBoolean() ? ways.inspection(run).depot() : Way.NO_DEPOT;
        int at = run;
        do {
            if (depot != Way.NO_DEPOT && draft.ways[at].inspects()) {
                restate(at, draft.ways[at].withDepot(depot));
            }
            retype(at, type);
            at = draft.next[at];
        } while (at != run && region.isOpen(at) && trial.changes() < LONGEST_STRETCH && !passed(run, at));
    }

    /** Long circuits are left off at a random rotation's end. */
    private boolean passed(int start, int at) {
        return draft.roundOf[at].first() == at && draft.roundOf[start].first() != at && random.nextInt(4) == 0;
    }

    private void retype(int id, IndexedType type) {
        Run run = network.run(id);
        if (draft.transfers[id].endsRotation() && draft.ways[id].type() != type.id()) {
            restate(id, draft.ways[id].withType(type.id()));
        }
        boolean free = run.coupled() && region.has(run.twin()) && (run.types() & type.bit()) != 0;
        if (free && draft.allowed[id] != type.bit()) {
            trial.allow(id, type.bit());
            trial.allow(run.twin(), type.bit());
        }
    }
}
