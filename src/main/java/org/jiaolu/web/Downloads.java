package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jiaolu.app.Opened;
import org.jiaolu.app.Planning;
import org.jiaolu.app.PrintPacks;
import org.jiaolu.assess.Assessment;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Plan;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.print.PackHeading;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Origin;
import org.jiaolu.web.work.Source;
import org.jiaolu.web.work.Work;
import org.jiaolu.write.calendar.CalendarWorkbook;
import org.jiaolu.write.input.Template;
import org.jiaolu.write.roster.RosterWorkbook;

/** The workbooks and print packs, written by the code that writes them for the command line. */
final class Downloads {
    /** A print pack carries its own style, and needs nothing else. */
    private static final String PACK_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final OpenWork openWork;
    private final Language usualLanguage;

    Downloads(OpenWork openWork, Language usualLanguage) {
        this.openWork = openWork;
        this.usualLanguage = usualLanguage;
    }

    void roster(Context request) {
        Snapshot snapshot = openWork.snapshot(request.queryParam("revision"));
        Language language = Requests.language(request, usualLanguage);
        RosterReport report = openWork.reportOf(snapshot.work().current()).orElseGet(() -> report(snapshot));
        Source source = snapshot.work().source();
        RosterReport warned = new Opened(report.scenario(), null, source.account(), source.notes(), source.warnings())
                .annotate(report);
        Requests.attach(
                request, name(snapshot, Text.of("roster", "交路"), language), RosterWorkbook.bytes(warned, language));
    }

    /** For a plan that was edited, or made before the server last started. */
    private static RosterReport report(Snapshot snapshot) {
        Work work = snapshot.work();
        Assessment plan = snapshot.assessment();
        Origin origin = work.current().origin();
        RosterReport judged = origin.bounds() == null
                ? Planning.judge(plan, origin.method())
                : Planning.judge(plan, origin.method(), origin.bounds());
        Plan start = work.start().plan();
        return judged.toBuilder()
                .ending(origin.ending())
                .seed(origin.seed())
                .notes(origin.notes())
                .changes(
                        start == null || start.equals(plan.plan())
                                ? null
                                : PlanChanges.between(
                                        start, plan.plan(), plan.scenario().period()))
                .build();
    }

    void calendar(Context request) {
        Snapshot snapshot = openWork.snapshot(request.queryParam("revision"));
        Language language = Requests.language(request, usualLanguage);
        CalendarReport outdated = "true".equals(request.queryParam("outdated"))
                ? snapshot.calendar().outdated()
                : null;
        CalendarReport calendar =
                outdated == null ? openWork.requireCalendar(snapshot.work().revision()) : outdated;
        Requests.attach(
                request,
                name(snapshot, Text.of("calendar", "运用计划"), language),
                CalendarWorkbook.bytes(calendar, language));
    }

    void print(Context request) {
        Snapshot snapshot = openWork.snapshot(request.queryParam("revision"));
        Language language = Requests.language(request, usualLanguage);
        UnaryOperator<String> given =
                name -> Objects.requireNonNullElse(request.queryParam(name), "").strip();
        PackHeading heading = new PackHeading(
                given.apply("title"),
                Requests.date(given.apply("from"), "from"),
                Requests.date(given.apply("to"), "to"),
                given.apply("preparedBy"),
                given.apply("checkedBy"),
                given.apply("approvedBy"));
        String html = new PrintPacks(heading, request.queryParams("depot")).html(snapshot.assessment(), language);
        request.header("Content-Security-Policy", PACK_POLICY);
        Requests.show(request, stem(snapshot, Text.of("print", "打印"), language) + PrintPacks.ENDING, "text/html", html);
    }

    void template(Context request) throws IOException {
        Language language = Requests.language(request, usualLanguage);
        Path file = Files.createTempFile("jiaolu-template", ".xlsx");
        file.toFile().deleteOnExit();
        try {
            Template.write(file, language);
            Requests.attach(request, Text.of("template.xlsx", "输入模板.xlsx").in(language), Files.readAllBytes(file));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static String name(Snapshot snapshot, Text kind, Language language) {
        return stem(snapshot, kind, language) + ".xlsx";
    }

    /** The name of a download, without its ending. */
    static String stem(Snapshot snapshot, Text kind, Language language) {
        String stem = snapshot.work().source().name().replaceFirst("(-roster|-交路)?\\.[A-Za-z]{3,6}$", "");
        return stem + "-" + kind.in(language);
    }
}
