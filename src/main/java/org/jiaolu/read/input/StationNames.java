package org.jiaolu.read.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.model.Station;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Text;

/**
 * Gives each station one name. Aliases, case, spaces, a yard, and 站 or "station" beside the bare name make no other
 * station. Any other difference does, and so does a row of its own in the stations table.
 */
final class StationNames {
    private static final String LINE_LETTERS =
            "[京沪津渝宁杭广深汉蓉郑徐兰成贵昆合福厦温甬安哈大沈长石太济青商武九银包张呼通黄赣湘桂衡柳丹秦胶苏蚌阜霍荣烟盐连绍台黔滇川陕甘豫鲁晋冀皖浙闽粤琼藏]";
    private static final Pattern YARD = Pattern.compile(
            "(.{2,}?)站?(?: ?[(（][^()（）]{1,8}场[)）]|(?:高速|高铁|城际|普速|普客|客运|客专|客车|综合|直通|[ⅠⅡⅢⅣ]|I{1,3}|沪汉蓉|宁蓉|西成|[京贵武]广|"
                    + LINE_LETTERS + "{2}(?<!广)(?:高速|城际)?)场)");
    private static final Pattern STATION_WORD =
            Pattern.compile("(.{2,}?)(?:火车站|火車站|车站|車站|站|駅|(?i: railway station| station))");

    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, String> changed = new LinkedHashMap<>();

    /**
     * Settles the names.
     *
     * @param settled names that stay as they are
     * @param written names as timetables have them, in order
     */
    StationNames(List<Station> listed, Collection<String> settled, Collection<String> written) {
        settled.forEach(name -> exact.put(name, name));
        listed.forEach(station -> exact.put(station.name(), station.name()));
        listed.forEach(station -> station.aliases().forEach(alias -> exact.put(alias, station.name())));
        for (Station station : listed) {
            byKey.putIfAbsent(key(station.name()), station.name());
            station.aliases().forEach(alias -> byKey.putIfAbsent(key(alias), station.name()));
        }
        settled.forEach(name -> byKey.putIfAbsent(key(name), name));
        List.copyOf(byKey.values()).forEach(name -> byKey.putIfAbsent(key(bare(name)), name));
        List<String> yardless = written.stream().map(StationNames::withoutYard).toList();
        yardless.stream().filter(name -> bare(name).equals(name)).forEach(name -> byKey.putIfAbsent(key(name), name));
        yardless.forEach(name -> byKey.putIfAbsent(key(bare(name)), name));
    }

    private static String key(String name) {
        return Words.plain(name).replace(" ", "");
    }

    private static String withoutYard(String name) {
        Matcher yard = YARD.matcher(name);
        return yard.matches() ? yard.group(1) : name;
    }

    private static String bare(String name) {
        Matcher word = STATION_WORD.matcher(name);
        return word.matches() ? word.group(1) : name;
    }

    String of(String written) {
        String name = exact.computeIfAbsent(
                written,
                unused ->
                        byKey.getOrDefault(key(written), byKey.getOrDefault(key(bare(withoutYard(written))), written)));
        if (!name.equals(written)) {
            changed.put(written, name);
        }
        return name;
    }

    /** A line that lists the names that were taken for others; none where there are none. */
    List<Text> account() {
        List<String> pairs = new ArrayList<>();
        changed.forEach((written, name) -> pairs.add(written + " → " + name));
        return pairs.isEmpty()
                ? List.of()
                : List.of(Text.of("Taken as one station: {0}", "视为同一车站：{0}", HiddenData.some(pairs)));
    }
}
