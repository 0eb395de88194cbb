package org.jiaolu.read.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads the rosters of a calendar workbook: the last from the usual sheets, and each earlier one from those of its date. */
final class RosterSheets {

    private RosterSheets() {}

    static List<RosterInForce> read(Book book, LocalDate from, Findings findings) {
        SortedMap<LocalDate, List<Sheet>> earlier = new TreeMap<>();
        Map<LocalDate, Map<String, String>> properties = new HashMap<>();
        List<Sheet> own = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            Matcher name = CalendarForm.EARLIER_SHEET.matcher(sheet.name());
            lastDate(name)
                    .ifPresentOrElse(
                            last -> sheets(earlier, last).add(sheet.readAs(name.group(2))), () -> own.add(sheet));
        }
        book.properties().forEach((key, value) -> {
            Matcher name = CalendarForm.EARLIER_SHEET.matcher(key);
            lastDate(name).ifPresent(last -> {
                sheets(earlier, last);
                properties.computeIfAbsent(last, unused -> new HashMap<>()).put(name.group(2), value);
            });
        });
        List<RosterInForce> rosters = new ArrayList<>();
        LocalDate first = from;
        for (Map.Entry<LocalDate, List<Sheet>> part : earlier.tailMap(from).entrySet()) {
            LocalDate last = part.getKey();
            if (part.getValue().isEmpty()) {
                throw new BadInputException(
                        Place.of(book.file()),
                        "",
                        Text.of(
                                "The sheets of the roster up to {0} were deleted or renamed.",
                                "截至 {0} 的交路各表已被删除或改名。", last),
                        Text.of("Put them back under their names.", "请恢复这些工作表及其名称。"));
            }
            Book within = new Book(book.file(), part.getValue(), properties.getOrDefault(last, Map.of()));
            rosters.add(roster(within, first, findings));
            first = last.plusDays(1);
        }
        rosters.add(roster(new Book(book.file(), own, book.properties()), first, findings));
        return rosters;
    }

    private static Optional<LocalDate> lastDate(Matcher name) {
        return name.matches() ? DateCells.parse(name.group(1)) : Optional.empty();
    }

    private static List<Sheet> sheets(Map<LocalDate, List<Sheet>> earlier, LocalDate last) {
        return earlier.computeIfAbsent(last, unused -> new ArrayList<>());
    }

    private static RosterInForce roster(Book book, LocalDate from, Findings findings) {
        StoredRoster roster = RosterReader.read(book, CalendarForm::ofRotations);
        roster.warnings().forEach(findings::warn);
        return new RosterInForce(from, roster.scenario(), roster.plan());
    }
}
