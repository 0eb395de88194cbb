package org.jiaolu.format;

import java.util.List;
import java.util.stream.Collectors;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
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

    public static final Text RECORD = Text.of("File record", "文件记录");
    public static final String FORMAT = "format";
    public static final String ASSUMED = "assumed";

    private CalendarForm() {}

    /** A unit's date as the text of one cell, such as {@code R3-2 + L2 (Depot)}. */
    public static String text(List<Entry> entries, Language language) {
        return entries.stream().map(entry -> text(entry, language)).collect(Collectors.joining(" + "));
    }

    private static String text(Entry entry, Language language) {
        if (entry instanceof Inspection inspection) {
            String mark = inspection.level().mark().in(language);
            return inspection.depot() == null ? mark : mark + " (" + inspection.depot() + ")";
        }
        if (entry instanceof PositioningRun run) {
            return EMPTY_RUN.in(language) + " " + Times.clock(run.departure()) + " (" + run.from() + " → " + run.to()
                    + ")";
        }
        return ((Duty) entry).name();
    }
}
