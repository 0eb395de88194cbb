package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jiaolu.advice.Depth;
import org.jiaolu.app.Opened;
import org.jiaolu.app.Planning;
import org.jiaolu.app.PresentChains;
import org.jiaolu.app.Repair;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterReport.Method;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Origin;
import org.jiaolu.web.work.Step;
import org.jspecify.annotations.Nullable;

/** Makes whole plans. */
final class PlanRoutes {
    private static final double MOST_SECONDS = Duration.ofDays(30).toSeconds();

    private final OpenWork openWork;

    /** @param keepStart whether a new plan is still compared with the starting plan, where there is one */
    record PlanOrder(
            @Nullable String method,
            @Nullable Double timeLimitSeconds,
            @Nullable Long seed,
            boolean keepStart) {}

    record StopOrder(boolean keep) {}

    PlanRoutes(OpenWork openWork) {
        this.openWork = openWork;
    }

    void plan(Context request) throws IOException {
        PlanOrder order = Requests.body(request, PlanOrder.class);
        String seen = Requests.seen(request);
        Search search = search(order);
        Predicate<Snapshot> starting =
                snapshot -> !order.keepStart() || snapshot.work().start().plan() == null;
        switch (Objects.requireNonNullElse(order.method(), "optimise")) {
            case "optimise" ->
                openWork.start(
                        seen,
                        Job.Kind.SEARCH,
                        (snapshot, job) -> result(
                                Text.of("Plan", "编制"),
                                Planning.optimise(snapshot.scenario(), search.reportingTo(job), Depth.QUICK),
                                starting.test(snapshot)));
            case "compact" ->
                openWork.start(
                        seen,
                        Job.Kind.COMPACT,
                        (snapshot, job) -> result(
                                Text.of("Plan by the compact method", "以紧凑接续法编制"),
                                Planning.compact(snapshot.scenario(), Depth.QUICK),
                                starting.test(snapshot)));
            case "reoptimise" ->
                improve(
                        seen,
                        Text.of("Reoptimise", "重新优化"),
                        search.keeping(openWork.snapshot(seen).assessment().plan()));
            case "best" -> improve(seen, Text.of("Find the best plan", "寻找最优方案"), search);
            case "repair" -> {
                Assessment broken = openWork.snapshot(seen).assessment();
                openWork.start(seen, Job.Kind.SEARCH, (snapshot, job) -> repair(broken, search.reportingTo(job)));
            }
            default -> throw Requests.malformed("method");
        }
    }

    private static Search search(PlanOrder order) {
        return Search.DEFAULT
                .withSeed(Objects.requireNonNullElse(order.seed(), Search.DEFAULT.seed()))
                .withTimeLimit(timeLimit(order.timeLimitSeconds()));
    }

    /** Null where none was given. */
    static @Nullable Duration timeLimit(@Nullable Double seconds) {
        if (seconds != null && !(seconds > 0 && seconds <= MOST_SECONDS)) {
            throw Refusal.badRequest(Text.of(
                    "The time limit must be above 0 and at most {0} seconds.", "时间上限应大于 0，且不超过 {0} 秒。", MOST_SECONDS));
        }
        return seconds == null ? null : Duration.ofMillis((long) Math.ceil(seconds * 1000));
    }

    /** A search that was cut short may end below the present plan; that plan then stays. */
    private void improve(String seen, Text action, Search search) {
        Assessment present = openWork.snapshot(seen).assessment();
        openWork.start(seen, Job.Kind.SEARCH, (snapshot, job) -> {
            RosterReport report = Planning.optimise(snapshot.scenario(), search.reportingTo(job), Depth.QUICK);
            return report.assessment().score().betterThan(present.score())
                    ? result(action, report, false)
                    : unchanged(Text.of("No better plan was found, so this one stays.", "未找到更好的方案，保留当前方案。"));
        });
    }

    private static OpenWork.Result repair(Assessment broken, Search search) {
        if (broken.compliant()) {
            return unchanged(Text.of("No rule is broken, so there is nothing to repair.", "没有违规，无需修复。"));
        }
        RosterReport report = Repair.of(broken, search);
        if (report.assessment().violations().size() >= broken.violations().size()) {
            return unchanged(Text.of(
                    "No repair was found, so this plan stays. Find the best plan to learn which rule stands in the way.",
                    "未找到修复办法，保留当前方案。可“寻找最优方案”，查看是哪条规则无法满足。"));
        }
        int changed = Objects.requireNonNull(report.changes()).made().size();
        return result(Text.of("Repair (connections changed: {0})", "修复（变动 {0} 个接续）", changed), report, false);
    }

    private static OpenWork.Result unchanged(Text why) {
        return new OpenWork.Result(why, null, null, null);
    }

    private static OpenWork.Result result(Text action, RosterReport report, boolean starting) {
        Assessment made = report.assessment();
        Text label = Text.of(
                "{0}: {1} units, {2} rotations{3}{4}",
                "{0}：{1} 组动车组，{2} 个交路{3}{4}",
                action,
                made.figures().units(),
                made.figures().rotations(),
                made.compliant() ? Text.EMPTY : Text.of("; breaks rules", "；存在违规"),
                report.ending() == null || report.ending() == Solution.Ending.FINISHED
                        ? Text.EMPTY
                        : Text.of(" (search cut short)", "（搜索提前结束）"));
        Step step = new Step(label, Instant.now(), made.scenario(), made.plan(), Origin.of(report), starting);
        return new OpenWork.Result(label, step, report, null);
    }

    void chains(Context request) throws IOException {
        try (Uploads uploads = new Uploads()) {
            Function<Scenario, Step> chains = chainsOf(request, uploads);
            openWork.change(Requests.seen(request), snapshot -> chains.apply(snapshot.scenario()));
        }
    }

    /** Keeps the chains as a variant of their own. They may be those of the timetable as it was before any edit. */
    void present(Context request) throws IOException {
        try (Uploads uploads = new Uploads()) {
            Function<Scenario, Step> chains = chainsOf(request, uploads);
            openWork.changeBeside(Requests.seen(request), Text.of("Present chains", "现行交路"), snapshot -> {
                try {
                    return chains.apply(snapshot.scenario());
                } catch (Refusal ofTheLatest) {
                    return ofEarlierTrains(chains, snapshot).orElseThrow(() -> ofTheLatest);
                }
            });
        }
    }

    /** Under the input as it was before the first train was cancelled or added. */
    private static Optional<Step> ofEarlierTrains(Function<Scenario, Step> chains, Snapshot snapshot) {
        List<Step> steps = snapshot.work().steps().subList(0, snapshot.work().at() + 1);
        try {
            return steps.stream()
                    .map(Step::scenario)
                    .takeWhile(scenario -> scenario.trains().size()
                            == steps.get(0).scenario().trains().size())
                    .reduce((earlier, later) -> later)
                    .map(chains);
        } catch (Refusal ofThoseToo) {
            return Optional.empty();
        }
    }

    private static Function<Scenario, Step> chainsOf(Context request, Uploads uploads) throws IOException {
        Requests.receive(request, uploads);
        String name = uploads.name();
        if (uploads.files().size() > 1) {
            throw Refusal.badRequest(Text.of("Send one file of chains.", "请只上传一个交路文件。"));
        }
        ReadOptions options = InputRoutes.options(request, uploads);
        return scenario -> {
            Opened input = new Opened(scenario, null, List.of(), List.of(), List.of());
            try {
                Opened chains = PresentChains.read(input, uploads.files().get(0), options);
                Text label = Text.of("Take the chains of {0}", "采用 {0} 中的交路", name);
                return Step.start(
                        label, chains.scenario(), chains.plan(), Origin.of(Method.CIRCULATIONS, chains.notes()));
            } catch (BadInputException e) {
                throw uploads.refusal(e, List.of(), null);
            }
        };
    }

    void stop(Context request) throws IOException {
        Requests.seen(request);
        openWork.stop(Requests.body(request, StopOrder.class).keep());
    }
}
