package org.jiaolu.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier period leaves open for a unit. Null means not given.
 *
 * @param lastTrain the name of the last train that it worked, where a link or the time of its next turn depends on it
 * @param lastTrainDate that train's date
 * @param level2Nights the nights from the first date on in which its level-2 work still takes room
 */
public record Carryover(
        @Nullable String lastTrain,
        @Nullable LocalDate lastTrainDate,
        @Nullable Integer level2Nights) {

    public static final Carryover NONE = new Carryover(null, null, null);

    /** The last train on its day, counted from 0 for the first date; nothing where the timetable no longer has it. */
    public Optional<TrainRun> lastRun(Timetable timetable, LocalDate from) {
        int day = lastTrainDate == null ? -1 : (int) ChronoUnit.DAYS.between(from, lastTrainDate);
        return Stream.ofNullable(lastTrain)
                .flatMap(name -> timetable.find(name).stream())
                .min(Comparator.comparing(train -> !train.days().includes(from.plusDays(day))))
                .map(train -> new TrainRun(train, day));
    }
}
