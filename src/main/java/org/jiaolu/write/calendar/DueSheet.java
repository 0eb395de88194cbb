package org.jiaolu.write.calendar;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jiaolu.calendar.replay.PackageUse;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.report.ComingDue;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;

/** For each unit and level-2 package: what is left on the first date, when it is planned, and what is left at the end. */
final class DueSheet {

    private DueSheet() {}

    static void write(ReportSheets sheets) {
        Text name = Text.of("Coming due", "二级修到期");
        SheetWriter sheet = sheets.open(name, Text.of("Level 2 coming due", "二级修到期情况"));
        sheet.note(Text.of(
                "\"Next due about\" is the date after this calendar on which the days run out, or the km at the mean daily km of the unit's type.",
                "“预计下次到期”指本计划之后天数用完的日期，或按同车型日均走行推算里程用完的日期，以先到者为准。"));
        sheet.header(
                CalendarForm.UNIT,
                Text.of("Package", "修程包"),
                Text.of("Km left at the start", "期初剩余公里"),
                Text.of("Days left at the start", "期初剩余天数"),
                Text.of("Planned on", "计划检修日期"),
                Text.of("And again on", "此后各次"),
                Text.of("Km left at the end", "期末剩余公里"),
                Text.of("Days left at the end", "期末剩余天数"),
                Text.of("Next due about", "预计下次到期"));
        List<ComingDue> rows = ComingDue.of(sheets.verdict());
        int units = 0;
        for (int i = 0; i < rows.size(); i++) {
            ComingDue due = rows.get(i);
            units += i > 0 && !rows.get(i - 1).unit().equals(due.unit()) ? 1 : 0;
            PackageUse start = due.atStart();
            sheet.bandedRow(
                    units,
                    Arrays.asList(
                            StyledValue.of(due.unit()).bold(),
                            due.atEnd().job().label(),
                            start == null ? null : MarginsSheet.margin(start.kmLeft()),
                            start == null ? null : MarginsSheet.margin(start.daysLeft()),
                            due.planned().isEmpty()
                                    ? null
                                    : StyledValue.date(due.planned().get(0)).filled(ReportSheets.LEVEL2_TINT),
                            due.planned().stream()
                                    .skip(1)
                                    .map(LocalDate::toString)
                                    .collect(Collectors.joining(", ")),
                            MarginsSheet.margin(due.atEnd().kmLeft()),
                            MarginsSheet.margin(due.atEnd().daysLeft()),
                            due.next()));
        }
        sheet.widest(5, 36);
        sheet.freezeColumns(1);
        sheet.filter();
        sheet.landscape();
    }
}
