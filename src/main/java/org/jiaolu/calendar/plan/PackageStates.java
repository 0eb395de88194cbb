package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jspecify.annotations.Nullable;

/** Each unit's level-2 state before the first date: what is given, and for the rest what is made up. */
final class PackageStates {

    /** Its multiples spread evenly over a cycle, however few of them are taken. */
    static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private static final int KM_ROUNDED_TO = 10;
    private static final int OLDEST_MADE_UP_DAYS = 3650;

    /** Null means not given. */
    record Given(@Nullable Double km, @Nullable LocalDate last) {

        boolean isWhole() {
            return km != null && last != null;
        }
    }

    private final RosterNetwork network;
    private final Map<List<String>, UnitPackage> rows = new HashMap<>();

    PackageStates(RosterNetwork network) {
        this.network = network;
        network.scenario.calendarTables().unitPackages().forEach(row -> rows.put(List.of(row.unit(), row.name()), row));
    }

    List<Level2Package> packages(FleetUnit unit) {
        return network.scenario.level2Packages(unit.type());
    }

    /** A unit's own row speaks of the last level 2 of any kind, which is taken for that of the fewest km. */
    Given given(FleetUnit unit, Level2Package job) {
        UnitPackage row = rows.get(List.of(unit.name(), job.name()));
        if (row != null) {
            return new Given(row.kmSince(), row.last());
        }
        return job.equals(Level2Package.leading(packages(unit)))
                ? new Given(unit.unit().kmSinceLevel2(), unit.unit().lastLevel2())
                : new Given(null, null);
    }

    /** Whether nothing of the unit's state has to be made up. */
    boolean isGiven(FleetUnit unit) {
        return packages(unit).stream()
                .allMatch(job -> job.isNamed()
                        ? rows.containsKey(List.of(unit.name(), job.name()))
                        : given(unit, job).isWhole());
    }

    /** @param part how far through its first package's interval the unit is taken to be, if nothing says */
    void start(UnitPath unitPath, double kmPerDay, double part, int firstDay) {
        List<PackageProgress> progress = new ArrayList<>();
        for (Level2Package job : packages(unitPath.fleetUnit)) {
            double own = part == 0 ? 0 : (part + progress.size() * GOLDEN_SECTION / 2) % 1;
            progress.add(progress(unitPath, job, kmPerDay, own, firstDay));
        }
        unitPath.setPackages(progress, kmPerDay);
    }

    private PackageProgress progress(UnitPath unitPath, Level2Package job, double kmPerDay, double part, int firstDay) {
        Unit unit = unitPath.fleetUnit.unit();
        Given given = given(unitPath.fleetUnit, job);
        Level1Usage usage = unitPath.usage;
        double intervalDays = Math.min(Math.min(job.dayLimit(), OLDEST_MADE_UP_DAYS), job.kmLimit() / kmPerDay);
        double age = part * intervalDays;
        if (given.last() != null) {
            age = Math.min(intervalDays, -1 - network.day(given.last()));
        } else if (given.km() != null && kmPerDay > 0) {
            age = Math.min(intervalDays, given.km() / kmPerDay);
        }
        int freshest = unit.lastLevel2() == null ? firstDay - 1 : network.day(unit.lastLevel2());
        if (usage.hasRun()) {
            freshest = Math.min(
                    freshest, usage.began() == Level1Usage.UNKNOWN ? -2 : Math.floorDiv(usage.began(), DAY) - 1);
        }
        double leastKm = Math.max(usage.km(), Objects.requireNonNullElse(unit.kmSinceLevel2(), 0.0));
        double km = Math.max(leastKm, Math.floor(age * kmPerDay / KM_ROUNDED_TO) * KM_ROUNDED_TO);
        PackageProgress progress = new PackageProgress(
                job,
                Objects.requireNonNullElse(given.km(), km),
                given.last() != null ? network.day(given.last()) : Math.min(freshest, firstDay - 1 - (int) age));
        progress.kmSlack = given.km() == null ? km - leastKm : 0;
        progress.daysSlack = given.last() == null ? freshest - progress.day : 0;
        return progress;
    }

    /** The unit's rows of the {@code unit_packages} table, with nothing left open. */
    List<UnitPackage> completed(UnitPath unitPath) {
        return unitPath.packages.stream()
                .filter(progress -> progress.job.isNamed() && network.maintained())
                .map(progress -> new UnitPackage(
                        unitPath.name(), progress.job.name(), progress.startKm, network.date(progress.startDay)))
                .toList();
    }
}
