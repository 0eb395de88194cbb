package org.jiaolu.web.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One input and all that was done with it. Steps are those of the variant that is open.
 *
 * @param id the name of its file, without the ending
 * @param changes how often it has changed, undo and redo included; it never falls
 * @param opened what it was first opened from
 * @param open the position of the variant that is being worked on
 */
public record Work(String id, int changes, Source opened, List<Variant> variants, int open) {
    public Work {
        variants = List.copyOf(variants);
        Objects.checkIndex(open, variants.size());
    }

    /** Work of one variant. */
    Work(String id, int changes, Source opened, List<Step> steps, Step current) {
        this(id, changes, opened, List.of(new Variant(Variant.FIRST_NAME, steps, steps.indexOf(current))), 0);
    }

    public Variant variant() {
        return variants.get(open);
    }

    public List<Step> steps() {
        return variant().steps();
    }

    public int at() {
        return variant().at();
    }

    public Step current() {
        return variant().current();
    }

    public Step start() {
        return variant().start();
    }

    /** How the input was read, with the files that were taken in since. */
    public Source source() {
        return variant().latest(step -> step.source() != null).map(Step::source).orElse(opened);
    }

    /** The position of the variant that has this name in either language. */
    public Optional<Integer> variantNamed(String name) {
        return IntStream.range(0, variants.size())
                .boxed()
                .filter(at -> List.of(
                                variants.get(at).name().en(),
                                variants.get(at).name().zh())
                        .contains(name))
                .findFirst();
    }

    /** Names this state, and no other of this or any work. */
    public String revision() {
        return id + "." + changes;
    }

    Work then(Step step) {
        return with(variant().then(step));
    }

    Work at(int step) {
        return with(variant().at(step));
    }

    private Work with(Variant changed) {
        List<Variant> all = new ArrayList<>(variants);
        all.set(open, changed);
        return new Work(id, changes + 1, opened, all, open);
    }

    Work after(VariantChange change) {
        List<Variant> all = new ArrayList<>(variants);
        int subject = change.variant();
        int nowOpen =
                switch (change.kind()) {
                    case COPY -> {
                        all.add(all.get(subject).named(Objects.requireNonNull(change.name())));
                        yield all.size() - 1;
                    }
                    case RENAME -> {
                        all.set(subject, all.get(subject).named(Objects.requireNonNull(change.name())));
                        yield open;
                    }
                    case DELETE -> {
                        all.remove(subject);
                        yield open >= subject ? Math.max(open - 1, 0) : open;
                    }
                    case OPEN -> subject;
                };
        return new Work(id, changes + 1, opened, all, nowOpen);
    }
}
