package org.jiaolu.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.function.BiFunction;
import org.jiaolu.text.Language;
import org.jiaolu.web.view.ComparisonView;
import org.jiaolu.web.view.WorkView;
import org.jspecify.annotations.Nullable;

/** Every route of the editor. A change answers with the whole state that it leads to. */
final class Routes {
    private final Javalin server;
    private final OpenWork openWork;
    private final Language language;

    /** @param language that of the command line, for a browser in which none was chosen */
    record State(
            String revision,
            Job.@Nullable View job,
            OpenWork.@Nullable Outcome outcome,
            String language,
            @Nullable WorkView work) {}

    private Routes(Javalin server, OpenWork openWork, Language language) {
        this.server = server;
        this.openWork = openWork;
        this.language = language;
    }

    static void install(Javalin server, OpenWork openWork, Language language, Runnable onQuit) {
        new Routes(server, openWork, language).install(onQuit);
    }

    private void install(Runnable onQuit) {
        InputRoutes input = new InputRoutes(openWork);
        EditRoutes edits = new EditRoutes(openWork);
        PlanRoutes plans = new PlanRoutes(openWork);
        TableRoutes tables = new TableRoutes(openWork);
        CalendarRoutes calendars = new CalendarRoutes(openWork);
        LineRoutes line = new LineRoutes(language);
        ExportRoute exports = new ExportRoute(openWork, language);
        Downloads downloads = new Downloads(openWork, language);

        server.before(RequestGuards::check);
        server.exception(Exception.class, (failure, request) -> refuse(request, Refusal.of(failure)));

        get("state", request -> Requests.answer(request, state()));
        get("status", request -> Requests.answer(request, openWork.moment().status()));
        get("earlier", request -> Requests.answer(request, input.earlier()));
        get("calendar", request -> Requests.answer(request, calendars.calendar()));
        lookUp("reading", (request, snapshot) -> InputRoutes.reading(snapshot));
        lookUp("tables", (request, snapshot) -> TableRoutes.tables(request, snapshot, language));
        lookUp("comparison", (request, snapshot) -> ComparisonView.of(snapshot.work()));
        lookUp("trains", EditRoutes::trains);
        lookUp("offers", EditRoutes::offers);
        lookUp("matrix", EditRoutes::matrix);
        lookUp("week", (request, snapshot) -> EditRoutes.week(snapshot));
        get("print", downloads::print);
        get("workbook", downloads::roster);
        get("calendar/workbook", downloads::calendar);
        get("template", downloads::template);

        change("open", input::open);
        change("example", input::example);
        change("resume", input::resume);
        change("add", tables::add);
        change("tables", tables::edit);
        change("variants", new VariantRoutes(openWork)::change);
        change("rules", edits::rules);
        change("edit", edits::edit);
        change("link", edits::link);
        change("undo", edits::undo);
        change("redo", edits::redo);
        change("step", edits::step);
        change("plan", plans::plan);
        change("chains", plans::chains);
        change("present", plans::present);
        change("stop", plans::stop);
        change("calendar", calendars::make);
        change("calendar/edit", calendars::edit);
        change("calendar/replan", calendars::replan);

        post("quit", request -> quit(request, onQuit));
        post("export", request -> Requests.answer(request, exports.export(request)));
        post("line", request -> Requests.answer(request, line.plan(request)));
        get("line", request -> Requests.answer(request, line.state()));
        get("line/workbook", line::workbook);
        get("line/diagram", line::diagram);

        server.get("*", PageFiles::serve);
        server.post("*", request -> refuse(request, PageFiles.notFound()));
    }

    /** Guarded like a change, so that no search is lost. The answer leaves before the server may stop. */
    private void quit(Context request, Runnable onQuit) throws IOException {
        openWork.requireChangeable(Requests.seen(request));
        request.status(HttpStatus.NO_CONTENT).res().getOutputStream().close();
        onQuit.run();
    }

    private void get(String route, Handler handler) {
        server.get("/api/" + route, survivingFullMemory(handler));
    }

    private void lookUp(String route, BiFunction<Context, Snapshot, Object> view) {
        get(
                route,
                request -> Requests.answer(
                        request, view.apply(request, openWork.snapshot(request.queryParam("revision")))));
    }

    private void change(String route, Handler handler) {
        post(route, request -> {
            handler.handle(request);
            Requests.answer(request, state());
        });
    }

    private void post(String route, Handler handler) {
        server.post("/api/" + route, survivingFullMemory(handler));
    }

    private static Handler survivingFullMemory(Handler handler) {
        return request -> {
            try {
                handler.handle(request);
            } catch (OutOfMemoryError e) {
                throw Refusal.of(e);
            }
        };
    }

    private State state() {
        OpenWork.Moment moment = openWork.moment();
        OpenWork.Status status = moment.status();
        WorkView work = moment.snapshot() == null ? null : moment.snapshot().view();
        return new State(status.revision(), status.job(), status.outcome(), language.code(), work);
    }

    private static void refuse(Context request, Refusal refusal) {
        Requests.answer(request.status(refusal.status()), refusal.body());
    }
}
