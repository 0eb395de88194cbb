package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Segment;
import org.jiaolu.model.Unit;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** One unit's km and time since its last inspection. A limit that is passed is reported once until it is reset. */
final class Level1Counters {

    private final Set<Kind> reported = EnumSet.noneOf(Kind.class);
    private double km;
    private @Nullable Integer firstDeparture;
    private int utilisationSeconds;
    private boolean earlierRunUncounted;
    private boolean utilisationUnknown;

    Level1Counters(Unit unit) {
        km = Objects.requireNonNullElse(unit.kmSinceLevel1(), 0.0);
        Double hours = unit.hoursSinceLevel1();
        firstDeparture = hours == null || hours == 0 ? null : Integer.valueOf((int) -Math.round(hours * HOUR));
        earlierRunUncounted = hasRun();
        if (hasRun() && unit.utilisationSinceLevel1() != null) {
            utilisationSeconds = (int) Math.round(unit.utilisationSinceLevel1() * HOUR);
        } else {
            utilisationUnknown = hasRun();
        }
    }

    /** Whether it has run since its last inspection. */
    boolean hasRun() {
        return firstDeparture != null || km > 0;
    }

    void run(Duty duty, int day, double runKm) {
        if (earlierRunUncounted) {
            countEarlierRun(duty, day);
        }
        add(day * DAY + duty.departure(), day * DAY + duty.arrival(), runKm);
    }

    /** The turnaround after it counts as utilisation, as it would within a segment. */
    void runEmpty(int departure, int arrival, int turnaroundSeconds, double runKm) {
        if (hasRun() && firstDeparture == null) {
            firstDeparture = departure - DAY;
        }
        add(departure, arrival, runKm);
        utilisationSeconds += turnaroundSeconds;
    }

    private void add(int departure, int arrival, double runKm) {
        firstDeparture = Objects.requireNonNullElse(firstDeparture, departure);
        km += runKm;
        utilisationSeconds += arrival - departure;
    }

    /**
     * The {@code units} table may hold neither hours nor utilisation. A unit that has run is then taken to have worked
     * the earlier days of the rotation that it carries on with, or else this same segment on the day before.
     */
    private void countEarlierRun(Duty duty, int day) {
        earlierRunUncounted = false;
        Segment today = duty.segment();
        Rotation rotation = duty.rotation();
        int began = (day - 1) * DAY + duty.departure();
        int used = today.utilisationSeconds();
        if (rotation != null && !duty.startsRotation()) {
            began = (day - today.day() + 1) * DAY + rotation.first().start();
            used = rotation.segments().stream()
                    .filter(segment -> segment.day() < today.day())
                    .mapToInt(Segment::utilisationSeconds)
                    .sum();
        }
        firstDeparture = Objects.requireNonNullElse(firstDeparture, began);
        utilisationSeconds += utilisationUnknown ? used : 0;
        utilisationUnknown = false;
    }

    /** Up to the arrival of the run just made. */
    int spanSeconds(int arrival) {
        return arrival - Objects.requireNonNull(firstDeparture);
    }

    /** Reports the limits that stand passed after the run just made, which has this name. */
    void check(Limits limits, Object run, int arrival, BiConsumer<Kind, Text> breach) {
        if (km > limits.level1Km() + Limits.KM_SLACK && reported.add(Kind.LEVEL1_KM)) {
            Text what = Text.of("{0} km since level 1", "一级修后走行 {0} 公里", km);
            breach.accept(Kind.LEVEL1_KM, passed(run, what, limits.level1Km()));
        }
        if (spanSeconds(arrival) > limits.level1SpanSeconds() && reported.add(Kind.LEVEL1_HOURS)) {
            Text what = Text.of("{0} since level 1", "一级修后已有 {0}", Times.duration(spanSeconds(arrival)));
            breach.accept(Kind.LEVEL1_HOURS, passed(run, what, Times.duration(limits.level1SpanSeconds())));
        }
        if (utilisationSeconds > limits.maxUtilisationSeconds() && reported.add(Kind.UTILISATION)) {
            Text what = Text.of("{0} of utilisation since level 1", "一级修后运用 {0}", Times.duration(utilisationSeconds));
            breach.accept(Kind.UTILISATION, passed(run, what, Times.duration(limits.maxUtilisationSeconds())));
        }
    }

    static Text passed(Object run, Text what, Object limit) {
        return Text.of("reaches {1} on {0}; the limit is {2}.", "担当 {0} 后，{1}，上限为 {2}。", run, what, limit);
    }

    void reset() {
        km = 0;
        firstDeparture = null;
        utilisationSeconds = 0;
        utilisationUnknown = false;
        earlierRunUncounted = false;
        reported.clear();
    }

    double km() {
        return km;
    }

    /** Up to 00:00 of this day; null where the unit has run for an unknown time. */
    @Nullable
    Double hours(int day) {
        if (firstDeparture == null) {
            return hasRun() ? null : Double.valueOf(0);
        }
        return inHours(Math.max(1, day * DAY - firstDeparture));
    }

    /** Null where the unit has run, and it is not known for how long. */
    @Nullable
    Double utilisationHours() {
        return utilisationUnknown ? null : Double.valueOf(inHours(utilisationSeconds));
    }

    /** Four decimals tell every second apart. */
    private static double inHours(int seconds) {
        return Math.round(seconds / (HOUR / 1e4)) / 1e4;
    }
}
