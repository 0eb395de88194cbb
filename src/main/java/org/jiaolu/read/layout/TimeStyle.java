package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.NotationVote;
import org.jiaolu.read.table.Question;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;

/**
 * How the times of a sheet are written, as all its trains show.
 *
 * @param noStop the marks and words that this sheet puts where a train has no time
 * @param minutesAndSeconds whether {@code 2030} is 20 minutes and 30 seconds past the hour of the time before it
 * @param spacedSeconds whether {@code 6:19 21} gives seconds, and not the minute of the departure
 * @param showsNewHours whether the hour is written where it changes, so that a long step to bare minutes is a slip
 */
record TimeStyle(
        TimeNotation notation,
        boolean zeroIsBlank,
        Set<String> noStop,
        boolean minutesAndSeconds,
        boolean spacedSeconds,
        boolean showsNewHours) {
    private static final Pattern ZERO = Pattern.compile("0?0[:：.]00([:：]00)?|0000(00)?|0");
    private static final Pattern PRINTED = Pattern.compile("\\d{1,2}[:：]\\d\\d ?\\d\\d|[0-5]\\d");

    private static final Pattern SPACED = Pattern.compile("\\d{1,2}:(\\d\\d) ([0-5]\\d)");
    private static final int LONGEST_USUAL_HALT_MINUTES = 20;

    /** A longer step between two stations speaks against reading four digits as hours and minutes. */
    private static final int LONGEST_STEP = 6 * HOUR;

    /** Minutes and seconds, misread as hours and minutes, land within this of the time before one time in twelve. */
    private static final int SHORT_STEP = 2 * HOUR;

    /**
     * Decides the style, or asks where the cells leave it open and it matters.
     *
     * @param orders the orders in which a train may pass through its calls
     */
    static TimeStyle of(
            TimeNotation notation,
            List<List<Call>> trains,
            Function<List<Call>, List<List<Call>>> orders,
            Answers answers,
            Findings findings) {
        TimeStyle plain = new TimeStyle(
                notation,
                hasStrayZeros(notation, trains),
                NoStopMarks.of(trains, answers),
                false,
                spacesSeconds(trains),
                false);
        List<List<Call>> mixed = mixed(trains);
        Optional<String> answer = answers.to(Question.TIMES);
        boolean seconds = !mixed.isEmpty()
                && answer.map("mmss"::equals).orElseGet(() -> plain.showsSeconds(mixed, orders, findings));
        TimeStyle style = seconds ? plain.withMinutesAndSeconds() : plain;
        TimeStyle strict = style.showingNewHours();
        List<List<Call>> shortened = trains.stream()
                .filter(has(cell -> (seconds || cell.text().length() < 3) && CellPatterns.likeHourless(cell)))
                .toList();
        long fitting = shortened.stream()
                .filter(calls -> strict.any(orders.apply(calls), CallSequence::fits))
                .count();
        return fitting * 3 >= shortened.size() * 2L ? strict : style;
    }

    /** Whether its trains have four digits without a colon between times that have one. */
    static boolean mixesForms(List<List<Call>> trains) {
        return !mixed(trains).isEmpty();
    }

    /** The trains that have both forms; none where most that have bare digits have nothing else. */
    private static List<List<Call>> mixed(List<List<Call>> trains) {
        List<List<Call>> bare =
                trains.stream().filter(has(TimeStyle::hasFourDigits)).toList();
        List<List<Call>> mixed =
                bare.stream().filter(has(CellPatterns::likeClock)).toList();
        return mixed.size() * 2 > bare.size() ? mixed : List.of();
    }

    private static boolean hasFourDigits(Cell cell) {
        return cell.text().length() > 2
                && CellPatterns.likeHourless(cell)
                && !cell.text().startsWith(":");
    }

    private static Predicate<List<Call>> has(Predicate<Cell> form) {
        return calls -> {
            for (Call call : calls) {
                if (call.has(form)) {
                    return true;
                }
            }
            return false;
        };
    }

    private TimeStyle withMinutesAndSeconds() {
        return new TimeStyle(TimeNotation.CLOCK, zeroIsBlank, noStop, true, spacedSeconds, showsNewHours);
    }

    TimeStyle showingNewHours() {
        return new TimeStyle(notation, zeroIsBlank, noStop, minutesAndSeconds, spacedSeconds, true);
    }

    private boolean any(List<List<Call>> orders, Predicate<CallSequence> test) {
        return orders.stream().map(order -> new CallSequence(order, this)).anyMatch(test);
    }

    private boolean showsSeconds(
            List<List<Call>> trains, Function<List<Call>, List<List<Call>>> orders, Findings findings) {
        TimeStyle seconds = withMinutesAndSeconds().showingNewHours();
        List<TimeStyle> best = NotationVote.best(
                List.of(this, seconds),
                trains,
                (style, calls) ->
                        style.any(orders.apply(calls), run -> run.fits() && run.longestStep() <= LONGEST_STEP));
        if (best.size() == 1) {
            return best.get(0).minutesAndSeconds();
        }
        if (trains.stream().anyMatch(has(cell -> PRINTED.matcher(cell.text()).matches()))) {
            return true;
        }
        boolean near = trains.stream()
                .allMatch(calls -> any(orders.apply(calls), run -> run.fits() && run.longestStep() <= SHORT_STEP));
        List<Cell> atEnds = trains.stream()
                .flatMap(calls -> Call.outermost(calls).stream())
                .flatMap(call -> call.cells().stream())
                .filter(TimeStyle::hasFourDigits)
                .toList();
        if (!atEnds.isEmpty() && !(near && trains.size() > 2)) {
            findings.fault(Question.TIMES.ask(
                    atEnds.get(0),
                    Text.of(
                            "Four digits without a colon may be hours and minutes here, or minutes and seconds.",
                            "此表中不带冒号的四位数可能是几时几分，也可能是几分几秒。"),
                    near ? List.of("hhmm", "mmss") : List.of("mmss", "hhmm")));
        }
        return !near;
    }

    boolean holdsSeconds(Cell cell) {
        return spacedSeconds && SPACED.matcher(cell.text()).matches();
    }

    /** Seconds, misread as the minute of the departure, make a long halt two times in three. */
    private static boolean spacesSeconds(List<List<Call>> trains) {
        List<Boolean> longHalts = trains.stream()
                .flatMap(List::stream)
                .filter(call -> call.hasOneCell() && call.arrival().text().indexOf(' ') > 0)
                .map(call -> SPACED.matcher(call.arrival().text()))
                .filter(Matcher::matches)
                .map(time -> Math.floorMod(Integer.parseInt(time.group(2)) - Integer.parseInt(time.group(1)), 60)
                        > LONGEST_USUAL_HALT_MINUTES)
                .toList();
        return Collections.frequency(longHalts, true) * 3 > longHalts.size();
    }

    /** Midnight stands for "no stop" where trains that run nowhere near midnight have it. */
    private static boolean hasStrayZeros(TimeNotation notation, List<List<Call>> trains) {
        return trains.stream()
                        .filter(has(TimeStyle::isZero))
                        .filter(has(cell -> isNearMidnight(cell, notation)).negate())
                        .flatMap(List::stream)
                        .flatMap(call -> call.cells().stream())
                        .filter(TimeStyle::isZero)
                        .count()
                >= 2;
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
