package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jiaolu.chains.Placement.Cut;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.Stays;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Where one chain, worked by one type, can be inspected. Nodes are inspections, arcs are rotations, and a placement is
 * a cycle that goes round the chain once. The cheapest is found by dynamic programming from each node at which the
 * rotation over the first leg can end: O(n w²) for n nodes, w of them within one rotation's reach.
 *
 * <p>The strict graph holds only what complies, and its search is exact. The relaxed graph also holds inspections and
 * rotations that break rules. There a rotation counts once for each time over that it passes a limit, so that one
 * endless rotation never looks better than several which are a little too long; and in a chain of hundreds of legs
 * only some of the starting nodes are tried.
 */
final class InspectionGraph {
    private static final int RELAXED_REACH_IN_LIMITS = 4;
    private static final long RELAXED_ARCS_TRIED = 30_000_000;
    private static final int SHORT_CHAIN_LEGS = 200;
    private static final int WORST_STAY = 48;

    /** A rotation from one node to another; {@code wraps} if it holds the chain's first leg. */
    record Arc(int from, int to, boolean wraps, int broken) {}

    private final Scenario scenario;
    private final Chain chain;
    private final @Nullable String type;
    private final boolean relaxed;
    private final boolean homeDepot;
    private final Limits limits;
    private final List<Cut> cuts = new ArrayList<>();

    // Sums over the legs before a position, twice round the chain, each leg with the stay after it.
    private final long[] seconds;
    private final long[] utilisationSeconds;
    private final double[] km;
    private final int[] brokenStays;
    private long arcsTried;

    InspectionGraph(Scenario scenario, Chain chain, @Nullable String type, boolean relaxed) {
        this.scenario = scenario;
        this.chain = chain;
        this.type = type;
        this.relaxed = relaxed;
        homeDepot = scenario.rules().homeDepot();
        limits = scenario.limits(type);
        int twice = 2 * chain.size();
        seconds = new long[twice + 1];
        utilisationSeconds = new long[twice + 1];
        km = new double[twice + 1];
        brokenStays = new int[twice + 1];
        for (int i = 0; i < twice; i++) {
            Leg leg = chain.leg(i);
            int stay = chain.stayAfter(i);
            Leg next = chain.leg(i + 1);
            boolean holds =
                    leg.to().equals(next.from()) && stay >= scenario.turnTimes().seconds(leg, next, type, false);
            seconds[i + 1] = seconds[i] + running(i) + stay;
            utilisationSeconds[i + 1] = utilisationSeconds[i] + running(i) + (chain.daysAfter(i) == 0 ? stay : 0);
            km[i + 1] = km[i] + scenario.km(leg);
            brokenStays[i + 1] = brokenStays[i] + (holds ? 0 : 1);
        }
        List<Depot> homes = relaxed && homeDepot ? homes() : List.of();
        IntStream.range(0, chain.size()).forEach(position -> addCuts(position, homes));
    }

    /** The best placement for a chain on its own; without depots there is nothing to place. */
    static Placement best(Scenario scenario, Chain chain, @Nullable String type) {
        if (!scenario.plansMaintenance()) {
            return new Placement(type, List.of(), wrongType(chain, type));
        }
        return new InspectionGraph(scenario, chain, type, false)
                .cheapest()
                .filter(placement -> placement.broken() == wrongType(chain, type))
                .or(() -> new InspectionGraph(scenario, chain, type, true).cheapest())
                .orElseThrow();
    }

    static int wrongType(Chain chain, @Nullable String type) {
        return (int)
                chain.trains().stream().filter(train -> !train.allows(type)).count();
    }

    private int running(int position) {
        return chain.leg(position).arrival() - chain.leg(position).departure();
    }

    /** The depots that an inspection away from any depot may be booked to, so as not to leave home as well. */
    private List<Depot> homes() {
        return scenario.depots().stream()
                .filter(depot -> visits(depot) > 0)
                .sorted(Comparator.comparingLong(depot -> -visits(depot)))
                .limit(chain.size() <= SHORT_CHAIN_LEGS ? Long.MAX_VALUE : 1)
                .toList();
    }

    private long visits(Depot depot) {
        return chain.legs().stream().filter(leg -> depot.serves(leg.to())).count();
    }

    private void addCuts(int position, List<Depot> homes) {
        Leg in = chain.leg(position);
        Leg out = chain.leg(position + 1);
        if (relaxed) {
            cuts.add(new Cut(position, null, 1));
        }
        for (Depot depot : scenario.depots()) {
            if (Stays.reaches(depot, in, out)) {
                boolean hasTime = Stays.hasTime(scenario, depot, type, in, chain.stayAfter(position), out);
                int broken = (depot.maintains(type) ? 0 : 1) + (hasTime ? 0 : 1);
                if (relaxed || broken == 0) {
                    cuts.add(new Cut(position, depot.name(), broken));
                }
            } else if (homes.contains(depot)) {
                cuts.add(new Cut(position, depot.name(), 1));
            }
        }
    }

    List<Cut> cuts() {
        return cuts;
    }

    /** Nodes are numbered on, twice round the chain. */
    private Cut cut(int node) {
        return cuts.get(node % cuts.size());
    }

    private int position(int node) {
        return cut(node).position() + node / cuts.size() * chain.size();
    }

    /** Whether one rotation may hold the legs from {@code first} to {@code last}. */
    private boolean reaches(int first, int last) {
        return relaxed
                ? first == last || span(first, last) <= (long) RELAXED_REACH_IN_LIMITS * limits.level1SpanSeconds()
                : overruns(first, last) == 0;
    }

    private long span(int first, int last) {
        return seconds[last] + running(last) - seconds[first];
    }

    private int overruns(int first, int last) {
        long utilisation = utilisationSeconds[last] + running(last) - utilisationSeconds[first];
        return timesOver(km[last + 1] - km[first] - Limits.KM_SLACK, limits.level1Km())
                + timesOver((double) span(first, last), limits.level1SpanSeconds())
                + timesOver((double) utilisation, limits.maxUtilisationSeconds());
    }

    private static int timesOver(double value, double limit) {
        return value <= limit ? 0 : (int) Math.min(1000, Math.ceil(value / limit) - 1);
    }

    /** The rules that the rotation between two nodes breaks; -1 where the graph has no such arc. */
    private int broken(int from, int to) {
        int first = position(from) + 1;
        int last = position(to);
        boolean away = homeDepot && !Objects.equals(cut(from).depot(), cut(to).depot());
        if (first > last || (away && !relaxed)) {
            return -1;
        }
        return overruns(first, last) + brokenStays[last] - brokenStays[first] + (away ? 1 : 0) + cut(to).broken();
    }

    /** One past the last node that a rotation from this node can reach, where it may not pass {@code lastPosition}. */
    private int reach(int from, int lastPosition) {
        int first = position(from) + 1;
        int to = from + 1;
        while (position(to) <= lastPosition && (position(to) < first || reaches(first, position(to)))) {
            to++;
        }
        return to;
    }

    List<Arc> arcs() {
        List<Arc> arcs = new ArrayList<>();
        for (int from = 0; from < cuts.size(); from++) {
            int end = reach(from, position(from) + chain.size());
            for (int to = from + 1; to < end; to++) {
                int broken = broken(from, to);
                if (broken >= 0) {
                    arcs.add(new Arc(from, to % cuts.size(), to >= cuts.size(), broken));
                }
            }
        }
        return arcs;
    }

    /**
     * In order: broken rules; inspections that break one, since a short turn is better called a short turn;
     * inspections; and short stays, since a planner inspects in the long one of the night.
     */
    private double cost(int broken, Cut end) {
        double tier = chain.size() + 1.0;
        int hours = chain.daysAfter(end.position()) == 0 ? 0 : WORST_STAY / 2;
        int shortness = WORST_STAY - hours - chain.stayAfter(end.position()) / Times.HOUR;
        return ((broken * tier + (end.broken() > 0 ? 1 : 0)) * tier + 1) * tier * WORST_STAY + shortness;
    }

    private record Cycle(Placement placement, double cost) {}

    private Optional<Placement> cheapest() {
        List<Integer> starts = IntStream.range(0, cuts.size())
                .filter(node -> reaches(0, position(node)))
                .boxed()
                .sorted(Comparator.comparingInt(node -> cut(node).broken()))
                .toList();
        List<Cycle> cycles = new ArrayList<>();
        for (int start : starts) {
            if (!relaxed || arcsTried < RELAXED_ARCS_TRIED) {
                cheapestThrough(start).ifPresent(cycles::add);
            }
        }
        return cycles.stream().min(Comparator.comparingDouble(Cycle::cost)).map(Cycle::placement);
    }

    private Optional<Cycle> cheapestThrough(int start) {
        int count = cuts.size();
        double[] least = new double[count + 1];
        int[] previous = new int[count + 1];
        Arrays.fill(least, 1, count + 1, Double.POSITIVE_INFINITY);
        for (int from = 0; from < count; from++) {
            if (Double.isInfinite(least[from])) {
                continue;
            }
            int end = Math.min(count + 1, reach(start + from, position(start + count)) - start);
            arcsTried += end - from;
            for (int to = from + 1; to < end; to++) {
                int broken = broken(start + from, start + to);
                double cost = least[from] + cost(broken, cut(start + to));
                if (broken >= 0 && cost < least[to]) {
                    least[to] = cost;
                    previous[to] = from;
                }
            }
        }
        if (Double.isInfinite(least[count])) {
            return Optional.empty();
        }
        List<Cut> chosen = new ArrayList<>();
        int broken = wrongType(chain, type);
        for (int to = count; to > 0; to = previous[to]) {
            chosen.add(cut(start + to));
            broken += broken(start + previous[to], start + to);
        }
        return Optional.of(new Cycle(new Placement(type, chosen, broken), least[count]));
    }
}
