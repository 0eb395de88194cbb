package org.jiaolu.model;

/**
 * Something that the input had and its timetable here lacks. It goes wherever the timetable is stored, so that no later
 * plan is taken for complete.
 *
 * @param name the train's number, or the dates that alone were read
 */
public record Omission(Kind kind, String name) {
    public enum Kind {
        /** A train that was skipped for its faults. */
        TRAIN,
        /** The trains of a feed's other dates. */
        OTHER_DAYS
    }

    public static Omission train(String number) {
        return new Omission(Kind.TRAIN, number);
    }

    public static Omission daysOtherThan(String dates) {
        return new Omission(Kind.OTHER_DAYS, dates);
    }
}
