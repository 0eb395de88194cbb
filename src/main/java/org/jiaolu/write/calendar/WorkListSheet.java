package org.jiaolu.write.calendar;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Visit;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;

/** Each depot's inspections, night by night, with a new printed page for each depot. */
final class WorkListSheet {

    private WorkListSheet() {}

    static void write(ReportSheets sheets) {
        FleetCalendar calendar = sheets.calendar();
        SheetWriter sheet = sheets.open(Text.of("Work lists", "检修作业计划"), Text.of("Depots' work lists", "动车所检修作业计划"));
        sheet.note(Text.of(
                "Each inspection is shown at its earliest. Times count from 00:00 of the night's date: 26:00 is 02:00 the next morning.",
                "所列为最早的作业时间。时刻自当晚日期的 00:00 起算：26:00 即次日 02:00。"));
        sheet.header(
                ReportSheets.DEPOT,
                Text.of("Night", "日期"),
                CalendarForm.UNIT,
                Text.of("Inspection", "修程"),
                Text.of("Starts", "开始"),
                Text.of("Ends", "结束"),
                Text.of("Comes from", "此前担当"),
                Text.of("Goes on to", "此后担当"),
                Text.of("On", "出所日期"),
                Text.of("Departs", "发车"),
                Text.of("Km since level 1", "一级修后公里"),
                Text.of("Km since level 2", "二级修后公里"),
                Text.of("Days since level 2", "二级修后天数"),
                Text.of("Level-2 limit used", "二级修周期利用率"));
        Map<String, UnitSchedule> rows = new HashMap<>();
        calendar.units().forEach(row -> rows.put(row.name(), row));
        Visit before = null;
        int night = 0;
        for (Visit visit : sheets.verdict().visits()) {
            if (before != null && !before.depot().equals(visit.depot())) {
                sheet.pageBreak();
            }
            night += before != null && !before.night().equals(visit.night()) ? 1 : 0;
            List<StyledValue> next = nextDuty(calendar, Objects.requireNonNull(rows.get(visit.unit())), visit);
            StyledValue level = StyledValue.of(
                            visit.packageNames().isEmpty()
                                    ? visit.level().label()
                                    : String.join(", ", visit.packageNames()))
                    .centred();
            sheet.bandedRow(
                    night,
                    Arrays.asList(
                            visit.depot(),
                            visit.night(),
                            visit.unit(),
                            visit.isLevel2() ? level.bold().filled(ReportSheets.LEVEL2_TINT) : level,
                            StyledValue.time(visit.start()),
                            StyledValue.time(visit.end()),
                            StyledValue.of(
                                            visit.after() == null
                                                    ? null
                                                    : visit.after().name())
                                    .centred(),
                            next.get(0),
                            next.get(1),
                            next.get(2),
                            StyledValue.number(visit.kmSinceLevel1(), 0),
                            StyledValue.number(visit.kmSinceLevel2(), 0),
                            visit.daysSinceLevel2(),
                            visit.isLevel2() ? StyledValue.percent(visit.share()) : null));
            before = visit;
        }
        sheet.widest(3, 20);
        sheet.filter();
        sheet.landscape();
    }

    /** The name, date and departure of the first duty that leaves after the inspection has begun. */
    private static List<StyledValue> nextDuty(FleetCalendar calendar, UnitSchedule row, Visit visit) {
        int begun = calendar.day(visit.night()) * Times.DAY + visit.start();
        for (int day = calendar.day(visit.date()); day < calendar.days(); day++) {
            for (Entry entry : row.days().get(day)) {
                if (entry instanceof Duty duty
                        && (day > calendar.day(visit.date())
                                || day * Times.DAY + duty.segment().first().departure() >= begun)) {
                    return List.of(
                            StyledValue.of(duty.name()).centred(),
                            StyledValue.date(calendar.date(day)),
                            StyledValue.time(duty.segment().first().departure()));
                }
            }
        }
        return List.of(StyledValue.BLANK, StyledValue.BLANK, StyledValue.BLANK);
    }
}
