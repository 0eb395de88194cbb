package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.chains.Circulations;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Circuit.Step;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.Stays;
import org.jspecify.annotations.Nullable;

/**
 * A plan in which some units leave with other legs than before. Connections go by their place in {@link
 * Assessment#connections()}. Every departure that is given away must be made up for by another call.
 */
final class Rewiring {
    /** Beyond this, sharing out the depots takes longer than advice may. */
    private static final int MOST_LEGS_PLACED_TOGETHER = 600;

    private final Scenario scenario;
    private final List<Connection> connections;
    private final int[] following;
    private final int[] next;
    private final Step[] steps;
    private final BitSet changed = new BitSet();

    Rewiring(Assessment present) {
        scenario = present.scenario();
        connections = present.connections();
        Map<String, Integer> firsts = new HashMap<>();
        for (int i = 0; i < connections.size(); i++) {
            firsts.putIfAbsent(connections.get(i).rotation().id(), i);
        }
        following = new int[connections.size()];
        steps = new Step[connections.size()];
        for (int i = 0; i < steps.length; i++) {
            Connection stay = connections.get(i);
            boolean ends = stay.endsRotation();
            following[i] = ends ? firsts.getOrDefault(stay.rotation().next(), i) : i + 1;
            int days = stay.after().day() - stay.before().day();
            Integer night = ends ? stay.rotation().inspectionNight() : null;
            Integer delay =
                    night == null ? null : Integer.valueOf(night - stay.before().day());
            steps[i] =
                    new Step(stay.before(), days, ends, ends ? stay.rotation().toDepot() : null, delay);
        }
        next = following.clone();
    }

    /** The unit that arrives for one connection stays {@code seconds}, and leaves with the departure of another. */
    void connect(int arrival, int departure, int seconds, boolean endsRotation, @Nullable String depot) {
        Leg in = connections.get(arrival).before();
        Leg out = connections.get(departure).after();
        next[arrival] = following[departure];
        steps[arrival] = new Step(in, Stays.daysBetween(in, seconds, out), endsRotation, depot);
        changed.set(arrival);
    }

    Plan plan() {
        return Circuit.plan(
                scenario.period(), rounds().stream().map(this::circuit).toList());
    }

    /** The plan with the inspections of every changed circuit placed afresh, under shorter turns. */
    Plan planInspectedAfresh(Scenario eased) {
        List<Circuit> circuits = new ArrayList<>();
        List<Circuit> chains = new ArrayList<>();
        for (List<Integer> round : rounds()) {
            if (round.stream().anyMatch(changed::get)) {
                chains.add(circuit(round));
            } else {
                circuits.add(circuit(round));
            }
        }
        List<List<Leg>> legs = Circuit.of(
                        Circuit.plan(scenario.period(), chains).carried(scenario, eased))
                .stream()
                .map(Circuit::datedLegs)
                .toList();
        Plan placed = legs.stream().mapToInt(List::size).sum() <= MOST_LEGS_PLACED_TOGETHER
                ? Circulations.plan(eased, legs)
                : Circulations.planApart(eased, legs);
        circuits.addAll(Circuit.of(placed.carried(eased, scenario)));
        return Circuit.plan(scenario.period(), circuits);
    }

    private List<List<Integer>> rounds() {
        List<List<Integer>> rounds = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < next.length; first = seen.nextClearBit(first)) {
            List<Integer> round = new ArrayList<>();
            for (int i = first; !seen.get(i); i = next[i]) {
                seen.set(i);
                round.add(i);
            }
            rounds.add(round);
        }
        return rounds;
    }

    /** A round that has lost every end of a rotation gets one at a night, without a depot. */
    private Circuit circuit(List<Integer> round) {
        List<Step> chain = new ArrayList<>(round.stream().map(i -> steps[i]).toList());
        if (chain.stream().noneMatch(Step::endsRotation)) {
            Step night = chain.stream()
                    .max(Comparator.comparingInt(Step::daysToNext))
                    .orElseThrow();
            chain.set(chain.indexOf(night), new Step(night.leg(), night.daysToNext(), true, null));
        }
        Connection first = connections.get(round.get(0));
        return new Circuit(
                first.rotation().type(),
                first.rotation().periodDay(scenario.period(), first.before().day()),
                chain);
    }
}
