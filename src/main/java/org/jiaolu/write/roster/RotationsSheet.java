package org.jiaolu.write.roster;

import static org.jiaolu.format.RosterForm.ARRIVES;
import static org.jiaolu.format.RosterForm.BREAKS;
import static org.jiaolu.format.RosterForm.DAY;
import static org.jiaolu.format.RosterForm.DEPARTS;
import static org.jiaolu.format.RosterForm.EDITABLE;
import static org.jiaolu.format.RosterForm.FROM;
import static org.jiaolu.format.RosterForm.INSPECTION;
import static org.jiaolu.format.RosterForm.KM;
import static org.jiaolu.format.RosterForm.KM_MARGIN;
import static org.jiaolu.format.RosterForm.LEAVES;
import static org.jiaolu.format.RosterForm.NEXT;
import static org.jiaolu.format.RosterForm.NIGHT;
import static org.jiaolu.format.RosterForm.ROTATION;
import static org.jiaolu.format.RosterForm.SPAN;
import static org.jiaolu.format.RosterForm.SPAN_MARGIN;
import static org.jiaolu.format.RosterForm.TO;
import static org.jiaolu.format.RosterForm.TRAINS;
import static org.jiaolu.format.RosterForm.TYPE;
import static org.jiaolu.format.RosterForm.UNITS;
import static org.jiaolu.format.RosterForm.UTILISATION;
import static org.jiaolu.format.RosterForm.UTILISATION_MARGIN;
import static org.jiaolu.format.RosterForm.WAIT;
import static org.jiaolu.format.RosterForm.WEEKDAY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.format.Column;
import org.jiaolu.format.RosterForm;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** The rotations (交路表), a row for each day. Its tinted columns are the plan; {@link RotationsReader} reads them back. */
final class RotationsSheet {
    private static final int EDITABLE_BAND = 0xFBF0C8;
    private static final int EDITABLE_HEADER = 0xF3DE96;

    private final Sheets sheets;
    private final Scenario scenario;
    private final List<Column> columns;

    RotationsSheet(Sheets sheets) {
        this.sheets = sheets;
        scenario = sheets.scenario();
        columns = columns();
    }

    private List<Column> columns() {
        Plan plan = sheets.assessment().plan();
        List<Column> shown = new ArrayList<>(List.of(
                ROTATION,
                DAY,
                WEEKDAY,
                TYPE,
                LEAVES,
                TRAINS,
                INSPECTION,
                NIGHT,
                NEXT,
                WAIT,
                FROM,
                DEPARTS,
                TO,
                ARRIVES,
                UNITS));
        shown.addAll(List.of(KM, KM_MARGIN, SPAN, SPAN_MARGIN, UTILISATION, UTILISATION_MARGIN, BREAKS));
        if (!scenario.period().isWeek()) {
            shown.removeAll(List.of(WEEKDAY, NIGHT));
        } else {
            shown.remove(UNITS);
        }
        if (scenario.typeNames().isEmpty()) {
            shown.remove(TYPE);
        }
        if (plan.rotations().stream()
                .allMatch(rotation ->
                        Objects.equals(rotation.toDepot(), plan.next(rotation).fromDepot()))) {
            shown.remove(LEAVES);
        }
        if (!scenario.plansMaintenance()) {
            shown.removeAll(List.of(INSPECTION, NIGHT, LEAVES, KM_MARGIN, SPAN_MARGIN, UTILISATION_MARGIN));
        }
        if (sheets.assessment().rotations().stream()
                .noneMatch(figures -> figures.limits().limitsUtilisation())) {
            shown.remove(UTILISATION_MARGIN);
        }
        if (sheets.assessment().compliant()) {
            shown.remove(BREAKS);
        }
        return shown;
    }

    void write() {
        SheetWriter sheet = sheets.open(RosterForm.FORM.name(), Text.of("Rotations", "动车组交路表"));
        sheet.note(instructions());
        sheet.header(columns.stream()
                .map(column -> StyledValue.of(RosterForm.header(column))
                        .filled(EDITABLE.contains(column) ? EDITABLE_HEADER : Tint.HEADER))
                .toList());
        int group = 0;
        for (RotationFigures figures : sheets.assessment().rotations()) {
            List<Segment> days = days(figures.rotation());
            for (int i = 0; i < days.size(); i++) {
                Map<Column, StyledValue> cells = dayCells(figures.rotation(), days.get(i));
                if (i == 0) {
                    firstRow(figures, cells);
                }
                if (i == days.size() - 1) {
                    lastRow(figures.rotation(), cells);
                }
                row(sheet, cells, group);
            }
            group++;
        }
        for (Column column : List.of(ROTATION, TRAINS, NEXT)) {
            sheet.textColumn(columns.indexOf(column));
        }
        offer(sheet, INSPECTION, scenario.depots().stream().map(Depot::name).toList());
        offer(sheet, TYPE, scenario.typeNames());
        offer(
                sheet,
                WEEKDAY,
                PeriodDays.week().stream().map(day -> day.in(sheets.language())).toList());
        sheet.widest(columns.indexOf(TRAINS), Sheets.CHAIN_DIGITS);
        sheet.freezeColumns(columns.contains(WEEKDAY) ? 3 : 2);
        sheet.landscape();
    }

    private Text instructions() {
        return Text.of(
                "A row is one day of a rotation. Edit the yellow columns, or add and delete rows, then run"
                        + " \"jiaolu check\" on this file; besides them, only the input sheets are read. An empty run is"
                        + " written [A>B 07:15-07:40].{0} \"Days to next\" is 1 where the next rotation starts on the day"
                        + " after this one's last.{1}",
                "每行是交路中的一天。可修改黄色各列或增删行，然后对本文件运行“jiaolu check”重新计算；其余各列和各结果表不会被读取。"
                        + "回送写作 [甲站>乙站 07:15-07:40]。{0}后续交路在本交路末日的次日开始时，“间隔天数”为 1。{1}",
                scenario.plansMaintenance()
                        ? Text.of(
                                " The unit is inspected after each row that names a depot.",
                                "填有“一级修地点”的行，表示担当完该行车次后入所一级修。")
                        : Text.EMPTY,
                columns.contains(NIGHT)
                        ? Text.of(
                                " A blank \"Level 1 night\" means the night after the row's trains, or else the first that is long enough.",
                                "“一级修夜班”留空时，取担当完该行车次的当晚；当晚时间不足则取第一个够用的夜班。")
                        : Text.EMPTY);
    }

    private void offer(SheetWriter sheet, Column column, List<String> names) {
        if (columns.contains(column)) {
            sheet.choices(columns.indexOf(column), names);
        }
    }

    /** The legs in working order, cut wherever their day changes, with a segment of no legs for each day between. */
    private static List<Segment> days(Rotation rotation) {
        List<Segment> days = new ArrayList<>();
        List<Leg> legs = rotation.legs();
        int latest = 0;
        int start = 0;
        for (int end = 1; end <= legs.size(); end++) {
            int day = legs.get(start).day();
            if (end == legs.size() || legs.get(end).day() != day) {
                for (int idle = latest + 1; idle < day; idle++) {
                    days.add(new Segment(idle, List.of()));
                }
                days.add(new Segment(day, legs.subList(start, end)));
                latest = Math.max(latest, day);
                start = end;
            }
        }
        return days;
    }

    private Map<Column, StyledValue> dayCells(Rotation rotation, Segment day) {
        Map<Column, StyledValue> cells = new HashMap<>();
        cells.put(ROTATION, StyledValue.of(rotation.id()).bold().centred());
        cells.put(DAY, StyledValue.of(day.day()).centred());
        cells.put(WEEKDAY, weekday(rotation, day.day()));
        if (day.legs().isEmpty()) {
            cells.put(TRAINS, StyledValue.of(RosterForm.STANDS));
        } else {
            String chain = sheets.chain(day.legs());
            cells.put(TRAINS, StyledValue.of(RosterForm.saysStands(chain) ? '"' + chain + '"' : chain));
            cells.put(FROM, StyledValue.of(day.first().from()));
            cells.put(DEPARTS, StyledValue.time(day.first().departure()));
            cells.put(TO, StyledValue.of(day.last().to()));
            cells.put(ARRIVES, StyledValue.time(day.last().arrival()));
        }
        return cells;
    }

    private void firstRow(RotationFigures figures, Map<Column, StyledValue> cells) {
        Rotation rotation = figures.rotation();
        cells.put(TYPE, orNone(rotation.type()));
        cells.put(LEAVES, orNone(rotation.fromDepot()));
        cells.put(UNITS, StyledValue.of(rotation.days()).centred());
        cells.put(KM, sheets.km(rotation.legs()));
        if (figures.kmKnown() || figures.kmMargin() < 0) {
            cells.put(
                    KM_MARGIN, margin(StyledValue.rounded(figures.kmMargin()), figures.kmMargin() < -Limits.KM_SLACK));
        } else {
            cells.put(KM_MARGIN, StyledValue.of(Text.of("unknown", "未知")).rightAligned());
        }
        cells.put(SPAN, StyledValue.duration(figures.spanSeconds()));
        cells.put(SPAN_MARGIN, timeMargin(figures.spanMarginSeconds()));
        cells.put(UTILISATION, StyledValue.duration(figures.utilisationSeconds()));
        if (figures.limits().limitsUtilisation()) {
            cells.put(UTILISATION_MARGIN, timeMargin(figures.utilisationMarginSeconds()));
        }
        List<Text> broken = sheets.breaches().rules(rotation);
        if (!broken.isEmpty()) {
            cells.put(BREAKS, StyledValue.of(Text.of("{0}", "{0}", broken)).filled(Tint.BAD));
        }
    }

    private static void lastRow(Rotation rotation, Map<Column, StyledValue> cells) {
        cells.put(INSPECTION, orNone(rotation.toDepot()));
        cells.put(NIGHT, night(rotation));
        cells.put(NEXT, StyledValue.of(rotation.next()).centred());
        cells.put(
                WAIT,
                StyledValue.of(rotation.days() + 1 - rotation.last().day()).centred());
    }

    private static StyledValue weekday(Rotation rotation, int day) {
        return StyledValue.of(PeriodDays.name(rotation, day)).centred();
    }

    /** A night so far off that its weekday would mean another is given as the rotation's day. */
    private static StyledValue night(Rotation rotation) {
        Integer night = rotation.inspectionNight();
        if (night == null) {
            return StyledValue.BLANK;
        }
        int after = night - RosterForm.earliestNight(rotation.last().day());
        return after >= 0 && after < PlanPeriod.WEEK_DAYS
                ? weekday(rotation, night)
                : StyledValue.of(night).centred();
    }

    private void row(SheetWriter sheet, Map<Column, StyledValue> cells, int group) {
        int tint = group % 2 == 0 ? Tint.EDITABLE : EDITABLE_BAND;
        List<StyledValue> row = new ArrayList<>();
        for (Column column : columns) {
            StyledValue value = cells.getOrDefault(column, StyledValue.BLANK);
            row.add(EDITABLE.contains(column) ? value.filled(tint) : value);
        }
        sheet.bandedRow(group, row);
    }

    private static StyledValue timeMargin(int seconds) {
        return margin(StyledValue.duration(seconds), seconds < 0);
    }

    private static StyledValue margin(StyledValue value, boolean passed) {
        return passed ? value.filled(Tint.BAD).bold() : value;
    }

    private static StyledValue orNone(@Nullable String name) {
        return StyledValue.of(name == null ? RosterForm.NONE : name);
    }
}
