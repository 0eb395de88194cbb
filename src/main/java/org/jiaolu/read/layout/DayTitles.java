package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.Table;
import org.jiaolu.text.Text;

/**
 * Gives trains the running days of the title above them, or else of their sheet's name, so that a weekday and a weekend
 * timetable are never taken for one day's trains. What a train says of itself comes first.
 */
final class DayTitles {
    private static final String DAY = "(?:工作日|平日|周末|双休日|每日|(?:周|星期)[一二三四五六日天]"
            + "|(?<![a-z])(?:daily|week(?:day|end)s?|(?:mon|tues|wednes|thurs|fri|satur|sun)days?"
            + "|mon|tue|wed|thu|fri|sat|sun)(?![a-z]))";
    private static final Pattern DAYS =
            Pattern.compile(DAY + "(?: ?(?:[-~—–至到、,/&和及]|to|and)? ?(?:" + DAY + "|[一二三四五六日](?![常期])))*");
    private static final Pattern AFTER_DAYS =
            Pattern.compile("(?:[ \\d]|时刻表?|运行|图|线|列车|[加开][开行]|车次|[上下]行|方向|timetables?|schedules?|services?|trains|only"
                    + "|[a-z]+bound|up|down)*(?:[-_—–:,()\\[\\]【】].*)?");
    private static final Pattern HOLIDAYS =
            Pattern.compile("(?:except|excluding|and|&) (?:(?:public|bank) )?holidays|(?:法定)?节假日除外|[及和、/]?(?:法定)?节假日");

    /** A title with a train's number or an exception in it is a note about some trains. */
    private static final Pattern NOTE =
            Pattern.compile("停|不|除|\\b(?:except|not?)\\b|\\d次|(?<![a-z])[gdc]\\d|见|\\bsee\\b");

    private static final int LONGEST_TITLE = 80;

    private record Title(Cell cell, RunningDays days) {}

    private DayTitles() {}

    static Layout apply(Layout layout) {
        Sheet sheet = layout.sheet();
        NavigableMap<Integer, List<Title>> titles = titles(layout);
        Optional<RunningDays> ofSheet = daysIn(sheet.name());
        Set<String> used = new LinkedHashSet<>();
        for (DraftTrain draft : layout.drafts()) {
            if (!draft.days.equals(RunningDays.DAILY) || !draft.daysCell.equals(draft.anchor)) {
                continue;
            }
            Map.Entry<Integer, List<Title>> above =
                    titles.lowerEntry(draft.departure.cell().row());
            Optional<Title> title = above == null
                    ? ofSheet.map(days -> new Title(draft.anchor.withText(sheet.name()), days))
                    : Optional.of(over(draft, above.getValue()));
            title.ifPresent(found -> {
                draft.days = found.days();
                draft.daysCell = found.cell();
                used.add(found.cell().text());
            });
        }
        Text account =
                Text.of("{0}; running days from \"{1}\"", "{0}；开行日期取自“{1}”", layout.account(), List.copyOf(used));
        return used.isEmpty()
                ? layout
                : new Layout(sheet, layout.verdict(), layout.drafts(), account, layout.findings());
    }

    private static Title over(DraftTrain draft, List<Title> sideBySide) {
        Title last = sideBySide.get(sideBySide.size() - 1);
        return last.cell().column() <= draft.anchor.column() ? last : sideBySide.get(0);
    }

    /** Rows that hold one or two titles and nothing else. A word above one train of a grid is not a title. */
    private static NavigableMap<Integer, List<Title>> titles(Layout layout) {
        Sheet sheet = layout.sheet();
        List<Integer> trainColumns = layout.drafts().stream()
                .map(draft -> draft.anchor.column())
                .distinct()
                .sorted()
                .toList();
        NavigableMap<Integer, List<Title>> titles = new TreeMap<>();
        for (int row = 1; row <= sheet.rowCount() && !trainColumns.isEmpty(); row++) {
            List<Cell> cells = firstThree(sheet, row);
            if (cells.isEmpty()
                    || cells.size() > 2
                    || (cells.get(0).column() > trainColumns.get(0)
                            && trainColumns.contains(cells.get(0).column()))) {
                continue;
            }
            List<Title> found = new ArrayList<>();
            cells.forEach(cell -> daysIn(cell.text()).ifPresent(days -> found.add(new Title(cell, days))));
            if (found.size() == cells.size()) {
                titles.put(row, found);
            }
        }
        return titles;
    }

    private static List<Cell> firstThree(Sheet sheet, int row) {
        List<Cell> cells = new ArrayList<>(3);
        int width = sheet.width(row);
        for (int column = 1; column <= width && cells.size() < 3; column++) {
            Cell cell = sheet.cell(row, column);
            if (!cell.isBlank() && !cell.isCopy()) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private static Optional<RunningDays> daysIn(String title) {
        if (title.length() > LONGEST_TITLE || Table.isRemark(title)) {
            return Optional.empty();
        }
        String text = HOLIDAYS.matcher(Words.plain(title)).replaceAll("");
        Matcher words = DAYS.matcher(text);
        if (NOTE.matcher(text).find() || !words.find()) {
            return Optional.empty();
        }
        RunningDays days = WrittenDays.parse(words.group()).orElse(RunningDays.NEVER);
        // "From Monday 1 July" names the first day of a timetable.
        boolean dated =
                days.weekdays().size() == 1 && text.matches(".*(?:\\d ?[日号]|\\d[-/.]\\d|\\d{4}|\\bfrom\\b|起).*");
        boolean alone = AFTER_DAYS.matcher(text.substring(words.end())).matches() && !words.find();
        return !days.equals(RunningDays.NEVER) && alone && !dated ? Optional.of(days) : Optional.empty();
    }
}
