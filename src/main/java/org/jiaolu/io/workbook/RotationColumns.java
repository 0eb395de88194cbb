package org.jiaolu.io.workbook;

import java.util.List;
import org.jiaolu.read.table.Column;
import org.jiaolu.read.table.TableForm;
import org.jiaolu.read.table.Words;
import org.jiaolu.text.Text;

/** The form of the rotations sheet. Stored rosters depend on these names. */
final class RotationColumns {
    static final Column ROTATION = Column.optional("Rotation", "交路");
    static final Column DAY = Column.optional("Day", "日次");
    static final Column TRAINS = Column.optional("Trains", "担当车次");
    static final Column INSPECTION = Column.optional("Level 1 at", "一级修地点");
    static final Column NEXT = Column.optional("Next rotation", "后续交路");
    static final Column WAIT = Column.optional("Days to next", "间隔天数");
    static final Column TYPE = Column.optional("Type", "车型");
    /** Written only for a plan in which a rotation does not leave the depot where the one before it ended. */
    static final Column LEAVES = Column.optional("Leaves depot", "出所地点");

    static final Column FROM = computed(Terms.FROM);
    static final Column DEPARTS = computed(Terms.DEPARTS);
    static final Column TO = computed(Terms.TO);
    static final Column ARRIVES = computed(Terms.ARRIVES);
    static final Column UNITS = Column.optional("Units", "用车组数");
    static final Column KM = Column.optional("Km", "交路里程");
    static final Column KM_MARGIN = Column.optional("Km to spare", "里程余量");
    static final Column SPAN = Column.optional("Hours", "交路历时");
    static final Column SPAN_MARGIN = Column.optional("Hours to spare", "历时余量");
    static final Column UTILISATION = computed(Terms.UTILISATION);
    static final Column UTILISATION_MARGIN = Column.optional("Utilisation to spare", "运用余量");
    static final Column BREAKS = Column.optional("Breaks", "违反规则");

    static final List<Column> EDITABLE = List.of(ROTATION, DAY, TRAINS, INSPECTION, NEXT, WAIT, TYPE, LEAVES);

    static final TableForm FORM = TableForm.of(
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
    static final Text STANDS = Text.of("(stands)", "（停留）");
    /** In place of a depot or a type, where a plan that breaks rules has none. */
    static final Text NONE = Text.of("(none)", "（无）");

    private RotationColumns() {}

    /** In either language, with or without the brackets. */
    static boolean saysStands(String text) {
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
    static Text header(Column column) {
        String chinese = column.name().zh();
        int cut = chinese.length() - 2;
        boolean broken = cut >= 2 && !column.equals(TRAINS);
        return new Text(
                column.name().en(), broken ? chinese.substring(0, cut) + "\n" + chinese.substring(cut) : chinese);
    }
}
