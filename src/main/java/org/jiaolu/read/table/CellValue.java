package org.jiaolu.read.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jiaolu.format.Words;
import org.jiaolu.text.Times;

/**
 * What a cell holds, without its place, so that equal cells share one object.
 *
 * @param copy whether it only repeats the first cell of a merged range
 * @param hidesYear whether it is a date that is shown as day and month alone
 */
record CellValue(String text, Cell.Kind kind, boolean copy, boolean hidesYear) {
    static final CellValue BLANK = new CellValue("", Cell.Kind.TEXT, false);

    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final int FIRST_REAL_DATE = 61;
    private static final int LAST_DATE = 2_958_465;

    /** What a number format makes of a number. */
    enum Format {
        PLAIN,
        PERCENT,
        DATE,
        DAY_AND_MONTH,
        TIME
    }

    CellValue(String text, Cell.Kind kind, boolean copy) {
        this(text, kind, copy, false);
    }

    /** A date, a time or a duration as ISO 8601 has it, which is how Strict Open XML saves them. */
    static CellValue iso(String saved, Format shown) {
        // A time may be saved to more places than a nanosecond has.
        String text = saved.strip().replaceAll("^T|Z$|(?<=\\.\\d{9})\\d+", "");
        Duration sinceEpoch;
        if (text.startsWith("P")) {
            sinceEpoch = Duration.parse(text);
        } else if (text.contains("-")) {
            LocalDateTime time = text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
            sinceEpoch = Duration.between(DateCells.EXCEL_EPOCH.atStartOfDay(), time);
            // Times without a date count from 31 December 1899, a day later than real dates do.
            if (time.getYear() <= 1900 && sinceEpoch.toDays() >= 1) {
                sinceEpoch = sinceEpoch.minusDays(1);
            }
        } else {
            sinceEpoch = Duration.ofNanos(LocalTime.parse(text).toNanoOfDay());
        }
        Format format = shown == Format.PLAIN || shown == Format.PERCENT ? Format.DATE : shown;
        return number(sinceEpoch.toMillis() / 1000.0 / Times.DAY, format, false);
    }

    static CellValue text(String text) {
        return new CellValue(Words.trim(text), Cell.Kind.TEXT, false);
    }

    static CellValue error(String text) {
        return new CellValue(text, Cell.Kind.ERROR, false);
    }

    static CellValue number(double number, Format format, boolean from1904) {
        if (!Double.isFinite(format == Format.PERCENT ? number * 100 : number)) {
            return error("#NUM!");
        }
        if (format == Format.PERCENT) {
            return new CellValue(
                    plain(BigDecimal.valueOf(number * 100).round(EXCEL_DIGITS)) + "%", Cell.Kind.NUMBER, false);
        }
        if (format == Format.PLAIN || number < 0 || number > LAST_DATE) {
            return new CellValue(plain(BigDecimal.valueOf(number)), Cell.Kind.NUMBER, false);
        }
        long seconds = Math.round(number * Times.DAY);
        if (number < FIRST_REAL_DATE) {
            return new CellValue(Times.clock((int) seconds), Cell.Kind.TIME, false);
        }
        LocalDate date = (from1904 ? LocalDate.of(1904, 1, 1) : DateCells.EXCEL_EPOCH).plusDays(seconds / Times.DAY);
        int ofDay = (int) (seconds % Times.DAY);
        boolean timed = format == Format.TIME || ofDay != 0;
        return new CellValue(
                timed ? date + " " + Times.clock(ofDay) : date.toString(),
                Cell.Kind.TIME,
                false,
                format == Format.DAY_AND_MONTH);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** Every cell of a file is hashed, and the text nearly always tells them apart. */
    @Override
    public int hashCode() {
        return text.hashCode();
    }

    CellValue copied() {
        return new CellValue(text, kind, true, hidesYear);
    }
}
