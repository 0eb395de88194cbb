package org.jiaolu.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jiaolu.chains.Circulations;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.exchange.PresentChain;
import org.jiaolu.read.exchange.TrainMatch;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * The operator's blocks or circuits as a plan. They say how trains follow each other within a day, but not what a unit
 * works next. So every connection that they make is kept, however short, and their ends and the trains that they leave
 * out are joined in the cheapest way: each unbroken stretch is given to the optimiser as one long train.
 */
public final class PresentPlan {
    /** What every output that shows such a plan should say of it. */
    public static final Text NOTE = Text.of(
            "The present plan keeps every connection of the operator's blocks or circuits. What the file does not say, such as which follows which, was chosen at the least cost.",
            "现行方案保留了文件中各交路的全部接续；文件未给出的部分（如各交路如何衔接）按成本最低补全。");

    private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

    private PresentPlan() {}

    /** Bad input where the file has no chain of the scenario's trains. */
    public static Plan of(Scenario scenario, Imported imported, String file) {
        Map<Train, List<Leg>> stretches = new LinkedHashMap<>();
        for (List<Leg> stretch : stretches(scenario, imported, file)) {
            stretches.put(asOneTrain(scenario, stretch, Integer.toString(stretches.size())), stretch);
        }
        Scenario coarse = Scenario.builder(List.copyOf(stretches.keySet()))
                .stations(scenario.stations().stream()
                        .map(station ->
                                new Station(station.name(), null, station.minTurnaroundSeconds(), null, List.of()))
                        .toList())
                .emptyRuns(scenario.emptyRuns().all())
                .turnTimes(scenario.listedTurnTimes())
                .links(throughLinks(scenario, stretches))
                .rules(scenario.rules())
                .build();
        Plan joined = Optimiser.optimise(coarse, Search.DEFAULT.withTimeLimit(TIME_LIMIT))
                .assessment()
                .plan();
        List<Circuit> circuits = Circuit.of(joined).stream()
                .map(circuit -> unfolded(circuit, stretches))
                .toList();
        if (!scenario.plansMaintenance()) {
            return Circuit.plan(scenario.period(), circuits);
        }
        return Circulations.plan(
                scenario, circuits.stream().map(Circuit::datedLegs).toList());
    }

    /** Each with its first train on day 1. A chain breaks where it leaves a station other than the one it came to. */
    private static List<List<Leg>> stretches(Scenario scenario, Imported imported, String file) {
        Map<Train, Train> own = new HashMap<>();
        TrainMatch.some(scenario, scenario.trains(), imported.trains())
                .forEach((train, inFile) -> own.put(inFile, train));
        Set<Train> loose = new LinkedHashSet<>(scenario.trains());
        List<List<Leg>> stretches = new ArrayList<>();
        for (PresentChain chain : imported.chains()) {
            Leg before = null;
            for (Train inFile : chain.trains()) {
                Train train = own.get(inFile);
                if (train == null || !loose.remove(train)) {
                    before = null;
                    continue;
                }
                if (before != null && before.to().equals(train.from()) && before.units() == train.units()) {
                    before = Leg.of(Math.max(before.day(), 1 + Times.daysUp(before.end() - train.departure())), train);
                } else {
                    before = Leg.of(1, train);
                    stretches.add(new ArrayList<>());
                }
                stretches.get(stretches.size() - 1).add(before);
            }
        }
        if (stretches.size() == scenario.trains().size() - loose.size()) {
            throw new BadInputException(
                    Place.of(file),
                    "",
                    Text.of(
                            "No block or circuit in this file joins two trains of the timetable.",
                            "此文件中没有任何交路把时刻表中的两个车次接续起来。"),
                    Text.of("Give the present chains as text, one closed chain a line.", "请用文本给出现行交路，每行一条闭合交路。"));
        }
        loose.forEach(train -> stretches.add(List.of(Leg.of(1, train))));
        return stretches;
    }

    private static Train asOneTrain(Scenario scenario, List<Leg> stretch, String number) {
        Leg first = stretch.get(0);
        Leg last = stretch.get(stretch.size() - 1);
        List<String> types = scenario.typeNames().stream()
                .filter(type -> stretch.stream().map(Leg::train).allMatch(train -> train == null || train.allows(type)))
                .toList();
        TrainEnds leaving = Objects.requireNonNull(first.train()).ends();
        TrainEnds arriving = Objects.requireNonNull(last.train()).ends();
        return new Train(number, first.from(), last.to(), first.start(), last.end(), null, types, first.units())
                .withEnds(new TrainEnds(leaving.fromSide(), arriving.toSide(), arriving.minTurnaroundSeconds()));
    }

    /** Those that lead from the end of one stretch to the beginning of another, as those of portions do. */
    private static List<Link> throughLinks(Scenario scenario, Map<Train, List<Leg>> stretches) {
        Map<@Nullable Train, Train> ending = new HashMap<>();
        Map<@Nullable Train, Train> beginning = new HashMap<>();
        stretches.forEach((whole, legs) -> {
            beginning.put(legs.get(0).train(), whole);
            ending.put(legs.get(legs.size() - 1).train(), whole);
        });
        List<Link> links = new ArrayList<>();
        for (Link link : scenario.links()) {
            Train from = ending.get(link.train());
            Train to = beginning.get(link.next());
            if (link.kind() == Link.Kind.THROUGH && from != null && to != null) {
                links.add(new Link(from, to, link.kind()));
            }
        }
        return links;
    }

    /** With a rotation for each day. */
    private static Circuit unfolded(Circuit coarse, Map<Train, List<Leg>> stretches) {
        List<Circuit.Step> steps = new ArrayList<>();
        for (Circuit.Step step : coarse.steps()) {
            List<Leg> legs = stretches.getOrDefault(
                    step.leg().train(), List.of(step.leg().onDay(1)));
            for (int i = 0; i < legs.size(); i++) {
                int days = (i + 1 < legs.size() ? legs.get(i + 1).day() : 1 + step.daysToNext())
                        - legs.get(i).day();
                steps.add(new Circuit.Step(legs.get(i), days, days > 0, null));
            }
        }
        return new Circuit(coarse.type(), forwardOnly(steps));
    }

    /** An empty run after a stretch of several days is dated from that stretch's first day, and is moved to its last. */
    private static List<Circuit.Step> forwardOnly(List<Circuit.Step> steps) {
        List<Circuit.Step> moved = new ArrayList<>(steps);
        for (int i = 0; i < 2 * moved.size(); i++) {
            int at = i % moved.size();
            int following = (at + 1) % moved.size();
            Circuit.Step step = moved.get(at);
            Circuit.Step next = moved.get(following);
            Leg run = next.leg();
            if (step.daysToNext() < 0 && run.isEmptyRun()) {
                int shift = step.daysToNext() * Times.DAY;
                int days = next.daysToNext() + step.daysToNext();
                moved.set(at, new Circuit.Step(step.leg(), 0, false, null));
                moved.set(
                        following,
                        new Circuit.Step(
                                Leg.empty(1, run.from(), run.to(), run.departure() + shift, run.arrival() + shift),
                                days,
                                days > 0,
                                null));
            }
        }
        return moved;
    }
}
