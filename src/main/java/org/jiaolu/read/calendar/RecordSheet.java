package org.jiaolu.read.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.DayView;
import org.jiaolu.format.Stamp;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the workbook remembers of its writing: its format, what was assumed, and a fingerprint of each date, by which
 * the reader tells which of the two grids was edited. A workbook that has lost it can still be read.
 */
final class RecordSheet {

    private final List<Text> assumptions = new ArrayList<>();
    private final TreeMap<LocalDate, String> fingerprints = new TreeMap<>();
    private @Nullable Stamp stamp;

    private RecordSheet() {}

    static RecordSheet read(Optional<Sheet> found) {
        RecordSheet record = new RecordSheet();
        found.ifPresent(sheet -> {
            for (int row = 1; row <= sheet.rowCount(); row++) {
                String key = sheet.text(row, 1);
                String value = sheet.text(row, 2);
                if (key.equals(CalendarForm.FORMAT)) {
                    record.stamp = Stamp.find(value).orElse(null);
                } else if (key.equals(CalendarForm.ASSUMED)) {
                    record.assumptions.add(new Text(value, sheet.text(row, 3)));
                } else {
                    DateCells.parse(key).ifPresent(date -> record.fingerprints.put(date, value));
                }
            }
        });
        return record;
    }

    Optional<Stamp> stamp() {
        return Optional.ofNullable(stamp);
    }

    List<Text> assumptions() {
        return List.copyOf(assumptions);
    }

    boolean isAsWritten(LocalDate date, DayView view) {
        return view.fingerprint().equals(fingerprints.get(date));
    }

    /** The starting states hold for the first date only, and a lost last column must not pass unseen. */
    void checkDates(Sheet sheet, DateColumns dates, Findings findings) {
        if (fingerprints.isEmpty()) {
            return;
        }
        LocalDate last = dates.from().plusDays(dates.days() - 1L);
        if (!dates.from().equals(fingerprints.firstKey())) {
            findings.fault(dates.cell(sheet, dates.row(), 0)
                    .fault(
                            Text.of(
                                    "The units' starting states are those of {0}.",
                                    "动车组的初始状态对应的是 {0}。", fingerprints.firstKey()),
                            Text.of(
                                    "Put that date back as the first, or plan anew with --from.",
                                    "请恢复该日期为首日，或用 --from 重新编制。")));
            findings.throwIfFaulty();
        } else if (last.isBefore(fingerprints.lastKey())) {
            findings.warn(dates.cell(sheet, dates.row(), dates.days() - 1)
                    .fault(
                            Text.of(
                                    "The dates end here; they were written up to {0}.",
                                    "日期到此为止，而原计划至 {0}。", fingerprints.lastKey()),
                            Text.of("Later dates are not checked.", "此后的日期未予核查。")));
        }
    }
}
