package org.jiaolu.write.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.diagram.Colours;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** Units by dates: the grid that holds the whole calendar. */
final class UnitGrid {

    private record UnitDate(String unit, LocalDate date) {}

    private UnitGrid() {}

    static void write(ReportSheets sheets) {
        FleetCalendar calendar = sheets.calendar();
        SheetWriter sheet = sheets.open(CalendarForm.UNIT_GRID, CalendarForm.UNIT_GRID);
        sheet.note(Text.of(
                "R1-2 is day 2 of rotation R1. L1 (blue) and L2 (orange) are inspections; red breaks a rule. Edit the cells, then run \"jiaolu check\" on this file.",
                "R1-2 表示交路 R1 的第 2 天。蓝色为一级修，橙色为二级修，红色表示违反规则。可直接修改单元格，然后对本文件运行“jiaolu check”。"));
        if (!calendar.changedDates().isEmpty()) {
            sheet.note(Text.of(
                    "R1-2* and X1 are segments that differ from the roster on that date; the sheet {0} has their trains.",
                    "R1-2* 和 X1 表示当日与交路不同的交路段，其车次见“{0}”表。", CalendarForm.CHANGED_SEGMENTS.name()));
        }
        sheet.header(sheets.gridHeader(List.of(CalendarForm.UNIT)));
        Set<UnitDate> broken = new HashSet<>();
        sheets.verdict().breaches().forEach(breach -> {
            if (breach.unit() != null) {
                broken.add(new UnitDate(breach.unit(), breach.date()));
            }
        });
        for (int i = 0; i < calendar.units().size(); i++) {
            UnitSchedule unit = calendar.units().get(i);
            UnitAccount account = sheets.verdict().accounts().get(i);
            List<StyledValue> row =
                    new ArrayList<>(List.of(StyledValue.of(unit.name()).bold()));
            for (int day = 0; day < calendar.days(); day++) {
                StyledValue cell = cell(unit.days().get(day), account.away().get(day), sheet.language());
                row.add(
                        broken.contains(new UnitDate(unit.name(), calendar.date(day)))
                                ? cell.filled(Tint.BAD).bold()
                                : cell);
            }
            sheet.row(row);
        }
        sheet.freezeColumns(1);
        sheet.printAsGrid(1);
    }

    private static StyledValue cell(List<Entry> entries, boolean away, Language language) {
        if (entries.isEmpty()) {
            StyledValue idle = StyledValue.of(away ? CalendarForm.AWAY : CalendarForm.SPARE)
                    .centred();
            return away ? idle.filled(Tint.GREY) : idle.coloured(Colours.MUTED);
        }
        // Left to itself, a narrow cell would break a Chinese word. One that names packages has lines enough already.
        String text = CalendarForm.text(entries, language);
        String lines = text.contains("[") ? text : text.replace(" + ", "\n+ ");
        return tinted(StyledValue.of(lines).centred(), entries);
    }

    /** Filled by the highest inspection among the entries. */
    static StyledValue tinted(StyledValue value, List<Entry> entries) {
        StyledValue shown = value;
        for (Entry entry : entries) {
            if (entry instanceof Inspection inspection) {
                if (inspection.level() == Inspection.Level.LEVEL2) {
                    return value.filled(ReportSheets.LEVEL2_TINT).bold();
                }
                shown = value.filled(ReportSheets.LEVEL1_TINT);
            }
        }
        return shown;
    }
}
