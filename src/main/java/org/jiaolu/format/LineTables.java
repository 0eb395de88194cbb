package org.jiaolu.format;

import java.util.List;
import org.jiaolu.text.Text;

/** The names and columns of a line's input tables, and the formats that hold them. */
public final class LineTables {

    public static final Text GUIDE = Text.of("Guide", "填写说明");

    public static final Column FROM = Column.required("from", "起点站", "origin", "起点", "始发站", "发站");
    public static final Column TO = Column.required("to", "终点站", "destination", "终点", "终到站", "到站");
    public static final Column KM = Column.optional("km", "里程", "distance", "站间距", "公里");
    public static final Column DOWN = Column.optional("down_seconds", "下行运行秒数", "下行", "下行(秒)", "down", "seconds");
    public static final Column UP = Column.optional("up_seconds", "上行运行秒数", "上行", "上行(秒)", "up");
    public static final TableForm SECTIONS = TableForm.of("sections", "区间", FROM, TO, KM, DOWN, UP);

    public static final Column STATION = Column.required("station", "车站", "站名");
    public static final Column DWELL = Column.optional("dwell_seconds", "停站秒数", "停站时间(秒)");
    public static final Column MAJOR = Column.optional("major", "快车停站");
    public static final Text YES = Text.of("yes", "是");
    public static final TableForm STATIONS = TableForm.of("line_stations", "线路车站", STATION, DWELL, MAJOR);

    public static final Column OWN_ROUTES = Column.optional("routes", "专用交路", "route", "交路");
    public static final Column LAYOUT = Column.required("layout", "折返方式");
    public static final Column TRACKS = Column.optional("tracks", "折返线数", "股道数");
    public static final Column TURN = Column.optional("turnback_seconds", "折返秒数", "折返时间(秒)");
    public static final Column CLEAR = Column.optional("clear_seconds", "发到间隔秒数", "发到间隔(秒)");
    public static final TableForm TURNBACKS = TableForm.of(
                    "turnbacks", "折返", STATION, OWN_ROUTES, LAYOUT, TRACKS, TURN, DWELL, CLEAR)
            .alsoNamed("折返站");

    public static final Column ROUTE = Column.required("route", "交路", "交路名称");
    public static final Column VIA = Column.optional("via", "经由");
    public static final Column PASSES = Column.optional("passes", "通过站", "不停车站");
    public static final TableForm ROUTES =
            TableForm.of("routes", "运行交路", ROUTE, FROM, TO, VIA, PASSES).alsoNamed("交路");

    public static final Column START = Column.required("start", "开始时刻", "开始");
    public static final Column END = Column.required("end", "结束时刻", "结束");
    public static final Column PAIRS = Column.optional("pairs", "开行对数", "对数");
    public static final Column HEADWAY = Column.optional("headway_minutes", "行车间隔分钟");
    public static final TableForm SERVICE = TableForm.of("service", "开行计划", START, END, ROUTE, PAIRS, HEADWAY);

    public static final Column FROM_ROUTE = Column.required("from_route", "换出交路");
    public static final Column FROM_DIRECTION = Column.required("from_direction", "换出方向");
    public static final Column TO_ROUTE = Column.required("to_route", "换入交路");
    public static final Column TO_DIRECTION = Column.required("to_direction", "换入方向");
    public static final Column LEAST_WAIT = Column.required("min_seconds", "最短换乘秒数");
    public static final Column MOST_WAIT = Column.required("max_seconds", "最长换乘秒数");
    public static final TableForm TRANSFERS = TableForm.of(
            "transfers", "换乘衔接", STATION, FROM_ROUTE, FROM_DIRECTION, TO_ROUTE, TO_DIRECTION, LEAST_WAIT, MOST_WAIT);

    public static final Column PASSENGERS = Column.required("passengers", "客流量", "人数");
    /** As a list. It may be a matrix instead. */
    public static final TableForm DEMAND =
            TableForm.of("demand", "客流", FROM, TO, PASSENGERS).alsoNamed("od", "OD客流", "OD表");

    public static final Column HOUR_END = Column.optional("end", "结束时刻", "结束");
    public static final Column SHARE = Column.required("share", "客流比例", "比例");
    public static final Column LOAD_FACTOR = Column.optional("load_factor", "满载率");
    public static final TableForm HOURS = TableForm.of("hours", "分时客流", START, HOUR_END, SHARE, LOAD_FACTOR);

    public static final TableForm RULES = TableForm.of("line_rules", "线路规则", Tables.RULE, Tables.VALUE);

    public static final List<TableForm> OWN =
            List.of(SECTIONS, STATIONS, TURNBACKS, ROUTES, SERVICE, TRANSFERS, DEMAND, HOURS, RULES);

    /** The tables of a roster that a line's input may hold, and that are handed on. */
    public static final List<TableForm> FLEET = List.of(
            TableForm.of("depots", "动车所").alsoNamed("depot", "动车段", "动车运用所", "运用所", "检修基地"),
            TableForm.of("types", "车型"),
            TableForm.of("units", "动车组").alsoNamed("车底"),
            TableForm.of("unavailable", "停用"),
            TableForm.of("rules", "规则"),
            Tables.PACKAGES,
            Tables.UNIT_PACKAGES,
            Tables.DEPOT_ROOM,
            Tables.READINGS);

    private LineTables() {}
}
