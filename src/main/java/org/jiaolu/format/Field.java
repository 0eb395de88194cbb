package org.jiaolu.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.text.Text;

/** What a column of a timetable can hold, with the usual spellings of its header. */
public enum Field {
    TRAIN(
            "train",
            "车次",
            "trains|train no|train number|train num|train nr|train id|train name|train code|number|trip|trip id"
                    + "|trip no|trip short name|service|service no|service number|headcode|station train code|车次号|车次名称"
                    + "|车次编号|列车|列车车次|列车号|列车编号|全车次|班次|車次|列車|列車車次|列車番号|列車番號"),
    FROM(
            "from",
            "始发站",
            "origin|from station|origin station|start station|departure station|dep station|source|start|始发|发站"
                    + "|起点|起点站|起始站|出发站|出发地|出发车站|始发车站|始发地|始发站名|发车站|首站|始發站|始發|發站|起站|起點|起點站|出發站|始発駅|始発|発駅"),
    TO(
            "to",
            "终到站",
            "destination|dest|to station|destination station|end station|arrival station|arr station|terminus"
                    + "|terminal|end|终到|到站|终点|终点站|到达站|目的地|目的站|到达地|到达车站|终到车站|终到站名|终止站|末站|終到站|終到|終點|終點站|迄站|訖站|到達站"
                    + "|終着駅|終着|着駅|行先"),
    DEPARTURE(
            "departure",
            "发车时刻",
            "dep|depart|departs|departing|departures|departure time|dep time|depart time|start time|leave|leaves|std"
                    + "|发|开|开点|发点|发时|发车|开车|出发|发车时间|开车时间|开车时刻|出发时间|出发时刻|始发时刻|始发时间|始发点|始发开点|离站|离站时间|离站时刻|离开时间"
                    + "|图定开点|图定发点|發|開|發車|開車|出發|發車時間|發車時刻|開車時間|開車時刻|出發時間|出發時刻|始發時刻|始發時間|発|発時刻|発車時刻|出発時刻|出発"),
    ARRIVAL(
            "arrival",
            "到达时刻",
            "arr|arrive|arrives|arriving|arrivals|arrival time|arr time|arrive time|end time|sta|到|到点|到时|到达"
                    + "|到达时间|到站时间|到站时刻|终到时刻|终到时间|终到点|终到到点|抵达|抵达时间|图定到点|到達|抵達|到達時間|到達時刻|抵達時間|到站時間|終到時刻|終到時間"
                    + "|着|着時刻|到着時刻|到着"),
    KM(
            "km",
            "里程",
            "distance|distance km|kilometres|kilometers|length|mileage|km post|公里|公里数|千米|距离|运行里程|运行距离|走行公里"
                    + "|走行里程|中心里程|单程里程|单程公里|length km|route km|全程|全程里程|累计里程|营业里程|运营里程|里程km|里程/km|里程/公里|公里标|距離|営業キロ"),
    TYPE(
            "type",
            "车型",
            "types|unit type|emu type|stock|rolling stock|stock type|model|动车组型号|动车组类型|动车组车型|车底类型|车底型号|型号"
                    + "|担当车型|使用车型|車型|形式"),
    UNITS("units", "组数", "unit count|number of units|coupled|动车组数|动车组数量|编组数|重联|是否重联|組數|重聯"),
    ROUTE("route", "运行区段", "区段|区间|运行区间|起讫站|起止站|起讫点|始发终到|始发站终到站|始发/终到|from to|區間"),
    STATION(
            "station",
            "车站",
            "stations|station name|stop|stops|stop name|location|站名|站|站点|车站名|车站名称|站点名称|停靠站|经停站|途经站|停车站|車站|駅|駅名"),
    TIME("time", "时刻", "时间|時刻|時間"),
    SEQUENCE("sequence", "站序", "seq|stop sequence|stop no|stop number|station no|站次|停站序号|车站序号"),
    SERIAL("no", "序号", "serial|index|order|序|顺序|序號"),
    DURATION("duration", "历时", "journey time|travel time|running time|运行时间|运行时长|运行时分|区间运行时分|区间运行时间|区间时分|全程时间|旅行时间|歷時"),
    ARRIVAL_DAY("arrival_day", "到达日", "arrival date|到达日期|终到日|终到日期|到达天数|到達日|到達日期"),
    DAYS(
            "days",
            "开行日期",
            "date|dates|running days|running dates|runs|runs on|days of operation|operating days|service days|日期"
                    + "|运行日期|开行日|运行日|开行规律|开行周期|开行规则|出发日期|发车日期|始发日期|行駛日|運行日期|運転日"),
    FROM_SIDE("from_side", "始发端别", "departure side|发车端别"),
    TO_SIDE("to_side", "终到端别", "arrival side|到达端别"),
    MIN_TURNAROUND("min_turnaround", "最小接续时间", "minimum turnaround|最小折返时间|最短折返时间|最短接续时间"),
    SEATS("seats", "所需座席", "seats second|seats needed|所需二等座"),
    SEATS_FIRST("seats_first", "所需一等座", "first class seats|所需一等座席"),
    MAX_CARS("max_cars", "最多辆数", "maximum cars|最大辆数|最大编组辆数"),
    NOTE("note", "备注", "notes|remark|remarks|comment|comments|formation|说明|附注|记事|编组|備註|備考");

    private static final List<Column> COLUMNS =
            Arrays.stream(values()).map(Field::column).toList();

    /** Words in front of a header that leave its meaning as it is. */
    private static final Pattern QUALIFIER =
            Pattern.compile("(?i)^(?:图定|计划|[上下]行|(?:scheduled|planned|booked)[ _])\\s*(?=..)");

    private static final Pattern COMPOUND =
            Pattern.compile("(.+?)(?:([时時][刻间間分]?|[点點]|times?)|[车車]?[站駅]名?|station|stop)");

    private final Column column;

    Field(String english, String chinese, String spellings) {
        column = Column.optional(english, chinese, spellings.split("\\|", -1));
    }

    /** The header that we write, and the name that {@code --columns} takes. */
    public Text label() {
        return column.name();
    }

    public Column column() {
        return column;
    }

    public static Optional<Field> ofHeader(String header) {
        Matcher qualifier = QUALIFIER.matcher(header);
        return Column.among(header, COLUMNS)
                .or(() -> qualifier.lookingAt()
                        ? Column.among(header.substring(qualifier.end()), COLUMNS)
                        : Optional.empty())
                .map(found -> values()[COLUMNS.indexOf(found)])
                .or(() -> compound(header));
    }

    /** Any word for leaving or arriving, with any word for a time or a station after it: 开时, 行先駅, "origin stop". */
    private static Optional<Field> compound(String header) {
        List<String> readings = Column.readings(header);
        Matcher words = COMPOUND.matcher(readings.isEmpty() ? "" : readings.get(readings.size() - 1));
        if (!words.matches()) {
            return Optional.empty();
        }
        boolean time = words.group(2) != null;
        return ofHeader(words.group(1)).flatMap(end -> switch (end) {
            case FROM, DEPARTURE -> Optional.of(time ? DEPARTURE : FROM);
            case TO, ARRIVAL -> Optional.of(time ? ARRIVAL : TO);
            default -> Optional.empty();
        });
    }
}
