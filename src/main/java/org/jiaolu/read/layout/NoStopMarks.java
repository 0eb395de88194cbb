package org.jiaolu.read.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Question;

/**
 * Finds what a sheet of its own accord puts where a train has no time. A sign must come more than once. A word must
 * also stand mostly within trains' runs: beyond a run it may as well say that the time is not yet known.
 */
final class NoStopMarks {
    private NoStopMarks() {}

    static Set<String> of(List<List<Call>> trains, Answers answers) {
        Map<String, Integer> uses = new HashMap<>();
        Map<String, Integer> withinRuns = new HashMap<>();
        for (List<Call> calls : trains) {
            if (calls.stream().anyMatch(call -> call.has(NoStopMarks::mayBeMark))) {
                count(calls, uses);
                count(Call.run(calls), withinRuns);
            }
        }
        Set<String> marks =
                new TreeSet<>(Words.list(answers.to(Question.NO_STOP).orElse("")));
        uses.forEach((text, count) -> {
            int within = withinRuns.getOrDefault(text, 0);
            if (text.chars().anyMatch(Character::isLetter) ? within > 1 && within * 2 >= count : count > 1) {
                marks.add(text);
            }
        });
        return marks;
    }

    private static void count(List<Call> calls, Map<String, Integer> counts) {
        calls.stream()
                .flatMap(call -> call.cells().stream())
                .filter(cell -> !cell.isCopy() && mayBeMark(cell))
                .forEach(cell -> counts.merge(Words.name(cell.text()), 1, Integer::sum));
    }

    /** Neither a mark that every sheet may use, nor a lost value, nor a remark on the days when the train runs. */
    static boolean mayBeMark(Cell cell) {
        String text = cell.text();
        return !CellPatterns.hasDigit(cell)
                && !CellPatterns.likeNoTime(text)
                && cell.kind() != Cell.Kind.ERROR
                && text.chars().noneMatch(c -> "#?？\ufffd".indexOf(c) >= 0)
                && !TrainAttributes.speaksOfDays(text)
                && WrittenDays.parse(text).isEmpty();
    }
}
