package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Legs;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.model.Turn;
import org.jiaolu.model.TurnTime;
import org.jiaolu.network.Stays;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * Turns that miss the minimum by a few minutes and would save a unit. Each {@link StayCycle} is tried as it stands,
 * then with its inspections placed afresh, and last by the optimiser; only what the judge then passes is told.
 */
final class NearMisses {
    private static final int TURNS_NAMED = 10;

    private final Assessment present;
    private final Scenario scenario;
    private final Trials trials;

    private NearMisses(Assessment present, Trials trials) {
        this.present = present;
        this.scenario = present.scenario();
        this.trials = trials;
    }

    static List<Advice> of(Assessment present, Trials trials) {
        NearMisses search = new NearMisses(present, trials);
        List<Advice> found = new ArrayList<>();
        for (StayCycle cycle :
                StayCycle.in(present).stream().limit(trials.depth().candidates).toList()) {
            if (!trials.stopped()) {
                search.confirm(cycle).map(search::advice).ifPresent(found::add);
            }
        }
        if (trials.depth() == Depth.FULL) {
            search.everywhere()
                    .filter(all -> all.figures().units() < present.figures().units() - 1 || found.isEmpty())
                    .map(search::advice)
                    .ifPresent(found::add);
        }
        return found.stream().distinct().toList();
    }

    private Optional<Concession> confirm(StayCycle cycle) {
        Scenario eased = eased(cycle);
        Rewiring rewiring = new Rewiring(present);
        cycle.handovers().forEach(handover -> hand(handover, rewiring));
        Optional<Concession> direct = saving(rewiring.plan());
        if (direct.isEmpty() && scenario.plansMaintenance()) {
            direct = saving(rewiring.planInspectedAfresh(eased));
        }
        List<Rotation> needed = cycle.handovers().stream()
                .map(handover -> present.connections().get(handover.arrival()).rotation())
                .toList();
        return direct.or(() -> trials.around(eased, needed, callingAt(cycle.station(), needed.get(0)))
                .flatMap(this::saving));
    }

    /** With each row that a turn of the cycle misses shortened to the shortest of them. */
    private Scenario eased(StayCycle cycle) {
        Map<Text, InputChange> changes = new LinkedHashMap<>();
        cycle.handovers().stream()
                .filter(handover -> handover.missSeconds() > 0)
                .sorted(Comparator.comparingInt(StayCycle.Handover::staySeconds))
                .forEach(handover -> {
                    Connection in = present.connections().get(handover.arrival());
                    Turn turn =
                            StayCycle.turn(scenario, in, present.connections().get(handover.departure()));
                    InputChange change = InputChange.turn(scenario, in.before(), turn, handover.staySeconds());
                    changes.putIfAbsent(change.setting(), change);
                });
        Scenario eased = scenario;
        for (InputChange change : changes.values()) {
            eased = change.appliedTo(eased);
        }
        return eased;
    }

    /** The new stay is an inspection where one of the two old ones was, and there is still time for it. */
    private void hand(StayCycle.Handover handover, Rewiring rewiring) {
        Connection in = present.connections().get(handover.arrival());
        Connection out = present.connections().get(handover.departure());
        int seconds = handover.staySeconds();
        Optional<String> depot = Stream.of(in, out)
                .filter(Connection::inspection)
                .flatMap(stay -> scenario.depot(stay.rotation().toDepot()).stream())
                .filter(at -> Stays.inspects(scenario, at, in.rotation().type(), in.before(), seconds, out.after()))
                .map(Depot::name)
                .findFirst();
        boolean ends = scenario.plansMaintenance() ? depot.isPresent() : in.endsRotation();
        rewiring.connect(handover.arrival(), handover.departure(), seconds, ends, depot.orElse(null));
    }

    private List<Rotation> callingAt(String station, Rotation like) {
        return present.connections().stream()
                .filter(stay -> stay.station().equals(station))
                .map(Connection::rotation)
                .filter(rotation -> Objects.equals(rotation.type(), like.type()))
                .toList();
    }

    /** Savings that need short turns at several stations at once, or a change of type, show only this way. */
    private Optional<Concession> everywhere() {
        Scenario eased = scenario;
        for (String station : scenario.timetable().stations()) {
            int turnaround = scenario.turnTimes().stationSeconds(station);
            if (turnaround > Times.MINUTE) {
                eased = InputChange.turnaround(station, shortened(turnaround)).appliedTo(eased);
            }
        }
        for (TurnTime row : scenario.listedTurnTimes()) {
            eased = InputChange.turnaround(row, shortened(row.seconds())).appliedTo(eased);
        }
        eased = eased.withTrains(train -> {
            TrainEnds ends = train.ends();
            Integer own = ends.minTurnaroundSeconds();
            return own == null ? train : train.withEnds(new TrainEnds(ends.fromSide(), ends.toSide(), shortened(own)));
        });
        return trials.whole(eased).flatMap(this::saving);
    }

    private static int shortened(int seconds) {
        return Math.min(seconds, Math.max(Times.MINUTE, seconds - StayCycle.LONGEST_MISS));
    }

    private Optional<Concession> saving(Plan plan) {
        return Concession.forPlan(scenario, plan)
                .filter(concession -> concession.improvesOn(present)
                        && concession.figures().units() < present.figures().units()
                        && concession.broken().stream().allMatch(NearMisses::isNearMiss));
    }

    private static boolean isNearMiss(Violation violation) {
        return violation.kind() == Violation.Kind.TURNAROUND
                && Math.round((violation.limit() - violation.found()) * Times.MINUTE) <= StayCycle.LONGEST_MISS;
    }

    private Advice advice(Concession concession) {
        List<Connection> shortTurns = concession.asGiven().connections().stream()
                .filter(stay -> !stay.inspection() && stay.seconds() < needed(stay))
                .toList();
        Map<List<Object>, List<Connection>> alike = shortTurns.stream()
                .collect(Collectors.groupingBy(
                        stay -> List.of(stay.station(), needed(stay)), LinkedHashMap::new, Collectors.toList()));
        List<String> stations =
                shortTurns.stream().map(Connection::station).distinct().toList();
        Text message = Text.of(
                "{0}. With {1}, a plan has {2}.",
                "{0}。若{1}，{2}。",
                Gains.clauses(alike.values().stream().map(this::turnsAt).toList()),
                concession.text(),
                Gains.between(present.figures(), concession.figures()));
        List<Train> trains = concession.broken().stream()
                .flatMap(violation -> violation.trains().stream())
                .distinct()
                .toList();
        return new Advice(
                Advice.Kind.NEAR_MISS,
                stations.size() == 1 ? stations.get(0) : "",
                trains,
                message,
                concession.proof());
    }

    private int needed(Connection stay) {
        return StayCycle.turn(scenario, stay, stay).seconds();
    }

    /** @param shortTurns at one station, and short of one time. A turn that is made on several days counts once. */
    private Text turnsAt(List<Connection> shortTurns) {
        List<Text> turns = shortTurns.stream()
                .sorted(Comparator.comparingInt(stay -> stay.before().arrival() % Times.DAY))
                .map(NearMisses::turn)
                .distinct()
                .toList();
        return Text.of(
                turns.size() == 1
                        ? "At {0}, one turn just misses the {2} min: {3}"
                        : "At {0}, {1} turns just miss the {2} min: {3}{4}",
                "{0}有 {1} 处接续略短于 {2} 分钟：{3}{4}",
                shortTurns.get(0).station(),
                turns.size(),
                Times.minutes(needed(shortTurns.get(0))),
                turns.subList(0, Math.min(TURNS_NAMED, turns.size())),
                turns.size() > TURNS_NAMED ? Text.of(" and others", "等") : Text.EMPTY);
    }

    private static Text turn(Connection stay) {
        return Text.of(
                "{0} {1} → {2} {3} ({4} min)",
                "{0} {1} → {2} {3}（{4} 分钟）",
                Legs.name(stay.before()),
                Times.clock(stay.before().arrival() % Times.DAY),
                Legs.name(stay.after()),
                Times.clock(stay.after().departure() % Times.DAY),
                Times.minutes(stay.seconds()));
    }
}
