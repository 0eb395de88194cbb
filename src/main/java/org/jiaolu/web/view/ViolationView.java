package org.jiaolu.web.view;

import java.util.List;
import java.util.Locale;
import org.jiaolu.assess.Violation;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.model.Timetable;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** A broken rule, with the names by which the page finds its place. */
public record ViolationView(
        String kind, Text rule, Text message, @Nullable String rotation, List<String> trains, String subject) {

    public static ViolationView of(Breach breach) {
        String kind = breach.kind().name().toLowerCase(Locale.ROOT);
        return new ViolationView(kind, breach.kind().label(), breach.message(), null, List.of(), breach.subject());
    }

    public static List<ViolationView> of(List<Violation> violations, Timetable timetable) {
        return violations.stream()
                .map(violation -> new ViolationView(
                        violation.kind().name().toLowerCase(Locale.ROOT),
                        violation.kind().label(),
                        violation.message(),
                        violation.rotation(),
                        violation.trains().stream().map(timetable::label).toList(),
                        violation.subject()))
                .toList();
    }
}
