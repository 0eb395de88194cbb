package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jiaolu.line.Course;
import org.jiaolu.line.Period;

/**
 * The trips of one period at one counting point.
 *
 * @param orders the orders in which they may pass: the turns of a pattern that spreads each route evenly
 * @param follows whether it carries on from the group before it in {@link Problem#groups}, without a break
 * @param opens whether its first slot is fixed at the period's start
 * @param closes whether its last slot is fixed at the period's end
 */
record PeriodTrips(
        Period period,
        double meanSeconds,
        List<List<UntimedTrip>> orders,
        boolean follows,
        boolean opens,
        boolean closes) {
    private static final int MOST_ORDERS = 12;

    int size() {
        return orders.get(0).size();
    }

    /** The first moment for a slot that leaves room in the period for the slots before it. */
    int earliest(int slot, int headwaySeconds) {
        return closes && slot == size() - 1 ? period.end() : period.start() + slot * headwaySeconds;
    }

    /** The last moment for a slot that leaves room in the period for the slots after it. */
    int latest(int slot, int headwaySeconds) {
        return opens && slot == 0
                ? period.start()
                : period.end() - (closes ? 0 : 1) - (size() - 1 - slot) * headwaySeconds;
    }

    /**
     * With κ long trains to each short one, these are exactly the orders in which every κ + 1 in a row hold one short.
     *
     * @param mayOpen the courses that may come first
     * @param mayClose those that may come last
     */
    static List<List<UntimedTrip>> orders(
            List<UntimedTrip> trips, Predicate<Course> mayOpen, Predicate<Course> mayClose) {
        Map<Course, List<UntimedTrip>> byCourse = trips.stream()
                .collect(Collectors.groupingBy(UntimedTrip::course, LinkedHashMap::new, Collectors.toList()));
        List<Course> pattern = spread(byCourse);
        List<List<Course>> turns = new ArrayList<>();
        for (int turn = 0; turn < Math.min(MOST_ORDERS, pattern.size()); turn++) {
            List<Course> turned = new ArrayList<>(pattern);
            Collections.rotate(turned, -turn);
            turns.add(turned);
        }
        List<List<Course>> fitting = turns.stream()
                .filter(turn -> mayOpen.test(turn.get(0)) && mayClose.test(turn.get(turn.size() - 1)))
                .toList();
        if (fitting.isEmpty()) {
            fitting = List.of(withEnds(pattern, mayOpen, mayClose));
        }
        return fitting.stream().distinct().map(turn -> fill(turn, byCourse)).toList();
    }

    private static List<Course> spread(Map<Course, List<UntimedTrip>> byCourse) {
        record Slot(Course course, double at) {}
        List<Slot> slots = new ArrayList<>();
        byCourse.forEach((course, own) -> {
            for (int k = 0; k < own.size(); k++) {
                slots.add(new Slot(course, (k + 0.5) / own.size()));
            }
        });
        return slots.stream()
                .sorted(Comparator.comparingDouble(Slot::at))
                .map(Slot::course)
                .toList();
    }

    /** Moves the nearest course that may stand at each end to that end. */
    private static List<Course> withEnds(List<Course> pattern, Predicate<Course> mayOpen, Predicate<Course> mayClose) {
        List<Course> order = new ArrayList<>(pattern);
        for (Predicate<Course> mayLead : List.of(mayOpen, mayClose)) {
            order.stream().filter(mayLead).findFirst().ifPresent(course -> {
                order.remove(course);
                order.add(0, course);
            });
            Collections.reverse(order);
        }
        return order;
    }

    private static List<UntimedTrip> fill(List<Course> order, Map<Course, List<UntimedTrip>> byCourse) {
        Map<Course, Iterator<UntimedTrip>> left = new LinkedHashMap<>();
        byCourse.forEach((course, own) -> left.put(course, own.iterator()));
        return order.stream()
                .map(course -> Objects.requireNonNull(left.get(course)).next())
                .toList();
    }
}
