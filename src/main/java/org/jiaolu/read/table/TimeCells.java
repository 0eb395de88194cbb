package org.jiaolu.read.table;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads times of day as people write them. What could mean two different times is not read. */
public final class TimeCells {
    public static final Text NOT_A_TIME = Text.of("This is not a time.", "这不是有效的时刻。");
    public static final Text HOW_TO_WRITE =
            Text.of("Write it as 06:20, or as 24:40 for 00:40 of the next day.", "请写成 06:20；次日 00:40 可写成 24:40。");

    /** The longest runs in the world take a week. */
    private static final int LATEST = 10 * DAY;

    private static final int LONGEST_TEXT = 48;
    private static final Pattern DATED =
            Pattern.compile("(\\d{1,4}[-/.年]\\d{1,2}[-/.月]\\d{1,4}日?)[ t]*(?<=\\D)(\\S.*?)z?");
    private static final Pattern DAY_WORD = Pattern.compile("\\(?(当[日天]|次日|翌日?|次|next day|第[1-5一二三四五][日天])\\)?");
    private static final Pattern DAYS_ADDED =
            Pattern.compile("\\(?\\+ ?(\\d)(?![\\d:.]) ?(?:days?|d|天|日)?\\)?|^(\\d) days?,? ");
    private static final Pattern HALF_DAY = Pattern.compile("([ap])\\.? ?m\\.?|上午|早上|凌晨|午前|(下午|晚上|午後)");
    private static final Pattern LOOSE_CLOCK = Pattern.compile("(\\d{1,3}) ?[:h] ?(\\d\\d)(?:(:\\d\\d)(\\.\\d+)?)?");
    private static final Pattern PRINTED = Pattern.compile("([0-4]?\\d):(\\d\\d)(\\d\\d)");
    private static final Pattern SPELT =
            Pattern.compile("(\\d{1,2}) ?[时時点點] ?(?:(\\d{1,2}) ?分?(?:(?<=分) ?(\\d{1,2})秒)?)?");
    private static final Pattern PACKED = Pattern.compile("(\\d{1,2})(\\d\\d)|(\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})[.,](\\d\\d?)(?:(?<=\\.\\d\\d)\\.(\\d\\d))?");
    private static final Pattern FRACTION = Pattern.compile("[0-3]?[.,]\\d{3,}|[3-6]\\d{4}\\.\\d+");
    private static final Pattern SHORT = Pattern.compile("\\d{1,2}");
    private static final Map<String, Integer> DAY_WORDS = Map.of("当", 0, "次", 1, "翌", 1, "n", 1);

    private TimeCells() {}

    public static Optional<ClockTime> parse(Cell cell, TimeNotation notation) {
        return parse(cell.text(), cell.kind() == Cell.Kind.NUMBER, notation);
    }

    /** A time that stands alone, as in an argument. */
    public static Optional<ClockTime> parse(String text) {
        return parse(text, false, TimeNotation.CLOCK);
    }

    private static Optional<ClockTime> parse(String written, boolean numeric, TimeNotation notation) {
        Optional<Integer> plain = Times.parseClock(written);
        if (plain.isPresent()) {
            return time(plain.get(), null, null);
        }
        if (written.isEmpty() || written.length() > LONGEST_TEXT) {
            return Optional.empty();
        }
        String text = Words.plain(written).replace('∶', ':').replaceFirst("^['t]", "");
        if (notation.isCount() && TimeNotation.BARE_NUMBER.matcher(text).matches()) {
            return counted(Double.parseDouble(text.replace(',', '.')), notation);
        }
        Matcher dated = DATED.matcher(text);
        if (dated.matches()) {
            return dated(dated.group(1), onClock(dated.group(2), false, TimeNotation.CLOCK));
        }
        if (FRACTION.matcher(text).matches()) {
            return fraction(text);
        }
        Integer days = null;
        Matcher word = DAY_WORD.matcher(text);
        Matcher added = DAYS_ADDED.matcher(text);
        if (word.find()) {
            String said = word.group(1);
            days = DAY_WORDS.getOrDefault(
                    said.substring(0, 1), "12345一二三四五".indexOf(said.charAt(Math.min(1, said.length() - 1))) % 5);
            text = word.replaceFirst("").strip();
        } else if (added.find()) {
            days = Integer.parseInt(added.group(1) != null ? added.group(1) : added.group(2));
            text = added.replaceFirst("").strip();
        }
        return time(onClock(text, numeric, notation), days, null);
    }

    private static Optional<ClockTime> time(int seconds, @Nullable Integer days, @Nullable LocalDate date) {
        // "次日24:40" says the same thing twice.
        int total = days == null || seconds < 0 ? seconds : Math.max(days, seconds / DAY) * DAY + seconds % DAY;
        return total < 0 || total >= LATEST
                ? Optional.empty()
                : Optional.of(new ClockTime(total, days != null || total >= DAY, date));
    }

    /** Hours are given to two or three places, which is to the nearest minute. */
    private static Optional<ClockTime> counted(double count, TimeNotation notation) {
        double seconds = Math.min(count * notation.unitSeconds(), LATEST);
        int step = notation == TimeNotation.HOURS ? MINUTE : 1;
        return time((int) Math.round(seconds / step) * step, null, null);
    }

    /** The days that a word such as 次日, 第三日 or +2 adds, where it is all of the text. */
    public static Optional<Integer> daysAdded(String words) {
        return parse("00:00 " + words).filter(ClockTime::dayStated).map(time -> time.seconds() / DAY);
    }

    /** Programs that export an Excel time put the first days of Excel's calendar in front of it. */
    private static Optional<ClockTime> dated(String day, int seconds) {
        if (day.matches("1900.0?1.0?0")) {
            return time(seconds, null, null);
        }
        Optional<LocalDate> date = DateCells.parse(day);
        if (date.isEmpty() || date.get().getYear() > 1970) {
            return date.flatMap(real -> time(seconds, null, real));
        }
        if (date.get().getYear() == 1900) {
            return time(seconds, date.get().getDayOfYear(), null);
        }
        boolean epoch = date.get().getYear() == 1899 || date.get().getDayOfYear() == 1;
        return epoch ? time(seconds, null, null) : Optional.empty();
    }

    private static Optional<ClockTime> fraction(String text) {
        long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * DAY);
        return seconds < LATEST
                ? time((int) seconds, null, null)
                : time((int) (seconds % DAY), null, DateCells.EXCEL_EPOCH.plusDays(seconds / DAY));
    }

    /** Seconds from 00:00, or -1. */
    private static int onClock(String text, boolean numeric, TimeNotation notation) {
        Matcher half = HALF_DAY.matcher(text);
        if (!half.find()) {
            return digits(text, numeric, notation);
        }
        boolean afternoon = "p".equals(half.group(1)) || half.group(2) != null;
        boolean midnight = half.group().equals("晚上");
        int seconds = digits(half.replaceFirst("").strip(), false, TimeNotation.DOTTED);
        if (seconds < 0 || seconds >= 13 * HOUR) {
            return afternoon && seconds < DAY ? seconds : -1;
        }
        return midnight && seconds >= 12 * HOUR ? -1 : seconds % (12 * HOUR) + (afternoon ? 12 * HOUR : 0);
    }

    private static int digits(String text, boolean numeric, TimeNotation notation) {
        Matcher loose = LOOSE_CLOCK.matcher(text);
        if (loose.matches()) {
            int roundedUp = loose.group(4) != null && loose.group(4).charAt(1) >= '5' ? 1 : 0;
            return Times.parseClock(loose.replaceFirst("$1:$2$3"))
                    .map(time -> time + roundedUp)
                    .orElse(-1);
        }
        Matcher printed = PRINTED.matcher(text);
        if (printed.matches()) {
            return seconds(printed.group(1), printed.group(2), printed.group(3));
        }
        Matcher spelt = SPELT.matcher(text);
        if (spelt.matches()) {
            return seconds(spelt.group(1), spelt.group(2), spelt.group(3));
        }
        Matcher packed = PACKED.matcher(text);
        if (packed.matches()) {
            int seconds = packed.group(1) != null
                    ? seconds(packed.group(1), packed.group(2), null)
                    : seconds(packed.group(3), packed.group(4), packed.group(5));
            return seconds < 2 * DAY ? seconds : -1;
        }
        Matcher dotted = DOTTED.matcher(text);
        if (dotted.matches()) {
            return dotted(dotted, numeric, notation);
        }
        if (!SHORT.matcher(text).matches()) {
            return -1;
        }
        return switch (notation) {
            case DOTTED -> seconds(text, null, null);
            case PACKED -> seconds("0", text, null);
            case DAY_FRACTION -> text.equals("0") || text.equals("1") ? Integer.parseInt(text) * DAY : -1;
            case CLOCK, MINUTES, SECONDS, HOURS -> -1;
        };
    }

    /** {@code 6.2} is 6.20 after a spreadsheet has dropped its zero, but {@code 0.25} may be a quarter of a day. */
    private static int dotted(Matcher match, boolean numeric, TimeNotation notation) {
        String hours = match.group(1);
        if (hours.matches("[01]") && match.group(3) == null && notation != TimeNotation.DOTTED) {
            boolean fraction = notation == TimeNotation.DAY_FRACTION
                    || (numeric
                            && notation == TimeNotation.CLOCK
                            && match.group(2).matches("25|5|75"));
            return fraction ? (int) Math.round(Double.parseDouble(hours + "." + match.group(2)) * DAY) : -1;
        }
        int seconds = seconds(hours, (match.group(2) + "0").substring(0, 2), match.group(3));
        return seconds < 2 * DAY ? seconds : -1;
    }

    private static int seconds(String hours, @Nullable String minutes, @Nullable String seconds) {
        int minute = minutes == null ? 0 : Integer.parseInt(minutes);
        int second = seconds == null ? 0 : Integer.parseInt(seconds);
        return minute > 59 || second > 59 ? -1 : Integer.parseInt(hours) * HOUR + minute * MINUTE + second;
    }
}
