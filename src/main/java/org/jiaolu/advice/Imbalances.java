package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.bound.Imbalance;
import org.jiaolu.text.Text;

/** The stations that do not balance, where empty runs may not, or could not, make up the difference. */
final class Imbalances {
    private Imbalances() {}

    static List<Advice> of(Assessment present) {
        Scenario scenario = present.scenario();
        boolean stranded = present.violations().stream()
                .anyMatch(
                        broken -> broken.kind() == Violation.Kind.STATION || broken.kind() == Violation.Kind.EMPTY_RUN);
        if (scenario.rules().emptyRuns()
                && (!stranded || scenario.listedEmptyRuns().isEmpty())) {
            return List.of();
        }
        List<Imbalance> imbalances = Imbalance.of(scenario).stream()
                .sorted(Comparator.comparingInt(imbalance -> -Math.abs(imbalance.surplus())))
                .toList();
        List<Advice> found = new ArrayList<>();
        if (imbalances.stream().anyMatch(imbalance -> beyondHelp(scenario, imbalance))) {
            long stations =
                    imbalances.stream().map(Imbalance::station).distinct().count();
            Text message = Text.of(
                    "No plan can comply: {0} stations do not balance, and {1}.",
                    "不存在合规方案：有 {0} 个车站到发不平衡，且{1}。",
                    stations,
                    scenario.rules().emptyRuns()
                            ? Text.of("the empty_runs table does not reach them all", "回送表未能覆盖全部这些车站")
                            : Text.of("empty_runs is no", "不允许回送"));
            found.add(new Advice(Advice.Kind.IMPOSSIBLE, "empty_runs", List.of(), message, null));
        }
        imbalances.forEach(imbalance -> found.add(new Advice(
                Advice.Kind.IMBALANCE, imbalance.station(), List.of(), text(imbalance, scenario.period()), null)));
        return found;
    }

    /** Units can also pass between two stations through a depot that serves both. */
    private static boolean beyondHelp(Scenario scenario, Imbalance imbalance) {
        String station = imbalance.station();
        return scenario.depots().stream()
                        .noneMatch(depot ->
                                depot.serves(station) && depot.accessSeconds().size() > 1)
                && scenario.emptyRuns().all().stream()
                        .noneMatch(run -> station.equals(imbalance.surplus() > 0 ? run.from() : run.to()));
    }

    private static Text text(Imbalance imbalance, PlanPeriod period) {
        int surplus = imbalance.surplus();
        return Text.of(
                "{0}{1}: units {5} are {2} in and {3} out, {4}.",
                "{0}{1}：{5}到达 {2} 组、出发 {3} 组，{4}。",
                imbalance.station(),
                imbalance.types().isEmpty() ? Text.EMPTY : Text.of(" ({0})", "（{0}）", imbalance.types()),
                imbalance.arrivals(),
                imbalance.departures(),
                surplus > 0 ? Text.of("{0} too many", "多 {0} 组", surplus) : Text.of("{0} too few", "缺 {0} 组", -surplus),
                Gains.each(period));
    }
}
