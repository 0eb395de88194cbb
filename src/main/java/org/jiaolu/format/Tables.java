package org.jiaolu.format;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.TurnTime;
import org.jiaolu.text.Text;

/** The names and columns of the input tables. The timetable's columns are those of its layouts. */
public final class Tables {
    public static final Text GUIDE = Text.of("Read me", "填写说明");

    /** Opens the guide, by which a reader knows to skip that sheet. */
    public static final Text GUIDE_TITLE = Text.of("Input for Jiaolu", "Jiaolu 输入工作簿");

    public static final TableForm TIMETABLE = TableForm.of("timetable", "时刻表").alsoNamed("列车时刻表", "時刻表");

    public static final Column STATION =
            Column.required("station", "车站", "station name", "name", "站名", "车站名称", "車站", "接轨站");
    public static final Column KM_POST = Column.optional("km_post", "公里标", "km", "kilometre post", "里程", "中心里程", "里程标");
    public static final Column TURNAROUND =
            Column.optional("min_turnaround", "最小接续时间", "turnaround", "接续时间", "折返时间", "最小折返时间", "最短折返时间");
    public static final Column OVERNIGHT =
            Column.optional("overnight_units", "过夜存放组数", "overnight", "过夜能力", "存车能力", "过夜组数");
    public static final Column ALIASES = Column.optional("aliases", "别名", "alias", "other names", "別名");
    public static final TableForm STATIONS = TableForm.of(
                    "stations", "车站", STATION, KM_POST, TURNAROUND, OVERNIGHT, ALIASES)
            .alsoNamed("station", "車站");

    public static final Column DEPOT =
            Column.required("depot", "动车所", "depot name", "动车段", "动车运用所", "运用所", "检修基地", "動車所");
    public static final Column ACCESS = Column.optional("access_minutes", "出入所时间", "access", "出入段时间", "出入库时间");
    public static final Column MAINTAINED = Column.optional("types", "检修车型", "type", "车型", "可检修车型");
    public static final Column LEVEL1_SLOTS = Column.optional("level1_per_night", "每晚一级修能力", "一级修能力", "每晚一级修组数");
    public static final Column LEVEL2_SLOTS = Column.optional("level2_per_night", "每晚二级修能力", "二级修能力", "每晚二级修组数");
    public static final TableForm DEPOTS = TableForm.of(
                    "depots", "动车所", DEPOT, STATION, ACCESS, MAINTAINED, LEVEL1_SLOTS, LEVEL2_SLOTS)
            .alsoNamed("depot", "动车段", "动车运用所", "运用所", "检修基地", "動車所");

    public static final Column TYPE = Column.required("type", "车型", "unit type", "型号", "車型");
    public static final Column FLEET = Column.optional("fleet", "配属组数", "fleet size", "配属", "配属数量", "保有量", "组数", "数量");
    public static final Map<Rule, Column> TYPE_RULES = typeRules();
    public static final Column SEATS = Column.optional("seats", "定员", "seats second", "二等座定员", "二等座", "座位数", "座席数");
    public static final Column SEATS_FIRST = Column.optional("seats_first", "一等座定员", "first class seats", "一等座");
    public static final Column CARS = Column.optional("cars", "辆数", "编组辆数", "车辆数");
    public static final Column COUPLES_WITH = Column.optional("couples_with", "可重联车型", "重联车型");
    public static final TableForm TYPES = TableForm.of(
                    "types",
                    "车型",
                    Stream.of(
                                    List.of(TYPE, FLEET),
                                    TYPE_RULES.values(),
                                    List.of(SEATS, SEATS_FIRST, CARS, COUPLES_WITH))
                            .flatMap(Collection::stream)
                            .toArray(Column[]::new))
            .alsoNamed("type", "unit types", "車型");

    public static final Column RUN_FROM = Column.required("from", "起点站", "origin", "始发站", "发站", "起点");
    public static final Column RUN_TO = Column.required("to", "终点站", "destination", "终到站", "到站", "终点");
    public static final Column RUN_MINUTES = Column.required("minutes", "运行分钟", "分钟", "时分", "运行时分", "运行时间", "时间");
    public static final Column RUN_KM = Column.required("km", "里程", "distance", "公里", "距离");
    public static final TableForm EMPTY_RUNS = TableForm.of("empty_runs", "回送", RUN_FROM, RUN_TO, RUN_MINUTES, RUN_KM)
            .alsoNamed("empty run", "空车回送", "回送径路", "空驶");

    public static final Column TRAIN = Column.required("train", "车次", "前序车次", "到达车次", "車次");
    public static final Column NEXT_TRAIN =
            Column.required("next_train", "接续车次", "next", "后续车次", "后序车次", "下一车次", "出发车次");
    public static final Column KIND = Column.required("kind", "类别", "类型", "种类", "要求");
    public static final Text REQUIRED = Text.of("required", "必须");
    public static final Text FORBIDDEN = Text.of("forbidden", "禁止");
    public static final Text THROUGH = Text.of("through", "直通");
    public static final TableForm LINKS =
            TableForm.of("links", "指定接续", TRAIN, NEXT_TRAIN, KIND).alsoNamed("link", "接续", "接续约束", "接续要求");

    public static final Column UNIT = Column.required("unit", "车组号", "unit no", "动车组", "动车组号", "车组", "车号", "车底号");
    public static final Column UNIT_TYPE = Column.optional("type", "车型", "型号", "車型");
    public static final Column UNIT_DEPOT = Column.optional("depot", "配属动车所", "home depot", "动车所", "配属");
    public static final Column KM_SINCE_LEVEL2 = Column.optional("km_since_level2", "二级修后里程", "二级修后走行里程", "二级修后走行公里");
    public static final Column LAST_LEVEL2 = Column.optional("last_level2", "上次二级修日期", "上次二级修");
    public static final Column PLACE = Column.optional("place", "所在位置", "位置", "停留地点");
    public static final Column KM_SINCE_LEVEL1 = Column.optional("km_since_level1", "一级修后里程", "一级修后走行里程", "一级修后走行公里");
    public static final Column HOURS_SINCE_LEVEL1 = Column.optional("hours_since_level1", "一级修后小时数");
    public static final Column READY = Column.optional("ready", "可用时刻");
    public static final Column UTILISATION_SINCE_LEVEL1 =
            Column.optional("utilisation_since_level1", "一级修后运用小时", "utilization_since_level1");
    public static final Column UNIT_TRAINS = Column.optional("trains", "限定车次", "可担当车次", "担当车次范围");
    public static final Column LAST_TRAIN = Column.optional("last_train", "最后担当车次");
    public static final Column LAST_TRAIN_DATE = Column.optional("last_train_date", "最后担当日期");
    public static final Column LEVEL2_NIGHTS = Column.optional("level2_nights", "二级修剩余夜数");

    /** This and the next are rows of other tables in one cell, so that an end state is a single table. */
    public static final Column UNIT_ABSENCES = Column.optional("unavailable", "停用日期");

    public static final Column PACKAGE_STATES = Column.optional("packages", "修程包状态");
    public static final TableForm UNITS = TableForm.of(
                    "units",
                    "动车组",
                    UNIT,
                    UNIT_TYPE,
                    UNIT_DEPOT,
                    KM_SINCE_LEVEL2,
                    LAST_LEVEL2,
                    PLACE,
                    KM_SINCE_LEVEL1,
                    HOURS_SINCE_LEVEL1,
                    READY,
                    UTILISATION_SINCE_LEVEL1,
                    UNIT_TRAINS,
                    LAST_TRAIN,
                    LAST_TRAIN_DATE,
                    LEVEL2_NIGHTS,
                    UNIT_ABSENCES,
                    PACKAGE_STATES)
            .alsoNamed("unit", "车组", "车底", "動車組");

    public static final Column FIRST_DAY = Column.required("from", "开始日期", "start", "起始日期", "开始", "起");
    public static final Column LAST_DAY = Column.required("to", "结束日期", "end", "until", "截止日期", "结束", "止");
    public static final TableForm UNAVAILABLE =
            TableForm.of("unavailable", "停用", UNIT, FIRST_DAY, LAST_DAY).alsoNamed("不可用", "扣修", "停用计划");

    public static final Column RULE = Column.required("rule", "规则", "setting", "parameter", "name", "参数", "项目", "規則");
    public static final Column VALUE = Column.optional("value", "值", "取值", "数值", "设定值");
    public static final TableForm RULES =
            TableForm.of("rules", "规则", RULE, VALUE).alsoNamed("rule", "settings", "参数", "規則");

    public static final Column LEFT_OUT_TRAIN = Column.optional("train_left_out", "未纳入车次");
    public static final Column DAYS_READ = Column.optional("days_other_than", "仅读取的日期");

    public static final Column DATES_KNOWN = Column.optional("dates_outside", "数据起止日期");

    /** Written by Jiaolu and only where it has rows, so the template lacks it. */
    public static final TableForm LEFT_OUT = TableForm.of("left_out", "未纳入", LEFT_OUT_TRAIN, DAYS_READ, DATES_KNOWN);

    public static final Column TURN_STATION = Column.optional("station", "车站", "站名", "車站");
    public static final Column FOR_TYPE = Column.optional("type", "车型", "unit type", "型号", "車型");
    public static final Column MOVEMENT = Column.optional("movement", "接续方式", "方式");
    public static final Column TURN_MINUTES =
            Column.required("minutes", "分钟", "min turnaround", "最小接续时间", "接续时间", "时间");
    public static final Text REVERSE = TurnTime.Movement.REVERSE.label();
    public static final Text RUN_ON = TurnTime.Movement.RUN_ON.label();
    public static final TableForm TURN_TIMES = TableForm.of(
                    "turn_times", "接续时间", TURN_STATION, FOR_TYPE, MOVEMENT, TURN_MINUTES)
            .alsoNamed("turn time", "折返时间", "接续时间标准");

    public static final Column CANCELLED_TRAIN = Column.required("train", "车次", "停运车次", "車次");
    public static final TableForm CANCELLATIONS = TableForm.of(
                    "cancellations", "停运", CANCELLED_TRAIN, FIRST_DAY, LAST_DAY)
            .alsoNamed("cancellation", "停运车次", "停运计划");

    public static final Column PACKAGE = Column.required("package", "修程包", "检修包", "作业包", "二级修包", "检修项目");
    public static final Column PACKAGE_KM = Column.optional("km", "里程周期", "里程", "公里");
    public static final Column PACKAGE_DAYS = Column.optional("days", "天数周期", "天数", "时间周期");
    public static final Column PACKAGE_MINUTES = Column.required("minutes", "作业分钟", "作业时间", "分钟");
    public static final Column PACKAGE_WINDOW = Column.optional("window", "检修时段", "maintenance window", "作业时段");
    public static final Text ANY_TIME = Text.of("any", "全天");
    public static final TableForm PACKAGES = TableForm.of(
                    "packages", "修程包", PACKAGE, FOR_TYPE, PACKAGE_KM, PACKAGE_DAYS, PACKAGE_MINUTES, PACKAGE_WINDOW)
            .alsoNamed("package", "检修包", "二级修包");

    public static final Column KM_SINCE = Column.required("km_since", "修后里程", "修后走行里程", "修后走行公里");
    public static final Column LAST_DONE = Column.required("last", "上次检修日期", "上次日期");
    public static final TableForm UNIT_PACKAGES = TableForm.of(
                    "unit_packages", "车组修程包", UNIT, PACKAGE, KM_SINCE, LAST_DONE)
            .alsoNamed("unit package", "车组检修包");

    public static final TableForm DEPOT_ROOM = TableForm.of(
                    "depot_room", "动车所能力", DEPOT, FIRST_DAY, LAST_DAY, LEVEL1_SLOTS, LEVEL2_SLOTS)
            .alsoNamed("检修能力");

    public static final Column READING_DATE = Column.required("date", "日期");
    public static final Column READING_KM = Column.required("km_since_level2", "二级修后里程", "二级修后走行里程", "二级修后走行公里");
    public static final TableForm READINGS =
            TableForm.of("readings", "里程读数", UNIT, READING_DATE, READING_KM).alsoNamed("reading", "里程校正");

    public static final Column PERIOD_LENGTH = Column.required("period", "周期");
    public static final Column PERIOD_DATE = Column.optional("date", "日期");
    public static final Text DAY = Text.of("day", "日");
    public static final Text WEEK = Text.of("week", "周");
    /** What {@code --date} or {@code --week} chose, so that a stored input is planned for the same days again. */
    public static final TableForm PERIOD = TableForm.of("period", "编制周期", PERIOD_LENGTH, PERIOD_DATE);

    /** The tables that format 1 lacks. Each is written only where it has rows. */
    public static final List<TableForm> FURTHER =
            List.of(TURN_TIMES, CANCELLATIONS, PACKAGES, UNIT_PACKAGES, DEPOT_ROOM, READINGS, PERIOD, LEFT_OUT);

    /** The columns that format 1 lacks in its own side tables. Each is written only where a row fills it. */
    public static final Set<Column> FURTHER_COLUMNS = Set.of(
            Objects.requireNonNull(TYPE_RULES.get(Rule.UNIT_WORTH_KM)),
            SEATS,
            SEATS_FIRST,
            CARS,
            COUPLES_WITH,
            UNIT_TRAINS,
            LAST_TRAIN,
            LAST_TRAIN_DATE,
            LEVEL2_NIGHTS,
            UNIT_ABSENCES,
            PACKAGE_STATES);

    /** Every table but the timetable. */
    public static final List<TableForm> SIDE = Stream.concat(
                    Stream.of(STATIONS, DEPOTS, TYPES, EMPTY_RUNS, LINKS, UNITS, UNAVAILABLE, RULES), FURTHER.stream())
            .toList();

    public static final List<TableForm> ALL =
            Stream.concat(Stream.of(TIMETABLE), SIDE.stream()).toList();

    private Tables() {}

    public static Text name(Link.Kind kind) {
        return switch (kind) {
            case REQUIRED -> REQUIRED;
            case FORBIDDEN -> FORBIDDEN;
            case THROUGH -> THROUGH;
        };
    }

    private static Map<Rule, Column> typeRules() {
        Map<Rule, Column> columns = new EnumMap<>(Rule.class);
        Arrays.stream(Rule.values())
                .filter(Rule::perType)
                .forEach(rule -> columns.put(
                        rule, Column.optional(rule.key(), rule.label().zh())));
        return columns;
    }
}
