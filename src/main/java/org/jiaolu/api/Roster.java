package org.jiaolu.api;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jiaolu.app.Planning;
import org.jiaolu.diagram.circulation.CirculationDiagram;
import org.jiaolu.report.RosterReport;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.json.PlanJson;
import org.jiaolu.write.roster.RosterWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its input, as judged. Files are written whole or not at all, and take the place of any that is there;
 * where one cannot be written, an {@link InputException} says why.
 *
 * @since 1.0
 */
public final class Roster {
    private final RosterReport report;
    private final Language language;

    Roster(RosterReport report, Language language) {
        this.report = report;
        this.language = language;
    }

    /** Whether no broken rule was found. {@link #verdict()} also tells whether everything was checked. */
    public boolean compliant() {
        return report.assessment().compliant();
    }

    /**
     * The verdict to show to people.
     *
     * @since 1.1
     */
    public Verdict verdict() {
        return switch (report.assessment().compliance()) {
            case COMPLIANT -> Verdict.COMPLIANT;
            case NOT_FULLY_CHECKED -> Verdict.NOT_FULLY_CHECKED;
            case NOT_COMPLIANT -> Verdict.NOT_COMPLIANT;
        };
    }

    /**
     * Empty when every rule was checked on every train.
     *
     * @since 1.1
     */
    public List<Unchecked> unchecked() {
        return report.assessment().unchecked().stream()
                .map(gap -> new Unchecked(gap.kind().key(), gap.message().in(language)))
                .toList();
    }

    public Figures figures() {
        return new Figures(report.assessment().figures(), Objects.requireNonNull(report.bounds()));
    }

    public List<BrokenRule> brokenRules() {
        return report.assessment().violations().stream()
                .map(violation -> new BrokenRule(violation, report.scenario().timetable(), language))
                .toList();
    }

    public List<Rotation> rotations() {
        return report.assessment().rotations().stream()
                .map(figures -> new Rotation(figures, report.assessment()))
                .toList();
    }

    /** Sentences on what was not planned or not checked, and on what was doubtful in the input. */
    public List<String> notes() {
        return Stream.concat(
                        RosterSummary.of(report).notes().stream(),
                        report.warnings().stream().map(Fault::text))
                .map(note -> note.in(language))
                .toList();
    }

    /** Sentences on what would save a unit or an inspection, or make the plan comply. */
    public List<String> advice() {
        return report.advice().stream()
                .map(advice -> advice.message().in(language))
                .toList();
    }

    /**
     * The roster in which two trains that arrive at one station have exchanged what follows, on every day on which
     * both run. It may break rules.
     *
     * @throws InputException where a train is unknown, or the two arrive at different stations
     */
    public Roster swap(String train, String otherTrain) {
        return swapped(train, otherTrain, null);
    }

    /**
     * The same for one weekday of a weekly roster, which is that of the first train.
     *
     * @throws InputException also where the roster is for one day, or a train does not run on that weekday
     * @since 1.1
     */
    public Roster swap(String train, String otherTrain, DayOfWeek weekday) {
        return swapped(train, otherTrain, Objects.requireNonNull(weekday));
    }

    private Roster swapped(String train, String otherTrain, @Nullable DayOfWeek weekday) {
        return InputException.guard(language, () -> {
            RosterReport after = Planning.changed(Planning.swap(report.assessment(), train, otherTrain, weekday));
            return new Roster(after.toBuilder().warnings(report.warnings()).build(), language);
        });
    }

    /** The plan JSON of the command line. */
    public String toJson() {
        return PlanJson.text(report, language);
    }

    /** Writes the roster workbook, an .xlsx file. */
    public void writeWorkbook(Path file) {
        write(() -> RosterWorkbook.write(report, language, file));
    }

    /** Writes the circulation diagram, an SVG file. */
    public void writeDiagram(Path file) {
        write(() -> WholeFiles.writeText(file, CirculationDiagram.svg(report.assessment(), language)));
    }

    private void write(Runnable writer) {
        InputException.guard(language, () -> {
            writer.run();
            return this;
        });
    }
}
