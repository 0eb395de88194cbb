package org.jiaolu.bench;

import static org.jiaolu.bench.MarkdownTable.NOTHING;
import static org.jiaolu.bench.MarkdownTable.number;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Score;
import org.jiaolu.bench.cpsat.CpSatMethod;
import org.jiaolu.bench.layered.LayeredMip;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.compact.CompactMethod;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.testing.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the methods one after another on each case. A clock starts with the scenario in memory, and every plan is judged. */
@Command(
        name = "solve",
        description = "Compare the optimiser with the compact method, a CP-SAT model and a layered integer program.",
        showDefaultValues = true)
final class SolveBenchmark implements Runnable {
    enum Method {
        OPTIMISE,
        COMPACT,
        CP_SAT,
        LAYERED_MIP;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private record Result(Timeline timeline, Outcome ending, double seconds, long peakMegabytes) {}

    @Parameters(paramLabel = "CASE", description = "The cases.")
    List<String> cases = List.of("fixed:460", "unbalanced:120", "choice:300");

    @Option(names = "--methods", split = ",", paramLabel = "METHOD", description = "Some of ${COMPLETION-CANDIDATES}.")
    List<Method> methods = List.of(Method.values());

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For the optimiser; without one it runs its course.")
    @Nullable
    Double timeLimit;

    @Option(
            names = "--cp-sat-time-limit",
            paramLabel = "SECONDS",
            description = "For building and solving the CP-SAT model.")
    double cpSatTimeLimit = 120;

    @Option(
            names = "--mip-time-limit",
            paramLabel = "SECONDS",
            description = "For solving the layered integer program.")
    double mipTimeLimit = 120;

    @Option(
            names = "--cp-sat-workers",
            paramLabel = "N",
            description = "Its threads: one a core, as CP-SAT itself would choose.")
    int cpSatWorkers = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--cp-sat-arcs",
            paramLabel = "N",
            description = "Beyond this, its model counts as too large to build.")
    int cpSatArcs = 300_000;

    @Option(names = "--seed", paramLabel = "N", description = "For both searches.")
    int seed = 1;

    @Option(names = "--date", paramLabel = "DATE", description = "For a case with running dates.")
    @Nullable
    LocalDate date;

    @Option(names = "--trace", description = "Also list every improvement.")
    boolean trace;

    @Override
    public void run() {
        List<Network> networks =
                cases.stream().map(name -> Cases.named(name, date)).toList();
        if (methods.contains(Method.CP_SAT) || methods.contains(Method.LAYERED_MIP)) {
            CpSatMethod.load();
        }
        System.out.println(Benchmark.machine());
        MarkdownTable table = new MarkdownTable(
                "Case",
                "Trains",
                "Method",
                "Units",
                "Cost",
                "Bound",
                "Inspections",
                "Spread",
                "Deviation",
                "Broken rules",
                "Reached (s)",
                "Ended (s)",
                "Peak heap (MB)",
                "Remark");
        List<Map<Method, Result>> results = new ArrayList<>();
        for (Network network : networks) {
            Assessment hidden = network.hidden();
            if (hidden != null) {
                row(
                        table,
                        network,
                        "hidden plan",
                        Optional.of(hidden),
                        network.costIsLeast() ? hidden.figures().cost() : Double.NaN,
                        NOTHING,
                        NOTHING,
                        NOTHING,
                        network.costIsLeast() ? "its cost is the least" : "");
            }
            Map<Method, Result> byMethod = new EnumMap<>(Method.class);
            for (Method method : methods) {
                Result result = measure(method, network.scenario());
                byMethod.put(method, result);
                Optional<Assessment> best = result.timeline().best();
                row(
                        table,
                        network,
                        method,
                        best,
                        result.ending().costBound(),
                        number(
                                best.map(plan -> result.timeline().secondsToMatch(plan.score()))
                                        .orElse(Double.NaN),
                                2),
                        number(result.seconds(), 2),
                        result.peakMegabytes(),
                        result.ending().remark());
            }
            results.add(byMethod);
        }
        System.out.println(
                "\nReached: when a method first had its final cost and inspections. Peak heap includes garbage, and leaves out"
                        + " the native memory of OR-Tools. CP-SAT's bound is that of its own model, which does not seek balance.");
        if (methods.containsAll(List.of(Method.OPTIMISE, Method.CP_SAT))) {
            printRace(networks, results);
        }
        if (trace) {
            printTrace(networks, results);
        }
    }

    private Result measure(Method method, Scenario scenario) {
        Timeline timeline = new Timeline();
        try (Stopwatch watch = new Stopwatch()) {
            Outcome ending;
            try {
                ending = solve(method, scenario, plan -> timeline.add(watch.seconds(), plan));
            } catch (OutOfMemoryError e) {
                ending = new Outcome(Double.NaN, "too large for the heap");
            }
            return new Result(timeline, ending, watch.seconds(), watch.peakMegabytes());
        }
    }

    private Outcome solve(Method method, Scenario scenario, Consumer<Assessment> found) {
        return switch (method) {
            case OPTIMISE -> optimise(scenario, found);
            case COMPACT -> {
                found.accept(CompactMethod.solve(scenario).assessment());
                yield new Outcome(Double.NaN, "");
            }
            case LAYERED_MIP ->
                new LayeredMip(duration(mipTimeLimit))
                        .solve(scenario, plan -> found.accept(Judge.assess(scenario, plan)));
            case CP_SAT ->
                new CpSatMethod(duration(cpSatTimeLimit), cpSatWorkers, cpSatArcs, seed)
                        .solve(scenario, plan -> found.accept(Judge.assess(scenario, plan)));
        };
    }

    private Outcome optimise(Scenario scenario, Consumer<Assessment> found) {
        Solution solution = Optimiser.optimise(
                scenario,
                Search.DEFAULT
                        .withSeed(seed)
                        .withTimeLimit(timeLimit == null ? null : duration(timeLimit))
                        .reportingTo(new Progress() {
                            @Override
                            public void improved(Assessment best) {
                                found.accept(best);
                            }
                        }));
        Assessment best = solution.assessment();
        found.accept(best);
        String proof = !best.compliant()
                ? ""
                : solution.bounds().provesInspections(best.figures())
                        ? "; cost and inspections proved"
                        : solution.bounds().provesCost(best.figures())
                                ? "; cost proved"
                                : "; gap " + number(solution.bounds().gapPercent(best.figures()), 2) + "%";
        return new Outcome(
                solution.bounds().cost(),
                (solution.ending() == Solution.Ending.FINISHED ? "ran its course" : "time limit") + proof);
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    private static void row(
            MarkdownTable table,
            Network network,
            Object method,
            Optional<Assessment> plan,
            double bound,
            Object... rest) {
        Optional<Score> score = plan.map(Assessment::score);
        List<Object> cells = new ArrayList<>(List.of(
                network.name(),
                network.scenario().trains().size(),
                method,
                plan.map(judged -> number(judged.figures().units(), 0)).orElse(NOTHING),
                score.map(own -> number(own.cost(), 0)).orElse(NOTHING),
                number(bound, 0),
                score.map(own -> number(own.inspections(), 0)).orElse(NOTHING),
                score.map(own -> number(own.spread(), 1)).orElse(NOTHING),
                score.map(own -> number(own.deviation(), 1)).orElse(NOTHING),
                score.map(own -> number(own.violations(), 0)).orElse(NOTHING)));
        cells.addAll(List.of(rest));
        table.row(cells.toArray());
    }

    private static void printRace(List<Network> networks, List<Map<Method, Result>> results) {
        MarkdownTable table = new MarkdownTable(
                "Case",
                "CP-SAT's best cost",
                "Its inspections",
                "CP-SAT there (s)",
                "Optimiser there (s)",
                "Times sooner");
        for (int i = 0; i < networks.size(); i++) {
            Timeline cpSat = results.get(i).get(Method.CP_SAT).timeline();
            Optional<Score> target = cpSat.best().filter(Assessment::compliant).map(Assessment::score);
            if (target.isEmpty()) {
                table.row(networks.get(i).name(), "no plan", NOTHING, NOTHING, NOTHING, NOTHING);
                continue;
            }
            double theirs = cpSat.secondsToMatch(target.get());
            double ours = results.get(i).get(Method.OPTIMISE).timeline().secondsToMatch(target.get());
            table.row(
                    networks.get(i).name(),
                    number(target.get().cost(), 0),
                    target.get().inspections(),
                    number(theirs, 2),
                    Double.isNaN(ours) ? "never" : number(ours, 2),
                    number(theirs / ours, 1));
        }
    }

    private static void printTrace(List<Network> networks, List<Map<Method, Result>> results) {
        MarkdownTable table = new MarkdownTable(
                "Case", "Method", "Seconds", "Broken rules", "Cost", "Inspections", "Spread", "Deviation");
        for (int i = 0; i < networks.size(); i++) {
            String name = networks.get(i).name();
            results.get(i)
                    .forEach((method, result) -> result.timeline()
                            .moments()
                            .forEach(moment -> table.row(
                                    name,
                                    method,
                                    number(moment.seconds(), 2),
                                    moment.score().violations(),
                                    number(moment.score().cost(), 0),
                                    moment.score().inspections(),
                                    number(moment.score().spread(), 1),
                                    number(moment.score().deviation(), 1))));
        }
    }
}
