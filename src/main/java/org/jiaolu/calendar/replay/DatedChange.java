package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jiaolu.text.Text;

/**
 * One way in which the work of a date differs from the roster.
 *
 * @param what the train, connection or empty run, with its stations and times
 * @param units those that work it; none for a train that is not run
 */
public record DatedChange(LocalDate date, Kind kind, Text what, List<String> units) {

    /** In the order in which a date lists them. */
    public enum Kind {
        NOT_RUN("Not run", "停运"),
        EXTRA_TRAIN("Extra train", "加开"),
        EMPTY_RUN("Empty run", "回送"),
        CONNECTION("New connection", "变更接续");

        private final Text label;

        Kind(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }

        /** Its name in JSON. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
