package org.jiaolu.io.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.UnitFaults;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.diagram.Colours;
import org.jiaolu.io.workbook.StoredRoster;
import org.jiaolu.model.Unit;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** Units by dates: the grid that holds the whole calendar. */
final class UnitGrid {

    static final Text NAME = Text.of("Units by date", "动车组运用计划");

    private record UnitDate(String unit, LocalDate date) {}

    private UnitGrid() {}

    static void write(ReportSheets sheets) {
        FleetCalendar calendar = sheets.calendar();
        SheetWriter sheet = sheets.open(NAME, NAME);
        sheet.note(Text.of(
                "R1-2 is day 2 of rotation R1. L1 (blue) and L2 (orange) are inspections; red breaks a rule. Edit the cells, then run \"jiaolu check\" on this file.",
                "R1-2 表示交路 R1 的第 2 天。蓝色为一级修，橙色为二级修，红色表示违反规则。可直接修改单元格，然后对本文件运行“jiaolu check”。"));
        sheet.header(sheets.gridHeader(List.of(ReportSheets.UNIT)));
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
        sheet.landscape();
    }

    private static StyledValue cell(List<Entry> entries, boolean away, Language language) {
        if (entries.isEmpty()) {
            StyledValue idle = StyledValue.of(away ? Cells.AWAY : Cells.SPARE).centred();
            return away ? idle.filled(Tint.GREY) : idle.coloured(Colours.MUTED);
        }
        return tinted(StyledValue.of(Cells.text(entries, language)).centred(), entries);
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

    /** A unit of the {@code units} table that has no row does nothing. */
    static FleetCalendar read(Sheet sheet, StoredRoster roster, RecordSheet record, Findings findings) {
        DateColumns dates = DateColumns.find(sheet, ReportSheets.UNIT, findings);
        record.checkDates(sheet, dates, findings);
        if (roster.scenario().units().isEmpty()) {
            throw new BadInputException(
                    sheet.place(),
                    "",
                    Text.of(
                            "The workbook has no units sheet, which holds the starting states.",
                            "工作簿中没有记录初始状态的“动车组”表。"),
                    Text.of("Put that sheet back.", "请恢复该表。"));
        }
        UnitNames names =
                new UnitNames(roster.scenario().units().stream().map(Unit::name).toList());
        Cells cells = new Cells(roster.scenario(), roster.plan());
        Map<String, List<List<Entry>>> rows = new HashMap<>();
        for (int row = dates.row() + 1; row <= sheet.rowCount(); row++) {
            Cell name = sheet.cell(row, dates.nameColumn());
            Optional<String> unit = names.find(name.text());
            if (unit.isEmpty()) {
                if (!dates.isBlank(sheet, row) && !dates.cell(sheet, row, 0).isCopy()) {
                    findings.fault(names.unknown(name, name.text()));
                }
                continue;
            }
            List<List<Entry>> days = new ArrayList<>();
            for (int day = 0; day < dates.days(); day++) {
                days.add(cells.read(dates.cell(sheet, row, day), findings));
            }
            if (rows.put(unit.get(), days) != null) {
                findings.fault(name.fault(
                        Text.of("This unit has a row already.", "该动车组已有一行。"), Text.of("Keep one row.", "请只保留一行。")));
            }
        }
        List<List<Entry>> nothing = Collections.nCopies(dates.days(), List.of());
        // A unit that joined in replanning may have had its last level 2 on any date before its first entry.
        List<Unit> units = UnitFaults.checked(
                roster.scenario(),
                roster.plan(),
                roster.scenario().units(),
                unit -> dates.from()
                        .plusDays(rows.getOrDefault(unit.name(), nothing).stream()
                                .takeWhile(List::isEmpty)
                                .count()));
        List<UnitSchedule> schedules = units.stream()
                .map(unit -> new UnitSchedule(unit, rows.getOrDefault(unit.name(), nothing)))
                .toList();
        return FleetCalendar.of(roster.scenario(), roster.plan(), dates.from(), schedules);
    }
}
