package org.jiaolu.web.work;

import java.util.ArrayList;
import java.util.List;

/**
 * One input and all that was done with it. Undo and redo only move {@code at}.
 *
 * @param id the name of its file, without the ending
 * @param changes how often it has changed, undo and redo included; it never falls
 * @param at the step in force
 */
public record Work(String id, int changes, Source source, List<Step> steps, int at) {
    public Work {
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
        int step = at;
        while (step > 0 && !steps.get(step).starting()) {
            step--;
        }
        return steps.get(step);
    }

    /** Names this state, and no other of this or any work. */
    public String revision() {
        return id + "." + changes;
    }

    /** With a step after the current one, in place of those that were undone. */
    Work then(Step step) {
        List<Step> kept = new ArrayList<>(steps.subList(0, at + 1));
        kept.add(step);
        return new Work(id, changes + 1, source, kept, at + 1);
    }

    Work at(int step) {
        return new Work(id, changes + 1, source, steps, step);
    }
}
