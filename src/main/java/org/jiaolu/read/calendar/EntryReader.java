package org.jiaolu.read.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.Words;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads a unit's date from the text of one cell, such as {@code R3-2 + L2 [axles] (Depot)}. */
final class EntryReader {

    private static final Set<String> NO_WORK = Set.of("spare", "away", "备用", "停用");
    private static final Pattern LEVEL = Pattern.compile("(?:l|level ?)([12])(?![\\w-])|([一二12])级修");
    private static final Pattern TRANSFER =
            Pattern.compile("(?:empty|回送) ?(?=[0-3]?\\d:)(" + Times.CLOCK + ") ?\\((.+?)(?:→|-?>)");
    private static final Pattern SEPARATORS = Pattern.compile("[ +,;|、]*");
    private static final Pattern WORD = Pattern.compile("[^ +,;|、]+");

    private final FleetCalendar calendar;

    /** For each day, the segments that its cells can name: its roster's, and then its changed ones. */
    private final List<List<Map<String, Duty>>> duties = new ArrayList<>();

    private final Map<String, String> depots = new HashMap<>();
    private final Map<String, String> stations = new HashMap<>();

    /** The longest names first. */
    private final Map<String, String> packages =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    private int longestName;

    EntryReader(FleetCalendar calendar) {
        this.calendar = calendar;
        for (RosterInForce roster : calendar.rosters()) {
            Map<String, Duty> usual = byName(roster.duties());
            while (duties.size() < calendar.end(roster)) {
                duties.add(List.of(usual, byName(calendar.changes(duties.size()).added())));
            }
            Scenario scenario = roster.scenario();
            scenario.depots().stream().map(Depot::name).forEach(name -> depots.put(fold(name), name));
            scenario.calendarTables().packages().forEach(job -> packages.put(fold(job.name()), job.name()));
            Stream.of(
                            scenario.allTrains().stations().stream(),
                            scenario.listedEmptyRuns().stream().flatMap(run -> Stream.of(run.from(), run.to())),
                            scenario.depots().stream().flatMap(depot -> depot.accessSeconds().keySet().stream()))
                    .flatMap(names -> names)
                    .distinct()
                    .forEach(name -> stations.put(fold(name), name));
        }
    }

    private Map<String, Duty> byName(List<Duty> named) {
        Map<String, Duty> map = new HashMap<>();
        named.forEach(duty -> map.put(fold(duty.name()), duty));
        map.keySet().forEach(name -> longestName = Math.max(longestName, name.length()));
        return map;
    }

    /** Without the differences of case, width and dashes that typing brings. */
    static String fold(String text) {
        return Words.plain(text).replaceAll("[\\p{Pd}−]", "-");
    }

    Optional<Duty> duty(String name, int day) {
        return Optional.ofNullable(folded(fold(name), day));
    }

    private @Nullable Duty folded(String name, int day) {
        Duty usual = duties.get(day).get(0).get(name);
        return usual != null ? usual : duties.get(day).get(1).get(name);
    }

    /** Reports the first word that is neither a segment nor an inspection. */
    List<Entry> read(Cell cell, int day, Findings findings) {
        String text = fold(cell.text());
        List<Entry> entries = new ArrayList<>(2);
        if (Words.meansNothing(text) || NO_WORK.contains(text)) {
            return entries;
        }
        for (int at = pastSeparators(text, 0); at < text.length(); ) {
            int end = readDuty(text, at, day, entries);
            end = end > at ? end : readInspection(text, at, entries);
            end = end > at ? end : readTransfer(text, at, entries);
            if (end == at) {
                findings.fault(cell.fault(
                        Text.of(
                                "\"{0}\" is not a segment, an inspection or its depot.",
                                "“{0}”不是交路段、修程或检修地点。", word(text, at)),
                        remedy(word(text, at))));
                break;
            }
            at = pastSeparators(text, end);
        }
        return entries;
    }

    private int readDuty(String text, int at, int day, List<Entry> entries) {
        for (int end = Math.min(text.length(), at + longestName); end > at; end--) {
            Duty duty = folded(text.substring(at, end), day);
            if (duty != null
                    && (end == text.length() || !(Character.isDigit(text.charAt(end)) || text.charAt(end) == '*'))) {
                entries.add(duty);
                return end;
            }
        }
        return at;
    }

    private int readInspection(String text, int at, List<Entry> entries) {
        Matcher mark = LEVEL.matcher(text).region(at, text.length());
        if (!mark.lookingAt()) {
            return at;
        }
        String digit = mark.group(1) != null ? mark.group(1) : mark.group(2);
        Inspection.Level level = "1一".contains(digit) ? Inspection.Level.LEVEL1 : Inspection.Level.LEVEL2;
        List<String> done = new ArrayList<>();
        int end = level == Inspection.Level.LEVEL2 ? readPackages(text, mark.end(), done) : mark.end();
        int open = text.startsWith(" ", end) ? end + 1 : end;
        // A depot's name may itself hold brackets.
        for (int close = text.indexOf(')', open);
                text.startsWith("(", open) && close > 0;
                close = text.indexOf(')', close + 1)) {
            String depot = depots.get(text.substring(open + 1, close).strip());
            if (depot != null) {
                entries.add(new Inspection(level, depot, done));
                return close + 1;
            }
        }
        entries.add(new Inspection(level, null, done));
        return end;
    }

    /** Takes a list such as {@code [axles, bogies]} whole, or not at all. */
    private int readPackages(String text, int at, List<String> done) {
        int open = text.startsWith(" ", at) ? at + 1 : at;
        List<String> named = new ArrayList<>();
        int next = text.startsWith("[", open) || text.startsWith("【", open) ? pastSeparators(text, open + 1) : -1;
        while (next >= 0 && !text.startsWith("]", next) && !text.startsWith("】", next)) {
            int from = next;
            Optional<String> name = packages.keySet().stream()
                    .filter(key -> text.startsWith(key, from))
                    .findFirst();
            name.map(packages::get).ifPresent(named::add);
            next = name.map(key -> pastSeparators(text, from + key.length())).orElse(-1);
        }
        if (next < 0 || named.isEmpty()) {
            return at;
        }
        done.addAll(new LinkedHashSet<>(named));
        return next + 1;
    }

    private int readTransfer(String text, int at, List<Entry> entries) {
        Matcher start = TRANSFER.matcher(text).region(at, text.length());
        String from = start.lookingAt() ? stations.get(start.group(2).strip()) : null;
        if (from == null) {
            return at;
        }
        int departure = Times.parseClock(start.group(1)).orElseThrow();
        for (int close = text.indexOf(')', start.end()); close > 0; close = text.indexOf(')', close + 1)) {
            String to = stations.get(text.substring(start.end(), close).strip());
            if (to != null) {
                entries.add(new PositioningRun(from, to, departure));
                return close + 1;
            }
        }
        return at;
    }

    private static int pastSeparators(String text, int at) {
        Matcher separators = SEPARATORS.matcher(text).region(at, text.length());
        return separators.lookingAt() ? separators.end() : at;
    }

    private static String word(String text, int at) {
        Matcher word = WORD.matcher(text).region(at, Math.min(text.length(), at + 40));
        return word.lookingAt() ? word.group() : "";
    }

    private Text remedy(String word) {
        if (word.startsWith(CalendarForm.EMPTY_RUN.en()) || word.startsWith(CalendarForm.EMPTY_RUN.zh())) {
            return Text.of(
                    "Write an empty run like empty 04:10 (A > B), with two of the roster's stations.",
                    "回送请写成“回送 04:10 (甲站 > 乙站)”的形式，站名须与交路一致。");
        }
        if (word.startsWith("[") || word.startsWith("【")) {
            return Text.of(
                    "After L2, list packages of the packages table in square brackets: {0}.",
                    "请在“二级修”之后用方括号列出“修程包”表中的修程包：{0}。", List.copyOf(packages.values()));
        }
        if (word.endsWith("*")) {
            return Text.of(
                    "A changed segment needs its rows for this date in the sheet {0}.",
                    "变更的交路段须在“{0}”表中有当日的相应各行。", CalendarForm.CHANGED_SEGMENTS.name());
        }
        Text form = Text.of(
                "Write a date like {0} + L1, or L2 (depot) to name the depot.",
                "请写成“{0} + 一级修”的形式；指定地点时写作“二级修 (动车所)”。",
                calendar.lastRoster().duties().get(0).name());
        return word.startsWith("(") ? Nearest.hint(word, depots.values(), form) : form;
    }
}
