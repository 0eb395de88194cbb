package org.jiaolu.solve.compact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation;
import org.jiaolu.chains.Circulations;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;
import org.jiaolu.model.Train;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The compact assignment method of 曲思源 et al. (城际铁路动车组运用计划模型): a shifted diagonal at each station gives
 * the day's segments with the fewest units ({@link Diagonals}), and swaps then bring each to a depot in time, pair them
 * into rotations and even out their work ({@link Swapping}).
 *
 * <p>It was published for one type, one depot and a timetable that balances. Here each type is planned apart, and
 * simple empty runs balance the stations and reach far-off depots ({@link DepotTrips}). The result is the same on every run, and may break rules that the optimiser
 * would keep; the judge lists them.
 */
public final class CompactMethod {
    private static final int STATIONS_NAMED = 10;

    private CompactMethod() {}

    /** @throws BadInputException for a week */
    public static CompactSolution solve(Scenario given) {
        if (given.period().isWeek()) {
            throw new BadInputException(
                    Place.NOWHERE,
                    "",
                    Text.of(
                            "The compact method plans one day, and this timetable differs by weekday.",
                            "紧凑接续法只能编制一天的交路，而此时刻表各天的车次不同。"),
                    Text.of(
                            "Choose a day with --date, or plan the week with the default method.",
                            "请用 --date 选定一天，或用默认的优化算法按周编制。"));
        }
        Map<Train, String> types = TypeChoice.of(given);
        UnaryOperator<Train> fixed = train -> LeastFormation.fixed(given, train, types.get(train));
        Scenario scenario = given.choosesFormations() ? given.withTrains(fixed) : given;
        Map<@Nullable String, List<Train>> byType = new LinkedHashMap<>();
        given.trains()
                .forEach(train -> byType.computeIfAbsent(types.get(train), unused -> new ArrayList<>())
                        .add(given.choosesFormations() ? fixed.apply(train) : train));
        EmptyRunGraph routes = new EmptyRunGraph(scenario);
        List<Diagonals> fleets = new ArrayList<>();
        byType.forEach((type, trains) -> fleets.add(new Diagonals(scenario, routes, type, trains)));

        LinkedLegs linked = new LinkedLegs(
                scenario,
                fleets.stream().flatMap(fleet -> fleet.unitLegs().stream()).toList());
        List<Segment> segments = List.copyOf(linked.segments());
        RotationEvaluator evaluator = new RotationEvaluator(scenario, linked);
        Swapping swapping = new Swapping(linked, evaluator);
        linked.inspectWherePossible();
        swapping.repair();
        boolean depotTrips = scenario.plansMaintenance() && new DepotTrips(scenario, routes, linked, evaluator).add();
        if (depotTrips) {
            swapping.repair();
        }
        swapping.pairAndBalance();

        Assessment assessment = withinFleets(Judge.assess(given, linked.plan().carried(scenario, given)));
        List<ConnectionMatrix> matrices =
                fleets.stream().flatMap(fleet -> fleet.matrices().stream()).toList();
        int unitsMoved = fleets.stream().mapToInt(Diagonals::unitsMoved).sum();
        return new CompactSolution(
                assessment, matrices, segments, swapping.made(), notes(assessment, matrices, unitsMoved, depotTrips));
    }

    /** Where a type has too few units, whole circuits may go to another type that their trains allow. */
    private static Assessment withinFleets(Assessment judged) {
        Scenario scenario = judged.scenario();
        if (!hasChoiceOfType(scenario)
                || judged.violations().stream().noneMatch(broken -> broken.kind() == Violation.Kind.FLEET)) {
            return judged;
        }
        List<List<Leg>> chains =
                Circuit.of(judged.plan()).stream().map(Circuit::datedLegs).toList();
        Assessment retyped = Judge.assess(scenario, Circulations.plan(scenario, chains));
        return retyped.compliant() ? retyped : judged;
    }

    private static boolean hasChoiceOfType(Scenario scenario) {
        return scenario.typeNames().size() > 1
                && scenario.trains().stream().anyMatch(train -> train.types().size() != 1);
    }

    private static List<Text> notes(
            Assessment assessment, List<ConnectionMatrix> matrices, int unitsMoved, boolean depotTrips) {
        List<Text> notes = new ArrayList<>();
        if (hasChoiceOfType(assessment.scenario())) {
            notes.add(Text.of(
                    "The compact method plans each type apart: trains with a choice of type were given one first.",
                    "紧凑接续法按车型分别编制：可选多种车型的车次已预先指定一种车型。"));
        }
        notes.addAll(beyondTheMethod(assessment.scenario()));
        if (unitsMoved > 0) {
            notes.add(Text.of(
                    "Arrivals and departures do not balance, so units run on empty after their last train: {0} a day.",
                    "各站到发不平衡，因此每天有 {0} 组动车组在担当末班车次后回送。", unitsMoved));
        }
        if (depotTrips) {
            notes.add(Text.of(
                    "Where no swap brings a unit to a depot in time, it runs there and back empty.",
                    "无法通过交换按期回所的动车组，安排了往返动车所的回送。"));
        }
        List<Text> unbalanced = matrices.stream()
                .filter(matrix -> !matrix.balanced())
                .map(CompactMethod::imbalance)
                .toList();
        if (!unbalanced.isEmpty()) {
            notes.add(Text.of(
                    "No allowed empty run balances these stations: {0}{1}.",
                    "以下车站到发不平衡，且没有允许的回送可以弥补：{0}{1}。",
                    unbalanced.subList(0, Math.min(STATIONS_NAMED, unbalanced.size())),
                    unbalanced.size() > STATIONS_NAMED ? "…" : ""));
        }
        if (!assessment.compliant()) {
            notes.add(Text.of(
                    "Swaps could not repair every broken rule; the default method searches further, and says what would help.",
                    "交换未能消除全部违规；默认的优化算法搜索得更充分，并会给出解决办法。"));
        }
        return List.copyOf(notes);
    }

    private static List<Text> beyondTheMethod(Scenario scenario) {
        List<Text> notes = new ArrayList<>();
        if (scenario.choosesFormations()) {
            notes.add(Text.of(
                    "The compact method does not choose formations: each train has the fewest units that seat it, and no spare unit rides along.",
                    "紧凑接续法不优化编组：各车次按满足座席所需的最少组数编组，不附挂多余的动车组。"));
        }
        if (scenario.formations().mixesTypes()) {
            notes.add(Text.of("The compact method does not couple different types.", "紧凑接续法不安排不同车型重联。"));
        }
        boolean turnsDiffer =
                scenario.trains().stream().anyMatch(train -> train.ends().minTurnaroundSeconds() != null)
                        || scenario.listedTurnTimes().stream().anyMatch(row -> row.movement() != null);
        if (turnsDiffer) {
            notes.add(Text.of(
                    "Turn times differ between trains at one station, so first in, first out may need more units than the default method.",
                    "同一车站各车次所需的接续时间不同，先到先发所需的动车组可能多于默认的优化算法。"));
        }
        if (scenario.rules().preferredTurnaroundSeconds() > 0) {
            notes.add(Text.of(
                    "The compact method does not aim at {0}.", "紧凑接续法不考虑{0}。", Rule.PREFERRED_TURNAROUND.label()));
        }
        return notes;
    }

    private static Text imbalance(ConnectionMatrix matrix) {
        return Text.of(
                "{0} ({1}{2} in, {3} out)",
                "{0}（{1}到达 {2} 组，出发 {3} 组）",
                matrix.station(),
                matrix.type() == null ? "" : matrix.type() + ": ",
                matrix.arrivals().size(),
                matrix.departures().size());
    }
}
