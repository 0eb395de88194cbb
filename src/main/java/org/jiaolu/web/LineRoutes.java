package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.lang3.math.NumberUtils;
import org.jiaolu.app.LinePlanning;
import org.jiaolu.diagram.Svg;
import org.jiaolu.diagram.line.DemandCharts;
import org.jiaolu.diagram.line.TimeDistanceDiagram;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.timetable.LineSolution;
import org.jiaolu.model.Rules;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.FaultView;
import org.jiaolu.web.view.LineView;
import org.jiaolu.write.line.DemandWorkbook;
import org.jiaolu.write.line.TimetableWorkbook;
import org.jspecify.annotations.Nullable;

/** Line planning. It stands beside the open work, and its latest results last as long as the server runs. */
final class LineRoutes {
    private static final String EXAMPLE_NAME = "made-up-line";
    private static final List<String> EXAMPLE_TABLES = List.of("sections", "routes", "demand", "hours", "line_rules");

    private final Language usualLanguage;
    private final AtomicBoolean running = new AtomicBoolean();
    private final Map<Stage, Made> results = new ConcurrentHashMap<>();

    private enum Stage {
        DEMAND(Text.of("service", "开行计划")),
        TIMETABLE(Text.of("timetable", "运行图"));

        final Text kind;

        Stage(Text kind) {
            this.kind = kind;
        }
    }

    /** @param files null where no timetable was found */
    private record Made(
            String name, LineView view, @Nullable Writers files) {}

    private record Writers(BiConsumer<Path, Language> workbook, Function<Language, String> diagram) {}

    record LineRuleView(String key, Text label, Text meaning, String defaultValue) {}

    record LineState(
            boolean running,
            List<LineRuleView> rules,
            @Nullable LineView demand,
            @Nullable LineView timetable) {}

    LineRoutes(Language usualLanguage) {
        this.usualLanguage = usualLanguage;
    }

    LineState state() {
        List<LineRuleView> rules = Arrays.stream(LineRule.values())
                .map(rule -> new LineRuleView(rule.key(), rule.label(), rule.meaning(), rule.defaultValue()))
                .toList();
        return new LineState(running.get(), rules, view(Stage.DEMAND), view(Stage.TIMETABLE));
    }

    private @Nullable LineView view(Stage stage) {
        Made made = results.get(stage);
        return made == null ? null : made.view();
    }

    /** Answers once the work is done. A new service plan puts away the timetable of the last. */
    LineState plan(Context request) throws IOException {
        Requests.seen(request);
        if (!running.compareAndSet(false, true)) {
            throw Refusal.conflict("busy", Text.of("A line is being planned. Wait for it.", "正在编制线路运行计划，请等待完成。"));
        }
        try (Uploads uploads = new Uploads()) {
            Requests.receive(request, uploads);
            Stage stage = Requests.choice(request, "step", Stage.class);
            String name = Requests.field(request, "example").equals("true") ? addExample(uploads) : uploads.name();
            try {
                Made made = make(stage, name, uploads, request);
                results.remove(Stage.TIMETABLE);
                results.put(stage, made);
            } catch (BadInputException e) {
                throw uploads.refusal(e, List.of(), null);
            }
        } finally {
            running.set(false);
        }
        return state();
    }

    private static String addExample(Uploads uploads) throws IOException {
        for (String table : EXAMPLE_TABLES) {
            uploads.add(table + ".csv", new ByteArrayInputStream(PageFiles.read("example/line/" + table + ".csv")));
        }
        return EXAMPLE_NAME;
    }

    private static Made make(Stage stage, String name, Uploads uploads, Context request) {
        GatheredNotices notices = new GatheredNotices();
        LineRules rules = LineRules.parse(request.formParams("set"), "");
        LinePlanning planning = new LinePlanning(uploads.files(), rules, Rules.DEFAULTS, notices);
        if (stage == Stage.DEMAND) {
            LinePlanning.Service service = planning.service();
            Writers files = new Writers(
                    (file, language) -> DemandWorkbook.write(service.input(), service.plan(), file, language),
                    language -> Svg.of(DemandCharts.pages(service.plan(), language)));
            return new Made(name, LineView.of(name, service, warnings(notices, uploads)), files);
        }
        LinePlanning.Method method = Requests.field(request, "method").isEmpty()
                ? LinePlanning.Method.INTEGRATED
                : Requests.choice(request, "method", LinePlanning.Method.class);
        LinePlanning.Outcome outcome = planning.timetable(method, 1, timeLimit(request));
        LineSolution solution = outcome.solution();
        Writers files = solution == null
                ? null
                : new Writers(
                        (file, language) -> TimetableWorkbook.write(outcome.input(), solution, file, language),
                        language -> Svg.of(TimeDistanceDiagram.whole(solution.verdict(), language)));
        return new Made(name, LineView.of(name, outcome, warnings(notices, uploads)), files);
    }

    private static @Nullable Duration timeLimit(Context request) {
        String seconds = Requests.field(request, "timeLimitSeconds");
        return PlanRoutes.timeLimit(seconds.isEmpty() ? null : NumberUtils.toDouble(seconds));
    }

    private static List<FaultView> warnings(GatheredNotices notices, Uploads uploads) {
        return notices.warnings().stream()
                .map(uploads::renamed)
                .map(FaultView::of)
                .toList();
    }

    void workbook(Context request) throws IOException {
        Download download = download(request);
        try (Uploads folder = new Uploads()) {
            Path file = folder.output("line.xlsx");
            download.files().workbook().accept(file, download.language());
            Requests.attach(request, download.stem() + ".xlsx", Files.readAllBytes(file));
        }
    }

    void diagram(Context request) {
        Download download = download(request);
        String svg = download.files().diagram().apply(download.language());
        Requests.show(request, download.stem() + ".svg", "image/svg+xml", svg);
    }

    private record Download(String stem, Writers files, Language language) {}

    private Download download(Context request) {
        Stage stage = Requests.choice(request, "step", Stage.class);
        Made made = results.get(stage);
        if (made == null || made.files() == null) {
            throw Refusal.conflict("no_line", Text.of("This has not been planned yet.", "尚未编制。"));
        }
        Language language = Requests.language(request, usualLanguage);
        String stem = made.name().replaceFirst("(-service|-开行计划)?\\.[A-Za-z]{3,6}$", "");
        return new Download(stem + "-" + stage.kind.in(language), made.files(), language);
    }
}
