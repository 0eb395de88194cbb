package org.jiaolu.solve.optimise;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.daysUp;

import org.jiaolu.model.Window;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedDepot.Gate;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/** Times and routes the transfer between two runs. One always exists; an impossible one carries a fault. */
final class Transfers {
    private static final int FEW_PATHS = 4;
    private static final double TIE_BREAK = 1e-7;

    private final IndexedScenario network;
    private final Kept kept;
    private final Window window;
    private final double worthKm;
    private final boolean maintained;
    private final EmptyPath[] staying;

    Transfers(IndexedScenario network, Kept kept) {
        this.network = network;
        this.kept = kept;
        window = network.scenario().window();
        worthKm = network.scenario().rules().unitWorthKm();
        maintained = !network.depots().isEmpty();
        staying = new EmptyPath[network.stationCount()];
        for (int station = 0; station < staying.length; station++) {
            staying[station] = EmptyPath.stayingAt(station);
        }
    }

    IndexedScenario network() {
        return network;
    }

    Kept kept() {
        return kept;
    }

    /**
     * @param together whether both units of a coupled train go on to the same coupled train in the same way
     * @param linkFaults the required links of the run's train that are not made
     */
    Transfer between(Run run, Run next, Way way, boolean together, int linkFaults) {
        int faults = linkFaults + (network.links().forbids(run, next) ? 1 : 0);
        Transfer transfer;
        if (way.inspects()) {
            transfer =
                    way.waitsAt() == Way.NOWHERE ? owing(run, next, way, faults) : throughDepot(run, next, way, faults);
        } else if (run.to() == next.from() && way.waitsAt() < 0) {
            transfer = inPlace(run, next, way, network.leastStay(run.to(), run.coupled() != next.coupled()), faults);
            if (run.coupled()
                    && next.coupled()
                    && !together
                    && transfer.seconds() < network.leastStay(run.to(), true)) {
                // A fault rather than a day's wait, since the twin's next swap may make the pair whole again.
                transfer = inPlace(run, next, way, network.turnaround(run.to()), faults + 1);
            }
        } else {
            transfer = runningEmpty(run, next, way, faults);
        }
        if (transfer != null) {
            return transfer;
        }
        int broken = way.inspects() && run.to() != next.from() ? 2 : 1;
        return inPlace(run, next, way, network.turnaround(run.to()), faults + broken)
                .asImpossible();
    }

    private Transfer owing(Run run, Run next, Way way, int faults) {
        Transfer plain = between(run, next, way.withDepot(Way.NO_DEPOT), false, 0);
        return transfer(run, next, way, plain.days(), plain.tail(), plain.head(), Math.max(faults, plain.faults()) + 1);
    }

    private Transfer inPlace(Run run, Run next, Way way, int stay, int faults) {
        int days = daysUp(run.arrival() + stay - next.departure());
        return transfer(run, next, way, days, staying[run.to()], staying[next.from()], faults);
    }

    private Transfer transfer(Run run, Run next, Way way, int leastDays, EmptyPath tail, EmptyPath head, int faults) {
        int days = way.extraDay() ? leastDays + 1 : leastDays;
        return new Transfer(
                next,
                way,
                maintained ? way.inspects() : days > 0,
                days,
                next.departure() + days * DAY - run.arrival(),
                tail,
                tailSeconds(run, tail),
                head,
                headSeconds(head, next),
                faults,
                false,
                kept.joins(run, next));
    }

    private int tailSeconds(Run run, EmptyPath tail) {
        return tail.moves() ? network.leastStay(run.to(), run.coupled()) + tail.seconds() : 0;
    }

    private int headSeconds(EmptyPath head, Run next) {
        return head.moves() ? head.seconds() + network.leastStay(next.from(), next.coupled()) : 0;
    }

    private @Nullable Transfer runningEmpty(Run run, Run next, Way way, int faults) {
        int station = way.waitsAt() == Way.AT_ARRIVAL ? run.to() : way.waitsAt() < 0 ? next.from() : way.waitsAt();
        Best best = new Best(way.pace());
        for (EmptyPath tail : network.emptyPaths().between(run.to(), station)) {
            for (EmptyPath head : network.emptyPaths().between(station, next.from())) {
                boolean regroups = (run.coupled() && !tail.moves()) || (next.coupled() && !head.moves());
                int needed = tailSeconds(run, tail) + network.leastStay(station, regroups) + headSeconds(head, next);
                best.consider(tail, head, daysUp(run.arrival() + needed - next.departure()));
            }
        }
        return best.transfer(run, next, way, faults);
    }

    private @Nullable Transfer throughDepot(Run run, Run next, Way way, int faults) {
        IndexedDepot depot = network.depots().get(way.depot());
        int work = network.type(way.type()).limits().level1WorkSeconds();
        boolean fits = window.earliestStart(0, work) != Window.NEVER;
        Best best = new Best(way.pace());
        for (Gate in : depot.gates()) {
            for (EmptyPath tail : few(run.to(), in.station())) {
                int enters = run.arrival() + tailSeconds(run, tail) + in.accessSeconds();
                int done = (fits ? window.earliestStart(enters, work) : enters) + work;
                for (Gate out : depot.gates()) {
                    for (EmptyPath head : few(out.station(), next.from())) {
                        int ready = done + out.accessSeconds() + headSeconds(head, next);
                        best.consider(tail, head, daysUp(ready - next.departure()));
                    }
                }
            }
        }
        return best.transfer(run, next, way, faults + (fits ? 0 : 1) + (depot.maintains(way.type()) ? 0 : 1));
    }

    /** A depot with many paths to choose from is far away, and seldom the right one: only their extremes are tried. */
    private EmptyPath[] few(int from, int to) {
        EmptyPath[] paths = network.emptyPaths().between(from, to);
        return paths.length <= FEW_PATHS ? paths : new EmptyPath[] {paths[0], paths[paths.length - 1]};
    }

    /** The pair of paths that suits a pace best, of those considered. */
    private final class Best {
        private final Way.Pace pace;
        private @Nullable EmptyPath tail;
        private @Nullable EmptyPath head;
        private int days;
        private double least = Double.POSITIVE_INFINITY;

        Best(Way.Pace pace) {
            this.pace = pace;
        }

        void consider(EmptyPath before, EmptyPath after, int neededDays) {
            double cost = neededDays * worthKm + before.km() + after.km();
            double measure =
                    switch (pace) {
                        case CHEAPEST -> cost + TIE_BREAK * (before.seconds() + after.seconds()) / DAY;
                        case FASTEST -> before.seconds() + after.seconds() + TIE_BREAK * cost;
                        case SHORTEST -> before.km() + after.km() + TIE_BREAK * cost;
                        case FAST_THEN_SHORT -> before.seconds() + after.km() + TIE_BREAK * cost;
                        case SHORT_THEN_FAST -> before.km() + after.seconds() + TIE_BREAK * cost;
                    };
            if (measure < least) {
                least = measure;
                tail = before;
                head = after;
                days = neededDays;
            }
        }

        @Nullable
        Transfer transfer(Run run, Run next, Way way, int faults) {
            return tail == null || head == null
                    ? null
                    : Transfers.this.transfer(run, next, way, days, tail, head, faults);
        }
    }
}
