package org.jiaolu.format;

import java.util.List;
import org.jiaolu.text.Text;

/** What is read back from a roster workbook, chiefly the columns of its rotations sheet. Stored rosters depend on these names. */
public final class RosterForm {
    public static final Text SUMMARY = Text.of("Summary", "汇总");

    /**
     * The document property that names the input tables which a roster carries. Without it, a plan whose rules or depots
     * were deleted to tidy the workbook would pass under the defaults.
     */
    public static final String TABLES_PROPERTY = "JiaoluTables";

    public static final Column ROTATION = Column.optional("Rotation", "交路");
    public static final Column DAY = Column.optional("Day", "日次");
    public static final Column TRAINS = Column.optional("Trains", "担当车次");
    public static final Column INSPECTION = Column.optional("Level 1 at", "一级修地点");
    public static final Column NEXT = Column.optional("Next rotation", "后续交路");
    public static final Column WAIT = Column.optional("Days to next", "间隔天数");
    public static final Column TYPE = Column.optional("Type", "车型");
    /** Written only for a plan in which a rotation does not leave the depot where the one before it ended. */
    public static final Column LEAVES = Column.optional("Leaves depot", "出所地点");

    /** Of the row's day. Only the roster of a week has this column and the next. */
    public static final Column WEEKDAY = Column.optional("Weekday", "星期");
    /** Blank for the night after the row's trains, or else the first that has room. */
    public static final Column NIGHT = Column.optional("Level 1 night", "一级修夜班");

    public static final Column FROM = computed(Terms.FROM);
    public static final Column DEPARTS = computed(Terms.DEPARTS);
    public static final Column TO = computed(Terms.TO);
    public static final Column ARRIVES = computed(Terms.ARRIVES);
    public static final Column UNITS = Column.optional("Units", "用车组数");
    public static final Column KM = Column.optional("Km", "交路里程");
    public static final Column KM_MARGIN = Column.optional("Km to spare", "里程余量");
    public static final Column SPAN = Column.optional("Hours", "交路历时");
    public static final Column SPAN_MARGIN = Column.optional("Hours to spare", "历时余量");
    public static final Column UTILISATION = computed(Terms.UTILISATION);
    public static final Column UTILISATION_MARGIN = Column.optional("Utilisation to spare", "运用余量");
    public static final Column BREAKS = Column.optional("Breaks", "违反规则");

    public static final List<Column> EDITABLE =
            List.of(ROTATION, DAY, TRAINS, INSPECTION, NEXT, WAIT, TYPE, LEAVES, WEEKDAY, NIGHT);

    public static final TableForm FORM = TableForm.of(
            "Rotations",
            "交路表",
            ROTATION,
            DAY,
            TRAINS,
            INSPECTION,
            NEXT,
            WAIT,
            TYPE,
            LEAVES,
            WEEKDAY,
            NIGHT,
            FROM,
            DEPARTS,
            TO,
            ARRIVES,
            UNITS,
            KM,
            KM_MARGIN,
            SPAN,
            SPAN_MARGIN,
            UTILISATION,
            UTILISATION_MARGIN,
            BREAKS);

    /** In place of trains, on a day on which the unit works none. */
    public static final Text STANDS = Text.of("(stands)", "（停留）");
    /** In place of a depot or a type, where a plan that breaks rules has none. */
    public static final Text NONE = Text.of("(none)", "（无）");

    private RosterForm() {}

    /** The first of the seven days of a rotation that a weekday in the column {@link #NIGHT} can mean. */
    public static int earliestNight(int lastDay) {
        return lastDay - 1;
    }

    /** In either language, with or without the brackets. */
    public static boolean saysStands(String text) {
        String bare = unbracketed(text);
        return bare.equals(unbracketed(STANDS.en())) || bare.equals(unbracketed(STANDS.zh()));
    }

    private static String unbracketed(String text) {
        return Words.plain(text).replace("(", "").replace(")", "");
    }

    private static Column computed(Text name) {
        return Column.optional(name.en(), name.zh().replace("\n", ""));
    }

    /** A long Chinese header breaks before its last word, which has two characters. */
    public static Text header(Column column) {
        String chinese = column.name().zh();
        int cut = chinese.length() - 2;
        boolean broken = cut >= 2 && !column.equals(TRAINS);
        return new Text(
                column.name().en(), broken ? chinese.substring(0, cut) + "\n" + chinese.substring(cut) : chinese);
    }
}
