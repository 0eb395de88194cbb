package org.jiaolu.read.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** How the times of a table are mostly written. It settles what a bare {@code 0.25} or {@code 6} means. */
public enum TimeNotation {
    /** {@code 6:20}, or anything else that leaves no doubt. */
    CLOCK,
    /** {@code 0.263888}: Excel times that have lost their format. */
    DAY_FRACTION,
    /** {@code 6.20}. */
    DOTTED,
    /** {@code 0620}, or with seconds {@code 062030}. */
    PACKED,
    /** {@code 380}, counted from midnight. This and the next two are never assumed, but {@linkplain #decide asked}. */
    MINUTES,
    /** {@code 22800}. */
    SECONDS,
    /** {@code 6.333}. */
    HOURS;

    private static final Map<String, TimeNotation> BY_ANSWER =
            Map.of("hhmm", PACKED, "minutes", MINUTES, "seconds", SECONDS, "hh.mm", DOTTED, "hours", HOURS);
    static final Pattern BARE_NUMBER = Pattern.compile("\\d{1,6}([.,]\\d+)?");

    /** Fewer unreadable cells than one in so many are slips, and say nothing against a notation. */
    private static final int CELLS_TO_A_SLIP = 10;

    private static final Pattern FRACTION_FORM = Pattern.compile("[0-3]?[.,]\\d{3,}");
    private static final Pattern DOTTED_FORM = Pattern.compile("([2-9]|[0-4]\\d)[.,]\\d\\d?");
    private static final Pattern PACKED_FORM = Pattern.compile("\\d{3,4}|[0-2]\\d[0-5]\\d[0-5]\\d");

    public static TimeNotation of(Iterable<Cell> cells) {
        int[] counts = new int[values().length];
        for (Cell cell : cells) {
            String text = cell.text().contains(":") ? cell.text() : Words.plain(cell.text());
            if (text.length() > 2 && Character.isDigit(text.charAt(0))) {
                counts[(text.contains(":") ? CLOCK : shownBy(text)).ordinal()]++;
            }
        }
        TimeNotation most = CLOCK;
        for (TimeNotation notation : values()) {
            most = counts[notation.ordinal()] > counts[most.ordinal()] ? notation : most;
        }
        return most;
    }

    /**
     * The notation of a column or grid whose cells should all be times. Nothing, after one fault that asks, where bare
     * numbers do not read as hours and minutes but do as a count from midnight.
     *
     * @param headers what stands above the cells, which may name a unit
     */
    public static Optional<TimeNotation> decide(List<Cell> cells, String headers, Answers answers, Findings findings) {
        List<Cell> bare = cells.stream()
                .filter(cell -> !cell.text().contains(":")
                        && BARE_NUMBER.matcher(cell.text()).matches())
                .toList();
        TimeNotation usual = of(cells);
        long written =
                cells.stream().filter(cell -> !Words.meansNothing(cell.text())).count();
        if (bare.size() * 2L <= written) {
            return Optional.of(usual);
        }
        Optional<TimeNotation> answered = answered(answers);
        if (answered.isPresent()) {
            return answered;
        }
        // Nobody pads a count with zeros.
        if (bare.stream().anyMatch(cell -> cell.text().matches("0\\d.*"))) {
            return Optional.of(usual);
        }
        boolean whole = bare.stream().allMatch(cell -> cell.text().chars().allMatch(Character::isDigit));
        List<Cell> misfits = bare.stream().filter(cell -> !usual.reads(cell)).toList();
        boolean unitNamed = whole && Words.plain(headers).matches(".*((?<![a-z])min(ute)?s?(?![a-z])|分钟).*");
        String count = whole
                ? NotationVote.best(List.of("minutes", "seconds"), bare, (word, cell) -> reads(word, cell))
                        .get(0)
                : "hours";
        boolean counts = bare.stream().filter(cell -> !reads(count, cell)).count() < misfits.size();
        if (!unitNamed && !(counts && misfits.size() * CELLS_TO_A_SLIP >= bare.size())) {
            return Optional.of(usual);
        }
        findings.fault(Question.TIMES.ask(
                misfits.isEmpty() ? bare.get(0) : misfits.get(0),
                Text.of(
                        "The times are bare numbers, and may be counted from midnight: {0} of the {1} cannot be hours and minutes.",
                        "表中时刻只有数字，可能是自零点起的累计数：{1} 个中有 {0} 个无法读作几时几分。", misfits.size(), bare.size()),
                List.of(count, whole ? "hhmm" : "hh.mm")));
        return Optional.empty();
    }

    /** The notation that the user has named. */
    public static Optional<TimeNotation> answered(Answers answers) {
        return answers.to(Question.TIMES).map(word -> BY_ANSWER.getOrDefault(word, CLOCK));
    }

    private static boolean reads(String answer, Cell cell) {
        return TimeCells.parse(cell, BY_ANSWER.getOrDefault(answer, CLOCK))
                .filter(time -> time.seconds() < (answer.equals("hours") ? 2 * Times.DAY : PlanPeriod.WEEK.seconds()))
                .isPresent();
    }

    private boolean reads(Cell cell) {
        return TimeCells.parse(cell, this).isPresent();
    }

    /** The seconds that one stands for where times are counted from midnight; zero in any other notation. */
    int unitSeconds() {
        return switch (this) {
            case MINUTES -> Times.MINUTE;
            case SECONDS -> 1;
            case HOURS -> Times.HOUR;
            default -> 0;
        };
    }

    /** Whether a number without a point or colon can be a whole time. */
    public boolean isCount() {
        return unitSeconds() > 0;
    }

    private static TimeNotation shownBy(String text) {
        if (FRACTION_FORM.matcher(text).matches()) {
            return DAY_FRACTION;
        }
        if (DOTTED_FORM.matcher(text).matches()) {
            return DOTTED;
        }
        return PACKED_FORM.matcher(text).matches() ? PACKED : CLOCK;
    }
}
