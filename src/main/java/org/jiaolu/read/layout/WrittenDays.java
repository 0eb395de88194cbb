package org.jiaolu.read.layout;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.format.Words;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.table.DateCells;

/** Reads the days on which a train runs, as people write them. */
public final class WrittenDays {
    private static final Pattern EVERY_DAY = Pattern.compile("all|daily|every ?day|每[日天]|日常线?|毎日|天天");
    private static final Pattern CANCELLED =
            Pattern.compile("已?(?:停[运運开開驶駛]|取消)|运休|運休|不开行?|cancell?ed|suspended|withdrawn|not running");
    private static final Pattern FILLER = Pattern.compile("^(?:runs |仅|限|逢|每(?=[周星]))+|(?:开行|运行|行駛|开| only)$");
    private static final Pattern EXCEPT = Pattern.compile("(?:except|not) (.+)|(.+?)(?:停运|停开|不开|除外)");
    private static final Pattern DATE_RANGE = Pattern.compile("(.{8,11}?) ?(?:[~至—–]|-+| to ) ?(\\d{4}.{4,7})");
    private static final String NOT_RUNNING = "0._-";
    private static final Pattern MASK =
            Pattern.compile("[01]{7}|[1m一0._-][2t二0._-][3w三0._-][4t四0._-][5f五0._-][6s六0._-][7s日0._-]");
    private static final List<String> ENGLISH_DAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");
    private static final int LONGEST_RANGE_DAYS = 3700;

    private WrittenDays() {}

    /**
     * Takes dates, ranges of dates, days of the week in Chinese, English or digits, and words such as daily. Weekdays
     * and dates may stand together, with {@code |} between them. Nothing where the words are not understood.
     */
    public static Optional<RunningDays> parse(String written) {
        String text = FILLER.matcher(Words.plain(written)).replaceAll("");
        if (Words.meansNothing(written) || EVERY_DAY.matcher(text).matches()) {
            return Optional.of(RunningDays.DAILY);
        }
        if (CANCELLED.matcher(text).matches()) {
            return Optional.of(RunningDays.NEVER);
        }
        Matcher except = EXCEPT.matcher(text);
        Optional<Set<DayOfWeek>> weekdays = except.matches()
                ? weekdays(except.group(except.group(1) == null ? 2 : 1))
                        .map(days -> EnumSet.complementOf(EnumSet.copyOf(days)))
                : weekdays(text);
        return weekdays.map(RunningDays::weekly)
                .or(() -> dates(text).map(RunningDays::on))
                .or(() -> weekdaysAndDates(text));
    }

    static boolean meansCancelled(String written) {
        return written.length() < 16
                && !written.isEmpty()
                && !Character.isDigit(written.charAt(0))
                && CANCELLED.matcher(Words.plain(written)).matches();
    }

    private static Optional<RunningDays> weekdaysAndDates(String text) {
        List<String> dated = new ArrayList<>();
        List<String> weekly = new ArrayList<>();
        for (String part : text.split("[|;]", -1)) {
            (dates(part).isPresent() ? dated : weekly).add(part);
        }
        return dates(String.join("|", dated))
                .flatMap(dates -> parse(String.join("|", weekly))
                        .filter(days -> !days.weekdays().isEmpty())
                        .map(days -> days.plus(RunningDays.on(dates))));
    }

    private static Optional<Set<LocalDate>> dates(String text) {
        Set<LocalDate> dates = new TreeSet<>();
        for (String part : text.split("[|,;、]|(?<=\\d) (?=\\d{4})", -1)) {
            Optional<LocalDate> first = DateCells.parse(part);
            Optional<LocalDate> last = first;
            Matcher range = DATE_RANGE.matcher(part.strip());
            if (first.isEmpty() && range.matches()) {
                first = DateCells.parse(range.group(1));
                last = DateCells.parse(range.group(2));
            }
            if (first.isPresent()
                    && last.isPresent()
                    && !last.get().isBefore(first.get())
                    && last.get().isBefore(first.get().plusDays(LONGEST_RANGE_DAYS))) {
                first.get().datesUntil(last.get().plusDays(1)).forEach(dates::add);
            } else if (!part.isBlank()) {
                return Optional.empty();
            }
        }
        return dates.isEmpty() ? Optional.empty() : Optional.of(dates);
    }

    private static Optional<Set<DayOfWeek>> weekdays(String text) {
        if (text.length() > 80) {
            return Optional.empty();
        }
        return mask(text).or(() -> listed(text));
    }

    /**
     * Seven places from Monday: ones and zeros, or each day's digit or letter with a filler for a day without the
     * train. A word processor makes a long dash of two hyphens, and {@code …} of three points.
     */
    static Optional<Set<DayOfWeek>> mask(String text) {
        return Stream.of("--", "---")
                .map(longDash -> text.replace("–", "--").replace("—", longDash))
                .filter(places -> MASK.matcher(places).matches())
                .findFirst()
                .map(places -> IntStream.range(0, 7)
                        .filter(day -> NOT_RUNNING.indexOf(places.charAt(day)) < 0)
                        .mapToObj(PlanPeriod::weekday)
                        .collect(Collectors.toSet()))
                .filter(days -> !days.isEmpty());
    }

    /** Single days and ranges. Everything is first brought to digits from 1 for Monday, with a hyphen for a range. */
    static Optional<Set<DayOfWeek>> listed(String text) {
        List<Integer> days = new ArrayList<>();
        String digits = asDigits(text);
        if (!digits.matches("([1-7](-[1-7])?){1,7}") || (text.matches("\\d{2,}") && !text.matches("1?2?3?4?5?6?7?"))) {
            return Optional.empty();
        }
        for (int at = 0; at < digits.length(); at++) {
            if (digits.charAt(at) != '-') {
                days.add(digits.charAt(at) - '0');
                continue;
            }
            for (int day = digits.charAt(at - 1) - '0'; day != digits.charAt(at + 1) - '0'; day = day % 7 + 1) {
                days.add(day);
            }
        }
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        days.forEach(day -> weekdays.add(DayOfWeek.of(day)));
        return weekdays.isEmpty() ? Optional.empty() : Optional.of(weekdays);
    }

    private static String asDigits(String text) {
        if (text.matches(".*\\d{4}[-/.年].*|.*\\d[月日号].*|.*\\d[/.]\\d\\d.*")) {
            return "";
        }
        String digits = text.replaceAll("weekdays?|工作日|平日", "1-5").replaceAll("weekends?|周末|双休日", "67");
        for (int day = 1; day <= 7; day++) {
            digits = digits.replaceAll(ENGLISH_DAYS.get(day - 1) + "(?:[a-z]{0,3}days?|r?s)?", Integer.toString(day))
                    .replace("一二三四五六日".charAt(day - 1), (char) ('0' + day));
        }
        return digits.replace('天', '7').replaceAll("[~至到—–]| to ", "-").replaceAll("[周週 ,、/|.&和及]|星期|and", "");
    }
}
