package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import org.jiaolu.app.Inputs;
import org.jiaolu.app.Opened;
import org.jiaolu.model.Rules;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.ReadingView;
import org.jiaolu.web.work.Origin;
import org.jiaolu.web.work.Step;
import org.jspecify.annotations.Nullable;

/** Opens files, the example and earlier work. */
final class InputRoutes {
    private static final String EXAMPLE_NAME = "shanghai-nanjing-2009";
    private static final List<String> EXAMPLE_TABLES = List.of("timetable", "stations", "depots", "types", "rules");

    private final OpenWork openWork;

    /** @param unreadable why it cannot be opened; null where it can */
    record Earlier(
            String id, String name, Instant saved, @Nullable Text unreadable) {}

    record Resumption(@Nullable String id) {}

    InputRoutes(OpenWork openWork) {
        this.openWork = openWork;
    }

    static Step firstStep(String name, Opened input) {
        return Step.start(Text.of("Open {0}", "打开 {0}", name), input.scenario(), input.plan(), Origin.HAND);
    }

    void open(Context request) throws IOException {
        String seen = Requests.seen(request);
        try (Uploads uploads = new Uploads()) {
            Requests.receive(request, uploads);
            open(seen, uploads.name(), uploads, options(request, uploads));
        }
    }

    void example(Context request) throws IOException {
        try (Uploads uploads = new Uploads()) {
            for (String table : EXAMPLE_TABLES) {
                uploads.add(table + ".csv", new ByteArrayInputStream(PageFiles.read("example/" + table + ".csv")));
            }
            open(Requests.seen(request), EXAMPLE_NAME, uploads, ReadOptions.DEFAULTS);
        }
    }

    private void open(String seen, String name, Uploads uploads, ReadOptions options) throws IOException {
        openWork.requireChangeable(seen);
        Opened input;
        try {
            input = Inputs.forEditing(uploads.files(), options);
        } catch (BadInputException e) {
            throw uploads.refusal(e, options.edits(), null);
        }
        openWork.open(seen, uploads.source(name, input), firstStep(name, input));
    }

    /** The options of a form, with the cells that were mended in the page. */
    static ReadOptions options(Context request, Uploads uploads) throws IOException {
        String mended = Requests.field(request, "mended");
        return mended.isEmpty()
                ? options(request)
                : options(request)
                        .withEdits(Requests.parse(mended.getBytes(StandardCharsets.UTF_8), CellEdits.class)
                                .in(uploads::path));
    }

    static ReadOptions options(Context request) {
        String date = Requests.field(request, "date");
        String week = Requests.field(request, "week");
        String ends = Requests.field(request, "lineEnds");
        List<String> routes = Arrays.stream(Requests.field(request, "routes").split("[,，]", -1))
                .map(String::strip)
                .filter(route -> !route.isEmpty())
                .toList();
        try {
            return ReadOptions.DEFAULTS
                    .withDate(date.isEmpty() ? null : LocalDate.parse(date))
                    .withWeek(week.isEmpty() ? null : LocalDate.parse(week))
                    .withColumns(Requests.field(request, "columns"))
                    .withReadAs(Requests.field(request, "readAs"))
                    .withSkipBadRows(Requests.field(request, "skipBadRows").equals("true"))
                    .withRoutes(routes)
                    .withOverrides(Rules.parse(ends.isEmpty() ? List.of() : List.of("line_ends=" + ends), ""));
        } catch (DateTimeParseException e) {
            throw Requests.malformed(e.getParsedString().equals(date) ? "date" : "week")
                    .causedBy(e);
        }
    }

    void resume(Context request) throws IOException {
        openWork.resume(
                Requests.seen(request),
                String.valueOf(Requests.body(request, Resumption.class).id()));
    }

    List<Earlier> earlier() throws IOException {
        return openWork.earlierWork().stream()
                .map(item -> new Earlier(
                        item.id(),
                        item.name(),
                        item.saved(),
                        openWork.faultOf(item).map(Fault::text).orElse(null)))
                .toList();
    }

    static ReadingView reading(Snapshot snapshot) {
        return ReadingView.of(
                snapshot.work().opened(), snapshot.work().steps().get(0).scenario());
    }
}
