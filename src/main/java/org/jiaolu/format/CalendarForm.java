package org.jiaolu.format;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** The names and words that are read back from a calendar workbook. Stored calendars depend on them. */
public final class CalendarForm {
    public static final Text UNIT_GRID = Text.of("Units by date", "动车组运用计划");
    public static final Text UNIT = Text.of("Unit", "动车组");

    public static final Text SEGMENT_GRID = Text.of("Segments by date", "交路担当计划");
    public static final Text SEGMENT = Text.of("Segment", "交路段");
    public static final Text LEVEL2 = Text.of("Level 2", "二级修");
    public static final Text SPARES_ROW = Text.of("Spare", "备用");
    public static final Text AWAY_ROW = Text.of("Away", "停用");

    public static final Text SPARE = Text.of("spare", "备用");
    public static final Text AWAY = Text.of("away", "停用");
    public static final Text EMPTY_RUN = Text.of("empty", "回送");

    public static final Column DATE = Column.required("Date", "日期");

    public static final Column CHANGED_SEGMENT = Column.required("Segment", "交路段");
    public static final Column TYPE = Column.optional("Type", "车型");
    public static final Column TRAIN = Column.required("Train", "车次");
    public static final Column FROM = Column.optional("From", "始发站");
    public static final Column DEPARTS = Column.optional("Departs", "发车");
    public static final Column TO = Column.optional("To", "终到站");
    public static final Column ARRIVES = Column.optional("Arrives", "到达");
    public static final Column THEN_DEPOT = Column.optional("Then to depot", "随后入所");

    /** The segments that differ from the roster's: a row for each leg, or for a segment that is not worked. */
    public static final TableForm CHANGED_SEGMENTS = TableForm.of(
            "Changed segments", "变更交路段", DATE, CHANGED_SEGMENT, TYPE, TRAIN, FROM, DEPARTS, TO, ARRIVES, THEN_DEPOT);

    public static final Text NOT_WORKED = Text.of("not worked", "不执行");

    /** The name of a sheet of an earlier roster: its last date, and the sheet's usual name. */
    public static final Pattern EARLIER_SHEET = Pattern.compile("(?:to |至)(\\d{4}-\\d\\d-\\d\\d) (.*)");

    public static final Text RECORD = Text.of("File record", "文件记录");
    public static final String FORMAT = "format";
    public static final String ASSUMED = "assumed";

    private CalendarForm() {}

    /** What stands before the names of the sheets and properties of a roster that ends on this date. */
    public static Text earlierPrefix(LocalDate last) {
        return new Text("to " + last + " ", "至" + last + " ");
    }

    /** The scenario by whose trains a calendar's rotations are named. They stand whatever is cancelled later. */
    public static Scenario ofRotations(Scenario scenario) {
        return scenario.period().start() == null
                ? scenario
                : scenario.toBuilder()
                        .calendarTables(scenario.calendarTables().withCancellations(List.of()))
                        .build();
    }

    /** A unit's date as the text of one cell, such as {@code R3-2 + L2 [axles] (Depot)}. */
    public static String text(List<Entry> entries, Language language) {
        return entries.stream().map(entry -> text(entry, language)).collect(Collectors.joining(" + "));
    }

    private static String text(Entry entry, Language language) {
        if (entry instanceof Inspection inspection) {
            String mark = inspection.level().mark().in(language)
                    + (inspection.packages().isEmpty() ? "" : " [" + String.join(", ", inspection.packages()) + "]");
            return inspection.depot() == null ? mark : mark + " (" + inspection.depot() + ")";
        }
        if (entry instanceof PositioningRun run) {
            return EMPTY_RUN.in(language) + " " + Times.clock(run.departure()) + " (" + run.from() + " → " + run.to()
                    + ")";
        }
        return ((Duty) entry).name();
    }
}
