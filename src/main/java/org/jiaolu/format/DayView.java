package org.jiaolu.format;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;

/**
 * What both grids say of one date.
 *
 * @param workers by the name of each segment that has any
 * @param level2 the units that have level 2
 */
public record DayView(SortedMap<String, SortedSet<String>> workers, SortedSet<String> level2) {

    public DayView() {
        this(new TreeMap<>(), new TreeSet<>());
    }

    public static DayView of(FleetCalendar calendar, int day) {
        DayView view = new DayView();
        for (UnitSchedule unit : calendar.units()) {
            for (Entry entry : unit.days().get(day)) {
                if (entry instanceof Duty duty) {
                    view.add(duty.name(), unit.name());
                } else if (entry instanceof Inspection inspection && inspection.level() == Inspection.Level.LEVEL2) {
                    view.level2.add(unit.name());
                }
            }
        }
        return view;
    }

    public void add(String segment, String unit) {
        workers.computeIfAbsent(segment, unused -> new TreeSet<>()).add(unit);
    }

    public SortedSet<String> workers(String segment) {
        return workers.getOrDefault(segment, Collections.emptySortedSet());
    }

    /** Part of the stored format: it tells which grid was edited, and so may never change. */
    public String fingerprint() {
        CRC32 sum = new CRC32();
        workers.forEach((segment, units) -> update(sum, segment, units));
        update(sum, "", level2);
        return "#" + HexFormat.of().toHexDigits((int) sum.getValue());
    }

    private static void update(CRC32 sum, String label, SortedSet<String> units) {
        sum.update(String.join("\t", List.of(label, String.join("\t", units), "\n"))
                .getBytes(StandardCharsets.UTF_8));
    }
}
