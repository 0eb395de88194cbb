package org.jiaolu.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.report.Calendars;
import org.jiaolu.io.calendar.CalendarWorkbook;
import org.jiaolu.io.calendar.StoredCalendar;
import org.jiaolu.model.Rules;
import org.jiaolu.read.table.Book;
import org.jiaolu.write.sheet.Stamp;

/** {@code jiaolu check} of a calendar workbook: replays it as it stands, and plans nothing. */
final class CalendarCheck {

    private CalendarCheck() {}

    /** The file is read through only where it has lost its stamp. */
    static boolean recognises(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!Files.isRegularFile(file) || !name.matches("(?s).*\\.(xls[xm]?|et)")) {
            return false;
        }
        return Stamp.of(file)
                .map(CalendarWorkbook::isCalendar)
                .orElseGet(() -> CalendarWorkbook.isCalendar(Book.read(file)));
    }

    /** @return the exit status */
    static int run(Path workbook, Rules overrides, Optional<Path> output, Optional<Path> json, Messenger terminal) {
        StoredCalendar stored = CalendarWorkbook.read(workbook);
        terminal.warn(stored.warnings());
        FleetCalendar calendar = stored.calendar();
        return new CalendarOutputs(terminal, output, json, Optional.empty())
                .deliver(Calendars.check(calendar.under(calendar.scenario().with(overrides)), stored.assumptions()));
    }
}
