package org.jiaolu.read.layout;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.NotationVote;
import org.jiaolu.read.table.Question;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** How the running days of a sheet are written. It settles a cell that could be read in two ways, from all the others. */
enum DayNotation {
    /** {@code 1--4567}, or {@code 1001111}. */
    MASK,
    /** {@code 1-5}. */
    RANGE,
    DATES;

    private static final Pattern BINARY = Pattern.compile("[01]{1,7}");

    /** Gives each draft the days that its cell means in the sheet's notation, or asks once. */
    static void settle(List<DraftTrain> drafts, Answers answers, Findings findings) {
        Map<String, Cell> distinct = new LinkedHashMap<>();
        List<DraftTrain> stated = drafts.stream()
                .filter(draft -> !draft.daysCell.equals(draft.anchor))
                .toList();
        stated.forEach(draft -> distinct.putIfAbsent(draft.daysCell.text(), draft.daysCell));
        List<Cell> cells = List.copyOf(distinct.values());
        Map<String, RunningDays> settled = lostZeros(cells);
        List<Cell> doubtful = cells.stream()
                .filter(cell -> cell.text().length() < 12 && readings(cell).size() > 1)
                .toList();
        if (!doubtful.isEmpty()) {
            List<DayNotation> fitting = NotationVote.best(
                    List.of(values()),
                    cells,
                    (notation, cell) -> notation.read(cell).isPresent());
            Optional<DayNotation> answer =
                    answers.to(Question.DAYS).map(word -> valueOf(word.toUpperCase(Locale.ROOT)));
            for (Cell cell : doubtful) {
                Map<DayNotation, RunningDays> readings = readings(cell);
                List<DayNotation> likely = answer.filter(readings::containsKey)
                        .map(List::of)
                        .orElseGet(() -> likely(cell, readings.keySet(), fitting));
                if (likely.size() != 1) {
                    findings.fault(ask(cell, readings.keySet()));
                    return;
                }
                settled.put(cell.text(), Objects.requireNonNull(readings.get(likely.get(0))));
            }
        }
        for (DraftTrain draft : stated) {
            RunningDays days = settled.get(draft.daysCell.text());
            if (days != null) {
                draft.days = days;
                draft.daysUnderstood = true;
            }
        }
    }

    /** Seven places typed out in full are a mask, unless the other cells are ranges. */
    private static List<DayNotation> likely(Cell cell, Set<DayNotation> possible, List<DayNotation> fitting) {
        List<DayNotation> likely = fitting.stream().filter(possible::contains).toList();
        if (likely.contains(MASK) && cell.text().length() == 7) {
            return List.of(MASK);
        }
        // Ranges elsewhere do not rule out that a cell which fills seven places exactly is a mask.
        return possible.contains(MASK) && !likely.contains(MASK) ? List.of() : likely;
    }

    private static Fault ask(Cell cell, Set<DayNotation> possible) {
        return Question.DAYS.ask(
                cell,
                possible.contains(DATES)
                        ? Text.of(
                                "The spreadsheet may have made this date of a range of weekdays, such as 1-5.",
                                "此日期可能是表格软件由“1-5”这类星期范围自动转换而来的。")
                        : Text.of("These running days can be read in two ways.", "此开行日期有两种读法。"),
                possible.stream()
                        .map(notation -> notation.name().toLowerCase(Locale.ROOT))
                        .toList());
    }

    /** A spreadsheet drops the zeros in front of 0000011. Among masks of ones and zeros, 11 and 1 are such. */
    private static Map<String, RunningDays> lostZeros(List<Cell> cells) {
        Map<String, RunningDays> padded = new HashMap<>();
        List<String> numbers = cells.stream()
                .map(Cell::text)
                .filter(text -> text.matches("\\d+"))
                .toList();
        if (numbers.stream().allMatch(BINARY.asMatchPredicate())
                && numbers.stream().anyMatch(text -> text.length() > 1)) {
            numbers.forEach(text -> WrittenDays.mask("0".repeat(7 - text.length()) + text)
                    .ifPresent(days -> padded.put(text, RunningDays.weekly(days))));
        }
        return padded;
    }

    /** The different things that a cell may mean. */
    private static Map<DayNotation, RunningDays> readings(Cell cell) {
        Map<DayNotation, RunningDays> readings = new EnumMap<>(DayNotation.class);
        for (DayNotation notation : values()) {
            notation.read(cell)
                    .filter(days -> !readings.containsValue(days))
                    .ifPresent(days -> readings.put(notation, days));
        }
        return readings;
    }

    private Optional<RunningDays> read(Cell cell) {
        String text = Words.plain(cell.text());
        return switch (this) {
            case MASK -> WrittenDays.mask(text).map(RunningDays::weekly);
            case RANGE ->
                WrittenDays.listed(
                                cell.hidesYear()
                                        ? DateCells.typedAsRange(text)
                                                .filter(range -> range.matches("([1-7])-(?!\\1)[1-7]"))
                                                .orElse("")
                                        : text)
                        .map(RunningDays::weekly);
            case DATES -> DateCells.parse(text).map(date -> RunningDays.on(Set.of(date)));
        };
    }
}
