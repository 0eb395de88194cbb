package org.jiaolu.api;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;

/**
 * What a unit works from one level-1 inspection to the next. {@link Roster#toJson()} has its times and empty runs.
 *
 * @since 1.0
 */
public final class Rotation {
    private final RotationFigures figures;
    private final Assessment assessment;

    Rotation(RotationFigures figures, Assessment assessment) {
        this.figures = figures;
        this.assessment = assessment;
    }

    public String id() {
        return figures.rotation().id();
    }

    /** The id of the rotation that its unit works afterwards. */
    public String next() {
        return figures.rotation().next();
    }

    /** From its day 1 to day 1 of the next. The days of all rotations add up to the units, or in a week to seven times as many. */
    public int days() {
        return figures.rotation().days();
    }

    /**
     * That of its day 1, in the plan of a week.
     *
     * @since 1.1
     */
    public Optional<DayOfWeek> weekday() {
        return assessment.scenario().period().isWeek()
                ? Optional.of(PlanPeriod.weekday(figures.rotation().firstDay()))
                : Optional.empty();
    }

    /**
     * Its day, counted from 1, on whose night it is inspected; nothing where the input has no depots.
     *
     * @since 1.1
     */
    public OptionalInt inspectionNight() {
        return assessment.scenario().plansMaintenance()
                ? OptionalInt.of(DepotStay.after(assessment.scenario(), assessment.plan(), figures.rotation())
                        .night())
                : OptionalInt.empty();
    }

    /**
     * Those of its {@link #trains()} that it works on this weekday. A plan for one day works them all on every day.
     *
     * @since 1.1
     */
    public List<String> trainsOn(DayOfWeek day) {
        PlanPeriod period = assessment.scenario().period();
        return labels(figures.rotation().legs().stream()
                .filter(leg -> figures.rotation().periodDay(period, leg.day()) == period.wrap(day.ordinal())));
    }

    public Optional<String> type() {
        return Optional.ofNullable(figures.rotation().type());
    }

    /** In working order, named as {@link Roster#swap} takes them. */
    public List<String> trains() {
        return labels(figures.rotation().legs().stream());
    }

    private List<String> labels(Stream<Leg> legs) {
        return legs.flatMap(leg -> Optional.ofNullable(leg.train()).stream())
                .map(assessment.scenario().timetable()::label)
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
