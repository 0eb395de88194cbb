package org.jiaolu.solve.optimise.state;

import static org.jiaolu.text.Times.DAY;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jiaolu.model.Window;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.solve.indexed.IndexedDepot.Gate;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedTurns;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Times and routes the transfer between two runs. One always exists; an impossible one carries a fault. */
public final class TransferRouter {
    private static final long ANY_TYPE = -1;

    /** Small enough to decide only between routes that are otherwise equal. */
    private static final double TIE_BREAK = 1e-7;

    private final IndexedScenario network;
    private final IndexedTurns turns;
    private final Window window;
    private final int periodDays;
    private final int preferredSeconds;
    private final EmptyPath[] staying;

    TransferRouter(IndexedScenario network) {
        this.network = network;
        turns = network.turns();
        window = network.scenario().window();
        periodDays = network.period().days();
        preferredSeconds = network.scenario().rules().preferredTurnaroundSeconds();
        staying = IntStream.range(0, network.stationCount())
                .mapToObj(EmptyPath::stayingAt)
                .toArray(EmptyPath[]::new);
    }

    /** Its faults leave out those that depend on the other units of the train; see {@link TransferConstraint}. */
    public Transfer route(Run run, Run next, StayChoice stay) {
        if (stay.isOwed()) {
            return owing(run, next, stay);
        }
        if (!stay.inspects() && run.to() == next.from() && stay.waitsAt() < 0) {
            return inPlace(run, next, stay);
        }
        Route hurried = new Route(run, next, stay, 0);
        hurried.search();
        if (!hurried.found()) {
            return inPlace(run, next, stay).withMoreFaults(stay.inspects() && run.to() != next.from() ? 2 : 1, true);
        }
        if (preferredSeconds == 0 || stay.hurried() || !hurried.runsEmpty()) {
            return hurried.transfer();
        }
        Route unhurried = new Route(run, next, stay, preferredSeconds);
        unhurried.search();
        return (unhurried.cost() <= hurried.cost() ? unhurried : hurried).transfer();
    }

    /** An owed inspection is made as soon as it costs nothing. */
    private Transfer owing(Run run, Run next, StayChoice stay) {
        Transfer plain = route(run, next, stay.withoutInspection());
        Route real = new Route(run, next, stay, 0);
        real.search();
        if (real.found() && real.cost() <= real.cost(plain.tail(), plain.head(), plain.days())) {
            return real.transfer();
        }
        return new Transfer(
                next,
                stay,
                true,
                plain.days(),
                plain.seconds(),
                plain.tail(),
                plain.tailSeconds(),
                plain.head(),
                plain.headSeconds(),
                ANY_TYPE,
                0,
                0,
                plain.faults() + 1,
                false);
    }

    private Transfer inPlace(Run run, Run next, StayChoice stay) {
        boolean formationChanges = run.units() != next.units();
        int least = network.daysBetween(run, turns.between(run, next, stay.type(), formationChanges), next);
        int days = stay.extraPeriod() ? least + periodDays : least;
        int seconds = IndexedScenario.secondsBetween(run, days, next);
        long types = turns.dependOnType()
                ? typesThat(run, type -> turns.between(run, next, type, formationChanges) <= seconds)
                : ANY_TYPE;
        int tight = seconds >= preferredSeconds || turns.goesThrough(run, next) ? 0 : preferredSeconds - seconds;
        return new Transfer(
                next,
                stay,
                endsRotation(stay, days),
                days,
                seconds,
                staying[run.to()],
                0,
                staying[next.from()],
                0,
                types,
                0,
                tight,
                0,
                false);
    }

    private boolean endsRotation(StayChoice stay, int days) {
        return network.plansMaintenance() ? stay.inspects() : days > 0;
    }

    private long typesThat(Run run, IntPredicate fits) {
        long types = 0;
        for (IndexedType type : network.clusterOf(run).types()) {
            types |= fits.test(type.id()) ? type.bit() : 0;
        }
        return types;
    }

    /** The search for the empty runs that suit a stay's pace best. Its times are on the clock of the run's own day. */
    private final class Route {
        private final Run run;
        private final Run next;
        private final StayChoice stay;
        private final EmptyPaths paths;
        private final int turnBefore;
        private final int turnAfter;

        private EmptyPath tail;
        private EmptyPath head;
        private int accessIn;
        private int accessOut;
        private int days;
        private double least = Double.POSITIVE_INFINITY;

        /** No turn beside an empty run is shorter than {@code leastTurn}. */
        Route(Run run, Run next, StayChoice stay, int leastTurn) {
            this.run = run;
            this.next = next;
            this.stay = stay;
            paths = leastTurn == 0 ? turns.paths(stay.type()) : turns.unhurriedPaths(stay.type());
            turnBefore = Math.max(leastTurn, turns.beforeEmptyRun(run, stay.type()));
            turnAfter = Math.max(leastTurn, turns.afterEmptyRun(next, stay.type()));
            tail = staying[run.to()];
            head = staying[next.from()];
        }

        boolean found() {
            return least < Double.POSITIVE_INFINITY;
        }

        boolean runsEmpty() {
            return tail.moves() || head.moves();
        }

        double cost() {
            return cost(tail, head, days);
        }

        private double cost(EmptyPath before, EmptyPath after, int neededDays) {
            return neededDays * network.type(stay.type()).worthKm() + before.km() + after.km();
        }

        private int tailSeconds(EmptyPath path) {
            return path.moves() ? turnBefore + path.seconds() : 0;
        }

        private int headSeconds(EmptyPath path) {
            return path.moves() ? path.seconds() + turnAfter : 0;
        }

        void search() {
            if (stay.inspects()) {
                searchThroughDepot();
                return;
            }
            int waitsAt = stay.waitsAt();
            int station = waitsAt == StayChoice.AT_ARRIVAL ? run.to() : waitsAt < 0 ? next.from() : waitsAt;
            for (EmptyPath before : paths.between(run.to(), station)) {
                for (EmptyPath after : paths.between(station, next.from())) {
                    int needed = tailSeconds(before) + leastStay(before, after, stay.type()) + headSeconds(after);
                    consider(before, after, needed, 0, 0);
                }
            }
        }

        private int leastStay(EmptyPath before, EmptyPath after, int type) {
            if (before.moves()) {
                return after.moves() ? turns.betweenEmptyRuns(before.end(), type) : turns.afterEmptyRun(next, type);
            }
            return after.moves()
                    ? turns.beforeEmptyRun(run, type)
                    : turns.between(run, next, type, run.units() != next.units());
        }

        private int workSeconds() {
            return network.type(stay.type()).limits().level1WorkSeconds();
        }

        private boolean fitsWindow() {
            return window.earliestStart(0, workSeconds()) != Window.NEVER;
        }

        private void searchThroughDepot() {
            List<Gate> gates = network.depots().get(stay.depot()).gates();
            int arrival = run.ownArrival();
            int work = workSeconds();
            boolean fits = fitsWindow();
            for (Gate in : gates) {
                for (EmptyPath before : few(run.to(), in.station())) {
                    int enters = arrival + tailSeconds(before) + in.accessSeconds();
                    int done = (fits ? window.earliestStart(enters, work) : enters) + work;
                    for (Gate out : gates) {
                        for (EmptyPath after : few(out.station(), next.from())) {
                            int needed = done + out.accessSeconds() + headSeconds(after) - arrival;
                            consider(before, after, needed, in.accessSeconds(), out.accessSeconds());
                        }
                    }
                }
            }
        }

        private EmptyPath[] few(int from, int to) {
            EmptyPath[] all = paths.between(from, to);
            return all.length <= Tuning.PATHS_TO_A_DEPOT ? all : new EmptyPath[] {all[0], all[all.length - 1]};
        }

        private void consider(EmptyPath before, EmptyPath after, int neededSeconds, int in, int out) {
            int neededDays = network.daysBetween(run, neededSeconds, next);
            double cost = cost(before, after, neededDays);
            double measure =
                    switch (stay.pace()) {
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
                accessIn = in;
                accessOut = out;
                days = neededDays;
            }
        }

        Transfer transfer() {
            int taken = stay.extraPeriod() ? days + periodDays : days;
            int seconds = IndexedScenario.secondsBetween(run, taken, next);
            int staySeconds = seconds - tailSeconds(tail) - headSeconds(head);
            int faults = 0;
            if (stay.inspects()) {
                faults += fitsWindow() ? 0 : 1;
                faults += network.depots().get(stay.depot()).maintains(stay.type()) ? 0 : 1;
            }
            return new Transfer(
                    next,
                    stay,
                    endsRotation(stay, taken),
                    taken,
                    seconds,
                    tail,
                    tailSeconds(tail),
                    head,
                    headSeconds(head),
                    turns.dependOnType() ? typesThat(run, type -> leavesTimeFor(type, staySeconds)) : ANY_TYPE,
                    stay.inspects() && periodDays > 1 ? inspectionDelay(staySeconds) : 0,
                    preferredSeconds == 0 ? 0 : tightSeconds(staySeconds),
                    faults,
                    false);
        }

        private boolean leavesTimeFor(int type, int staySeconds) {
            return (!tail.moves() || turns.beforeEmptyRun(run, type) <= turnBefore)
                    && (!head.moves() || turns.afterEmptyRun(next, type) <= turnAfter)
                    && (stay.inspects() || leastStay(tail, head, type) <= staySeconds)
                    && lackingWithin(tail, station -> turns.betweenEmptyRuns(station, type)) == 0
                    && lackingWithin(head, station -> turns.betweenEmptyRuns(station, type)) == 0;
        }

        private int tightSeconds(int staySeconds) {
            boolean exempt = stay.inspects() || (!runsEmpty() && turns.goesThrough(run, next));
            return (exempt ? 0 : lacking(staySeconds))
                    + (tail.moves() ? lacking(turnBefore) : 0)
                    + (head.moves() ? lacking(turnAfter) : 0)
                    + lackingWithin(tail, station -> preferredSeconds)
                    + lackingWithin(head, station -> preferredSeconds);
        }

        private int lacking(int turnSeconds) {
            return Math.max(0, preferredSeconds - turnSeconds);
        }

        /** The nights that fit are ranked from the run's own day on, and then those before it. */
        private int inspectionDelay(int staySeconds) {
            int stays = run.ownArrival() + tailSeconds(tail);
            int enters = stays + accessIn;
            int leaves = stays + staySeconds - accessOut;
            if (stay.night() == 0 && window.fitsOnNight(0, enters, leaves, workSeconds())) {
                return 0;
            }
            int[] nights = window.nights(enters, leaves, workSeconds()).toArray();
            int earlier = nights.length > 0 && nights[0] < 0 ? 1 : 0;
            return nights.length == 0 ? 0 : nights[(earlier + stay.night()) % nights.length];
        }
    }

    /** What the turns between the runs of a path lack of the time wanted at their stations. */
    private static int lackingWithin(EmptyPath path, IntUnaryOperator wantedAt) {
        EmptyPath before = path.before();
        if (before == null || !before.moves()) {
            return 0;
        }
        int turn = path.seconds() - path.lastSeconds() - before.seconds();
        return Math.max(0, wantedAt.applyAsInt(before.end()) - turn) + lackingWithin(before, wantedAt);
    }
}
