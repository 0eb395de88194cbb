package org.jiaolu.read.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.text.Text;

/** Reads dates as people write them. One whose day and month could be either way round is not read. */
public final class DateCells {
    public static final Text NOT_A_DATE =
            Text.of("This is not a date, or its day and month could be either way round.", "这不是日期，或无法分辨月和日。");
    public static final Text HOW_TO_WRITE =
            Text.of("Write it year first, such as 2009-04-01.", "请按年-月-日填写，如 2009-04-01。");

    static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);

    private static final Pattern MIDNIGHT = Pattern.compile("[ t](0?0:00(:00(\\.0+)?)?z?|12:00(:00)? ?am)$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4}) ?[-/.年] ?(\\d{1,2}) ?[-/.月] ?(\\d{1,2}) ?[日号]?");
    private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})[-/.](\\d{4})");
    private static final Pattern DAY_MONTH =
            Pattern.compile("(?<day>\\d{1,2})[ -](?<month>[a-z]{3})[a-z]*[ ,.-]+(?<year>\\d{4})");
    private static final Pattern MONTH_DAY =
            Pattern.compile("(?<month>[a-z]{3})[a-z]*\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private DateCells() {}

    public static Optional<LocalDate> parse(String written) {
        String text = MIDNIGHT.matcher(Words.plain(written)).replaceFirst("");
        for (Pattern pattern : List.of(YEAR_FIRST, PACKED)) {
            Matcher match = pattern.matcher(text);
            if (match.matches()) {
                return date(match.group(1), Integer.parseInt(match.group(2)), match.group(3));
            }
        }
        for (Pattern pattern : List.of(DAY_MONTH, MONTH_DAY)) {
            Matcher match = pattern.matcher(text);
            if (match.matches()) {
                return date(match.group("year"), MONTHS.indexOf(match.group("month")) + 1, match.group("day"));
            }
        }
        Matcher match = YEAR_LAST.matcher(text);
        if (match.matches()) {
            Optional<LocalDate> dayFirst = date(match.group(4), Integer.parseInt(match.group(3)), match.group(1));
            Optional<LocalDate> monthFirst = date(match.group(4), Integer.parseInt(match.group(1)), match.group(3));
            if (match.group(2).equals(".") || monthFirst.isEmpty() || monthFirst.equals(dayFirst)) {
                return dayFirst;
            }
            return dayFirst.isEmpty() ? monthFirst : Optional.empty();
        }
        return SERIAL.matcher(text).matches()
                ? Optional.of(EXCEL_EPOCH.plusDays(Integer.parseInt(text)))
                : Optional.empty();
    }

    /** The range, such as {@code 1-3}, of which a spreadsheet would make this date, with the smaller number first. */
    public static Optional<String> typedAsRange(String written) {
        String text = Words.plain(written);
        return parse(text)
                .or(() -> parse("2000年" + text).filter(unused -> text.contains("月")))
                .or(() -> parse(text.replace('-', ' ') + " 2000"))
                .map(date -> Math.min(date.getMonthValue(), date.getDayOfMonth()) + "-"
                        + Math.max(date.getMonthValue(), date.getDayOfMonth()));
    }

    private static Optional<LocalDate> date(String year, int month, String day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), month, Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
