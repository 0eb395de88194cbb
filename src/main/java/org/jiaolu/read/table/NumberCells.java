package org.jiaolu.read.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.text.Text;

/** Reads numbers as people write them: {@code 1,318}, {@code 84,5}, {@code ３０１}, {@code 301 km}. */
public final class NumberCells {
    public static final double MOST_KM = 10_000_000;
    public static final Text HOW_TO_WRITE =
            Text.of("Write plain digits, such as 1318 or 84.5.", "请只写数字，如 1318 或 84.5。");

    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?[\\d.,' ]*\\d(?:e[+-]?\\d{1,2})?) ?(\\D*)");
    private static final Pattern PLAIN = Pattern.compile("[+-]?\\d*\\.?\\d+(e[+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([,' ]\\d{3})+(\\.\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?(\\d+|[1-9]\\d{0,2}([.' ]\\d{3})+),\\d+");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int LONGEST = 60;

    private NumberCells() {}

    /**
     * The number, which one of {@code units} may follow. Nothing where there is none, or where it could be either of
     * two: {@code 1,318} and {@code 1.318} in a file with semicolons.
     */
    public static Optional<Double> parse(Cell cell, String... units) {
        Matcher match = WITH_UNIT.matcher(Words.plain(cell.text()).replace('−', '-'));
        if (cell.text().length() > LONGEST
                || !match.matches()
                || !(match.group(2).isEmpty() || Arrays.asList(units).contains(match.group(2)))) {
            return Optional.empty();
        }
        String digits = match.group(1);
        if (cell.sheet().mayHaveDecimalCommas() && EITHER_WAY.matcher(digits).matches()) {
            return Optional.empty();
        }
        if (GROUPED.matcher(digits).matches()) {
            digits = digits.replaceAll("[,' ]", "");
        } else if (DECIMAL_COMMA.matcher(digits).matches()) {
            digits = digits.replaceAll("[.' ]", "").replace(',', '.');
        }
        return PLAIN.matcher(digits).matches() ? Optional.of(Double.parseDouble(digits) + 0.0) : Optional.empty();
    }
}
