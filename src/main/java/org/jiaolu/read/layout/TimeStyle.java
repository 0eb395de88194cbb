package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.List;
import java.util.regex.Pattern;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;

/** How the times of a sheet are written. */
record TimeStyle(TimeNotation notation, boolean zeroIsBlank) {
    private static final Pattern ZERO = Pattern.compile("0?0[:：.]00([:：]00)?|0000(00)?|0");

    /** Midnight stands for "no stop" where trains that run nowhere near midnight have it. */
    static TimeStyle of(TimeNotation notation, List<List<Call>> trains) {
        int strayZeros = 0;
        for (List<Call> calls : trains) {
            int zeros = 0;
            boolean nearMidnight = false;
            for (Call call : calls) {
                for (Cell cell :
                        call.hasOneCell() ? List.of(call.arrival()) : List.of(call.arrival(), call.departure())) {
                    zeros += isZero(cell) ? 1 : 0;
                }
            }
            for (Call call : zeros == 0 ? List.<Call>of() : calls) {
                nearMidnight |= isNearMidnight(call.arrival(), notation) || isNearMidnight(call.departure(), notation);
            }
            strayZeros += nearMidnight ? 0 : zeros;
        }
        return new TimeStyle(notation, strayZeros >= 2);
    }

    private static boolean isNearMidnight(Cell cell, TimeNotation notation) {
        return !isZero(cell)
                && TimeCells.parse(cell, notation)
                        .filter(time -> (time.seconds() + 2 * HOUR) % DAY < 4 * HOUR)
                        .isPresent();
    }

    /** Not {@code 00}, which is the minutes of a full hour. */
    static boolean isZero(Cell cell) {
        String text = cell.text();
        return text.startsWith("0") && ZERO.matcher(text).matches();
    }
}
