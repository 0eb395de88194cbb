package org.jiaolu.calendar.replay;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.text.Text;

/** One unit's km and days since each level-2 package. A limit that is passed is reported once until it is reset. */
final class PackageCounters {

    private static final class Counter {
        double km;
        int day;
        final Set<Kind> reported = EnumSet.noneOf(Kind.class);

        Counter(double km, int day) {
            this.km = km;
            this.day = day;
        }
    }

    private final FleetCalendar calendar;
    private final Unit unit;

    /** Since the last level 2 of any package. It is also that of the package which the rules make. */
    private final Counter any;

    private final Map<String, Counter> byName = new HashMap<>();
    private List<Level2Package> packages = List.of();
    private boolean stateMissing;

    PackageCounters(FleetCalendar calendar, Unit unit) {
        this.calendar = calendar;
        this.unit = unit;
        any = new Counter(
                Objects.requireNonNullElse(unit.kmSinceLevel2(), 0.0),
                unit.lastLevel2() == null ? -1 : calendar.day(unit.lastLevel2()));
        byName.put("", any);
    }

    /** These packages hold from now on. A new one starts from its row of {@code unit_packages}. */
    void use(List<Level2Package> inForce) {
        packages = inForce;
        for (Level2Package job : packages) {
            stateMissing |= !job.isNamed() && (unit.kmSinceLevel2() == null || unit.lastLevel2() == null);
            byName.computeIfAbsent(job.name(), this::start);
        }
    }

    private Counter start(String name) {
        for (UnitPackage row : calendar.scenario().calendarTables().unitPackages()) {
            if (row.unit().equals(unit.name()) && row.name().equals(name)) {
                return new Counter(row.kmSince(), calendar.day(row.last()));
            }
        }
        stateMissing = true;
        return new Counter(any.km, any.day);
    }

    boolean stateMissing() {
        return stateMissing;
    }

    List<Level2Package> packages() {
        return packages;
    }

    private Counter counter(Level2Package job) {
        return Objects.requireNonNull(byName.get(job.name()));
    }

    void run(double km) {
        byName.values().forEach(counter -> counter.km += km);
    }

    /** The km that a reading adds or takes off were run since every package. */
    void correct(double kmSinceLevel2) {
        double error = kmSinceLevel2 - any.km;
        byName.values().forEach(counter -> counter.km = Math.max(0, counter.km + error));
    }

    void reset(List<Level2Package> done, int day) {
        Stream.concat(Stream.of(any), done.stream().map(this::counter)).forEach(counter -> {
            counter.km = 0;
            counter.day = day;
            counter.reported.clear();
        });
    }

    double kmSinceLevel2() {
        return any.km;
    }

    int daysSinceLevel2(int day) {
        return day - any.day;
    }

    PackageUse use(Level2Package job, int day) {
        Counter counter = counter(job);
        return new PackageUse(job, withoutNoise(counter.km), day - counter.day);
    }

    List<PackageUse> uses(int day) {
        return packages.stream().map(job -> use(job, day)).toList();
    }

    Level2Package leading() {
        return Level2Package.leading(packages);
    }

    double leastKmLeft() {
        double least = Double.POSITIVE_INFINITY;
        for (Level2Package job : packages) {
            least = Math.min(least, job.kmLimit() - counter(job).km);
        }
        return least;
    }

    int leastDaysLeft(int day) {
        int least = Integer.MAX_VALUE;
        for (Level2Package job : packages) {
            least = job.days() == null ? least : Math.min(least, job.dayLimit() - day + counter(job).day);
        }
        return least;
    }

    /** Reports the limits that stand passed after the run just made, which has this name. */
    void check(Object run, int day, BiConsumer<Kind, Text> breach) {
        for (Level2Package job : packages) {
            Counter counter = counter(job);
            if (counter.km > job.kmLimit() + Limits.KM_SLACK && counter.reported.add(Kind.LEVEL2_KM)) {
                Text what = Text.of("{0} km since {1}", "{1}后走行 {0} 公里", counter.km, job.label());
                breach.accept(Kind.LEVEL2_KM, Level1Counters.passed(run, what, job.kmLimit()));
            }
            if (day - counter.day > job.dayLimit() && counter.reported.add(Kind.LEVEL2_DAYS)) {
                Text what = Text.of("{0} days since {1}", "{1}后已有 {0} 天", day - counter.day, job.label());
                breach.accept(Kind.LEVEL2_DAYS, Level1Counters.passed(run, what, job.dayLimit()));
            }
        }
    }

    /** Sums of km pick up stray digits, which a table should not show. */
    static double withoutNoise(double km) {
        return Math.rint(km * 1e7) / 1e7;
    }
}
