package org.jiaolu.write.json;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jiaolu.advice.Advice;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Figures;
import org.jiaolu.assess.Succession;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.assess.Violation;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.report.Repetition;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.report.RotationGroups;
import org.jiaolu.report.SummaryRow;
import org.jiaolu.report.TrainFormation;
import org.jiaolu.report.Turns;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.bound.Imbalance;
import org.jiaolu.text.Language;
import org.jiaolu.text.Times;
import org.jiaolu.write.file.WholeFiles;

/** Writes a report as plan JSON. The language decides only the wording of sentences. */
public final class PlanJson {
    private static final int FORMAT = 1;

    private final RosterReport report;
    private final Language language;

    private PlanJson(RosterReport report, Language language) {
        this.report = report;
        this.language = language;
    }

    /** Writes the file as UTF-8, whole or not at all. */
    public static void write(RosterReport report, Language language, Path file) {
        WholeFiles.writeText(file, text(report, language));
    }

    public static String text(RosterReport report, Language language) {
        return new PlanJson(report, language).document().text();
    }

    private JsonObject document() {
        Assessment assessment = report.assessment();
        RosterSummary summary = RosterSummary.of(report);
        PlanPeriod period = report.scenario().period();
        JsonObject json = new JsonObject().put("format", FORMAT).put("period", period.days());
        if (period.start() != null) {
            json.put("start", period.start().toString());
        }
        figures(json, assessment);
        bounds(json);
        json.put("method", report.method() == null ? null : report.method().key())
                .put("seed", report.seed())
                .put("ending", report.ending() == null ? null : key(report.ending()))
                .put("verdict", assessment.compliance().key())
                .put("unchecked", unchecked(assessment.unchecked(), language))
                .put("limits", limits(summary))
                .put(
                        "notes",
                        summary.notes().stream().map(note -> note.in(language)).toList())
                .put(
                        "warnings",
                        report.warnings().stream()
                                .map(fault -> fault.text().in(language))
                                .toList())
                .put(
                        "violations",
                        assessment.violations().stream().map(this::violation).toList())
                .put("advice", report.advice().stream().map(this::advice).toList())
                .put(
                        "imbalances",
                        report.imbalances().stream().map(PlanJson::imbalance).toList());
        if (report.changes() != null) {
            json.put("changes", changes(report.changes()));
        }
        if (report.present() != null) {
            json.put("present", figures(new JsonObject(), report.present()));
        }
        if (period.isWeek()) {
            WeekJson.add(json, assessment, language);
        }
        if (TrainFormation.matter(report.scenario())) {
            FormationJson.add(json, assessment);
        }
        return json.put("rotations", new RotationsJson(assessment).rotations());
    }

    static List<JsonObject> unchecked(List<Unchecked> unchecked, Language language) {
        return unchecked.stream()
                .map(gap -> new JsonObject()
                        .put("kind", gap.kind().key())
                        .put("message", gap.message().in(language)))
                .toList();
    }

    private static JsonObject figures(JsonObject json, Assessment assessment) {
        Figures figures = assessment.figures();
        PlanPeriod period = figures.period();
        json.put("compliant", assessment.compliant())
                .put("units", figures.units())
                .put("empty_km", period.perDay(figures.emptyKm()))
                .put("cost", figures.cost())
                .put("inspections", period.perDay(figures.inspections()))
                .put("segments", period.perDay(figures.segments()))
                .put("empty_runs", period.perDay(figures.emptyRuns()))
                .put("km", period.perDay(figures.km()))
                .put("km_per_unit", figures.kmPerUnit())
                .put("connection_minutes", period.perDay(Times.minutes(figures.connectionSeconds())))
                .put("spread_minutes", figures.utilisation().spread())
                .put("deviation_minutes", figures.utilisation().deviation())
                .put("spread_km", figures.dailyKm().spread())
                .put("deviation_km", figures.dailyKm().deviation());
        if (assessment.scenario().rules().preferredTurnaroundSeconds() > 0) {
            json.put("tight_minutes", period.perDay(Times.minutes(figures.tightSeconds())));
        }
        List<Connection> turns = Turns.shortestFirst(assessment);
        json.put(
                        "shortest_turn_minutes",
                        turns.isEmpty() ? null : Times.minutes(turns.get(0).seconds()))
                .put("inspections_away", period.perDay(RotationGroups.inspectionsAway(assessment.plan())))
                .put("repeat_days", Repetition.of(assessment.plan()).mostDays());
        if (period.isWeek()) {
            json.put("distinct_connections", figures.distinctConnections()).put("week", weekTotals(assessment));
        }
        return json;
    }

    private static JsonObject weekTotals(Assessment assessment) {
        Figures figures = assessment.figures();
        JsonObject json = new JsonObject()
                .put("runs", assessment.scenario().runs().size())
                .put("empty_km", figures.emptyKm())
                .put("inspections", figures.inspections())
                .put("segments", figures.segments())
                .put("empty_runs", figures.emptyRuns())
                .put("km", figures.km())
                .put("connection_minutes", Times.minutes(figures.connectionSeconds()));
        if (assessment.scenario().rules().preferredTurnaroundSeconds() > 0) {
            json.put("tight_minutes", Times.minutes(figures.tightSeconds()));
        }
        return json;
    }

    private void bounds(JsonObject json) {
        Bounds bounds = report.bounds();
        Figures figures = report.assessment().figures();
        boolean gap = bounds != null && report.assessment().compliant();
        json.put("cost_bound", bounds == null ? null : bounds.cost())
                .put("units_bound", bounds == null ? null : bounds.units())
                .put(
                        "inspections_bound",
                        bounds == null ? null : figures.period().perDay(bounds.inspections()))
                .put("gap_percent", gap && bounds != null ? bounds.gapPercent(figures) : null);
    }

    private static Map<String, Object> limits(RosterSummary summary) {
        Map<String, Object> limits = new LinkedHashMap<>();
        for (SummaryRow line : summary.limits()) {
            limits.put(line.key(), line.number() == null ? line.words().en() : line.number());
        }
        return limits;
    }

    private JsonObject violation(Violation violation) {
        return new JsonObject()
                .put("rule", key(violation.kind()))
                .put("rotation", violation.rotation())
                .put("trains", numbers(violation.trains()))
                .put("subject", violation.subject())
                .put("found", violation.found())
                .put("limit", violation.limit())
                .put("message", violation.message().in(language));
    }

    private JsonObject advice(Advice advice) {
        return new JsonObject()
                .put("kind", key(advice.kind()))
                .put("subject", advice.subject())
                .put("trains", numbers(advice.trains()))
                .put("message", advice.message().in(language))
                .put("result", advice.proof() == null ? null : figures(new JsonObject(), advice.proof()));
    }

    private static JsonObject imbalance(Imbalance imbalance) {
        return new JsonObject()
                .put("station", imbalance.station())
                .put("types", imbalance.types())
                .put("arrivals", imbalance.arrivals())
                .put("departures", imbalance.departures());
    }

    private JsonObject changes(PlanChanges changes) {
        List<Train> altered =
                changes.alteredTrains().stream().map(TrainPair::later).toList();
        return new JsonObject()
                .put("connections_kept", changes.kept().size())
                .put("connections_dropped", connections(changes.dropped()))
                .put("connections_made", connections(changes.made()))
                .put("trains_cancelled", numbers(changes.cancelledTrains()))
                .put("trains_new", numbers(changes.newTrains()))
                .put("trains_altered", numbers(altered));
    }

    private List<JsonObject> connections(List<Succession> successions) {
        return successions.stream().map(this::connection).toList();
    }

    private JsonObject connection(Succession succession) {
        JsonObject json = new JsonObject()
                .put("train", succession.train().number())
                .put("next_train", succession.next().number());
        return report.scenario().period().isWeek()
                ? json.put("weekday", PlanPeriod.dayName(succession.day()).en())
                : json;
    }

    private static List<String> numbers(List<Train> trains) {
        return trains.stream().map(Train::number).toList();
    }

    static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
