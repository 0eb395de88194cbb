package org.jiaolu.write.input;

import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.format.Column;
import org.jiaolu.format.Field;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Tables;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** The sheet that explains an input workbook: each table, and each of its columns. */
final class Guide {

    private final SheetWriter sheet;

    private Guide(SheetWriter sheet) {
        this.sheet = sheet;
    }

    static void write(BookWriter book, Text preface) {
        SheetWriter sheet = book.sheet(Tables.GUIDE);
        sheet.title(Tables.GUIDE_TITLE);
        if (!preface.isEmpty()) {
            sheet.paragraph(preface);
        }
        sheet.paragraph(Text.of(
                "Fill in the sheets, save, and run: jiaolu plan THIS-FILE.xlsx. Only the timetable is needed; any other sheet may stay empty.",
                "填写各工作表并保存，然后运行：jiaolu plan 本文件.xlsx。只有时刻表是必填的，其余各表均可留空。"));
        sheet.paragraph(Text.of(
                "Trains run daily unless a column days says otherwise. Separate the names of a list with |. Sheets, columns and rules may be named in English or Chinese.",
                "未设“开行日期”列时，各车次按每日开行处理。一格中有多个名称时用 | 分隔。表名、列名和规则名用中文或英文均可。"));
        sheet.blank();
        sheet.header(
                Text.of("Sheet and column", "表和列"),
                Text.of("In Chinese", "英文名称"),
                Text.of("Needed", "必填"),
                Text.of("What to write", "填写内容"));
        Guide guide = new Guide(sheet);
        guide.timetable();
        guide.network();
        guide.fleet();
        guide.table(
                Tables.RULES,
                "The limits. The sheet explains each; an empty value means its default.",
                "各项规则。表内附有说明；“值”留空表示采用默认值。");
        guide.further();
    }

    /** What most railways do without is only named, so that the workbook stays small. */
    private void further() {
        sheet.blank();
        sheet.paragraph(Text.of(
                "Add any of these sheets and columns where you need them. The manual's page on input explains each.",
                "如有需要，可自行增加以下工作表和列，详见手册中有关输入的说明。"));
        further(
                Tables.TIMETABLE,
                InputTable.FURTHER_FIELDS.stream().map(Field::column).toList(),
                "Running days, seats needed, and turns.",
                "开行日期、所需座席及折返条件。");
        further(
                Tables.TYPES,
                Tables.TYPES.columns().stream()
                        .filter(Tables.FURTHER_COLUMNS::contains)
                        .toList(),
                "For choosing formations.",
                "用于确定编组。");
        further(Tables.UNITS, List.of(Tables.UNIT_TRAINS), "The only trains that a unit may work.", "该动车组只能担当的车次。");
        further(Tables.TURN_TIMES, "Turn times by station, type and direction.", "按车站、车型和方向分别规定接续时间。");
        further(Tables.CANCELLATIONS, "Dates on which a train does not run.", "车次停运的日期。");
        further(Tables.PACKAGES, "Level-2 jobs with intervals of their own.", "各有周期的二级修项目。");
        further(Tables.UNIT_PACKAGES, "When each unit last had each of them.", "各动车组上次完成各修程包的情况。");
        further(Tables.DEPOT_ROOM, "A depot's room on certain dates.", "动车所在特定日期的检修能力。");
        further(Tables.READINGS, "Corrections of a unit's km.", "校正动车组的走行里程。");
        further(Tables.PERIOD, "The day or the week to plan.", "要编制的某一天或某一周。");
    }

    private void further(TableForm form, String en, String zh) {
        further(form, form.columns(), en, zh);
    }

    private void further(TableForm form, List<Column> columns, String en, String zh) {
        sheet.row(
                form.name(),
                inOtherLanguage(form.name()),
                Text.EMPTY,
                Text.of(
                        "{0} Columns: {1}.",
                        "{0}各列：{1}。",
                        Text.of(en, zh),
                        columns.stream().map(Column::name).toList()));
    }

    private void timetable() {
        table(Tables.TIMETABLE, "A row for each train.", "每个车次一行。");
        row(Field.TRAIN.label(), true, "Its number, such as D5452 or D3357/60.", "如 D5452、D3357/60。");
        row(Field.FROM.label(), true, "Where it starts.", "列车始发的车站。");
        row(Field.TO.label(), true, "Where it ends.", "列车终到的车站。");
        row(
                Field.DEPARTURE.label(),
                true,
                "From its origin, on the 24-hour clock: 06:20.",
                "在始发站的发车时刻，24 小时制，如 06:20。");
        row(
                Field.ARRIVAL.label(),
                true,
                "At its destination. 24:40 is 00:40 of the next day.",
                "在终到站的到达时刻；次日 00:40 可写成 24:40。");
        row(
                Field.KM.label(),
                false,
                "The length of the run. Empty: from the stations' km posts.",
                "全程公里数；留空则按车站公里标计算。");
        row(Field.TYPE.label(), false, "The types that may work it. Empty: any.", "可担当的车型；留空表示不限。");
        row(Field.UNITS.label(), false, "1, or 2 for a coupled train.", "单组填 1，重联填 2。");
    }

    private void network() {
        table(Tables.STATIONS, "Only stations that have something to say need a row.", "只需列出有特别要求或需要公里标的车站。");
        column(Tables.STATION, "Its name, as in the timetable.", "站名，与时刻表一致。");
        column(Tables.KM_POST, "Its km along the line, for trains without km.", "沿线公里数，用于推算未填里程的车次。");
        column(
                Tables.TURNAROUND,
                "Least minutes between two runs here, in place of the rule.",
                "本站两次运行之间的最少分钟数，优先于“规则”表。");
        column(Tables.OVERNIGHT, "Most units that may stand here at 03:00.", "03:00 时本站最多可停放的组数。");
        column(Tables.ALIASES, "Other names under which the timetable has it.", "时刻表中该站的其他写法。");
        table(
                Tables.DEPOTS,
                "A row for each station that a depot serves. Without any, maintenance is not planned.",
                "动车所每衔接一个车站填一行。此表为空时不安排检修。");
        column(Tables.DEPOT, "Its name.", "动车所名称。");
        column(Tables.STATION, "A station from which units reach it.", "与其衔接的车站。");
        column(Tables.ACCESS, "Minutes each way between the two.", "车站与动车所之间的单程分钟数。");
        column(Tables.MAINTAINED, "The types that it maintains. Empty: all.", "可检修的车型；留空表示不限。");
        column(Tables.LEVEL1_SLOTS, "Most level-1 inspections a night.", "每晚最多可做一级修的组数。");
        column(Tables.LEVEL2_SLOTS, "Most level-2 inspections a night.", "每晚最多可做二级修的组数。");
        table(
                Tables.TYPES,
                "Types of unit. The further columns replace the rules of those names for one type.",
                "动车组车型。其余各列可为单个车型另定同名规则。");
        column(Tables.TYPE, "Its name, such as CRH2.", "如 CRH2。");
        column(Tables.FLEET, "The units owned. Empty: no limit.", "现有组数；留空表示不限。");
        table(
                Tables.EMPTY_RUNS,
                "The only empty runs allowed, a row for each direction. Without any, units may run empty wherever a train runs.",
                "允许的回送径路，每个方向一行。此表为空时，凡有车次运行的区段均可回送。");
        column(Tables.RUN_FROM, "Where it starts.", "回送的起点。");
        column(Tables.RUN_TO, "Where it ends.", "回送的终点。");
        column(Tables.RUN_MINUTES, "How long it takes.", "所需分钟数。");
        column(Tables.RUN_KM, "How long it is.", "公里数。");
        table(Tables.LINKS, "Trains that one unit must, or must not, work one after the other.", "必须或禁止由同一动车组先后担当的车次。");
        column(Tables.TRAIN, "The earlier train.", "前一个车次。");
        column(Tables.NEXT_TRAIN, "The train after it.", "后一个车次。");
        column(
                Tables.KIND,
                "required, forbidden, or through for a train that goes on under another number.",
                "填“必须”或“禁止”；同一列车变更车次继续运行时填“直通”。");
    }

    private void fleet() {
        table(Tables.UNITS, "Numbered units as they are before the first date of a calendar.", "各动车组在运用计划首日之前的状态。");
        column(Tables.UNIT, "Its number.", "动车组编号。");
        column(Tables.UNIT_TYPE, "Its type.", "所属车型。");
        column(Tables.UNIT_DEPOT, "Its home depot.", "所属动车所。");
        column(Tables.KM_SINCE_LEVEL2, "Km run since its last level-2 inspection.", "上次二级修以来的走行公里数。");
        column(Tables.LAST_LEVEL2, "The date of that inspection: 2024-07-01.", "如 2024-07-01。");
        column(Tables.PLACE, "The station or depot where it stands.", "停放的车站或动车所。");
        column(Tables.KM_SINCE_LEVEL1, "Km run since its last level-1 inspection.", "上次一级修以来的走行公里数。");
        column(
                Tables.HOURS_SINCE_LEVEL1,
                "Hours from its first departure after that to 00:00 of the first date.",
                "一级修后首次出发至首日 00:00 的小时数。");
        column(
                Tables.READY,
                "When it can leave on the first date, if it is still busy at 00:00.",
                "首日 00:00 仍在运行或检修时，填其最早可出发的时刻。");
        column(
                Tables.UTILISATION_SINCE_LEVEL1,
                "Hours of utilisation since its last level-1 inspection.",
                "上次一级修以来的运用小时数。");
        table(Tables.UNAVAILABLE, "Heavy maintenance and failures, for a calendar.", "高级修、故障等停用安排，用于运用计划。");
        column(Tables.UNIT, "Its number.", "动车组编号。");
        column(Tables.FIRST_DAY, "The first date on which it cannot run.", "停用的第一天。");
        column(Tables.LAST_DAY, "The last such date.", "停用的最后一天。");
    }

    private void table(TableForm form, String en, String zh) {
        sheet.row(
                Stream.of(
                                form.name(),
                                inOtherLanguage(form.name()),
                                form.equals(Tables.TIMETABLE) ? yes() : Text.EMPTY,
                                Text.of(en, zh))
                        .map(text -> StyledValue.of(text).bold())
                        .toList(),
                Tint.BLUE);
    }

    private void column(Column column, String en, String zh) {
        row(column.name(), column.isRequired(), en, zh);
    }

    private void row(Text name, boolean needed, String en, String zh) {
        sheet.row(name, inOtherLanguage(name), needed ? yes() : Text.EMPTY, Text.of(en, zh));
    }

    private static Text inOtherLanguage(Text name) {
        return new Text(name.zh(), name.en());
    }

    private static Text yes() {
        return Text.of("yes", "是");
    }
}
