package org.jiaolu.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.io.file.PathUtils;
import org.jiaolu.app.Inputs;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.text.Language;
import org.jiaolu.web.Chromium;
import org.jiaolu.web.Editor;
import org.jiaolu.web.EditorClient;
import org.jiaolu.web.EditorClient.Answer;
import org.jiaolu.web.Page;

/**
 * Times the editor on one case folder: suggestions and swaps through its own routes, from the request to the last byte
 * of the answer (a swap's includes saving it and the whole new plan), and frames while the page scrolls in Chromium.
 * The plan is that of the folder's {@code circulations.txt}, or else of a short search.
 */
public final class EditorBenchmark {
    private static final int WARM_UP = 20;
    private static final int TRAINS = 200;
    private static final int SEARCH_SECONDS = 30;
    private static final int FRAMES = 600;
    private static final int PIXELS_A_FRAME = 40;

    private static final String SCROLL = """
            const [frames, pixels, done] = arguments;
            const bars = document.getElementById("bars");
            const times = [];
            let last = null;
            let step = pixels;
            const frame = () => {
              const now = performance.now();
              if (last !== null) times.push(now - last);
              last = now;
              const before = bars.scrollTop;
              bars.scrollTop += step;
              if (bars.scrollTop === before) step = -step;
              times.length < frames ? requestAnimationFrame(frame) : done(times);
            };
            requestAnimationFrame(frame);
            """;

    private EditorBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("Give one case folder.");
            System.exit(2);
        }
        Path input = Path.of(arguments[0]);
        Path scratch = Files.createTempDirectory("jiaolu-editor-benchmark");
        try (Editor editor = Editor.start(scratch, 0, Language.EN)) {
            editor.open(input.getFileName().toString(), Inputs.read(List.of(input), ReadOptions.DEFAULTS));
            EditorClient tab = new EditorClient(editor.address());
            plan(tab, input.resolve("circulations.txt"));
            List<String> trains = tab.roster().path("rotations").findValues("train").stream()
                    .filter(JsonNode::isTextual)
                    .map(JsonNode::asText)
                    .distinct()
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d trains, %d rotations%n%n",
                    input.getFileName(),
                    trains.size(),
                    tab.roster().path("rotations").size());
            System.out.printf(
                    Locale.ROOT, "%-36s %6s %8s %8s %8s%n", "milliseconds", "count", "median", "95th", "worst");
            timeEdits(tab, trains);
            timeScrolling(editor, scratch);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private static void plan(EditorClient tab, Path chains) throws IOException {
        if (Files.exists(chains)) {
            tab.upload("chains", Map.of(), chains).ok();
        } else {
            tab.post("plan", Map.of("timeLimitSeconds", SEARCH_SECONDS)).ok();
            tab.awaitJob(Duration.ofHours(1));
        }
    }

    /** Selects seeded random trains, and makes the best swap of each. The first few are reported on their own. */
    private static void timeEdits(EditorClient tab, List<String> trains) {
        Random random = new Random(1);
        List<Double> suggestions = new ArrayList<>();
        List<Double> swaps = new ArrayList<>();
        for (int round = 0; round < WARM_UP + TRAINS; round++) {
            Answer offers = tab.offers("swap", tab.leg(trains.get(random.nextInt(trains.size()))))
                    .ok();
            suggestions.add(offers.nanos() / 1e6);
            JsonNode best = offers.json().path(0);
            if (best.path("edit") instanceof ObjectNode edit) {
                swaps.add(tab.post("edit", edit.put("force", true)).ok().nanos() / 1e6);
                if (!best.path("breaks").isEmpty()) {
                    tab.post("undo").ok();
                }
            }
        }
        printColdAndWarm("suggestions", suggestions);
        printColdAndWarm("swap", swaps);
    }

    private static void printColdAndWarm(String what, List<Double> milliseconds) {
        int cold = Math.min(WARM_UP, milliseconds.size());
        print(what + ", just after the start", milliseconds.subList(0, cold));
        print(what, milliseconds.subList(cold, milliseconds.size()));
    }

    private static void timeScrolling(Editor editor, Path scratch) {
        Optional<Chromium> chromium = Chromium.find();
        if (chromium.isEmpty()) {
            System.out.println("Scrolling was not timed: " + Chromium.MISSING + ".");
            return;
        }
        Page page = new Page(chromium.get().start(scratch));
        try {
            page.open(editor.address());
            page.awaitShown("#bars .leg");
            page.browser().manage().timeouts().scriptTimeout(EditorClient.PATIENCE);
            List<?> frames = (List<?>) page.browser().executeAsyncScript(SCROLL, FRAMES, PIXELS_A_FRAME);
            print(
                    "frame while scrolling (16.7 is 60/s)",
                    frames.stream().map(time -> ((Number) time).doubleValue()).toList());
        } finally {
            page.browser().quit();
        }
    }

    private static void print(String what, List<Double> milliseconds) {
        List<Double> sorted = milliseconds.stream().sorted().toList();
        int count = sorted.size();
        if (count > 0) {
            System.out.printf(
                    Locale.ROOT,
                    "%-36s %6d %8.1f %8.1f %8.1f%n",
                    what,
                    count,
                    sorted.get(count / 2),
                    sorted.get(count * 95 / 100),
                    sorted.get(count - 1));
        }
    }
}
