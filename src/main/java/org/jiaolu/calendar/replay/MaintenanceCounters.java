package org.jiaolu.calendar.replay;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Segment;
import org.jiaolu.model.Unit;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** One unit's km and time since each level of inspection. A limit that is passed is reported once until it is reset. */
final class MaintenanceCounters {

    private final Limits limits;
    private final Set<Kind> reported = EnumSet.noneOf(Kind.class);
    private double kmSinceLevel1;
    private double kmSinceLevel2;
    private int level2Day;
    private @Nullable Integer firstDeparture;
    private int utilisationSeconds;
    private boolean earlierRunUncounted;
    private boolean utilisationUnknown;
    private UnitAccount.Peaks peaks = new UnitAccount.Peaks(0, 0, 0, 0);

    MaintenanceCounters(FleetCalendar calendar, Unit unit, Limits limits) {
        this.limits = limits;
        kmSinceLevel1 = Objects.requireNonNullElse(unit.kmSinceLevel1(), 0.0);
        kmSinceLevel2 = Objects.requireNonNullElse(unit.kmSinceLevel2(), 0.0);
        level2Day = unit.lastLevel2() == null ? -1 : calendar.day(unit.lastLevel2());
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
        return firstDeparture != null || kmSinceLevel1 > 0;
    }

    void run(Duty duty, int day, double km) {
        if (earlierRunUncounted) {
            countEarlierRun(duty, day);
        }
        Segment segment = duty.segment();
        add(
                day,
                day * DAY + segment.first().departure(),
                day * DAY + segment.last().arrival(),
                km);
    }

    /** The turnaround after it counts as utilisation, as it would within a segment. */
    void runEmpty(int day, int departure, int arrival, int turnaroundSeconds, double km) {
        if (hasRun() && firstDeparture == null) {
            firstDeparture = departure - DAY;
        }
        add(day, departure, arrival, km);
        utilisationSeconds += turnaroundSeconds;
    }

    private void add(int day, int departure, int arrival, double km) {
        firstDeparture = Objects.requireNonNullElse(firstDeparture, departure);
        kmSinceLevel1 += km;
        kmSinceLevel2 += km;
        utilisationSeconds += arrival - departure;
        peaks = new UnitAccount.Peaks(
                Math.max(peaks.level1Km(), kmSinceLevel1),
                Math.max(peaks.level1SpanSeconds(), spanSeconds(arrival)),
                Math.max(peaks.level2Km(), kmSinceLevel2),
                Math.max(peaks.level2Days(), daysSinceLevel2(day)));
    }

    /**
     * The {@code units} table may hold neither hours nor utilisation. A unit that has run is then taken to have worked
     * the earlier days of the rotation that it carries on with, or else this same segment on the day before.
     */
    private void countEarlierRun(Duty duty, int day) {
        earlierRunUncounted = false;
        Segment today = duty.segment();
        int began = (day - 1) * DAY + today.first().departure();
        int used = today.utilisationSeconds();
        if (!duty.startsRotation()) {
            began = (day - today.day() + 1) * DAY + duty.rotation().first().start();
            used = duty.rotation().segments().stream()
                    .filter(segment -> segment.day() < today.day())
                    .mapToInt(Segment::utilisationSeconds)
                    .sum();
        }
        firstDeparture = Objects.requireNonNullElse(firstDeparture, began);
        utilisationSeconds += utilisationUnknown ? used : 0;
        utilisationUnknown = false;
    }

    private int spanSeconds(int arrival) {
        return arrival - Objects.requireNonNull(firstDeparture);
    }

    /** Reports the limits that stand passed after the run just made, which has this name. */
    void check(Object run, int day, int arrival, BiConsumer<Kind, Text> breach) {
        if (kmSinceLevel1 > limits.level1Km() + Limits.KM_SLACK && reported.add(Kind.LEVEL1_KM)) {
            Text what = Text.of("{0} km since level 1", "一级修后走行 {0} 公里", kmSinceLevel1);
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
        if (kmSinceLevel2 > limits.level2Km() + Limits.KM_SLACK && reported.add(Kind.LEVEL2_KM)) {
            Text what = Text.of("{0} km since level 2", "二级修后走行 {0} 公里", kmSinceLevel2);
            breach.accept(Kind.LEVEL2_KM, passed(run, what, limits.level2Km()));
        }
        if (daysSinceLevel2(day) > limits.level2Days() && reported.add(Kind.LEVEL2_DAYS)) {
            Text what = Text.of("{0} days since level 2", "二级修后已有 {0} 天", daysSinceLevel2(day));
            breach.accept(Kind.LEVEL2_DAYS, passed(run, what, limits.level2Days()));
        }
    }

    private static Text passed(Object run, Text what, Object limit) {
        return Text.of("reaches {1} on {0}; the limit is {2}.", "担当 {0} 后，{1}，上限为 {2}。", run, what, limit);
    }

    void resetLevel1() {
        kmSinceLevel1 = 0;
        firstDeparture = null;
        utilisationSeconds = 0;
        utilisationUnknown = false;
        earlierRunUncounted = false;
        reported.removeAll(EnumSet.of(Kind.LEVEL1_KM, Kind.LEVEL1_HOURS, Kind.UTILISATION));
    }

    void resetLevel2(int day) {
        kmSinceLevel2 = 0;
        level2Day = day;
        reported.removeAll(EnumSet.of(Kind.LEVEL2_KM, Kind.LEVEL2_DAYS));
    }

    double kmSinceLevel1() {
        return kmSinceLevel1;
    }

    double kmSinceLevel2() {
        return kmSinceLevel2;
    }

    int daysSinceLevel2(int day) {
        return day - level2Day;
    }

    /** Up to 00:00 of this day; null where the unit has run for an unknown time. */
    @Nullable
    Double hoursSinceLevel1(int day) {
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

    UnitAccount.Peaks peaks() {
        return peaks;
    }
}
