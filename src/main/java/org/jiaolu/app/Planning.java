package org.jiaolu.app;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jiaolu.advice.Advice;
import org.jiaolu.advice.Advisor;
import org.jiaolu.advice.Depth;
import org.jiaolu.assess.Assessment;
import org.jiaolu.edit.Change;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.edit.Swap;
import org.jiaolu.model.Scenario;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterReport.Method;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.bound.Imbalance;
import org.jiaolu.solve.bound.LowerBounds;
import org.jiaolu.solve.compact.CompactMethod;
import org.jiaolu.solve.compact.CompactSolution;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jspecify.annotations.Nullable;

/** From a scenario, or a plan that is given, to the finished report: the plan with its bounds, advice and changes. */
public final class Planning {
    /** Under a time limit, quick advice may take this share of the limit on top, and always a second. */
    private static final int LIMIT_PER_ADVICE = 20;

    private static final Duration LEAST_FOR_ADVICE = Duration.ofSeconds(1);

    private static final Text SEARCH_ON = Text.of(
            "A compliant plan may still exist: let the search run longer before changing the input.",
            "合规方案仍可能存在：修改输入之前，请先延长搜索时间。");

    private Planning() {}

    /** Runs the optimiser. Where the search keeps an earlier plan, the report lists the changes from it. */
    public static RosterReport optimise(Scenario scenario, Search search, Depth depth) {
        BookWriter.preload();
        Solution solution = Optimiser.optimise(scenario, search);
        Assessment best = solution.assessment();
        List<Advice> advice = Advisor.advise(best, solution.bounds(), depth, endOfAdvice(search, depth));
        List<Text> notes = new ArrayList<>(worthSearchingOn(solution, advice) ? List.of(SEARCH_ON) : List.of());
        OrTools.failure()
                .ifPresent(why -> notes.add(Text.of(
                        "The search went on without its solver, so the bounds may be lower and the plan costlier. {0}",
                        "搜索未使用求解器，下界可能偏低，方案成本可能偏高。{0}", why)));
        return report(best, Method.OPTIMISE, solution.bounds())
                .ending(solution.ending())
                .seed(search.seed())
                .changes(
                        search.keep() == null
                                ? null
                                : PlanChanges.between(search.keep(), best.plan(), scenario.period()))
                .advice(advice)
                .notes(notes)
                .build();
    }

    private static boolean worthSearchingOn(Solution solution, List<Advice> advice) {
        return !solution.assessment().compliant()
                && solution.ending() != Solution.Ending.FINISHED
                && advice.stream().noneMatch(each -> each.kind() == Advice.Kind.IMPOSSIBLE);
    }

    private static BooleanSupplier endOfAdvice(Search search, Depth depth) {
        if (search.timeLimit() == null || depth == Depth.FULL) {
            return search.progress()::cancelled;
        }
        long allowed = Math.max(LEAST_FOR_ADVICE.toMillis(), search.timeLimit().toMillis() / LIMIT_PER_ADVICE);
        long start = System.nanoTime();
        return () -> search.progress().cancelled()
                || Duration.ofNanos(System.nanoTime() - start).toMillis() > allowed;
    }

    /** Runs the published method. Its advice never calls on the optimiser. */
    public static RosterReport compact(Scenario scenario, Depth depth) {
        CompactSolution solution = CompactMethod.solve(scenario);
        Assessment made = solution.assessment();
        Bounds bounds = LowerBounds.of(scenario);
        return report(made, Method.COMPACT, bounds)
                .compact(solution)
                .advice(depth == Depth.NONE ? List.of() : Advisor.review(made, bounds))
                .build();
    }

    /** The report of a plan that was edited or given as chains, with the quick bounds. */
    public static RosterReport judge(Assessment given, Method method) {
        return judge(given, method, LowerBounds.of(given.scenario()));
    }

    /** As {@link #judge(Assessment, Method)}, with bounds that are already proved for this very scenario. */
    public static RosterReport judge(Assessment given, Method method, Bounds bounds) {
        return report(given, method, bounds)
                .advice(Advisor.review(given, bounds))
                .build();
    }

    /** Two trains that arrive at one station exchange what follows. The result may break rules.
     *
     * @param weekday of the first train; null for every day on which both run
     */
    public static Change swap(Assessment before, String train, String otherTrain, @Nullable DayOfWeek weekday) {
        return Change.of(before, Swap.of(before.scenario(), before.plan(), train, otherTrain, weekday));
    }

    /** The report of a plan after a change by hand, which lists the connections that changed. */
    public static RosterReport changed(Change change) {
        return judge(change.after(), Method.HAND).toBuilder()
                .changes(PlanChanges.between(
                        change.before().plan(),
                        change.after().plan(),
                        change.after().scenario().period()))
                .build();
    }

    private static RosterReport.Builder report(Assessment assessment, Method method, Bounds bounds) {
        return RosterReport.builder(assessment)
                .method(method)
                .bounds(bounds)
                .imbalances(Imbalance.of(assessment.scenario()));
    }
}
