package org.jiaolu.write.json;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.CalendarFigures;
import org.jiaolu.calendar.replay.DatedChange;
import org.jiaolu.calendar.replay.PackageUse;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.calendar.replay.Visit;
import org.jiaolu.model.Carryover;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;
import org.jiaolu.report.ComingDue;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;

/**
 * The calendar as JSON. An entry's inspection always follows that entry's trains, so a date on which a unit runs again
 * after an inspection has a second entry.
 */
public final class CalendarJson {

    private static final int FORMAT = 1;

    private final CalendarReport report;
    private final FleetCalendar calendar;
    private final Language language;

    private CalendarJson(CalendarReport report, Language language) {
        this.report = report;
        this.language = language;
        calendar = report.calendar();
    }

    public static void write(CalendarReport report, Language language, Path file) {
        WholeFiles.writeText(file, text(report, language));
    }

    /** @param language that of the messages; the field names are always English */
    public static String text(CalendarReport report, Language language) {
        return new CalendarJson(report, language).whole().text();
    }

    private JsonObject whole() {
        List<JsonObject> units = new ArrayList<>();
        for (int i = 0; i < calendar.units().size(); i++) {
            units.add(unit(calendar.units().get(i), report.verdict().accounts().get(i)));
        }
        return new JsonObject()
                .put("format", FORMAT)
                .put("from", calendar.from().toString())
                .put("to", calendar.lastDate().toString())
                .put("compliant", report.compliant())
                .put("verdict", report.verdict().compliance().key())
                .put("unchecked", PlanJson.unchecked(report.verdict().unchecked(), language))
                .put("figures", figures(report.verdict().figures()))
                .put(
                        "violations",
                        report.verdict().breaches().stream()
                                .map(this::violation)
                                .toList())
                .put(
                        "units_missing",
                        report.shortages().stream()
                                .map(lack -> new JsonObject()
                                        .put("type", lack.type())
                                        .put("place", lack.place())
                                        .put("units", lack.units()))
                                .toList())
                .put("limits", sentences(CalendarSummary.limits(report)))
                .put("notes", sentences(CalendarSummary.notes(report)))
                .put(
                        "rosters_from",
                        calendar.rosters().stream()
                                .map(roster -> roster.from().toString())
                                .toList())
                .put(
                        "changes",
                        report.verdict().changes().stream().map(this::change).toList())
                .put(
                        "coming_due",
                        ComingDue.of(report.verdict()).stream()
                                .map(CalendarJson::due)
                                .toList())
                .put("units", units)
                .put(
                        "inspections",
                        report.verdict().visits().stream()
                                .map(CalendarJson::visit)
                                .toList());
    }

    private List<String> sentences(List<Text> texts) {
        return texts.stream().map(text -> text.in(language)).toList();
    }

    private JsonObject figures(CalendarFigures figures) {
        return new JsonObject()
                .put("units", figures.units())
                .put("units_used", figures.unitsUsed())
                .put("roster_units", figures.rosterUnits())
                .put("spares_needed", CalendarSummary.sparesNeeded(report))
                .put("spares_bound", report.sparesBound())
                .put("level1", figures.level1Count())
                .put("level2", figures.level2Count())
                .put("level2_share", figures.level2Share())
                .put("level2_km_share", figures.level2KmShare())
                .put("level2_days_share", figures.level2DaysShare())
                .put("km_thrown_away", figures.kmThrownAway())
                .put("days_thrown_away", figures.daysThrownAway())
                .put("most_level2_a_night", figures.mostLevel2InANight())
                .put("least_km", figures.leastKm())
                .put("most_km", figures.mostKm())
                .put("changes_of_duty", figures.changesOfDuty());
    }

    private JsonObject violation(Breach breach) {
        return new JsonObject()
                .put("kind", breach.kind().key())
                .put("date", breach.date().toString())
                .put("unit", breach.unit())
                .put("subject", breach.subject())
                .put("message", breach.message().in(language));
    }

    private JsonObject change(DatedChange change) {
        return new JsonObject()
                .put("date", change.date().toString())
                .put("kind", change.kind().key())
                .put("what", change.what().in(language))
                .put("units", change.units());
    }

    private static JsonObject due(ComingDue due) {
        PackageUse end = due.atEnd();
        return new JsonObject()
                .put("unit", due.unit())
                .put("package", end.job().isNamed() ? end.job().name() : null)
                .put("planned", due.planned().stream().map(LocalDate::toString).toList())
                .put("km_left", end.kmLeft())
                .put("days_left", end.daysLeft())
                .put("next_due", due.next().toString());
    }

    private static JsonObject visit(Visit visit) {
        JsonObject json = new JsonObject()
                .put("depot", visit.depot())
                .put("night", visit.night().toString())
                .put("unit", visit.unit())
                .put("inspection", visit.level().key())
                .put("start", Times.clock(visit.start()))
                .put("end", Times.clock(visit.end()));
        return visit.isLevel2() ? json.put("packages", visit.packageNames()) : json;
    }

    private JsonObject unit(UnitSchedule row, UnitAccount account) {
        List<JsonObject> days = new ArrayList<>();
        for (int day = 0; day < calendar.days(); day++) {
            List<Entry> runs = new ArrayList<>();
            List<Entry> entries = row.days().get(day);
            for (Entry entry : entries) {
                if (entry instanceof Inspection inspection) {
                    days.add(entry(day, runs, inspection));
                    runs.clear();
                } else {
                    runs.add(entry);
                }
            }
            if (entries.isEmpty() || !runs.isEmpty()) {
                JsonObject last = entry(day, runs, null);
                days.add(account.away().get(day) ? last.put("unavailable", true) : last);
            }
        }
        Unit unit = row.unit();
        JsonObject head = new JsonObject()
                .put("unit", unit.name())
                .put("type", unit.type())
                .put("depot", unit.depot());
        return state(head, unit, account.packagesAtStart(), calendar.from())
                .put("km", account.km())
                .put("days", days)
                .put("end", state(new JsonObject(), account.end(), account.packagesAtEnd(), calendar.lastDate()));
    }

    private static JsonObject transfer(Scenario scenario, PositioningRun run) {
        Optional<EmptyRun> allowed = scenario.emptyRuns().between(run.from(), run.to());
        return new JsonObject()
                .put("from", run.from())
                .put("to", run.to())
                .put("departure", Times.clock(run.departure()))
                .put(
                        "arrival",
                        allowed.map(way -> Times.clock(run.departure() + way.seconds()))
                                .orElse(null))
                .put("km", allowed.map(EmptyRun::km).orElse(null));
    }

    private JsonObject entry(int day, List<Entry> runs, @Nullable Inspection inspection) {
        Scenario scenario = calendar.roster(day).scenario();
        List<Leg> legs = new ArrayList<>();
        List<Duty> duties = new ArrayList<>();
        List<JsonObject> transfers = new ArrayList<>();
        for (Entry run : runs) {
            if (run instanceof Duty duty) {
                duties.add(duty);
                legs.addAll(duty.legs());
            } else if (run instanceof PositioningRun transfer) {
                transfers.add(transfer(scenario, transfer));
                legs.add(transfer.leg(scenario));
            }
        }
        List<String> trains = duties.stream()
                .flatMap(duty -> duty.trains().stream())
                .map(scenario.allTrains()::label)
                .toList();
        JsonObject json = new JsonObject()
                .put("date", calendar.date(day).toString())
                .put("segments", duties.stream().map(Duty::name).toList())
                .put("trains", trains)
                .put(
                        "legs",
                        legs.stream()
                                .map(leg -> RotationsJson.run(new JsonObject(), leg))
                                .toList())
                .put(
                        "inspection",
                        inspection == null ? null : inspection.level().key());
        return transfers.isEmpty() ? json : json.put("empty_runs", transfers);
    }

    /** @param on the date from which the packages' days count back */
    private static JsonObject state(JsonObject json, Unit unit, List<PackageUse> packages, LocalDate on) {
        Carryover carryover = unit.carryover();
        List<JsonObject> named = packages.stream()
                .filter(use -> use.job().isNamed())
                .map(use -> new JsonObject()
                        .put("package", use.job().name())
                        .put("km_since", use.km())
                        .put("last", on.minusDays(use.days()).toString()))
                .toList();
        return json.put("km_since_level2", unit.kmSinceLevel2())
                .put(
                        "last_level2",
                        unit.lastLevel2() == null ? null : unit.lastLevel2().toString())
                .put("place", unit.place())
                .put("km_since_level1", unit.kmSinceLevel1())
                .put("hours_since_level1", unit.hoursSinceLevel1())
                .put("utilisation_since_level1", unit.utilisationSinceLevel1())
                .put("ready", unit.readySeconds() == null ? null : Times.clock(unit.readySeconds()))
                .put("packages", named)
                .put("last_train", carryover.lastTrain())
                .put("last_train_date", Objects.toString(carryover.lastTrainDate(), null))
                .put("level2_nights", carryover.level2Nights());
    }
}
