package org.jiaolu.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.model.Timetable;

/**
 * What a unit works from one level-1 inspection to the next. {@link Roster#toJson()} has its times and empty runs.
 *
 * @since 1.0
 */
public final class Rotation {
    private final RotationFigures figures;
    private final Timetable timetable;

    Rotation(RotationFigures figures, Timetable timetable) {
        this.figures = figures;
        this.timetable = timetable;
    }

    public String id() {
        return figures.rotation().id();
    }

    /** The id of the rotation that its unit works afterwards. */
    public String next() {
        return figures.rotation().next();
    }

    /** From its day 1 to day 1 of the next. The days of all rotations add up to the units. */
    public int days() {
        return figures.rotation().days();
    }

    public Optional<String> type() {
        return Optional.ofNullable(figures.rotation().type());
    }

    /** In working order, named as {@link Roster#swap} takes them. */
    public List<String> trains() {
        return figures.rotation().legs().stream()
                .flatMap(leg -> Optional.ofNullable(leg.train()).stream())
                .map(timetable::label)
                .toList();
    }

    /** Empty runs included. */
    public double km() {
        return figures.km();
    }

    /** First departure to last arrival of each day, summed. */
    public Duration utilisation() {
        return Duration.ofSeconds(figures.utilisationSeconds());
    }

    @Override
    public String toString() {
        return id() + " " + String.join("-", trains());
    }
}
