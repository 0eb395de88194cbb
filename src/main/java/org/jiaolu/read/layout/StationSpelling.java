package org.jiaolu.read.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;

/** What a timetable may add to a station's name without meaning another station. */
public final class StationSpelling {
    private static final String LINE_LETTERS =
            "[京沪津渝宁杭广深汉蓉郑徐兰成贵昆合福厦温甬安哈大沈长石太济青商武九银包张呼通黄赣湘桂衡柳丹秦胶苏蚌阜霍荣烟盐连绍台黔滇川陕甘豫鲁晋冀皖浙闽粤琼藏]";
    private static final Pattern YARD = Pattern.compile(
            "(.{2,}?)站?(?: ?[(（][^()（）]{1,8}场[)）]|(?:高速|高铁|城际|普速|普客|客运|客专|客车|综合|直通|[ⅠⅡⅢⅣ]|I{1,3}|沪汉蓉|宁蓉|西成|[京贵武]广|"
                    + LINE_LETTERS + "{2}(?<!广)(?:高速|城际)?)场)");
    private static final Pattern STATION_WORD =
            Pattern.compile("(.{2,}?)(?:火车站|火車站|车站|車站|站|駅|(?i: railway station| station))");

    private StationSpelling() {}

    public static String withoutYard(String name) {
        Matcher yard = YARD.matcher(name);
        return yard.matches() ? yard.group(1) : name;
    }

    /** Without a word for "station", or a mark of arrival or departure. */
    public static String bare(String name) {
        Matcher word = STATION_WORD.matcher(name);
        return word.matches() ? word.group(1) : StationMarks.withoutJoinedMark(name);
    }

    /** The same for all spellings of one name. */
    static String key(String name) {
        return Words.plain(bare(withoutYard(name))).replace(" ", "");
    }
}
