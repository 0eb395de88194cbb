package org.jiaolu.write.line;

import org.jiaolu.format.LineTables;
import org.jiaolu.format.Stamp;
import org.jiaolu.format.TableForm;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.Tint;

/** The sheet that explains a line's tables. */
final class LineGuide {
    private LineGuide() {}

    static void write(BookWriter book, Text preface, Stamp stamp) {
        SheetWriter sheet = book.sheet(LineTables.GUIDE);
        sheet.title(Text.of("The tables of a line", "线路输入表"));
        if (!preface.isEmpty()) {
            sheet.banner(preface, Tint.WARNING);
        }
        sheet.paragraph(
                Text.of(
                        "\"jiaolu line demand\" makes the service from demand and hours. \"jiaolu line timetable\" makes the timetable from sections and service. The other tables are optional. Lists are separated by |, and 24:30 is 00:30 of the next day.",
                        "“jiaolu line demand”根据“客流”和“分时客流”生成开行计划；“jiaolu line timetable”根据“区间”和“开行计划”编制运行图。其余各表可以不填。多个名称用 | 分隔；24:30 表示次日 00:30。"));
        sheet.blank();
        sheet.header(Text.of("Table", "表"), Text.of("What to put in it", "填写内容"));
        sheet.width(1, 110);
        row(
                sheet,
                LineTables.SECTIONS,
                "A row for each two neighbouring stations, branches and loops included. Down runs from \"from\" to \"to\". The seconds are from start to stop, without dwell; up_seconds may be left out where it is the same.",
                "每两个相邻车站一行，支线和环线同样填写。自起点站至终点站为下行。运行秒数含起停附加时间，不含停站时间；上下行相同时可不填上行。");
        row(
                sheet,
                LineTables.STATIONS,
                "A station's own dwell. With \"major\" set to yes, expresses stop there in the comparison of stopping patterns.",
                "各站的停站时间。“快车停站”填“是”的车站，在停站方案比选中为快车停车站。");
        row(
                sheet,
                LineTables.TURNBACKS,
                "Where units turn: \"before\" or \"behind\" the platform, on how many tracks (blank: no limit), the least seconds from arrival to departure, the dwell for passengers, and the seconds from a departure to the next arrival. Name routes to give them tracks of their own.",
                "折返站：站前或站后折返、折返线数（留空表示不限）、自到达至出发的最短秒数、上下客停站秒数和发到间隔。填写“专用交路”可为其单独指定折返线。");
        row(
                sheet,
                LineTables.ROUTES,
                "Each route's name and ends. \"via\" picks the way where there are two; a loop starts and ends at one station, via two others. \"passes\" lists stations where it does not stop.",
                "各交路的名称和两端车站。有两条径路时用“经由”指定；环线的起终点相同，并至少填写两个经由站。“通过站”为不停车的车站。");
        row(
                sheet,
                LineTables.SERVICE,
                "A row for each period and route, with its pairs of trains or its headway. All routes use the same periods. Headways are raised to whole ratios in shared sections.",
                "每个时段、每个交路一行，填写开行对数或行车间隔。各交路的时段划分须一致。按间隔给出时，共线区段的开行比例会调整为整数比。");
        row(
                sheet,
                LineTables.TRANSFERS,
                "Timed transfers: each train of the first route and direction is met at the station by one of the second, which leaves within the two waits.",
                "换乘衔接：换出交路的每列车到站后，换入交路须有列车在最短与最长换乘时间之间发车。");
        row(
                sheet,
                LineTables.DEMAND,
                "Passengers from each station (rows) to each station (columns), usually in the peak hour. A list with the columns from, to and passengers will do as well.",
                "各站（行）至各站（列）的客流量，通常取高峰小时。也可使用“起点站”“终点站”“客流量”三列的清单。");
        row(
                sheet,
                LineTables.HOURS,
                "Each hour's passengers as a share of the demand table (1 for the peak hour), and its load factor where that differs from the rule.",
                "各时段客流与“客流”表的比值（高峰小时为 1），以及与规则不同的满载率。");
        row(
                sheet,
                LineTables.RULES,
                "Settings, each with its meaning. A blank value takes the default. --set rule=value wins over the table.",
                "各项设置及其含义。值留空则取默认值。命令行的 --set 规则=值 优先于此表。");
        row(
                sheet,
                LineTables.FLEET.get(0),
                "As for a roster: depot, station, access_minutes. Units leave and join the line only at these stations, and run empty to a terminus without one. Without this table they may do so at any terminus. It goes on to the roster, as do types, units, unavailable and rules.",
                "与交路编制相同：动车所、车站、出入所时间。车底只在这些车站出入库，其他折返站的车底以空车回送。没有此表时可在任一折返站出入库。此表及“车型”“动车组”“停用”“规则”表会传给交路编制。");
        sheet.note(Text.of("Format {0}", "格式版本 {0}", stamp.version()));
    }

    private static void row(SheetWriter sheet, TableForm table, String en, String zh) {
        sheet.row(table.name(), new Text(en, zh));
    }
}
