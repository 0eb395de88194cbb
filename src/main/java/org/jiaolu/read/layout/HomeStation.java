package org.jiaolu.read.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Question;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Text;

/** Finds the station of a list that leaves it out: a station's own departures with their destinations, and arrivals. */
final class HomeStation {
    private static final Pattern TITLE = Pattern.compile(
            "(?i)(?:\\d{4}年)?([^\\d]{2,30}?)(?:火车站|车站|車站|站|駅| station) ?(?:旅客|动车组|始发|终到|[、及和]|列[车車]|train )*(?:[时時]刻表|timetable).*");

    private HomeStation() {}

    /**
     * Gives the blocks their home station, by the user's word or else by the title of a sheet that has both halves.
     * False, after a fault that asks, where there are both halves and nothing names it.
     */
    static boolean settle(List<ListRegion> blocks, Answers answers, Findings findings) {
        Optional<ListRegion> leaving =
                blocks.stream().filter(block -> block.hasOnly(Field.TO)).findFirst();
        boolean bothHalves = leaving.isPresent() && blocks.stream().anyMatch(block -> block.hasOnly(Field.FROM));
        Optional<String> home =
                answers.to(Question.HOME).or(() -> bothHalves ? inTitle(blocks.get(0)) : Optional.empty());
        home.ifPresent(name -> blocks.stream()
                .filter(block -> block.hasOnly(Field.FROM) || block.hasOnly(Field.TO))
                .forEach(block -> block.home = name));
        if (home.isEmpty() && bothHalves) {
            findings.fault(leaving.get()
                    .cell(leaving.get().headerRow, Field.TO)
                    .fault(
                            Text.of(
                                    "Some trains have only a destination and others only an origin, as in one station's timetable.",
                                    "一部分车次只有终到站，另一部分只有始发站，像是某个车站的时刻表。"),
                            remedy()));
            return false;
        }
        return true;
    }

    static Text remedy() {
        return Text.of(
                "If the trains all start or end at one station, name it: {0}.",
                "如各车次都在同一车站始发或终到，请指明该站：{0}。", Question.HOME.option("…"));
    }

    private static Optional<String> inTitle(ListRegion first) {
        Sheet sheet = first.view.sheet();
        return Stream.concat(
                        IntStream.range(1, first.headerRow)
                                .boxed()
                                .flatMap(row -> sheet.filled(row).stream())
                                .map(Cell::text),
                        Stream.of(sheet.name()))
                .map(text -> TITLE.matcher(Words.name(text)))
                .filter(Matcher::matches)
                .map(title -> title.group(1))
                // "上海至南京各站时刻表" names a line.
                .filter(name -> CellPatterns.route(name).isEmpty() && !name.matches(".*[各本局线]"))
                .findFirst();
    }
}
