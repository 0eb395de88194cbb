package org.jiaolu.web.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jiaolu.text.Text;

/**
 * One line of work on an input, with a history of its own. Undo and redo only move {@code at}.
 *
 * @param at the step in force
 */
public record Variant(Text name, List<Step> steps, int at) {
    static final Text FIRST_NAME = Text.of("Variant 1", "方案 1");

    public Variant {
        steps = List.copyOf(steps);
        if (at < 0 || at >= steps.size()) {
            throw new IllegalArgumentException("There is no step " + at);
        }
    }

    public Step current() {
        return steps.get(at);
    }

    /** The step whose plan the current one is compared with. */
    public Step start() {
        return latest(Step::starting).orElse(steps.get(0));
    }

    /** The step that holds the latest calendar. Its tables and plan may have been changed since. */
    public Optional<Step> calendarStep() {
        return latest(step -> step.calendar() != null);
    }

    /** Among the steps that are not undone. */
    Optional<Step> latest(Predicate<Step> wanted) {
        return IntStream.rangeClosed(0, at)
                .mapToObj(back -> steps.get(at - back))
                .filter(wanted)
                .findFirst();
    }

    /** With a step after the current one, in place of those that were undone. */
    Variant then(Step step) {
        List<Step> kept = new ArrayList<>(steps.subList(0, at + 1));
        kept.add(step);
        return new Variant(name, kept, at + 1);
    }

    Variant at(int step) {
        return new Variant(name, steps, step);
    }

    Variant named(Text newName) {
        return new Variant(newName, steps, at);
    }
}
