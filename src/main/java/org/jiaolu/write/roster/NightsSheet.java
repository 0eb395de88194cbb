package org.jiaolu.write.roster;

import java.util.List;
import org.jiaolu.assess.Connection;
import org.jiaolu.format.Terms;
import org.jiaolu.report.NightStay;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** Each depot's inspections and each station's overnight stays, in the order in which the units come in. */
final class NightsSheet {

    private NightsSheet() {}

    static void write(Sheets sheets) {
        SheetWriter sheet =
                sheets.open(Text.of("Nights", "过夜与检修"), Text.of("Inspections and overnight stays", "一级修与过夜安排"));
        if (sheets.scenario().plansMaintenance()) {
            sheet.note(Text.of(
                    "An inspection is shown at its earliest, after the run to the depot and within the maintenance"
                            + " window. It may be put off if the unit still leaves in time.",
                    "所列检修起止为最早可行时刻（已计入出入所时间和检修时段）；在不耽误出所的前提下可以后移。"));
        }
        sheet.header(Sheets.cells(
                Text.of("Kind", "类别"),
                Text.of("Depot or station", "动车所\n或车站"),
                sheets.inWeek(Text.of("Night of", "当晚\n星期")),
                Terms.ROTATION,
                Terms.TYPE,
                Text.of("Comes in with", "到达\n车次"),
                Text.of("At", "到达站"),
                sheets.inWeek(Text.of("On", "到达\n星期")),
                Terms.ARRIVES,
                Text.of("Leaves with", "出发\n车次"),
                Terms.FROM,
                sheets.inWeek(Text.of("On", "出发\n星期")),
                Terms.DEPARTS,
                Text.of("As rotation", "出发\n交路"),
                Text.of("Stay", "停留\n时间"),
                Text.of("Level 1 from", "检修\n开始"),
                Text.of("Level 1 until", "检修\n结束")));
        List<NightStay> stays = NightStay.of(sheets.assessment());
        int group = 0;
        for (int i = 0; i < stays.size(); i++) {
            group += i > 0 && !sameGroup(stays.get(i), stays.get(i - 1)) ? 1 : 0;
            row(sheets, sheet, group, stays.get(i));
        }
        sheet.filter();
    }

    private static boolean sameGroup(NightStay one, NightStay other) {
        return one.place().equals(other.place())
                && one.nights().get(0).equals(other.nights().get(0));
    }

    private static void row(Sheets sheets, SheetWriter sheet, int group, NightStay night) {
        Connection stay = night.connection();
        NightStay.Work work = night.work();
        StyledValue missing =
                stay.inspection() ? StyledValue.of(Text.of("cannot", "无法安排")).filled(Tint.BAD) : StyledValue.BLANK;
        sheet.bandedRow(
                group,
                Sheets.cells(
                        stay.inspection() ? Text.of("Level 1", "一级修") : Text.of("Overnight", "过夜"),
                        night.place(),
                        sheets.inWeek(
                                StyledValue.of(PeriodDays.names(night.nights())).centred()),
                        StyledValue.of(stay.rotation().id()).centred(),
                        stay.rotation().type(),
                        sheets.name(stay.before()),
                        stay.station(),
                        sheets.weekday(
                                stay.rotation(), NightStay.dayOf(stay.before().end())),
                        Sheets.timeOfDay(stay.before().arrival()),
                        sheets.name(stay.after()),
                        stay.after().from(),
                        sheets.weekday(
                                stay.rotation(), NightStay.dayOf(stay.after().start())),
                        Sheets.timeOfDay(stay.after().departure()),
                        StyledValue.of(night.leavesAs(sheets.assessment().plan())
                                        .id())
                                .centred(),
                        StyledValue.duration(stay.seconds()),
                        work == null ? missing : Sheets.timeOfDay(work.from()),
                        work == null ? null : Sheets.timeOfDay(work.until())));
    }
}
