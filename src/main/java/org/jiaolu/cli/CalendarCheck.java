package org.jiaolu.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jiaolu.app.Calendars;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.Rules;
import org.jiaolu.read.calendar.CalendarReader;
import org.jiaolu.read.calendar.StoredCalendar;
import org.jiaolu.read.table.Book;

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
                .map(CalendarReader::isCalendar)
                .orElseGet(() -> CalendarReader.isCalendar(Book.read(file)));
    }

    /** @return the exit status */
    static int run(Path workbook, Rules overrides, Optional<Path> output, Optional<Path> json, ConsoleOutput terminal) {
        StoredCalendar stored = CalendarReader.read(workbook);
        terminal.warn(stored.warnings());
        FleetCalendar calendar = stored.calendar();
        return new CalendarOutputs(terminal, output, json, Optional.empty())
                .deliver(Calendars.check(calendar.under(calendar.scenario().with(overrides)), stored.assumptions()));
    }
}
