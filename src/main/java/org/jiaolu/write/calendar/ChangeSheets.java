package org.jiaolu.write.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.replay.DatedChange;
import org.jiaolu.diagram.Colours;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.Column;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Timetable;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jspecify.annotations.Nullable;

/** How the dates differ from the roster: as a list to read, and as the segments that a reader needs. */
final class ChangeSheets {

    private ChangeSheets() {}

    static void list(ReportSheets sheets) {
        List<DatedChange> changes = sheets.verdict().changes();
        if (changes.isEmpty()) {
            return;
        }
        Text name = Text.of("Changes by date", "逐日变更");
        SheetWriter sheet = sheets.open(name, name);
        sheet.note(Text.of(
                "How each date differs from the roster. Each empty run here needs a path.",
                "各日期与交路的不同之处。所列回送均需另行安排运行线。"));
        sheet.header(CalendarForm.DATE.name(), Text.of("Change", "变更"), Text.of("What", "内容"), CalendarForm.UNIT);
        int dates = 0;
        for (int i = 0; i < changes.size(); i++) {
            DatedChange change = changes.get(i);
            dates += i > 0 && !changes.get(i - 1).date().equals(change.date()) ? 1 : 0;
            StyledValue kind = StyledValue.of(change.kind().label());
            sheet.bandedRow(
                    dates,
                    List.of(
                            change.date(),
                            change.kind() == DatedChange.Kind.EMPTY_RUN ? kind.bold() : kind,
                            change.what(),
                            String.join(" | ", change.units())));
        }
        sheet.filter();
    }

    static void segments(ReportSheets sheets) {
        FleetCalendar calendar = sheets.calendar();
        if (calendar.changedDates().isEmpty()) {
            return;
        }
        Text name = CalendarForm.CHANGED_SEGMENTS.name();
        SheetWriter sheet = sheets.open(name, name);
        sheet.note(Text.of(
                "These segments take the place of the roster's on their dates. This sheet is read, and may be edited.",
                "以下交路段在所列日期取代交路中的相应交路段。本表会被读取，也可修改。"));
        sheet.header(CalendarForm.CHANGED_SEGMENTS.columns().stream()
                .map(Column::name)
                .toList());
        int segments = 0;
        for (Map.Entry<LocalDate, ChangedDate> changes : calendar.changedDates().entrySet()) {
            LocalDate date = changes.getKey();
            Timetable timetable = calendar.roster(calendar.day(date)).scenario().allTrains();
            for (String withdrawn : changes.getValue().withdrawn()) {
                List<@Nullable Object> row = Arrays.asList(
                        new Object[CalendarForm.CHANGED_SEGMENTS.columns().size()]);
                row.set(0, date);
                row.set(1, withdrawn);
                row.set(3, StyledValue.of(CalendarForm.NOT_WORKED).coloured(Colours.MUTED));
                sheet.bandedRow(segments++, row);
            }
            for (Duty duty : changes.getValue().added()) {
                for (int i = 0; i < duty.legs().size(); i++) {
                    Leg leg = duty.legs().get(i);
                    sheet.bandedRow(
                            segments,
                            Arrays.asList(
                                    date,
                                    StyledValue.of(duty.name()).bold(),
                                    duty.type(),
                                    leg.train() == null ? CalendarForm.EMPTY_RUN : timetable.label(leg.train()),
                                    leg.from(),
                                    StyledValue.time(leg.departure()),
                                    leg.to(),
                                    StyledValue.time(leg.arrival()),
                                    i + 1 == duty.legs().size() ? duty.endDepot() : null));
                }
                segments++;
            }
        }
        sheet.filter();
    }
}
