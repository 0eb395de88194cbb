package org.jiaolu.write.roster;

import java.util.Arrays;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Legs;
import org.jiaolu.assess.Workings;
import org.jiaolu.chains.ChainText;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.report.Breaches;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.report.RosterSummary;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** Opens the sheets of one roster alike, each marked with the verdict, and words the cells they share. */
final class Sheets {
    /** A column of chains wraps beyond this width, which holds eight trains. */
    static final int CHAIN_DIGITS = 56;

    private enum Cell {
        LEFT_OUT
    }

    private final BookWriter book;
    private final Assessment assessment;
    private final ChainText chains;
    private final Breaches breaches;
    private final Workings workings;

    Sheets(BookWriter book, Assessment assessment) {
        this.book = book;
        this.assessment = assessment;
        this.chains = new ChainText(assessment.scenario());
        this.breaches = new Breaches(assessment);
        this.workings = Workings.of(assessment);
    }

    Assessment assessment() {
        return assessment;
    }

    Scenario scenario() {
        return assessment.scenario();
    }

    Language language() {
        return book.language();
    }

    SheetWriter open(Text name) {
        SheetWriter sheet = book.sheet(name);
        VerdictMarks.mark(sheet, assessment.compliance());
        return sheet;
    }

    SheetWriter open(Text name, Text title) {
        SheetWriter sheet = open(name);
        sheet.title(title);
        if (!assessment.compliant()) {
            sheet.banner(RosterSummary.verdict(assessment), Tint.BAD);
        }
        return sheet;
    }

    Breaches breaches() {
        return breaches;
    }

    Workings workings() {
        return workings;
    }

    boolean isWeek() {
        return scenario().period().isWeek();
    }

    /** A row of cells, without those that {@link #inWeek} or {@link #only} left out. */
    static List<@Nullable Object> cells(@Nullable Object... cells) {
        return Arrays.stream(cells).filter(cell -> cell != Cell.LEFT_OUT).toList();
    }

    /** For {@link #cells}: a cell of a column that not every roster has. */
    static @Nullable Object only(boolean shown, @Nullable Object cell) {
        return shown ? cell : Cell.LEFT_OUT;
    }

    @Nullable
    Object inWeek(@Nullable Object cell) {
        return only(isWeek(), cell);
    }

    /** For {@link #cells}: the weekday of one of a rotation's days. */
    @Nullable
    Object weekday(Rotation rotation, int day) {
        return isWeek() ? StyledValue.of(PeriodDays.name(rotation, day)).centred() : Cell.LEFT_OUT;
    }

    /** The columns up to this many, and the weekday among them, stay in view. */
    int withWeekday(int columns) {
        return isWeek() ? columns + 1 : columns;
    }

    String chain(List<Leg> legs) {
        return chains.write(legs, language());
    }

    String name(Train train) {
        return scenario().timetable().label(train);
    }

    Text name(Leg leg) {
        return Legs.label(scenario(), leg);
    }

    /** Blank where they are unknown. */
    StyledValue km(Leg leg) {
        Train train = leg.train();
        return train != null && scenario().km(train) == null
                ? StyledValue.BLANK
                : StyledValue.rounded(scenario().km(leg));
    }

    /** Blank where none of the trains has km. */
    StyledValue km(List<Leg> legs) {
        List<Train> trains =
                legs.stream().filter(leg -> !leg.isEmptyRun()).map(Leg::train).toList();
        boolean unknown = !trains.isEmpty()
                && trains.stream().allMatch(train -> scenario().km(train) == null);
        return unknown
                ? StyledValue.BLANK
                : StyledValue.rounded(legs.stream().mapToDouble(scenario()::km).sum());
    }

    static StyledValue minutes(long seconds) {
        return StyledValue.rounded(Times.minutes(seconds));
    }

    static StyledValue timeOfDay(int seconds) {
        return StyledValue.time(Math.floorMod(seconds, Times.DAY));
    }
}
