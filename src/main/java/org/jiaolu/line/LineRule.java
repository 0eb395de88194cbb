package org.jiaolu.line;

import static org.jiaolu.settings.Measure.COUNT;
import static org.jiaolu.settings.Measure.HOURS;
import static org.jiaolu.settings.Measure.PERCENT;
import static org.jiaolu.settings.Measure.PLAIN;
import static org.jiaolu.settings.Measure.SECONDS;
import static org.jiaolu.settings.ValueForm.choice;
import static org.jiaolu.settings.ValueForm.number;
import static org.jiaolu.settings.ValueForm.whole;
import static org.jiaolu.settings.ValueForm.wholeList;

import java.util.Optional;
import org.jiaolu.model.Rule;
import org.jiaolu.settings.RuleTable;
import org.jiaolu.settings.Setting;
import org.jiaolu.settings.ValueForm;
import org.jiaolu.text.Text;

/** The settings of the {@code line_rules} table and of {@code --set}. */
public enum LineRule implements Setting {
    TITLE(
            "线路名称",
            ValueForm.text(
                    "title",
                    Text.of("up to 200 characters", "不超过 200 个字符的文字"),
                    value -> Optional.of(value.strip()).filter(text -> text.length() <= 200)),
            "",
            "The name that heads the results",
            "显示在结果标题中的名称"),
    MIN_HEADWAY_SECONDS(
            "最小追踪间隔", whole(SECONDS, 1, 3600), "120", "Least seconds between two trains on a track", "同向列车的最小间隔（秒）"),
    MAX_HEADWAY_SECONDS(
            "最大行车间隔",
            whole(SECONDS, 1, 86_400),
            "",
            "Most seconds between trains, where evenness is measured",
            "均衡性考核点的最大行车间隔（秒）"),
    DWELL_SECONDS(
            "停站时间",
            whole(SECONDS, 0, 3600),
            "30",
            "Seconds at a station that has no dwell of its own",
            "未单独给定的车站的停站时间（秒）"),
    STOP_LOSS_SECONDS(
            "起停附加时间",
            whole(SECONDS, 0, 600),
            "30",
            "Running seconds saved by passing a station, besides its dwell",
            "不停站通过时除停站时间外节省的起停附加时间（秒）"),
    TURNBACK_SECONDS(
            "折返时间",
            whole(SECONDS, 1, 7200),
            "120",
            "Least seconds from arrival to departure, where a turnback has none of its own",
            "未单独给定的折返站自到达至出发的最短时间（秒）"),
    CLEAR_SECONDS(
            "发到间隔",
            whole(SECONDS, 0, 3600),
            "60",
            "Seconds from a departure to the next arrival at a turnback's platform",
            "折返站同一站台前车出发至后车到达的间隔（秒）"),
    MAX_TURNBACK_SECONDS(
            "最长折返停留",
            whole(SECONDS, 1, 86_400),
            "",
            "Most seconds that a unit waits for its next train",
            "车底等待接续的最长时间（秒）"),
    SHARE_UNITS("车底套跑", ValueForm.YES_NO, "no", "Whether units change routes at a common terminus", "车底是否在共同折返站套跑不同交路"),
    EVENNESS(
            "均衡方式",
            choice("evenness", new Text("shared", "共线区段"), new Text("route", "各交路")),
            "shared",
            "Where trains are counted and spaced: entering the shared section (Z1), or at each route's origin (Z)",
            "列车计数和均衡的位置：共线区段入口（Z1）或各交路始发站（Z）"),
    MEAN_HEADWAY(
            "平均间隔算法",
            choice("mean_headway", new Text("trains", "列车数"), new Text("gaps", "间隔数")),
            "trains",
            "The period divided by its trains, or by the gaps between them",
            "时段长度除以列车数，或除以间隔数"),
    MATCH_RATIO(
            "开行比例匹配",
            choice("match_ratio", new Text("headways", "仅间隔"), new Text("all", "全部"), new Text("no", "否")),
            "headways",
            "Which service is raised to whole ratios: that given by headway or by demand, all, or none",
            "哪些开行计划调整为整数比例：按间隔或客流得出的、全部或不调整"),
    FULL_LENGTH_ENDS(
            "首末班车大交路", ValueForm.YES_NO, "no", "Whether the first and last trains run full length", "首末班车是否必须为大交路"),
    FIXED_ENDS(
            "固定首末班车时刻",
            ValueForm.YES_NO,
            "no",
            "Whether the first and last trains leave the terminus just as the service starts and ends",
            "首末班车是否恰在运营开始和结束时刻由端点站始发"),
    RUNNING_BUFFER_PERCENT("区间缓冲百分比", number(PERCENT, 0, 100), "0", "Percent added to running times", "区间运行时分增加的百分比"),
    DWELL_BUFFER_SECONDS(
            "停站缓冲时间", whole(SECONDS, 0, 3600), "0", "Seconds added to each stop on the way", "每次中途停站增加的时间（秒）"),
    TURNBACK_BUFFER_SECONDS(
            "折返缓冲时间", whole(SECONDS, 0, 3600), "0", "Seconds added to each least turnback", "最短折返时间增加的时间（秒）"),
    HEADWAY_BUFFER_SECONDS(
            "间隔缓冲时间", whole(SECONDS, 0, 3600), "0", "Seconds added to the least headway", "最小追踪间隔增加的时间（秒）"),
    SPARE_UNITS("备用车底数", whole(COUNT, 0, 1000), "0", "Spare units in the fleet estimate", "车底估算中的备用车底数"),
    EXIT_WORTH(
            "出库折算偏差",
            number(PLAIN, 0, 100_000),
            "",
            "Unevenness (Z1 or Z) that is as bad as one depot exit; empty to weigh each by its own optimum",
            "与一次出库相当的间隔偏差（Z1 或 Z）；留空则各按自身最优值加权"),
    MAX_DEPOT_EXITS(
            "最多出库次数",
            whole(COUNT, 1, 100_000),
            "",
            "Picks the most even timetable of the trade-off with no more exits than this",
            "在权衡方案中选取出库次数不超过此值且最均衡者"),
    CAR_CAPACITY("车辆定员", whole(COUNT, 1, 2000), "310", "Places in a car", "每辆车的定员（人）"),
    CARS("编组辆数", whole(COUNT, 1, 40), "6", "Cars in a train", "列车编组辆数"),
    LOAD_FACTOR(
            "满载率",
            number(PLAIN, 0.05, 3),
            "0.9",
            "Share of places used, in an hour that has none of its own",
            "未单独给定的时段的满载率"),
    ALLOWED_EXCESS(
            "允许舍去尾数",
            number(PLAIN, 0, 0.99),
            "0",
            "Fraction of a train that is rounded down where the load factor is below 1",
            "满载率小于 1 时可舍去的列车数尾数"),
    DAYTIME_FROM_HOUR(
            "日间开始钟点", number(HOURS, 0, 24), "9", "Hour from which the daytime headway holds", "日间服务间隔开始适用的钟点"),
    DAYTIME_UNTIL_HOUR("日间结束钟点", number(HOURS, 0, 48), "21", "Hour until which it holds", "日间服务间隔适用至此钟点"),
    DAYTIME_HEADWAY_SECONDS(
            "日间最大间隔",
            whole(SECONDS, 30, 86_400),
            "360",
            "Longest headway that the service plan offers by day",
            "开行计划的日间最大行车间隔（秒）"),
    OTHER_HEADWAY_SECONDS(
            "其他时段最大间隔",
            whole(SECONDS, 30, 86_400),
            "600",
            "Longest headway that it offers at other times",
            "开行计划其他时段的最大行车间隔（秒）"),
    COMPARE_CARS("比选编组", wholeList(COUNT, 1, 40), "4|6|8", "Consists to compare", "参与比选的编组辆数"),
    ROUTE_PLAN(
            "交路方案",
            choice("route_plan", new Text("given", "给定"), new Text("nested", "大小交路"), new Text("end_to_end", "衔接交路")),
            "given",
            "Routes of the service plan: those given, or the best nested or end-to-end ones",
            "开行计划采用的交路：给定交路，或最优的大小交路、衔接交路"),
    LOCALS_PER_EXPRESS(
            "快慢车比例",
            whole(COUNT, 1, 20),
            "2",
            "All-stop trains for each express, in the comparison",
            "比选中每列快车对应的站站停列车数"),
    TRANSFER_SECONDS(
            "换乘时间",
            whole(SECONDS, 0, 3600),
            "60",
            "Seconds that a change of trains takes, besides the wait",
            "除候车外每次换乘所需时间（秒）");

    public static final RuleTable<LineRule> TABLE = new RuleTable<>(
            LineRule.class,
            Text.of("There is no such line rule.", "没有这条线路规则。"),
            name -> Rule.TABLE
                    .named(name)
                    .map(rule ->
                            Text.of("It is a rule of the roster: put it in the rules table.", "这是交路编制的规则，请写入“规则”表。")));

    private final Definition definition;

    LineRule(String chineseName, ValueForm form, String defaultValue, String meaningEn, String meaningZh) {
        definition = new Definition(chineseName, form, defaultValue, new Text(meaningEn, meaningZh));
    }

    /** Version 1.0 refuses a rule that it does not know, so a later one has a row only where it is given. */
    public boolean alwaysListed() {
        return this != FIXED_ENDS;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
