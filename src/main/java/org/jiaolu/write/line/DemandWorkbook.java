package org.jiaolu.write.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.diagram.line.DemandCharts;
import org.jiaolu.format.Stamp;
import org.jiaolu.line.Direction;
import org.jiaolu.line.Route;
import org.jiaolu.line.Section;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.line.demand.Loads;
import org.jiaolu.line.demand.Option;
import org.jiaolu.line.demand.Overtaking;
import org.jiaolu.line.demand.ServicePlan;
import org.jiaolu.line.demand.ServicePlan.HourPlan;
import org.jiaolu.report.DemandSummary;
import org.jiaolu.report.LineSummary;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.input.ScenarioSheets;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** The workbook of a service plan: its results, then the input tables with the service filled in. */
public final class DemandWorkbook {
    private final ServicePlan plan;
    private final BookWriter book;

    private DemandWorkbook(ServicePlan plan, BookWriter book) {
        this.plan = plan;
        this.book = book;
    }

    public static void write(LineInput input, ServicePlan plan, Path file, Language language) {
        BookWriter.write(file, language, InputTable.stamp(Stamp.LINE_DEMAND, input.fleet()), book -> {
            DemandWorkbook sheets = new DemandWorkbook(plan, book);
            sheets.summary();
            sheets.boardings();
            sheets.loads();
            sheets.hours();
            book.sheet(Text.of("Charts", "图表")).pages(DemandCharts.pages(plan, language));
            if (!plan.routes().isEmpty()) {
                sheets.comparison();
                sheets.overtaking();
            }
            LineSheets.write(input.serving(plan.line()), Text.EMPTY, book);
            ScenarioSheets.write(input.fleet(), book);
        });
    }

    private void summary() {
        SheetWriter sheet = book.sheet(Text.of("Summary", "汇总"));
        sheet.title(LineSummary.title(plan.line(), Text.of("Service plan", "全日行车计划")));
        if (plan.obstacles().isEmpty()) {
            sheet.banner(
                    Text.of("The service fits the least headway and the turnback tracks.", "开行计划满足最小追踪间隔和折返能力。"),
                    Tint.GOOD);
        } else {
            sheet.banner(LineSummary.overload(plan.obstacles()), Tint.BAD);
            plan.obstacles().forEach(obstacle -> sheet.paragraph(obstacle.message()));
        }
        sheet.blank();
        DemandSummary.figures(plan).forEach(row -> sheet.row(row.label(), row.value()));
        sheet.blank();
        sheet.note(DemandSummary.nextStep(plan));
    }

    private void boardings() {
        SheetWriter sheet = book.sheet(Text.of("Boardings", "上下车人数"));
        sheet.title(Text.of("Boardings and alightings by direction", "各车站分方向别上下车人数"));
        sheet.header(
                Text.of("Station", "车站"),
                Text.of("Down, on", "下行上客"),
                Text.of("Down, off", "下行下客"),
                Text.of("Up, on", "上行上客"),
                Text.of("Up, off", "上行下客"));
        Loads loads = plan.loads();
        for (String station : plan.line().network().stations()) {
            sheet.row(
                    station,
                    people(loads.boarding(station, Direction.DOWN)),
                    people(loads.alighting(station, Direction.DOWN)),
                    people(loads.boarding(station, Direction.UP)),
                    people(loads.alighting(station, Direction.UP)));
        }
    }

    private void loads() {
        SheetWriter sheet = book.sheet(Text.of("Section loads", "断面客流"));
        sheet.title(Text.of("Section loads by direction", "各断面分方向别客流量"));
        sheet.header(Text.of("Section", "区间"), Text.of("Down", "下行"), Text.of("Up", "上行"));
        for (Section section : plan.line().network().sections()) {
            Track down = new Track(section.from(), section.to());
            sheet.row(down.toString(), load(down), load(down.reversed()));
        }
        sheet.note(Text.of("The busiest is marked.", "标色的为最大客流断面。"));
    }

    private StyledValue load(Track track) {
        StyledValue load = people(plan.loads().on(track));
        return track.equals(plan.loads().busiest()) ? load.bold().filled(Tint.WARNING) : load;
    }

    private static StyledValue people(double passengers) {
        return StyledValue.of(Math.round(passengers));
    }

    private void hours() {
        SheetWriter sheet = book.sheet(Text.of("Trains by hour", "分时行车计划"));
        sheet.title(Text.of("Trains and headways in the busiest section", "最大断面的分时开行列车数和行车间隔"));
        List<Route> routes = plan.line().routes().size() > 1 ? plan.line().routes() : List.of();
        List<Text> headers = new ArrayList<>(List.of(
                Text.of("Period", "时间段"),
                Text.of("Share", "比例"),
                Text.of("Load", "客流量"),
                Text.of("Load factor", "满载率"),
                Text.of("Load ÷ capacity", "计算列车数"),
                Text.of("Trains for the load", "按客流取整"),
                Text.of("Their headway (s)", "计算间隔（秒）"),
                Text.of("Least for service", "服务水平最少列车数"),
                Text.of("Trains", "开行列车数"),
                Text.of("Headway (s)", "最终间隔（秒）")));
        routes.forEach(route -> headers.add(Text.verbatim(route.name())));
        sheet.header(headers);
        for (HourPlan hour : plan.hours()) {
            List<StyledValue> row = new ArrayList<>(List.of(
                    StyledValue.of(hour.period().toString()),
                    StyledValue.number(hour.hour().share(), 2),
                    people(hour.load()),
                    StyledValue.number(hour.loadFactor(), 2),
                    StyledValue.number(hour.exactTrains(), 2),
                    StyledValue.of(hour.trainsForLoad()),
                    hour.trainsForLoad() == 0
                            ? StyledValue.BLANK
                            : StyledValue.of(Math.round(hour.hour().seconds() / (double) hour.trainsForLoad())),
                    StyledValue.of(hour.trainsForService()),
                    StyledValue.of(hour.trains()).bold(),
                    StyledValue.of(hour.headwaySeconds()).bold()));
            routes.forEach(route -> row.add(StyledValue.of(hour.period().pairs(route.name()))));
            if (plan.obstacles().stream().anyMatch(obstacle -> obstacle.period().equals(hour.period()))) {
                sheet.row(row, Tint.BAD);
            } else {
                sheet.row(row);
            }
        }
        sheet.note(Text.of(
                "Trains = load ÷ (train capacity × load factor), rounded up. They are raised where a section would wait too long, or routes need a whole ratio.",
                "列车数 = 客流量 ÷（列车定员 × 满载率），向上取整；某区间间隔过长或各交路需成整数比时相应增加。"));
    }

    private void comparison() {
        SheetWriter sheet = book.sheet(Text.of("Options", "方案比选"));
        sheet.title(Text.of("Ways to run the line", "列车开行方案比选"));
        sheet.width(0, 40);
        sheet.width(11, 40);
        options(sheet, Text.of("Consists, over the whole day", "编组方案（全日）"), plan.consists());
        options(sheet, Text.of("Routes, in the peak hour", "交路方案（高峰小时）"), plan.routes());
        sheet.note(Text.of(
                "The first nested row has the best short-turn section: the fewest train hours, of those that can be run. The rule route_plan makes it the service plan.",
                "大小交路的第一行为最优小交路区段，即可实现的方案中列车小时最少者。用规则“交路方案”可将其作为开行计划。"));
        options(sheet, Text.of("Stopping patterns, in the peak hour", "停站方案（高峰小时）"), plan.patterns());
        sheet.note(Text.of(
                "Each option has the trains that its fullest route needs. Passengers wait half the headway of the trains that suit them, and change where that is quicker.",
                "各方案的列车数按其最拥挤的交路确定。候车时间取可乘列车间隔的一半；换乘更快时按换乘计算。"));
    }

    private void options(SheetWriter sheet, Text heading, List<Option> options) {
        sheet.heading(heading);
        sheet.header(
                Text.of("Option", "方案"),
                Text.of("Peak pairs", "高峰对数"),
                Text.of("Wait (min)", "候车（分）"),
                Text.of("Ride (min)", "乘车（分）"),
                Text.of("Changes a journey", "人均换乘"),
                Text.of("Highest load", "最大满载率"),
                Text.of("Units", "运用车底"),
                Text.of("Cars", "运用车辆"),
                Text.of("Train km", "列车公里"),
                Text.of("Car km", "车辆公里"),
                Text.of("Train hours", "列车小时"),
                Text.of("Capacity", "能力适应性"));
        for (Option option : options) {
            sheet.row(
                    option.name(),
                    StyledValue.of(option.peakPairs()).centred(),
                    StyledValue.number(option.waitSeconds() / Times.MINUTE, 2),
                    StyledValue.number(option.rideSeconds() / Times.MINUTE, 2),
                    StyledValue.number(option.transfersPerJourney(), 2),
                    StyledValue.percent(option.highestLoad()),
                    option.units(),
                    option.cars(),
                    whole(option.trainKm()),
                    whole(option.carKm()),
                    StyledValue.number(option.trainHours(), 1),
                    capacity(option));
        }
    }

    private StyledValue capacity(Option option) {
        if (!option.obstacles().isEmpty()) {
            return StyledValue.of(option.obstacles().get(0).message()).filled(Tint.BAD);
        }
        boolean overtakes =
                plan.overtakings().stream().anyMatch(test -> test.pattern().equals(option.name()) && test.overtakes());
        return overtakes
                ? StyledValue.of(Text.of("needs overtaking", "需要越行")).filled(Tint.WARNING)
                : StyledValue.of(Text.of("fits", "满足")).filled(Tint.GOOD);
    }

    private static StyledValue whole(@Nullable Double number) {
        return number == null ? StyledValue.BLANK : StyledValue.number(number, 0);
    }

    private void overtaking() {
        SheetWriter sheet = book.sheet(Text.of("Overtaking", "越行判定"));
        sheet.title(Text.of("Does the fast train overtake the slow one?", "后行快车是否越行前行慢车"));
        sheet.width(0, 44);
        sheet.header(
                Text.of("Pattern", "停站方案"),
                Text.of("Stretch", "区段"),
                Text.of("Interval (s)", "发车间隔（秒）"),
                Text.of("Fast (s)", "后行时间（秒）"),
                Text.of("Slow (s)", "前行时间（秒）"),
                Text.of("Closest (s)", "最小间隔（秒）"),
                Text.of("Least headway (s)", "追踪间隔（秒）"),
                Text.of("Overtakes", "是否越行"),
                Text.of("Overtaking stations", "越行站数"),
                Text.of("Where", "越行位置"));
        for (Overtaking test : plan.overtakings()) {
            sheet.row(
                    test.pattern(),
                    test.from() + "–" + test.to(),
                    StyledValue.rounded(test.intervalSeconds()),
                    test.fastSeconds(),
                    test.slowSeconds(),
                    StyledValue.rounded(test.closestSeconds()),
                    test.headwaySeconds(),
                    test.overtakes() ? Text.of("yes", "是") : Text.of("no", "否"),
                    test.stations().size(),
                    Text.of("{0}", "{0}", test.stations()));
        }
        sheet.note(Text.of(
                "Closest = interval + fast − slow, in the down direction. Below the least headway, the fast train must overtake. Each slow train that it catches needs an overtaking station; one at the start of the stretch means that trains leave too close together for this pattern.",
                "最小间隔 = 发车间隔 + 后行时间 - 前行时间（下行）。小于追踪间隔时必须越行。每追上一列慢车需设一个越行站；越行位置为区段起点时，说明发车过密，不宜采用该方案。"));
    }
}
