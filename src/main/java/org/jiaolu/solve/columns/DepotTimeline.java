package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The units of one type in one depot, through the period. It is cut into slots, each with a row that balances the units
 * which become ready, leave and wait. Within a slot the order is ignored, which only allows more. Where a solution
 * makes use of that, the slot is cut, so the few slots that matter become exact.
 */
final class DepotTimeline {
    /** Units become ready, or with a negative amount leave, at a time of any lap. */
    record Event(int time, double units) {}

    /** A slot is cut where more than this share of a unit leaves before it is there. */
    private static final double NOTICEABLE = 0.02;

    private final int period;
    private int[] starts;
    private final List<MasterRow> slots = new ArrayList<>();

    /** {@code starts} are in order, from zero. */
    DepotTimeline(int period, int[] starts, List<MasterRow> slots) {
        this.period = period;
        this.starts = starts;
        this.slots.addAll(slots);
    }

    DepotTimeline copy() {
        return new DepotTimeline(
                period, starts, slots.stream().map(MasterRow::copy).toList());
    }

    List<MasterRow> slots() {
        return slots;
    }

    int start(int slot) {
        return starts[slot];
    }

    MasterRow at(int time) {
        return slots.get(slot(Math.floorMod(time, period)));
    }

    private int slot(int within) {
        int found = Arrays.binarySearch(starts, within);
        return found >= 0 ? found : -found - 2;
    }

    /** Lowers prices until waiting gains nothing. It costs a unit to wait into the next period. */
    void levelPrices(double perUnit) {
        for (int step = 1; step < 2 * slots.size(); step++) {
            int slot = step % slots.size();
            double waited = slots.get((step - 1) % slots.size()).price + (slot == 0 ? perUnit : 0);
            slots.get(slot).price = Math.min(slots.get(slot).price, waited);
        }
    }

    /** Cuts each slot once, where it is shortest of units. Returns whether any was. */
    boolean refine(List<Event> events) {
        List<Event> inOrder = inOrder(events, period);
        int[] before = starts;
        List<MasterRow> rows = List.copyOf(slots);
        int next = 0;
        for (int slot = 0; slot < before.length; slot++) {
            int end = slot + 1 < before.length ? before[slot + 1] : period;
            double stock = rows.get((slot + before.length - 1) % before.length).waiting;
            double lowest = Math.min(0, stock) - NOTICEABLE;
            int cut = -1;
            for (; next < inOrder.size() && inOrder.get(next).time() < end; next++) {
                stock += inOrder.get(next).units();
                if (stock < lowest) {
                    lowest = stock;
                    boolean last =
                            next + 1 == inOrder.size() || inOrder.get(next + 1).time() >= end;
                    cut = last
                            ? -1
                            : (inOrder.get(next).time() + inOrder.get(next + 1).time() + 1) / 2;
                }
            }
            if (cut > before[slot] && lowest < stock - NOTICEABLE) {
                cutAt(cut);
            }
        }
        return starts.length > before.length;
    }

    private void cutAt(int time) {
        int slot = slot(time);
        MasterRow later = slots.get(slot).emptyCopy();
        slots.get(slot).waiting = 0;
        slots.add(slot + 1, later);
        starts = Arrays.copyOf(starts, starts.length + 1);
        starts[starts.length - 1] = time;
        Arrays.sort(starts);
    }

    /** Within one period. A unit that becomes ready can leave at that moment. */
    static List<Event> inOrder(List<Event> events, int period) {
        return events.stream()
                .map(event -> new Event(Math.floorMod(event.time(), period), event.units()))
                .sorted(Comparator.comparingInt(Event::time).thenComparingDouble(event -> -event.units()))
                .toList();
    }
}
