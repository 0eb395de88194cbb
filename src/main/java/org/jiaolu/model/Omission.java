package org.jiaolu.model;

import java.time.LocalDate;

/**
 * Something that the input had and its timetable here lacks. It goes wherever the timetable is stored, so that no later
 * plan is taken for complete.
 *
 * @param name the train's number, a place whose trains were not read, or the dates that alone were read
 */
public record Omission(Kind kind, String name) {
    public enum Kind {
        /** A train that was left out: for its faults, as it runs beyond the timetable, or with a part that was not read. */
        TRAIN,
        /** The trains of a feed's other dates. */
        OTHER_DAYS,
        /** The dates before and after those of a feed, whose trains are not known. */
        DATES_OUTSIDE
    }

    public static Omission train(String number) {
        return new Omission(Kind.TRAIN, number);
    }

    public static Omission datesOutside(LocalDate first, LocalDate last) {
        return new Omission(Kind.DATES_OUTSIDE, first + "~" + last);
    }

    /** Whether this says that the trains of the date are not known. */
    public boolean lacks(LocalDate date) {
        String[] ends = name.split("~", 2);
        return kind == Kind.DATES_OUTSIDE
                && (date.toString().compareTo(ends[0]) < 0 || date.toString().compareTo(ends[ends.length - 1]) > 0);
    }

    public static Omission daysOtherThan(String dates) {
        return new Omission(Kind.OTHER_DAYS, dates);
    }
}
