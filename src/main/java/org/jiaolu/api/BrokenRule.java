package org.jiaolu.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Timetable;
import org.jiaolu.text.Language;

/**
 * A rule that a plan breaks.
 *
 * @since 1.0
 */
public final class BrokenRule {
    private final Violation violation;
    private final Timetable timetable;
    private final Language language;

    BrokenRule(Violation violation, Timetable timetable, Language language) {
        this.violation = violation;
        this.timetable = timetable;
        this.language = language;
    }

    /** As in the plan JSON, such as {@code turnaround} or {@code level1_km}. Later releases may know more. */
    public String rule() {
        return violation.kind().name().toLowerCase(Locale.ROOT);
    }

    /** The id of the rotation that breaks it, where one does. */
    public Optional<String> rotation() {
        return Optional.ofNullable(violation.rotation());
    }

    /** The trains that it is about, named as {@link Roster#swap} takes them. */
    public List<String> trains() {
        return violation.trains().stream().map(timetable::label).toList();
    }

    /** A sentence for people; its wording may change. */
    public String message() {
        return violation.message().in(language);
    }

    @Override
    public String toString() {
        return message();
    }
}
